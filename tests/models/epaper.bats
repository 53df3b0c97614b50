#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# Waveforms, planes and the particulars of each e-paper controller.
# A "$" in single quotes is sed's, arguments are optional, and each test sets its own panel.
# shellcheck disable=SC2016,SC2119,SC2030,SC2031

# shellcheck source=tests/models/common.bash
. "$BATS_TEST_DIRNAME/common.bash"

# A full refresh to a.png, then a partial one to b.png
ssd1680_partial() {
	panel=waveshare-2.13-v4
	a=$(ssd1680_plane a.png)
	b=$(ssd1680_plane b.png)
	{
		start
		ssd1680_update "$a"
		pulse
		ssd1680_set_up
		events "cmd 26 $a" "cmd 24 $b" 'cmd 22 ff; cmd 20; wait; shown b.png; cmd 10 01'
	} >good
}

# ssd1680_table LEVELS0 LEVELS1 LEVELS2 LEVELS3 A B C D: one group at 50 Hz
ssd1680_table() {
	printf 'cmd 2c 36\\ncmd 32 '
	for levels in "${@:1:4}" 00; do
		echo -n "$levels $(repeat 11 00)"
	done
	printf '%02x %02x 00 %02x %02x 00 00 ' "${@:5}"
	echo "$(repeat 77 00)$(repeat 6 22)00 00 00"
}

@test "SSD1680: a wrong previous picture damages the glass" {
	ssd1680_partial
	passes
	[ "$(refreshes)" = 'full:2000 partial:300' ]
	fails "s/^cmd 26.*/cmd 26 $b/" 'wrong pixels'
	fails '/^cmd 26/d' 'plane 26 was not written'
	panel=waveshare-2.9-v2 fails '' 'no waveform for mode 2'
}

@test "SSD1680: a host that counts on the planes' swap works only where they do" {
	ssd1680_partial
	again="/^shown/a cmd 24 $(ssd1680_plane c.png)\ncmd 20\nwait\nshown c.png"
	passes "1i #! option swap
		$again"
	fails "1i #! option no-swap
		$again" 'c.png: '
	passes "/^cmd 26/i cmd 37 00 00 00 00 00 40 00 00 00 00
		$again"
	fails "/^cmd 26/i cmd 37 $(repeat 10 00)
		$again" 'c.png: '
	# A full refresh after one swap shows the plane that the host thinks is the old one.
	passes "/^shown/a cmd 24 $a\ncmd 26 $b\ncmd 22 f7\ncmd 20\nwait\nshown b.png"
	fails "/^cmd 22 f7/i cmd 37 $(repeat 10 00)" 'needs a software reset'
}

@test "SSD1680: RAM outlasts light sleep, but no deeper sleep, power cut or long reset" {
	panel=waveshare-2.13-v4
	{
		start
		ssd1680_update "$(ssd1680_plane a.png)"
		events 'delay 1'
		pulse
		events 'cmd 20; wait; cmd 10 01; shown a.png'
	} >good
	passes
	fails 's/^cmd 10 01/cmd 10 03/' 'undefined RAM'
	fails '1i #! fault power-cut' 'undefined RAM'
	fails 's/^delay 2/delay 100/' 'undefined RAM'
	panel=adafruit-2.13-mono passes 's/^delay 2/delay 100/'
}

@test "SSD1680: a forced temperature gives a fast refresh only on glass that has one" {
	ssd1680_partial
	passes 's/^cmd 22 f7/cmd 1a 64\ncmd 22 d7/'
	[ "$(refreshes)" = 'fast:1620 partial:300' ]
	fails 's/^cmd 22 f7/cmd 1a 6e\ncmd 22 d7/' 'OTP waveform for 110 C'
}

@test "SSD1680: a host table is judged by what it drives" {
	ssd1680_partial
	passes "s/^cmd 22 ff/$(ssd1680_table 00 80 40 00 10 0 0 0)\ncmd 22 cf/"
	[ "$(refreshes)" = 'full:2000 partial:435' ]
	fails "s/^cmd 22 ff/$(ssd1680_table 00 40 80 00 10 0 0 0)\ncmd 22 cf/" 'wrong pixels'
	fails "s/^cmd 22 ff/$(ssd1680_table 00 80 40 00 1 0 0 0)\ncmd 22 cf/" 'wrong pixels'
	fails "s/^cmd 22 ff/$(ssd1680_table 00 80 40 00 0 0 0 0)\ncmd 22 cf/" 'empty waveform'
	passes "s/^cmd 22 ff/$(ssd1680_table 90 60 90 60 40 40 0 0)\ncmd 22 c7/"
	[ "$(refreshes)" = 'full:2000 full:1835' ]
	neglects "s/^cmd 22 ff/$(ssd1680_table 00 80 40 00 10 0 0 0)\ncmd 2c 00\ncmd 22 cf/" \
		'host waveform with no valid VCOM'

	high=$(card b.png 250x122 left 1 ffffff=0 aaaaaa=0 555555=1 000000=1)
	low=$(card b.png 250x122 left 1 ffffff=0 aaaaaa=1 555555=0 000000=1)
	passes "s/^cmd 22 ff/cmd 26 $high\ncmd 24 $low\n$(ssd1680_table 80 90 94 95 20 2 5 20)\n&/
		s/cmd 22 ff/cmd 22 c7/"
	[[ $(refreshes) == *grey:* ]]
}

@test "SSD1680: the older Adafruit glass starts at the eighth source" {
	ssd1680_partial
	panel=adafruit-2.13-mono
	shift_window='s/^cmd 44 00 0f/cmd 44 01 10/; s/^cmd 4e 00/cmd 4e 01/'
	fails '1i #! option offset-8' 'wrong pixels'
	fails "$shift_window" 'wrong pixels'
	passes "$shift_window; 1i #! option offset-8"
}

@test "SSD1683: in mode 1 the second plane is red even on black and white glass" {
	panel=waveshare-4.2-v2
	a=$(card a.png 400x300 none 1 000000=0 ffffff=1)
	{
		start
		events 'cmd 12; wait; cmd 21 40 00' "cmd 24 $a" "cmd 26 $a" \
			'cmd 22 f7; cmd 20; wait; cmd 10 01; shown a.png'
	} >good
	passes
	fails '/^cmd 21/d' 'wrong pixels'
}

@test "SSD1675: each glass needs its own table" {
	panel=inky-what-black
	table="48 a0 10 10 13 00 00 48 a0 80 00 03 00 00 $(repeat 7 00)48 a5 00 bb 00 00 00"
	table+=" $(repeat 7 00)10 04 04 04 04 10 04 04 04 04 04 08 08 10 10 $(repeat 20 00)"
	red=${table/10 04 04 04 04 10 04 04 04 04/40 0c 20 0c 06 10 08 04 04 06}
	red=${red/10 10 $(repeat 10 00)/10 10 02 02 02 40 20 02 02 02 02 02 }
	{
		start
		events 'cmd 12; wait; cmd 74 54; cmd 7e 3b; cmd 01 2c 01 00; cmd 03 17' \
			'cmd 04 41 ac 32; cmd 3a 07; cmd 3b 04; cmd 2c 3c' "cmd 32 $table" \
			"cmd 24 $(card a.png 400x300 none 1 000000=0 ffffff=1)" \
			"cmd 26 $(repeat 15000 00)" 'cmd 22 c7; cmd 20; wait; cmd 10 01; shown a.png'
	} >good
	passes
	fails '/^cmd 32/d' 'no waveform loaded'
	fails 's/^cmd 22 c7/cmd 22 f7/' 'no waveform for mode 1'
	fails 's/^cmd 32 48/cmd 32 44/' 'none of those known'
	fails '/^cmd 74/d' 'no command 74'
	panel=inky-what-red passes "s/^cmd 32.*/cmd 32 $red/; s/^cmd 04.*/cmd 04 30 ac 22/"
	panel=inky-what-red neglects "s/^cmd 32.*/cmd 32 $red/" \
		'source voltage VSH1 of 15.00 V in command 04, where the vendor has 11.60 V'
	panel=inky-what-red-ht fails "s/^cmd 32.*/cmd 32 $red/" 'needs the high-temperature red one'
}

@test "Spectra 6: the 4 inch lies on its side, and code 4 is no ink" {
	panel=inky-impression-4-spectra
	{
		start
		events 'delay 50' 'cmd aa 49 55 20 08 09 18; cmd 01 3f; cmd 00 5f 69; cmd 05 40 1f 1f 2c' \
			'cmd 08 6f 1f 1f 22; cmd 06 6f 1f 17 17; cmd 03 00 54 00 44; cmd 60 02 00' \
			'cmd 30 08; cmd 50 3f; cmd 61 01 90 02 58; cmd e3 2f; cmd 82 01' \
			"cmd 10 $(card a.png 600x400 right 4 000000=0 ffffff=1 ffff00=2 ff0000=3 \
				0000ff=5 00ff00=6)" \
			'cmd 04; wait; delay 200; cmd 06 6f 1f 17 47; delay 200' \
			'cmd 12 00; wait; cmd 02 00; wait' \
			'cmd 07 a5; shown a.png'
	} >good
	passes
	fails 's/^cmd 10 ../cmd 10 44/' 'no ink of this glass'
	fails 's/^cmd 12 00/cmd 12/' 'got 0 of its 1 parameters'
	fails '/^cmd aa/d' 'no command aa'
	fails '/^delay 50/d' "vendor's pause after a reset"
	fails '/^delay 200/d' "vendor's pause after a booster setting"
	neglects '/^cmd 06 6f 1f 17 47/d' \
		'untried value for command 06 (booster): 6f1f1717, where the vendor has 6f1f1747'
	panel=inky-impression-7.3 fails '' 'command 01 (power setting) got 1 of its 6'
}

@test "JD79661: four inks in two bits, and BUSY all through sleep" {
	panel=inky-phat-4colour
	{
		start
		events 'cmd 4d 78; cmd 00 0f 29; cmd 01 07 00; cmd 03 10 54 44' \
			'cmd 06 0f 0a 2f 25 22 2e 21; cmd 50 37; cmd 60 02 02; cmd 61 00 80 00 fa' \
			'cmd e7 1c; cmd e3 22; cmd b6 6f; cmd b4 d0; cmd e9 01; cmd 30 08' \
			"cmd 10 $(card a.png 250x122 right 2 000000=0 ffffff=1 ffff00=2 ff0000=3)" \
			'cmd 04; wait; cmd 12 00; wait; cmd 02 00; wait; cmd 07 a5; shown a.png'
	} >good
	passes
	fails '$a wait' 'a wait that never ends'
	passes 's/^cmd 50 37/cmd 50 77/'
	neglects 's/^cmd 50 37/cmd 50 3f/' 'untried value for command 50'
	fails 's/^cmd 50 37/cmd 50 f7/' 'no ink of this glass'
	panel=inky-what-4colour fails '' 'short frame'
}

@test "UC8151: quick tables, a window, and an old plane that must be sent each time" {
	panel=pico-inky-pack
	a=$(card a.png 296x128 left 1 000000=0 ffffff=1)
	b=$(card b.png 296x128 left 1 000000=0 ffffff=1)
	{
		start
		uc8151_refresh "$(repeat 4736 ff)" "$a" 128 '60 64 64' '60 64 64' '90 64 64' '90 64 64'
		uc8151_refresh "$a" "$b" 8 '00 0' '80 8' '40 8' '00 0'
		events 'shown b.png; cmd 07 a5'
	} >good
	passes
	[ "$(refreshes)" = 'full:1308 partial:101' ]
	fails "/^cmd 10 ${a:0:50}/d" 'plane 10 was not written'
	passes "/^at/d; /^cmd 10 ${a:0:50}/d"
	fails "s/^cmd 10 ${a:0:50}.*/cmd 10 $b/" 'wrong pixels'
	fails '/^cmd 22/d' 'no waveform loaded in table 22'
	fails 's/^cmd 00 bf/cmd 00 af/' 'wrong number of colours'
	fails 's/^cmd 00 bf/cmd 00 3f/' 'resolution set to 96x230'
	fails '/^cmd 04/i cmd 90 00 87 00 00 00 01 01' 'is not on the glass'
	neglects 's/^cmd 20 00 08/cmd 20 00 07/' 'the VCOM table ends before'
	neglects '/^cmd 04/i cmd 11' 'command 11 (data stop)'
	neglects '/^cmd 04/i cmd 01 03 00 2b 26 03' 'source voltages 2b and 26 are unequal'
	# On white glass, a window of two rows of one byte turns 16 pixels black.
	card b.png 296x128 left 1 ffffff=1 >/dev/null
	fails "s/^cmd 13.*/cmd 13 $(repeat 4736 ff)/; s/^cmd 10.*/cmd 10 $(repeat 4736 ff)/
		/^shown/i cmd 91\ncmd 90 08 0f 00 02 00 03 01\ncmd 10 ff ff\ncmd 13 00 00\ncmd 04\nwait\ncmd 12" \
		'b.png: 16 wrong pixels, the first at 292,8'
}

@test "UC8151: greys follow the frames that each pixel was given" {
	panel=pico-inky-pack
	for scale in 'aaaaaa 555555 000000 10 21 32' 'dbdbdb b6b6b6 929292 4 9 13' \
		     'f7f7f7 efefef e6e6e6 1 2 3'; do
		read -r one two three f1 f2 f3 <<<"$scale"
		old=$(card a.png 296x128 left 1 ffffff=0 "$one=1" "$two=1" "$three=0")
		new=$(card a.png 296x128 left 1 ffffff=1 "$one=1" "$two=0" "$three=0")
		{
			start
			uc8151_refresh "$old" "$new" "$f3" "40 $f1" '00 0' "40 $f2" "40 $f3"
			events 'shown a.png; cmd 07 a5'
		} >good
		passes
		[[ $(refreshes) == grey:* ]]
		fails "s/^cmd 21 40 ../cmd 21 40 07/" 'wrong pixels'
	done
}

@test "UC8151: the net drive adds up, and a change and its reversal cancel" {
	panel=pico-inky-pack
	white=$(repeat 4736 ff)
	black=$(repeat 4736 00)
	serve 22,27,17,0 < <(
		start
		for pair in "$white,$black" "$white,$black" "$black,$white"; do
			uc8151_refresh "${pair%,*}" "${pair#*,}" 8 '00 0' '80 8' '40 8' '00 0'
			events 'control get net-drive'
		done
		events 'cmd 07 a5'
	)
	[ "$status:${lines[*]}" = '0:8 16 8' ]
}

@test "UC8179: a partial refresh needs the old plane after a reset" {
	panel=waveshare-7.5-v2
	a=$(card a.png 800x480 none 1 000000=0 ffffff=1)
	{
		start
		events 'cmd 01 07 07 3f 3f; cmd 06 17 17 28 17; cmd 00 1f; cmd 50 21 07' \
			"cmd 13 $a" 'cmd 04; wait; cmd 12; cmd 71; wait'
		pulse
		events 'cmd 00 1f; cmd 50 a9 07; cmd e0 02; cmd e5 6e' "cmd 10 $a" \
			"cmd 13 $(card b.png 800x480 none 1 000000=0 ffffff=1)" \
			'cmd 04; wait; cmd 12; wait; cmd 02; wait; cmd 07 a5; shown b.png'
	} >good
	passes
	[ "$(refreshes)" = 'full:4100 partial:440' ]
	fails '/^cmd 10/d' 'plane 10 was not written'
	fails 's/^cmd 50 a9/cmd 50 a8/' 'wrong pixels'
	fails 's/^cmd 50 a9 07/cmd 50 a9/' 'got 1 of its 2'
}

@test "IL91874: chip select must rise after every byte" {
	panel=adafruit-2.7-tricolor
	{
		start
		events 'cmd 06 07 07 17; cmd 04; wait; cmd f8 60 a5; cmd f8 73 23; cmd f8 7c 00' \
			'cmd 00 0f; cmd 50 97; cmd 61 00 b0 01 08; cmd 16 00' \
			"cmd 10 $(card a.png 264x176 left 1 000000=0 ffffff=1 ff0000=1)" \
			"cmd 13 $(card a.png 264x176 left 1 000000=0 ffffff=0 ff0000=1)" \
			'cmd 12; wait; cmd 02; wait; cmd 07 a5; shown a.png'
	} >good
	passes
	[ "$(refreshes)" = full:15500 ]
	fails 's/^cmd 50 97/cmd 50 87/' 'wrong pixels'
	fails '/^cmd 61/d' 'resolution set to 0x0'

	serve 22,27,17,0 < <(events 'piece 1'; cat good)
	[ "$status" = 0 ]
	run -0 "$board" replay "$panel" out/wire.trace
	serve 22,27,17,0 <good
	says 'error: burst'
	run -1 "$board" replay "$panel" out/wire.trace
	says 'error: burst'
}
