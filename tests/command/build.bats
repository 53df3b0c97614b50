#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# What the Makefile does to the machine

load ../lib/command

@test "plain make and make install name a missing package, and do not install it" {
	cd "$BATS_TEST_TMPDIR"
	printf '#!/bin/sh\ntouch %s/installed\n' "$PWD" | tee apt-get >sudo
	chmod +x apt-get sudo
	for goal in '' install; do
		PATH=$PWD:$PATH run -2 make -s -C "$TOP" -o module -o overlays $goal DESTDIR="$PWD/root" \
			CLI_BUILD="$PWD/cli" CC=false CLI_PACKAGES=tinyink-absent
		says 'sudo apt install tinyink-absent'
		[ ! -e installed ]
	done
}

@test "the simulator refuses a compiler before GCC 16, and names it" {
	cd "$BATS_TEST_TMPDIR"
	printf '#!/bin/sh\necho 15.2.0\n' >old-cc
	chmod +x old-cc
	run -2 make -s -C "$TOP" -f tools/sim/host.mk BUILD="$PWD/build" SIM_CC="$PWD/old-cc"
	says "needs GCC 16 or later, and $PWD/old-cc is 15.2.0"
}
