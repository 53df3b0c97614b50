#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only

load ../lib/clients

setup_file() {
	boot_clients cage,seatd,xwayland,swayimg,udev,fonts-dejavu-core
}

@test "cage shows its client, and rests while nothing moves" {
	start_as_owner sh cage.1
	comes_to_show picture
	mark
	guest sleep 30
	costs 0
	stop cage
}
