# SPDX-License-Identifier: GPL-2.0-only
"""Pimoroni's classes Inky, and the EEPROM from which auto() chooses one."""
from __future__ import annotations

import functools
from types import ModuleType
from typing import Any

from PIL import Image, ImageOps

from .screen import COLOURS, from_codes, shared_screen

# The EEPROM's display variant and colour. The driver holds the EEPROM, so they come from its name.
BOARDS = {
    "inky-phat-black": (4, "black"),
    "inky-phat-red": (1, "red"),
    "inky-phat-red-early": (1, "red"),
    "inky-phat-yellow": (5, "yellow"),
    "inky-phat-ssd1608-black": (10, "black"),
    "inky-phat-ssd1608-red": (11, "red"),
    "inky-phat-ssd1608-yellow": (12, "yellow"),
    "inky-phat-4colour": (23, "red/yellow"),
    "inky-what-black": (3, "black"),
    "inky-what-red": (8, "red"),
    "inky-what-red-ht": (7, "red"),
    "inky-what-yellow": (2, "yellow"),
    "inky-what-ssd1683-black": (17, "black"),
    "inky-what-ssd1683-red": (18, "red"),
    "inky-what-ssd1683-yellow": (19, "yellow"),
    "inky-what-4colour": (24, "red/yellow"),
    "inky-impression-4": (16, "7colour"),
    "inky-impression-5.7": (14, "7colour"),
    "inky-impression-7.3": (20, "7colour"),
    "inky-impression-4-spectra": (25, "spectra6"),
    "inky-impression-7.3-spectra": (22, "spectra6"),
    "inky-impression-13.3": (21, "spectra6"),
}
PCB_VARIANT = 12
MOST_INDICES = 8


def holds_indices(image: Image.Image) -> bool:
    """Whether the program chose the inks itself. The library reads grey values as indices too."""
    if image.mode == "L":
        return max(image.tobytes()) < MOST_INDICES
    return image.mode == "P" and image.getcolors(MOST_INDICES) is not None


def inks_of(module: ModuleType) -> dict[int, str]:
    """The meaning of the numbers in buf, which the module's constants give."""
    inks = {getattr(module, ink.upper()): ink for ink in COLOURS if hasattr(module, ink.upper())}
    if module.RED == module.YELLOW:
        inks[module.RED] = shared_screen().third_ink
    return inks


def picture_of(inky: Any, inks: dict[int, str]) -> Image.Image:
    data = inky.buf.astype("uint8").tobytes()
    # The SSD1608's buffer has rows above and below the glass.
    top = getattr(inky, "offset_y", 0)
    picture = from_codes(Image.frombytes("P", (inky.width, len(data) // inky.width), data), inks)

    image, its_data = getattr(inky, "_tinyink_source", (None, None))
    if image and data == its_data:
        picture.paste(image.resize((inky.width, inky.height)), (0, top))
    # The library's names for these two are exchanged.
    if inky.v_flip:
        picture = ImageOps.mirror(picture)
    if inky.h_flip:
        picture = ImageOps.flip(picture)
    return picture.crop((0, top, inky.width, top + inky.height))


def adapt(module: ModuleType) -> None:
    vendor_set_image, vendor_set_border = module.Inky.set_image, module.Inky.set_border

    def setup(self: Any) -> None:
        shared_screen().check_size(type(self).__module__, self.width, self.height)

    @functools.wraps(vendor_set_image)
    def set_image(self: Any, image: Image.Image, *args: Any, **kwargs: Any) -> None:
        vendor_set_image(self, image, *args, **kwargs)
        source = None if holds_indices(image) else image.convert("RGB")
        self._tinyink_source = source, self.buf.astype("uint8").tobytes()

    @functools.wraps(vendor_set_border)
    def set_border(self: Any, colour: int) -> None:
        vendor_set_border(self, colour)
        self._tinyink_border = True

    def show(self: Any, busy_wait: bool = True) -> None:
        setup(self)
        screen, inks = shared_screen(), inks_of(module)
        border = inks.get(self.border_colour) if hasattr(self, "_tinyink_border") else None
        screen.show(screen.upright(picture_of(self, inks)), border=border)

    for method in setup, set_image, set_border, show:
        setattr(module.Inky, method.__name__, method)


def adapt_eeprom(module: ModuleType) -> None:
    def read_eeprom(i2c_bus: object = None) -> Any:
        screen = shared_screen()
        if screen.panel.name not in BOARDS:
            return None
        variant, colour = BOARDS[screen.panel.name]
        return module.EPDType(max(screen.size), min(screen.size), colour, PCB_VARIANT, variant)

    vars(module)["read_eeprom"] = read_eeprom
