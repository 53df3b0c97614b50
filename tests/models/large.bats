#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# Large glass: panels with two chip selects, and the IT8951.
# A "$" in single quotes is sed's, arguments are optional, and each test sets its own panel.
# shellcheck disable=SC2016,SC2119,SC2030,SC2031

# shellcheck source=tests/models/common.bash
. "$BATS_TEST_DIRNAME/common.bash"

# D/C, reset, BUSY and the level that means busy
WAVESHARE=25,17,24,0

two_chips() {
	panel=waveshare-10.85g
	card a.png 1360x480 none 2 000000=0 ffffff=1 ffff00=2 ff0000=3 >ram
	{
		start
		events 'cs 0 1; cmd 4d 78; cmd 00 2f 29; cmd 06 0d 12 30 20 19 3d 0c; cmd 50 37' \
			'cmd 61 02 a8 01 e0; cmd 65 00 00 00 00; cmd e0 01; cmd e3 08; cmd e5 08' \
			'cmd e9 01; cmd 04; wait' \
			'cs 0' "cmd 10 $(slice 340 0 169 {0..479} <ram)" \
			'cs 1' "cmd 10 $(slice 340 170 339 {0..479} <ram)" \
			'cs 0 1; cmd 12 00; wait; cmd 02 00; wait; cmd 07 a5; shown a.png'
	} >good
}

# The trace on standard input, for guest.py
live() {
	events 'gpio 18 1; delay 10'
	sed '/^cs/{s/0/8/; s/1/7/; s/cs/select/}'
}

@test "two chip selects: each chip has its half, and is judged by itself" {
	two_chips
	passes
	[ "$(refreshes)" = full:21400 ]
	fails 's/^cs 1$/cs 0/' 'second chip: refresh from undefined RAM'
	fails 's/^cmd e9 01/cs 1\n&\ncs 0 1/' 'first chip: not set up: no command e9'
	fails 's/^cmd 12 00/cs 0\n&\ncs 0 1/' 'only one of the two chips was refreshed'
	fails 's/^cmd 04/cs 0\n&\ncs 1\n&/' 'to one chip, where the vendors select both'
	neglects '/^cmd 07/i cs 0' 'second chip: not put to sleep'
	fails 's/^cs 0$/cs 2/' "'cs' takes 0, 1 or both"
	panel=waveshare-4.2g fails '' 'has one chip select'
}

@test "two chip selects: a live run replays, and a stuck refresh ends with a reset" {
	two_chips
	serve $WAVESHARE --fault busy-stuck < <({
		sed '/^cmd 12/q' good
		events 'delay 60000; control get phase; control get high-voltage'
		cat good
		events 'control get phase; control get kinds'
	} | live)
	[ "$status:${lines[*]}" = '0:refreshing 1 asleep full full' ]
	grep -qx 'cs 0 1' out/wire.trace
	events 'shown a.png' | cat out/wire.trace - >good
	passes
}

@test "13.3 inch (E): the first byte after chip select is the command, and D/C stays low" {
	panel=waveshare-13.3e
	serve $WAVESHARE < <({ start; events 'cs 0 1; gpio 25 0; period 07 a5; control get phase'; } | live)
	[ "$status:$output" = 0:asleep ]
	grep -qx 'raw 07 a5' out/wire.trace
	serve $WAVESHARE < <({ start; events 'cs 0 1; cmd 07 a5'; } | live)
	says 'error: D/C raised'
}

# word PREAMBLE HEX
word() {
	events wait "raw $1 ${2:0:2} ${2:2}"
}

# order COMMAND [ARGUMENT]...: each four hex digits
order() {
	word '60 00' "$1"
	for argument in "${@:2}"; do
		word '00 00' "$argument"
	done
}

it8951() {
	panel=waveshare-it8951-6
	greys=$(for level in {0..15}; do printf '%06x=%x ' $((level * 0x111111)) "$level"; done)
	{
		events 'at 0; spi-hz 12000000; reset 0; delay 10; reset 1'
		order 0001
		order 0011 0004 0001
		order 0039 0001 05dc
		order 0011 020a 0012
		order 0011 0208 36e0
		order 0021 0120 0000 0000 0320 0258
		# shellcheck disable=SC2086
		events wait "raw 00 00 $(card a.png 800x600 none 4 $greys)"
		order 0022
		order 0034 0000 0000 0320 0258 0002
		events 'delay 900; shown a.png'
		order 0002
	} >good
}

# Start the refresh with command 0037, which leaves HRDY high.
does_not_hold() {
	sed -i 's/^raw 60 00 00 34/raw 60 00 00 37/
		/^raw 00 00 00 02$/a wait\nraw 00 00 36 e0\nwait\nraw 00 00 00 12' good
}

# corner MODE [WORD]: four pixels, black unless WORD says otherwise, as text for sed to insert
corner() {
	{
		order 0021 0120 0000 0000 0004 0001
		word '00 00' "${2:-0000}"
		order 0022
		order 0034 0000 0000 0004 0001 "$1"
		events 'delay 900'
	} | sed -z 's/\n/\\n/g'
}

@test "IT8951: sixteen greys, and each mistake in the words has its own message" {
	it8951
	passes
	[ "$(refreshes)" = full:830 ]
	fails '0,/^wait/{/^wait/d}' 'chip select while HRDY is low'
	fails 's/^raw 60 00 00 22/raw 50 00 00 22/' 'which is no preamble'
	fails 's/^raw 60 00 00 22/raw 60 00 00/' 'in the middle of a word'
	fails 's/^raw 00 00 01 20$/raw 00 00 00 20/' 'wrong pixels'
	fails 's/^raw 00 00 36 e0$/raw 00 00 00 00/' 'where the frame store is not'
	fails 's/^raw 00 00 00 04$/raw 00 00 12 50/' 'register 0004 is not 1'
	fails 's/^raw 00 00 05 dc$/raw 00 00 00 0f/' 'VCOM of -15 mV'
	fails 's/^(raw 00 00 .{100,}) .. .. $/\1/' 'short frame: 479996 of 480000 pixels'
	fails "\$a $(corner 0002)" 'in standby or sleep'
	fails '/^delay 900/{N;N;d}' 'chip select while HRDY is low'
	fails 's/^raw 00 00 00 02$/raw 00 00 00 00/' 'load white first'
	does_not_hold
	neglects '/^delay 900/d' 'standby or sleep in the middle of a refresh'
	fails "s/^delay 900/$(corner 0002)/" 'poll register 1224 first'
}

@test "IT8951: the modes belong to the waveform, and the quick ones need known ink" {
	it8951
	fails 's/^raw 00 00 00 02$/raw 00 00 00 01/' 'on pixels not flashed since the reset'
	passes "/^shown/a $(corner 0001)$(corner 0004 ffff)"
	[ "$(refreshes)" = 'full:830 partial:330 fast:330' ]
	fails "/^shown/a $(corner 0001 7777)" 'greys that it cannot drive'
	fails "/^shown/a $(corner 0002 7777)$(corner 0004)" 'greys that it cannot drive'
	fails "/^shown/a $(corner 0006)" 'the waveform M641 has no mode 6'
}

@test "IT8951: it answers with its size and waveform, and says when a refresh runs" {
	it8951
	does_not_hold
	engines=$(order 0010 1224; events 'wait; exchange 10 00 00 00 00 00')
	{
		sed '/^delay 900/,$d' good
		events "$engines" 'delay 900' "$engines" 'control get vcom-mv' \
			'control fault miso-flip=2' "$engines" "$engines"
		order 0302
		events wait "exchange 10 00 $(repeat 42 00)" 'control fault miso-dead'
		order 0302
		events wait "exchange 10 00 $(repeat 6 00)"
		order 0003
	} | sed 's/^raw/period/' >script
	serve $WAVESHARE <script
	[ "$status:${lines[*]:0:3}" = '0:00 00 00 00 00 01 00 00 00 00 00 00 1500' ]
	[ "${lines[*]:3:2}" = '00 00 00 00 00 00 00 00 00 00 00 01' ]
	[[ ${lines[5]} == '00 00 00 00 03 20 02 58 36 e0 00 12 '*' 36 4d 31 34 00 '* ]]
	[ "${lines[6]}" = '00 00 00 00 00 00 00 00' ]
	events 'shown a.png' | cat out/wire.trace - >good
	passes
}
