# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# For tests on the debug kernel, where overlays come and go at run time. With KERNEL_NAME=6.12
# the random operations run on the ordinary kernel instead, which is much quicker.

load ../lib/sim

export KERNEL_NAME=${KERNEL_NAME:-debug} TINYINK_SIM_TIMEOUT=7200
OPERATIONS=${OPERATIONS:-10000} SEED=${SEED:-1}

# shellcheck disable=SC2034 # for the tests
FAULTS=(busy-late busy-stuck busy-spike busy-noise spi-error power-cut)

apply_overlay() {
	guest 'cat /job/overlay.dtbo >/dev/sim-overlay && coldplug'
}

start() {
	if [ "$KERNEL_NAME" = debug ]; then
		boot "$@" --late-overlay
		apply_overlay
		guest export LATE_OVERLAY=1
	else
		boot "$@"
	fi
	guest 'modprobe vgem; echo devices >/sys/power/pm_test'
	# Far less than one slow refresh, so that any uninterruptible wait for one is reported.
	guest 'echo 20 >/proc/sys/kernel/hung_task_timeout_secs'
}

# kmemleak reports what is older than five seconds and that two scans did not reach.
nothing_leaked() {
	guest 'echo remove >/dev/sim-overlay && rmmod tinyink && sleep 6'
	same "$(guest 'cd /sys/kernel/debug; echo scan >kmemleak; echo scan >kmemleak; cat kmemleak')" ""
}

# stress PANEL OPERATIONS FAULT...
stress() {
	local result

	start "$1" ${EEPROM:+--eeprom "$EEPROM"}
	# Adding the count keeps a short run from being the start of a longer one.
	result=$(guest "stress $((SEED + $2)) ${*:2}") || { echo "$result" && false; }
	echo "# $1, seed $SEED: $result, $(board refreshes) refreshes" >&3
	[ "$KERNEL_NAME" != debug ] || nothing_leaked
}

teardown() {
	end_guest
}
