# SPDX-License-Identifier: GPL-2.0-only
"""The class EPD of GregDMeyer's IT8951. The classes above it run as they are."""
from __future__ import annotations

from types import ModuleType

from PIL import Image

from .screen import finish, shared_screen

INIT, GC16 = 0, 2
# For each of the library's constants Rotate, counter-clockwise
DEGREES = 0, -90, 180, 90


class EPD:
    """The driver has the VCOM from the device tree. A program's is often only a default."""

    firmware_version = lut_version = "tinyink"
    img_buf_address = 0

    def __init__(self, vcom: float = -1.5, **spi: object) -> None:
        self._screen = shared_screen()
        self._vcom = vcom
        self.width, self.height = self._screen.size
        self._memory = Image.new("L", self._screen.size, "white")

    def load_img_area(self, buf: bytes, rotate_mode: int = 0, xy: tuple[int, int] | None = None,
                      dims: tuple[int, int] | None = None, pixel_format: object = None) -> None:
        view = self._memory.rotate(-DEGREES[rotate_mode], expand=True)
        size = dims if xy and dims else view.size
        view.paste(Image.frombytes("L", size, bytes(buf)), xy)
        self._memory = view.rotate(DEGREES[rotate_mode], expand=True)

    def display_area(self, xy: tuple[int, int], dims: tuple[int, int], display_mode: int) -> None:
        box = *xy, xy[0] + dims[0], xy[1] + dims[1]
        picture = self._screen.picture()
        if display_mode == INIT:
            picture.paste("white", box)
            self._screen.clear(picture)
        else:
            picture.paste(self._memory.crop(box), box)
            whole = display_mode == GC16 and tuple(dims) == picture.size
            self._screen.show(picture, "full" if whole else "partial")

    def get_vcom(self) -> float:
        return self._vcom

    def set_vcom(self, vcom: float) -> None:
        self._vcom = vcom

    def _nothing(self, *args: object) -> int:
        return 0

    run = wait_display_ready = update_system_info = read_register = write_register = _nothing
    standby = sleep = finish


def adapt(module: ModuleType) -> None:
    vars(module)["EPD"] = EPD
