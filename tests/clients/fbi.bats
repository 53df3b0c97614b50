#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only

load ../lib/clients

setup_file() {
	boot_clients fbi,fonts-dejavu-core
}

@test "fbi shows a picture" {
	start fbi.1
	comes_to_show picture
	stop fbi
	shows picture
}
