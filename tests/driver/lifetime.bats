#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# Suspend, unbind and shutdown in every phase of a 40 s refresh, with the card
# and the frame buffer open and mapped, and a newer frame waiting.

load ../lib/sim

# What to wait for: the end of one refresh, so that the next frame is not drawn yet, or the
# model's phases up to the reset, sending, power-on, the refresh and power-off
PHASES=(settled off loading powering refreshing 'refreshing powering')

start() {
	boot inky-impression-7.3
	cards 1 2
	guest 'renice -n -20 -p $$'
	guest "echo 'echo \$(cat $SYS/state) \$(board get phase)' >phase"
	guest "echo 'for phase; do until [ \"\$(sh phase)\" = \"refreshing \$phase\" ]; do
		sleep 0.03; done; done' >reach"
	# Far less than one refresh, so that any uninterruptible wait for one is reported.
	guest "echo 10 >/proc/sys/kernel/hung_task_timeout_secs; echo devices >/sys/power/pm_test"
}

teardown() {
	end_guest
}

# during PHASES COMMAND [STEP]...: frame 1, then in the last of PHASES frame 2 and at once COMMAND.
during() {
	local output first='' wait="sh reach $1" hit="refreshing ${1##* }"

	# Only a process that keeps the worker off its processor can get ahead of it.
	[ "$1" != settled ] || wait=settle hit='waiting asleep' first='taskset 1'
	output=$(guest "$first fbclient 'run=client load=1.raw other load=2.raw other set \"run=$wait\" \
		other flip \"run=sh phase; $2\" ${*:3}'") || [[ $2 == poweroff* ]] || { echo "$output" && false; }
	same "${output%%$'\n'*}" "$hit"
}

@test "suspend and unbind in every phase" {
	start
	for phase in "${PHASES[@]}"; do
		set_attribute min_interval_ms 0
		during "$phase" "echo freeze >/sys/power/state"
		glass_is 2
		during "$phase" "echo spi0.0 >$DRIVER/unbind" fail dirty
		glass_is 2
		rebind
	done

	guest "fbclient map=1.raw 'run=echo spi0.0 >$DRIVER/unbind' 'run=board glass | cmp - 1.raw'"
	rebind
	guest "fbclient write=2.raw 'run=echo freeze >/sys/power/state' 'run=board glass | cmp - 2.raw'"
	end_guest
	# The next test has no guest left to ask for the glass.
	cp "$OUT/glass.png" "$BATS_FILE_TMPDIR/2.png"
}

@test "shutdown in every phase" {
	for phase in "${PHASES[@]}"; do
		start
		during "$phase" "poweroff -f"
		end_guest
		grep -q 'reboot: Power down' "$OUT/dmesg.txt"
		cmp "$OUT/glass.png" "$BATS_FILE_TMPDIR/2.png"
		same "$(jq '.refreshes | length' "$OUT/report.json")" 2
	done
}
