# SPDX-License-Identifier: GPL-2.0-only
"""Run a script without its pauses, and with a stand-in for any font that is missing.

usage: hurry.py SCRIPT [ARGUMENT]...
"""
import os
import runpy
import sys
import time
from typing import Any

from PIL import ImageFont

FONT = "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"
# Debian lacks Pimoroni's packages that hold only a font. waveshare-epaper-display imports a
# newer astral than Debian 12 has, and does not use it to draw.
LACKING = ("font_fredoka_one", "font_hanken_grotesk", "font_intuitive", "font_source_sans_pro",
           "font_source_serif_pro", "astral", "astral.sun")
# A program that would pause for longer than this in all runs for ever.
LONGEST_S = 1000.0

truetype, slept = ImageFont.truetype, 0.0


class Fonts:
    def __getattr__(self, name: str) -> str:
        if name.startswith("_"):
            raise AttributeError(name)
        return FONT


def sleep(seconds: float) -> None:
    global slept
    slept += seconds
    if slept > LONGEST_S:
        sys.exit()


def any_font(font: Any, *args: Any, **kwargs: Any) -> Any:
    try:
        return truetype(font, *args, **kwargs)
    except OSError:
        return truetype(FONT, *args, **kwargs)


vars(time)["sleep"] = sleep
vars(ImageFont)["truetype"] = any_font
stand_in: Any = Fonts()
sys.modules.update(dict.fromkeys(LACKING, stand_in))
del sys.argv[0]
sys.path[0] = os.path.dirname(os.path.abspath(sys.argv[0]))
runpy.run_path(os.path.abspath(sys.argv[0]), run_name="__main__")
