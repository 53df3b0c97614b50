#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# What display programs expect of a TFT.

bats_require_minimum_version 1.5.0
load ../lib/sim

setup_file() {
	boot st7735r-1.8
	cards 1 2
}

teardown_file() {
	end_guest
}

setup() {
	set_attribute console 0
	set_attribute depth 32
	guest "cat 1.raw >/dev/fb0"
	shows 1
}

# 160 x 128 x 16 bits at 12 MHz are 36.6 frames a second.
@test "flips and vsync keep the wire's pace" {
	[[ $(guest modetest -M tinyink -c) == *"160x128 36.62 "* ]]
	between 36 "$(guest client load=1.raw other load=1.raw set flips=1)" 38
	between 270 "$(guest fbclient vsync=11)" 280
}

@test "a half-drawn frame never shows once the program marks its frames" {
	guest "fbclient pan pieces=4 pause=100 map=2.raw 'run=board glass | cmp - 1.raw' pan \
		'run=settle; board glass | cmp - 2.raw'"
}

@test "the console's idle timer blanks the display only if the console is on it" {
	guest 'printf "\033[9;1]" >/dev/tty1; sleep 70'
	same "$(board lit)" 1
	set_attribute console 1
	guest 'printf "\033[13]\033[9;1]" >/dev/tty1; sleep 70'
	same "$(board lit)" 0
	set_attribute console 0
	guest 'printf "\033[9;0]" >/dev/tty1; settle'
	same "$(board lit)" 1
}

@test "a switch of terminals undoes neither the depth nor a pan" {
	guest 'echo >/dev/tty2; chvt 2; chvt 1; fbset -depth 16; chvt 2'
	same "$(attribute depth)" 16
	set_attribute depth 32
	guest chvt 1
	same "$(guest cat /sys/class/graphics/fb0/bits_per_pixel)" 32
	guest "fbclient pages=2 page=1 map=2.raw pan 'run=chvt 2; sleep 2; chvt 1; sleep 2'"
	shows 2
	run ! set_attribute depth 24
}

@test "the saved picture has the display's colours" {
	guest "tail -c $((160 * 128 * 3)) $SYS/picture | xxd -p -c 3 >saved"
	guest "board glass | xxd -p -c 4 | sed -E 's/(..)(..)(..)../\3\2\1/' | cmp - saved"
}
