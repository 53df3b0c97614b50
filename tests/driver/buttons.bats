#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# The overlays' parameters "buttons" and "led". The pins are those of the vendors' examples.

load ../lib/sim

teardown() {
	end_guest
}

# keys GPIO...: presses each, and prints the codes of the keys that went down.
keys() {
	local pin

	guest "modprobe evdev; for pin in $*; do board pin \$pin=1; done; sleep 1"
	for pin; do
		same "$(guest cut -d , -f $((pin + 1)) /sys/module/sim_board/parameters/bias)" up || return
	done
	guest "cat /dev/input/event0 >events & sleep 1;
		for pin in $*; do board pin \$pin=0; sleep 1; board pin \$pin=1; sleep 1; done; kill \$!"
	# Each event ends with its type, its code and a value of two such words.
	guest od -An -v -tu2 -w24 events | awk '$9 == 1 && $11 == 1 { print $10 }' | xargs
}

@test "a Spectra's buttons are the keys A to D, and its LED is one" {
	boot inky-impression-7.3-spectra --param buttons --param led
	same "$(keys 5 6 16 24)" "30 48 46 32"
	guest 'echo 1 >/sys/class/leds/tinyink/brightness'
	[[ $(guest "awk '/tinyink *\\)/' /sys/kernel/debug/gpio") == *'out hi'* ]]
}

@test "the 2.7 inch HAT's are the keys 1 to 4" {
	boot waveshare-2.7-v2 --param buttons
	same "$(keys 5 6 13 19)" "2 3 4 5"
}

@test "both are off by default" {
	boot inky-impression-7.3-spectra
	guest '[ ! -e /proc/device-tree/tinyink-buttons -a ! -e /sys/class/leds/tinyink ]'
}
