# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# For tests of pictures as people have them, through "tinyink preview".
# ImageMagick and libvips write the files, and they or Pillow say what they hold.

# shellcheck source=tests/lib/command.bash
. "$(dirname "${BASH_SOURCE[0]}")/command.bash"

# Pure inks come out of the first exactly; the second shows any colour, to 5 bits.
INKY=inky-impression-5.7
TFT=ili9341-2.4

setup_file() {
	build_command
	cd "$BATS_FILE_TMPDIR" || return
	pictures card 600x448 black,white,red,yellow,green,blue card.png
	pictures card 600x448 black,white mono.png
	convert "$PHOTO" -resize '320x240!' photo.png
}

setup() {
	cd "$BATS_TEST_TMPDIR" || return
	cp "$BATS_FILE_TMPDIR"/*.png .
}

# exact FILE EXPECTED [OPTION]...
exact() {
	tinyink preview --ideal --dither none $INKY "$1" out.png "${@:3}"
	compare -metric AE out.png "$2" null:
}

# close FILE EXPECTED LIMIT [OPTION]...: both lose the same bits on the way.
close() {
	tinyink preview $TFT "$1" out.png "${@:4}"
	tinyink preview $TFT "$2" expected.png
	pictures differ out.png expected.png "$3"
}

# refused FILE TEXT
refused() {
	rm -f out.png
	run -3 tinyink preview $INKY "$1" out.png
	says "tinyink: $1: " "$2"
	[ ! -e out.png ]
}

# is_colour FILE R,G,B [OPTION]...: all over, to within the TFT's 5 bits
is_colour() {
	convert -size 320x240 "xc:rgb($2)" colour.png
	tinyink preview $TFT "$1" out.png --fill "${@:3}" 2>errors
	same "$(cat errors)" ""
	pictures differ out.png colour.png 8
}
