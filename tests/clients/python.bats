#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only

load ../lib/clients

setup_file() {
	boot_clients python3-pil
}

@test "Pillow's drawing reaches the glass through the command" {
	cd "$FILES"
	{ head -n -1 Python.1 && echo 'image.save("drawn.png")'; } | /usr/bin/python3
	pictures raw drawn.png drawn.raw
	guest 'python3 Python.1'
	same "$(guest 'board glass | md5sum')" "$(md5sum <drawn.raw)"
}

@test "Pillow's picture reaches the glass through the framebuffer" {
	guest "{ echo 'from PIL import Image; image = Image.open(\"picture.png\")'; cat Python.2; } | python3"
	shows picture
}
