#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Run Waveshare's and Pimoroni's examples, unchanged, through "tinyink run --preview".

usage: examples.py CHECKOUTS [PART OF A NAME]...
"""
import os
import re
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Iterator, NamedTuple

from common import HURRY, PHOTO, Result, preview

# Faults of the examples themselves, by a part of their message
OWN_FAULTS = {
    "epd_1in02_test": "no attribute 'Display'",
    "epd_2in66_test": "No such file",
}

SEVEN, SPECTRA = "inky-impression-5.7", "inky-impression-7.3-spectra"
# Left out: three need the network, three only use buttons or the LED, and two need packages
# that are not at hand (hitherdither, and seaborn with data sets that it downloads).
PIMORONI = {
    "clean.py": ("inky-phat-red", "--number", "1"),
    "identify.py": ("inky-what-red",),
    "logo.py": ("inky-phat-ssd1608-red",),
    "name-badge.py": ("inky-what-yellow", "--name", "Ada"),
    "tests/border.py": ("inky-phat-red", "red"),
    "7color/clear.py": (SEVEN,),
    "7color/colour-palette.py": (SEVEN, "--type", "css", "--file", "/dev/null"),
    "7color/cycle.py": (SEVEN,),
    "7color/hello_world.py": (SEVEN,),
    "7color/image.py": (SEVEN, "--file", PHOTO),
    "7color/stripes.py": ("inky-impression-7.3",),
    "phat/calendar-phat.py": ("inky-phat-ssd1608-red",),
    "phat/hello-world-4-colour.py": ("inky-phat-4colour",),
    "spectra6/hello_world.py": ("inky-impression-4-spectra",),
    "spectra6/image.py": ("inky-impression-13.3", "--file", PHOTO),
    "spectra6/stripes.py": (SPECTRA,),
    "what/dither-image-what.py": ("inky-what-ssd1683-red", "--image", PHOTO),
    "what/hello-world-4-colour.py": ("inky-what-4colour",),
}
DRAW_NO_PICTURE = "clean", "identify", "border", "clear", "colour-palette", "cycle"


class Example(NamedTuple):
    script: Path
    panel: str
    arguments: tuple[str, ...] = ()
    path: tuple[Path, ...] = ()


def examples(checkouts: Path) -> Iterator[Example]:
    for script in sorted(checkouts.glob("e-Paper/**/python/examples/*.py")):
        module = re.search(r"import epd(\d\w+)", script.read_text(errors="replace"))
        if module:
            name = module[1].lower().replace("in", ".").replace("_", "-").replace("bc", "b")
            yield Example(script, f"waveshare-{name}")
    for name, (panel, *arguments) in PIMORONI.items():
        yield Example(checkouts / "inky/examples" / name, panel, tuple(arguments),
                      (checkouts / "inky",))


def run(example: Example) -> Result:
    script = example.script
    result = preview(f"{example.panel}/{script.stem}-{len(script.parts)}", example.panel,
                     script.parent, [*HURRY, script, *example.arguments], example.path)
    if result.fault or result.pictures or script.stem in DRAW_NO_PICTURE:
        return result
    return Result(0, "it drew no picture")


def main(checkouts: str, *wanted: str) -> bool:
    chosen = [example for example in examples(Path(checkouts).resolve())
              if any(part in str(example.script) for part in wanted or [""])]
    ran = own = pictures = 0

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for example, result in zip(chosen, pool.map(run, chosen)):
            pictures += result.pictures
            if not result.fault:
                ran += 1
            elif OWN_FAULTS.get(example.script.stem, "\n") in result.fault:
                own += 1
            else:
                print(f"{example.script}: {result.fault}", flush=True)

    print(f"{ran} of {len(chosen)} examples ran to their end, with {pictures} pictures; "
          f"{own} have a fault of their own")
    return bool(ran) and ran + own == len(chosen)


if __name__ == "__main__":
    sys.exit(not main(*sys.argv[1:]))
