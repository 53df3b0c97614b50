#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# Dashboards and the settings of how pictures look: through the driver, and in the preview.

load ../lib/command

SIX=inky-impression-7.3-spectra
MONO=waveshare-7.5-v2
OWN='101820 c0c8c0 902010 d0c020 306040 2040a0'

page() {
	"$TOP/tests/bench/pixels_pages.py" "$@"
}

# expect NAME PANEL FILE [OPTION]...: NAME.raw for the guest, from the preview
expect() {
	tinyink --root "$BATS_FILE_TMPDIR" preview --ideal "$2" "$3" "$1.png" "${@:4}"
	pictures raw "$1.png" "$FILES/$1.raw"
}

setup_file() {
	build_command
	"$TOP/tools/need" python3-numpy fonts-dejavu-core
	export FILES=$BATS_FILE_TMPDIR/files
	mkdir "$FILES"
	cd "$BATS_FILE_TMPDIR" || return
	page draw 1 page.png
	convert page.png \( "$PHOTO" -resize 200x150 \) -geometry +300+150 -composite mixed.png
	pictures raw mixed.png "$FILES/mixed.raw"
	expect usual $SIX mixed.png
	expect lighter $SIX mixed.png --lightness 80
	expect own $SIX mixed.png --lightness 80 --inks "$OWN"
	expect inverse $SIX mixed.png --lightness 80 --inks "$OWN" --invert

	boot $SIX
	set_attribute min_interval_ms 0
}

teardown_file() {
	end_guest
}

setup() {
	cd "$BATS_FILE_TMPDIR" || return
}

@test "a dashboard has solid text, clean cards and a true ramp" {
	for panel in $SIX $MONO; do
		tinyink --root . preview --ideal "$panel" page.png glass.png
		page score 1 glass.png | awk '{ print; exit !($1 <= 1 && $2 <= 0.5 && $3 <= 2) }'
	done

	tinyink --root . preview --ideal --dither diffusion $MONO page.png glass.png
	page score 1 glass.png | awk '{ print; exit !($1 > 10 && $2 > 10) }'
}

@test "the glass shows the preview's pixels, as each setting changes" {
	same "$(md5sum files/{usual,lighter,own,inverse}.raw | cut -c -32 | sort -u | wc -l)" 4
	draw mixed
	shows usual
	guest tinyink set lightness 80
	shows lighter
	guest tinyink set inks "$OWN"
	shows own
	guest tinyink set invert 1
	shows inverse
}

@test "the owner's inks are kept, and bad ones are refused with the cause" {
	unbind
	rebind
	guest tinyink set --keep inks "${OWN// /,}"
	run -2 guest tinyink set --keep inks 000000 ffffff
	says 'fewer colours than inks' 'black white red yellow green blue'
	run -2 guest tinyink set lightness 1 2
	unbind
	rebind
	[ "$(attribute inks)" != "$OWN" ]
	guest tinyink restore
	same "$(guest tinyink get inks)" "$OWN"

	guest tinyink set --keep inks default
	same "$(guest "cat /etc/tinyink/*")" inks=default
	[ "$(attribute inks)" != "$OWN" ]
}

@test "the swatches have each ink twice, in opposite orders" {
	local inks='00000000 00ffffff 00ff0000 00ffff00 0000ff00 000000ff' x y seen=()

	guest tinyink test swatches
	for y in 120 360; do
		for x in 66 200 333 466 600 733; do
			seen+=($((4 * (800 * y + x))))
		done
	done
	same "$(guest "board glass >glass; for at in ${seen[*]}; do od -An -tx4 -j \$at -N4 glass; done" |
		xargs)" "$inks $(xargs -n 1 <<<"$inks" | tac | xargs)"
}

@test "preview follows kept settings, shows the owner's inks, and lets options override" {
	mkdir -p kept/etc/tinyink
	printf 'Inks = "%s" # mine\r\nlightness=80\ninvert=2\n' "${OWN^^}" \
		>kept/etc/tinyink/spi0.0-$SIX.conf
	run -0 tinyink --root kept preview --ideal $SIX mixed.png out.png
	says 'skipped a kept setting: invert'
	cmp out.png own.png

	tinyink --root kept preview --no-invert $SIX mixed.png out.png
	same "$(convert out.png -unique-colors -depth 8 rgb:- | od -An -v -tx1 -w3 | tr -d ' ' | sort)" \
		"$(xargs -n 1 <<<"$OWN" | sort)"
	tinyink --root kept preview --ideal --inks default --lightness 50 $SIX mixed.png out.png
	cmp out.png usual.png

	run -2 tinyink preview $MONO page.png out.png --inks 000000,ffffff
	says 'no coloured inks'
	run -2 tinyink preview $SIX page.png out.png --inks "ffffff 000000 ${OWN:14}"
	says 'white is not clearly lighter'
}
