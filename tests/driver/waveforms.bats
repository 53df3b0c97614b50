#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# Which waveform a change gets. tests/panel/each.bats tries every waveform of every panel.

load ../lib/sim

setup_file() {
	boot waveshare-2.13-v4
	cards 1 2
	guest "for tick in \$(seq 0 50); do
		card \$WIDTH \$HEIGHT \$INKS 1 box=100,20,60,20,ffffff box=100,20,\$tick,20,0 >t\$tick.raw; done"
}

teardown_file() {
	end_guest
}

setup() {
	unbind
	rebind
	mark
	draw t0
	shows t0
}

@test "a clock is right after each of 50 changes, and flashes only as full_every says" {
	set_attribute full_every 9
	steps=$(for tick in {1..50}; do
		printf "load=t%d.raw dirty 'run=settle && board glass | cmp - t%d.raw' " "$tick" "$tick"
	done)
	guest client load=t0.raw set "$steps"
	same "$(kinds)" "full$(printf '%.0s partial partial partial partial partial partial partial partial partial full' {1..5})"
}

@test "a large change gets a full refresh, and so does the next after an error" {
	draw 2
	shows 2
	draw t1
	shows t1
	guest board fault spi-error
	draw t2
	shows t2
	draw t3
	shows t3
	same "$(kinds)" "full full full full partial"
}

@test "partial refreshes are right after a power cut and a suspend, swapped or not" {
	set_attribute waveform partial
	for option in swap no-swap; do
		guest board option $option
		for tick in 1 2 3; do
			draw t$tick
			shows t$tick
		done
		guest board fault power-cut
		draw t4
		shows t4
		suspend_and_resume
		draw t5
		shows t5
	done
	same "$(kinds)" "full$(printf '%.0s partial' {1..10})"
}

@test "a small change to a dithered picture leaves the rest as it was" {
	guest "card \$WIDTH \$HEIGHT \$INKS 1 ramp=0,0,250,122 >before.raw"
	guest "card \$WIDTH \$HEIGHT \$INKS 1 ramp=0,0,250,122 box=3,0,10,4,808080 >after.raw"
	guest "client load=before.raw set run=settle 'run=board glass >glass.raw' load=after.raw dirty"
	guest "settle && board glass >new.raw && ! cmp -s glass.raw new.raw"
	guest "cmp glass.raw new.raw 4000 4000"
	[[ $(kinds) == *partial ]]
}

@test "clean drives every pixel to black and to white" {
	set_attribute refresh clean
	shows t0
	same "$(kinds)" "full full full full"
	same "$(board border)" white
	set_attribute border black
	shows t0
	same "$(board border)" black
}
