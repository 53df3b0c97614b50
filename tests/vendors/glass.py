#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Give each vendor's library the pictures that tinyink drew, and compare the glass.

usage: glass.py CHECKOUTS [PANEL]...

tests/panel/sweep has left those pictures in build/sweep, and checked that each is the one
that tinyink was given. Whatever differs, or is an error to a model, must be in slips.txt.
"""
import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from PIL import Image, ImageChops

HERE = Path(__file__).resolve().parent
BUILD = HERE.parents[1] / "build"


def our_pictures(panel: str) -> dict[str, Path]:
    """The last picture in each waveform"""
    folder = BUILD / "sweep" / panel
    refreshes = json.loads((folder / "report.json").read_text())["refreshes"]
    pictures = {refresh["kind"]: folder / f"refresh-{number}.png"
                for number, refresh in enumerate(refreshes, 1)}
    return pictures | {"full": folder / "refresh-1.png"}


def findings(checkouts: str, panel: str, waveform: str) -> list[str]:
    pictures = our_pictures(panel)
    out = BUILD / "vendors" / panel / waveform
    out.mkdir(parents=True, exist_ok=True)
    run = subprocess.run([HERE / "on_model.py", checkouts, panel, waveform, pictures["full"],
                          pictures[waveform], out], capture_output=True, text=True)
    if run.returncode:
        return [run.stderr.splitlines()[-1]]

    violations = json.loads((out / "report.json").read_text())["violations"]
    found = [text.removeprefix("error: ") for text in violations if text.startswith("error: ")]
    ours, theirs = (Image.open(path).convert("RGB")
                    for path in (pictures[waveform], out / "glass.png"))
    if ImageChops.difference(ours, theirs).getbbox():
        found.append("another picture")
    return found


def read_slips() -> set[tuple[str, str, str]]:
    slips = set()
    for line in (HERE / "slips.txt").read_text().splitlines():
        if re.match(r"\w", line):
            panels, waveforms, finding = line.split(maxsplit=2)
            slips |= {(panel, waveform, finding) for panel in panels.split(",")
                      for waveform in waveforms.split(",")}
    return slips


def main(checkouts: str, *panels: str) -> int:
    panels = panels or tuple(sorted(path.name for path in (BUILD / "sweep").iterdir()
                                    if re.match("inky-|waveshare-(?!it8951)", path.name)))
    cases = [(panel, waveform) for panel in panels for waveform in our_pictures(panel)]
    slips = {slip for slip in read_slips() if slip[0] in panels}
    unused, equal, explained = set(slips), 0, 0

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for case, found in zip(cases, pool.map(lambda case: findings(checkouts, *case), cases)):
            known = {slip for slip in slips for text in found
                     if slip[:2] == case and text.startswith(slip[2])}
            new = [text for text in found if not any(text.startswith(slip[2]) for slip in known)]
            unused -= known
            equal += not found
            explained += bool(found and not new)
            for text in new:
                print(*case, text, flush=True)

    for slip in sorted(unused):
        print("slips.txt: no longer applies:", *slip)
    failed = len(cases) - equal - explained
    print(f"{len(panels)} panels, {len(cases)} refreshes: {equal} leave the same glass with no "
          f"error, {explained} show a listed slip, {failed} differ for no known reason")
    return bool(failed or unused or not cases)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
