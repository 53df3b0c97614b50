# SPDX-License-Identifier: GPL-2.0-only
"""What the stand-ins for Waveshare's modules share."""
import os

SIZE = tuple(map(int, os.environ.get("MODULE_SIZE", "122x250").split("x")))


def turned(image):
    return image if image.size == SIZE else image.rotate(90, expand=True)


def packed(codes, bits):
    """Of an image with a code in each pixel"""
    buffer = []
    for y in range(codes.height):
        row = "".join(f"{codes.getpixel((x, y)):0{bits}b}" for x in range(codes.width))
        buffer += [int(row[at:at + 8].ljust(8, "0"), 2) for at in range(0, len(row), 8)]
    return buffer


def chip():
    raise RuntimeError("this talks to the chip")
