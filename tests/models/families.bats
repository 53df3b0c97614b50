#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# What sets each further e-paper controller apart from its relatives.
# A "$" in single quotes is sed's, arguments are optional, and each test sets its own panel.
# shellcheck disable=SC2016,SC2119,SC2030,SC2031

# shellcheck source=tests/models/common.bash
. "$BATS_TEST_DIRNAME/common.bash"

MONO=(1 '000000=0' 'ffffff=1')

@test "SSD1677: windows are in pixels, and the 4.26 inch has interlaced gates from the bottom" {
	panel=waveshare-4.26
	{
		start
		events 'cmd 12; wait; cmd 18 80; cmd 0c ae c7 c3 c0 80; cmd 01 df 01 02; cmd 11 01' \
			'cmd 44 00 00 1f 03; cmd 45 df 01 00 00; cmd 4e 00 00; cmd 4f df 01' \
			"cmd 24 $(card a.png 800x480 none "${MONO[@]}")" \
			'cmd 22 f7; cmd 20; wait; cmd 10 01; shown a.png'
	} >good
	passes
	fails 's/^cmd 4f df 01/cmd 4f 00 00/' 'wrong pixels'
	fails 's/^cmd 01 df 01 02/cmd 01 df 01 00/' 'does not scan the 480 gates'
	fails 's/^cmd 44.*/cmd 44 00 63/' 'got 2 of its 4'
	fails 's/^cmd 0c.*/cmd 0c ae c7 c3 c0 40/' 'untried value for command 0c'
	passes 's/^cmd 22 f7/cmd 1a 5a\ncmd 22 d7/'
	[ "$(refreshes)" = fast:1570 ]
}

@test "two SSD1683: the second takes its own commands, and its sources run inwards" {
	panel=waveshare-5.79
	card a.png 792x272 none "${MONO[@]}" >ram
	{
		start
		events 'cmd 12; wait; cmd 21 40 10; cmd 11 01; cmd 44 00 31; cmd 45 0f 01 00 00' \
			'cmd 4e 00; cmd 4f 0f 01; cmd 91 00; cmd c4 31 00; cmd c5 0f 01 00 00' \
			'cmd ce 31; cmd cf 0f 01' "cmd 24 $(slice 99 0 49 {0..271} <ram)" \
			"cmd a4 $(slice 99 49 98 {0..271} <ram)" \
			'cmd 22 f7; cmd 20; wait; cmd 10 01; shown a.png'
	} >good
	passes
	fails '/^cmd a4/d' 'plane a4 was not written'
	fails 's/^cmd 91 00/cmd 91 01/; s/^cmd c4.*/cmd c4 00 31/; s/^cmd ce 31/cmd ce 00/' 'wrong pixels'
}

@test "IL3820: the chip keeps the picture before, but not through deep sleep" {
	panel=waveshare-2.9
	set_up='cmd 01 27 01 00; cmd 0c d7 d6 9d; cmd 2c a8; cmd 3a 1a; cmd 3b 08'
	set_up+='; cmd 44 00 0f; cmd 45 00 00 27 01'
	{
		start
		events "$set_up" "cmd 32 50 aa 55 aa 11 $(repeat 15 00)ff ff 1f $(repeat 7 00)" \
			"cmd 24 $(card a.png 296x128 left "${MONO[@]}")" 'cmd 22 c7; cmd 20; wait' \
			'shown a.png'
		pulse
		events "$set_up" "cmd 32 10 18 18 08 18 18 08 $(repeat 13 00)13 14 44 12 $(repeat 6 00)" \
			"cmd 24 $(card b.png 296x128 left "${MONO[@]}")" 'cmd 22 c7; cmd 20; wait' \
			'cmd 10 01; shown b.png'
	} >good
	passes
	[[ $(refreshes) == full:*partial:* ]]
	fails '/^shown a/a cmd 10 01' 'undefined RAM'
	fails '/^cmd 24/i cmd 26' 'beyond this model'
	neglects 's/^spi-hz.*/spi-hz 5000000/' 'clock too fast'
}

@test "UC8179: three inks, and a partial refresh in black and white that keeps the red" {
	panel=waveshare-7.5b-v2
	a=$(card a.png 800x480 none 1 000000=0 ffffff=1 ff0000=1)
	{
		start
		events 'cmd 01 07 07 3f 3f; cmd 06 17 17 28 17; cmd 04; wait; cmd 00 0f; cmd 50 11 07' \
			"cmd 10 $a" "cmd 13 $(card a.png 800x480 none 1 000000=0 ffffff=0 ff0000=1)" \
			'cmd 12; wait; cmd 02; wait; cmd 07 a5'
		pulse
		events 'cmd 00 1f; cmd 04; wait; cmd e0 02; cmd e5 6e; cmd 50 a9 07' "cmd 10 $a" \
			"cmd 13 $a" 'cmd 12; wait; cmd 02; wait; cmd 07 a5; shown a.png'
	} >good
	passes
	[ "$(refreshes)" = 'full:26000 partial:1500' ]
	fails 's/^cmd 50 11/cmd 50 13/' 'wrong pixels'
	fails 's/^cmd 00 0f/cmd 00 1f/' 'wrong number of colours'
}

@test "UC8179: a forced temperature gives four greys" {
	panel=waveshare-5.83-v2
	{
		start
		events 'cmd 00 1f; cmd 06 27 27 18 17; cmd 50 21 07; cmd e0 02; cmd e5 5f; cmd 04; wait' \
			"cmd 10 $(card a.png 648x480 none 1 000000=0 aaaaaa=0 555555=1 ffffff=1)" \
			"cmd 13 $(card a.png 648x480 none 1 000000=0 aaaaaa=1 555555=0 ffffff=1)" \
			'cmd 12; wait; cmd 02; wait; cmd 07 a5; shown a.png'
	} >good
	passes
	[[ $(refreshes) == grey:* ]]
	fails '/^cmd 06/d' 'no command 06'
}

@test "UC8176: two kinds of glass of one name differ in which bit is red" {
	panel=waveshare-4.2b-v2-uc
	{
		start
		events 'cmd 04; wait; cmd 00 0f' \
			"cmd 10 $(card a.png 400x300 none 1 000000=0 ffffff=1 ff0000=1)" \
			"cmd 13 $(card a.png 400x300 none 1 000000=0 ffffff=0 ff0000=1)" \
			'cmd 12; wait; cmd 02; wait; cmd 07 a5; shown a.png'
	} >good
	passes
	panel=waveshare-4.2b-v2-old fails '' 'wrong pixels'
	panel=waveshare-4.2b-v2-old passes '/^cmd 00/a cmd 50 d7'
}

@test "UC8175: one table for each ink, and no need of the old plane" {
	panel=waveshare-1.02
	{
		start
		events 'cmd d2 3f; cmd 00 6f; cmd 01 03 00 2b 2b; cmd 06 3f; cmd 2a 00 00; cmd 30 17' \
			'cmd 50 57; cmd 61 50 80; cmd 82 12; cmd e3 33'
		uc8151_table 23 60 90 90
		uc8151_table 24 90 90 90
		events "cmd 13 $(card a.png 128x80 left "${MONO[@]}")" \
			'cmd 04; wait; cmd 12; wait; cmd 02; wait; cmd 07 a5; shown a.png'
	} >good
	passes
	fails 's/^cmd 50 57/cmd 50 77/' 'plane 10 was not written'
	fails 's/^cmd 00 6f/cmd 00 4f/' 'not known to have a waveform in its OTP'
}

@test "UC8253: one command refreshes and powers off, and then the planes have swapped" {
	panel=waveshare-3.52
	table() {
		echo "cmd $1 01 $2 01 01 01 $(repeat 35 00)"
	}
	{
		start
		events 'cmd 00 ff 01; cmd 01 03 10 3f 3f 03; cmd 06 37 3d 3d; cmd 82 07; cmd 30 09' \
			'cmd e3 88; cmd 61 f0 01 68; cmd 50 17' "cmd 10 $(repeat 10800 ff)" \
			"cmd 13 $(card a.png 360x240 left "${MONO[@]}")"
		table 20 '0f 0f 0f'
		table 21 '4f 8f 0f'
		table 24 '0f 8f 4f'
		table 22 '0f 8f 0f'
		table 23 '4f 8f 4f'
		events 'cmd 17 a5; wait; shown a.png' "cmd 13 $(card b.png 360x240 left "${MONO[@]}")"
		table 22 '4f 8f 4f'
		table 23 '0f 8f 0f'
		events 'cmd 17 a5; wait; cmd 07 a5; shown b.png'
	} >good
	passes
	fails '/^shown a/,${/^cmd 2[23]/d}' 'wrong pixels'
}

@test "IL0376F: two bits a pixel, and power-off in place of deep sleep" {
	panel=waveshare-1.54b
	{
		start
		events 'cmd 01 07 00 08 00; cmd 06 07 07 07; cmd 04; wait; cmd 00 cf; cmd 50 17' \
			'cmd 30 39; cmd 61 c8 00 c8; cmd 82 0e' \
			'cmd 20 0e 14 01 0a 06 04 0a 0a 0f 03 03 0c 06 0a 00' \
			'cmd 21 0e 14 01 0a 46 04 8a 4a 0f 83 43 0c 86 0a 04' \
			'cmd 22 0e 14 01 8a 06 04 8a 4a 0f 83 43 0c 06 4a 04' \
			'cmd 23 8e 94 01 8a 06 04 8a 4a 0f 83 43 0c 06 0a 04' \
			'cmd 24 8e 94 01 8a 06 04 8a 4a 0f 83 43 0c 06 0a 04' \
			"cmd 25 03 1d 01 01 08 23 37 37 01 $(repeat 6 00)" \
			"cmd 26 83 5d 01 81 48 23 77 77 01 $(repeat 6 00)" \
			"cmd 27 03 1d 01 01 08 23 37 37 01 $(repeat 6 00)" \
			"cmd 10 $(card a.png 200x200 none 2 000000=0 ffffff=3 ff0000=3)" \
			"cmd 13 $(card a.png 200x200 none 1 000000=1 ffffff=1 ff0000=0)" \
			'cmd 12; wait; cmd 02; wait; shown a.png'
	} >good
	passes
	fails '/^cmd 26/d' 'none of those known'
	neglects '/^cmd 02/d' 'high voltage left on'
}

@test "four inks: a fast refresh needs its temperature, and rows may be part of a byte too long" {
	panel=waveshare-2.13g-v2
	{
		start
		events 'cmd 61 00 7c 00 fa; cmd e0 02; cmd e6 5a; cmd a5; wait; cmd e9 01' \
			"cmd 10 $(card a.png 250x122 left 2 000000=0 ffffff=1 ffff00=2 ff0000=3 |
				slice 32 0 30 {0..249})" \
			'cmd 04; wait; cmd 12 00; wait; cmd 02 00; wait; cmd 07 a5; shown a.png'
	} >good
	passes
	[[ $(refreshes) == fast:* ]]
	passes '/^cmd (e0|e6|a5)/d'
	[[ $(refreshes) == full:* ]]
	fails '/^cmd e6/d' 'no forced temperature'
	neglects 's/^cmd e6 5a/cmd e6 90/' 'untried value for command e6'
	neglects '/^cmd e9/a cmd 4d 78' 'unknown command 4d'
}

@test "two HX8717: each half is selected in turn, and takes rows from the top and the bottom" {
	panel=waveshare-5.79g
	card a.png 792x272 none 2 000000=0 ffffff=1 ffff00=2 ff0000=3 >ram
	rows=()
	for row in {0..135}; do
		rows+=("$row" $((271 - row)))
	done
	{
		start
		events 'cmd a2 01; cmd 00 03 29; cmd a2 02; cmd 00 07 29; cmd a2 00; cmd 50 97' \
			'cmd 61 01 8c 01 10; cmd 06 38 38 38 00; cmd e9 01; cmd e0 01; cmd 04; wait' \
			'cmd a2 02' "cmd 10 $(slice 198 0 98 "${rows[@]}" <ram)" \
			'cmd a2 01' "cmd 10 $(slice 198 99 197 "${rows[@]}" <ram)" \
			'cmd a2 00; cmd 12 00; wait; cmd 02 00; wait; cmd 07 a5; shown a.png'
	} >good
	passes
	fails '/^cmd 04/,$s/^cmd a2 01/cmd a2 02/' 'undefined RAM'
	fails 's/^cmd 00 03 29/cmd 00 07 29/' 'no command 00 (panel setting) with 0329'
}
