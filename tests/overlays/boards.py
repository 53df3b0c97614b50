#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""usage: boards.py wirings|header TREE.dtb [OUT]

Apply what "tinyink overlay" prints to a board's tree, and compare the result with the
maker's table of its header. The panels' wiring is read from the Pi's overlays, as the
simulator merges them. OUT gets each result, cut down to what our bindings describe.
"""
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

import libfdt

TOP = Path(__file__).resolve().parents[2]


def table(text):
    """From pin 1 on, where "-" is power, ground or nothing."""
    return {pin: word for pin, word in enumerate(text.split(), 1) if word != "-"}


# Raspberry Pi's documentation, "GPIO and the 40-pin header"
PI = table("""- - 2 - 3 - 4 14 - 15 17 18 27 - 22 23 - 24 10 - 9 25 11 8 - 7
              0 1 5 - 6 12 13 - 19 16 26 20 - 21""")
PI_26 = {pin: gpio for pin, gpio in PI.items() if pin <= 26}
# The schematic of the model B's first revision
PI_REV1 = PI_26 | {3: "0", 5: "1", 13: "21"}
# wiringOP's physToGpio_ZERO_2_W, physToGpio_ZERO_2 (which it uses for the Zero 3) and _3B
ZERO_2W = table("""- - 264 - 263 - 269 224 - 225 226 257 227 - 261 270 - 228 231 - 232 262 230 229
                   - 233 266 265 256 - 271 267 268 - 258 76 272 260 - 259""")
ZERO_3 = table("- - 229 - 228 - 73 226 - 227 70 75 69 - 72 79 - 78 231 - 232 71 230 233 - 74")
OPI_3B = table("""- - 140 - 141 - 147 25 - 24 118 119 128 - 130 131 - 129 138 - 136 132 139 134
                  - 126 32 33 133 - 124 144 127 - 120 125 123 122 - 121""")
# The column "GPIO number" of Radxa's "Hardware Interface" for the ZERO 3
RADXA = table("""- - 32 - 33 - 116 25 - 24 97 99 98 - 104 105 - 106 147 - 149 113 146 150 - -
                 138 139 107 - 108 114 115 - 100 103 36 102 - 101""")
# Chip and line in Libre Computer's aml-s905x-cc/gpio.map
POTATO = table("""- - 0.5 - 0.4 - 1.98 1.91 - 1.92 0.8 0.6 0.9 - 0.10 1.93 - 1.94 1.87 - 1.88 1.79
                  1.90 1.89 - 1.80 1.75 1.76 1.96 - 1.97 1.95 1.85 - 1.86 1.81 1.84 1.82 - 1.83""")

# By the tree's file: the header, and the controller and pin function of SPI and of I2C,
# from the kernel's pin tables.
BOARDS = [
    ("bcm2835-rpi-b.dtb", PI_REV1, ("7e204000", 4), ("7e205000", 4)),
    ("bcm2835-rpi-(a|b-rev2).dtb", PI_26, ("7e204000", 4), ("7e804000", 4)),
    ("bcm", PI, ("7e204000", 4), ("7e804000", 4)),
    (".*orangepi-zero2w", ZERO_2W, ("5011000", "spi1"), ("5002400", "i2c1")),
    (".*orangepi-zero3", ZERO_3, ("5011000", "spi1"), ("5002c00", "i2c3")),
    (".*orangepi-3b", OPI_3B, ("fe640000", 4), ("fe5b0000", 1)),
    (".*radxa-zero-3", RADXA, ("fe640000", 2), ("fe5c0000", 1)),
    (".*libretech-cc", POTATO, ("8d80", "spi"), ("500", "i2c_ao")),
]
MESON_GROUPS = {"spi_mosi": "1.87", "spi_miso": "1.88", "spi_sclk": "1.90",
                "i2c_sda_ao": "0.5", "i2c_sck_ao": "0.4"}
OURS = re.compile(r"/(display@\d|eeprom@50|\w+-tinyink\d|tinyink-(buttons|leds))(/[^/]+)?$")
REFERENCES = ("power-supply", "backlight", "nvmem")


class Tree:
    def __init__(self, path):
        self.fdt = libfdt.Fdt(Path(path).read_bytes())
        self.nodes = {}
        self.read(0, "")
        self.paths = {cells(node["phandle"])[0]: path for path, node in self.nodes.items()
                      if "phandle" in node}

    def read(self, node, path):
        self.nodes[path] = {}
        at = self.fdt.first_property_offset(node, libfdt.QUIET_NOTFOUND)
        while at >= 0:
            value = self.fdt.get_property_by_offset(at)
            self.nodes[path][value.name] = bytes(value)
            at = self.fdt.next_property_offset(at, libfdt.QUIET_NOTFOUND)
        at = self.fdt.first_subnode(node, libfdt.QUIET_NOTFOUND)
        while at >= 0:
            self.read(at, f"{path}/{self.fdt.get_name(at)}")
            at = self.fdt.next_subnode(at, libfdt.QUIET_NOTFOUND)

    def gpios(self, value):
        """Each as its number in the maker's table, and its flags."""
        rest, found = cells(value), []
        while rest:
            if not rest[0]:
                found.append(None)
                rest = rest[1:]
                continue
            path = self.paths[rest[0]]
            count = cells(self.nodes[path]["#gpio-cells"])[0]
            *line, flags = rest[1:count + 1]
            rest = rest[count + 1:]
            if "/bank@" in path:
                number = f"{0 if '/bus@c8100000/' in path else 1}.{line[0]}"
            elif count == 3:
                number = line[0] * 32 + line[1]
            else:
                number = cells(self.nodes[path].get("gpio-ranges", bytes(16)))[2] + line[0]
            found.append((str(number), flags))
        return found

    def group(self, bus):
        """The pins of a bus, each with its function."""
        path = self.paths[cells(self.nodes[bus]["pinctrl-0"])[0]]
        node = self.nodes.get(path + "/mux", self.nodes[path])
        if "brcm,pins" in node:
            return {(str(pin), *cells(node["brcm,function"])) for pin in cells(node["brcm,pins"])}
        if "rockchip,pins" in node:
            pins = cells(node["rockchip,pins"])
            assert all("bias-disable" in self.nodes[self.paths[bias]] for bias in pins[3::4])
            return {(str(bank * 32 + line), function)
                    for bank, line, function in zip(pins[::4], pins[1::4], pins[2::4])}
        pins = [MESON_GROUPS.get(name) or str((ord(name[1]) - ord("A")) * 32 + int(name[2:]))
                for name in strings(node.get("groups") or node["pins"])]
        return {(pin, *strings(node["function"])) for pin in pins}

    def ours(self, header):
        """Our nodes, with GPIOs as pins of that header and phandles as names."""
        pin_of = {gpio: pin for pin, gpio in header.items()}
        found = {}
        for path, node in self.nodes.items():
            if not OURS.search(path):
                continue
            found[OURS.search(path)[0]] = copy = {}
            for name, value in node.items():
                if re.search("gpios?$", name):
                    copy[name] = [(pin_of[gpio], flags) for gpio, flags in self.gpios(value)]
                elif name in REFERENCES:
                    copy[name] = os.path.basename(self.paths[cells(value)[0]])
                elif name != "phandle":
                    copy[name] = value
        return found

    def parent(self, pattern):
        return next((os.path.dirname(path) for path in self.nodes if re.search(pattern, path)), "")

    def save_ours(self, out):
        """With the GPIO controllers, but none of the board's other devices."""
        wanted = [path for path, node in self.nodes.items()
                  if OURS.search(path) or "#gpio-cells" in node]
        needed = ("phandle", "#gpio-cells", "gpio-controller", "#address-cells", "#size-cells")
        fdt = libfdt.Fdt.create_empty_tree(1 << 15)
        for path, node in self.nodes.items():
            if path and any((other + "/").startswith(path + "/") for other in wanted):
                at = fdt.add_subnode(fdt.path_offset(os.path.dirname(path)), os.path.basename(path))
                for name, value in node.items():
                    if OURS.search(path) or name in needed:
                        fdt.setprop(at, name, value)
        fdt.pack()
        out.write_bytes(fdt.as_bytearray())


def cells(value):
    return [int.from_bytes(value[at:at + 4], "big") for at in range(0, len(value), 4)]


def strings(value):
    return value.decode().split("\0")[:-1]


def same(got, expected):
    assert got == expected, f"\ngot      {got}\nexpected {expected}"


class Board:
    def __init__(self, path, work):
        self.path, self.work, self.base = path, work, Tree(path)
        _, self.header, self.spi, self.i2c = next(
            board for board in BOARDS if re.match(board[0], os.path.basename(path)))

    def apply(self, *words):
        """Returns the merged tree, or why the command refused."""
        done = subprocess.run([TOP / "build/cli/tinyink", "overlay", "--dtb", self.path, *words],
                              capture_output=True, text=True)
        if done.returncode:
            same((done.returncode, done.stdout), (2, ""))
            return done.stderr
        overlay, merged = self.work / "overlay.dtbo", self.work / "merged.dtb"
        same(subprocess.run(["dtc", "-o", overlay, "-O", "dtb", "-Wno-gpios_property"], check=True,
                            input=done.stdout, text=True, stderr=subprocess.PIPE).stderr, "")
        subprocess.run(["fdtoverlay", "-i", self.path, "-o", merged, overlay], check=True)
        return Tree(merged)

    def check_bus(self, tree, bus, facts, pins):
        same(bus.rsplit("@")[-1], facts[0])
        same(tree.nodes[bus]["status"], b"okay\0")
        same(tree.group(bus), {(self.header[pin], facts[1]) for pin in pins})

    def check_wiring(self, words, on_pi):
        expected = on_pi.ours(PI)
        panel = next(node for name, node in expected.items() if "display" in name)
        select = [24, 26][cells(panel["reg"])[0]]
        if words[0] == "inky" and 37 not in self.header:
            del panel["select-gpios"]
        if not on_pi.nodes["/spi"]["cs-gpios"]:
            select = None
            if "bcm" in self.path:
                assert "cs-gpio=4" in self.apply(*words)
                words, select = [*words, "cs-gpio=4"], 7

        tree = self.apply(*words)
        missing = {select or 24, *(gpio[0] for node in expected.values() for value in node.values()
                                   if isinstance(value, list) for gpio in value)} - set(self.header)
        if missing:
            assert any(f"is on pin {pin} " in tree for pin in missing), tree
            return None

        assert isinstance(tree, Tree), tree
        same(tree.ours(self.header), expected)
        bus = tree.parent(r"/display@\d$")
        self.check_bus(tree, bus, self.spi, (19, 21, 23))
        same(tree.gpios(tree.nodes[bus]["cs-gpios"])[-1], select and (self.header[select], 1))
        if "/eeprom@50" in expected:
            self.check_bus(tree, tree.parent("/eeprom@50$"), self.i2c, (3, 5))

        # The rest of the board is as it was, every phandle included.
        for path, node in self.base.nodes.items():
            changed = {name for name, value in node.items() if tree.nodes[path][name] != value}
            if path in (bus, tree.parent("/eeprom@50$")) or "/cec@" in path:
                changed -= {"status", "pinctrl-0"}
            same((path, changed), (path, set()))
        return tree

    def check_header(self):
        for pin, gpio in PI.items():
            tree = self.apply("waveshare-it8951-6", "no-busy", f"reset-gpio={gpio}")
            if pin not in self.header:
                assert f"reset-gpio is on pin {pin} " in tree, tree
            elif pin in (19, 21, 23, 24):
                assert "would both be" in tree, tree
            else:
                same(tree.ours(self.header)["/display@0"]["reset-gpios"], [(pin, 1)])


def main(job, path, out=None):
    with tempfile.TemporaryDirectory() as work:
        board = Board(path, Path(work))
        if job == "header":
            return board.check_header()
        # Each file is named after the words of its wiring.
        for on_pi in sorted(Path(os.environ["WIRINGS"]).glob("*.dtb")):
            print(os.path.basename(path), on_pi.stem)
            tree = board.check_wiring(on_pi.stem.split(), Tree(on_pi))
            if tree:
                tree.save_ours(Path(out) / f"{Path(path).stem} {on_pi.name}")


main(*sys.argv[1:])
