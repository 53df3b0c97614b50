#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# The formats that libvips reads for the command

load ../lib/pictures

setup() {
	need_libvips
	cd "$BATS_TEST_TMPDIR" || return
	cp "$BATS_FILE_TMPDIR"/*.png .
}

# drawing WIDTH HEIGHT: the left quarter is red, and the rest is transparent.
drawing() {
	printf '\xef\xbb\xbf<?xml version="1.0"?>\n<!-- a comment -->\n'
	echo "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 $1 $2'>"
	echo "<rect width='25%' height='100%' fill='red'/></svg>"
}

slow_drawing() {
	echo "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 9 9'><filter id='f'>"
	yes "<feTurbulence baseFrequency='9' numOctaves='9'/>" | head -n 2000
	echo "</filter><rect width='9' height='9' filter='url(#f)'/></svg>"
}

@test "HEIC, AVIF, TIFF and JPEG XL come from a file of any name, or from a pipe" {
	for format in heic avif tif jxl; do
		vips copy photo.png "photo.${format}[Q=95]"
		for name in '-o x[page=1].png' "\$(touch ran); %s'.svg"; do
			cp photo.$format "./$name"
			tinyink preview "$TFT" -- "$name" out.png
			pictures differ out.png photo.png 6
		done
		# shellcheck disable=SC2002 # a pipe cannot seek
		cat photo.$format | close - photo.png 4
	done
	[ ! -e ran ]
}

@test "a TIFF is placed, turned, shrunk and coloured as a PNG would be" {
	"$TOP/tools/need" colord-data
	convert card.png -transparent red card.tif
	convert card.png -fill blue -opaque red blue.png
	exact card.tif blue.png --background blue

	convert "$PHOTO" -resize '900x400!' wide.png
	convert wide.png -rotate -90 -orient right-top wide.tif
	for option in --fit --fill --centre --rotate=90; do
		tinyink preview "$TFT" wide.tif tif.png $option
		tinyink preview "$TFT" wide.png png.png $option
		cmp tif.png png.png
	done

	convert -size 1600x960 pattern:gray50 fine.tif
	is_colour fine.tif 188,188,188
	convert -size 900x900 'xc:rgb(99,160,86)' -profile /usr/share/color/icc/colord/AdobeRGB1998.icc \
		-type TrueColor adobe.tif
	is_colour adobe.tif 50,161,80
}

@test "SVG and any page of a PDF are drawn at the panel's size" {
	convert -size 600x448 xc:white -fill red -draw 'rectangle 0,74 149,373' fit.png
	convert -size 600x448 xc:white -fill red -draw 'rectangle 0,0 75,447' fill.png
	drawing 4 2 >quarter
	exact quarter fit.png
	exact quarter fill.png --fill

	/usr/bin/python3 -c 'from PIL import Image
first, second = (Image.new("RGB", (40, 30), colour) for colour in ("blue", "red"))
first.save("pages", "PDF", save_all=True, append_images=[second])'
	is_colour - 0,0,255 <pages
	is_colour pages 255,0,0 --page 2
	run -3 tinyink preview "$INKY" pages out.png --page 3
	says 'this PDF file has no page 3'
	run -3 tinyink preview "$INKY" card.png out.png --page 2
	says '--page is for PDF and TIFF'
}

@test "an SVG's linked files are not left out in silence" {
	svg() {
		echo "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink'"
		echo "viewBox='0 0 9 9'><a href='page.html'><rect id='r' width='4' height='4'/></a>$1</svg>"
	}
	svg "<use href='#r'/><image href='data:image/png;base64,$(base64 -w0 mono.png)'/>" >own.svg
	run -0 tinyink preview "$INKY" own.svg out.png
	same "$output" ""

	run -0 tinyink preview "$INKY" - out.png < <(svg '<image width="9" xlink:href = "icons/a.svg"/>')
	says 'linked files such as "icons/a.svg" are left out'
}

@test "a file that only starts like a listed format reaches no other loader" {
	# A portable float map, whose header has room for the signature of a HEIC
	{ printf 'Pf\n#ftypheic\n1 1\n-1\n' && head -c 4 /dev/zero; } >float
	[[ $(vipsheader float) == *ppmload* ]]
	refused float 'libvips cannot read this HEIC file'

	# With no directory, which leaves it to ImageMagick
	vips copy photo.png photo.tif
	head -c 9000 photo.tif >short
	refused short 'libvips cannot read this TIFF file: it is damaged'
}

@test "libvips works with standard input closed, and is not called missing when memory is short" {
	convert card.png card.tif
	exact card.tif card.png <&-
	run -3 bash -c "ulimit -v 60000; tinyink preview $INKY card.tif out.png"
	lacks 'apt install'
}

@test "a file that is cut short, too large or too slow is refused" {
	for format in tif jxl; do
		vips copy photo.png photo.$format
		head -c $(($(stat -c %s photo.$format) / 2)) photo.$format >short
		refused short 'libvips cannot read'
	done
	# With its header first, so that the damage shows only among the pixels
	/usr/bin/python3 -c 'from PIL import Image; Image.open("photo.png").save("whole.tif")'
	head -c 100000 whole.tif >short
	refused short 'libvips cannot read'

	drawing 30000 30000 >huge
	refused huge '30000x30000 is too large'

	slow_drawing >slow
	run -3 tinyink preview "$INKY" slow out.png --timeout 1
	says 'takes over 1 s to decode'
}

@test "libvips runs under a limit on memory" {
	slow_drawing >slow
	tinyink preview "$INKY" slow out.png 2>errors &
	until child=$(xargs <"/proc/$!/task/$!/children") &&
		grep -qs "^Max data size *$((768 << 20)) " "/proc/$child/limits" && kill -ABRT "$child"; do
		kill -0 $!
	done
	wait $! || same $? 3
	grep 'needs over 768 MiB' errors
}
