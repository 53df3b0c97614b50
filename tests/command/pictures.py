#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Make and compare pictures with Pillow, which shares no scaling or turning with the command."""
import random
import sys

from PIL import Image, ImageChops, ImageDraw, ImageOps, ImageStat

INKS = {"black": "#000", "white": "#fff", "red": "#f00", "yellow": "#ff0", "green": "#0f0",
        "blue": "#00f", "orange": "#ff8c00"}
ORIENTATION = 0x112


def size_of(text):
    return tuple(map(int, text.split("x")))


def card(size, inks, out):
    """Boxes and single pixels in these inks, with no symmetry."""
    picture, chance = Image.new("RGB", size_of(size), "white"), random.Random(size)
    draw = ImageDraw.Draw(picture)
    for side in [picture.width // 4] * 40 + [0] * 2000:
        x, y = chance.randrange(picture.width), chance.randrange(picture.height)
        draw.rectangle((x - side, y - side, x, y), INKS[chance.choice(inks.split(","))])
    picture.save(out)


def tag(source, orientation, out, expected):
    """Save with an EXIF orientation, and also as that should look."""
    exif = Image.Exif()
    exif[ORIENTATION] = int(orientation)
    Image.open(source).save(out, exif=exif.tobytes(), quality=95, subsampling=0, lossless=True)
    ImageOps.exif_transpose(Image.open(out)).save(expected, exif=b"")


def place(source, layout, size, out):
    picture, size = Image.open(source).convert("RGB"), size_of(size)
    if layout == "fill":
        picture = ImageOps.fit(picture, size, Image.LANCZOS)
    elif layout == "fit":
        picture = ImageOps.contain(picture, size, Image.LANCZOS)
    frame = Image.new("RGB", size)
    frame.paste(picture, (int((size[0] - picture.width) / 2), int((size[1] - picture.height) / 2)))
    frame.save(out)


def enlarge(source, size, out):
    Image.open(source).resize(size_of(size), Image.BILINEAR).save(out, progressive=True)


def raw(source, out):
    """As XRGB8888, as the board gives its glass."""
    with open(out, "wb") as file:
        file.write(Image.open(source).convert("RGB").tobytes("raw", "BGRX"))


def differ(first, second, limit):
    """Fail if the mean difference in any channel is above the limit, out of 255."""
    a, b = Image.open(first).convert("RGB"), Image.open(second).convert("RGB")
    assert a.size == b.size, f"the sizes are {a.size} and {b.size}"
    found = max(ImageStat.Stat(ImageChops.difference(a, b)).mean)
    if found > float(limit):
        sys.exit(f"{first} and {second} differ by {found:.3f}")


def damage(source, count):
    """Write copies with a few bytes changed, mostly in the header."""
    chance = random.Random(source)
    for number in range(int(count)):
        with open(source, "rb") as file:
            data = bytearray(file.read())
        for _ in range(3):
            data[chance.randrange(min(len(data), chance.choice((64, 700, 1 << 30))))] = \
                chance.choice((0, 1, 0x7f, 0x80, 0xff, chance.randrange(256)))
        with open(f"damaged-{number}-{source}", "wb") as file:
            file.write(data)


globals()[sys.argv[1]](*sys.argv[2:])
