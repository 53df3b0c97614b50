#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# The UC8151's computed waveforms. Lengths in frames are those of uc8151_micropython.

load ../lib/sim

setup_file() {
	boot pico-inky-pack
	cards 1 2
	guest "card \$WIDTH \$HEIGHT \$INKS 1 box=100,20,60,20,0 >dark.raw"
	guest "card \$WIDTH \$HEIGHT \$INKS 1 box=100,20,60,20,ffffff >light.raw"
}

teardown_file() {
	end_guest
}

setup() {
	unbind
	rebind
	mark
}

# The length of each refresh since mark, less the two closing frames; "otp" for the chip's own.
frames() {
	guest 'ask get starts-us; ask get ends-us' | awk -v mark="$MARK" '
		NR == 1 { split($0, starts) }
		NR == 2 {
			for (i = mark + 1; i <= NF; i++) {
				us = $i - starts[i]
				print us == 3300000 ? "otp" : int(us / 10060 + 0.5) - 2
			}
		}' | xargs
}

show() {
	for picture; do
		draw "$picture"
		shows "$picture"
	done
}

# First, while the model's sums are still zero like the driver's.
@test "a bias is pushed back only before a flash, and greys need no pass for that" {
	set_attribute speed 1
	set_attribute waveform partial
	show light dark
	set_attribute speed 6
	show light
	set_attribute speed 1
	show dark light dark
	same "$(frames), $(board net-drive)" "384 256 8 256 256 256, $((256 - 8 + 256))"

	# With the 64 frames that start the wipe, no push is over 256. Black is then drawn as a grey.
	mark
	set_attribute waveform grey
	shows dark
	same "$(frames), $(board net-drive)" "$((192 + 192)) 32, $((504 - 192 + 32))"

	# Two thirds of 344 go back.
	mark
	set_attribute waveform auto
	shows dark
	same "$(frames), $(board net-drive)" "232 384, $((344 - 232))"

	# From 112 to -400, where 2 is black and 1 is white
	show light 2
	set_attribute waveform partial
	show 1
	mark
	set_attribute speed 0
	set_attribute waveform full
	show 2
	same "$(frames), $(board net-drive)" "256 otp, $((400 - 256))"
}

@test "by default full refreshes are the chip's own, and the others those of speed 4" {
	same "$(attribute speed) $(attribute grey_levels)" "0 4"
	show light dark 2
	set_attribute waveform fast
	show 1
	same "$(kinds), $(frames)" "full partial full fast, otp 32 otp 32"
	same "$(board border)" white
	guest "[ ! -e $SYS/border ]"
}

@test "each speed has its length, with flicker and without" {
	show 1
	mark
	picture=1
	for waveform in partial full; do
		set_attribute waveform $waveform
		for speed in 0.5 1 2 2.5 3 4 5 6; do
			set_attribute speed $speed
			show $((picture = 3 - picture))
		done
	done
	same "$(frames)" "256 256 128 88 64 32 16 8 384 384 192 132 96 32 16 8"
}

@test "at a quick speed, unknown glass, ghosts and greys still get a waveform that wipes" {
	set_attribute speed 5.55
	same "$(attribute speed)" 5.55
	set_attribute full_every 2
	show light dark light dark 2
	set_attribute refresh full
	shows 2
	set_attribute refresh clean
	shows 2
	same "$(frames)" "192 8 8 192 8 192 192 192 192"

	set_attribute waveform grey
	shows 2
	mark
	set_attribute waveform fast
	shows 2
	same "$(frames)" 192
}

@test "4, 8, 16 and 32 greys are exact, at three a pass" {
	for levels in 4 8 16 32; do
		guest "card \$WIDTH \$HEIGHT greys$levels 3 >grey.raw"
		set_attribute grey_levels $levels
		set_attribute waveform grey
		guest settle
		mark
		show grey
		passes+=("$(kinds | sed 's/^full //' | grep -o grey | wc -l)")
	done
	same "${passes[*]}" "1 3 5 11"
	same "$(frames)" "192 3 6 9 12 15 18 21 24 27 30 32"
}

@test "levels that the picture does not use cost no pass" {
	guest "card \$WIDTH \$HEIGHT \$INKS 1 box=0,0,9,9,eeeeee box=9,0,9,9,777777 >few.raw"
	guest "card \$WIDTH \$HEIGHT white 1 box=0,0,\$WIDTH,\$HEIGHT,ffffff >blank.raw"
	set_attribute grey_levels 16
	set_attribute waveform grey
	show few blank
	same "$(kinds)" "full grey full"
}

@test "a speed or a number of greys that does not exist is refused" {
	for setting in speed={6.01,7,-1,2.555,2.,fast} grey_levels={2,5,64}; do
		run guest "/bin/echo ${setting#*=} >$SYS/${setting%=*}"
		[[ $output == *"Invalid argument"* ]]
	done
	same "$(attribute speed) $(attribute grey_levels)" "0 4"
}
