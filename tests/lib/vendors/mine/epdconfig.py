# SPDX-License-Identifier: GPL-2.0-only
raise RuntimeError("this claims the pins")
