#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Draw a picture of seeded noise, and print it as the bytes of a controller's RAM.

usage: card.py OUT.png WIDTHxHEIGHT TURN BITS RRGGBB=CODE...

TURN is none, left or right: how the picture lies in RAM. The picture depends only
on its size, on the name of OUT.png and on the colours. CODE is hex, BITS wide.
"""
import random
import sys
from pathlib import Path

from PIL import Image


def main(out: str, size: str, turn: str, bits_text: str, *inks: str) -> None:
    width, height = map(int, size.split("x"))
    bits = int(bits_text)
    pairs = [ink.split("=") for ink in inks]
    choices = random.Random(Path(out).name).choices(range(len(pairs)), k=width * height)
    image = Image.frombytes("P", (width, height), bytes(choices))
    image.putpalette(bytes.fromhex("".join(colour for colour, _ in pairs)))
    image.convert("RGB").save(out, compress_level=1)

    ram = image.rotate({"none": 0, "left": 90, "right": -90}[turn], expand=True)
    codes = [f"{int(code, 16):0{bits}b}" for _, code in pairs]
    pixels = ram.tobytes()
    for start in range(0, len(pixels), ram.width):
        row = "".join(codes[pixel] for pixel in pixels[start:start + ram.width])
        row += "0" * bits * (-ram.width % 8)
        print(int(row, 2).to_bytes(len(row) // 8, "big").hex(" "), end=" ")


if __name__ == "__main__":
    main(*sys.argv[1:])
