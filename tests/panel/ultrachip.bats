#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# Windows, faults and power on the UC8151, UC8179 and IL91874. Each test boots once.

load ../lib/sim

teardown() {
	end_guest
}

# boot_turned PANEL DEGREES [OPTION]...
boot_turned() {
	boot "$1" --rotate "$2" "${@:3}"
	DEGREES=$2
	SIZE="\$WIDTH \$HEIGHT"
	((DEGREES % 180 == 0)) || SIZE="\$HEIGHT \$WIDTH"
}

# paint SEED [STEP]...: draws that card, and leaves what the glass should show in glass.raw.
paint() {
	guest "card $SIZE \$INKS $* >card.raw && card $SIZE \$INKS $* turn=$DEGREES >glass.raw"
	draw card
}

# survives FAULT...: each in one refresh.
survives() {
	for fault; do
		guest "board fault $fault"
		set_attribute refresh full
		shows glass
		guest board fault none
	done
}

# After a first fault of busy-stuck: one with the high voltage on, then no BUSY at all.
survives_more_faults() {
	guest board fault busy-never
	survives "spi-error=$1"
	same "$(logged 'BUSY is stuck') $(logged 'an SPI transfer failed') $(logged 'never asserted')" "1 1 1"
	same "$(attribute counters/timeouts) $(attribute counters/errors)" "1 2"
}

# The parameters of each window command, once the guest is gone.
windows() {
	end_guest
	sed -n 's/^cmd 90 //p' "$OUT/wire.trace" | paste -sd ,
}

@test "UC8151: windows follow the rotation, and faults in any pass are survived" {
	boot_turned pico-inky-pack 90
	paint 1 box=0,0,128,296,ffffff
	shows glass
	mark
	paint 1 box=0,0,128,296,ffffff box=13,30,10,5,0
	shows glass
	guest board fault power-cut
	suspend_and_resume
	paint 1 box=0,0,128,296,ffffff box=13,30,10,5,0 box=127,295,1,1,0
	shows glass
	same "$(kinds)" "partial partial"

	guest "INKS=greys8; echo 8 >$SYS/grey_levels; echo grey >$SYS/waveform; settle"
	before=$(board transfers)
	paint 2
	shows glass
	count=$(($(board transfers) - before))
	survives busy-late busy-stuck
	survives_more_faults $((count / 2))
	# The last refresh command, the power-off and the deep sleep
	survives spi-error={$((count - 3)),$((count - 2)),$count}
	same "$(attribute counters/errors) $(logged 'asserts late')" "5 1"

	# RAM lies half a turn from this picture: columns 105 to 114 and rows 261 to 265, then 0 and 0.
	same "$(windows)" "68 77 01 05 01 09 01,00 07 00 00 00 01 01"
}

@test "UC8179: windows follow the rotation, and faults are survived with BUSY polled" {
	boot_turned waveshare-7.5-v2 180 --fault busy-no-irq
	paint 1 box=0,0,300,200,ffffff
	shows glass
	mark
	paint 1 box=0,0,300,200,ffffff box=13,30,280,5,0
	shows glass
	guest board fault power-cut
	suspend_and_resume
	paint 1 box=0,0,300,200,ffffff box=13,30,280,5,0 box=0,0,1,1,0
	shows glass
	same "$(kinds) $(board border)" "partial partial white"
	guest board fault busy-stuck
	set_attribute border black
	shows glass
	same "$(board border)" black
	survives_more_faults 20

	# Columns 507 to 786 and rows 445 to 449, then 799 and 479
	same "$(windows)" "01 f8 03 17 01 bd 01 c1 01,03 18 03 1f 01 de 01 df 01"
}

@test "IL91874: 180 s pass before each refresh, even the first, and faults are survived" {
	boot_turned adafruit-2.7-tricolor 270 --option sram
	same "$(attribute min_interval_ms) $(attribute burst) $(attribute waveform)" "180000 1 [auto] full"
	paint 1
	guest sleep 170
	same "$(attribute state) $(board bytes)" "waiting 0"
	shows glass
	same "$(board border) $(board selects)" "white $(board bytes)"
	between 46 "$(attribute statistics/messages)" 100

	# Even the second try after a fault waits.
	guest board fault busy-stuck
	set_attribute border red
	shows glass
	read -r first second third <<<"$(board starts-us)"
	between 179000000 $((second - first)) 182000000
	between 179000000 $((third - second)) 182000000
	same "$(board border)" red

	set_attribute min_interval_ms 0
	survives_more_faults 10
}

@test "a border that the vendor drives black stays so until it is set" {
	for panel in waveshare-1.02 waveshare-2.7; do
		boot $panel
		cards 1
		draw 1
		shows 1
		same "$(attribute border) $(board border)" "[black] white black"
		set_attribute border white
		shows 1
		same "$(board border)" white
		end_guest
	done
}

@test "the IL91874's glass is fragile only where it has red ink" {
	boot waveshare-2.7
	same "$(attribute min_interval_ms) $(attribute burst)" "0 5"
	end_guest
	boot waveshare-2.7b
	same "$(attribute min_interval_ms) $(attribute burst)" "180000 1"
	between 170000 "$(cards 1 && draw 1 && guest sleep 1 && attribute wait_ms)" 180000
	set_attribute min_interval_ms 0
	shows 1
}

@test "without BUSY, slow glass gets 40 s, and a reset follows the power-off" {
	boot waveshare-7.5b-v2-old --param no-busy --fault busy-never
	cards 1
	draw 1
	shows 1
	end_guest
	same "$(sed -n '/^cmd 12/,$p' "$OUT/wire.trace" | grep -E '^(cmd|reset)' | paste -sd ,)" \
		"cmd 12,cmd 02,cmd 07 a5,reset 0,reset 1,cmd 07 a5"
	between 40000 "$(awk '/^at/ { now = $2 } /^cmd 12/ { start = now }
		/^cmd 02/ { print int(now - start) }' "$OUT/wire.trace")" 41000
}
