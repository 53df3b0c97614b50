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

ends_with_violation() {
	run end_guest
	grep -q "$1" "$OUT/report.json"
	rm -r "$SESSION"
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

# manual_overlay SED_SCRIPT: the example in install.md, with that change
manual_overlay() {
	awk '/^```/ { inside = $0 == "```dts"; next } inside' "$TOP/Documentation/user/install.md" |
		sed "$1" | dtc -@ -O dtb -o "$BATS_TEST_TMPDIR/manual.dtbo" -
	boot waveshare-2.13-v4 --overlay "$BATS_TEST_TMPDIR/manual.dtbo"
}

@test "the manual's overlay for other boards compiles, powers the panel and draws" {
	manual_overlay ''
	cards 1
	draw 1
	shows 1
}

@test "without its supply, the command and doctor point to that" {
	manual_overlay '/power-supply/d; /^&{\/}/,/^};/d'
	run guest tinyink test
	[[ $status == 6 && $output == *'no power-supply'* ]]
	run guest tinyink doctor --quiet
	[[ $status == 1 && $output == *'no power-supply'* ]]
	ends_with_violation 'the panel has no supply'
}

@test "doctor names a node whose compatible is mistyped" {
	manual_overlay s/2.13-v4/2.13-v5/
	run guest tinyink doctor --quiet
	[[ $status == 1 && $output == *'display@0 of spi0.0 has the compatible "waveshare,epd-2.13-v5"'* ]]
	[[ $output != *'tinyink setup'* ]]
}

@test "an overlay written for a tree without symbols powers the panel and draws" {
	boot waveshare-2.13-v4 --no-symbols --rotate 90 --param spi=/spi --param keep-cs \
		--param={dc-gpio=/gpio:25,reset-gpio=/gpio:17,busy-gpio=/gpio:24,power-gpio=/gpio:18}
	guest '[ -d /proc/device-tree/spi -a ! -e /proc/device-tree/__symbols__ ]'
	turned 90
	same "$(attribute busy_line)" interrupt
}

@test "a TFT takes a clock above its datasheet's, with a warning" {
	boot ili9341-2.4 --param speed=32000000
	cards 1
	draw 1
	guest 'settle && glass-is 1.raw'
	same "$(logged "32000000, above the datasheet.s 10000000")" 1
	# The model keeps to the datasheet, and so tells which clock it got.
	ends_with_violation 'clock too fast: 32000000 Hz'
}
