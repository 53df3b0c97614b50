# SPDX-License-Identifier: GPL-2.0-only
"""Our pin layer: the modules through which the vendors' libraries reach a Pi's header."""
import enum
import struct
import sys
from types import SimpleNamespace
from typing import Any, Iterable, Optional, Protocol

RESET, DC, BUSY, POWER, SELECTS = 17, 25, 24, 18, (8, 7)


class Header(Protocol):
    hz: int

    def set(self, pin: int, level: int) -> None: ...

    def get(self, pin: int) -> int: ...

    def write(self, data: Iterable[int], select: Optional[int]) -> None:
        """With a select, the SPI controller holds that pin low meanwhile."""

    def sleep(self, seconds: float) -> None: ...


def provide(name: str, **members: Any) -> Any:
    module: Any = SimpleNamespace(__name__=name, __spec__=None, **members)
    sys.modules[name] = module
    return module


def waveshare(header: Header, panel: str, import_seconds: float = 0) -> None:
    """In place of epdconfig.py, with the same pins, clock and order"""
    power = 27 if panel.endswith("photopainter") else POWER
    # Only these drive the chip selects themselves.
    select = None if panel.endswith(("13.3e", "10.85g")) else SELECTS[0]
    header.hz = 4_000_000

    def digital_write(pin: int, level: int) -> None:
        if pin not in SELECTS or not select:
            header.set(pin, level)

    def write(data: Any, _length: int = 0, select: Optional[int] = select) -> None:
        header.write([data] if isinstance(data, int) else data, select)

    def module_init(cleanup: bool = False) -> int:
        header.set(power, 1)
        return 0

    def module_exit(cleanup: bool = False) -> None:
        for pin in RESET, DC, power:
            header.set(pin, 0)

    def write_second(data: Any) -> None:
        write(data, select=SELECTS[1])

    pins = {"RST": RESET, "DC": DC, "BUSY": BUSY, "PWR": power, "CS": SELECTS[0],
            "CS_M": SELECTS[0], "CS_S": SELECTS[1]}
    # Importing the module claims the pins, all low, well before the script's first call.
    module_exit()
    header.sleep(import_seconds)
    sys.modules["waveshare_epd.epdconfig"] = provide(
        "epdconfig", digital_write=digital_write, digital_read=header.get,
        delay_ms=lambda ms: header.sleep(ms / 1000), module_init=module_init,
        module_exit=module_exit, SPI=SimpleNamespace(writebytes2=write), DEV_SPI_write=write,
        spi_writebyte=write, spi_writebyte2=write, spi_writebyte_M=write, spi_writebyte2_M=write,
        spi_writebyte_S=write_second, spi_writebyte2_S=write_second,
        # The 4.2" (B) V2 has one of two controllers, and only Solomon's answers 1.
        DEV_SPI_read=lambda: int(panel == "waveshare-4.2b-v2"),
        **{f"{prefix}{name}_PIN": pin for name, pin in pins.items() for prefix in ("", "EPD_")})
    # Some drivers import it and never use it.
    provide("RPi", GPIO=provide("RPi.GPIO"))


def pimoroni(header: Header, size: tuple[int, int], inks: int, variant: int) -> None:
    """In place of gpiod, gpiodevice, spidev and smbus2"""
    value = enum.Enum("value", {"INACTIVE": 0, "ACTIVE": 1})

    class Lines:
        def __init__(self, consumer: str, config: dict[int, Any]) -> None:
            for pin, settings in config.items():
                if "output_value" in settings:
                    self.set_value(pin, settings["output_value"])
                else:
                    self.input = pin

        def set_value(self, pin: int, level: Any) -> None:
            header.set(pin, level.value)

        def get_value(self, pin: int) -> Any:
            self.level = header.get(pin)
            return value(self.level)

        def wait_edge_events(self, timeout: Any) -> bool:
            for _ in range(int(timeout.total_seconds() * 100)):
                header.sleep(0.01)
                if header.get(self.input) != self.level:
                    return True
            return False

        def read_edge_events(self) -> list[Any]:
            return []

    class SpiDev:
        max_speed_hz = 0

        def open(self, bus: int, device: int) -> None:
            pass

        def xfer3(self, data: Iterable[int]) -> None:
            header.hz = self.max_speed_hz
            header.write(data, None)

        xfer = writebytes = xfer3

    record = struct.pack("<HHBBB22p", *size, inks, 12, variant, b"2021-02-08 14:39:18.8")
    eeprom = SimpleNamespace(write_i2c_block_data=lambda *_: None,
                             read_i2c_block_data=lambda *_: list(record))
    chip = SimpleNamespace(line_offset_from_id=int, request_lines=Lines)
    provide("gpiod", LineSettings=dict, __path__=[])
    provide("gpiod.line", Value=value, Bias=enum.Enum("Bias", "DISABLED PULL_UP"),
            Direction=enum.Enum("Direction", "INPUT OUTPUT"),
            Edge=enum.Enum("Edge", "RISING FALLING"))
    provide("gpiodevice", find_chip_by_platform=lambda: chip, check_pins_available=lambda *_: True)
    provide("spidev", SpiDev=SpiDev)
    provide("smbus2", SMBus=lambda _: eeprom)
