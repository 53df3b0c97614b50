#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only

load ../lib/clients

setup_file() {
	boot_clients gstreamer1.0-tools,gstreamer1.0-plugins-good,gstreamer1.0-plugins-bad
}

@test "kmssink shows a picture and exits" {
	guest 'sh GStreamer.1'
	shows picture
}
