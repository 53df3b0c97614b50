#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# The other half of the random operations, on other kinds of panel.

load stress
load ../lib/inky

@test "random operations on a UC8151" {
	stress pico-inky-pack $((OPERATIONS * 15 / 100)) "${FAULTS[@]}"
}

@test "random operations on another UltraChip controller" {
	stress waveshare-1.02 $((OPERATIONS * 5 / 100)) "${FAULTS[@]}"
}

@test "random operations on a colour Inky that its EEPROM names" {
	printf %b "$(record 250 122 7 23 | sed 's/../\\x&/g')" >"$BATS_TEST_TMPDIR/eeprom"
	EEPROM=$BATS_TEST_TMPDIR/eeprom stress inky-phat-4colour $((OPERATIONS * 2 / 100)) "${FAULTS[@]}"
}

@test "random operations on a TFT" {
	stress st7735r-1.8 $((OPERATIONS * 3 / 100)) spi-error
}

@test "random operations on an OLED" {
	stress ssd1331-96x64 $((OPERATIONS * 20 / 100)) spi-error
}

@test "random operations on a memory LCD" {
	stress sharp-96x96 $((OPERATIONS * 15 / 100)) spi-error
}

# These have over ten times the pixels, so they get fewer operations.
@test "random operations on two chips" {
	stress waveshare-10.85 $((OPERATIONS * 3 / 100)) "${FAULTS[@]}"
}

@test "random operations on an IT8951" {
	stress waveshare-it8951-6 $((OPERATIONS * 3 / 100)) "${FAULTS[@]}" miso-flip
}
