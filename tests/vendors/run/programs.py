#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Run the programs that owners use through "tinyink run --preview", each as far as it goes here.

usage: programs.py CHECKOUTS [PROGRAM]...

Each runs in a copy of its checkout, laid out as its installer would leave it. SlowMovie also
needs the checkouts omni-epd and ffmpeg-python, and PaperPi needs epdlib.
"""
import shutil
import sys
import tempfile
from pathlib import Path
from typing import Callable

from PIL import Image, ImageOps

from common import HERE, HURRY, PHOTO, PYTHON, Result, preview

WAVESHARE = "e-Paper/RaspberryPi_JetsonNano/python/lib"


def calls(name: str, panel: str, folder: Path, code: str, *path: Path) -> Result:
    """These lines stand in for the program's main loop. picture(size) is a photograph."""
    script = folder / "main_loop.py"
    script.write_text("from PIL import Image\ndef picture(size):\n"
                      f"    return Image.open({PHOTO!r}).resize(tuple(size))\n{code}")
    return preview(f"{name}/{panel}", panel, folder, [*HURRY, script], path)


def inkypi(checkouts: Path, copy: Path) -> list[Result]:
    """its DisplayManager; the main program asks the network for its address"""
    results = []
    for kind, panel in (("inky", "inky-impression-7.3-spectra"), ("epd7in3e", "waveshare-7.3e"),
                        ("epd7in5b_V2", "waveshare-7.5b-v2")):
        shutil.copytree(checkouts / WAVESHARE / "waveshare_epd", copy / "src/display/waveshare_epd",
                        dirs_exist_ok=True)
        shutil.copy(copy / "install/config_base/device.json", copy / "src/config")
        results.append(calls("InkyPi", panel, copy / "src", f"""
from config import Config
from display.display_manager import DisplayManager
config = Config()
config.update_value("display_type", "{kind}")
DisplayManager(config).display_image(picture((900, 500)))""", checkouts / "inky"))
    return results


def inkycal(checkouts: Path, copy: Path) -> list[Result]:
    """its Display, with a calibration; its modules need the network"""
    return [calls("Inkycal", panel, copy, f"""
from inkycal.display import Display
display, size = Display("{model}"), Display.get_display_size("{model}")[::-1]
display.calibrate(1)
display.render(picture(size), Image.new("RGB", size, "white"))""")
            for model, panel in (("epd_7_in_5_v2", "waveshare-7.5-v2"),
                                 ("epd_7_in_5_v3_colour", "waveshare-7.5b-hd"),
                                 ("epd_4_in_2", "waveshare-4.2"))]


def slowmovie(checkouts: Path, copy: Path) -> list[Result]:
    """all of it, through omni-epd"""
    path = [checkouts / folder
            for folder in (WAVESHARE, "inky", "omni-epd/src", "ffmpeg-python")]
    return [preview(f"SlowMovie/{panel}", panel, copy,
                    [*HURRY, "slowmovie.py", "-e", driver, "-d", 600, "-s", 30], path)
            for driver, panel in (("waveshare_epd.epd7in5_V2", "waveshare-7.5-v2"),
                                  ("inky.impression", "inky-impression-5.7"))]


def paperpi(checkouts: Path, copy: Path) -> list[Result]:
    """epdlib's Screen, with PaperPi's copy of the library; its plugins need the network"""
    return [calls("PaperPi", panel, copy / "paperpi", f"""
from epdlib import Screen
screen = Screen(epd="{module}")
screen.clearEPD()
screen.writeEPD(picture(screen.resolution))
screen.module_exit()""", checkouts / "epdlib")
            for module, panel in (("epd5in83", "waveshare-5.83"), ("epd5in65f", "waveshare-5.65f"),
                                  ("epd2in7", "waveshare-2.7"))]


def pwnagotchi(checkouts: Path, copy: Path) -> list[Result]:
    """its display classes; the rest attacks wireless networks, and is never started"""
    return [calls("pwnagotchi", panel, copy, f"""
from pwnagotchi.ui.hw import display_for
font = dict(name="DejaVuSansMono", size_offset=0)
display = display_for(dict(ui=dict(font=font, display=dict(type="{kind}", color="black"))))
layout = display.layout()
display.initialize()
display.render(picture((layout["width"], layout["height"])).convert("1"))""")
            for kind, panel in (("waveshare_4", "waveshare-2.13-v4"),
                                ("waveshare_3", "waveshare-2.13-v3"),
                                ("waveshare_2", "waveshare-2.13-v2"))]


def bjorn(checkouts: Path, copy: Path) -> list[Result]:
    """its EPDHelper; the rest attacks networks, and is never started"""
    return [calls("Bjorn", panel, copy, f"""
from epd_helper import EPDHelper
helper = EPDHelper("{module}")
helper.init_full_update()
helper.clear()
helper.init_partial_update()
helper.display_partial(picture((helper.epd.width, helper.epd.height)))""")
            for module, panel in (("epd2in13_V4", "waveshare-2.13-v4"),
                                  ("epd2in7", "waveshare-2.7"))]


def epaper_display(checkouts: Path, copy: Path) -> list[Result]:
    """all of display.py; the scripts before it fetch the weather"""
    ImageOps.fit(Image.open(PHOTO), (800, 480)).save(copy / "page.png")
    return [preview(f"waveshare-epaper-display/{panel}", panel, copy,
                    [*HURRY, "display.py", "page.png"], [checkouts / WAVESHARE],
                    WAVESHARE_EPD75_VERSION=version)
            for version, panel in (("2", "waveshare-7.5-v2"), ("2B", "waveshare-7.5b-v2"))]


def trmnl(checkouts: Path, copy: Path) -> list[Result]:
    """all of it, against a server of ours; it must have been built in its checkout"""
    return [preview("trmnl-display", "waveshare-7.5-v2", copy,
                    [PYTHON, HERE / "trmnl_server.py", PHOTO, "./trmnl-display"],
                    HOME=str(copy), XDG_CONFIG_HOME=str(copy), TRMNL_DEVICE_ID="test")]


PROGRAMS: dict[str, Callable[[Path, Path], list[Result]]] = {
    "InkyPi": inkypi, "Inkycal": inkycal, "SlowMovie": slowmovie, "PaperPi": paperpi,
    "pwnagotchi": pwnagotchi, "Bjorn": bjorn, "waveshare-epaper-display": epaper_display,
    "trmnl-display": trmnl,
}


def main(folder: str, *names: str) -> bool:
    checkouts, failed = Path(folder).resolve(), False
    for name in names or PROGRAMS:
        if not (checkouts / name).is_dir():
            print(f"{name}: skipped, since {checkouts} has no checkout of it")
            continue
        with tempfile.TemporaryDirectory() as temporary:
            copy = shutil.copytree(checkouts / name, Path(temporary) / name, symlinks=True,
                                   ignore=shutil.ignore_patterns(".git"))
            results = PROGRAMS[name](checkouts, copy)
        faults = [fault or "it drew no picture" for count, fault in results if fault or not count]
        failed |= bool(faults)
        print(f"{name}: drew on {len(results) - len(faults)} of {len(results)} panels, with "
              f"{PROGRAMS[name].__doc__}", *faults, sep="\n  ", flush=True)
    return not failed


if __name__ == "__main__":
    sys.exit(not main(*sys.argv[1:]))
