#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# The models of displays that need power: OLED, TFT and memory LCD.
# A "$" in single quotes is sed's, arguments are optional, and each test sets its own panel.
# shellcheck disable=SC2016,SC2119,SC2030,SC2031

# shellcheck source=tests/models/common.bash
. "$BATS_TEST_DIRNAME/common.bash"

# rgb565 WIDTHxHEIGHT
rgb565() {
	card a.png "$1" none 16 000000=0 ff0000=f800 00ff00=07e0 0000ff=001f 848284=8410
}

# tft WIDTHxHEIGHT MADCTL COLUMNS ROWS
tft() {
	start
	events 'delay 110; cmd 11; delay 120; cmd 3a 55' "cmd 36 $2" "cmd 2a $3" "cmd 2b $4" \
		"cmd 2c $(rgb565 "$1")" 'cmd 29; shown a.png; cmd 28; cmd 10'
}

sharp() {
	panel=sharp-96x96
	read -ra bytes <<<"$(card a.png 96x96 none 1 000000=0 ffffff=1)"
	frame=80
	for ((line = 1; line <= 96; line++)); do
		for ((bit = 0, address = 0; bit < 8; bit++)); do
			address=$((address << 1 | line >> bit & 1))
		done
		printf -v frame '%s %02x %s 00' "$frame" $address "${bytes[*]:12 * line - 12:12}"
	done
	events 'at 0; spi-hz 1000000' "raw $frame 00" 'shown a.png; delay 900; raw 40 00' \
		'delay 900; raw 20 00' >good
}

@test "SSD1351: locks, remap and the start line of the short glass" {
	panel=ssd1351-128x96
	{
		start
		events 'cmd fd b1; cmd a2 00; cmd a0 74; cmd a1 60; cmd 15 00 7f; cmd 75 00 5f' \
			"cmd 5c $(rgb565 128x96)" 'cmd af; shown a.png; cmd ae'
	} >good
	passes
	[ "$(refreshes)" = full:197 ]
	fails '/^cmd fd/d' 'locked until fd b1'
	fails '/^cmd a1/d' 'wrong pixels'
	fails 's/^cmd a0 74/cmd a0 70/' 'wrong pixels'
	fails 's/^cmd a0 74/cmd a0 54/' 'not 65k colours on split rows'
	fails 's/^cmd a0 74/cmd a0\ncmd 74/' 'got 0 of its 1'
	fails '/^cmd af/d' 'wrong pixels'
	fails '/^cmd 5c/s/.. $//' 'short frame: 24575 bytes for a window of 24576'
	fails '/^cmd 5c/s/$/ 00 00/' 'long frame'
	neglects '/^cmd 5c/i cmd af' 'lit while the RAM still holds noise'
	neglects '/^cmd ae/d' 'not put to sleep'
	passes '/^cmd ae/i cmd 15 02 03\ncmd 75 05 05\ncmd 5c 00 00 00 00'
	[ "$(refreshes)" = 'full:197 partial:0' ]
}

@test "SSD1331: parameters go with D/C low" {
	panel=ssd1331-96x64
	{
		start 6666666
		events 'cmd a0; cmd 72; cmd ad; cmd 8e' "data $(rgb565 96x64)" \
			'cmd af; shown a.png; cmd ae'
	} >good
	passes
	fails '/^cmd 72/d; s/^cmd a0/cmd a0 72/' 'got 0 of its 1'
	fails '/^cmd (ad|8e)/d' 'no power-on'
	neglects 's/^spi-hz.*/spi-hz 8000000/' 'clock too fast'
}

@test "ST7735R: the 1.44 inch glass lies inside a larger RAM" {
	panel=st7735r-1.44
	tft 128x128 68 '00 01 00 80' '00 02 00 81' >good
	passes
	fails 's/^cmd 2a.*/cmd 2a 00 02 00 81/' 'wrong pixels'
	fails 's/^cmd 36 68/cmd 36 60/' 'wrong pixels'
}

@test "ILI9341: pixel format, window, sleep times and backlight" {
	panel=ili9341-2.4
	tft 320x240 e8 '00 00 01 3f' '00 00 00 ef' >good
	passes
	fails '/^cmd 3a/d' 'does not select 16 bits'
	fails 's/^cmd 2a.*/cmd 2a 00 00 01 40/' 'window from 0 to 320 does not fit'
	neglects '/^at/d; s/^cmd 2a.*/cmd 2a 00 00 01 40/' 'window from 0 to 320'
	fails '/^delay 120/d' 'command 3a while busy'
	fails '/^cmd 29/i #! backlight 0' 'wrong pixels'
	neglects '/^delay 110/d' 'sleep left within 120 ms'
	neglects 's/^delay 120/delay 10\ncmd 29/' 'display on within 100 ms'
}

@test "a live display's glass.png is the one at 'final'" {
	panel=st7735r-1.8
	tft 160x128 60 '00 00 00 9f' '00 00 00 7f' >good
	serve 24,25,0,0 < <(sed 's/^shown.*/control glass\ngpio 18 1\ncontrol get lit\ncontrol final/
				 $a control get lit' good)
	[ "$status:${lines[*]}" = '0:81920 00000000 1 0' ]
	cp out/glass.png a.png
	passes
}

@test "memory LCD: the shape of a command" {
	sharp
	passes
	fails '/^raw 80/s/ 00$//' 'not followed by 16 dummy bits'
	fails '/^raw 80/s/( ..){5}$//' 'short frame'
	fails 's/^raw 80 80/raw 80 00/' 'line address 0 is not from 1 to 96'
	fails 's/^raw 80 80/raw 80 86/' 'line address 97'
	fails 's/^raw 80/raw a0/' 'write and clear'
	fails 's/^raw 40 00/raw 40/' 'has 1 bytes, not 2'
	fails '/^shown/i #! disp 0' 'wrong pixels'
	neglects 's/^spi-hz.*/spi-hz 1100000/' 'clock too fast'
	neglects '/^raw 20/d' 'not put to sleep'
}

@test "memory LCD: VCOM must alternate, and evenly" {
	sharp
	neglects 's/^raw 40/raw 00/' 'VCOM unchanged'
	passes 's/^raw 40 00/#! disp 0\ndelay 5000/'
	neglects "\$a $(repeat 5 'delay 900\nraw 40 00\ndelay 100\nraw 00 00\n')" 'VCOM is uneven'
	neglects '1i #! option extcomin' 'VCOM unchanged'
	passes '1i #! option extcomin
		s/^raw 40 00/#! extcomin 1/'
	fails '1i #! option extcomin
		s/^raw 40 00/#! extcomin 1\n#! extcomin 0/' 'EXTCOMIN pulse'
}

@test "memory LCD: the times around chip select, live and replayed" {
	sharp
	serve 0,0,0,0 <good
	[ "$status" = 0 ]
	run -0 "$board" replay "$panel" out/wire.trace
	for slip in '5 6 2:gap of 5.0' '6 5 2:setup of 5.0' '6 6 1:hold of 1.0'; do
		serve 0,0,0,0 < <(events "gaps ${slip%:*}" 'raw 00 00; raw 20 00')
		says "chip select ${slip#*:} us is too short"
		run -1 "$board" replay "$panel" out/wire.trace
		says "chip select ${slip#*:} us is too short"
	done
}

@test "memory LCD: a failed transfer is no violation, and the next frame mends it" {
	sharp
	serve 0,0,0,0 --fault spi-error < <(events "raw $frame 00" "raw $frame 00" \
						  'control final; gpio 24 0')
	[ "$status:$output" = 0:EIO ]
	cp out/glass.png a.png
	passes
}
