#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# Inky boards: records that name no panel, borders, and faults on each kind of controller.

load ../lib/sim
load ../lib/inky

AT24=/sys/bus/i2c/drivers/at24
HINT='name the panel instead, as in dtoverlay=tinyink-inky-'

setup_file() {
	boot_inky --param speed=2000000
}

teardown_file() {
	end_guest
}

# refused RECORD MESSAGE
refused() {
	local bytes

	bytes=$(sed 's/../& /g; s/ $//' <<<"$1")
	run probe_with inky-phat-black "$1"
	same "$status $(logged "spi0.0: the EEPROM.s record .$bytes. $2") $(board bytes)" "1 1 0"
	guest '[ ! -e /dev/fb0 ]'
}

# use PANEL INKS VARIANT
use() {
	echo "$1"
	probe_with "$1" "$(record 0 0 "$2" "$3")"
	set_attribute min_interval_ms 0
	cards 1 2
}

# One of each, and the smaller where there is a choice
controllers() {
	cat <<-END
		inky-phat-red              2 1
		inky-phat-ssd1608-red      2 11
		inky-phat-4colour          7 23
		inky-impression-4-spectra  6 25
		inky-impression-7.3        5 20
	END
}

@test "speed overrides the board's clock, and the EEPROM is read-only" {
	cards 1
	draw 1
	shows 1
	same "$(attribute panel) $(board hz)" "inky-phat-black 2000000"
	same "$(guest "stat -c %a $AT24/1-0050/eeprom")" 400
}

@test "a blank or unknown record is refused with its bytes and a way out" {
	refused "$(printf 'ff%.0s' {1..29})" "is blank: $HINT"
	refused "$(record 400 300 2 28)" "has an unknown variant in byte 6: $HINT"
	refused "$(record 400 300 0 3)" "has unknown inks in byte 4: $HINT"
}

@test "only the 13.3 inch claims GPIO 16, which is a button on the others" {
	probe_with inky-impression-7.3-spectra "$(record 800 480 6 22)"
	same "$(guest 'grep -c "|select " /sys/kernel/debug/gpio')" 0
	probe_with inky-impression-13.3 "$(record 1600 1200 6 21)"
	same "$(guest 'grep -c "|select " /sys/kernel/debug/gpio')" 2
}

@test "an absent EEPROM is named, and one that comes late is waited for" {
	run probe_with inky-phat-yellow none
	same "$status $(logged "the EEPROM cannot be read: $HINT")" "1 1"

	guest "echo 1-0050 >$AT24/unbind; echo 1-0050 >$AT24/bind; echo spi0.0 >$DRIVER/../../drivers_probe"
	same "$(logged "waiting for the Inky.s EEPROM; if the board has none, $HINT")" 1
	[[ $(guest cat /sys/kernel/debug/devices_deferred) == *"no EEPROM has answered"* ]]

	guest "board eeprom $(record 212 104 3 5) && echo 1-0050 >$AT24/bind && sleep 1"
	same "$(attribute panel)" inky-phat-yellow
}

@test "tinyink setup looks for the EEPROM where it can, and doctor says that none answered" {
	run probe_with inky-phat-black none
	guest "echo 1-0050 >$AT24/unbind; modprobe i2c-dev; mkdir /boot; : >/boot/config.txt"
	run guest tinyink setup
	[[ $status$output == "4tinyink: no Inky answers"* ]]
	same "$(guest cat /boot/config.txt)" ""
	run guest tinyink doctor
	[[ $status$output == 1*"has not taken spi0.0"*EEPROM* ]]

	guest "board eeprom $(record 212 104 1 4) && tinyink setup && echo 1-0050 >$AT24/bind && sleep 1"
	same "$(guest tail -n 1 /boot/config.txt)" dtoverlay=tinyink-inky
}

@test "the border takes each ink" {
	for board in 'inky-phat-red 2 1' 'inky-phat-yellow 3 5' 'inky-phat-ssd1608-red 2 11' \
		'inky-phat-ssd1608-yellow 3 12' 'inky-phat-4colour 7 23'; do
		# shellcheck disable=SC2086
		use $board
		draw 1
		for ink in $(info inks | tr , ' '); do
			set_attribute border "$ink"
			same "$(guest 'settle; ask get border')" "$ink"
		done
		shows 1
	done
}

@test "the picture arrives and the panel ends safe through each fault" {
	while read -ra board; do
		use "${board[@]}"
		card=1
		for fault in busy-stuck spi-error busy-late busy-never; do
			guest "board fault none && board fault $fault"
			draw $card
			shows $card
			card=$((3 - card))
		done
		same "$(attribute counters/timeouts) $(logged 'BUSY is stuck') $(logged 'an SPI transfer failed')" "1 1 1"
		same "$(logged 'BUSY asserts late') $(logged 'BUSY never asserted')" "1 1"
	done < <(controllers)
}

@test "a transfer that fails while the high voltage is on leaves it off" {
	use inky-impression-4-spectra 6 25
	draw 1
	shows 1
	count=$(board transfers)
	# From the end: sleep, power-off, refresh and the second booster setting
	for n in $((count - 1)) $((count - 3)) $((count - 5)) $((count - 7)); do
		guest "board fault spi-error=$n"
		set_attribute refresh full
		shows 1
	done
	same "$(attribute counters/errors)" 4
}
