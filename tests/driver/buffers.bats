#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# Every shape of buffer and damage, on a bus that takes 13 bytes at a time.

load ../lib/sim

setup_file() {
	boot waveshare-2.9-v2 --max-transfer 13
	cards 1 2
}

teardown_file() {
	end_guest
}

setup() {
	draw 2
	shows 2
}

@test "every format, also larger than the mode and with an odd pitch and offset" {
	for format in XR24 AR24 RG16 RGB8 R8 R1 C8 C4; do
		guest "client format=$format load=1.raw set run=settle 'run=board glass | cmp - 1.raw' \
			other margin=5 skew=3 load=2.raw set"
		shows 2
	done
}

@test "only the damage is taken, from the right place in a larger buffer" {
	guest "card \$WIDTH \$HEIGHT \$INKS 2 box=40,30,21,11,0 >expected.raw"
	guest "card \$WIDTH \$HEIGHT \$INKS 1 box=40,30,21,11,0 >drawn.raw"
	guest "client margin=7 load=2.raw set load=drawn.raw dirty=47,37,21,11"
	shows expected
}

@test "damage outside the buffer draws nothing, and damage across its edge is cut" {
	guest "client load=2.raw set load=1.raw dirty=5000,5000,100,100"
	shows 2
	guest "client load=2.raw set load=1.raw dirty=0,0,60000,60000"
	shows 1
}

@test "thousands of clips" {
	guest "client load=2.raw set other load=1.raw clips=5000"
	shows 1
}

@test "an imported dma-buf" {
	guest "modprobe vgem && client import load=1.raw set"
	shows 1
}

@test "a write past the end of the frame buffer is refused, and the rest is shown" {
	guest "! cat 1.raw 2.raw >/dev/fb0"
	shows 1
}

@test "a larger frame buffer is rounded to the panel" {
	guest "fbset -g 640 480 640 480 32"
	[[ $(guest fbset) == *"geometry 296 128 296 128 32"* ]]
}
