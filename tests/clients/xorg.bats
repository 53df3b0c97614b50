#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only

load ../lib/clients

setup_file() {
	boot_clients xserver-xorg-core,xinit,xloadimage,udev,systemd
}

@test "Xorg shows a client's picture, and rests while nothing moves" {
	start Xorg.1
	comes_to_show picture
	mark
	guest sleep 60
	costs 0
	stop Xorg
	shows picture
}
