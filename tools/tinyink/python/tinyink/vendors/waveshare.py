# SPDX-License-Identifier: GPL-2.0-only
"""Waveshare's classes EPD. Their constants and signatures stay, since programs inspect them."""
from __future__ import annotations

import functools
import inspect
import re
from types import ModuleType
from typing import Any, Callable

from PIL import Image, ImageChops, ImageOps

from . import buffers
from .screen import finish, shared_screen

Function = Callable[..., Any]

PINS = {"RST_PIN": 17, "DC_PIN": 25, "CS_PIN": 8, "BUSY_PIN": 24, "PWR_PIN": 18}

# What a method's name asks for. The first match counts.
WAVEFORMS = (("4gray", "grey"), ("fast", "fast"), ("base", "full"), ("part|1gray", "partial"))

# The rest goes by the panel, since programs rename the modules.
# display_Partial() takes only the window's bytes, and not the whole screen's.
WINDOW_BUFFERS = ("waveshare-3.97", "waveshare-7.5-v2", "waveshare-7.5-v2-old", "waveshare-7.5b-v2",
                  "waveshare-10.85")
# It also takes them in the opposite polarity to display().
INVERTED_WINDOWS = ("waveshare-7.5b-v2",)
# The module gives the width of one of two controllers.
HALF_WIDTHS = ("waveshare-10.85g",)
# The buffer holds the picture transposed, and not turned.
TRANSPOSED = ("waveshare-2.13-v2",)
# getbuffer_4Gray() transposes a picture whose sides are exchanged.
TRANSPOSED_GREYS = ("waveshare-4.2", "waveshare-4.2-v2")


def waveform_in(name: str) -> str | None:
    return next((waveform for words, waveform in WAVEFORMS if re.search(words, name.lower())), None)


class Adapter:
    """Does the work of one EPD object. Each method gets the vendor's, and its arguments."""

    def __init__(self, epd: Any) -> None:
        self.epd = epd
        self.screen = shared_screen()
        self.panel = self.screen.panel.name
        self.size = epd.width * (2 if self.panel in HALF_WIDTHS else 1), epd.height
        self.screen.check_size(type(epd).__module__, *self.size)
        self.mode: str | None = None

    @functools.cached_property
    def format(self) -> buffers.Format:
        return buffers.find_format(self.epd, self.size)

    def upright(self, image: Image.Image) -> Image.Image:
        """From the way up of the module's buffers to the panel's."""
        if self.panel not in TRANSPOSED:
            return self.screen.upright(image)
        return self.screen.upright(ImageOps.flip(image))

    def picture(self, buffer: Any, grey: bool = False) -> Image.Image:
        """The image that it was made from, or else its bytes, the panel's way up."""
        image = buffers.source_of(buffer)
        if image is None or image.size not in (self.size, self.size[::-1]):
            form = buffers.GREYS if grey else self.format
            return self.upright(form.decode(buffer, self.size))

        if image.size != self.size:
            image = image.rotate(90, expand=True)
            if grey and self.panel in TRANSPOSED_GREYS:
                image = ImageOps.flip(image)
        elif self.panel in TRANSPOSED:
            # This one mirrors a portrait picture, and so moves it by a pixel.
            image = ImageChops.offset(image.rotate(180), 1, 0)
        return self.screen.upright(buffers.exact_greys(image) if grey else image.convert("RGB"))

    def init(self, vendor: Function, *args: Any) -> int:
        """Some modules choose here how display() refreshes: by name, by LUT, or with 1."""
        partial = any(arg == 1 or arg == getattr(self.epd, "lut_partial_update", 1) for arg in args)
        self.mode = waveform_in(vendor.__name__) or ("partial" if partial else None)
        if self.mode == "grey":
            self.mode = None
        return 0

    def getbuffer(self, vendor: Function, image: Image.Image, *size: int) -> Any:
        buffer = vendor(self.epd, image, *size)
        return buffer if size else buffers.carrying(buffer, image)

    def clear(self, vendor: Function, *args: Any) -> int:
        parameters = list(inspect.signature(vendor).parameters.values())[1:]
        picture = Image.new("RGB", self.screen.size, "white")
        if "black" in vendor.__name__.lower():
            picture.paste("black", (0, 0, *picture.size))
        # A default is white, and the only Clear() with two parameters ignores its colour.
        elif len(args) == 1 and args[0] != parameters[0].default:
            picture = self.upright(self.format.fill(args[0], self.size))
        self.screen.clear(picture)
        return 0

    def display(self, vendor: Function, *args: Any) -> int:
        waveform = waveform_in(vendor.__name__) or self.mode
        window = [arg for arg in args if isinstance(arg, int)]
        planes = [arg for arg in args if not isinstance(arg, int)]
        # Of an old and a new picture, the driver needs only the new.
        if "part" in vendor.__name__.lower():
            planes = planes[-1:]
        if all(plane is None for plane in planes):
            return 0

        if len(window) == 4:
            picture = self.with_window(planes[0], *window)
        elif len(planes) == 2:
            picture = self.two_planes(*planes)
        else:
            picture = self.picture(planes[0], waveform == "grey")
        self.screen.show(picture, waveform)
        return 0

    def two_planes(self, black: Any, colour: Any) -> Image.Image:
        """Both are drawn in black on white, so any colour in them means only a grey."""
        white = Image.new("L", self.screen.size, "white")
        greys = [white if plane is None else self.picture(plane).convert("L")
                 for plane in (black, colour)]
        ink = Image.new("RGB", white.size, self.screen.third_ink)
        return Image.composite(greys[0].convert("RGB"), ink, greys[1])

    def with_window(self, buffer: Any, left: int, top: int, right: int, bottom: int) -> Image.Image:
        left, right = left // 8 * 8, -(-right // 8) * 8
        size = right - left, bottom - top
        mask = Image.new("1", self.size)
        mask.paste(1, (left, top, right, bottom))

        if self.panel in WINDOW_BUFFERS and size != self.size:
            whole = Image.new("RGB", self.size)
            whole.paste(self.format.decode(buffer, size), (left, top))
            new = self.upright(whole)
        else:
            new = self.picture(buffer)
        if self.panel in INVERTED_WINDOWS:
            new = ImageOps.invert(new)
        return Image.composite(new, self.screen.picture(), self.upright(mask))


# The first pattern that is in a method's name decides. All other methods only talk to the chip.
METHODS: tuple[tuple[str, Function], ...] = (
    ("^getbuffer", Adapter.getbuffer),
    ("^init|_init$", Adapter.init),
    ("^clear|^display_(base_color|num)$", Adapter.clear),
    ("^display|partialdisplay$", Adapter.display),
    ("^sleep", finish),
)


def replacement(vendor: Function) -> Function:
    name = vendor.__name__.lower()
    action = next((action for words, action in METHODS if re.search(words, name)), None)
    signature = inspect.signature(vendor)

    @functools.wraps(vendor)
    def method(*args: Any, **kwargs: Any) -> Any:
        if not action:
            return 0
        epd, *values = signature.bind(*args, **kwargs).args
        if "_tinyink" not in vars(epd):
            epd._tinyink = Adapter(epd)
        return action(epd._tinyink, vendor, *values)

    # For inspect.getfullargspec(), which does not look through wraps()
    vars(method)["__signature__"] = signature
    return method


def adapt(module: ModuleType) -> None:
    for name, member in list(vars(module.EPD).items()):
        if inspect.isfunction(member) and not name.startswith("__"):
            setattr(module.EPD, name, replacement(member))


def adapt_config(stub: ModuleType) -> None:
    vars(stub).update(PINS, module_exit=finish)
