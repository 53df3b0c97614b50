# SPDX-License-Identifier: GPL-2.0-only
"""As the modules for six inks"""
from PIL import Image

from . import epdconfig  # noqa: F401
from .pack import SIZE, chip, packed, turned


class EPD:
    def __init__(self):
        self.width, self.height = SIZE
        self.YELLOW, self.GREEN = 0x00FFFF, 0x00FF00

    def getbuffer(self, image):
        palette = Image.new("P", (1, 1))
        palette.putpalette(bytes.fromhex("000000 ffffff ffff00 ff0000 000000 0000ff 00ff00"))
        return packed(turned(image).convert("RGB").quantize(palette=palette), 4)

    def Clear(self, color=0x11):
        chip()

    def display(self, image):
        chip()
