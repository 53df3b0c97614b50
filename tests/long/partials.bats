#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# What tests/driver/waveforms.bats asks of one SSD1680 panel, on the family's others. It runs only by name.

load ../lib/sim

teardown() {
	end_guest
}

# tick N: a bar of that length
tick() {
	guest "card \$WIDTH \$HEIGHT \$INKS 1 box=100,20,60,20,ffffff box=100,20,$1,20,0 >tick.raw"
	draw tick
	shows tick
}

partials_are_right() {
	boot "$1"
	set_attribute full_every 100
	tick 1
	mark
	for option in swap no-swap; do
		guest board option $option
		tick 20
		tick 9
		tick 31
		guest board fault power-cut
		tick 4
		suspend_and_resume
		tick 55
	done
	same "$(kinds)" "partial$(printf '%.0s partial' {1..9})"

	[[ $(attribute waveform) == *grey* ]] || return 0
	mark
	set_attribute waveform grey
	shows tick
	set_attribute waveform auto
	shows tick
	tick 7
	[[ $(kinds) == *" full partial" ]]
}

@test "adafruit-2.13-mono" {
	partials_are_right adafruit-2.13-mono
}

@test "waveshare-1.54-v2" {
	partials_are_right waveshare-1.54-v2
}

@test "waveshare-2.9-v2" {
	partials_are_right waveshare-2.9-v2
}

@test "waveshare-4.2-v2" {
	partials_are_right waveshare-4.2-v2
}
