# SPDX-License-Identifier: GPL-2.0-only
"""As Pimoroni's modules for three inks, with the SSD1608's spare rows"""
import gpiod.line  # noqa: F401
import numpy

WHITE, BLACK, RED, YELLOW = 0, 1, 2, 2


class Inky:
    def __init__(self, resolution, h_flip=False, v_flip=False):
        self.width, self.height = resolution
        self.h_flip, self.v_flip, self.offset_y, self.border_colour = h_flip, v_flip, 6, WHITE
        self.buf = numpy.zeros((self.height + 12, self.width), "uint8")

    def set_pixel(self, x, y, v):
        self.buf[y][x] = v

    def set_image(self, image):
        self.buf[6:-6] = numpy.array(image) if image.mode == "P" else BLACK

    def set_border(self, colour):
        self.border_colour = colour

    def show(self, busy_wait=True):
        self._send_command(0x20)

    def _send_command(self, command):
        raise RuntimeError("this talks to the chip")
