# SPDX-License-Identifier: GPL-2.0-only
"""The panel of "tinyink run --preview": the command renders each refresh into a PNG."""
from __future__ import annotations

import functools
import io
import json
import os
import subprocess
from pathlib import Path
from typing import TYPE_CHECKING

from .errors import BadValue, Error, NoPanel
from .panel import Panel

if TYPE_CHECKING:
    from PIL.Image import Image

DITHERS = "auto", "none", "ordered", "diffusion"
# The driver's defaults. The command takes the first five as options.
LOOK = {"dither": "auto", "saturation": "50", "lightness": "50", "invert": "0", "inks": "default"}
OTHERS = {"waveform": "auto", "border": "white", "full_every": "5", "min_interval_ms": "0",
          "burst": "5", "speed": "0", "grey_levels": "4"}
STATUS = {"state": "idle", "wait_ms": "0", "margins": "0 0 0 0"}
EXIT_USAGE = 2


def command(*words: str, data: bytes = b"") -> bytes:
    done = subprocess.run([os.environ.get("TINYINK_COMMAND", "tinyink"), *words], input=data,
                          capture_output=True)
    if done.returncode:
        kind = BadValue if done.returncode == EXIT_USAGE else Error
        raise kind(done.stderr.decode(errors="replace").removeprefix("tinyink: ").strip())
    return done.stdout


class Preview(Panel):
    def __init__(self, name: str, folder: Path, ideal: bool) -> None:
        try:
            matches = json.loads(command("panels", "--json", "--", name))
        except Error:
            matches = []
        known = {panel["name"]: panel for panel in matches if "certainty" not in panel}
        if name not in known:
            raise NoPanel(f'no panel is called "{name}"')

        self.name, self.device = name, "preview"
        self._size = known[name]["width"], known[name]["height"]
        self.inks = tuple(known[name]["inks"])
        waveforms = tuple(known[name]["waveforms"])
        self._choices = {"waveform": ("auto", *waveforms) if waveforms else (),
                         "dither": DITHERS if self.inks else (),
                         "border": self.inks if waveforms else ()}
        self._folder, self._ideal = folder, ideal
        self._settings: dict[str, str] = {}

    @staticmethod
    @functools.lru_cache(maxsize=None)
    def from_environment() -> Preview:
        return Preview(os.environ["TINYINK_PREVIEW"], Path(os.environ["TINYINK_OUT"]),
                       "TINYINK_IDEAL" in os.environ)

    @property
    def size(self) -> tuple[int, int]:
        return self._size

    def _render(self, picture: bytes, settings: dict[str, str]) -> bytes:
        options = [f"--{name}={value}" for name, value in settings.items()
                   if name in LOOK and name != "invert"]
        if "invert" in settings:
            options.append("--no-invert" if settings["invert"] == "0" else "--invert")
        if settings.get("waveform") == "grey":
            options.append("--greys=" + settings.get("grey_levels", OTHERS["grey_levels"]))
        if self._ideal:
            options.append("--ideal")
        return command("preview", *options, self.name, "-", "-", data=picture)

    def _draw(self, image: Image, choices: dict[str, str]) -> None:
        picture = io.BytesIO()
        image.save(picture, "PPM")
        png = self._render(picture.getvalue(), {**self._settings, **choices})

        # Several programs may draw in turn, so the folder keeps the count.
        numbers = (path.stem.partition("-")[2] for path in self._folder.glob("refresh-*.png"))
        last = max((int(number) for number in numbers if number.isdecimal()), default=0)
        draft = self._folder / f".tinyink-{os.getpid()}"
        try:
            # The driver skips an equal frame too.
            if last and (self._folder / f"refresh-{last}.png").read_bytes() == png:
                return
            draft.write_bytes(png)
            draft.replace(self._folder / f"refresh-{last + 1}.png")
        except OSError as error:
            draft.unlink(missing_ok=True)
            raise Error(f"cannot write to {self._folder}: {error.strerror}") from None

    def wait(self, timeout: float | None = None, *, start: bool = False) -> None:
        """A preview is done once it is drawn."""

    def get(self, name: str) -> str:
        values = {**LOOK, **OTHERS, **STATUS, **self._settings}
        if name not in values:
            raise BadValue(f'a preview has no setting or counter "{name}"')
        return values[name]

    def set(self, name: str, value: str | float) -> None:
        value = str(int(value) if isinstance(value, bool) else value)
        if name not in LOOK and name not in OTHERS:
            raise BadValue(f'a preview has no setting "{name}"')
        if name in self._choices:
            self._check_choice(name, value)
        elif name in LOOK:
            # The command knows which values are good, so let it draw one pixel.
            self._render(b"P1 1 1 0", {name: value})
        self._settings[name] = value

    def choices(self, name: str) -> tuple[str, ...]:
        return self._choices.get(name, ())
