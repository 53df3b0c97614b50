#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck disable=SC2016 # for the guest's shell
# What only an IT8951 needs. tests/panel has the tests that all panels share.

load ../lib/sim

DU=1 GC16=2 GL16=3

setup_file() {
	boot waveshare-it8951-6 --param vcom-mv=1530
	guest 'card 800 600 greys16 1 >greys.raw'
}

teardown_file() {
	end_guest
}

# fit PANEL [FAULT]: other glass on the same overlay. Fails if the driver refuses it.
fit() {
	guest "[ ! -e $SYS/driver ] || echo spi0.0 >$DRIVER/unbind; board fit $1; board fault ${2:-none}"
	mark
	rebind
}

# become COMPATIBLE: as if the overlay were that panel's
become() {
	guest "echo /spi/display@0 compatible $(printf 'waveshare,%s\0' "$1" | od -An -v -tx1 | tr -d ' \n') >/dev/sim-property"
}

setup() {
	become it8951-6
	fit waveshare-it8951-6
}

# changed NAME STEP...: the card of greys, with those steps
changed() {
	guest "card 800 600 greys16 1 ${*:2} >$1.raw"
}

# sends MOST NAME: showing that picture takes no more bytes than that, and it is right.
sends() {
	local before

	before=$(board bytes)
	draw "$2"
	shows "$2"
	between 1 $(($(board bytes) - before)) "$1"
}

@test "sixteen greys pass through exactly, at the VCOM of the device tree" {
	draw greys
	shows greys
	same "$(board kinds) $(board mode) $(board vcom-mv)" "full $GC16 1530"
	same "$(logged 'waveform "M641" and a VCOM of -1530 mV') $(logged 'keeps its own')" "1 0"
	# The screenshot too: the low byte of each pixel, against the last of each three
	guest "tail -c $((800 * 600 * 3)) $SYS/picture | xxd -p -c 3 | cut -c 5-6 | md5sum >a;
		xxd -p -c 4 greys.raw | cut -c 1-2 | md5sum | cmp - a"
}

@test "only what changed is loaded: black and white without a flash, greys with a small one" {
	draw greys
	shows greys
	changed typed box=100,300,8,16,000000 box=102,304,4,8,ffffff
	sends 1500 typed
	same "$(board mode)" $DU
	changed smoothed box=100,300,8,16,777777
	sends 1500 smoothed
	same "$(board mode) $(attribute counters/partial)" "$GC16 2"
}

# page NAME COLUMN: lines of black bars with grey edges, as smoothed text has
page() {
	guest "card 800 600 white 1 box=0,0,800,600,ffffff \$(for y in \$(seq 20 40 560); do
		echo box=$2,\$y,300,12,999999 box=$2,\$((y + 2)),300,8,000000; done) >$1.raw"
}

@test "a page of smoothed text turns without a flash, until ghosts are due" {
	page left 20
	page right 400
	set_attribute full_every 2
	for turn in left:$GC16 right:$GL16 left:$GL16 right:$GC16; do
		draw "${turn%:*}"
		shows "${turn%:*}"
		same "$(board mode)" "${turn#*:}"
	done
}

@test "fast is A2, by the number that the chip's waveform has for it, and in black and white" {
	for case in 6:4 9.7:6; do
		become "it8951-${case%:*}"
		fit "waveshare-it8951-${case%:*}"
		describe "waveshare-it8951-${case%:*}"
		guest 'card $WIDTH $HEIGHT greys16 1 >a.raw; card $WIDTH $HEIGHT greys16 2 >b.raw'
		guest "client load=a.raw set run=settle 'run=echo fast >$SYS/waveform' run=settle \
			load=b.raw dirty run=settle"
		same "$(kinds) $(board mode) $(board violations)" "full full fast ${case#*:} 0"
		same "$(guest 'board glass | tr -d "\0\377" | wc -c')" 0
		set_attribute waveform auto
		shows b
	done
	describe waveshare-it8951-6
}

@test "a waveform whose name is unknown gets only the modes that all have" {
	become it8951-13.3
	fit waveshare-it8951-13.3
	same "$(attribute waveform)" "[auto] full partial"
}

@test "full_every brings the flashing mode back, with no more to load" {
	set_attribute full_every 2
	draw greys
	shows greys
	for width in 1 2 3; do
		changed $width box=100,300,$((10 * width)),16,000000
		sends 2500 $width
	done
	same "$(kinds) $(board mode)" "full partial partial full $GC16"
}

@test "typing is quick, the chip stays awake between keys, and the pause clears ghosts" {
	set_attribute console 1
	guest 'printf "\033[2J\033[H" >/dev/tty1; settle'
	mark
	guest 'for key in $(seq 8); do printf x >/dev/tty1; sleep 1; ask get phase >>phases; done'
	same "$(kinds) $(board mode)" "$(printf 'partial %.0s' {1..8})$DU"
	same "$(guest sort -u phases)" idle
	guest sleep 15
	[[ $(kinds) == *'partial full' ]]
	same "$(board phase)" asleep
}

@test "after a power cut the chip is set up and loaded again" {
	draw greys
	shows greys
	guest board fault power-cut
	changed typed box=100,300,8,16,000000
	draw typed
	shows typed
	same "$(board mode) $(board vcom-mv) $(attribute counters/errors)" "$GC16 1530 0"
}

@test "a redraw sends the whole picture again" {
	draw greys
	shows greys
	before=$(board bytes)
	set_attribute refresh full
	shows greys
	(($(board bytes) - before > 800 * 600 / 2))
}

@test "clean goes through the mode that clears to white" {
	draw greys
	shows greys
	set_attribute refresh clean
	shows greys
	same "$(kinds)" "full full full"
}

@test "one wrong bit in any read changes nothing" {
	# Of the information, VCOM, and the registers, at probe and then for the frame
	for read in 1 2 3 7 8 9 13 14 15 16; do
		fit waveshare-it8951-6 miso-flip=$read
		draw greys
		shows greys
		same "$(attribute counters/errors) $(board vcom-mv)" "0 1530"
	done
}

@test "an answer that is lost during a refresh does not pass for its end" {
	draw greys
	guest 'until [ $(board get phase) = refreshing ]; do usleep 50000; done; board fault miso-dead'
	same "$(guest "settle; cat $SYS/state") $(attribute counters/full)" "failed 0"
}

@test "a second page that memory cannot hold is refused, and nobody is killed for it" {
	guest 'mkdir -p /mnt; mount -t tmpfs -o size=100% none /mnt'
	guest 'spare() { awk "/MemAvailable/ { print \$2 }" /proc/meminfo; };
		while [ $(spare) -gt 900 ]; do fallocate -l $(($(spare) / 2))k /mnt/$(spare); done'
	run guest fbclient pages=2
	guest umount /mnt
	[[ $output == *'Cannot allocate memory'* ]]
	same "$(logged 'Out of memory')" 0
	guest fbclient pages=2 pages=1
}

@test "glass of another size or waveform is refused, and so is no answer" {
	run fit waveshare-it8951-9.7
	same "$status $(logged 'made for glass of 1200x825, but waveshare-it8951-6 has 800x600')" "1 1"
	run fit waveshare-it8951-6 miso-dead
	same "$status $(logged 'does not answer (all zeros): check MISO')" "1 1"
	become it8951-7.8
	run fit waveshare-it8951-10.3
	same "$status $(logged 'waveform M841_TFA5210, which is for other glass')" "1 1"
	same "$(board refreshes) $(board phase)" "0 asleep"
}

@test "an answer that is lost later is an error, and nothing is drawn blind" {
	draw greys
	shows greys
	guest board fault miso-dead
	changed typed box=100,300,8,16,000000
	draw typed
	same "$(guest "settle; cat $SYS/state") $(board refreshes)" "failed 1"
	[[ $(attribute counters/last_error) == *'does not answer'* ]]
}

@test "a VCOM that no glass has is refused before anything is sent" {
	guest 'echo /spi/display@0 ite,vcom-millivolt 00003a98 >/dev/sim-property'
	run fit waveshare-it8951-6
	guest 'echo /spi/display@0 ite,vcom-millivolt 000005fa >/dev/sim-property'
	same "$status $(board bytes) $(logged 'ite,vcom-millivolt must be 200 to 5000')" "1 0 1"
}

@test "without VCOM the chip keeps its own, and the log says so; without BUSY it still works" {
	end_guest
	boot waveshare-it8951-6 --param no-busy --fault busy-never --max-transfer 250
	guest 'card 800 600 greys16 1 >greys.raw'
	draw greys
	shows greys
	same "$(board vcom-mv) $(logged 'keeps its own VCOM.*ribbon cable')" "2000 1"
}
