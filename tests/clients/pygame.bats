#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only

load ../lib/clients

setup_file() {
	boot_clients python3-pygame,libegl1,libgles2,libgl1-mesa-dri
}

@test "pygame shows a picture and exits" {
	# Compiling shaders would take the simulator minutes.
	guest 'GALLIUM_DRIVER=softpipe python3 pygame.1'
	shows picture
}
