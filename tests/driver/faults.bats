#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# The picture arrives and the panel ends safe, whatever BUSY and SPI do.
# The board has a UC8159 and an SSD1680 on one bus; each fault is tried on both.

load ../lib/sim

setup_file() {
	boot inky-impression-4 --second waveshare-2.13b-v4
	cards 1 2
	guest "card 250 122 black,white,red 1 >second.raw"
}

teardown_file() {
	end_guest
}

setup() {
	guest "board fault none && board second fault none"
	guest "for device in spi0.0 spi0.1; do echo \$device >$DRIVER/unbind; echo \$device >$DRIVER/bind; done"
	set_attribute min_interval_ms 0
	mark
}

second_shows() {
	same "$(guest "settle; cat ${SYS%0}1/state; ask second get high-voltage; ask second get violations" | xargs)" \
		"idle 0 0"
	guest "board second glass | cmp - $1.raw"
}

# survives FAULT LOG_LINE: the only line, besides the SPI core's "SPI transfer failed".
survives() {
	guest "board fault $1 && board second fault $1"
	draw 1
	guest "client device=spi0.1 load=second.raw set"
	shows 1
	second_shows second
	draw 2
	shows 2
	same "$(logged "spi0.0: $2") $(logged "spi0.1: $2") $(logged 'tinyink spi0..: [^S]')" "1 1 2"
}

@test "two panels on one bus refresh at the same time" {
	guest "card 250 122 black,white,red 2 >other.raw"
	guest "client load=2.raw set & client device=spi0.1 load=other.raw set; wait"
	shows 2
	second_shows other
	(($(guest ask second get starts-us | awk '{ print $NF }') < $(board starts-us | awk '{ print $NF }')))
	same "$(logged tinyink)" 0
}

@test "BUSY asserts late" {
	survives busy-late "BUSY asserts late"
}

@test "BUSY never asserts" {
	survives busy-never "BUSY never asserted.*check the wiring"
	same "$(attribute busy_line)" silent
}

@test "BUSY sticks in one refresh" {
	survives busy-stuck "BUSY is stuck.*ribbon cable"
	same "$(attribute counters/timeouts)" 1
	[[ $(attribute counters/last_error) == "BUSY is stuck"* ]]
}

@test "an SPI transfer fails in one refresh" {
	survives spi-error "an SPI transfer failed"
	same "$(attribute counters/timeouts) $(attribute counters/errors)" "0 1"
}

@test "an SPI transfer fails at each point of a refresh in turn" {
	before=$(guest ask second get transfers)
	guest "client device=spi0.1 load=second.raw set && settle"
	count=$(($(guest ask second get transfers) - before))
	guest "echo 0 >${SYS%0}1/min_interval_ms; card 250 122 black,white,red 2 >other.raw"
	guest "for n in \$(seq $count); do
		board second fault spi-error=\$n; mv second.raw x; mv other.raw second.raw; mv x other.raw;
		client device=spi0.1 load=second.raw set && settle;
		board second glass | cmp - second.raw || break; done"
	second_shows second
	same "$(guest cat "${SYS%0}1/counters/errors")" "$count"
	between 1 "$(logged 'an SPI transfer failed')" 12
}

@test "an SPI transfer fails in the set-up, the frame and each last step of a UC8159" {
	before=$(board transfers)
	draw 1
	shows 1
	count=$(($(board transfers) - before))
	for n in 1 2 21 22 $(seq $((count - 5)) "$count"); do
		guest "board fault spi-error=$n"
		set_attribute refresh full
		shows 1
	done
	same "$(attribute counters/errors)" 10
}

@test "the high voltage is off while the next try waits" {
	before=$(board transfers)
	draw 1
	shows 1
	# From the end: the key to sleep, sleep and power-off
	guest "board fault spi-error=$(($(board transfers) - before - 2))"
	set_attribute burst 1
	set_attribute min_interval_ms 100000
	draw 2
	guest "until grep -q 1 $SYS/counters/errors; do sleep 1; done"
	same "$(attribute state) $(board high-voltage) $(board phase)" "waiting 0 asleep"
	shows 2
}

@test "with a dead bus the state ends as failed, and the next frame tries again" {
	guest board fault spi-dead
	begun=$(guest cut -d . -f 1 /proc/uptime)
	draw 1
	same "$(guest "settle; cat $SYS/state")" failed
	same "$(attribute counters/errors) $(board high-voltage)" "4 0"
	# The pauses between the tries are 0.5, 1 and 2 s.
	between 3 $(($(guest cut -d . -f 1 /proc/uptime) - begun)) 5
	guest "sleep 600; board fault none"
	same "$(attribute counters/errors) $(logged 'an SPI transfer failed') $(logged 'giving up')" "4 1 1"
	draw 1
	shows 1
}

@test "with BUSY stuck for good nothing is sent, and polarity is named as a cause" {
	for fault in busy-dead busy-inverted; do
		bytes=$(board bytes)
		guest board fault $fault
		draw 1
		same "$(guest "settle; cat $SYS/state")" failed
		same "$(board bytes)" "$bytes"
		guest board fault none
	done
	same "$(logged 'BUSY is stuck even after a reset.*wrong polarity')" 2
	draw 1
	shows 1
}

@test "BUSY stays low after a UC8159's power-off" {
	guest board option busy-low-after-off
	draw 1
	shows 1
	draw 2
	shows 2
	same "$(attribute counters/errors) $(logged 'normal for this controller')" "0 1"
}
