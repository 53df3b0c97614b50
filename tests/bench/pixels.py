#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Measure the driver's pixel code beside Pillow. Documentation/developer/measurements.md has
the method."""
import argparse
import ctypes
import importlib
import random
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

import pixels_pages as pages
import pixels_truth as truth

# Debian 12's Pillow carries no type information.
Image, ImageDraw, ImageOps = (importlib.import_module(f"PIL.{name}")
                              for name in ("Image", "ImageDraw", "ImageOps"))
Picture = Any
Light = NDArray[np.float64]
Inks = NDArray[np.uint8]

PHOTOGRAPHS = ("astronaut.png", "chelsea.png", "coffee.png", "motorcycle_left.png", "rocket.jpg")
# Their stars, glints and fine lines are easily taken for text.
TEXT_LIKE = ("hubble_deep_field.jpg", "camera.png", "brick.png", "moon.png")
SIZE = (600, 448)
TEN_TIMES = (1896, 1418)
ROUNDS = 25
PAGES = 6
SEEDS = 20
DITHERS = ("auto", "none", "ordered", "diffusion")
RENDERER_BUDGET = 1_700_000
# Ten times the pixels may cost a fifth more than ten times as much: they outgrow the caches.
GROWTH_LIMIT = 12

# In the order of enum tinyink_ink
IDEAL = np.array([(0, 0, 0), (255, 255, 255), (255, 0, 0), (255, 255, 0), (0, 255, 0), (0, 0, 255),
                  (255, 140, 0)], np.uint8)


@dataclass(frozen=True)
class Kind:
    """A kind of glass. The judge keeps its own copy of the real ink colours."""

    palette: str
    real: Inks
    partial: bool


SEVEN = Kind("acep", np.array([(57, 48, 57), (255, 255, 255), (156, 72, 75), (208, 190, 71),
                               (58, 91, 70), (61, 59, 94), (177, 106, 73)], np.uint8), False)
MONO = Kind("mono", np.array([(56, 56, 56), (255, 255, 255)], np.uint8), True)

GREYS = Kind("grey16", np.linspace((56,) * 3, (255,) * 3, 16).round().astype(np.uint8), True)


def measured(palette: str, colours: str) -> Kind:
    real = np.frombuffer(bytes.fromhex(colours), np.uint8).reshape(-1, 3)
    return Kind(palette, real, False)


# Glass as these projects measured it, with the most error that it may show
MEASURED = {
    "Spectra 6 as epdoptimize": (
        measured("spectra", "1f2226 b9c7c9 62201e c1bb1e 35563a 233f8e"), 2.2),
    "Spectra 6 as epaper-dithering": (
        measured("spectra", "1a0d23 b9cacd 790900 cab800 285239 00458b"), 2.2),
    "Spectra 6 as epaper-image-convert": (
        measured("spectra", "020202 bec8c8 871300 cdca00 27663c 05409e"), 3.4),
    "Spectra 6 as epd-dither": (
        measured("spectra", "212b45 8a9aa4 71231d 9d9003 3c6b58 004887"), 3.8),
    "four inks as epaper-dithering": (measured("red_yellow", "0a070e adb2ae 55180e ac8000"), 2.8),
}
SPECTRA = MEASURED["Spectra 6 as epdoptimize"][0]


def to_light(srgb: Inks) -> Light:
    levels = np.arange(256) / 255
    curve: Light = np.maximum(np.minimum(levels, 0.04045) / 12.92,
                              ((levels + 0.055) / 1.055) ** 2.4 * (levels > 0.04045))
    return curve[srgb]


def at_a_distance(light: Light) -> Light:
    """Blur with a Gaussian of 1.5 pixels, drop the margin, and convert to OKLab."""
    bell = np.exp(-np.arange(-5, 6) ** 2 / (2 * 1.5**2))
    for axis in (0, 1):
        windows = np.lib.stride_tricks.sliding_window_view(light, len(bell), axis)
        light = windows @ (bell / bell.sum())
    return truth.oklab(light) / 100


def error(kind: Kind, picture: Picture, inks: Inks) -> float:
    """The mean distance, times 100, between the glass and the picture in the glass's range."""
    source, real = to_light(np.asarray(picture)), to_light(kind.real)
    if kind is MONO:
        source = np.average(source, axis=2, weights=(0.2126, 0.7152, 0.0722))[:, :, np.newaxis]
    miss = at_a_distance(real[inks]) - at_a_distance(real[0] * (1 - source) + real[1] * source)
    return 100 * float(np.sqrt((miss**2).sum(axis=2)).mean())


def pimoroni_palette() -> Picture:
    """Halfway between real and ideal colours, as Pimoroni's library has it by default."""
    palette = Image.new("P", (1, 1))
    palette.putpalette(((SEVEN.real.astype(int) + IDEAL) // 2).flatten().tolist())
    return palette


def pillow(kind: Kind, picture: Picture) -> Inks:
    if kind is MONO:
        return np.asarray(picture.convert("1")).astype(np.uint8)
    inks = np.array(picture.quantize(palette=pimoroni_palette()), np.uint8)
    # The palette's spare entries are black.
    inks[inks >= len(IDEAL)] = 0
    return inks


class Glass:
    """The driver's pipeline for one panel, through pixels.c."""

    def __init__(self, library: Path, kind: Kind, size: tuple[int, int] = SIZE) -> None:
        self.code = ctypes.CDLL(str(library))
        self.code.glass_open.restype = ctypes.c_void_p
        self.code.tinyink_renderer_size.restype = ctypes.c_size_t
        palette = ctypes.byref(ctypes.c_uint.in_dll(self.code, f"tinyink_palette_{kind.palette}"))
        self.size = size
        self.memory: int = self.code.tinyink_renderer_size(palette, *size, kind.partial)
        self.nibbles = ctypes.create_string_buffer(size[0] // 2 * size[1])
        self.handle = ctypes.c_void_p(self.code.glass_open(palette, *size, kind.partial))
        if not self.handle:
            raise MemoryError(f"no memory for a renderer of {size[0]}x{size[1]}")

    def __del__(self) -> None:
        if self.handle:
            self.code.glass_close(self.handle)

    def job(self, picture: Picture, dither: str = "auto", saturation: int = -1,
            greys: int = 0) -> Callable[[], object]:
        pixels, method = picture.tobytes("raw", "BGRX"), DITHERS.index(dither)
        return lambda: self.code.glass_show(self.handle, self.nibbles, pixels, method, saturation,
                                            greys)

    def show(self, picture: Picture, dither: str = "auto", saturation: int = -1,
             greys: int = 0) -> Inks:
        self.job(picture, dither, saturation, greys)()
        packed = np.frombuffer(self.nibbles.raw, np.uint8)
        inks: Inks = np.stack((packed >> 4, packed & 15), axis=1).reshape(self.size[::-1])
        return inks


def fastest(*jobs: Callable[[], object]) -> list[float]:
    """Each job's least CPU time in milliseconds. They take turns, so busy spells hit all."""
    best = [float("inf")] * len(jobs)
    for _ in range(ROUNDS):
        for index, job in enumerate(jobs):
            start = time.thread_time()
            job()
            best[index] = min(best[index], 1000 * (time.thread_time() - start))
    return best


def row(what: str, ours: float, beside: float, form: str, target: float) -> bool:
    """Print a row of the table, and return whether its target holds."""
    holds = ours / beside <= target
    print(f"{what} | {form.format(ours)} | {form.format(beside)} | {ours / beside:.2f} | "
          f"{target:.2f} | {'met' if holds else 'MISSED'}", flush=True)
    return holds


def pillow_in_light(kind: Kind, picture: Picture) -> Inks:
    """For mono glass. Nearly all of Pillow's error there is that it ignores gamma."""
    light = to_light(np.asarray(picture)) @ (0.2126, 0.7152, 0.0722)
    return pillow(kind, truth.picture(255 * light))


def error_row(what: str, library: Path, kind: Kind, photographs: list[Picture], limit: float,
              rival: Callable[[Kind, Picture], Inks] = pillow) -> bool:
    # One glass shows them in turn, since with partial refresh the last picture has a say.
    glass = Glass(library, kind)
    ours = statistics.mean(error(kind, photo, glass.show(photo)) for photo in photographs)
    theirs = statistics.mean(error(kind, photo, rival(kind, photo)) for photo in photographs)
    return row(what, ours, theirs, "{:.2f}", limit)


def goal_row(what: str, ours: float, goal: float) -> bool:
    holds = ours <= goal
    print(f"{what} | {ours:.2f} | | | {goal:g} | {'met' if holds else 'MISSED'}", flush=True)
    return holds


def measured_rows(library: Path, photographs: list[Picture]) -> list[bool]:
    return [goal_row(f"Error on {name} measured it (regression limit)",
                     statistics.mean(error(kind, photo, Glass(library, kind).show(photo))
                                     for photo in photographs), goal)
            for name, (kind, goal) in MEASURED.items()]


def legibility_rows(library: Path, name: str, kind: Kind) -> list[bool]:
    glass = Glass(library, kind, pages.SIZE)
    scores = [page.score(glass.show(page.picture)) for page in map(pages.Page, range(PAGES))]
    ragged, stray, ramp = np.mean(scores, axis=0)
    return [goal_row(f"Ragged text on {name}", ragged, 1),
            goal_row(f"Stray dots on {name}", stray, 0.5),
            goal_row(f"Ramp on {name}", ramp, 2)]


def viewer(library: Path, kind: Kind, size: tuple[int, int] = truth.SIZE) -> truth.Viewer:
    # Without memory of the last page, except where that decides the method
    glass = Glass(library, Kind(kind.palette, kind.real, kind is GREYS), size)
    return truth.Viewer(glass.show, to_light(kind.real))


def truth_rows(library: Path, photographs: list[Picture]) -> list[bool]:
    kinds = {"mono glass": MONO, "Spectra 6": SPECTRA, "16 greys": GREYS}
    viewers = {name: viewer(library, kind) for name, kind in kinds.items()}
    rows = [goal_row(f"{check.what}, on {name}",
                     max(check.measure(viewers[name], random.Random(seed))
                         for seed in range(SEEDS)), limit)
            for check in truth.CHECKS for name, limit in zip(kinds, check.limits)
            if limit is not None]

    for name in ("mono glass", "Spectra 6"):
        charts = [draw(random.Random(seed)) for draw in truth.CHARTS for seed in range(3)]
        whole = viewer(library, kinds[name], SIZE)
        rows += [goal_row(f"False pixels in a chart, on {name}",
                          max(truth.false_pixels(viewers[name], chart) for chart in charts), 200),
                 goal_row(f"Blotched percent of a photograph, on {name}",
                          max(truth.blotched(whole, photo) for photo in photographs), 1)]
    return rows


def slowest_row(library: Path, name: str, kind: Kind, photographs: list[Picture]) -> bool:
    glass = Glass(library, Kind(kind.palette, kind.real, False))
    times = fastest(*map(glass.job, photographs + truth.hard_pictures(SIZE)))
    return row(f"Time for the slowest picture on {name}, beside a photograph",
               max(times[len(photographs):]), statistics.mean(times[:len(photographs)]),
               "{:.2f} ms", 5)


def static_data(library: Path) -> int:
    sections = subprocess.run(["size", "-A", library], check=True, capture_output=True, text=True)
    return sum(int(line.split()[1]) for line in sections.stdout.splitlines()
               if line.startswith((".rodata", ".data", ".bss")))


def measure(library: Path, photographs: list[Picture], text_like: list[Picture]) -> bool:
    small, large = Glass(library, SEVEN), Glass(library, SEVEN, TEN_TIMES)
    palette = pimoroni_palette()

    def times(photo: Picture) -> list[float]:
        one = small.job(photo)
        # Ten small frames run as long as a large one, and so meet as much disturbance.
        return (fastest(one, lambda: photo.quantize(palette=palette))
                + fastest(large.job(photo.resize(TEN_TIMES)), lambda: [one() for _ in range(10)]))

    ours, theirs, one_large, ten_small = np.mean([times(photo) for photo in photographs], axis=0)
    page, page_glass = pages.Page(0).picture, Glass(library, SEVEN, pages.SIZE)
    our_page, their_page = fastest(page_glass.job(page), lambda: page.quantize(palette=palette))
    tables = static_data(library)
    return all([
        error_row("Error on seven inks, beside Pillow (regression limit)", library, SEVEN,
                  photographs, 0.47),
        error_row("Error on mono glass, beside Pillow (regression limit)", library, MONO,
                  photographs, 0.09),
        error_row("The same, beside Pillow given linear light", library, MONO, photographs, 1,
                  pillow_in_light),
        *measured_rows(library, photographs),
        *legibility_rows(library, "mono glass", MONO),
        *legibility_rows(library, "Spectra 6", SPECTRA),
        *truth_rows(library, photographs + text_like),
        row("Time for a photograph, beside Pillow", ours, theirs, "{:.2f} ms", 0.8),
        row("Time for a dashboard, beside Pillow", our_page, their_page, "{:.2f} ms", 1),
        slowest_row(library, "seven inks", SEVEN, photographs),
        slowest_row(library, "mono glass", MONO, photographs),
        slowest_row(library, "16 greys", GREYS, photographs),
        row("Renderer's memory, beside its budget", (small.memory + tables) / 1000,
            RENDERER_BUDGET / 1000, "{:.0f} kB", 1),
        row("Time at ten times the pixels", one_large, ten_small / 10, "{:.2f} ms", GROWTH_LIMIT),
        row("Memory at ten times the pixels", (large.memory + tables) / 1000,
            (small.memory + tables) / 1000, "{:.0f} kB", 10),
    ])


def save_strip(path: Path, kind: Kind, panels: list[Inks]) -> None:
    """Pictures side by side in real ink colours, with a white gap between them."""
    gap = np.ones((len(panels[0]), 8), np.uint8)
    strip = Image.fromarray(np.hstack([part for panel in panels for part in (gap, panel)][1:]))
    strip.putpalette(kind.real.flatten().tolist())
    strip.save(path, optimize=True, bits=1 if kind is MONO else 4)


def dashboard(photo: Picture, size: tuple[int, int]) -> Picture:
    """Text and flat colour beside a photograph and a sweep of hues."""
    width, height = size
    picture = Image.new("RGB", size, "white")
    picture.paste(ImageOps.fit(photo, (width, height // 2)))
    hues = Image.new("HSV", (256, 1))
    hues.putdata([(hue, 200, 220) for hue in range(256)])
    picture.paste(hues.convert("RGB").resize((width, height // 5)), (0, height // 2))
    draw = ImageDraw.Draw(picture)
    for line, colour in enumerate(("black", "red", "blue")):
        top = height * 3 // 4 + 14 * line
        draw.text((6, top), f"Exact {colour} stays crisp", colour)
        draw.rectangle((width - 46, top, width - 6, top + 10), colour)
    return picture


def draw_pictures(library: Path, photographs: list[Picture], folder: Path) -> None:
    size, small = (400, 300), (264, 200)
    _, cat, coffee, *_ = (ImageOps.fit(photo, size) for photo in photographs)
    for name, kind, photo in (("colour", SEVEN, coffee), ("mono", MONO, coffee)):
        save_strip(folder / f"compare-{name}.png", kind,
                   [pillow(kind, photo), Glass(library, kind, size).show(photo)])

    page = pages.weather(coffee)
    save_strip(folder / "compare-text.png", MONO,
               [pillow(MONO, page), Glass(library, MONO, page.size).show(page)])

    glass = Glass(library, SEVEN, small)
    save_strip(folder / "dither.png", SEVEN,
               [glass.show(dashboard(coffee, small), dither) for dither in DITHERS[1:]])
    save_strip(folder / "saturation.png", SEVEN,
               [glass.show(ImageOps.fit(cat, small), saturation=value) for value in (0, 50, 100)])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("library", type=Path, help="pixels.c and the pixel code, as a library")
    parser.add_argument("photographs", type=Path, help="scikit-image's data folder")
    parser.add_argument("--pictures", type=Path, metavar="FOLDER",
                        help="draw the manual's pictures there, and measure nothing")
    args = parser.parse_args()
    photographs, text_like = (
        [ImageOps.fit(Image.open(args.photographs / name).convert("RGB"), SIZE) for name in names]
        for names in (PHOTOGRAPHS, TEXT_LIKE))
    if args.pictures:
        draw_pictures(args.library.resolve(), photographs, args.pictures)
        return 0
    return 0 if measure(args.library.resolve(), photographs, text_like) else 1


if __name__ == "__main__":
    sys.exit(main())
