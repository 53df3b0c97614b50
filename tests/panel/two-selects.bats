#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# What only glass with two controllers needs. tests/panel has the tests that all panels share.

load ../lib/sim

teardown() {
	end_guest
}

@test "another device's traffic on the bus reaches neither chip" {
	# At this clock the frame takes eight seconds, in which the other panel wants the bus too.
	boot inky-impression-13.3 --param speed=1000000 --second waveshare-2.13-v4
	cards 1
	guest "for seed in 1 2; do card 250 122 black,white \$seed >small-\$seed.raw; done"
	draw 1
	guest "client device=spi0.1 load=small-1.raw other load=small-2.raw set flips=12 >/dev/null"
	shows 1
	(($(guest ask second get starts-us | cut -d ' ' -f 1) < $(board starts-us)))
	same "$(guest ask second get violations)" 0
}

@test "a fault while either chip is addressed ends with both switched off" {
	boot waveshare-10.85g
	cards 1
	draw 1
	shows 1
	count=$(board transfers)
	set_attribute burst 1
	errors=0
	# The set-up, each chip's half of the frame, the refresh and the power-off
	for n in 3 $((count / 3)) $((2 * count / 3)) $((count - 5)) $((count - 3)); do
		set_attribute min_interval_ms 0
		guest "board fault spi-error=$n"
		set_attribute refresh full
		errors=$((errors + 1))
		guest "until grep -qx $errors $SYS/counters/errors; do usleep 50000; done"
		same "$(attribute state) $(board high-voltage) $(board phase)" "waiting 0 asleep"
		shows 1
	done
}

@test "a dithered picture has no seam where the halves meet" {
	boot waveshare-10.85
	# Each column has a grey of its own, so it is dithered and not patterned.
	guest "card \$WIDTH \$HEIGHT white 1 ramp=0,0,1360,480 >ramp.raw"
	draw ramp
	guest 'settle && board snapshot ramp'
	"$TOP/tools/need" python3-pil
	/usr/bin/python3 - "$OUT/ramp.png" <<-'END'
		import sys
		from PIL import Image, ImageStat
		glass = Image.open(sys.argv[1]).convert("L")
		tones = [ImageStat.Stat(glass.crop((x, 0, x + 2, 480))).mean[0] for x in range(600, 760, 2)]
		steps = [abs(a - b) for a, b in zip(tones, tones[1:])]
		assert 20 < tones[40] < 235, tones
		assert max(steps[38:41]) <= max(steps[:38] + steps[41:]), steps
	END
}
