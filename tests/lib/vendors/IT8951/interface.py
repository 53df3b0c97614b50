# SPDX-License-Identifier: GPL-2.0-only
from .spi import SPI


class EPD:
    def __init__(self, vcom=-1.5, **spi_kwargs):
        self.spi = SPI(**spi_kwargs)

    def load_img_area(self, buf, rotate_mode=0, xy=None, dims=None, pixel_format=None):
        raise RuntimeError("this talks to the chip")
