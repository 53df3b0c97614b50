#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Print drivers/tinyink/pixel/tables.c: what the kernel would need floating point to compute."""
import math
import random
from collections.abc import Sequence

NOISE_SIZE = 64
NOISE_SIGMA = 1.7


def light(value: int) -> float:
    """The sRGB transfer function of IEC 61966-2-1."""
    level = value / 255
    return level / 12.92 if level <= 0.04045 else math.pow((level + 0.055) / 1.055, 2.4)


def widen(value: int, bits: int) -> int:
    """Repeat a channel's bits until they fill a byte."""
    return int((f"{value:0{bits}b}" * 4)[:8], 2)


def rgb(value: int, red: int, green: int, blue: int) -> int:
    """Widen a pixel with so many bits for each channel to 0xRRGGBB."""
    return (widen(value >> green + blue, red) << 16
            | widen(value >> blue & (1 << green) - 1, green) << 8
            | widen(value & (1 << blue) - 1, blue))


class Dots:
    """Dots on a torus, and how crowded each place is. Integers make every run agree."""

    def __init__(self) -> None:
        self.places = range(NOISE_SIZE**2)
        self.dots = [False for _ in self.places]
        self.crowding = [0 for _ in self.places]
        reach = range(-14, 15)
        self.bell = [(x, y, round(2**40 * math.exp(-(x * x + y * y) / (2 * NOISE_SIGMA**2))))
                     for y in reach for x in reach]

    def flip(self, place: int) -> int:
        self.dots[place] = not self.dots[place]
        sign = 1 if self.dots[place] else -1
        row, column = divmod(place, NOISE_SIZE)
        for x, y, weight in self.bell:
            near = (row + y) % NOISE_SIZE * NOISE_SIZE + (column + x) % NOISE_SIZE
            self.crowding[near] += sign * weight
        return place

    def thin_cluster(self) -> int:
        taken = (place for place in self.places if self.dots[place])
        return self.flip(max(taken, key=self.crowding.__getitem__))

    def fill_void(self) -> int:
        free = (place for place in self.places if not self.dots[place])
        return self.flip(min(free, key=self.crowding.__getitem__))


def blue_noise() -> list[int]:
    """Thresholds from 0 to 255 by Ulichney's void-and-cluster method."""
    dots, count = Dots(), NOISE_SIZE**2
    first = count // 16
    for place in random.Random(1).sample(dots.places, first):
        dots.flip(place)
    while dots.thin_cluster() != dots.fill_void():
        pass
    order = [dots.thin_cluster() for _ in range(first)][::-1]
    for place in order:
        dots.flip(place)
    order += [dots.fill_void() for _ in range(count - first)]
    rank = {place: index for index, place in enumerate(order)}
    return [rank[place] * 256 // count for place in dots.places]


def table(declaration: str, values: Sequence[int], form: str, columns: int) -> None:
    print(f"\nconst {declaration} = {{")
    for start in range(0, len(values), columns):
        print("\t" + " ".join(f"{value:{form}}," for value in values[start:start + columns]))
    print("};")


def main() -> None:
    print("// SPDX-License-" "Identifier: GPL-2.0-only")
    print("/* Printed by tools/dev/pixel_tables.py. Do not edit. */")
    print('\n#include "tables.h"')
    byte = range(256)
    table("u16 tinyink_light[256]", [round(65535 * light(i)) for i in byte], "#06x", 8)
    table("u16 tinyink_cube_root[257]",
          [round(32768 * math.pow(i / 256, 1 / 3)) for i in range(257)], "#06x", 8)
    table("u32 tinyink_rgb565_low[256]", [rgb(i, 5, 6, 5) for i in byte], "#08x", 8)
    table("u32 tinyink_rgb565_high[256]", [rgb(i << 8, 5, 6, 5) for i in byte], "#08x", 8)
    table("u8 tinyink_noise[TINYINK_NOISE_SIZE * TINYINK_NOISE_SIZE]", blue_noise(), "d", 16)


if __name__ == "__main__":
    main()
