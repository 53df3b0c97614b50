#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Draw dashboards as programs do, and score how legible the glass shows them.

usage: pixels_pages.py draw SEED PAGE.png
       pixels_pages.py score SEED GLASS.png

GLASS.png holds each ink as its ideal colour. Documentation/user/pictures.md defines the scores.
"""
import importlib
import math
import random
import sys
from typing import Any

import numpy as np
from numpy.typing import NDArray

# Debian 12's Pillow carries no type information.
Image, ImageDraw, ImageFont, ImageOps = (importlib.import_module(f"PIL.{name}") for name in
                                         ("Image", "ImageDraw", "ImageFont", "ImageOps"))
Picture = Any

SIZE = WIDTH, HEIGHT = 800, 480
CARD_WIDTH, CARD_HEIGHT = 266, 146
RAMP_TOP = 3 * CARD_HEIGHT
BLACK, WHITE = 0, 1

FACES = ("Sans", "Sans-Bold", "SansMono", "Serif")
SIZES = (22, 16, 13, 12, 10)
# A card's colour, and the colours of its text
THEMES = (("#ffffff", "#000000 #333333 #757575 #c62828"), ("#fafafa", "#212121 #616161 #1565c0"),
          ("#f3f4f6", "#111827 #4b5563"), ("#f8f9fa", "#212529 #6c757d #198754"),
          ("#fdf6e3", "#073642 #586e75"), ("#eceff4", "#2e3440 #4c566a"),
          ("#000000", "#ffffff #aaaaaa"), ("#1c1c1c", "#e1e1e1 #9b9b9b #ffc107"),
          ("#282a36", "#f8f8f2 #8be9fd"))
# Too far from white to pass for it: an overcast sky has this colour. Its dots are not stray.
TINT = "#eceff4"
WORDS = ("Showers 17° Friday 08:45 Garage 63% library Bus delayed recycling Pollen high "
         "sunset 1013 hPa yoga").split()


def font(face: str, size: int) -> Any:
    return ImageFont.truetype(f"/usr/share/fonts/truetype/dejavu/DejaVu{face}.ttf", size)


class Page:
    """Nine cards of smoothed text that touch each other, above a ramp from black to white."""

    def __init__(self, seed: int) -> None:
        dice = random.Random(seed)
        self.picture = Image.new("RGB", SIZE, "white")
        glyphs = Image.new("L", SIZE)
        self.paper = np.full((HEIGHT, WIDTH), WHITE)
        self.tinted = np.zeros((RAMP_TOP, WIDTH), bool)

        for place, (paper, pens) in enumerate(dice.sample(THEMES, len(THEMES))):
            left, top = place % 3 * CARD_WIDTH, place // 3 * CARD_HEIGHT
            self.picture.paste(paper, (left, top, left + CARD_WIDTH, top + CARD_HEIGHT))
            self.tinted[top:top + CARD_HEIGHT, left:left + CARD_WIDTH] = paper == TINT
            if paper < "#8":
                self.paper[top:top + CARD_HEIGHT, left:left + CARD_WIDTH] = BLACK

            for line, size in enumerate(SIZES):
                face, words = font(dice.choice(FACES), size), dice.sample(WORDS, 6)
                while face.getlength(" ".join(words)) > CARD_WIDTH - 20:
                    del words[-1]
                for canvas, pen in ((self.picture, dice.choice(pens.split())), (glyphs, 255)):
                    ImageDraw.Draw(canvas).text((left + 10, top + 8 + 27 * line), " ".join(words),
                                                pen, face)

        self.cover = np.asarray(glyphs)[:RAMP_TOP] / 255
        self.ramp = np.arange(WIDTH) * 256 // WIDTH
        ramp = Image.fromarray(self.ramp.astype(np.uint8)[np.newaxis])
        self.picture.paste(ramp.resize((WIDTH, HEIGHT - RAMP_TOP)), (0, RAMP_TOP))

    def score(self, inks: NDArray[np.uint8]) -> tuple[float, float, float]:
        """Ragged, stray and ramp"""
        inked = (inks != self.paper)[:RAMP_TOP]
        around = np.lib.stride_tricks.sliding_window_view(np.pad(self.cover > 0, 2), (5, 5))
        near_text = around.any(axis=(2, 3))
        wrong = np.where(inked, self.cover < 0.35, self.cover > 0.65)

        tone = self.ramp / 255
        light = np.where(tone > 0.04045, ((tone + 0.055) / 1.055) ** 2.4, tone / 12.92)
        miss = (inks[RAMP_TOP + 4:] == WHITE).mean(axis=0) - light

        return (100 * wrong[near_text].sum() / (self.cover > 0.5).sum(),
                1000 * inked[~near_text & ~self.tinted].mean(),
                100 * abs(miss.reshape(20, -1).mean(axis=1)).max())


def weather(photo: Picture) -> Picture:
    """A small dashboard for the manual. Shapes are drawn large and reduced, to smooth them."""
    large = Image.new("RGB", (1600, 1200), "#fafafa")
    draw = ImageDraw.Draw(large)
    draw.rounded_rectangle((40, 880, 1560, 1160), 40, "#212529")
    for height in range(440, 761, 160):
        draw.rectangle((160, height, 960, height + 3), "#dddddd")
    for hour, rain in enumerate((30, 70, 150, 110, 60, 20)):
        draw.rectangle((200 + 128 * hour, 760 - rain, 279 + 128 * hour, 759), "#90caf9")
    draw.line([(x, 520 - 70 * math.sin((x - 300) / 160)) for x in range(160, 961, 20)], "#d32f2f",
              8, "curve")

    page = large.reduce(4)
    page.paste(ImageOps.fit(photo, (136, 196)), (254, 12))
    draw = ImageDraw.Draw(page)
    for place, text, pen, face, size in (
            ((12, 6), "21°", "#333333", "Sans-Bold", 48),
            ((124, 16), "Thursday", "#333333", "Sans", 20),
            ((124, 42), "Showers by noon", "#555555", "Sans", 13),
            ((12, 70), "Wind 14 km/h, humidity 63%, UV 3", "#6c757d", "Sans", 12),
            ((16, 104), "24°", "#6c757d", "Sans", 10), ((16, 144), "18°", "#6c757d", "Sans", 10),
            ((50, 195), "09     11     13     15     17     19", "#6c757d", "Sans", 11),
            ((22, 228), "08:45  Bus 12 to the station", "#eeeeee", "Sans-Bold", 14),
            ((22, 249), "10:15  Coffee with Eileen at the espresso bar", "#e0e0e0", "Sans", 13),
            ((22, 268), "Recycling goes out tonight. The garage is closed.", "#b0b0b0", "Sans",
             12)):
        draw.text(place, text, pen, font(face, size))
    return page


def main(arguments: list[str]) -> None:
    if len(arguments) != 3 or arguments[0] not in ("draw", "score"):
        sys.exit(__doc__)

    page = Page(int(arguments[1]))
    if arguments[0] == "draw":
        page.picture.save(arguments[2])
        return

    total = np.asarray(Image.open(arguments[2]).convert("RGB")).sum(axis=2)
    inks = np.select([total == 0, total == 3 * 255], [BLACK, WHITE], WHITE + 1)
    print("{:.2f} {:.2f} {:.2f}".format(*page.score(inks.astype(np.uint8))))


if __name__ == "__main__":
    main(sys.argv[1:])
