#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# tinyink text, in the preview and on simulated glass

load ../lib/command

PANEL=waveshare-2.13b-v4

setup_file() {
	build_command
	"$TOP/tools/need" libpangocairo-1.0-0 fonts-dejavu-core
}

teardown() {
	end_guest
}

setup() {
	cd "$BATS_TEST_TMPDIR" || return
}

# text OUT [ARGUMENT]...: for 250x122 pixels
text() {
	tinyink text --preview $PANEL --ideal --out "$1" "${@:2}"
}

# inked FILE: sets width, height, left and top of what is not background.
inked() {
	read -r width height left top < <(convert "$1" -format '%@\n' info: | tr x+ '  ')
}

colours() {
	convert "$1" -unique-colors -depth 8 rgb:- | od -An -v -tx1 -w3 | tr -d ' ' | sort | xargs
}

@test "text is as large as fits, wrapped, and whole" {
	text short.png Hi
	inked short.png
	((height > 60))

	text long.png The quick brown fox jumps over the lazy dog, twice over
	inked long.png
	((width > 200 && height > 70 && left > 0 && top > 0))
	((left + width < 250 && top + height < 122))

	# Without a space to break at
	text word.png "$(printf 'm%.0s' {1..120})"
	inked word.png
	((height > 70 && left > 0 && left + width < 250))
}

@test "words and a pipe give the same, whatever ends its lines" {
	text words.png $'one two\nthree'
	printf '\xef\xbb\xbfone two \t\r\nthree \r\n\r\n' | text pipe.png
	cmp words.png pipe.png
	text line.png one two three --size 20
	printf 'one two three' | text pipe.png - --size 20
	cmp line.png pipe.png
}

@test "markup and percent signs are only text, and other scripts work" {
	text plain.png --size 12 x
	inked plain.png
	((width < 10))
	text markup.png --size 12 '<b>x</b> &amp; 5%s%n'
	inked markup.png
	((width > 110))

	run -0 text scripts.png -- '-3 °C' Привет Γειά שלום مرحبا
	same "$output" ""
	run -0 text unknown.png $'a\xf4\x8f\xbf\xbd'
	says 'no font has 1 of the characters'
}

@test "size, font, alignment, colours and rotation are followed" {
	text left.png --size 40 --align left H
	inked left.png
	((left < 12 && height > 25 && height < 33))
	text right.png --size 40 --align right H
	inked right.png
	((left + width > 238))

	text narrow.png --size 20 iiiiiiii
	inked narrow.png
	((width < 60))
	text wide.png --size 20 --font 'monospace Bold' iiiiiiii
	inked wide.png
	((width > 85))

	text turned.png --rotate 90 --size 20 --font Bold iiiiiiii
	inked turned.png
	((height > 2 * width))

	same "$(colours left.png)" '000000 ffffff'
	text red.png --colour red --background black Stop
	same "$(colours red.png)" '000000 ff0000'
	text dark.png --background red Stop
	same "$(colours dark.png)" 'ff0000 ffffff'

	# A display that gives light has white on black, and smoothed.
	tinyink text --preview ili9341-2.4 --out lit.png Stop
	[[ $(colours lit.png) == '000000 '*' ffffff' ]]
}

# refused TEXT ARGUMENT...
refused() {
	run -2 text out.png "${@:2}"
	says "$1"
	[ ! -e out.png ]
}

@test "text that cannot be shown as asked is refused, with the cause" {
	refused 'does not fit: at a size of 8' < <(seq 2000 | xargs)
	refused 'does not fit: at a size of 90' --size 90 Far too long
	refused 'it has over 131072 bytes' < <(yes)
	refused 'not UTF-8, from byte 4' $'caf\xe9'
	refused 'not UTF-8, from byte 2' < <(printf 'a\0b')
	refused 'there is no text' <<<' '
	refused 'there is no font "Nonesuch"' --font 'Nonesuch Bold' a
	refused 'left, centre or right' --align middle a
	refused 'at least 1' --size 0 a
	refused 'colour of its background' --colour white a
	run -2 tinyink text --preview $PANEL a
	says '--out FILE'
}

@test "the glass shows what the preview does" {
	boot $PANEL --install libpangocairo-1.0-0 --install fonts-dejavu-core
	guest "echo 192.168.1.20 | tinyink text --colour red"
	guest "tinyink screenshot shown.png"
	guest "tinyink text --preview $PANEL --ideal --out preview.png --colour red 192.168.1.20"
	guest cmp shown.png preview.png
	end_guest
	same "$(colours "$OUT/glass.png")" 'ff0000 ffffff'
}
