#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# Half of the random operations, on the panel with the most waveforms and pins.

load stress

@test "random operations on an SSD1680" {
	stress waveshare-2.9-v2 $((OPERATIONS / 2)) "${FAULTS[@]}" too-cold
}
