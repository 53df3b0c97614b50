# SPDX-License-Identifier: GPL-2.0-only
"""Waveshare's buffers: rows from the top, padded to bytes, with the left pixel in the high bits."""
from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from PIL import Image

from ..errors import BadValue
from .screen import from_codes

# By the constant that only the classes for such a panel have. The first that a class has counts.
CODES = {
    "ORANGE": {0: "black", 1: "white", 2: "green", 3: "blue", 4: "red", 5: "yellow", 6: "orange"},
    "GREEN": {0: "black", 1: "white", 2: "yellow", 3: "red", 5: "blue", 6: "green"},
    "YELLOW": {0: "black", 1: "white", 2: "yellow", 3: "red"},
}
# The vendor's GRAY3 and GRAY2, as the driver's exact levels
GREY_LEVELS = {0x80: 85, 0xC0: 170}


class Carrier:
    """A buffer that remembers the image that it was made from, before any dithering."""

    image: Image.Image
    original: object


class CarryingList(Carrier, list[int]):
    pass


class CarryingBytes(Carrier, bytearray):
    pass


def carrying(buffer: Any, image: Image.Image) -> Any:
    if not isinstance(buffer, (list, bytearray)):
        return buffer
    carrier: Any = CarryingList(buffer) if isinstance(buffer, list) else CarryingBytes(buffer)
    carrier.image, carrier.original = image.copy(), buffer
    return carrier


def source_of(buffer: Any) -> Image.Image | None:
    """None if the program built or changed the bytes."""
    return buffer.image if isinstance(buffer, Carrier) and buffer == buffer.original else None


def exact_greys(image: Image.Image) -> Image.Image:
    return image.convert("L").point(lambda value: GREY_LEVELS.get(value, value)).convert("RGB")


@dataclass
class Format:
    bits: int
    # For each code. With none, the codes are greys.
    inks: dict[int, str] = field(default_factory=dict)

    def length(self, size: tuple[int, int]) -> int:
        return (size[0] * self.bits + 7) // 8 * size[1]

    def decode(self, buffer: Any, size: tuple[int, int]) -> Image.Image:
        if len(buffer) < self.length(size):
            raise BadValue(f"the buffer has {len(buffer)} bytes, "
                           f"but {size[0]}x{size[1]} takes {self.length(size)}")
        # Programs invert with ~, which leaves negative numbers, and spidev sends their low bytes.
        data = buffer if isinstance(buffer, (bytes, bytearray)) else [int(n) & 0xFF for n in buffer]
        codes = Image.frombytes("P", size, bytes(data), "raw", f"P;{self.bits}")
        if self.inks:
            return from_codes(codes, self.inks)
        codes.putpalette([level for level in (0, 85, 170, 255) for _ in "RGB"])
        return codes.convert("RGB")

    def fill(self, byte: int, size: tuple[int, int]) -> Image.Image:
        """A byte to fill with goes to the chip as it is, where a bit of 1 is white."""
        form = Format(1, {0: "black"}) if self.bits == 1 else self
        return form.decode([byte] * self.length(size), size)


GREYS = Format(2)


def find_format(epd: Any, size: tuple[int, int]) -> Format:
    """Ask the module itself, since its polarity has changed from release to release."""
    white = epd.getbuffer(Image.new("RGB", size, "white"))
    bits = next(bits for bits in (4, 2, 1) if len(white) >= size[0] * size[1] * bits // 8)
    if bits > 1:
        for constant, inks in CODES.items():
            if hasattr(epd, constant):
                return Format(bits, inks)
    white_code = (white[0] & 0xFF) >> (8 - bits)
    return Format(bits, {code: "black" for code in range(1 << bits) if code != white_code})
