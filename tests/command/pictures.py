#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Make and compare pictures with Pillow, which shares no scaling or turning with the command."""
import random
import struct
import sys
import zlib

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


def light(level):
    level /= 255
    return level / 12.92 if level <= 0.04045 else ((level + 0.055) / 1.055) ** 2.4


def level(light):
    light = min(max(light, 0), 1)
    value = 12.92 * light if light <= 0.0031308 else 1.055 * light ** (1 / 2.4) - 0.055
    return round(255 * value)


def in_light(picture, scale):
    bands = []
    for band in picture.split():
        band = scale(band.point([light(value) for value in range(256)], "F"))
        bands.append(Image.frombytes("L", band.size, bytes(map(level, band.getdata()))))
    return Image.merge("RGB", bands)


def place(source, layout, size, out):
    """A picture that is larger than the size shrinks in linear light."""
    picture, size = Image.open(source).convert("RGB"), size_of(size)
    if layout != "centre":
        def scale(image):
            scale = ImageOps.fit if layout == "fill" else ImageOps.contain
            return scale(image, size, Image.LANCZOS)
        picture = in_light(picture, scale) if picture.width > size[0] else scale(picture)
    frame = Image.new("RGB", size)
    frame.paste(picture, (int((size[0] - picture.width) / 2), int((size[1] - picture.height) / 2)))
    frame.save(out)


def enlarge(source, size, out):
    Image.open(source).resize(size_of(size), Image.BILINEAR).save(out, progressive=True)


def chunk(kind, data):
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


def exif_last(source, out):
    """Move a PNG's EXIF chunk behind its pixels."""
    with open(source, "rb") as file:
        data = file.read()
    start = data.index(b"eXIf") - 4
    end = start + 12 + int.from_bytes(data[start:start + 4], "big")
    with open(out, "wb") as file:
        file.write(data[:start] + data[end:-12] + data[start:end] + data[-12:])


def plain_png(size, colour, out, *chunks):
    """One colour, with chunks such as gAMA=100000. One bit a pixel, so any size is quick."""
    width, height = size_of(size)
    extra = b""
    for kind, numbers in (each.split("=") for each in chunks):
        data = b"".join(struct.pack(">I", int(n)) for n in numbers.split(","))
        extra += chunk(kind.encode(), data)
    with open(out, "wb") as file:
        header = struct.pack(">IIB4B", width, height, 1, 3, 0, 0, 0)
        file.write(b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header)
                   + extra + chunk(b"PLTE", bytes.fromhex(colour))
                   + chunk(b"IDAT", zlib.compress(bytes(height * (1 + (width + 7) // 8)), 1))
                   + chunk(b"IEND", b""))


def text(size, out):
    """Strokes of one pixel, black on white, as on a screenshot."""
    picture = Image.new("RGB", size_of(size), "white")
    draw = ImageDraw.Draw(picture)
    for y in range(10, picture.height - 20, 21):
        for x in range(10, picture.width - 20, 13):
            draw.line((x + 6, y, x, y, x, y + 10, x + 6, y + 10), "black")
    picture.save(out)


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


def differ_from_afar(first, second, limit):
    """The same for dithered pictures, by the mean of squares of 16 pixels."""
    a, b = (Image.open(name).convert("RGB").reduce(16) for name in (first, second))
    found = max(ImageStat.Stat(ImageChops.difference(a, b)).mean)
    if found > float(limit):
        sys.exit(f"from afar, {first} and {second} differ by {found:.3f}")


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
