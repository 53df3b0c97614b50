#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# Memory across boots. A new probe stands for a boot, since the driver then knows nothing.

load ../lib/sim

FILE=/var/lib/tinyink/spi0.0.memory

start() {
	boot "$@"
	cards 1 2
	guest 'mkdir -p /etc /var/lib; date -s 2030-01-01 >/dev/null; tinyink set --keep remember 1'
}

teardown() {
	end_guest
}

# reboot [COMMAND]: which runs while the machine is off
reboot() {
	guest tinyink save
	unbind
	guest "${1:-true}"
	rebind
	said=$(guest tinyink restore)
	mark
}

sleep_for() {
	echo "date -s @\$((\$(date +%s) + $1)) >/dev/null"
}

@test "a battery clock that boots ten times flashes once for each full_every" {
	start waveshare-2.13-v4
	guest "card 250 122 black,white 1 ramp=0,0,100,50 >0.raw"
	draw 0
	for tick in {1..10}; do
		reboot
		guest "card 250 122 black,white 1 ramp=0,0,100,50 box=150,60,$tick,20,0 box=150,90,$tick,20,ffffff >tick.raw"
		draw tick
	done
	same "$(guest settle && board kinds)" "full$(printf ' partial%.0s' {1..5}) full$(printf ' partial%.0s' {1..4})"
	reboot
	draw tick
	guest settle
	costs 0

	guest "board glass >before.raw"
	reboot
	same "$(guest tinyink clean)" ""
	shows before
}

@test "in doubt it forgets, and clean then says that the glass will be white" {
	start waveshare-2.13-v4
	draw 1
	guest tinyink save
	same "$(guest stat -c %a $FILE "${FILE%/*}" "$SYS/memory" | xargs)" "600 700 600"
	run guest tinyink clear
	[[ $status == 5 && $output == *'sudo tinyink restore'* ]]
	guest "tinyink restore && [ ! -e $FILE ]"

	for case in "damaged:printf 2 | dd of=$FILE bs=1 seek=999 conv=notrunc 2>/dev/null" \
		"damaged:truncate -s 5000 $FILE" "gone back:$(sleep_for -60)" \
		"another panel:echo /spi/display@0 rotation 000000b4 >/dev/sim-property"; do
		draw 1
		reboot "${case#*:}"
		[[ $said == *"${case%%:*}"* ]]
		same "$(attribute has_picture)" 0
	done

	# A power cut: nothing is saved, and what was restored is not there for a second time.
	draw 1
	reboot
	draw 2
	unbind
	rebind
	guest tinyink restore
	[[ $(guest tinyink clean) == *'will be left white'* ]]

	guest 'tinyink set --keep remember 0'
	[[ $(guest "tinyink save && [ ! -e $FILE ]") == *'saved nothing'* ]]
}

@test "the wear limit holds across a boot, and a long sleep leaves no wait" {
	start adafruit-2.7-tricolor
	draw 1
	shows 1
	reboot "$(sleep_for 100)"
	draw 2
	between 50000 "$(guest "sleep 1; cat $SYS/wait_ms")" 80000
	shows 2
	reboot "$(sleep_for 86400)"
	draw 1
	same "$(guest "sleep 1; cat $SYS/state")" refreshing
}

@test "an IT8951, which has lost its frame store, gets the whole picture again" {
	start waveshare-it8951-6
	draw 1
	reboot
	draw 1
	guest settle
	costs 0
	guest "card 800 600 black,white 1 box=8,8,16,16,777777 >tick.raw"
	draw tick
	shows tick
}
