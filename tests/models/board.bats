#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# The simulated board, driven over its link as the guest does: wiring, faults and control port.
# A "$" in single quotes is sed's, arguments are optional, and each test sets its own panel.
# shellcheck disable=SC2016,SC2119,SC2030,SC2031

# shellcheck source=tests/models/common.bash
. "$BATS_TEST_DIRNAME/common.bash"

# D/C, reset, BUSY and the level that means busy
INKY=22,27,17,0
ADAFRUIT=22,27,17,1
WAVESHARE=25,17,24,1

uc8159() {
	panel=inky-impression-5.7
	{ start; uc8159_update "$(repeat 134400 44)"; } >good
}

ssd1680() {
	panel=adafruit-2.13-mono
	{ start; ssd1680_update "$(ssd1680_plane a.png)"; } >good
}

# The run passed and printed these lines, and its trace replays to the same report.
printed() {
	echo "$output"
	[ "$status:${lines[*]}" = "0:$1" ]
	"$board" replay "$panel" out/wire.trace --out again
	cmp out/glass.png again/glass.png
	cmp out/report.json again/report.json
}

# The run failed with this message, and a replay of its trace finds the same.
refused() {
	says "$1"
	[ "$status" = 1 ]
	grep -qF "$1" out/report.json
	run "$board" replay "$panel" out/wire.trace
	says "$1"
}

@test "a live run draws the picture and leaves a trace in the vendors' format" {
	ssd1680
	serve $ADAFRUIT < <(events 'piece 1000'; cat good; events 'control snapshot now')
	printed ''
	grep -qx 'cmd 01 f9 00 00' out/wire.trace
	cmp out/now.png out/glass.png
	cmp out/now-look.png out/look.png
	events 'shown a.png' | cat out/wire.trace - >good
	passes
}

@test "a chip that is never touched is no neglect" {
	panel=waveshare-5.65f
	serve $WAVESHARE <<<'control get phase'
	printed off
}

@test "the control port follows a refresh" {
	uc8159
	ask='control get phase\ncontrol get high-voltage'
	serve $INKY < <(sed -E "s/^cmd (61|10|04|12|07).*/&\n$ask/; s/^cmd 50 37/cmd 50 d7/" good
			events refreshes kinds border violations bytes transfers selects |
				sed 's/^/control get /'
			events 'control glass')
	printed "idle 0 loading 0 powering 1 refreshing 1 asleep 0 1 full orange 0 134429 25 25 1075200 00ff0000"
	serve $INKY < <(cat good; events 'control get starts-us; control get ends-us')
	[ $((lines[1] - lines[0])) = 30000000 ]
}

@test "nonsense on the control port or the link is refused" {
	panel=sharp-2.7
	serve $INKY < <(events 'control; control get; control get nothing; control fault nothing' \
		'control fault spi-error=0; control option nothing; control second glass' \
		'control snapshot ../up; control final now; gpio 32 1')
	printed "$(repeat 9 EINVAL)EINVAL"
}

@test "a mistake in the arguments stops the board before it opens the link" {
	serve=("$board" serve inky-impression-4 --link nowhere --out out)
	run -2 "${serve[@]}" --fault busy
	says "unknown fault 'busy'; there are busy-late"
	run -2 "${serve[@]}" --option wide
	says "unknown option 'wide'"
	run -2 "${serve[@]}" --option sram
	run -2 "${serve[@]}" --second nothing
	run -2 "${serve[@]}" --eeprom missing
	run -0 "${serve[@]}" --fault spi-error=3 --fault busy-low-after-off --check
	[ ! -e out ]
}

@test "wrong wiring fails" {
	ssd1680
	serve 25,27,17,1 <good
	refused 'nothing drives the D/C pin'
	serve 22,17,27,1 <good
	refused "the host drives the panel's BUSY output"
	serve $ADAFRUIT < <(events 'select 9'; cat good)
	refused 'no chip selected'
	serve $ADAFRUIT < <(events 'gpio 7 0'; cat good)
	refused 'two chips selected'
	serve $ADAFRUIT < <(events 'mode 1'; cat good)
	refused 'SPI mode other than 0'
	serve $ADAFRUIT < <(events 'gpio 23 0'; cat good)
	refused 'the panel has no supply'
	panel=waveshare-2.13-v4
	serve $WAVESHARE <good
	refused 'the panel has no supply'
	serve $WAVESHARE < <(events 'gpio 18 1'; sed 's/^delay 10/delay 4/' good)
	refused 'used within 10 ms of the supply'
	serve $WAVESHARE < <(events 'gpio 18 1'; cat good)
	refused 'reset within 10 ms of the supply'
	serve $WAVESHARE < <(events 'gpio 18 1; delay 10'; cat good)
	printed ''
}

@test "faults of the BUSY wire" {
	uc8159
	{ start; events 'level 17; cmd 04; level 17; delay 3; level 17; reset 0'; } >script
	for case in 'busy-no-irq:1 never 0 96 0 93' 'busy-late:1 never 1 2 0 93' \
		    'busy-never:1 never 1 96 1 93' 'busy-inverted:0 never 1 96 1 93' \
		    'busy-dead:0 never 0 96 0 93'; do
		serve $INKY --fault "${case%:*}" <script
		printed "${case#*:}"
	done
	serve $INKY --fault busy-late <good
	refused 'while busy'
	serve $INKY --option busy-low-after-off <good
	printed ETIMEDOUT
}

@test "spikes on the BUSY wire" {
	uc8159
	sed '/^cmd 12/q' good >script
	serve $INKY --fault busy-spike < <(cat script; events 'delay 300; level 17; delay 1; level 17')
	[[ ${lines[*]} == '1 0 0 '* ]]
	serve $INKY --fault busy-noise < <(start; events 'delay 5; level 17; delay 0.5; level 17')
	[[ ${lines[*]} == '0 0 1 0'* ]]
}

@test "a stuck refresh leaves the glass alone until the host resets and tries again" {
	uc8159
	sed '/^cmd 02/,$d' good >stuck
	serve $INKY --fault busy-stuck < <(cat stuck; events 'delay 60000; control glass'; cat good
					   events 'control glass; control get refreshes')
	printed 'ETIMEDOUT 1075200 00ffffff 1075200 00ff0000 2'
	serve $INKY --fault busy-stuck <stuck
	refused 'high voltage left on at the end'
}

@test "a failed transfer is forgiven only after a reset" {
	ssd1680
	serve $ADAFRUIT --fault spi-error < <(sed '/^cmd 22/,$d' good; events 'control get bytes'
					      cat good)
	printed 'EIO 2025'
	serve $ADAFRUIT --fault spi-error <good
	refused 'no reset after a failed transfer: short frame: command 24 got 2000 of 4000'
	serve $ADAFRUIT < <(start; events 'control fault spi-error=2; cmd 45 00 00 f9 00' \
					 'control get bytes'; cat good)
	printed 'EIO 3'
}

@test "a dead bus excuses a chip left awake, but not high voltage left on" {
	uc8159
	{ start; events 'cmd 04; wait; control fault spi-dead; cmd 02'; } >script
	serve $INKY <script
	refused 'high voltage left on at the end'
	serve $INKY < <(cat script; pulse)
	printed EIO
	serve $INKY < <(cat script; events 'control fault none'; sed '$d' good)
	refused 'not put to sleep'
}

@test "the EEPROM has a two-byte address and may not be written" {
	panel=inky-phat-black
	printf '\x01\x02\x03' >record
	serve $INKY --eeprom record < <(events 'i2c 50 =00 01; i2c 50 4; i2c 51 1')
	printed '02 03 ff ff ENXIO'
	serve $INKY <<<'i2c 50 1'
	printed ENXIO
	serve $INKY --eeprom record <<<'i2c 50 =00 00 07'
	refused 'data written to the EEPROM'
}

@test "the SRAM works through a refresh, and ENA wipes it" {
	ssd1680
	use='select 7\nexchange 01 40\nexchange 02 1f ff aa bb\nexchange 03 20 00 00\nselect 8'
	serve $ADAFRUIT --option sram < <(sed "/^cmd 20/a $use" good)
	printed 'ff ff ff ff ff ff ff ff ff ff bb'
	serve $ADAFRUIT --option sram < <(events 'select 7; exchange 01 40; gpio 23 0; gpio 23 1' \
						'exchange 02 00 00 aa bb')
	refused 'in byte mode'
}

@test "a second panel has its own pins and results" {
	ssd1680
	panel=inky-impression-4
	serve 5,6,13,1 --second waveshare-2.13-v4 < <(events 'select 7'; cat good
		events 'control get refreshes; control second get refreshes')
	printed '0 1'
	panel=waveshare-2.13-v4
	events 'shown a.png' | cat out/second/wire.trace - >good
	passes
}

@test "fit swaps in a panel with other wiring, and keeps each one's results" {
	ssd1680
	mv good mono
	uc8159
	panel=waveshare-2.13-v4
	{
		events 'gpio 18 1; delay 10'; cat mono
		events 'control fit sharp-96x96 lcd; raw 20 00; control get bytes'
		events "control fit inky-impression-5.7 inky; pins $INKY"; cat good
		events "control fit waveshare-2.13-v4 last; pins $WAVESHARE; control get phase"
		events 'gpio 18 1; delay 10'; cat mono
		events 'control fit nothing; control fit sharp-96x96 ..'
	} >script
	serve $WAVESHARE <script
	[ "$status:${lines[*]}" = '0:2 off EINVAL EINVAL' ]
	cmp out/glass.png out/last/glass.png
	grep -q '^raw 20 00' out/lcd/wire.trace
	grep -q '"kind": "full"' out/inky/report.json
	serve $WAVESHARE < <(sed '/^cmd 07/d' script)
	says 'inky-impression-5.7: neglect: not put to sleep'
	[ "$status" = 1 ]
}
