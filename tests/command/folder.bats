#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# tinyink show FOLDER, on a simulated panel. Each picture is one grey.

load ../lib/command

setup_file() {
	build_command
	export FILES=$BATS_FILE_TMPDIR/files
	mkdir -p "$FILES/my [photos]/more"
	cd "$FILES/my [photos]" || return
	convert -size 8x8 'xc:#101010' 1.png
	convert -size 8x8 'xc:#292929' PNG:2.jpg
	convert -size 8x8 'xc:#424242' '9 a b.bmp'
	convert -size 8x8 'xc:#636363' 10.gif
	convert -size 8x8 'xc:#848484' -write .hidden.png -write more/0.png ../spare.png
	echo notes >3.txt
	head -c 9000 "$PHOTO" >4.jpg

	boot st7735r-1.8
	guest "export HOME=/tmp/home; mkfifo 'my [photos]/5.png'"
	guest "next() { tinyink show --fill \"\$@\" 'my [photos]' 2>errors &&
		board glass | od -An -tx1 -N1 | tr -d ' '; }"
}

teardown_file() {
	end_guest
}

setup() {
	guest "rm -rf /tmp/home"
}

# shown COUNT [OPTION]...
shown() {
	guest "for i in \$(seq $1); do next ${*:2}; done" | xargs
}

@test "pictures come by name, round after round, and a damaged one is named" {
	same "$(shown 2)" '10 29'
	same "$(guest cat errors)" ""
	same "$(shown 1)" 42
	run -0 guest cat errors
	says 4.jpg
	lacks 3.txt
	same "$(shown 3)" '63 10 29'
}

@test "files may come and go, and a preview does not move on" {
	same "$(shown 1)" 10
	guest "mv 'my [photos]/1.png' gone.png; cp spare.png 'my [photos]/1a.png'"
	guest "tinyink preview st7735r-1.8 'my [photos]/' look.png"
	same "$(shown 2)" '84 29'
	guest "mv gone.png 'my [photos]/1.png'; rm 'my [photos]/1a.png'"
}

@test "shuffled, each comes once in a round, and none twice in a row" {
	guest "next; echo -n 'tinyink folder 1@7@' | tr @ '\n' >\$(echo \$HOME/.local/state/tinyink/*)"
	order=$(shown 16 --shuffle)
	same "$(xargs -n 1 <<<"$order" | head -n 4 | sort | xargs)" '10 29 42 63'
	same "$(xargs -n 1 <<<"$order" | uniq | xargs)" "$order"
	(($(xargs -n 4 <<<"$order" | sort -u | wc -l) > 1))
}

@test "a place that cannot be read starts afresh, and a single picture comes again" {
	same "$(shown 2)" '10 29'
	guest "sed -i 's/folder 1/folder 2/' \$HOME/.local/state/tinyink/*"
	same "$(shown 1)" 10
	guest "tinyink show 'my [photos]/more' && tinyink show 'my [photos]/more'"
}

@test "a folder with no picture is refused" {
	run -3 guest "mkdir -p empty; echo >empty/a; cp 'my [photos]/4.jpg' empty; tinyink show empty"
	says 'empty: this folder has no picture'
	run -2 guest tinyink show --shuffle spare.png
}
