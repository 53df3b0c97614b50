# SPDX-License-Identifier: GPL-2.0-only
"""As the 7.5 inch V2 and its (B): a bytearray, in which 1 is ink."""
from . import epdconfig  # noqa: F401
from .pack import SIZE, chip, turned


class EPD:
    def __init__(self):
        self.width, self.height = SIZE

    def getbuffer(self, image):
        return bytearray(byte ^ 0xFF for byte in turned(image).convert("1").tobytes())

    def display(self, imageblack, imagered=None):
        chip()

    def display_Partial(self, Image, Xstart, Ystart, Xend, Yend):
        chip()
