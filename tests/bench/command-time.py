#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Time the command beside Pillow, from a JPEG to six inks.

usage: command-time.py SHOW PHOTO.jpg

SHOW is show.c, built. Neither side counts starting its program. They take turns, and each
one's least processor time counts.
"""
import importlib
import subprocess
import sys
import time

# Debian 12's Pillow carries no type information.
Image, ImageOps = (importlib.import_module(f"PIL.{name}") for name in ("Image", "ImageOps"))

PANEL, SIZE = "waveshare-7.3e", (800, 480)
INKS = (0, 0, 0, 255, 255, 255, 255, 255, 0, 255, 0, 0, 0, 0, 255, 0, 255, 0)
ROUNDS = 15
TARGET = 0.5


def ours(command: str, photo: str) -> float:
    return float(subprocess.check_output([command, PANEL, photo]))


def pillow(photo: str) -> float:
    palette = Image.new("P", (1, 1))
    palette.putpalette(INKS)
    start = time.process_time()
    ImageOps.fit(Image.open(photo), SIZE).quantize(palette=palette)
    return time.process_time() - start


def main(command: str, photo: str) -> int:
    rounds = [(ours(command, photo), pillow(photo)) for _ in range(ROUNDS)]
    mine, theirs = min(pair[0] for pair in rounds), min(pair[1] for pair in rounds)
    holds = mine / theirs <= TARGET
    print(f"Time for a JPEG of 12 megapixels, beside Pillow | {1000 * mine:.0f} ms | "
          f"{1000 * theirs:.0f} ms | {mine / theirs:.2f} | {TARGET:.2f} | "
          f"{'met' if holds else 'MISSED'}")
    return int(not holds)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) == 3 else __doc__)
