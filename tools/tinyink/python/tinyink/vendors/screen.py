# SPDX-License-Identifier: GPL-2.0-only
"""The panel as the vendors' libraries treat it: calls block, and a clear comes before a picture."""
from __future__ import annotations

import atexit
import functools
import sys
import threading

from PIL import Image, ImageOps

from .. import BadValue, Panel, PanelFailed, Timeout, find

# A clear that no picture has followed by then is meant to be seen.
CLEAR_DELAY_S = 5.0
# Longer than the driver's pause before another try, which is not the wear limit's
SHORT_HOLD_MS = 2000
# The driver has looked at a new frame by then.
DECISION_S = 0.5

COLOURS = {"black": (0, 0, 0), "white": (255, 255, 255), "red": (255, 0, 0),
           "yellow": (255, 255, 0), "green": (0, 255, 0), "blue": (0, 0, 255),
           "orange": (255, 140, 0)}


def from_codes(codes: Image.Image, inks: dict[int, str]) -> Image.Image:
    """A picture from one with a code in each pixel. Codes that name no ink are white."""
    picture = Image.frombytes("P", codes.size, codes.tobytes())
    picture.putpalette([part for code in range(256) for part in COLOURS[inks.get(code, "white")]])
    return picture.convert("RGB")


class Screen:
    def __init__(self, panel: Panel) -> None:
        self.panel = panel
        # A program draws for the whole glass, and its picture is shrunk to fit within the margins.
        top, right, bottom, left = map(int, panel.get("margins").split())
        self.size = left + panel.width + right, top + panel.height + bottom
        self._lock = threading.RLock()
        self._picture: Image.Image | None = None
        self._clear: threading.Timer | None = None
        self._unfinished = self._told_of_wear = False

    @property
    def third_ink(self) -> str:
        return next((ink for ink in ("red", "yellow") if ink in self.panel.inks), "black")

    def check_size(self, who: str, width: int, height: int) -> None:
        if self.size not in ((width, height), (height, width)):
            raise BadValue(f"{who} is for a panel of {width}x{height}, but this one is "
                           f"{self.panel.name}, of {self.size[0]}x{self.size[1]}")

    def upright(self, image: Image.Image) -> Image.Image:
        """The vendors turn a picture counter-clockwise to suit a portrait controller. Undo that."""
        return image if image.size == self.size else image.rotate(-90, expand=True)

    def picture(self) -> Image.Image:
        """A copy of the newest, to draw a window into."""
        with self._lock:
            known = self._picture or self.panel.screenshot()
            return known.resize(self.size) if known else Image.new("RGB", self.size, "white")

    def clear(self, picture: Image.Image) -> None:
        """Put off, since programs clear before each picture, which only wears the glass."""
        with self._lock:
            self._cancel_clear()
            self._picture = picture
            self._clear = threading.Timer(CLEAR_DELAY_S, self._draw_clear)
            self._clear.daemon = True
            self._clear.start()

    def _cancel_clear(self) -> bool:
        timer, self._clear = self._clear, None
        if timer:
            timer.cancel()
        return timer is not None

    def _draw_clear(self) -> None:
        with self._lock:
            if self._clear and self._picture:
                self._draw(self._picture)

    def _if_possible(self, setting: str, value: str | None) -> str | None:
        """The picture matters more than how the program would like it drawn."""
        possible = value and self.panel.may_choose and value in self.panel.choices(setting)
        return value if possible else None

    def _draw(self, picture: Image.Image, waveform: str | None = None,
              border: str | None = None) -> None:
        # A clear is there to remove ghosts, and a full refresh does that.
        if self._cancel_clear():
            waveform = waveform or "full"
        self._picture = picture
        self.panel.show(ImageOps.pad(picture, self.panel.size, color="white"), wait=False,
                        waveform=self._if_possible("waveform", waveform),
                        border=self._if_possible("border", border))
        self._unfinished = True

    def show(self, picture: Image.Image, waveform: str | None = None,
             border: str | None = None) -> None:
        """Returns once it is on the glass, or at once if the wear limit holds it back.

        A partial refresh need only have begun. The next picture is then ready in time, and the
        driver goes straight on to it.
        """
        with self._lock:
            self._draw(picture, waveform, border)
        self._wait(through_wear_limit=False, start=waveform == "partial")

    def finish(self) -> None:
        """After this the power may go."""
        self._draw_clear()
        self._wait(through_wear_limit=True)

    def _wait(self, through_wear_limit: bool, start: bool = False) -> None:
        while self._unfinished:
            try:
                self.panel.wait(DECISION_S, start=start)
                self._unfinished = start
                return
            except PanelFailed:
                self._unfinished = False
                raise
            except Timeout:
                if self._is_held() and not through_wear_limit:
                    return

    def _is_held(self) -> bool:
        wait_ms = int(self.panel.get("wait_ms"))
        if wait_ms > SHORT_HOLD_MS and not self._told_of_wear:
            self._told_of_wear = True
            print(f"tinyink: the wear limit holds this picture back for {wait_ms / 1000:.0f} s. "
                  "The program goes on, and its newest picture is drawn then; sleep() and exit "
                  'wait for that. To change the limit: "tinyink set min_interval_ms MILLISECONDS"',
                  file=sys.stderr)
        return wait_ms > SHORT_HOLD_MS


@functools.lru_cache(maxsize=None)
def shared_screen() -> Screen:
    """Programs make a new object for each picture, so the state is the process's."""
    screen = Screen(find())
    atexit.register(screen.finish)
    return screen


def finish(*args: object, **kwargs: object) -> int:
    """Stands in for the vendors' calls that put the panel to sleep."""
    if shared_screen.cache_info().currsize:
        shared_screen().finish()
    return 0
