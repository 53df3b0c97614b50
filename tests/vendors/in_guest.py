# SPDX-License-Identifier: GPL-2.0-only
"""What an owner runs today: Waveshare's library over spidev and the GPIO character device.

usage: in_guest.py MODULE photo FILE
       in_guest.py MODULE clock TICKS
"""
import fcntl
import importlib
import os
import struct
import sys
import time
from typing import Any, Iterable, Optional

import spidev
from PIL import Image

import pins

# From linux/gpio.h
GET_LINE, GET_VALUES, SET_VALUES = 0xc250b407, 0xc010b40e, 0xc010b40f
INPUT, OUTPUT = 4, 8
LINE_REQUEST = "64I32sQ264xI24xi"


class Kernel:
    """A pins.Header"""

    def __init__(self) -> None:
        self.hz = 0
        self.spi = spidev.SpiDev(0, 0)
        # The first is QEMU's own.
        self.chip = os.open("/dev/gpiochip1", os.O_RDWR)
        self.lines = {pin: self.claim(pin, OUTPUT) for pin in (pins.RESET, pins.DC, pins.POWER)}
        self.lines[pins.BUSY] = self.claim(pins.BUSY, INPUT)

    def claim(self, pin: int, flags: int) -> int:
        request = bytearray(struct.pack(LINE_REQUEST, pin, *[0] * 63, b"vendor", flags, 1, 0))
        fcntl.ioctl(self.chip, GET_LINE, request)
        return int(struct.unpack(LINE_REQUEST, request)[-1])

    def set(self, pin: int, level: int) -> None:
        fcntl.ioctl(self.lines[pin], SET_VALUES, struct.pack("QQ", level, 1))

    def get(self, pin: int) -> int:
        return fcntl.ioctl(self.lines[pin], GET_VALUES, struct.pack("QQ", 0, 1))[0] & 1

    def write(self, data: Iterable[int], select: Optional[int]) -> None:
        self.spi.writebytes2(data)

    def sleep(self, seconds: float) -> None:
        time.sleep(seconds)


def clock(epd: Any, ticks: int) -> None:
    """As in Waveshare's examples for the 7.5" V2 and the 2.13" V4"""
    windowed = hasattr(epd, "init_part")
    page = Image.new("1", (max(epd.width, epd.height), min(epd.width, epd.height)), 255)
    if windowed:
        epd.display(epd.getbuffer(page))
        epd.init_part()
    else:
        epd.displayPartBaseImage(epd.getbuffer(page))

    for tick in range(1, ticks + 1):
        page.paste(0, (100, 20, 100 + tick, 40))
        if windowed:
            epd.display_Partial(epd.getbuffer(page), 0, 0, epd.width, epd.height)
        else:
            epd.displayPartial(epd.getbuffer(page))


def main(module: str, job: str, argument: str) -> None:
    # Under "tinyink run" the driver has the pins.
    if "TINYINK_DEVICE" not in os.environ:
        header = Kernel()
        pins.waveshare(header, module)
        header.spi.max_speed_hz = header.hz
    epd = importlib.import_module(f"waveshare_epd.{module}").EPD()
    epd.init()
    if job == "photo":
        epd.display(epd.getbuffer(Image.open(argument)))
    else:
        clock(epd, int(argument))
    epd.sleep()


if __name__ == "__main__":
    main(*sys.argv[1:])
