#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# The generic Solomon panel and full-only, on models that were written from the vendors' drivers

load ../lib/command

setup_file() {
	cpp -nostdinc -undef -x assembler-with-cpp -I "$TOP/dts/include" \
		"$TOP/dts/tinyink-ssd1680-overlay.dts" >"$BATS_FILE_TMPDIR/generic.dts"
	boot gdem029c90 --overlay "$BATS_FILE_TMPDIR/generic.dts" --param width=296 --param height=128 \
		--param yellow
}

teardown_file() {
	end_guest
}

set_text() {
	guest "echo /spi/display@0 $1 $(printf '%s\0' "$2" | od -An -v -tx1 | tr -d ' \n') >/dev/sim-property"
}

set_cell() {
	guest "echo /spi/display@0 $1 $(printf %08x "$2") >/dev/sim-property"
}

# state CONTROLLER WIDTH HEIGHT INK: leaves the driver unbound.
state() {
	guest "[ ! -e $SYS/driver ] || echo spi0.0 >$DRIVER/unbind"
	set_text compatible "solomon,$1"
	set_cell solomon,width "$2"
	set_cell solomon,height "$3"
	set_text solomon,third-ink "$4"
}

@test "the overlay's parameters make the panel, and the command knows its inks" {
	same "$(attribute panel)" ssd1680-296x128-yellow
	cards 1
	draw 1
	shows 1
	set_attribute border yellow
	shows 1
	same "$(board border)" yellow
	guest tinyink clear yellow
	guest "card 296 128 black,white 1 box=0,0,296,128,ffff00 >yellow.raw"
	shows yellow
}

@test "each controller shows its picture, with its own full refresh only" {
	while read -r model controller width height ink name; do
		state "$controller" "$width" "$height" "$ink"
		guest "board fit $model $model"
		describe "$model"
		rebind
		same "$(attribute panel)" "$name"
		same "$(guest "tr -d [] <$SYS/waveform")" 'auto full'
		cards 1 2
		for picture in 1 2; do
			draw $picture
			shows $picture
		done
		same "$(board kinds)" 'full full'
	done <<-END
		waveshare-2.13-v4  ssd1680 250 122 none ssd1680-250x122
		waveshare-2.66b    ssd1680 296 152 red  ssd1680-296x152-red
		waveshare-2.7b-v2  ssd1680 264 176 red  ssd1680-264x176-red
		waveshare-1.54-v2  ssd1681 200 200 none ssd1681-200x200
		waveshare-4.2-v2   ssd1683 400 300 none ssd1683-400x300
		waveshare-4.2b-v2  ssd1683 400 300 red  ssd1683-400x300-red
		waveshare-13.3k    ssd1677 960 680 none ssd1677-960x680
	END
}

@test "a size or an ink that the controller cannot drive is refused with the reason" {
	while read -r width height ink reason; do
		state ssd1680 "$width" "$height" "$ink"
		mark
		run ! rebind
		same "$(logged "$reason")" 1
	done <<-END
		0          0   none  say 0x0, but the ssd1680 drives 16x16 to 176x296
		297        128 none  say 297x128, but
		296        177 red   say 296x177, but
		4294967295 128 none  say 4294967295x128, but
		296        128 green must be none, red or yellow
		296        128 white must be none, red or yellow
	END
}

@test "full-only leaves a panel with a descriptor no other waveform" {
	end_guest
	boot waveshare-7.5-v2 --param full-only
	same "$(guest "tr -d [] <$SYS/waveform")" 'auto full'
	guest "card 800 480 black,white 1 >1.raw; card 800 480 black,white 1 box=8,8,16,16,0 >2.raw"
	for picture in 1 2; do
		draw $picture
		shows $picture
	done
	same "$(board kinds)" 'full full'
}
