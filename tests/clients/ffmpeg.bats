#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only

load ../lib/clients

setup_file() {
	boot_clients ffmpeg
}

@test "ffmpeg shows a picture and exits" {
	guest 'sh ffmpeg.1 </dev/null'
	shows picture
	same "$(board refreshes)" 1
}
