#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only

load ../lib/clients

setup_file() {
	boot_clients mpv
}

@test "mpv shows a picture and exits" {
	guest 'sh mpv.1 </dev/null'
	shows picture
}
