#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# Kept settings as people type them, and screenshots. Plain files stand in for a panel's attributes.

load ../lib/command

setup_file() {
	build_command
}

setup() {
	# A name that must not be taken for a pattern
	ROOT=$BATS_TEST_TMPDIR/'card[1]*'
	KEPT=$ROOT/etc/tinyink/spi0.0-sharp-2.7.conf
	mkdir -p "$ROOT/etc/tinyink" "$ROOT$DRIVER/spi0.0/graphics/fb0"
	cd "$ROOT$DRIVER/spi0.0" || return
	echo sharp-2.7 >panel
	echo U:400x240p-0 >graphics/fb0/modes
	echo 400,480 >graphics/fb0/virtual_size
	reset_attributes
}

reset_attributes() {
	echo 180000 >min_interval_ms
	echo 5 >burst
	echo '[auto] none ordered' >dither
}

ink() {
	tinyink --root "$ROOT" "$@"
}

@test "ordinary spellings give the same result as a clean file" {
	while read -r spelling; do
		echo "$spelling"
		reset_attributes
		printf '%b' "$spelling" >"$KEPT"
		same "$(ink status --json | jq -c '.[0].kept')" '{"burst":2,"dither":"none"}'
		run -0 ink restore
		same "$output$(cat burst dither | xargs)" '2 none'
	done <<-'END'
		burst=2\ndither=none
		\t burst \t= 2 \n\n  dither none\n
		BURST=2\nDither=None\n
		burst="2"\ndither = 'none'\n
		"burst": " 2 "\ndither=“none”\n
		# burst=9\nburst=2 # was 9\n; old\ndither=none;\n
		burst=2#two\ndither="none" # "auto" smears\n
		\xef\xbb\xbfburst=2\r\ndither=none\r\n\r\n
		burst=2\rdither=none\r
	END
}

@test "a line that cannot be read is named by restore and doctor, and the others apply" {
	while read -r line; do
		reset_attributes
		printf 'burst=2\n%b\ndither=none\n' "$line" >"$KEPT"
		run -1 ink doctor -q
		says "line 2 of $KEPT is skipped"
		lacks 'line 1' 'line 3'
		run -1 ink restore
		says "skipped line 2 of $KEPT"
		same "$(cat min_interval_ms burst dither | xargs)" '180000 2 none'
	done <<-'END'
		min_interval_ms=10 minutes
		min_interval_ms=180 000
		min_interval_ms="10 minutes"
		min_interval_ms=10=20
		min_interval_ms=1:30
		min_interval_ms=10"
		min_interval_ms=1\0 0
		min_interval_ms=
		min_interval_ms
		=10
		[panel]
		interval=10
	END
}

@test "doctor names a value that the driver would refuse, and changes nothing" {
	printf '%s\n' min_interval_ms=10min burst=0 dither=fine burst=1000 >"$KEPT"
	run -1 ink doctor -q
	says 'line 1' 'line 2' 'it takes 1 to 1000' 'line 3' 'one of: [auto] none'
	lacks 'line 4'
	same "$(cat burst)" 5
}

@test "set --keep replaces any spelling of its setting, and keeps the other lines" {
	printf '%s\n' '# mine' 'BURST = "9"' 'burst=3 times' 'dither=none # sharper' >"$KEPT"
	ink set --keep burst 2
	same "$(cat "$KEPT")" $'# mine\ndither=none # sharper\nburst=2'

	echo dither=none | iconv -t UTF-16 | tee "$KEPT" >old
	run -1 ink set --keep burst 2
	says 'save the file as UTF-8'
	cmp old "$KEPT"
}

@test "several set --keep at once each keep their line" {
	for _ in {1..20}; do
		rm -r "$ROOT/etc/tinyink"
		printf '%s\n' 'burst 3' 'dither none' 'min_interval_ms 600000' |
			xargs -P 3 -L 1 tinyink --root "$ROOT" set --keep
		same "$(sort "$KEPT" | xargs)" 'burst=3 dither=none min_interval_ms=600000'
		same "$(ls -A "$ROOT/etc/tinyink")" "${KEPT##*/}"
	done
}

@test "the size is one page's, and screenshot keeps every pixel, also one that looks like a blank" {
	same "$(ink status --json | jq -c '.[0] | [.width, .height]')" '[400,240]'
	echo idle >state
	convert "$PHOTO" -fill '#0a2009' -draw 'point 0,0' -depth 8 -strip ppm:picture
	ink screenshot - >"$ROOT/out.png"
	compare -metric AE ppm:picture - null: <"$ROOT/out.png"

	truncate -s -1 picture
	run -1 ink screenshot "$ROOT/out.png"
	says 'not a whole picture'
}
