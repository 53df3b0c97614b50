#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# A boot splash must leave the picture alone. The tests follow one another.

load ../lib/clients

setup_file() {
	prepare_recipes clients.md
	boot waveshare-2.13-v4 --install plymouth,plymouth-themes,udev,systemd
	guest tinyink show picture.png
}

# At boot the panel comes while Plymouth runs.
leaves_the_picture() {
	mark
	splash boot "echo spi0.0 >$DRIVER/unbind && echo spi0.0 >$DRIVER/bind && udevadm settle"
	splash shutdown
	guest 'settle && board glass | cmp - picture.raw'
	costs 0
}

@test "without our udev rule, as in an initramfs" {
	guest 'mv 72-tinyink.rules ours; : >72-tinyink.rules'
	start_udev
	leaves_the_picture
}

@test "with the rule, which takes the panel off the seat" {
	guest 'cp ours /lib/udev/rules.d/72-tinyink.rules && udevadm control --reload'
	leaves_the_picture
	for node in card fb; do
		[[ $(guest udevadm info -q property --property=TAGS /dev/tinyink/spi0.0/$node) == *:seat-tinyink:* ]]
		[[ $(guest udevadm info -q property --property=TAGS /dev/tinyink/spi0.0/$node) != *:seat:* ]]
	done
}
