#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only

load ../lib/clients

setup_file() {
	boot_clients weston,udev,systemd
}

@test "Weston leaves the panel alone unless it is named" {
	run guest "XDG_RUNTIME_DIR=\$(mktemp -d) timeout 20 weston --backend=drm-backend.so --use-pixman --tty=2 --continue-without-input"
	says 'no drm device found'
	same "$(board bytes)" 0
	[[ $(guest udevadm info -q property --property=CURRENT_TAGS /dev/dri/card0) != *master-of-seat* ]]
}

@test "Weston shows its background, rests while nothing moves, and leaves it there" {
	start Weston.1
	comes_to_show picture
	mark
	guest sleep 60
	stop weston
	shows picture
	costs 0
}
