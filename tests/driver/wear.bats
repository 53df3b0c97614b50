#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# On fragile glass the wear limit always holds.

load ../lib/sim

setup_file() {
	boot adafruit-2.7-tricolor
	cards 1 2
	draw 1
	shows 1
}

teardown_file() {
	end_guest
}

keeps_the_limit() {
	board starts-us | awk '{ for (i = 2; i <= NF; i++) if ($i - $(i - 1) < 180e6) exit 1 }'
}

@test "a held frame waits through a suspend" {
	mark
	draw 2
	suspend_and_resume
	costs 0
	same "$(attribute state) $(logged dropping)" "waiting 0"
	shows 2
	keeps_the_limit
}

@test "the passes of a clean wait too" {
	mark
	set_attribute refresh clean
	shows 2
	costs 3
	keeps_the_limit
}

@test "a held frame is dropped at unbind and at shutdown, and the log says so" {
	mark
	draw 1
	unbind
	same "$(logged 'dropping the last frame')" 1
	rebind
	draw 1
	guest 'poweroff -f' >/dev/null || true
	end_guest
	same "$(grep -c 'dropping the last frame' "$OUT/dmesg.txt")" 2
	same "$(jq '.refreshes | length' "$OUT/report.json")" "$MARK"
}
