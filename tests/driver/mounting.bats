#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# The settings rotate, mirror and margins. ImageMagick says what the glass should show.

load ../lib/command

setup_file() {
	"$TOP/tools/need" imagemagick python3-pil
	export FILES=$BATS_FILE_TMPDIR/files
	mkdir "$FILES"
	cd "$FILES" || return
	# picture NAME SIZE OPTION...: NAME.png, and NAME.raw as those options put it on the glass
	picture() {
		pictures card "$2" black,white "$1.png"
		convert "$1.png" -background white "${@:3}" "glass-$1.png"
		pictures raw "glass-$1.png" "$1.raw"
	}
	picture plain 250x122
	picture mirrored 250x122 -flop
	picture half 250x122 -rotate 180
	picture upright 122x250 -rotate -90
	# Top 1, right 2, bottom 30 and left 4
	picture matted 116x219 -extent 122x250-4-1 -flop -rotate -270
	boot waveshare-2.13-v4
}

teardown_file() {
	end_guest
}

setup() {
	guest 'rm -rf /etc/tinyink'
	unbind
	rebind
}

@test "a mirror or half a turn redraws the picture, even while a program holds the display" {
	guest 'exec 7</dev/fb0; tinyink show plain.png && tinyink set mirror 1'
	shows mirrored
	guest 'tinyink set mirror 0 && tinyink set rotate 180; exec 7<&-'
	shows half
}

@test "a quarter turn is a hotplug with a new mode, for KMS and fbdev" {
	guest tinyink show plain.png
	mark
	# shellcheck disable=SC2016 # for the guest
	guest 'tinyink set depth 16; uevent sh -c "echo \$HOTPLUG >>events" & listener=$!; sleep 1'
	# shellcheck disable=SC2016 # for the guest
	guest 'tinyink set rotate 90; sleep 1; kill $listener; grep -q 1 events'
	[[ $(guest modetest -M tinyink -c) == *"122x250 10.00 "* ]]
	[[ $(guest fbset) == *"geometry 122 250 122 250 16"* ]]
	# The old picture stays as it lies until there is one that fits.
	set_attribute refresh full
	shows plain
	guest tinyink show upright.png
	shows upright
	costs 2
}

@test "margins are white, on top of a turn and a mirror; screenshot and preview follow" {
	guest 'tinyink set --keep rotate 270 && tinyink set --keep mirror 1 &&
		tinyink set --keep margins 1 2 30 4'
	unbind
	rebind
	guest tinyink restore
	same "$(guest tinyink get margins) $(attribute size)" "1 2 30 4 116x219"
	guest tinyink show matted.png
	shows matted
	guest 'tinyink screenshot shot.png && tinyink preview --ideal waveshare-2.13-v4 matted.png look.png &&
		cmp shot.png look.png'
}

@test "the console keeps within the margins" {
	guest 'tinyink set console 1; tinyink set margins 20; seq 30 >/dev/tty1; settle'
	same "$(guest 'stty -F /dev/tty1 size')" "$((82 / 8)) $((210 / 8))"
	same "$(guest "board glass | head -c $((250 * 20 * 4)) | tr -d '\\0' | wc -c")" $((250 * 20 * 3))
}

@test "a change of size is refused while a program holds the display, and that goes on" {
	guest "fbclient 'run=tinyink set rotate 90 2>said; [ \$? = 5 ]' map=plain.raw"
	[[ $(guest cat said) == *"while fbclient"*"holds the display"* ]]
	guest "client load=half.raw 'run=! tinyink set margins 8 2>/dev/null' set"
	shows half
	same "$(attribute size)" 250x122
}

@test "nonsense changes nothing" {
	for change in 'rotate 45' 'rotate 360' 'mirror 2' 'margins 1 2' 'margins -1' 'margins 46' \
		'margins 0 4294967296 0 0'; do
		run guest "tinyink set -- $change"
		same "$change: $status" "$change: 2"
	done
	guest 'tinyink set margins 0 100 0 100 && ! tinyink set rotate 90'
	same "$(attribute size)" 50x122
}
