#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# The simulator's verdict does not depend on the guest's log level.

bats_require_minimum_version 1.5.0

quietly() {
	"$BATS_TEST_DIRNAME/../../tools/sim/tinyink-sim" run waveshare-1.54-v2 \
		--kernel "${KERNEL_NAME:-6.12}" --out "$BATS_TEST_TMPDIR" -- \
		sh -c "echo 0 >/proc/sys/kernel/printk; $1"
}

@test "a failed command fails the run" {
	run -5 quietly 'exit 5'
}

@test "a warning fails the run, even after the log was cleared" {
	run -1 quietly 'echo "<4>WARNING: planted" >/dev/kmsg; dmesg -c >/dev/null'
	[[ $output == *"WARNING: planted"*"the kernel reported trouble"* ]]
}
