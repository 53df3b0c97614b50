#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# The clients that every guest has. "make clients" tests the others.

load ../lib/clients

setup_file() {
	boot_clients
}

@test "modetest shows the same bars through the legacy and the atomic interface" {
	guest 'sh modetest.1 </dev/null && settle && board glass >bars.raw'
	# Along the bottom, the second of four boxes is white.
	same "$(guest 'tail -c 1000 bars.raw | od -An -v -tx4 -w4 | sed -n 52,83p | sort -u')" " 00ffffff"
	guest tinyink show picture.png
	glass_is picture
	guest 'sh modetest.2 </dev/null'
	shows bars
}

@test "fbset changes the depth and draws nothing, and a larger size is rounded down" {
	mark
	guest sh fbset.1
	[[ $(guest fbset -i) == *"geometry 250 122 250 122 16"*"LineLength  : 500"* ]]
	guest fbset -xres 640
	[[ $(guest fbset) == *"geometry 250 122 250 122 16"* ]]
	guest settle
	costs 0
	# Black and white pixels are the same bytes in RGB565.
	guest "od -An -v -tx2 -w4 picture.raw | cut -c 2-5 | xxd -r -p >/dev/fb0"
	shows picture
}
