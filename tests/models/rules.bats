#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# The rules that all models share, and replay itself.
# A "$" in single quotes is sed's, arguments are optional, and each test sets its own panel.
# shellcheck disable=SC2016,SC2119,SC2030,SC2031

# shellcheck source=tests/models/common.bash
. "$BATS_TEST_DIRNAME/common.bash"

uc8159() {
	panel=inky-impression-5.7
	{ start; uc8159_update "$(uc8159_frame)"; events 'shown a.png'; } >good
}

ssd1680() {
	panel=waveshare-2.13-v4
	{ start; ssd1680_update "$(ssd1680_plane a.png)"; events 'shown a.png'; } >good
}

@test "UC8159: a good sequence shows its picture after 30 s" {
	uc8159
	passes
	[ "$(refreshes)" = full:30000 ]
	cmp out/glass.png out/refresh-1.png
	run -1 cmp -s out/glass.png out/look.png
	cp out/glass.png a.png
	passes
}

@test "UC8159: each error has its own message, with or without times" {
	uc8159
	for times in '' '/^at/d;'; do
		fails "$times/^cmd 04/d" 'error: refresh with no power-on'
		fails "$times/^cmd 10/s/.. $//" 'error: short frame: command 10 got 134399 of 134400'
		fails "$times/^cmd 12/a cmd 50 37" 'error: command 50 while busy: the chip is refreshing'
		fails "$times\$a cmd 04" 'error: command 04 in deep sleep'
	done
	fails '/^cmd 10/s/$/ 00/' 'long frame'
	fails '/^cmd 10/d' 'undefined RAM'
	fails '/^cmd 12/a delay 5\ndata 00' 'data byte while busy'
	fails '/^cmd 01/d' 'no command 01 (power setting) since the reset'
	fails 's/^cmd 61.*/cmd 61 02 58/' 'got 2 of its 4 parameters'
	fails 's/^cmd 61.*/cmd 61 01 c0 02 58/' 'resolution set to 448x600'
	fails 's/^cmd 00 ef/cmd 00 af/' 'not this glass'
	fails 's/^cmd 07 a5/cmd 07 00/' 'check code'
	fails 's/^cmd 00 ef/cmd 00 e3/' 'wrong pixels'
	fails '/^delay 2/d' 'reset pulse of 0.000 ms is too short'
	fails '/^reset 1/d' 'reset is held low'
	fails '/^delay 10/d' 'coming out of reset'
	fails '/^cmd 61/i data 00' 'data with no command'
}

@test "UC8159: each neglect is printed and passes" {
	uc8159
	neglects '/^cmd 0[27]/d' 'high voltage left on at the end'
	neglects '/^cmd 02/i delay 11000' 'high voltage left on for over 10 s'
	neglects '/^cmd 02/d' 'put to sleep with the high voltage on'
	neglects '/^cmd 07/d' 'not put to sleep'
	neglects 's/^spi-hz.*/spi-hz 10000001/' 'clock too fast'
	neglects '/^cmd 61/i cmd 99 01' 'unknown command 99'
	neglects '/^reset/d' 'used with no reset'
	neglects 's/^cmd 60 22/& 22/' 'command 60 (gate and source timing) got more than'
	neglects 's/^cmd 01 37 00 23/cmd 01 37 00 3f/' 'untried value for command 01'
	neglects '/^cmd 12/,$c cmd 12\nreset 0' 'reset in the middle of a refresh'
	neglects '/^cmd 02/,$c #! power 0' 'supply cut with the high voltage on'
	grep -q '"neglect: supply cut' out/report.json
}

@test "SSD1680: a good sequence shows its picture, and each error has its own message" {
	ssd1680
	passes
	[ "$(refreshes)" = full:2000 ]
	for times in '' '/^at/d;'; do
		fails "${times}s/^cmd 22 f7/cmd 22 b7/" 'error: refresh with no power-on'
		fails "$times/^cmd 24/s/.. $//" 'error: short frame: command 24 got 3999 of 4000'
		fails "$times/^cmd 20/a cmd 4e 00" 'error: command 4e while busy'
		fails "$times\$a cmd 12" 'error: command 12 in deep sleep'
	done
	fails 's/^cmd 22 f7/cmd 22 77/' 'the clock is off'
	fails 's/^cmd 22 f7/cmd 22 c7/' 'no waveform loaded'
	fails 's/^cmd 22 f7/cmd 22 d7/' 'no temperature'
	fails '/^cmd 24/d' 'plane 24 was not written'
	fails 's/^cmd 4e 00/cmd 4e 10/' 'outside the window'
	fails 's/^cmd 01 f9/cmd 01 79/' 'does not scan the 250 gates'
	fails 's/^cmd 01 f9 00 00/cmd 01 f9 00 01/' 'wrong pixels'
	fails '/^cmd 24/i cmd 30' 'alters the chip for good'
	fails '$a wait' 'BUSY stays asserted in deep sleep'
	neglects 's/^cmd 22 f7/cmd 22 f4/' 'put to sleep with the high voltage on'
	neglects '/^cmd 24/i cmd 2f' 'command 2f (read status) reads'
}

@test "a vendor's slip is allowed only in a trace with no times" {
	ssd1680
	for slip in '$a cmd 10 01' '/^delay 10/d' 's/^cmd 18 80/cmd 18/' '/^cmd 12/a cmd 4e 00'; do
		fails "$slip" 'error: command'
		neglects "/^at/d;$slip" command
	done
}

@test "replay counts the wrong pixels" {
	ssd1680
	card a.png 250x122 left 1 ffffff=1 >/dev/null
	passes "s/^cmd 24.*/cmd 24 $(repeat 4000 ff)/"
	fails "s/^cmd 24.*/cmd 24 1f $(repeat 3999 ff)/" 'a.png: 3 wrong pixels, the first at 249,0'
}

@test "replay reads gzip, CRLF, a byte order mark and comments" {
	ssd1680
	passes '1s/^/\xef\xbb\xbf/; s/^cmd 20/& # go/; s/$/\r/'
	mkdir elsewhere
	gzip -c good >elsewhere/good.gz
	mv a.png elsewhere
	run -0 "$board" replay "$panel" elsewhere/good.gz
	says ': 0 wrong pixels'
	head -c 1000 elsewhere/good.gz >cut.gz
	run -1 "$board" replay "$panel" cut.gz
	says 'unexpected end of file'
}

@test "replay names the line and the fault of a malformed trace" {
	ssd1680
	fails '3i cmd 1g' "trace:3: '1g' is not a byte"
	fails '3i cmd 123' "trace:3: '123' is not a byte"
	fails '3i cmd' 'trace:3: no bytes'
	fails '3i pause 5' "trace:3: unknown event 'pause'"
	fails '3i reset 2' 'trace:3: '"'2' is not a level"
	fails '3i delay -1' "'-1' is not a time"
	fails '3i delay 1e99' "'1e99' is not a time"
	fails '3i spi-hz 0' 'is not a clock'
	fails '3i raw 00' 'has a D/C pin'
	fails '$a at 1' 'time runs backwards'
	fails '$a shown none.png' 'cannot read none.png'
	fails 'd' 'holds no event'
	card a.png 8x8 none 1 000000=0 >/dev/null
	fails '' 'a.png is 8x8, but waveshare-2.13-v4 is 250x122'
	run -1 "$board" replay "$panel" a.png
	says 'not text'
	run -1 "$board" replay "$panel" missing
	says 'No such file'
}

@test "list and info describe the panels" {
	run -0 "$board" list
	[ -z "$(sort <<<"$output" | uniq -d)" ]
	says sharp-96x96
	run -0 "$board" info inky-impression-4-spectra
	[ "${lines[*]}" = \
	  'width=600 height=400 inks=black,white,yellow,red,blue,green kind=epaper controller=Spectra 6 busy=low' ]
	run -0 "$board" info st7735r-1.8
	[ "${lines[*]}" = 'width=160 height=128 inks=rgb565 kind=live controller=ST7735R busy=none' ]
	run -2 "$board" info nothing
	says "unknown panel 'nothing'"
}
