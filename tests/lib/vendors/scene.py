# SPDX-License-Identifier: GPL-2.0-only
"""For the tests' scripts. The folders beside it have the shapes of the vendors' libraries."""
import random
from pathlib import Path

from PIL import Image, ImageChops, ImageDraw


def card(size, *inks, seed=1):
    """Boxes with no symmetry"""
    picture, chance = Image.new("RGB", size, "white"), random.Random(seed)
    for _ in range(60):
        x, y = chance.randrange(size[0]), chance.randrange(size[1])
        ImageDraw.Draw(picture).rectangle((x - 20, y - 9, x, y), chance.choice(inks or ["black"]))
    return picture


def refreshes():
    return len(list(Path("out").glob("refresh-*.png")))


def shows(expected, count=None):
    """The last refresh of a preview"""
    assert count in (None, refreshes()), f"{refreshes()} refreshes"
    glass = Image.open(f"out/refresh-{refreshes()}.png")
    assert glass.size == expected.size
    wrong = ImageChops.difference(glass, expected.convert("RGB")).getbbox()
    assert not wrong, f"wrong pixels in {wrong}"
