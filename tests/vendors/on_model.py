#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Run a vendor's library against a panel's model, on the host and on the model's clock.

usage: on_model.py CHECKOUTS PANEL WAVEFORM OLD.png NEW.png OUT
"""
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Iterable, Optional

from PIL import Image

import libraries
import pins

TOP = Path(__file__).resolve().parents[2]
BOARD = str(TOP / "build/sim/tinyink-board")
sys.path.append(str(TOP / "tests/models"))
import guest  # noqa: E402

# What one call through Python takes on a Pi, roughly
CALL_NS = 20_000
LONGEST_POLL_NS = 10_000_000
LONGEST_RUN_NS = 600 * 10**9
LONGEST_TRANSFER = 65532


class Model:
    """A pins.Header. It joins bytes that follow each other, unless the chip can tell."""

    def __init__(self, folder: str, joins: bool) -> None:
        self.link = guest.Guest(folder, "0,0,0,0")
        self.joins = joins
        self.hz = 0
        self.levels: dict[int, int] = {}
        self.waiting = bytearray()
        self.select: Optional[int] = None

    def flush(self) -> None:
        self.link.settings["spi-hz"] = self.hz
        self.link.selects = [self.select] if self.select else []
        for start in range(0, len(self.waiting), LONGEST_TRANSFER):
            self.link.transfer(bytes(self.waiting[start:start + LONGEST_TRANSFER]))
        self.waiting.clear()

    def set(self, pin: int, level: int) -> None:
        if self.levels.get(pin) != level:
            self.sleep(CALL_NS / 1e9)
            self.link.call(guest.GPIO, pin, level)
            self.levels[pin] = level

    def get(self, pin: int) -> int:
        self.sleep(CALL_NS / 1e9)
        self.link.call(guest.TICK)
        # So that a loop with no pause need not spin through a whole refresh
        self.link.now += min(max(self.link.next_change - self.link.now, 0), LONGEST_POLL_NS)
        if not self.link.next_change:
            self.link.now += LONGEST_POLL_NS // 100
        return self.link.levels >> pin & 1

    def write(self, data: Iterable[int], select: Optional[int]) -> None:
        if select != self.select or not self.joins:
            self.flush()
        self.select = select
        self.waiting.extend(byte & 0xff for byte in data)

    def sleep(self, seconds: float) -> None:
        self.flush()
        self.link.now += round(seconds * 1e9)
        if self.link.now > LONGEST_RUN_NS:
            raise TimeoutError("the library waits for ever")


def main(checkouts: str, panel: str, waveform: str, old: str, new: str, out: str) -> None:
    info = dict(line.split("=") for line in
                subprocess.check_output([BOARD, "info", panel], text=True).splitlines())
    pictures = [Image.open(path).convert("RGB") for path in (old, new)]

    with tempfile.TemporaryDirectory() as folder:
        os.mkfifo(f"{folder}/request")
        os.mkfifo(f"{folder}/reply")
        with subprocess.Popen([BOARD, "serve", panel, "--link", folder, "--out", out,
                               "--option", "vendor"], stderr=subprocess.DEVNULL):
            header = Model(folder, joins=info["controller"] != "IL91874")
            setattr(time, "sleep", header.sleep)
            setattr(time, "time", lambda: header.link.now / 1e9)
            try:
                if panel.startswith("inky-"):
                    pins.pimoroni(header, pictures[1].size,
                                  *libraries.INKYS[panel.removeprefix("inky-")])
                else:
                    pins.waveshare(header, panel, import_seconds=0.1)
                libraries.draw(Path(checkouts), panel, waveform, len(info["inks"].split(",")),
                               *pictures)
                header.flush()
            finally:
                header.link.requests.close()


if __name__ == "__main__":
    main(*sys.argv[1:])
