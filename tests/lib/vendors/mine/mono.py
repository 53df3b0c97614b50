# SPDX-License-Identifier: GPL-2.0-only
"""As most of Waveshare's modules: a list, in which 1 is white."""
import RPi.GPIO  # noqa: F401

from . import epdconfig
from .pack import SIZE, chip, packed, turned


class EPD:
    lut_full_update, lut_partial_update = [1, 2], [3, 4]

    def __init__(self):
        self.width, self.height = SIZE
        self.busy_pin = epdconfig.BUSY_PIN

    def getbuffer(self, image):
        return list(turned(image).convert("1").tobytes())

    def getbuffer_4Gray(self, image):
        levels = {0x80: 1, 0xC0: 2}
        return packed(turned(image).convert("L").point(lambda grey: levels.get(grey, grey >> 6)), 2)

    def init(self, lut=None):
        chip()

    def init_fast(self):
        chip()

    def ReadBusy(self):
        chip()

    def Clear(self, color=0xFF):
        chip()

    def display(self, image):
        chip()

    def displayPartBaseImage(self, image):
        chip()

    def displayPartial(self, image):
        chip()

    def display_Partial(self, Image, Xstart, Ystart, Xend, Yend):
        chip()

    def display_4Gray(self, image):
        chip()

    def sleep(self):
        chip()
