#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# What the device tree says, right or wrong. Each test boots once.

load ../lib/sim

teardown() {
	end_guest
}

# two_cards LOG_LINE
two_cards() {
	cards 1 2
	draw 1
	shows 1
	draw 2
	shows 2
	same "$(logged "$1")" 1
}

# turned DEGREES: through KMS and fbdev
turned() {
	turned_card "$1" 1 1
	turned_card "$1" 2 2
	draw 1
	shows glass-1
	guest "cat 2.raw >/dev/fb0"
	shows glass-2
}

@test "BUSY has no interrupt; rotation 90" {
	boot inky-impression-4 --fault busy-no-irq --rotate 90
	turned 90
	same "$(logged 'no interrupt: polling') $(attribute busy_line)" "1 polled"
	[[ $(guest modetest -M tinyink -c) == *54x86*400x640* ]]
}

@test "BUSY is not wired; rotation 180" {
	boot waveshare-5.65f --param no-busy --fault busy-never --rotate 180
	turned 180
	same "$(logged 'BUSY is not wired') $(attribute busy_line)" "1 unwired"
}

@test "BUSY has the wrong polarity; rotation 270" {
	boot waveshare-2.13-v4 --param busy-flags=1 --rotate 270
	turned 270
	same "$(logged 'BUSY has the wrong polarity: busy-gpios should be active high')" 1
}

@test "the older Adafruit glass, after spi0-0cs, without BUSY" {
	boot adafruit-2.13-mono --option offset-8 --param offset=8 --param no-busy --fault busy-never --spi0-0cs
	two_cards 'BUSY is not wired'
	same "$(attribute waveform)" "[auto] full"
}

@test "a missing or wrong property fails the probe and is named" {
	boot adafruit-2.13-mono --overlay "$BATS_TEST_DIRNAME/wrong-overlay.dts"
	log=$(guest dmesg)
	while read -r message; do
		grep -q "tinyink spi0.$message" <<<"$log" || same "$(grep spi0 <<<"$log")" "$message"
	done <<-END
		0: .*dc-gpios is missing
		1: .*reset-gpios is missing
		2: .*busy-gpios is wrong
		3: .*spi-max-frequency is missing
		4: .*spi-max-frequency is 50000000
		5: .*rotation must be
		6: .*solomon,col-offset must be
		7: .*solomon,col-offset is not for this panel
		8: .*power-supply is not a regulator
	END
	guest "[ ! -e /dev/dri -a ! -e /dev/fb0 ]"
	same "$(board bytes)" 0
}

@test "the manual's overlay for other boards compiles, powers the panel and draws" {
	awk '/^```/ { inside = $0 == "```dts"; next } inside' "$TOP/Documentation/user/install.md" |
		dtc -@ -O dtb -o "$BATS_TEST_TMPDIR/manual.dtbo" -
	boot waveshare-2.13-v4 --overlay "$BATS_TEST_TMPDIR/manual.dtbo"
	cards 1
	draw 1
	shows 1
}
