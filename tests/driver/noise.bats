#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# Real wires and real weather: "idle" still means that the picture is on the glass.

load ../lib/sim

teardown() {
	end_guest
}

# not_drawn ERROR: the driver has given up, safely, and says why.
not_drawn() {
	same "$(guest "settle; cat $SYS/state") $(board high-voltage) $(board violations)" "failed 0 0"
	[[ $(attribute counters/last_error) == *"$1"* ]]
}

@test "a spike on BUSY does not end the long refresh of colour glass" {
	boot inky-impression-4 --fault busy-spike
	cards 1
	draw 1
	same "$(guest "sleep 3; cat $SYS/state")" refreshing
	shows 1
	same "$(attribute counters/errors) $(attribute busy_line)" "0 interrupt"
}

@test "noise on BUSY is no assertion, be that late or missing" {
	boot waveshare-2.13-v4 --fault busy-noise --fault busy-late
	cards 1 2
	draw 1
	shows 1
	guest board fault busy-never
	draw 2
	shows 2
	same "$(attribute counters/errors) $(attribute busy_line)" "0 silent"
}

@test "a refresh that the cold prevents is an error, and the same frame is drawn later" {
	boot waveshare-2.13-v4
	cards 1
	guest "card 250 122 black,white 1 box=8,8,16,16,000000 >tick.raw"
	for case in 1:full tick:partial; do
		guest board fault too-cold
		mark
		draw "${case%:*}"
		not_drawn 'too cold'
		costs 0
		guest board fault none
		draw "${case%:*}"
		shows "${case%:*}"
		same "$(kinds)" full
	done
	same "$(attribute counters/errors) $(attribute counters/partial)" "8 0"
}

@test "behind an inverter, a stuck BUSY does not reverse its polarity" {
	boot waveshare-2.13-v4 --param busy-flags=1 --fault busy-inverted
	cards 1 2
	draw 1
	shows 1
	# The device tree takes the level of busy-never for busy.
	guest board fault busy-never
	draw 2
	not_drawn 'BUSY is stuck'
	guest 'board fault none; board fault busy-inverted'
	mark
	draw 2
	shows 2
	costs 1
	same "$(logged 'wrong polarity') $(attribute counters/errors)" "0 4"
}
