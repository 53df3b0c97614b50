#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# Scripts that drew for Pimoroni's and Waveshare's libraries, with the recipe's module

load ../lib/clients

setup_file() {
	"$TOP/tools/need" imagemagick
	prepare_recipes recipes.md
	cp Python.1 panel.py
	for ink in black red; do
		convert -size 250x122 xc:white -fill $ink -draw 'rectangle 10,10 60,40' \
			-fill red -draw 'rectangle 50,30 90,70' $ink.png
		pictures raw $ink.png $ink.raw
	done
	cat >inky.py <<-'END'
		import panel
		from PIL import Image, ImageDraw
		image = Image.new("P", panel.size())
		ImageDraw.Draw(image).rectangle((10, 10, 60, 40), fill=panel.RED)
		ImageDraw.Draw(image).rectangle((50, 30, 90, 70), fill=panel.RED)
		ImageDraw.Draw(image).point((0, 0), fill=panel.BLACK)
		panel.show_inky(image)
	END
	convert red.png -draw 'point 0,0' inky.png
	pictures raw inky.png inky.raw
	cat >waveshare.py <<-'END'
		import panel
		from PIL import Image, ImageDraw
		black, red = (Image.new("1", panel.size(), 255) for _ in range(2))
		ImageDraw.Draw(black).rectangle((10, 10, 60, 40), fill=0)
		ImageDraw.Draw(red).rectangle((50, 30, 90, 70), fill=0)
		panel.show_planes(black, red)
	END
	boot waveshare-2.13b-v4 --install python3-pil
}

@test "a picture in Pimoroni's ink numbers" {
	guest python3 inky.py
	glass_is inky
}

@test "Waveshare's two planes, of which red wins" {
	guest python3 waveshare.py
	glass_is black
}
