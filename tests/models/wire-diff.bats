#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# What the comparison behind "make wire-diff" takes for a difference.

bats_require_minimum_version 1.5.0

# changed SED_SCRIPT: compares a short trace with itself after that change.
changed() {
	cd "$BATS_TEST_TMPDIR" || return
	mkdir -p {before,after}/panel
	printf '%s\n' 'at 500' 'reset 0' 'at 502' 'reset 1' 'at 512' 'cmd 10 00 ff' 'data 0f' \
		'at 600' 'cmd 04' 'at 800' 'cmd 12' >before/panel/wire.trace
	sed "$1" before/panel/wire.trace >after/panel/wire.trace
	"$BATS_TEST_DIRNAME/../traces/wire_diff.py" before after
}

@test "another start, a longer wait and other pieces are no difference" {
	run -0 changed 's/at 500/at 100/; s/at 800/at 900/; s/^cmd 10 00 ff/cmd 10 00/; s/^data/data ff/'
}

@test "another byte, a missing command and a shorter wait are each named" {
	run -1 changed 's/data 0f/data 0e/'
	[[ $output == *'event 3 was "cmd 10 00 ff 0f" and is "cmd 10 00 ff 0e"'* ]]
	run -1 changed '/cmd 12/d'
	[[ $output == *'event 5 was "cmd 12" and is ""'* ]]
	run -1 changed 's/at 800/at 790/'
	[[ $output == *'"cmd 12", was 200.0 ms and is 190.0'* ]]
}

@test "an IT8951 may be woken sooner, but not within its 250 ms of going to sleep" {
	woken_at() {
		mkdir -p "$BATS_TEST_TMPDIR/$1/panel"
		printf '%s\n' 'at 100' 'raw 60 00 00 03' "at $1" 'raw 60 00 00 01' \
			>"$BATS_TEST_TMPDIR/$1/panel/wire.trace"
		"$BATS_TEST_DIRNAME/../traces/wire_diff.py" "$BATS_TEST_TMPDIR"/{600,"$1"}
	}
	woken_at 600
	run -0 woken_at 351
	run -1 woken_at 340
	[[ $output == *'was 250.0 ms and is 240.0'* ]]
}

@test "a reset that is repeated at once counts as one, and a double reset as two" {
	run -0 changed '1i at 478\nreset 0\nat 480\nreset 1'
	run -1 changed '1i at 398\nreset 0\nat 400\nreset 1'
	[[ $output == *'event 3 was "cmd 10 00 ff 0f" and is "reset 0"'* ]]
}
