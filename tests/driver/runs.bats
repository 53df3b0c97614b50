#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck disable=SC2016 # for the guest's shell
# Partial refreshes that follow each other with no reset between. tests/panel/sweep has
# one such run for each panel, in "make test-all".

load ../lib/sim

teardown() {
	end_guest
}

# begin PANEL [OPTION]...: with t0 on the glass. Each of t1 to t4 has a box somewhere else.
begin() {
	boot "$@"
	guest 'for tick in 0 1 2 3 4; do
		card $WIDTH $HEIGHT white 1 box=$((tick * 40)),$((tick * 20)),30,10,0 >t$tick.raw; done'
	set_attribute waveform partial
	draw t0
	shows t0
	mark
}

# in_a_run NAME...: each of these is committed during the refresh of the one before.
in_a_run() {
	local name steps=

	for name; do
		steps+=" load=$name.raw set sleep=350"
	done
	guest "client $steps"
}

# commands PATTERN: those after the first picture's deep sleep, once the guest is gone
commands() {
	end_guest
	sed -E '1,/^cmd (07 a5|10 01)$/d' "$OUT/wire.trace" | cut -d ' ' -f 1,2 | grep -Ex "$1" | paste -sd ,
}

@test "UC8179: a run powers up once, and ends when a frame needs no refresh or a full one" {
	begin waveshare-7.5-v2
	in_a_run t1 t2 t2
	shows t2
	in_a_run t3
	set_attribute refresh full
	shows t3
	same "$(kinds)" "partial partial partial full"

	same "$(commands 'reset 0|cmd (04|12|02)')" \
		"reset 0,cmd 04,cmd 12,cmd 12,cmd 02$(printf '%.0s,reset 0,cmd 04,cmd 12,cmd 02' 1 2)"
}

@test "UC8179: the wear limit, a fault and an unbind each end a run safely" {
	begin waveshare-7.5-v2
	guest "echo 2 >$SYS/burst; echo 60000 >$SYS/min_interval_ms"
	in_a_run t1 t2
	guest sleep 1
	same "$(attribute state) $(board high-voltage) $(board phase)" "waiting 0 asleep"
	set_attribute min_interval_ms 0
	shows t2

	# The next transfer is the first of the power-down, after a frame that is skipped.
	in_a_run t3
	guest 'client load=t3.raw set; board fault spi-error=1'
	shows t3
	same "$(attribute counters/errors) $(board kinds | grep -o '[a-z]*$')" "1 full"

	# BUSY falls silent while the second picture, a large one, is being loaded.
	cards 1
	in_a_run t4
	guest 'client load=1.raw set; until [ "$(ask get phase)" = loading ]; do usleep 10000; done;
		board fault busy-never'
	shows 1
	same "$(attribute counters/errors) $(logged 'stopped answering')" "2 1"
	guest board fault none
	draw t2
	shows t2

	in_a_run t3 t4
	unbind
	glass_is t4
}

@test "SSD1680: a run is right whether or not the planes swap" {
	begin waveshare-2.13-v4
	for option in swap no-swap; do
		guest board option $option
		guest 'client load=t1.raw set sleep=200 load=t2.raw set sleep=250 load=t3.raw set
			sleep=300 load=t4.raw set sleep=300 load=t0.raw set'
		shows t0
	done

	run=$(printf '%s' 'reset 0' ',cmd 20'{,,,,})
	same "$(commands 'reset 0|cmd 20')" "$run,$run"
}

@test "SSD1680: a run may change the first and the last row of RAM" {
	begin waveshare-2.13-v4
	guest 'for n in 1 2 3; do card 250 122 white 1 box=0,0,30,10,0 box=0,50,$n,9,0 >a$n.raw;
		card 250 122 white 1 box=0,0,30,10,0 box=$((250 - n)),50,$n,9,0 >b$n.raw; done'
	for side in a b; do
		guest "client load=${side}1.raw set sleep=200 load=${side}2.raw set sleep=250 load=${side}3.raw set"
		shows ${side}3
	done
}

@test "steady typing on the 7.5 inch is echoed within a second" {
	boot waveshare-7.5-v2
	guest "dmesg -n 1; echo 1 >$SYS/console; printf '$ ' >/dev/tty1; sleep 1; settle"
	# The console waits 30 ms for more text, and within a run nothing is left to set up.
	between 440 "$(slowest_echo_ms 70)" 1000
}
