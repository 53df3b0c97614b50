#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# The main job, on the panel named in PANEL. tests/run does this for every panel.

load ../sim

setup_file() {
	boot "${PANEL:?}"
	cards 1 2
}

teardown_file() {
	halt
}

@test "$PANEL: loads by alias, with the right geometry, and draws nothing" {
	same "$(attribute panel)" "$PANEL"
	[[ $(guest fbset -i) == *"geometry $(info width) $(info height) $(info width) $(info height) 32"* ]]
	guest 'grep -q "frame buffer" /sys/class/vtconsole/vtcon1/name && grep -q 1 /sys/class/vtconsole/vtcon1/bind'
	guest 'echo hello >/dev/tty1; sleep 1'
	same "$(board bytes)" 0
}

@test "$PANEL: shows the card of a KMS client that exits at once" {
	draw 1
	shows 1
}

@test "$PANEL: shows another card written to /dev/fb0" {
	mark
	guest 'cat 2.raw >/dev/fb0; echo hello >/dev/tty1'
	shows 2
	[ "$(info kind)" = live ] || costs 1
}

@test "$PANEL: shows the pattern of modetest" {
	guest "modetest -M tinyink -s SPI-1:\${WIDTH}x\$HEIGHT && settle && board glass >pattern.raw"
	# Its first bar is grey and its second yellow, so each row of them mixes inks.
	guest '! cmp -s pattern.raw 2.raw'
	(($(guest "head -c \$((WIDTH * 4)) pattern.raw | od -An -v -tx4 -w4 | sort -u | wc -l") >= 2))
	guest "client load=pattern.raw set"
	shows pattern
}

@test "$PANEL: waits for BUSY by interrupt, without polling" {
	[ "$(info busy)" != none ] || return 0
	(($(guest "awk '/tinyink-busy/ { print \$2 + \$3 }' /proc/interrupts") >= 2 * $(board refreshes)))
	between 1 "$(guest cat /sys/module/sim_board/parameters/reads)" $((40 * $(board refreshes)))
}
