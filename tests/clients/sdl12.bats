#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only

load ../lib/clients

setup_file() {
	local sysroot depth

	prepare_recipes clients.md
	sysroot=$("$TOP/tools/sim/packages" libsdl1.2-dev)
	for depth in 16 32; do
		sed "s/122, 16/122, $depth/" SDL1.2.1 |
			aarch64-linux-gnu-gcc -idirafter "$sysroot/usr/include" -o show-$depth -x c - -x none \
				"$sysroot/usr/lib/aarch64-linux-gnu/libSDL-1.2.so.0" -Wl,--allow-shlib-undefined
	done
	/usr/bin/python3 -c 'from PIL import Image; Image.open("picture.png").convert("RGB").save("picture.bmp")'
	boot waveshare-2.13-v4 --install libsdl1.2debian
	start_udev
}

@test "SDL 1.2 finds its mode, and flips between two pages" {
	guest cp show-16 show
	start SDL1.2.2
	comes_to_show picture
	[[ $(guest fbset) == *"geometry 250 122 250 244 16"* ]]
	stop show
}

@test "at 32 bits it makes do with the one page that it has mapped" {
	guest 'tinyink clear black && cp show-32 show'
	start SDL1.2.2
	comes_to_show picture
	[[ $(guest fbset) == *"geometry 250 122 250 122 32"* ]]
	stop show
}
