#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# OLED, TFT and Sharp displays. Each test boots once, in one rotation;
# with EVERYTHING set, it first boots in each of the others too.

load ../lib/sim

teardown() {
	end_guest
}

# start PANEL DEGREES [OPTION]...: ends with card 1 on the glass.
start() {
	local degrees

	for degrees in ${EVERYTHING:+0 90 180 270}; do
		((degrees != $2)) || continue
		boot "$1" --rotate "$degrees"
		updates "$degrees"
		end_guest
	done
	boot "$1" --rotate "$2" "${@:3}"
	updates "$2"
}

updates() {
	local before most=600

	turned_card "$1" 1 1
	turned_card "$1" 2 2
	turned_card "$1" dot 1 box=2,27,16,16,ffffff
	turned_card "$1" dots 1 box=2,27,16,16,ffffff box=3,47,16,16,0
	same "$(board lit)" 0
	draw 1
	shows glass-1

	# A memory LCD takes whole lines, and a VCOM command may fall in between.
	[ "$(info inks)" = rgb565 ] || most=$((16 * ($(info width) / 8 + 2) + 10))
	for picture in dot dots; do
		before=$(board bytes)
		draw $picture
		shows glass-$picture
		between 1 $(($(board bytes) - before)) $most
	done

	guest "cat 2.raw >/dev/fb0"
	shows glass-2
	draw 1
	shows glass-1
}

# shellcheck disable=SC2016 # for the guest
UNLIT='settle && [ $(board get lit) = 0 ]'
LIT='settle && board glass | cmp - glass-1.raw'

switches_off_and_on() {
	guest "[ ! -e $SYS/waveform -a ! -e $SYS/min_interval_ms ] && ! echo clean 2>/dev/null >$SYS/refresh"
	guest "client load=2.raw set dpms=0 'run=$UNLIT' load=1.raw dirty 'run=$UNLIT' dpms=1 'run=$LIT'"
	guest "client load=1.raw set off sleep=1000 'run=$UNLIT' set 'run=$LIT' off sleep=1000"
	shows glass-1
	guest "fbclient blank=1 'run=$UNLIT' write=1.raw 'run=$UNLIT' blank=0 'run=$LIT'"

	# A client's exit is no blanking, not even for a moment.
	mark
	draw 1
	guest "sleep 5; modetest -M tinyink -c >/dev/null; $LIT"
	costs 0

	mark
	suspend_and_resume
	shows glass-1
	(($(board refreshes) > MARK))
	unbind
	same "$(board lit)" 0
	rebind
}

# The set-up, the pixels and the switching on, each at some point
survives_errors() {
	for fault in spi-error=1 spi-error spi-error=9; do
		draw 2
		shows glass-2
		guest "board fault $fault"
		draw 1
		shows glass-1
		set_attribute refresh full
		shows glass-1
	done
	guest "board fault spi-dead; client load=2.raw set; settle" || true
	same "$(attribute state) $(board lit)" "failed 0"
	guest "board fault none"
	draw 1
	shows glass-1
}

# dims STEPS BRIGHTNESS: the vendor's setting, and what the model makes of it at 4 of 16 steps
dims() {
	local backlight=/sys/class/backlight/spi0.0 before

	same "$(guest cat $backlight/brightness $backlight/max_brightness | xargs)" "$1 16"
	before=$(board bytes)
	guest "echo 4 >$backlight/brightness && settle"
	same "$(board brightness)" "$2"
	between 1 $(($(board bytes) - before)) 3
	guest "echo 0 >$backlight/brightness && $UNLIT && echo 4 >$backlight/brightness && $LIT"
	guest "echo 4 >$backlight/bl_power && $UNLIT && echo 0 >$backlight/bl_power && $LIT"
	same "$(board brightness)" "$2"
}

# The model fails the run unless VCOM alternates evenly; this counts how often.
# Boot with a slower clock, or the seconds of flipping cost the host a minute.
alternates() {
	guest "client load=1.raw other load=2.raw set flips=3 other set; sleep 60"
	end_guest
	(($(grep -cE "$1" "$OUT/wire.trace") >= 60))
}

@test "ssd1351-128x128" {
	start ssd1351-128x128 90
	dims 16 $((0xc8 * 4 / 16))
	switches_off_and_on
	survives_errors
}

@test "ssd1351-128x96, and the narrow formats" {
	start ssd1351-128x96 270
	guest "card 96 128 black,white,red,green,blue,yellow 3 >few.raw;
		card 96 128 black,white,red,green,blue,yellow 3 turn=270 >glass-few.raw"
	for format in RG16 RGB8 C8 C4; do
		guest "client load=1.raw set run=settle other format=$format load=few.raw set"
		shows glass-few
	done
}

@test "ssd1331-96x64" {
	start ssd1331-96x64 180
	dims 7 $((0x91 * 4 / 16))
	switches_off_and_on
	survives_errors
}

@test "an OLED with red and blue swapped" {
	boot ssd1331-96x64 --param swap-red-blue
	guest "card 96 64 red,blue 1 >drawn.raw; card 96 64 blue,red 1 >swapped.raw"
	draw drawn
	shows swapped
}

@test "a TFT with red and blue swapped, and inverted" {
	boot st7735r-1.8 --param swap-red-blue --param invert
	guest "card 160 128 red 1 box=0,0,160,128,ff0000 box=9,9,20,30,0 >drawn.raw;
		card 160 128 red 1 box=0,0,160,128,ffff00 box=9,9,20,30,ffffff >seen.raw"
	draw drawn
	shows seen
}

@test "st7735r-1.8" {
	start st7735r-1.8 270
}

@test "st7735r-1.44" {
	start st7735r-1.44 90
	switches_off_and_on
	survives_errors
}

@test "ili9341-2.4" {
	start ili9341-2.4 180
	switches_off_and_on
	same "$(guest cat /sys/class/backlight/backlight-tinyink0/bl_power)" 4
	survives_errors
}

@test "sharp-2.7" {
	start sharp-2.7 180 --clock 3
	switches_off_and_on
	survives_errors

	# Two lines far apart go out alone.
	turned_card 180 lines 1 box=0,3,400,1,0 box=0,200,400,1,0
	before=$(board bytes)
	draw lines
	shows glass-lines
	between 106 $(($(board bytes) - before)) 108
	alternates '^raw 40 00$'
}

@test "frames that come while a memory LCD's is sent tear nothing, and the last one shows" {
	boot sharp-2.7
	# A column in which they differ, so that each takes all of 50 ms
	guest "card 400 240 \$INKS 1 box=1,0,1,240,0 >a.raw; card 400 240 \$INKS 2 box=1,0,1,240,ffffff >b.raw"
	draw b
	shows b
	# The second and the third come while the first is sent, and the third equals it.
	guest "client load=b.raw other load=a.raw set other set other set"
	shows a
	same "$(attribute counters/partial) $(attribute counters/skipped)" "1 1"
}

@test "sharp-1.3, with VCOM on EXTCOMIN" {
	start sharp-1.3 90 --clock 3 --option extcomin --param extcomin-gpio=25
	alternates 'extcomin 1$'
}

@test "sharp-96x96" {
	start sharp-96x96 270
}

@test "a memory LCD with DISP tied high is white, with VCOM alternating, until a client draws" {
	boot sharp-96x96 --param no-disp
	guest "card 96 96 white 1 box=0,0,96,96,ffffff >white.raw; sleep 10"
	glass_is white
	(($(board selects) >= 20))
	cards 1
	draw 1
	shows 1
	guest "fbclient blank=1 sleep=10000"
	glass_is white
}

@test "the SRAM of Adafruit's breakout works all through a refresh, and ENA powers both" {
	boot adafruit-2.13-mono --option sram --param sram --param ena-gpio=23
	cards 1
	read -r rounds _ <<<"$(guest "client load=1.raw set && sram")"
	((rounds > 10))
	shows 1
}
