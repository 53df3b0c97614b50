# SPDX-License-Identifier: GPL-2.0-only
"""None of these is an OSError, which vendors' examples catch and only log."""


class Error(Exception):
    """The base of tinyink's exceptions."""


class BadValue(Error, ValueError):
    """A picture of the wrong size, or a setting or value that the panel lacks."""


class NoPanel(Error):
    """There is no such panel, or it has gone."""


class Denied(Error):
    """The user may not use the panel, or another program holds it."""


class PanelFailed(Error):
    """The driver could not draw the picture."""


class Timeout(Error):
    """The picture is not on the glass yet. The driver carries on."""
