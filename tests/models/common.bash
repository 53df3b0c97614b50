# SPDX-License-Identifier: GPL-2.0-only
# For the models' tests, which write their own traces from the datasheets' sequences.
# shellcheck disable=SC2154 # bats sets status and output

bats_require_minimum_version 1.5.0

setup_file() {
	cd "$BATS_TEST_DIRNAME/../.." || return
	tools/need python3-pil
	make -s -f tools/sim/host.mk
}

setup() {
	helpers=$BATS_TEST_DIRNAME
	board=${TINYINK_BOARD:-$BATS_TEST_DIRNAME/../../build/sim/tinyink-board}
	cd "$BATS_TEST_TMPDIR" || return
}

# events 'LINE; LINE'...: one event a line
events() {
	printf '%s\n' "$@" | sed 's/; /\n/g'
}

card() {
	"$helpers/card.py" "$@"
}

# repeat COUNT BYTES
repeat() {
	yes "$2" 2>/dev/null | head -n "$1" | tr '\n' ' '
}

# slice ROW_BYTES FIRST LAST ROWS...: those bytes of those rows, from the bytes on standard input
slice() {
	/usr/bin/python3 -c 'import sys
pitch, first, last, *rows = map(int, sys.argv[1:])
ram = sys.stdin.read().split()
print(*(byte for row in rows for byte in ram[row * pitch + first:row * pitch + last + 1]))' "$@"
}

says() {
	[[ $output == *"$1"* ]] || {
		echo "expected '$1' in: $output"
		return 1
	}
}

# The three that follow replay the file "good" on $panel, after the sed script in $1.
replay() {
	sed -E "$1" good >trace
	run "$board" replay "$panel" trace --out out
}

passes() {
	replay "${1:-}"
	echo "$output"
	[ "$status" = 0 ] && [[ $output != *neglect* ]] && says ": 0 wrong pixels"
}

fails() {
	replay "$1"
	says "$2" && [ "$status" = 1 ]
}

neglects() {
	replay "$1"
	says "neglect: $2" && [ "$status" = 0 ]
}

# The kinds and times of the refreshes in out/report.json, as "full:2000 partial:300"
refreshes() {
	/usr/bin/python3 -c 'import json
print(*("%s:%.0f" % (refresh["kind"], refresh["end_ms"] - refresh["start_ms"])
	for refresh in json.load(open("out/report.json"))["refreshes"]))'
}

# serve PINS [ARGUMENT]... <SCRIPT: runs $panel live. See guest.py.
serve() {
	run "$helpers/guest.py" "$1" "$board" serve "$panel" --out out "${@:2}"
}

# "at 0" makes a trace as strict as a live run.
pulse() {
	events 'reset 0; delay 2; reset 1; delay 10'
}

start() {
	events 'at 0' "spi-hz ${1:-1000000}"
	pulse
}

uc8159_set_up() {
	events 'cmd 61 02 58 01 c0; cmd 00 ef 08; cmd 01 37 00 23 23; cmd 30 3c; cmd 50 37' \
		'cmd 60 22; cmd e3 aa; cmd 03 00'
}

uc8159_frame() {
	card a.png 600x448 none 4 000000=0 ffffff=1 00ff00=2 0000ff=3 ff0000=4 ffff00=5 ff8c00=6
}

# uc8159_update BYTES
uc8159_update() {
	uc8159_set_up
	events "cmd 10 $1" 'cmd 04; wait; cmd 12; wait; cmd 02; wait; cmd 07 a5'
}

ssd1680_set_up() {
	events 'cmd 12; wait; cmd 01 f9 00 00; cmd 11 03; cmd 44 00 0f; cmd 45 00 00 f9 00' \
		'cmd 3c 05; cmd 18 80; cmd 4e 00; cmd 4f 00 00'
}

ssd1680_plane() {
	card "$1" 250x122 left 1 000000=0 ffffff=1
}

# ssd1680_update BYTES
ssd1680_update() {
	ssd1680_set_up
	events "cmd 24 $1" 'cmd 22 f7; cmd 20; wait; cmd 10 01'
}

# uc8151_table CODE LEVELS FRAMES...: one group, run once
uc8151_table() {
	printf 'cmd %s %s %02x %02x %02x %02x 01 %s\n' "$1" "$2" "$3" "${4:-0}" 0 0 \
		"$(repeat $((0x$1 == 0x20 ? 38 : 36)) 00)"
}

# uc8151_refresh OLD NEW VCOM_FRAMES WW BW WB BB: each table is "LEVELS FRAMES..."
# shellcheck disable=SC2086
uc8151_refresh() {
	events 'cmd 00 bf; cmd 30 3a; cmd 50 dc'
	uc8151_table 20 00 "$3"
	uc8151_table 21 $4
	uc8151_table 22 $5
	uc8151_table 23 $6
	uc8151_table 24 $7
	events "cmd 10 $1" "cmd 13 $2" 'cmd 04; wait; cmd 12; wait; cmd 02; wait'
}
