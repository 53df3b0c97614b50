#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# Settings and the wear limit, on seven-colour glass that takes 30 s a refresh.

load ../lib/sim

setup_file() {
	boot inky-impression-5.7
	cards 1 2 3
	guest "card \$WIDTH \$HEIGHT \$INKS 1 ramp=0,0,300,100 >ramp.raw"
}

teardown_file() {
	end_guest
}

setup() {
	unbind
	rebind
	mark
}

settings() {
	guest "cd $SYS; grep . waveform dither border saturation lightness invert inks \
		min_interval_ms burst console; cd - >/dev/null"
}

# The seconds from the first refresh since mark to each later one.
starts() {
	board starts-us | awk -v first=$((MARK + 1)) \
		'{ for (i = first + 1; i <= NF; i++) printf "%d ", ($i - $first) / 1e6 + 0.5 }' | xargs
}

@test "a panel shows only the settings that it supports, with their defaults" {
	same "$(settings)" "waveform:[auto] full
dither:[auto] none ordered diffusion
border:black [white] red yellow green blue orange
saturation:50
lightness:50
invert:0
inks:393039 ffffff 9c484b d0be47 3a5b46 3d3b5e b16a49
min_interval_ms:180000
burst:5
console:0"
	guest "[ ! -e $SYS/full_every -a ! -e $SYS/speed -a ! -e $SYS/grey_levels ]"
	[[ $(guest modetest -M tinyink -c) == *115x86* ]]
}

@test "nonsense is refused with EINVAL and changes nothing" {
	before=$(settings)
	for name in waveform dither border saturation lightness invert inks min_interval_ms burst console refresh; do
		errors=$(guest "for value in '' -1 99999999999 1.5 0x10 'auto full' partial \
			\"\$(printf %04000d 7)x\"; do /bin/echo \"\$value\" >$SYS/$name; done") || true
		same "$name $(grep -c 'Invalid argument' <<<"$errors")" "$name 8"
	done
	guest "! echo 101 >$SYS/saturation && ! echo 0 >$SYS/burst && ! echo 2 >$SYS/console"
	same "$(settings)" "$before"
	costs 0
}

@test "a change of dither, saturation or border redraws the picture" {
	set_attribute min_interval_ms 0
	draw ramp
	guest "settle && board glass | md5sum >sums"
	for change in "dither none" "dither ordered" "saturation 100"; do
		# shellcheck disable=SC2086
		set_attribute $change
		guest "settle && board glass | md5sum >>sums"
	done
	same "$(guest 'sort -u sums | wc -l')" 4
	set_attribute border red
	guest settle
	same "$(board border)" red
	costs 5
}

@test "exact inks beside a gradient stay exact in every mode" {
	set_attribute min_interval_ms 0
	draw ramp
	for dither in none ordered diffusion; do
		set_attribute dither $dither
		guest "settle && board glass >glass.raw && cmp glass.raw ramp.raw 240000 240000"
	done
}

@test "refresh takes full and clean" {
	guest "! echo full >$SYS/refresh"
	draw 1
	shows 1
	set_attribute refresh full
	shows 1
	costs 2
	set_attribute refresh clean
	shows 1
	costs 5
	same "$(attribute counters/clean)" 1
}

@test "after a burst, frames wait for the interval, and the newest is shown" {
	set_attribute burst 2
	set_attribute min_interval_ms 100000
	guest "client load=1.raw set run=settle load=2.raw dirty run=settle load=1.raw dirty sleep=1000"
	same "$(attribute state)" waiting
	between 35000 "$(attribute wait_ms)" 40000
	draw 3
	shows 3
	draw 2
	shows 2
	[[ $(starts) =~ ^3[01]\ 10[01]\ 20[01]$ ]]
}

@test "a held frame goes as soon as the limit is lifted, and not at all if it is undone" {
	set_attribute burst 1
	draw 1
	shows 1
	guest "client load=2.raw set sleep=1000 load=1.raw dirty sleep=1000"
	same "$(attribute state)" idle
	draw 2
	set_attribute min_interval_ms 0
	shows 2
	[[ $(starts) =~ ^3[0-4]$ ]]
}

@test "closing takes two refreshes at most, even during a clean with another to come" {
	draw 1
	shows 1
	mark
	guest "echo clean >$SYS/refresh; sleep 1; echo clean >$SYS/refresh"
	draw 2
	unbind
	glass_is 2
	costs 2
	rebind
}

@test "a frame that the wear limit holds back is drawn at suspend, unbind and shutdown" {
	for event in suspend_and_resume unbind; do
		set_attribute burst 1
		draw 1
		shows 1
		draw 2
		same "$(guest "sleep 1; cat $SYS/state")" waiting
		$event
		glass_is 2
		# At once, not when the 180 s are over
		between 30 "$(starts | awk '{ print $NF - (NF > 1 ? $(NF - 1) : 0) }')" 40
	done
	rebind
	set_attribute burst 1
	draw 1
	shows 1
	draw 3
	guest 'poweroff -f' >/dev/null || true
	end_guest
	same "$(jq '.refreshes | length' "$OUT/report.json")" $((MARK + 6))
}
