#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# The formats that the command reads itself, and how it places a picture

load ../lib/pictures

@test "panels and preview know every panel that has an overlay, and agree with its model" {
	# This builds the board.
	"$TOP/tools/sim/tinyink-sim" list >/dev/null
	tinyink panels --json | jq -r '.[] | "\(.name) \(.overlay) \(.width) \(.height) \(.inks | sort | join(","))"' >listed
	same "$(cut -d ' ' -f 2 listed | sort)" \
		"$(basename -s -overlay.dts "$TOP"/dts/tinyink-*.dts | grep -Evx 'tinyink-(inky|ssd16..)' | sort)"
	same "$(tinyink panels | cut -d ' ' -f 1)" "$(cut -d ' ' -f 1 listed)"
	while read -r name _ width height inks; do
		"$TOP/build/sim/tinyink-board" info "$name" >facts
		same "$name $width $height" "$name $(sed -n 's/^width=//p; s/^height=//p' facts | xargs)"
		same "$name ${inks:-rgb565}" "$name $(sed -n 's/^inks=//p' facts | tr , '\n' | sort | paste -sd ,)"
		tinyink preview --centre "$name" photo.png "$name.png"
		echo "$name.png ${width}x$height" >>sizes
	done <listed
	cut -d ' ' -f 1 sizes | xargs identify -ping -format '%f %wx%h\n' | diff sizes -
}

@test "every lossless form gives every pixel, whatever the file is called" {
	while read -r source format options; do
		echo "$format $options"
		# shellcheck disable=SC2086
		convert "$source.png" $options "$format:picture.jpg"
		exact picture.jpg "$source.png"
	done <<-END
		card PNG8
		card PNG32
		card PNG48
		card PNG64 -interlace PNG
		card PNG8 -interlace PNG
		mono PNG -define png:color-type=0 -define png:bit-depth=1
		mono PNG -define png:color-type=4 -define png:bit-depth=16
		card GIF
		card GIF87 -interlace GIF
		card BMP -type TrueColorAlpha
		card BMP -type TrueColor -define bmp:subtype=RGB565
		card BMP2 -type Palette
		card BMP3 -type TrueColor
		card BMP3 -type Palette -compress None
		card BMP3 -type Palette -compress RLE
		mono BMP3 -type Bilevel
		card WEBP -define webp:lossless=true
		mono PBM
		mono PBM -compress None
		mono PGM -depth 16
		mono PGM -depth 3 -compress None
		card PPM -depth 8 -set comment a#1
		card PPM -depth 10
		card PPM -compress None
	END
	# shellcheck disable=SC2002 # a pipe cannot seek
	cat card.png | exact - card.png
}

@test "transparency lies over white or the background, and an animation gives its first frame" {
	convert card.png -fill white -opaque red holes.png
	convert card.png -fill black -opaque red black-holes.png
	for format in PNG8 PNG32 GIF BMP WEBP; do
		convert card.png -transparent red -define webp:lossless=true "$format:picture"
		exact picture holes.png
		exact picture black-holes.png --background black
	done
	convert -size 320x240 'xc:#0000ff80' half.png
	convert -size 320x240 'xc:rgb(127,127,255)' pale.png
	close half.png pale.png 0
	is_colour half.png 127,0,128 --background red

	for format in gif webp; do
		convert card.png mono.png -define webp:lossless=true "moving.$format"
		exact "moving.$format" card.png
	done
}

@test "lossy forms come out as ImageMagick reads them" {
	while read -r name options; do
		echo "$name $options"
		# shellcheck disable=SC2086
		convert photo.png $options "$name"
		convert "$name" -colorspace sRGB -type TrueColor decoded.png
		close "$name" decoded.png 0.5
	done <<-END
		a.jpg -sampling-factor 2x2
		a.jpg -sampling-factor 2x2 -interlace JPEG
		a.jpg -sampling-factor 2x1 -interlace JPEG
		a.jpg -colorspace Gray -interlace JPEG
		a.jpg -colorspace CMYK
		a.jpg -colorspace CMYK -interlace JPEG
		a.webp
	END
}

@test "all eight EXIF orientations are followed, and --rotate turns counter-clockwise" {
	for name in {1..8}.jpg 6.png 8.webp; do
		pictures tag photo.png "${name%.*}" "$name" upright.png
		close "$name" upright.png 0.5
	done
	pictures exif_last 6.png late.png
	close late.png 6.png 0
	# shellcheck disable=SC2002 # a pipe cannot seek
	cat late.png | close - 6.png 0

	convert card.png -rotate 90 turned.png
	exact turned.png card.png --rotate 90
	convert upright.png -rotate 90 turned.png
	close 8.webp turned.png 0.5 --rotate 270
}

@test "fit, fill and centre agree with Pillow's Lanczos filter, up and down" {
	convert "$PHOTO" -resize '100x50!' small.png
	convert "$PHOTO" -resize '1200x1800!' -write large.webp -interlace JPEG large.jpg
	for name in small.png large.jpg large.webp; do
		for layout in fit fill centre; do
			pictures place $name $layout 320x240 placed.png
			close $name placed.png 1.5 --$layout
		done
	done

	# A sampler would make stripes of one pixel black, white or striped.
	convert -size 1283x963 pattern:vertical2 stripes.png
	convert -size 320x240 'xc:rgb(188,188,188)' grey.png
	close stripes.png grey.png 5 --fill
}

@test "a fine pattern shrinks to half white, whatever its format" {
	convert -size 1600x960 pattern:gray50 -write a.png -write a.pbm -quality 95 -write a.jpg \
		-define webp:lossless=true a.webp
	for name in a.*; do
		tinyink preview --ideal waveshare-7.5-v2 "$name" out.png
		between 47 "$(convert out.png -format '%[fx:round(100 * mean)]' info:)" 53
	done
}

@test "thin dark strokes stay darker than a plain average of their light would leave them" {
	pictures text 640x480 text.png
	convert text.png -filter Lanczos -resize 320x240 by-level.png
	tinyink preview "$TFT" text.png out.png
	pictures place text.png fit 320x240 by-light.png
	for name in by-level by-light out; do
		convert $name.png -colorspace Gray -threshold 62% -format '%[fx:round(w * h * (1 - mean))]' info: >$name
	done
	between $(($(cat by-level) * 9 / 10)) "$(cat out)" $(($(cat by-level) * 12 / 10))
	(($(cat by-light) < $(cat by-level) / 2))
}

@test "codes and pixel art grow by a whole factor, photographs smoothly, and a flag chooses" {
	pictures card 37x29 black,white,red art.png
	convert art.png -scale 1500% -background white -extent 600x448-22-6 fit.png
	convert art.png -scale 1700% -crop 600x448+14+22 +repage fill.png
	convert art.png -interlace PNG -write interlaced.png -define webp:lossless=true art.webp
	for name in art.png interlaced.png art.webp; do
		exact $name fit.png
		exact $name fill.png --fill
	done
	pictures place art.png fit 320x240 smooth.png
	close art.png smooth.png 5 --smooth

	convert "$PHOTO" -resize '80x60!' small.png
	convert small.png -scale 400% blocks.png
	close small.png blocks.png 0 --sharp
}

@test "QR codes scan from the glass" {
	"$TOP/tools/need" qrencode zbar-tools
	for words in hello "WIFI:T:WPA;S:$(seq -s - 20);P:correct-horse;;"; do
		for size in 1 2; do
			qrencode -s $size -m 2 -o code.png "$words"
			convert code.png -quality 75 code.jpg
			for name in code.png code.jpg; do
				tinyink preview waveshare-2.13-v4 $name out.png
				same "$(zbarimg -q --raw out.png 2>/dev/null)" "$words"
			done
		done
	done
}

# The expected colours follow from the primaries and curves in each standard.
@test "colour profiles and PNG's gamma are followed, and sRGB's leave pure inks alone" {
	"$TOP/tools/need" colord-data libgs-common
	profiles=/usr/share/color/icc
	for format in jpg png webp; do
		convert -size 32x32 'xc:rgb(99,160,86)' -profile $profiles/colord/AdobeRGB1998.icc \
			-define png:color-type=2 -quality 99 adobe.$format
		is_colour adobe.$format 50,161,80
		convert card.png -profile $profiles/colord/sRGB.icc -define webp:lossless=true srgb.$format
	done
	exact srgb.png card.png
	exact srgb.webp card.png

	pictures plain_png 8x8 373737 linear.png gAMA=100000
	is_colour linear.png 128,128,128
	pictures plain_png 8x8 c86432 p3.png gAMA=45455 cHRM=31270,32900,68000,32000,26500,69000,15000,6000
	is_colour p3.png 215,93,31

	convert -size 32x32 'xc:gray(100)' -type Grayscale -profile $profiles/ghostscript/ps_gray.icc grey.jpg
	convert -size 32x32 'xc:cmyk(255,0,0,0)' -profile $profiles/ghostscript/default_cmyk.icc cyan.jpg
	is_colour grey.jpg 168,168,168
	is_colour cyan.jpg 0,174,239

	sed s/acsp/oops/ adobe.jpg >broken.jpg
	run -0 tinyink preview "$TFT" broken.jpg out.png
	says 'its colour profile cannot be used'
}

@test "a picture of one pixel, or of one row, is no special case" {
	convert -size 600x448 xc:red red.png
	for size in 1x1 9000x1 1x9000; do
		convert -size $size xc:red -interlace PNG thin.png
		exact thin.png red.png --fill
		exact thin.png red.png --background ff0000
	done
}

@test "a progressive JPEG of 48 megapixels fits 100 MiB, where libjpeg alone takes 137" {
	pictures enlarge "$PHOTO" 8000x6000 large.jpg
	(ulimit -d $((100 * 1024)) && close large.jpg photo.png 3)
}

@test "a picture of 201 megapixels fits there too" {
	pictures plain_png 16384x12288 ff0000 large.png
	(ulimit -d $((100 * 1024)) && is_colour large.png 255,0,0)
}

@test "a file that is cut short anywhere is refused" {
	convert photo.png -write a.png -write a.gif -write a.bmp -write a.webp -write a.jpg \
		-write a.pbm -write a.ppm -interlace JPEG b.jpg
	for name in a.* b.jpg; do
		size=$(stat -c %s "$name")
		for length in 20 $((size / 2)) $((size - 3)); do
			head -c "$length" "$name" >short
			refused short truncated
		done
	done
}

@test "what is no picture, or too large, is refused with the cause" {
	refused missing 'No such file'
	mkdir folder
	refused folder 'this folder has no picture'
	: >empty
	refused empty empty
	echo 'some words' >words.png
	refused words.png 'unknown format'
	echo '<!DOCTYPE html>' >page.jpg
	refused page.jpg HTML
	printf '\0\0\0\030ftypheic' >phone.jpg
	refused phone.jpg HEIC
	while IFS='|' read -r content words; do
		printf %s "$content" >bad.pgm
		refused bad.pgm "$words"
	done <<-END
		P2 1 1 0 0|highest level is not from 1
		P2 1 1 7 8|above its highest level
		P2 -1 1 7 0|in place of a number
		P2 4294967297 1 7 0|bad number
		P5 0 0 255 |no pixels
	END
	printf 'GIF89a\377\377\377\377\0\0\0,\0\0\0\0\1\0\1\0\0\2\2\0\0' >huge.gif
	refused huge.gif '65535x65535 is too large: the limit is 300 megapixels'
	printf 'RIFF\22\0\0\0WEBPVP8L\6\0\0\0/\377\337\377\7\0' >huge.webp
	refused huge.webp 'the limit is 88'
}

@test "damaged files are shown or refused, and nothing else" {
	convert photo.png -resize 64x48 -write a.png -write a.gif -write a.bmp -write a.webp \
		-write a.pgm -interlace JPEG -write a.jpg -type Palette -compress RLE BMP3:b.bmp
	for name in a.* b.bmp; do
		pictures damage "$name" "${DAMAGED_COPIES:-25}"
	done
	for name in damaged-*; do
		tinyink preview waveshare-2.13-v4 "$name" out.png 2>errors || same "$name $?" "$name 3"
	done
}

@test "preview has real inks unless told, and takes the driver's settings" {
	convert -size 296x128 gradient: ramp.png
	tinyink preview --ideal --greys 4 waveshare-2.9-v2 ramp.png - >out.png
	same "$(convert out.png -unique-colors -depth 8 gray:- | od -An -tu1 | xargs)" "0 85 170 255"

	tinyink preview "$INKY" card.png real.png
	same "$(identify -format %k real.png)" 6
	run -1 compare -metric AE real.png card.png null:
	tinyink preview "$INKY" photo.png usual.png
	tinyink preview "$INKY" photo.png vivid.png --saturation 100
	run -1 cmp usual.png vivid.png
}

@test "bad usage gives status 2 and names the cause" {
	while IFS='|' read -r arguments words; do
		# shellcheck disable=SC2086
		run -2 tinyink $arguments
		says "$words"
	done <<-END
		|Examples:
		draw|no command "draw"
		photo.png|tinyink show photo.png
		show|usage: tinyink show FILE
		show --bright photo.png|--bright
		status --fill|status does not take --fill
		show --rotate 45 photo.png|0, 90, 180, 270 or auto
		wait --timeout -1|whole number
		preview 2.13 photo.png out.png|waveshare-2.13-v4
		preview $INKY photo.png ./photo.png|would overwrite
		preview $INKY photo.png out.png --greys 4|no grey waveform
		preview $INKY photo.png out.png --dither fine|ordered or diffusion
		preview $INKY photo.png out.png --background pink|is no colour
	END
	run -1 tinyink preview "$INKY" photo.png /dev/full
	says 'No space left'
	run -4 tinyink --root . show photo.png
	says 'tinyink doctor'
}

@test "--rotate auto turns only a picture that lies across the panel" {
	exact card.png card.png --rotate auto
	convert card.png -rotate 90 upright.png
	exact upright.png card.png --rotate auto

	# It is stored upright, but EXIF says that it is wide.
	convert photo.png -rotate -90 -quality 98 stored.jpg
	/usr/bin/python3 -c 'from PIL import Image
exif = Image.Exif()
exif[0x112] = 6
Image.open("stored.jpg").save("wide.jpg", exif=exif, quality=98)'
	close wide.jpg photo.png 6 --rotate auto
}

@test "help, manual page and completion know every command and option" {
	# shellcheck source=tools/tinyink/completion.bash
	. "$TOP/tools/tinyink/completion.bash"
	offers() {
		COMP_WORDS=(tinyink "$@") COMP_CWORD=$#
		_tinyink
		echo "${COMPREPLY[*]}"
	}
	commands=$(sed -n 's/^\t{ "\([a-z]*\)", ".*/\1/p' "$TOP/tools/tinyink/main.c")
	options=$(sed -n 's/^\t{ "\([a-z-]*\)", .*_argument.*/--\1/p' "$TOP/tools/tinyink/main.c" | grep -vE 'center|color')
	completed="$(offers '') $(offers --) $(for name in $commands; do offers "$name" --; done)"
	for output in "$(tinyink --help)" "$(tr -d \\\\ <"$TOP/tools/tinyink/tinyink.1")" "$completed"; do
		# shellcheck disable=SC2086
		says doctor --fill $commands $options
	done
	same "$(offers --quiet preview --rotate 90 waveshare-5.6)" waveshare-5.65f
	same "$(offers show --rotate 1)" 180
}

@test "a PNG is replaced whole or not at all, and output that cannot be written is a failure" {
	mkdir out
	install -m 640 card.png out/old.png
	run -1 bash -c "trap '' XFSZ; ulimit -f 1; tinyink preview $INKY photo.png out/old.png"
	says 'cannot write out/old.png'
	cmp card.png out/old.png

	ln -s out/old.png link.png
	tinyink preview "$INKY" photo.png link.png
	tinyink preview "$INKY" photo.png /dev/stdout | cmp - out/old.png
	same "$(ls -A out) $(stat -c %a out/old.png)" 'old.png 640'

	for words in --help --version panels "preview $INKY photo.png -"; do
		run -1 bash -c "tinyink $words >/dev/full"
		run -1 bash -c "tinyink $words >&-"
	done
}
