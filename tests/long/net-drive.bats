#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# The UC8151's net drive, as its model adds it up. This takes minutes, so it runs only by name.

load ../lib/sim

teardown() {
	end_guest
}

@test "the net drive stays bounded through 1,000 random updates of every kind" {
	boot pico-inky-pack
	cards 1 2
	guest "card \$WIDTH \$HEIGHT greys4 3 >3.raw"
	guest "card \$WIDTH \$HEIGHT \$INKS 1 box=100,20,60,20,0 >dark.raw"
	guest "card \$WIDTH \$HEIGHT \$INKS 1 box=100,20,60,20,ffffff >light.raw"
	# shellcheck disable=SC2016 # for the guest's shell
	guest 'seed=1; pick() {
		seed=$(((seed * 1103515245 + 12345) % 2147483648));
		shift $((seed / 65536 % $#)); picked=$1; }'
	# No picture follows itself, so each costs a refresh.
	guest "worst=0; last=; for round in \$(seq 250); do
		pick auto auto full fast partial partial partial grey; echo \$picked >$SYS/waveform;
		pick 0 1 2 2.5 3 4 5 6; echo \$picked >$SYS/speed;
		pick 4 8 16 32; echo \$picked >$SYS/grey_levels;
		steps=; for update in 1 2 3 4; do
			while pick 1 2 3 dark light; [ \$picked = \"\$last\" ]; do :; done;
			last=\$picked; steps=\"\$steps load=\$last.raw set run=settle\"; done;
		client \$steps || break;
		drive=\$(ask get net-drive); worst=\$((drive > worst ? drive : worst));
		[ \$last = 3 ] || [ \$((round % 5)) != 0 ] || board glass | cmp - \$last.raw || break;
		done"
	same "$(guest "echo \$round")" 250
	(($(guest "cd $SYS/counters; cat full fast partial grey; cd - >/dev/null" | paste -sd +) >= 1000))
	between 256 "$(guest "echo \$worst")" 768
	echo "# the worst was $(guest "echo \$worst") frames" >&3
}
