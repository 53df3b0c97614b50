#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# Voltages, supplies, tables and pauses, and the tools that compare and change traces.
# A "$" in single quotes is sed's, arguments are optional, and each test sets its own panel.
# shellcheck disable=SC2016,SC2119,SC2030,SC2031

# shellcheck source=tests/models/common.bash
. "$BATS_TEST_DIRNAME/common.bash"

TRACES=$BATS_TEST_DIRNAME/../traces

# Waveshare's full refresh of the 2.13" V3
host_table() {
	local rest

	rest=$(repeat 9 00)
	panel=waveshare-2.13-v3
	{
		start
		ssd1680_set_up
		events "cmd 32 $(repeat 2 "80 4a 40 ${rest}40 4a 80 $rest")$(repeat 12 00)0f $(
			repeat 6 00)0f 00 00 0f 00 00 02 0f $(repeat 6 00)01 $(repeat 62 00)$(
			repeat 6 22)00 00 00" \
			'cmd 3f 22; cmd 03 17; cmd 04 41 00 32; cmd 2c 36' \
			"cmd 24 $(ssd1680_plane a.png)" 'cmd 22 c7; cmd 20; wait; cmd 10 01; shown a.png'
	} | tr -s ' ' >good
}

uc8151() {
	panel=pico-inky-pack
	{
		start
		uc8151_refresh "$(repeat 4736 ff)" "$(card a.png 296x128 left 1 000000=0 ffffff=1)" \
			32 '00 0' '80 32' '40 32' '00 0'
		events 'cmd 07 a5; shown a.png'
	} >good
}

@test "Solomon: a voltage is judged by the datasheet's range and by its distance from the vendor's" {
	host_table
	passes
	passes 's/^cmd 2c 36/cmd 2c 37/'
	neglects 's/^cmd 2c 36/cmd 2c 40/' 'VCOM of -1.60 V in command 2c, where the vendor has -1.35 V'
	fails 's/^cmd 2c 36/cmd 2c 78/' 'error: VCOM of -3.00 V'
	neglects 's/^cmd 2c 36/cmd 2c f0/' 'VCOM code f0 in command 2c is out of range'
	fails 's/^cmd 03 17/cmd 03 0f/' 'gates at 16.0 V cannot pass sources at 15.0 V'
	fails 's/^cmd 04 41 00 32/cmd 04 41 00 0a/' 'sources at 15.0 and -5.0 V cannot move ink'
	fails '/^cmd 2c/d' 'no command 2c (VCOM)'
	neglects '/^cmd 2c/i cmd 0c 80 80 80 00' 'untried value for command 0c'
	passes '/^cmd 2c/i cmd 0c 8b 9c 96 0f'
	fails '/^cmd 04/d; /^cmd 24/i cmd 22 c0\ncmd 20\nwait\ncmd 04 41 00 32' 'came after power-on'
}

@test "Solomon: a table must be the vendor's, and may not drive DC" {
	host_table
	neglects 's/22 22 00 00 00$/22 23 00 00 00/' 'untried waveform'
	neglects 's/^cmd 32 80(( ..){23}) 80/cmd 32 00\1 00/' \
		'the waveform drives DC: it leaves 300 ms unbalanced'
	fails 's/^(cmd 32( ..){48}) 00/\1 40/' 'the VCOM table drives all the glass with DC for 300 ms'
	fails "s/^cmd 32( ..){48}/cmd 32 $(repeat 48 00)/" 'the waveform cannot move ink'
}

@test "UltraChip: supplies, boosters and computed tables" {
	uc8151
	passes
	passes '/^cmd 04/i cmd 01 03 00 2b 2b 2b'
	fails '/^cmd 04/i cmd 01 00 00 26 26 03' 'a supply from a pin that nothing feeds'
	fails '/^cmd 04/i cmd 01 03 00 03 03 03' 'sources at 3.0 V cannot move ink'
	fails '/^cmd 12/i cmd 00 bd' 'the booster switched off in command 00 after power-on'
	neglects '/^cmd 04/i cmd 06 ff ff 3f' 'untried value for command 06'
	neglects '/^cmd 04/i cmd 82 3a' 'untried value for command 82 (VCOM)'
	fails 's/^cmd 20 00/cmd 20 40/' 'the VCOM table drives all the glass with DC'
	neglects 's/^cmd 21 00 00/cmd 21 80 20/' 'the waveform drives DC'
	neglects 's/^(cmd 20( ..){5}) 01/\1 10/' 'the VCOM table holds the high voltage'
}

@test "set-up that every vendor of a board sends may not be left out" {
	panel=waveshare-2.13-v4
	{ start; ssd1680_update "$(ssd1680_plane a.png)"; events 'shown a.png'; } >good
	fails '/^cmd 18/d' 'no command 18'
	panel=adafruit-2.13-mono passes '/^cmd 18/d'

	{ start; uc8159_update "$(uc8159_frame)"; events 'shown a.png'; } >good
	panel=waveshare-5.65f
	fails '' 'no command 06'
	passes '/^cmd 61/i cmd 06 c7 c7 1d'
}

@test "Spectra 6: the unlock comes first, the booster changes after power-on, and a setting closes" {
	panel=inky-impression-7.3-spectra
	{
		start
		events 'delay 50' 'cmd aa 49 55 20 08 09 18; cmd 01 3f; cmd 00 5f 69; cmd 05 40 1f 1f 2c' \
			'cmd 08 6f 1f 1f 22; cmd 06 6f 1f 17 17; cmd 03 00 54 00 44; cmd 60 02 00' \
			'cmd 30 08; cmd 50 3f; cmd 61 03 20 01 e0; cmd e3 2f; cmd 82 01' \
			"cmd 10 $(card a.png 800x480 none 4 ff0000=3)" \
			'cmd 04; wait; cmd 06 6f 1f 17 49; cmd 12 00; wait; cmd 02 00; wait' \
			'cmd 00 4f 6e; cmd 07 a5; shown a.png'
	} >good
	passes
	fails '/^cmd 00 4f/d' 'without the closing command 00'
	fails '/^cmd 01/d; /^cmd aa/i cmd 01 3f' 'no command 01 (power setting) with 3f in its place'
	fails '/^cmd 06 6f 1f 17 17/d' 'command 06 (booster) came after power-on'
	panel=waveshare-7.3e fails '' 'no command 84'
}

@test "pauses: after the supply, a reset, a software reset and deep sleep" {
	host_table
	passes '/^at/a #! power 0\ndelay 1\n#! power 1\ndelay 10'
	fails '/^at/a #! power 0\ndelay 1\n#! power 1\ndelay 1' 'reset within 10 ms of the supply'
	fails 's/^delay 2/delay 200/' "which cuts this board's supply"
	fails 's/^delay 10/delay 5/' "cuts short the vendor's pause after a reset"
	passes '$a delay 2000\n#! power 0'
	neglects '$a delay 1900\n#! power 0' 'supply cut within 2 s of deep sleep'
	neglects 's/^cmd 10 01/#! power 0/' 'not put to sleep before the supply was cut'
	neglects '/^cmd 10/i delay 11000' 'not put to sleep within 10 s'
	neglects 's/^cmd 10 01/cmd 10 00/' 'command 10 with 00 does not put the chip to sleep'

	panel=inky-what-ssd1683-black
	{
		start
		events 'cmd 12; delay 1000; cmd 3a 1b; cmd 3b 0b; cmd 2c 70' \
			"cmd 24 $(card a.png 400x300 none 1 000000=0 ffffff=1)" \
			"cmd 26 $(repeat 15000 00)" 'cmd 20; wait; cmd 10 01; shown a.png'
	} >good
	passes
	fails 's/^delay 1000/delay 12/' "cuts short the vendor's pause after a software reset"
}

# The vendor's trace is "good", and ours is that after the sed script in $1.
compare() {
	mkdir -p "theirs/$panel" "ours/$panel"
	cp a.png "theirs/$panel"
	grep -v '^at' good | gzip >"theirs/$panel/full.trace.gz"
	sed -E "/^shown/d; $1" good >"ours/$panel/wire.trace"
	printf '%b\n' "${2:-}" >list
	run "$TRACES/compare.py" theirs --ours ours --differences list
}

@test "the comparison with the vendor fails on a difference that is not listed with a reason" {
	host_table
	compare '/^cmd 2c/d; /^cmd 3f/i cmd 2c 36\ncmd 0c 8b 9c 96 0f'
	[ "$status" = 0 ]
	says '1 panels compared with their vendors: 0 differences'
	compare 's/^cmd 3c 05/cmd 3c 80/'
	says "not in list: $panel full 3c 05 80"
	[ "$status" = 1 ]
	compare 's/^cmd 3c 05/cmd 3c 80/' 'waveshare-* full,fast 3c 05 80\n\tThe border stays.'
	[ "$status" = 0 ]
	compare 's/^cmd 3c 05/cmd 3c 80/' 'waveshare-* full 3c 05 80'
	says 'list:1: no indented reason'
	compare '' 'waveshare-* full 3c 05 80\n\tThe border stays.'
	says 'list:1: there is no such difference'
	compare '/^cmd 20/d'
	says "$panel full waveform full -"

	run -0 "$TRACES/check" theirs
	card a.png 250x122 left 1 ffffff=1 >/dev/null
	cp a.png "theirs/$panel"
	run -1 "$TRACES/check" theirs
	says 'wrong pixels'
}

@test "the mutation run repeats with its seed, and fails on models that notice nothing" {
	host_table
	mkdir -p "ours/$panel"
	serve 25,17,24,1 < <(events 'gpio 18 1; delay 20'; cat good)
	cp out/wire.trace "ours/$panel"
	run -0 "$TRACES/mutate.py" ours --count 12
	says '12 of 12 harmful changes on 1 panels noticed'

	printf '#!/bin/sh\n[ "$1" = replay ] || exec "%s" "$@"\n' "$board" >blind
	chmod +x blind
	TINYINK_BOARD=$PWD/blind run -1 "$TRACES/mutate.py" ours --count 12
	says '0 of 12'
	first=$output
	TINYINK_BOARD=$PWD/blind run -1 "$TRACES/mutate.py" ours --count 12
	[ "$output" = "$first" ]
}
