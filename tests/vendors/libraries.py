# SPDX-License-Identifier: GPL-2.0-only
"""How a script draws on each panel with its vendor's library, in the order of their examples."""
import importlib
import re
import sys
from pathlib import Path
from typing import Any

from PIL import Image, ImageChops

# The calls on a Waveshare EPD. "old" and "new" are the buffers of two pictures, one for
# each plane; "greys" is the new picture in Waveshare's four greys.
USUAL = {
    "full": "init(); display(*new)",
    "fast": "init_Fast(); display(*new)",
    "partial": "init(); display_Base(*old); display_Partial(*new)",
    "grey": "Init_4Gray(); display_4Gray(getbuffer_4Gray(greys))",
}
WHOLE = "0, 0, width, height"
UNUSUAL = {
    "full": {
        "1.02 10.85g 13.3e": "Init(); display(*new)",
        "1.54 2.13 2.9": "init(lut_full_update); display(*new)",
        "1.54-v2 2.13-v2 2.66": "init(0); display(*new)",
        "3.52": "init(); display_NUM(WHITE); lut_GC(); refresh(); send_command(0x50);"
                "send_data(0x17); display(*new); lut_GC(); refresh()",
        "3.7": "init(0); Clear(0xff, 0); display_4Gray(getbuffer_4Gray(greys))",
    },
    "fast": {
        "2.13-v4": "init_fast(); display_fast(*new)",
        "2.7-v2 2.9b-v4 4.26 5.79 5.83-v2": "init_Fast(); display_Fast(*new)",
        "2.9g 7.5-v2 7.5-v2-old": "init_fast(); display(*new)",
        "4.2-v2": "init_fast(0); display_Fast(*new)",
    },
    "partial": {
        "1.02": "Init(); display(*old); Partial_Init(); DisplayPartial(*old, *new)",
        "1.54-v2": "init(0); displayPartBaseImage(*old); init(1); displayPart(*new)",
        "2.13-v2": "init(0); displayPartBaseImage(*old); init(1); displayPartial(*new)",
        "13.3k": f"init(); display_Base(*old); init_Part(); display_Partial(*new, {WHOLE})",
        "2.13-v3 2.13-v4": "init(); displayPartBaseImage(*old); displayPartial(*new)",
        "2.13d 2.9d": "init(); Clear(); DisplayPartial(*old); DisplayPartial(*new)",
        "2.66": "init(0); display(*old); init(1); Clear(); display(*new)",
        "2.7-v2": f"init(); display_Base(*old); init(); display_Partial(*new, {WHOLE})",
        "3.7": "init(1); Clear(0xff, 1); display_1Gray(*old); display_1Gray(*new)",
        "3.97": f"init(); display_Base(*old); display_Partial(*new, {WHOLE})",
        "4.2-v2": "init(); display(*old); display_Partial(*new)",
        "5.79": "init(); display_Base(*old); init_Partial(); display_Partial(*new)",
        "5.83-v2": "init_Fast(); display(*old); init_Part(); display_Partial(*new)",
        "7.5-v2 7.5-v2-old": f"init(); display(*old); init_part(); display_Partial(*new, {WHOLE})",
    },
    "grey": {
        "13.3k 4.26 5.83-v2": "init_4GRAY(); display_4Gray(getbuffer_4Gray(greys))",
        "3.7": "init(0); Clear(0xff, 0); display_4Gray(getbuffer_4Gray(greys))",
        "3.97": "init_4GRAY(); display_4GRAY(getbuffer_4Gray(greys))",
        "5.79 7.5-v2": "init_4Gray(); display_4Gray(getbuffer_4Gray(greys))",
    },
}
SAME_MODULE = {"4.2b-v2-uc": "4.2b-v2", "7.3e-photopainter": "7.3e"}

# The ink byte and the variant in each Inky's EEPROM, from which its library picks a driver
INKYS = {
    "phat-red": (2, 1), "phat-black": (1, 4), "phat-yellow": (3, 5), "phat-red-early": (2, 4),
    "what-yellow": (3, 2), "what-black": (1, 3), "what-red-ht": (2, 6), "what-red": (2, 8),
    "phat-ssd1608-black": (1, 10), "phat-ssd1608-red": (2, 11), "phat-ssd1608-yellow": (3, 12),
    "what-ssd1683-black": (1, 17), "what-ssd1683-red": (2, 18), "what-ssd1683-yellow": (3, 19),
    "impression-5.7": (4, 14), "impression-4": (5, 16), "impression-7.3": (5, 20),
    "impression-13.3": (6, 21), "impression-7.3-spectra": (6, 22), "impression-4-spectra": (6, 25),
    "phat-4colour": (7, 23), "what-4colour": (7, 24),
}
# By the number of inks, in the order of the numbers that Inky.set_image() takes
BLACK, WHITE, RED, YELLOW = (0, 0, 0), (255, 255, 255), (255, 0, 0), (255, 255, 0)
GREEN, BLUE, ORANGE = (0, 255, 0), (0, 0, 255), (255, 140, 0)
INKY_INKS = {
    2: [[WHITE], [BLACK]],
    3: [[WHITE], [BLACK], [RED, YELLOW]],
    4: [[BLACK], [WHITE], [YELLOW], [RED]],
    6: [[BLACK], [WHITE], [YELLOW], [RED], [BLUE], [GREEN]],
    7: [[BLACK], [WHITE], [GREEN], [BLUE], [RED], [YELLOW], [ORANGE]],
}


def where(picture: Image.Image, colour: tuple[int, int, int]) -> Image.Image:
    """A mask of the pixels that have exactly this colour"""
    red, green, blue = (band.point([255 * (level == wanted) for level in range(256)])
                        for band, wanted in zip(picture.split(), colour))
    return ImageChops.darker(red, ImageChops.darker(green, blue))


def waveshare_file(checkout: Path, panel: str) -> Path:
    """The driver in the main library, or else in one of the separate programs"""
    name = panel.removeprefix("waveshare-")
    name = "epd" + SAME_MODULE.get(name, name).replace(".", "in").replace("-", "_")
    files = sorted((file for file in checkout.glob("**/python/lib/**/epd*.py")),
                   key=lambda file: len(file.parts))
    for wanted in name, re.sub("[bc]$", "bc", name):
        for file in files:
            if file.stem.lower() == wanted:
                return file
    raise FileNotFoundError(f"{checkout} has no {name}.py")


def waveshare_calls(panel: str, waveform: str) -> str:
    name = panel.removeprefix("waveshare-")
    return next((calls for names, calls in UNUSUAL[waveform].items() if name in names.split()),
                USUAL[waveform])


def waveshare_buffers(epd: Any, picture: Image.Image, inks: int) -> list[Any]:
    if inks == 3:
        third = ImageChops.lighter(where(picture, RED), where(picture, YELLOW))
        planes = where(picture, BLACK), third
        return [epd.getbuffer(ImageChops.invert(plane).convert("1")) for plane in planes]
    picture = picture.copy()
    picture.paste((255, 128, 0), mask=where(picture, ORANGE))
    return [epd.getbuffer(picture)]


def draw_waveshare(checkout: Path, panel: str, waveform: str, inks: int, old: Image.Image,
                   new: Image.Image) -> None:
    file = waveshare_file(checkout, panel)
    sys.path += [str(file.parent), str(file.parent.parent)]
    package = "waveshare_epd." if file.parent.name == "waveshare_epd" else ""
    epd = importlib.import_module(package + file.stem).EPD()

    names = {name: getattr(epd, name) for name in dir(epd) if not name.startswith("_")}
    names["greys"] = new.convert("L").point([(0, 0x80, 0xc0, 0xff)[i >> 6] for i in range(256)])
    calls = waveshare_calls(panel, waveform)
    for name, picture in ("old", old), ("new", new):
        if f"*{name}" in calls:
            names[name] = waveshare_buffers(epd, picture, inks)
    exec(calls, names)
    (names.get("sleep") or names["Sleep"])()


def draw_inky(checkout: Path, inks: int, new: Image.Image) -> None:
    sys.path.append(str(checkout))
    inky = importlib.import_module("inky.auto").auto()

    numbers = Image.new("P", new.size)
    for number, colours in enumerate(INKY_INKS[inks]):
        for colour in colours:
            numbers.paste(number, mask=where(new, colour))
    inky.set_image(numbers)
    inky.show()


def draw(checkouts: Path, panel: str, waveform: str, inks: int, old: Image.Image,
         new: Image.Image) -> None:
    """Show the new picture. A partial refresh starts from the old one."""
    if panel.startswith("inky-"):
        draw_inky(checkouts / "inky", inks, new)
    else:
        draw_waveshare(checkouts / "e-Paper", panel, waveform, inks, old, new)
