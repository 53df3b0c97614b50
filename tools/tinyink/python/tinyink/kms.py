# SPDX-License-Identifier: GPL-2.0-only
"""Hand one frame to the driver, as any DRM client would. The layouts are drm_mode.h's."""
from __future__ import annotations

import fcntl
import mmap
import os
import struct
import time
from array import array
from typing import TYPE_CHECKING, Any

from .errors import Denied, Error, NoPanel

if TYPE_CHECKING:
    from PIL.Image import Image

# Each ioctl's number and structure
AUTH_MAGIC = 0x11, "I"
GET_RESOURCES = 0xA0, "4Q8I"
SET_CRTC = 0xA2, "Q7I68s"
GET_CONNECTOR = 0xA7, "4Q12I"
ADD_FB = 0xAE, "7I"
CREATE_DUMB = 0xB2, "6IQ"
MAP_DUMB = 0xB3, "2IQ"
MODE_BYTES = 68

# Another tinyink has the card for a moment only. A compositor has it for good.
MASTER_TRIES = 20
MASTER_PAUSE_S = 0.1


def ioctl(fd: int, call: tuple[int, str], *members: int | bytes) -> tuple[Any, ...]:
    """Members that are left out at the end are zero. Returns them all, as the kernel left them."""
    number, layout = call[0], struct.Struct("=" + call[1])
    zeros = layout.unpack(bytes(layout.size))
    data = bytearray(layout.pack(*members, *zeros[len(members):]))
    while True:
        try:
            fcntl.ioctl(fd, 3 << 30 | layout.size << 16 | ord("d") << 8 | number, data)
            return layout.unpack(data)
        except InterruptedError:
            continue


def address(buffer: array[int]) -> int:
    return buffer.buffer_info()[0]


def is_master(fd: int) -> bool:
    """As libdrm asks: the magic 0 is never valid, but only a master is told so."""
    try:
        ioctl(fd, AUTH_MAGIC)
    except OSError as error:
        return not isinstance(error, PermissionError)
    return True


class Card:
    """Open as DRM master within "with". The driver keeps the picture afterwards."""

    def __init__(self, path: str) -> None:
        self._path = path

    def __enter__(self) -> Card:
        for _ in range(MASTER_TRIES):
            try:
                self._fd = os.open(self._path, os.O_RDWR)
            except PermissionError:
                raise Denied(f"cannot open {self._path}: "
                             "join the group video, or use sudo") from None
            except OSError as error:
                raise NoPanel(f"cannot open {self._path}: {error.strerror}") from None
            if is_master(self._fd):
                return self
            os.close(self._fd)
            time.sleep(MASTER_PAUSE_S)
        raise Denied(f'{self._path} is in use by another program; see "sudo tinyink doctor"')

    def __exit__(self, kind: object, error: object, traceback: object) -> None:
        os.close(self._fd)
        if isinstance(error, OSError):
            raise Error(f"{self._path} refused the picture: {error.strerror}") from error

    def load(self, image: Image) -> None:
        handle, pitch, size = ioctl(self._fd, CREATE_DUMB, image.height, image.width, 32)[4:]
        offset = ioctl(self._fd, MAP_DUMB, handle)[2]
        with mmap.mmap(self._fd, size, offset=offset) as memory:
            memory.write(image.tobytes("raw", "BGRX", pitch))
        self._framebuffer = ioctl(self._fd, ADD_FB, 0, *image.size, pitch, 32, 24, handle)[0]

    def commit(self) -> None:
        crtc, connector, mode = array("I", [0]), array("I", [0]), array("B", bytes(MODE_BYTES))

        ioctl(self._fd, GET_RESOURCES, 0, address(crtc), address(connector), 0, 0, 1, 1)
        # Asking for no mode makes the kernel list them.
        for count in 0, 1:
            ioctl(self._fd, GET_CONNECTOR, 0, address(mode), 0, 0, count, 0, 0, 0, connector[0])
        ioctl(self._fd, SET_CRTC, address(connector), 1, crtc[0], self._framebuffer, 0, 0, 0, 1,
              mode.tobytes())
