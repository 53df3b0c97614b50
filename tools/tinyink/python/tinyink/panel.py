# SPDX-License-Identifier: GPL-2.0-only
"""What a real panel and a preview have in common."""
from __future__ import annotations

from abc import ABC, abstractmethod
from typing import TYPE_CHECKING

from .errors import BadValue

if TYPE_CHECKING:
    from PIL.Image import Image


def on_white(image: Image) -> Image:
    """In RGB, with white behind whatever is transparent."""
    if image.mode not in ("RGBA", "LA", "PA") and "transparency" not in image.info:
        return image.convert("RGB")

    # Not at the top: "tinyink run" loads this package into every Python, with Pillow or without.
    from PIL.Image import alpha_composite, new
    return alpha_composite(new("RGBA", image.size, "white"), image.convert("RGBA")).convert("RGB")


class Panel(ABC):
    """A display. tinyink.find() returns one."""

    name: str
    device: str
    inks: tuple[str, ...]

    @property
    @abstractmethod
    def size(self) -> tuple[int, int]:
        """As it is mounted, and within its margins"""

    @property
    def width(self) -> int:
        return self.size[0]

    @property
    def height(self) -> int:
        return self.size[1]

    @property
    def may_choose(self) -> bool:
        """Whether show() may have its keywords. In a container, sysfs is often read-only."""
        return True

    def __repr__(self) -> str:
        return f"<{self.name} on {self.device}, {self.width}x{self.height}>"

    def show(self, image: Image, wait: bool = True, *, waveform: str | None = None,
             dither: str | None = None, border: str | None = None) -> None:
        """Draw a picture of the panel's size. The keywords replace settings, for it alone."""
        if image.size != self.size:
            raise BadValue(f"the picture is {image.width}x{image.height}, "
                           f"but {self.name} is {self.width}x{self.height}")

        given = {"waveform": waveform, "dither": dither, "border": border}
        choices = {setting: value for setting, value in given.items() if value is not None}
        for setting, value in choices.items():
            self._check_choice(setting, value)
        self._draw(on_white(image), choices)
        if wait:
            self.wait()

    def _check_choice(self, setting: str, value: str) -> None:
        choices = self.choices(setting)
        if value not in choices:
            raise BadValue(f'{setting} cannot be "{value}" on {self.name}, '
                           f'which has {", ".join(choices) or "no such choice"}')

    @abstractmethod
    def _draw(self, image: Image, choices: dict[str, str]) -> None:
        """Hand over a picture in RGB."""

    @abstractmethod
    def wait(self, timeout: float | None = None, *, start: bool = False) -> None:
        """Return once all that was drawn is on the glass, or raise Timeout after these seconds.

        With start, return once the last picture's refresh has begun, so that none can replace it.
        """

    @abstractmethod
    def get(self, name: str) -> str:
        """A setting, a counter, "state" or "wait_ms"."""

    @abstractmethod
    def set(self, name: str, value: str | float) -> None:
        """Change a setting until the next boot."""

    @abstractmethod
    def choices(self, name: str) -> tuple[str, ...]:
        """The values of a setting that is a list, such as "waveform"; none if it is absent."""

    def screenshot(self) -> Image | None:
        """What the glass shows, in pure inks; None if that is not known, or without root."""
        return None
