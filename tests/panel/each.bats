#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# The main job, on the panel named in PANEL. tests/run chooses the panels.

load ../lib/sim

setup_file() {
	boot "${PANEL:?}"
	cards 1 2
}

teardown_file() {
	end_guest
}

@test "$PANEL: loads by alias, with the right geometry, and draws nothing" {
	same "$(attribute panel)" "$PANEL"
	[[ $(guest fbset -i) == *"geometry $(info width) $(info height) $(info width) $(info height) 32"* ]]
	guest 'grep -q "frame buffer" /sys/class/vtconsole/vtcon1/name && grep -q 1 /sys/class/vtconsole/vtcon1/bind'
	guest 'echo hello >/dev/tty1; sleep 1'
	same "$(board refreshes)" 0
	# A memory LCD needs its VCOM from the start, and an IT8951 is asked what it is.
	[[ $PANEL == sharp-* || $PANEL == *-it8951-* ]] || same "$(board bytes)" 0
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
	# Along the bottom of the SMPTE bars, the second of four boxes is white and the last black.
	width=$(info width)
	row=$(guest "tail -c $((width * 4)) pattern.raw | od -An -v -tx4 -w4")
	same "$(sed -n "$((width / 5 + 2)),$((width / 3))p" <<<"$row" | sort -u)" " 00ffffff"
	(($(sed -n "$((width * 6 / 7 + 2)),\$p" <<<"$row" | grep -Ec '00000000|00101010|00111111') > width / 10))
}

# bats test_tags=epaper
@test "$PANEL: is right in each of its waveforms, and after it" {
	set_attribute min_interval_ms 0
	guest "card \$WIDTH \$HEIGHT greys4 3 >grey.raw"
	for waveform in $(attribute waveform | cut -d ' ' -f 3-); do
		draw 1
		shows 1
		set_attribute waveform "$waveform"
		guest settle
		picture=2
		[ "$waveform" != grey ] || picture=grey
		draw $picture
		shows $picture
		[[ $(board kinds) == *" $waveform" ]]
		set_attribute waveform auto
	done
	draw 1
	shows 1
}

# bats test_tags=epaper
@test "$PANEL: waits for BUSY by interrupt, without polling" {
	(($(guest "awk '/tinyink-busy/ { print \$2 + \$3 }' /proc/interrupts") >= 2 * $(board refreshes)))
	# An IT8951's is read before every message.
	[[ $PANEL == *-it8951-* ]] ||
		between 1 "$(guest cat /sys/module/sim_board/parameters/reads)" $((40 * $(board refreshes)))
}

# bats test_tags=epaper
@test "$PANEL: is right, and ends safe, with spikes and noise on BUSY" {
	guest 'board fault busy-spike; board fault busy-noise'
	draw 2
	shows 2
	same "$(attribute counters/errors) $(attribute busy_line)" "0 interrupt"
}
