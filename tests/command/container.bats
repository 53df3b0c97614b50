#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# The command in a container, and after an upgrade.

load ../lib/sim

setup_file() {
	boot waveshare-2.13-v4
	guest 'card 250 122 black 1 box=0,0,999,999,0 >black.raw; card 250 122 white 1 box=0,0,999,999,ffffff >white.raw'
}

teardown_file() {
	end_guest
}

# contained NODE COMMAND: with a read-only /sys, and no device but the card, at NODE
contained() {
	guest "unshare -m sh -c 'mount --make-rprivate / && mount -t tmpfs none /dev &&
		mount -o remount,bind,ro /sys && mkdir -p ${1%/*} &&
		mknod $1 c \$(tr : \" \" <$SYS/drm/card0/dev) && $2'"
}

@test "it finds the card by its number, under any name" {
	contained /dev/tinyink/spi0.0/card 'tinyink clear black'
	shows black
	contained /dev/dri/card7 'tinyink clear white'
	shows white
	contained /dev/paper 'tinyink clear --device /dev/paper black'
	shows black
}

@test "it says what a container cannot do" {
	run contained /dev/paper 'tinyink set invert 1'
	[[ $status == 5 && $output == *'/sys is read-only here'* ]]
	run contained /dev/paper 'tinyink doctor --quiet'
	[[ $output == *'there is no /dev/dri/card0 here'* && $output != *adduser* ]]
}

@test "it notices a module of another version, and says what to do" {
	same "$(guest 'tinyink get state')" idle
	same "tinyink $(guest cat /sys/module/tinyink/version)" "$(guest tinyink --version)"
	guest 'echo 0.2.9 >version && mount --bind version /sys/module/tinyink/version'
	[[ $(guest 'tinyink get state') == *'loaded is 0.2.9'*'modprobe -r tinyink'*idle ]]
	run guest tinyink doctor --quiet
	[[ $output == *'Problem: the module that is loaded is 0.2.9'* ]]
	guest 'umount /sys/module/tinyink/version && modprobe -r tinyink && modprobe tinyink && tinyink clear'
}
