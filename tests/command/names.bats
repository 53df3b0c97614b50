#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# Other makers' names, generic panels, and searches that find nothing

load ../lib/command

ADAFRUIT=dc-gpio=22,reset-gpio=27,busy-gpio=17,no-power

setup_file() {
	build_command
	flock "$TOP/build/make.lock" make -s -C "$TOP" overlays
}

setup() {
	mkdir -p "$BATS_TEST_TMPDIR/boot/firmware"
	cd "$BATS_TEST_TMPDIR/boot/firmware" || return
	ln -s "$TOP/build/overlays" overlays
	touch config.txt
}

set_up() {
	tinyink --root "$BATS_TEST_TMPDIR" setup "$@"
}

# The overlay and all its parameters, which may be spread over several lines
added() {
	set_up -q --dry-run "$@" | sed -En 's/^\+ (dtoverlay=tinyink-|dtparam=)//p' | paste -sd ,
}

found() {
	tinyink -q panels "$@" | cut -d ' ' -f 1 | xargs
}

@test "setup takes names as owners write them" {
	while IFS='|' read -r words expected; do
		# shellcheck disable=SC2086
		same "$words: $(added $words)" "$words: $expected"
	done <<-END
		7.5 B V3|waveshare-7_5b-v2,full-only
		7in5b V3|waveshare-7_5b-v2,full-only
		7.5inch e-Paper HAT (B) V3 Rev 2.2|waveshare-7_5b-v2,full-only
		waveshare 7.5inches v2|waveshare-7_5-v2
		waveshare13in3e|waveshare-13_3e
		waveshare_epd.epd2in7_V2|waveshare-2_7-v2
		7.5 inch screen B, Version 2|waveshare-7_5b-v2
		2.13inch Touch e-Paper HAT V4|waveshare-2_13-v4,no-power
		10.3inch e-Paper HAT (D) IT8951 vcom=-1.5|waveshare-it8951-10_3d,vcom-mv=1500
		GDEY075T7|waveshare-7_5-v2
		gdew075t7|waveshare-7_5-v2-old
		Good Display GDEY037T03|gooddisplay-3_7
		GDEW029T5D|waveshare-2_9d,full-only
		GDEM029C90 2.9" b/w/y 128x296, SSD1680|ssd1680,width=296,height=128,yellow
		WeAct Studio 1.54 Inch Epaper Module|waveshare-1_54-v2,no-power
		WeAct 2.9 Inch B/W/R|ssd1680,width=296,height=128,red,no-power
		2.9" WeAct 3 color epaper display|ssd1680,width=296,height=128,red,no-power
		weact 2.13 black and white rotate=180|ssd1680,width=250,height=122,no-power,rotate=180
		Seeed XIAO 7.5" Monochrome ePaper|waveshare-7_5-v2,full-only
		Adafruit 7.5" 800x480 Tri-Color eInk|waveshare-7_5b-v2-old,$ADAFRUIT
		Adafruit 4.2 SSD1683 mono|ssd1683,width=400,height=300,$ADAFRUIT
		SSD1681 152x152|ssd1681,width=152,height=152
		ssd1680 128 x 296 black white red|ssd1680,width=128,height=296,red
		ssd1677-960x640-yellow|ssd1677,width=960,height=640,yellow
	END
}

@test "every alias can be named, and its overlay takes its parameters" {
	sed -n 's/^\t{ "\([^,"]*\)[^"]*", "\([^"]*\)".*/\1|\2/p' "$TOP/tools/tinyink/aliases.c" >aliases
	between 100 "$(wc -l <aliases)" 1000
	while IFS='|' read -r title panel; do
		inks=$(tinyink panels --json "$panel" | jq -r --arg name "$panel" \
			'first(.[] | select(.name == $name)) | .inks | length')
		[[ $title != [GDE]* ]] && inks=${inks/%/color} || inks=
		run -0 set_up --dry-run "$title ${inks/2color/mono}"
		says "driven as $panel,"
	done <aliases
}

@test "panels finds other makers' names only when asked, and says how sure each is" {
	same "$(found 7.5 B V3)" waveshare-7.5b-v2
	same "$(found GDEY075T7)" waveshare-7.5-v2
	same "$(found weact 2.9)" 'ssd1680-296x128 ssd1680-296x128-red'
	same "$(found SSD1681)" 'waveshare-1.54-v2 waveshare-1.54b-v2'
	run -0 tinyink panels weact
	says 'WeAct 4.2 (likely)' 'WeAct 3.7 (possible)' 'likely: its own driver'
	run -0 tinyink panels SSD1681
	says 'tinyink setup ssd1681 200x200'
	run -0 tinyink panels
	lacks WeAct GDEY075T7
	same "$(tinyink panels --json seeed 7.5 | jq -c '.[] | [.waveforms, .certainty, .parameters]')" \
		'[["full"],"likely","full-only"]'
}

@test "another size, part or controller is never offered in place of the one asked for" {
	for words in GDEY0420F51 GDEY075T9 GDEW0213T5X 12.48 'waveshare 5.84' ST7789 SSD1685 \
		'adafruit 2.7 EK79686' 'weact 7.5' 'inky v2' 1304x984 'lilygo 4.7'; do
		run -4 tinyink panels "$words"
		same "$output" "tinyink: no panel matches \"$words\""
	done
}

@test "setup does not guess the inks, the version or the controller" {
	run -2 set_up weact 2.9
	says 'WeAct 2.9 mono' 'WeAct 2.9 3color'
	run -2 set_up Adafruit 2.9 tri-color
	says 'Adafruit 2.9 SSD1680' 'Adafruit 2.9 UC8151D'
	run -2 set_up 3.7 416x240
	says gooddisplay-3.7 waveshare-3.7g
	for last in Rev2.1 V9; do
		run -2 set_up waveshare 2.13 $last
		says 'no panel is called' waveshare-2.13-v4
	done
	[ ! -s config.txt ]
}

@test "a generic panel with a bad size or ink is refused with what its controller takes" {
	for words in ssd1680 'ssd1680 400x300' 'ssd1680 200x200' 'ssd1680 8x8' 'ssd1680 4294967592x128' \
		'ssd1680 296x128 width=297'; do
		# shellcheck disable=SC2086
		run -2 set_up $words
		says 'from 16x16 to 296x176'
	done
	run -2 set_up ssd1680 296x128 green
	says 'no parameter "green"' red yellow
	for words in 'red yellow' red=off; do
		# shellcheck disable=SC2086
		run -2 set_up ssd1680 296x128 $words
		says 'red or yellow'
	done
	[ ! -s config.txt ]

	echo dtoverlay=tinyink-ssd1683,width=400 >config.txt
	run -1 tinyink --root "$BATS_TEST_TMPDIR" doctor
	says 'from 16x16 to 400x300'
}

@test "preview draws a generic panel in its size and inks" {
	tinyink preview --ideal ssd1680-152x296-red "$PHOTO" out.png
	same "$(identify -format '%wx%h %k' out.png)" '152x296 3'
}
