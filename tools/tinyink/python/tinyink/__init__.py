# SPDX-License-Identifier: GPL-2.0-only
"""Draw on a display of the tinyink driver.

    panel = tinyink.find()
    panel.show(Image.new("RGB", panel.size, "white"))
"""
from __future__ import annotations

import os

from .device import Device
from .errors import BadValue, Denied, Error, NoPanel, PanelFailed, Timeout
from .panel import Panel

__all__ = ["BadValue", "Denied", "Error", "NoPanel", "Panel", "PanelFailed", "Timeout", "find",
           "panels"]


def panels() -> list[Panel]:
    """All that the driver has, or the one of "tinyink run --preview"."""
    if "TINYINK_PREVIEW" in os.environ:
        from .preview import Preview
        return [Preview.from_environment()]
    return list(Device.all())


def find(name: str | None = None) -> Panel:
    """The only panel, or the one with this name or device, such as "spi0.1"."""
    everything = panels()
    if not everything:
        raise NoPanel('found no panel. "sudo tinyink setup" adds one; '
                      '"tinyink doctor" says what is wrong.')

    name = name or os.environ.get("TINYINK_DEVICE")
    found = [panel for panel in everything if not name or name in (panel.name, panel.device)]
    listed = ", ".join(f"{panel.device} ({panel.name})" for panel in found or everything)
    if not found:
        raise NoPanel(f'found no panel "{name}", only {listed}')
    if len(found) > 1:
        raise BadValue(f"there are several panels, so name one: {listed}")
    return found[0]
