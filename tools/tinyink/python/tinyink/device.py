# SPDX-License-Identifier: GPL-2.0-only
"""A panel that the driver has, through its attributes in sysfs."""
from __future__ import annotations

import errno
import os
import re
import select
import time
from pathlib import Path
from typing import TYPE_CHECKING, Iterator

from .errors import BadValue, Denied, Error, NoPanel, PanelFailed, Timeout
from .kms import Card
from .panel import Panel

if TYPE_CHECKING:
    from PIL.Image import Image

DRIVER = Path("/sys/bus/spi/drivers/tinyink")
# A panel that is unbound while we poll need not wake us.
LONGEST_POLL_S = 1.0
REFRESH_COUNTERS = "full", "fast", "partial", "grey", "errors"


class Device(Panel):
    def __init__(self, path: Path) -> None:
        self._path = path
        self.device = path.name
        self.name = (path / "panel").read_text().strip()
        inks = self._read("ink_names")
        if inks is None:
            raise Error("the driver that is running is older than this package; reboot")
        self.inks = tuple(inks.split())
        # While an older picture was being drawn: how many refreshes had ended before it
        self._ended_before: int | None = None

    @classmethod
    def all(cls) -> Iterator[Device]:
        for path in sorted(DRIVER.glob("spi*")):
            # It has no attributes until its probe has ended.
            if (path / "panel").exists():
                yield cls(path)

    @property
    def size(self) -> tuple[int, int]:
        width, height = self.get("size").split("x")
        return int(width), int(height)

    @property
    def may_choose(self) -> bool:
        return os.access(self._path / "next_frame", os.W_OK)

    def _gone(self) -> NoPanel:
        return NoPanel(f"{self.device} has gone")

    def _read(self, name: str) -> str | None:
        try:
            return (self._path / name).read_text().strip()
        except OSError:
            if not self._path.exists():
                raise self._gone() from None
            return None

    def _write(self, name: str, value: str) -> None:
        if not re.fullmatch(r"\w+", name) or not (self._path / name).is_file():
            if not self._path.exists():
                raise self._gone()
            raise BadValue(f'{self.name} has no setting "{name}"')
        if not (self._path / name).stat().st_mode & 0o200:
            raise BadValue(f"{name} can only be read")

        try:
            (self._path / name).write_text(value + "\n")
        except PermissionError:
            raise Denied(f"cannot change {name}: join the group video, or use sudo") from None
        except OSError as error:
            kind = BadValue if error.errno == errno.EINVAL else Error
            raise kind(f'cannot set {name} to "{value}": {error.strerror}') from None

    def get(self, name: str) -> str:
        value = self._read(name) or self._read(f"counters/{name}")
        if value is None and self._read(name) is None:
            raise BadValue(f'{self.name} has no setting or counter "{name}"')
        chosen = re.search(r"\[(\w+)\]", value or "")
        return chosen[1] if chosen and name != "last_error" else value or ""

    def set(self, name: str, value: str | float) -> None:
        if self.choices(name):
            self._check_choice(name, str(value))
        self._write(name, str(int(value) if isinstance(value, bool) else value))

    def choices(self, name: str) -> tuple[str, ...]:
        value = self._read(name) or ""
        return tuple(re.findall(r"\w+", value)) if "[" in value else ()

    def _card(self) -> str:
        """By its number, since a container may have it under another name."""
        for card in self._path.glob("drm/card*"):
            number = os.makedev(*map(int, (card / "dev").read_text().split(":")))
            nodes = *Path("/dev").glob("dri/card*"), *Path("/dev").glob("tinyink/*/card")
            found = (node for node in nodes if node.exists() and node.stat().st_rdev == number)
            return str(next(found, f"/dev/dri/{card.name}"))
        raise self._gone()

    def _refreshes_ended(self) -> int:
        return sum(int(self._read(f"counters/{name}") or 0) for name in REFRESH_COUNTERS)

    def _draw(self, image: Image, choices: dict[str, str]) -> None:
        with Card(self._card()) as card:
            card.load(image)
            ended = self._refreshes_ended()
            self._ended_before = ended if self.get("state") == "refreshing" else None
            # Only now, as DRM master, so that no other client's frame can take them.
            if choices:
                self._write("next_frame", " ".join(map("=".join, choices.items())))
            try:
                card.commit()
            except BaseException:
                if choices:
                    self._write("next_frame", "")
                raise

    def _has_begun(self) -> bool:
        """Whether the refresh that runs is the last picture's, and not the one before"""
        return self._refreshes_ended() != self._ended_before and self.get("state") == "refreshing"

    def wait(self, timeout: float | None = None, *, start: bool = False) -> None:
        deadline = time.monotonic() + (float("inf") if timeout is None else timeout)
        try:
            with open(self._path / "state", "rb", buffering=0) as file:
                changes = select.poll()
                changes.register(file, select.POLLPRI)
                while True:
                    state = os.pread(file.fileno(), 16, 0).decode().strip()
                    if state == "idle":
                        return
                    if start and state == "refreshing" and self._has_begun():
                        return
                    if state == "failed":
                        raise PanelFailed(f"the panel failed: {self.get('last_error')}")
                    left = deadline - time.monotonic()
                    if left <= 0:
                        raise Timeout(f"still {state} after {timeout} s; the driver carries on")
                    changes.poll(1000 * min(left, LONGEST_POLL_S))
        except OSError:
            raise self._gone() from None

    def screenshot(self) -> Image | None:
        from PIL.Image import open as open_image
        try:
            with open_image(self._path / "picture") as image:
                return image.convert("RGB")
        except OSError:
            return None
