# SPDX-License-Identifier: GPL-2.0-only
"""The vendors' libraries, redirected to the panel. "tinyink run" switches this on."""
