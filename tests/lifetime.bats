#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# Suspend, unbind and shutdown in every phase of a refresh, with the card and
# the frame buffer open and mapped, and a newer frame waiting.

load sim

# Milliseconds after a commit, on a UC8159 at 3 MHz: rendering, reset, sending,
# power-on, the refresh, power-off.
PHASES=(0 20 200 420 10000 30510)

teardown() {
	end_guest
}

# during MS COMMAND [STEP]...: frame 1, then MS later frame 2 and at once COMMAND.
during() {
	guest "fbclient 'run=client load=1.raw other load=2.raw other set sleep=$1 other set \
		\"run=$2\" ${*:3}'"
}

@test "suspend and unbind in every phase" {
	boot inky-impression-5.7
	cards 1 2
	# Far less than one refresh, so that any uninterruptible wait for one is reported.
	guest "echo 10 >/proc/sys/kernel/hung_task_timeout_secs; echo devices >/sys/power/pm_test"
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
}

@test "shutdown in every phase" {
	# The same phases on a panel that boots and draws faster
	for phase in 0 5 30 1000; do
		boot waveshare-2.13-v4
		cards 1 2
		draw 2
		shows 2
		during "$phase" "poweroff -f" >/dev/null || true
		end_guest
		grep -q 'reboot: Power down' "$OUT/dmesg.txt"
		cmp "$OUT/glass.png" "$OUT/refresh-1.png"
		((phase == 0)) || same "$(jq '.refreshes | length' "$OUT/report.json")" 3
	done
}
