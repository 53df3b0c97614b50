#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Make glass.py's calls through "tinyink run --preview", and expect the same pictures.

usage: through_run.py CHECKOUTS [PANEL]...
"""
import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from PIL import Image, ImageChops

from glass import BUILD, HERE, our_pictures
from run.common import OUT, PYTHON, preview

DRAW = """import sys, pathlib, libraries
from PIL import Image
checkouts, panel, waveform, inks, *paths = sys.argv[1:]
libraries.draw(pathlib.Path(checkouts), panel, waveform, int(inks),
               *(Image.open(path).convert("RGB") for path in paths))"""


def fault(checkouts: Path, panel: str, waveform: str, inks: int) -> str:
    pictures, name = our_pictures(panel), f"glass/{panel}/{waveform}"
    command = PYTHON, "-c", DRAW, checkouts, panel, waveform, inks
    result = preview(name, panel, HERE, [*command, pictures["full"], pictures[waveform]],
                     ideal=True)
    if result.fault or not result.pictures:
        return result.fault or "no picture"

    last = OUT / name / f"refresh-{len(os.listdir(OUT / name))}.png"
    wanted, shown = (Image.open(path).convert("RGB") for path in (pictures[waveform], last))
    return "another picture" if ImageChops.difference(wanted, shown).getbbox() else ""


def main(checkouts: str, *names: str) -> bool:
    panels = json.loads(subprocess.check_output([BUILD / "cli/tinyink", "panels", "--json"]))
    inks = {panel["name"]: len(panel["inks"]) for panel in panels}
    names = names or tuple(name for name in inks if re.match("inky-|waveshare-(?!it8951)", name))
    cases = [(name, waveform, inks[name]) for name in names for waveform in our_pictures(name)]

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        faults = list(pool.map(lambda case: fault(Path(checkouts).resolve(), *case), cases))
    for (name, waveform, _), text in zip(cases, faults):
        if text:
            print(name, waveform, text)
    print(f"{len(names)} panels through run: {faults.count('')} of {len(cases)} refreshes "
          "leave the same glass")
    return not any(faults)


if __name__ == "__main__":
    sys.exit(not main(*sys.argv[1:]))
