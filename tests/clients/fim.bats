#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only

load ../lib/clients

setup_file() {
	boot_clients fim,fbcat
}

@test "fim shows a picture" {
	start fim.1
	comes_to_show picture
	stop fim
}

@test "fbcat saves what was drawn through the framebuffer" {
	guest 'cat picture.raw >/dev/fb0 && sh fbcat.1'
	shows picture
	same "$(guest "tail -c $((250 * 122 * 3)) saved.ppm | xxd -p -c 3 | md5sum")" \
		"$(guest 'xxd -p -c 4 picture.raw | cut -c 1-6 | md5sum')"
}
