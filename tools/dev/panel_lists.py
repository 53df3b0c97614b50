#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Write the driver's match tables, the manual's table of panels and the bindings' compatibles.

usage: panel_lists.py [--check]

They follow from the panel descriptors, as the built command prints them, and from
the compiled overlays. --check changes nothing, and fails if a file is stale.
"""

import json
import re
import subprocess
import sys
from pathlib import Path
from typing import Any

Panel = dict[str, Any]

TOP = Path(__file__).resolve().parents[2]
MANUAL = TOP / "Documentation/user/panels.md"
BINDINGS = TOP / "Documentation/devicetree/bindings/display"
IDS = TOP / "drivers/tinyink/chips/ids.c"

# The board's EEPROM, or the device tree, says which panel these are.
NO_DESCRIPTOR = ["pimoroni,inky", *(f"solomon,ssd{part}" for part in (1677, 1680, 1681, 1683))]
# E Ink sells these panels whole, and does not say which controller is in them.
NOT_KNOWN = {"unknown": "", "ac073tc1a": " (AC073TC1A)", "el133uf1": " (EL133UF1)",
             "spectra6": " (Spectra 6)"}
COLUMNS = ["Board", "Pixels", "Inks", "Name", "Controller", "D/C", "Reset", "BUSY", "Other", "MHz",
           "Modes", "Evidence"]
TABLE = re.compile(r"^\| Board \| Pixels .*?\n(?:\|.*\n)*", re.M)
ENUM = re.compile(r"^( +)# Written by .*, for the controllers: (.*)\n(?: +- .*\n)*", re.M)

NODE = "/fragment@4/__overlay__/display@0"
# Where an overlay keeps its clock and its pins. Fragments that are dormant do not count.
PROPERTIES = {
    "hz": (NODE, "spi-max-frequency"),
    "D/C": (NODE, "dc-gpios"),
    "Reset": (NODE, "reset-gpios"),
    "BUSY": ("/fragment@30/__overlay__", "busy-gpios"),
    "PWR": ("/fragment@10/__overlay__/regulator-tinyink0", "gpio"),
    "Lite": ("/fragment@40/__overlay__/backlight-tinyink0", "gpios"),
    "DISP": ("/fragment@51/__overlay__", "enable-gpios"),
    "CS": (NODE, "select-gpios"),
}


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def wiring(panel: Panel) -> dict[str, str]:
    """The clock, and the numbers of the pins that the overlay has."""
    overlay = TOP / f"build/overlays/{panel['overlay']}.dtbo"
    if not overlay.exists():
        sys.exit(f"{panel['name']} has a descriptor, but no dts/{panel['overlay']}-overlay.dts")
    places = [word for place in PROPERTIES.values() for word in place]
    lines = output_of("fdtget", "-t", "u", "-d", "-", overlay, *places).splitlines()
    # A pin is the second of each three cells.
    return {key: " and ".join(line.split()[key != "hz"::3])
            for key, line in zip(PROPERTIES, lines) if line != "-"}


def inks_of(panel: Panel) -> str:
    return f"{panel['greys']} greys" if panel["greys"] else str(len(panel["inks"]) or "RGB565")


def controller_of(panel: Panel) -> str:
    name: str = panel["controller"]
    if name in NOT_KNOWN:
        return f"not known{NOT_KNOWN[name]}"
    return re.sub("X$", "x", name.upper())


def table_row(panel: Panel) -> list[str]:
    pins = wiring(panel)
    return [
        panel["label"], f"{panel['width']}x{panel['height']}", inks_of(panel),
        f"`{panel['name']}`", controller_of(panel),
        *(pins.get(pin, "") for pin in ("D/C", "Reset", "BUSY")),
        ", ".join(f"{pin} {pins[pin]}" for pin in ("CS", "PWR", "Lite", "DISP") if pin in pins),
        f"{int(pins['hz']) / 1e6:g}", ", ".join(panel["waveforms"]), panel["evidence"],
    ]


def by_name(panel: Panel) -> list[tuple[float, str]]:
    """Sizes in inches sort as numbers."""
    return [(float(number or 0), text)
            for number, text in re.findall(r"(\d+\.?\d*)?(\D*)", panel["name"])]


def manual(panels: list[Panel]) -> str:
    rows = [COLUMNS, ["---"] * len(COLUMNS), *map(table_row, panels)]
    table = "".join("|" + "".join(f" {cell} |" if cell else " |" for cell in row) + "\n"
                    for row in rows)
    text, count = TABLE.subn(lambda _: table, MANUAL.read_text())
    if count != 1:
        sys.exit(f"{MANUAL} must have one table of panels")
    return text


def bindings(panels: list[Panel]) -> dict[Path, str]:
    """A binding names its controllers in a comment, and gets their panels below it."""
    unlisted = {panel["controller"] for panel in panels}

    def enum(match: re.Match[str]) -> str:
        controllers = match[2].split()
        unlisted.difference_update(controllers)
        return match[0].splitlines(keepends=True)[0] + "".join(sorted(
            f"{match[1]}- {panel['compatible']}  # {panel['width']}x{panel['height']}\n"
            for panel in panels if panel["controller"] in controllers))

    files = {path: ENUM.sub(enum, path.read_text()) for path in BINDINGS.glob("*.yaml")}
    if unlisted:
        sys.exit(f"no binding in {BINDINGS} names the controllers: {' '.join(sorted(unlisted))}")
    return files


def match_tables(panels: list[Panel]) -> str:
    compatibles = sorted([*(panel["compatible"] for panel in panels), *NO_DESCRIPTOR])
    lines = "".join('\tID("{1}", "{0}"), \\\n'.format(*each.split(",")) for each in compatibles)
    return re.sub(r"(ALL_IDS { \\\n)(?:\tID.*\n)*", lambda match: match[1] + lines, IDS.read_text())


def main() -> None:
    if sys.argv[1:] not in ([], ["--check"]):
        sys.exit(__doc__)

    panels = json.loads(output_of(TOP / "build/cli/tinyink", "panels", "--json"))
    panels.sort(key=by_name)
    files = {IDS: match_tables(panels), MANUAL: manual(panels), **bindings(panels)}
    stale = [path for path, text in files.items() if path.read_text() != text]

    if stale and sys.argv[1:]:
        sys.exit("\n".join(f'{path.relative_to(TOP)} is stale: run "make panel-lists"'
                           for path in stale))
    for path in stale:
        path.write_text(files[path])


if __name__ == "__main__":
    main()
