#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# Suspend, unbind and shutdown in every phase of a 40 s refresh, with the card
# and the frame buffer open and mapped, and a newer frame waiting.

load ../lib/sim

# Milliseconds after a commit: rendering, reset, sending, power-on, the refresh, power-off.
PHASES=(0 100 600 810 10000 39870)

start() {
	boot inky-impression-7.3
	cards 1 2
	# Far less than one refresh, so that any uninterruptible wait for one is reported.
	guest "echo 10 >/proc/sys/kernel/hung_task_timeout_secs; echo devices >/sys/power/pm_test"
}

teardown() {
	end_guest
}

# during MS COMMAND [STEP]...: frame 1, then MS later frame 2 and at once COMMAND.
during() {
	guest "fbclient 'run=client load=1.raw other load=2.raw other set sleep=$1 other flip \
		\"run=$2\" ${*:3}'"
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
		during "$phase" "poweroff -f" >/dev/null || true
		end_guest
		grep -q 'reboot: Power down' "$OUT/dmesg.txt"
		cmp "$OUT/glass.png" "$BATS_FILE_TMPDIR/2.png"
		((phase == 0)) || same "$(jq '.refreshes | length' "$OUT/report.json")" 2
	done
}
