#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# Every Inky is found by its EEPROM and shows two cards, all in one boot.

load ../lib/sim
load ../lib/inky

setup_file() {
	boot_inky --spi0-0cs
}

teardown_file() {
	end_guest
}

# found PANEL WIDTH HEIGHT INKS VARIANT
found() {
	echo "$*"
	probe_with "$1" "$(record "${@:2}")"
	same "$(attribute panel) $(logged "variant $5, inks $4, board 1.2, written .$STAMP.")" "$1 1"
}

# works CLOCK BIAS: for each line of arguments to found
works() {
	while read -ra line; do
		found "${line[@]}"
		cards 1 2
		draw 1
		shows 1
		guest 'cat 2.raw >/dev/fb0'
		shows 2
		costs 2
		same "$(board hz) $(attribute busy_line) $(logged BUSY)" "$1 interrupt 0"
		same "$(guest cut -d , -f 18 /sys/module/sim_board/parameters/bias)" "$2"
		echo "${line[0]}" >>"$BATS_FILE_TMPDIR/tried"
	done
}

# The variants, ink bytes, clocks and BUSY's bias are those of Pimoroni's library.
@test "the original pHAT and wHAT" {
	works 488000 off <<-END
		inky-phat-red        212 104 2 1
		inky-what-yellow     400 300 3 2
		inky-what-black      400 300 1 3
		inky-phat-black      212 104 1 4
		inky-phat-red-early  212 104 2 4
		inky-phat-yellow     212 104 3 5
		inky-what-red-ht     400 300 2 6
		inky-what-red        400 300 2 8
	END
	found inky-what-red 400 300 2 7
}

@test "the SSD1608 pHAT, also one that claims 212x104 or has the wrong variant for its ink" {
	works 488000 off <<-END
		inky-phat-ssd1608-black   250 122 1 10
		inky-phat-ssd1608-yellow  250 122 3 12
		inky-phat-ssd1608-red     212 104 2 11
	END
	same "$(logged 'claims 212x104')" 1
	found inky-phat-ssd1608-yellow 250 122 3 10
	same "$(logged claims)" 0
}

@test "the SSD1683 wHAT" {
	works 10000000 off <<-END
		inky-what-ssd1683-black   400 300 1 17
		inky-what-ssd1683-red     400 300 2 18
		inky-what-ssd1683-yellow  400 300 3 19
	END
}

@test "the seven-colour Impressions, also one whose ink byte is 4" {
	works 3000000 off <<-END
		inky-impression-5.7  600 448 4 14
		inky-impression-4    640 400 5 15
	END
	found inky-impression-4 640 400 5 16
	works 5000000 off <<<'inky-impression-7.3 800 480 5 20'
}

@test "the Spectra Impressions and the four-colour pHAT and wHAT" {
	works 1000000 up <<-END
		inky-impression-7.3-spectra  800 480 6 22
		inky-phat-4colour            250 122 7 23
		inky-what-4colour            400 300 7 24
		inky-impression-4-spectra    600 400 6 25
	END
	found inky-impression-7.3-spectra 800 480 6 26
}

@test "the 13.3 inch Impression" {
	works 10000000 up <<<'inky-impression-13.3 1600 1200 6 21'
	found inky-impression-13.3 1600 1200 6 27
}

@test "those are all the driver's Inkys" {
	same "$(sort "$BATS_FILE_TMPDIR/tried")" \
		"$(guest tinyink panels | grep -o '^inky-[^ ]*' | sort)"
}
