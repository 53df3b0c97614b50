# SPDX-License-Identifier: GPL-2.0-only
"""Pages on which a clever dither could say something untrue, and how far ours does.

Distances are in OKLab times 100, between real ink colours mixed in linear light.
"""
import io
import itertools
import math
from collections.abc import Callable
from dataclasses import dataclass
from random import Random
from typing import Any

import numpy as np
from numpy.typing import NDArray

from pixels_pages import BLACK, FACES, WHITE, WORDS, Image, ImageDraw, Picture, font

Light = NDArray[np.float64]
Mask = NDArray[np.bool_]
Inks = NDArray[np.uint8]

SIZE = WIDTH, HEIGHT = 320, 160
# From the default palettes of Chart.js, D3, Grafana and Material Design
COLOURS = ("#36a2eb #ff6384 #4bc0c0 #ff9f40 #9966ff #4e79a7 #e15759 #59a14f #b07aa1 #9c755f "
           "#73bf69 #5794f2 #3f51b5 #009688 #ff5722").split()
LABELS = "#1976d2 #c2185b #dc3545 #6610f2 #198754".split()
# Bootstrap's alerts, and Material Design's 100s
TINTS = "#cfe2ff #d1e7dd #f8d7da #fff3cd #cff4fc #bbdefb #c8e6c9 #ffe0b2".split()


@dataclass(frozen=True)
class Viewer:
    """A panel: how it turns a picture into inks by some method, and the light of each ink"""

    show: Callable[[Picture, str], Inks]
    ink_light: Light

    def inks(self, page: Picture) -> Inks:
        return self.show(page, "auto")

    def light(self, page: Picture, dither: str = "auto") -> Light:
        return self.ink_light[self.show(page, dither)]


def oklab(light: Light) -> Light:
    """Ottosson's colour space, times 100"""
    cones = light @ np.array([[0.4122214708, 0.2119034982, 0.0883024619],
                              [0.5363325363, 0.6806995451, 0.2817188376],
                              [0.0514459929, 0.1073969566, 0.6299787005]])
    lab: Light = np.cbrt(cones) @ np.array([[21.04542553, 197.79984951, 2.59040371],
                                            [79.36177850, -242.85922050, 78.27717662],
                                            [-0.40720468, 45.05937099, -80.86757660]])
    return lab


def look(light: Light, mask: Mask) -> Light:
    return oklab(light[mask].mean(axis=0))


def distance(one: Light, other: Light) -> Any:
    return np.sqrt(((one - other) ** 2).sum(axis=-1))


def windows(values: NDArray[Any], reach: int, axis: int) -> Any:
    edges = [(reach, reach) if index == axis else (0, 0) for index in range(values.ndim)]
    return np.lib.stride_tricks.sliding_window_view(np.pad(values, edges, "symmetric"),
                                                    2 * reach + 1, axis)


def grow(values: NDArray[Any], reach: int) -> Any:
    """The greatest value within a square"""
    return windows(windows(values, reach, 0).max(axis=-1), reach, 1).max(axis=-1)


def blur(values: Light, sigma: float) -> Light:
    reach = math.ceil(3 * sigma)
    bell = np.exp(-(np.arange(-reach, reach + 1) / sigma) ** 2 / 2)
    for axis in (0, 1):
        values = windows(values, reach, axis) @ (bell / bell.sum())
    return values


def box(left: int, top: int, width: int, height: int) -> Mask:
    mask = np.zeros((HEIGHT, WIDTH), bool)
    mask[top:top + height, left:left + width] = True
    return mask


def smooth(draw: Callable[[Any], object]) -> Picture:
    """A shape's coverage. It is drawn at four times the size."""
    large = Image.new("L", (4 * WIDTH, 4 * HEIGHT))
    draw(ImageDraw.Draw(large))
    return large.reduce(4)


def filled(*shapes: tuple[Mask, str], paper: str = "white") -> Picture:
    page = Image.new("RGB", SIZE, paper)
    for mask, colour in shapes:
        page.paste(colour, mask=Image.fromarray(mask))
    return page


def picture(values: NDArray[Any]) -> Picture:
    return Image.fromarray(values.round().clip(0, 255).astype(np.uint8))


def jpeg(page: Picture) -> Picture:
    page.save(file := io.BytesIO(), "JPEG", quality=85)
    return Image.open(file).convert("RGB")


# True

def legend(dice: Random) -> list[tuple[str, list[Mask]]]:
    """For each of five colours: three squares each of 6, 8 and 12 pixels, and a wide bar"""
    rows = []
    for index, colour in enumerate(dice.sample(COLOURS, 5)):
        left, top = dice.randrange(4, 12), 4 + 31 * index + dice.randrange(2)
        keys = [np.logical_or.reduce([box(left + 75 * place + 23 * copy, top, side, side)
                                      for copy in range(3)])
                for place, side in enumerate((6, 8, 12))]
        rows.append((colour, keys + [box(240, top, 70, 24)]))
    return rows


def legend_looks(viewer: Viewer, dice: Random) -> Light:
    rows = legend(dice)
    light = viewer.light(filled(*((mask, colour) for colour, masks in rows for mask in masks)))
    return np.array([[look(light, mask) for mask in masks] for _, masks in rows])


def size_drift(viewer: Viewer, dice: Random) -> float:
    looks = legend_looks(viewer, dice)
    return float(distance(looks, looks[:, -1:]).max())


def merged_colours(viewer: Viewer, dice: Random) -> float:
    return sum(bool(distance(one[-1], other[-1]) > 10 and distance(one[1], other[1]) < 2)
               for one, other in itertools.combinations(legend_looks(viewer, dice), 2))


def bar_chart(dice: Random) -> Picture:
    """Before a faint grid, drawn at one and a half times the size and scaled"""
    page = Image.new("RGB", (WIDTH * 3 // 2, HEIGHT * 3 // 2), "white")
    draw, colour = ImageDraw.Draw(page), dice.choice(COLOURS)
    for height in range(10, page.height, dice.randrange(30, 45)):
        draw.line((0, height, page.width, height), "#e6e6e6")
    for left in range(12, page.width - 18, 18):
        draw.rectangle((left, dice.randrange(8, 40), left + 12, 230), colour)
    return page.resize(SIZE, Image.LANCZOS)


def false_bands(viewer: Viewer, dice: Random) -> float:
    light = viewer.light(bar_chart(dice))
    bars = np.logical_or.reduce([box(left, 0, 5, HEIGHT) for left in range(10, WIDTH - 20, 12)])
    bands = np.array([look(light, bars & box(0, top, WIDTH, 8)) for top in range(32, 140, 6)])
    return float(distance(bands[:, np.newaxis], bands).max())


def line_chart(dice: Random) -> tuple[Picture, list[tuple[Mask, Mask]]]:
    """Lines of 4 pixels that cross; and for each, what shows of it and its key"""
    page, series = filled(), list[tuple[Mask, Mask]]()
    for index, colour in enumerate(dice.sample(COLOURS, 3)):
        start, wave = dice.uniform(0, 7), dice.uniform(130, 260)
        points = [(x, 250 + 210 * math.cos(start + x / wave)) for x in range(0, 4 * WIDTH, 6)]
        cover = smooth(lambda draw: draw.line(points, 255, 16, "curve"))
        key = box(30 + 100 * index, 130, 40, 24)
        page.paste(colour, mask=cover)
        page.paste(colour, mask=Image.fromarray(key))
        series = [(line & (np.asarray(cover) == 0), other) for line, other in series]
        series.append((np.asarray(cover) == 255, key))
    return page, series


def line_drift(viewer: Viewer, dice: Random) -> float:
    page, series = line_chart(dice)
    light = viewer.light(page)
    stretches = [(line & box(left, 0, 40, HEIGHT), key)
                 for line, key in series for left in range(0, WIDTH, 40)]
    return max(float(distance(look(light, stretch), look(light, key)))
               for stretch, key in stretches if stretch.sum() >= 80)


def blots(viewer: Viewer, dice: Random) -> float:
    """Percent of pale, shaded moons that lies in 3x3 pixels of dark ink"""
    def moons(draw: Any) -> None:
        for index, size in enumerate((56, 72, 96, 128, 176)):
            left, top = 30 + 240 * index + dice.randrange(16), 200 + dice.randrange(16)
            draw.pieslice((left, top, left + size, top + size), 40 * index, 40 * index + 290, 255)

    cover, shade = smooth(moons), np.indices((HEIGHT, WIDTH, 1)).sum(axis=0) % 64 / 3
    page = filled()
    page.paste(picture(shade + (dice.randrange(190, 225), 190, dice.randrange(120, 230))),
               mask=cover)
    light = viewer.light(page)[:, :, 1] > 0.3
    return 100 * float(grow(~grow(light, 1), 1)[np.asarray(cover) == 255].mean())


def dim_letters(viewer: Viewer, dice: Random) -> float:
    """Letters with a fifth of full contrast that are over 70% in full ink, as on a word clock"""
    page, letters = filled((box(0, 80, WIDTH, 80), "white"), paper="black"), []
    for place in range(40):
        cover, on_black = Image.new("L", SIZE), place < 20
        ImageDraw.Draw(cover).text((8 + place % 10 * 31, 6 + place // 10 * 40),
                                   dice.choice("ABDEGHKMNOPRSUZ"), 255,
                                   font("Sans-Bold", dice.choice((16, 20, 26))))
        contrast = dice.randrange(44, 53) if place % 7 else 255
        page.paste((contrast if on_black else 255 - contrast,) * 3, mask=cover)
        if place % 7:
            letters.append((np.asarray(cover) > 200, WHITE if on_black else BLACK))
    inks = viewer.inks(page)
    return sum(bool((inks[letter] == ink).mean() > 0.7) for letter, ink in letters)


def sky_islands(viewer: Viewer, dice: Random) -> float:
    """The range of the share of white, in percent, among tiles of a JPEG of an overcast sky"""
    clouds = Image.fromarray(np.array([[dice.gauss(0, 1) for _ in range(5)] for _ in range(3)],
                                      np.float32)).resize(SIZE, Image.BICUBIC)
    sky = np.asarray(clouds).clip(-2, 2)[:, :, np.newaxis] + (dice.randrange(226, 235), 239, 249)
    white = viewer.inks(jpeg(picture(sky)))[20:] == WHITE
    return 100 * float(np.ptp(white.reshape(7, 20, 16, 20).mean(axis=(1, 3))))


def gridded_fill(dice: Random, grid: bool = True) -> Picture:
    rows, columns = np.indices((HEIGHT, WIDTH))
    fill = (box(8, 8, WIDTH - 16, HEIGHT - 16), dice.choice(COLOURS))
    dots = (columns % 20 == 13) & (rows % dice.randrange(1, 6) == 0)
    return filled(fill, (dots & grid, "black"))


def bleaching(viewer: Viewer, dice: Random) -> float:
    """The lightness that a fill gains from a black grid, solid or dotted"""
    seed, inside = dice.random(), box(16, 16, WIDTH - 32, HEIGHT - 32)
    plain, gridded = (look(viewer.light(gridded_fill(Random(seed), grid)), inside)[0]
                      for grid in (False, True))
    return float(gridded - plain)


# Local

def far_changes(viewer: Viewer, dice: Random) -> float:
    """Pixels that look different by over 10, though 32 or more from one that changed by a level"""
    comb = box(6, 130, 300, 6) | box(295, 124, 12, 12)
    for left in range(6, 280, 15):
        top = dice.randrange(10, 100)
        comb |= box(left, top, 9, 130 - top)
    page = filled((comb, dice.choice(COLOURS)))
    before = oklab(blur(viewer.light(page), 2))
    page.putpixel((306, 124), tuple(value ^ 1 for value in page.getpixel((306, 124))))
    return float((distance(before, oklab(blur(viewer.light(page), 2)))[:, :274] > 10).sum())


# Crisp

def text(dice: Random, sizes: tuple[int, ...], scale: float = 1) -> Picture:
    """The coverage of lines of text, 25 pixels apart"""
    cover = Image.new("L", (round(scale * WIDTH), round(scale * HEIGHT)))
    for line, size in enumerate(sizes):
        face, words = font(dice.choice(FACES), round(scale * size)), dice.sample(WORDS, 6)
        while face.getlength(" ".join(words)) > scale * (WIDTH - 24):
            del words[-1]
        place = (scale * 12, scale * (7 + 25 * line))
        ImageDraw.Draw(cover).text(place, " ".join(words), 255, face)
    return cover


def ragged(inked: Mask, cover: Picture) -> float:
    """Wrong pixels in and next to the text, for 100 pixels of it"""
    share = np.asarray(cover) / 255
    wrong = np.where(inked, share < 0.35, share > 0.65) & grow(share > 0, 1)
    return 100 * float(wrong.sum() / (share > 0.5).sum())


def on_gradient(viewer: Viewer, dice: Random) -> float:
    rows, columns = np.indices((HEIGHT, WIDTH))
    page = picture(np.dstack([dice.randrange(20, 64) + rows * dice.uniform(0, 0.12)
                              + columns * dice.uniform(0, 0.08) for _ in range(3)]))
    page.paste("#dddddd", mask=(cover := text(dice, (20, 16, 14, 13, 12, 12))))
    return ragged(viewer.inks(page) == WHITE, cover)


def on_scan(viewer: Viewer, dice: Random) -> float:
    grain = np.random.default_rng(dice.getrandbits(16)).normal(0, 1.2, (HEIGHT, WIDTH, 1))
    page = picture(grain + dice.randrange(238, 250) + np.array((2, 0, -6)))
    page.paste("#2a2a2a", mask=(cover := text(dice, (20, 16, 14, 13, 12, 12))))
    return ragged(viewer.inks(page) != WHITE, cover)


def calendar(dice: Random) -> tuple[Picture, Picture]:
    page = filled(*((box(6, 5 + 25 * line, WIDTH - 12, 22), dice.choice(LABELS))
                    for line in range(6)))
    page.paste("white", mask=(cover := text(dice, (14,) * 6)))
    return jpeg(page), cover


def on_labels(viewer: Viewer, dice: Random) -> float:
    page, cover = calendar(dice)
    return ragged(viewer.inks(page) == WHITE, cover)


def scaled(viewer: Viewer, dice: Random) -> float:
    """Lanczos's filter rings around each letter."""
    paper, pen = dice.choice((("#f6f6f6", "#333333"), ("#202124", "#e8eaed")))
    cover = text(dice, (20, 16, 14, 13, 12, 12), dice.uniform(1.2, 2))
    page = Image.new("RGB", cover.size, paper)
    page.paste(pen, mask=cover)
    inks = viewer.inks(page.resize(SIZE, Image.LANCZOS))
    return ragged(inks != (WHITE if paper > pen else BLACK), cover.resize(SIZE, Image.LANCZOS))


def large_type(viewer: Viewer, dice: Random) -> float:
    """A clock's digits, whose stems are too wide to be strokes"""
    paper, pen = dice.choice((("white", "black"), ("#fafafa", "#212121"), ("#121212", "white")))
    cover = Image.new("L", SIZE)
    ImageDraw.Draw(cover).text((8, 20), f"{dice.randrange(24)}:{dice.randrange(60):02}", 255,
                               font(dice.choice(FACES), dice.randrange(48, 96)))
    page = filled(paper=paper)
    page.paste(pen, mask=cover)
    return ragged(viewer.inks(page) != (BLACK if pen == "white" else WHITE), cover)


def on_tint(viewer: Viewer, dice: Random) -> float:
    page = filled(paper=dice.choice(TINTS))
    page.paste("#212529", mask=(cover := text(dice, (20, 16, 14, 13, 12, 12))))
    return ragged(viewer.inks(jpeg(page)) == BLACK, cover)


def scaled_on_colour(viewer: Viewer, dice: Random) -> float:
    """Black on a chart's colour. The ringing of the coverage itself is no text."""
    cover = text(dice, (20, 16, 14, 13, 12, 12), dice.uniform(1.2, 2))
    page = Image.new("RGB", cover.size, dice.choice(("#4bc0c0", "#ff9f40", "#73bf69", "#ffc107")))
    page.paste("black", mask=cover)
    inks = viewer.inks(page.resize(SIZE, Image.LANCZOS))
    cover = cover.resize(SIZE, Image.LANCZOS).point(lambda value: value * (value > 20))
    return ragged(inks == BLACK, cover)


@dataclass(frozen=True)
class Check:
    what: str
    measure: Callable[[Viewer, Random], float]
    # On mono glass, six inks and 16 greys, as far as it applies
    limits: tuple[float | None, ...]


CHECKS = (
    Check("A small square's distance from a large one", size_drift, (8, 8, 2)),
    Check("Colours that merge in a legend", merged_colours, (0, 0)),
    Check("Distance between bands of a bar", false_bands, (5, 5)),
    Check("A line's distance from its key", line_drift, (None, 10)),
    Check("Blotted percent of pale icons", blots, (2, 2)),
    Check("Dim letters that are lit", dim_letters, (0, 0)),
    Check("Islands in a sky", sky_islands, (7, 7)),
    Check("Bleaching by a grid", bleaching, (2, 2)),
    Check("Pixels that change far from a change", far_changes, (0, 0)),
    Check("Ragged large type", large_type, (1, 1)),
    Check("Ragged text over a gradient", on_gradient, (5, 5)),
    Check("Ragged text in a scan", on_scan, (5, 5)),
    Check("Ragged text in a JPEG's labels", on_labels, (10,)),
    Check("Ragged text after scaling", scaled, (5, 5)),
    Check("Ragged text on a JPEG's pale tint", on_tint, (10,)),
    Check("Ragged text on colour after scaling", scaled_on_colour, (10,)),
)

CHARTS: tuple[Callable[[Random], Picture], ...] = (
    bar_chart, gridded_fill, lambda dice: line_chart(dice)[0], lambda dice: calendar(dice)[0])


# Any picture, beside plain diffusion, which is grainy but true

def false_pixels(viewer: Viewer, page: Picture) -> float:
    """Pixels of fills and smooth areas whose colour is over 14 away"""
    values = np.asarray(page).astype(int)
    inside = grow((grow(values, 3) + grow(-values, 3)).max(axis=2) <= 20, 2)
    weight = inside[:, :, np.newaxis].astype(float)
    ours, plain = (oklab(blur(viewer.light(page, dither) * weight, 2.5)[inside]
                         / blur(weight, 2.5)[inside]) for dither in ("auto", "diffusion"))
    return float((distance(ours, plain) > 14).sum())


def blotched(viewer: Viewer, photo: Picture) -> float:
    """Percent of the picture whose lightness, from afar, is over 2.5 away"""
    ours, plain = (oklab(blur(viewer.light(photo, dither), 6))[:, :, 0]
                   for dither in ("auto", "diffusion"))
    return 100 * float((abs(ours - plain) > 2.5).mean())


def hard_pictures(size: tuple[int, int]) -> list[Picture]:
    """The slowest that a search of stripes, blocks and noise found: all strokes, in colour"""
    rows, columns = np.indices(size[::-1])
    dice = np.random.default_rng(1)
    specks = dice.random(rows.shape) < 0.57
    shapes = (specks, specks & (rows % 20 > 2), ((columns + rows) % 9 < 4) & (rows % 20 > 2),
              rows % 5 < 3, (columns % 2 == 0) | (rows % 64 == 0),
              (columns % 7 < 4) & (rows % 7 < 4), (columns % 5 < 3) & (rows % 8 < 6))
    return [picture(np.where(shape[:, :, np.newaxis],
                             pen + dice.integers(-9, 9, (*rows.shape, 3)), ground))
            for shape in shapes
            for ground, pen in (((90, 200, 160), (120, 0, 0)), ((255, 220, 60), (0, 40, 160)),
                                ((255, 200, 0), (120, 0, 120)))]
