#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# The recipe runs on the host, where Chromium is quick, and its picture goes to the guest.

load ../lib/clients

setup_file() {
	build_command
	"$TOP/tools/need" chromium
	prepare_recipes recipes.md
}

@test "Chromium renders a page at the panel's size, once its script has run" {
	cd "$FILES"
	cat >page.html <<-'END'
		<body style="margin: 0; height: 2000px">
		<div id="box" style="position: fixed; right: 0; bottom: 0; width: 100px; height: 50px"></div>
		<script>setTimeout(() => box.style.background = "black", 5000)</script>
	END
	convert -size 800x480 xc:white -draw 'rectangle 700,430 799,479' expected.png
	pictures raw expected.png expected.raw

	mkdir bin
	cat >bin/chromium <<-END
		#!/bin/sh
		exec $(command -v chromium) $([ "$(id -u)" != 0 ] || echo --no-sandbox) --disable-gpu \\
			--disable-background-networking --disable-component-update --disable-sync \\
			--no-first-run --host-resolver-rules='MAP * ~NOTFOUND' "\$@"
	END
	cat >bin/tinyink <<-END
		#!/bin/sh
		[ "\$1" != show ] || exec cp "\$2" page.png
		exec "$TOP/build/cli/tinyink" --root root "\$@"
	END
	chmod +x bin/*
	install -D <(echo waveshare-7.5-v2) "root$DRIVER/spi0.0/panel"
	install -D <(echo 800,480) "root$DRIVER/spi0.0/graphics/fb0/virtual_size"
	PATH=$PWD/bin:$PATH sh -e Dashboard.1 "file://$PWD/page.html"

	boot waveshare-7.5-v2
	guest tinyink show page.png
	glass_is expected
}
