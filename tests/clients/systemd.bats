#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# The recipes that need systemd. It runs as the first process of a namespace in the guest,
# so that it can power off. The tests follow one another.

load ../lib/clients

setup_file() {
	prepare_recipes recipes.md
	/usr/bin/python3 -c 'from PIL import Image; Image.open("picture.png").rotate(180).save("other.png")'
	pictures raw other.png other.raw
	boot waveshare-2.13-v4 --install systemd,udev,util-linux,mount
	guest mount -t tmpfs none /run
	start_udev
	guest "echo 'nobody:x:65534:44::/:/bin/sh' >>/etc/passwd; date -s '2030-01-01 00:50';
		mkdir -p /srv/photos; cp picture.png /srv/photos/1; cp other.png /srv/photos/2"
	# With no installer run, most of a boot would fail. The targets that stay are empty.
	guest "rm -r /lib/systemd/system/*.wants; printf '%032d\n' 1 >/etc/machine-id;
		mkdir -p /etc/systemd/system; echo '[Unit]' >/etc/systemd/system/default.target;
		mount -t cgroup2 none /sys/fs/cgroup;
		container=test unshare --pid --fork --mount-proc /lib/systemd/systemd >log 2>&1 &"
	guest "sleep 5 && test -S /run/systemd/private &&
		inside() { nsenter --target \$(pidof systemd) --pid --mount --wd=/job/files \"\$@\"; }"
}

@test "the photo frame shows a picture at once, and the next on the hour" {
	guest inside sh Photo.1
	comes_to_show picture
	mark
	guest sleep 600
	shows other
	costs 1
}

@test "on a battery, the glass is done and the clock is set before the power goes" {
	guest 'cp picture.png /srv/today.png; mkdir -p /boot/firmware; : >/boot/firmware/stay-on'
	guest inside sh Battery.1
	glass_is picture
	same "$(guest cat /sys/class/rtc/rtc0/wakealarm)" ""

	guest 'cp other.png /srv/today.png; rm /boot/firmware/stay-on'
	guest 'inside sh Battery.1; cp /sys/bus/spi/devices/spi0.0/state state'
	same "$(guest cat state)" idle
	glass_is other
	same "$(guest 'sleep 30; pidof systemd')" ""
	# shellcheck disable=SC2016 # for the guest
	between 21500 "$(guest 'cd /sys/class/rtc/rtc0; echo $(($(cat wakealarm) - $(cat since_epoch)))')" 21600
}
