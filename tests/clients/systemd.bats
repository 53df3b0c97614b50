#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# The recipes, most of which need systemd. It runs as the first process of a namespace in the guest,
# so that it can power off. The tests follow one another.

load ../lib/clients

setup_file() {
	prepare_recipes recipes.md 264x176
	/usr/bin/python3 -c 'from PIL import Image; Image.open("picture.png").rotate(180).save("other.png")'
	pictures raw other.png other.raw
	sed 's|@BINDIR@|/usr/local/bin|' "$TOP/tools/tinyink/tinyink-remember.service" >tinyink-remember.service
	boot waveshare-2.7-v2 --param buttons \
		--install systemd,udev,util-linux,mount,libpangocairo-1.0-0,fonts-dejavu-core
	# shellcheck disable=SC2016 # for the guest
	guest 'mount -t tmpfs none /run; modprobe evdev; for pin in 5 6 13 19; do board pin $pin=1; done'
	start_udev
	guest 'udevadm trigger --action=add -s input && udevadm settle'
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

@test "a button shows the next picture, each time" {
	guest 'inside sh Photo.2; sleep 3'
	for next in picture other; do
		mark
		guest 'board pin 6=0; sleep 0.2; board pin 6=1; sleep 20'
		shows "$next"
		costs 1
	done
}

@test "the daily refresh draws the same picture in full" {
	guest "inside systemctl disable --now photo-frame.timer; inside sh Daily.1; date -s '2030-01-01 02:59'"
	before=$(attribute counters/full)
	guest sleep 180
	same "$(attribute counters/full)" $((before + 1))
	shows other
}

@test "a container needs only the card" {
	cat >docker <<-'END'
		card=$5 number=$(tr : ' ' </sys/class/drm/card0/dev)
		shift 6
		exec unshare -m sh -c "mount --make-rprivate / && mount -t tmpfs none /dev &&
			mount -o remount,bind,ro /sys && mkdir -p ${card%/*} && mknod $card c $number && $*"
	END
	guest "echo $(base64 -w0 docker) | base64 -d >/bin/docker; chmod +x /bin/docker; sh Container.1"
	shows picture
}

@test "the clock ticks on the minute, without a flash" {
	guest "date -s '2030-01-01 04:00:10'"
	start Clock.1
	guest 'sleep 40; board glass >before.raw'
	mark
	before=$(attribute counters/full)
	guest 'sleep 20; ! board glass | cmp -s - before.raw'
	costs 1
	guest 'sleep 120; kill $!'
	costs 3
	same "$(attribute counters/full)" "$before"
}

@test "on a battery, the glass is done and the clock is set before the power goes" {
	guest 'cp picture.png /srv/today.png; mkdir -p /boot/firmware; : >/boot/firmware/stay-on'
	guest 'cp tinyink-remember.service /etc/systemd/system; inside systemctl start tinyink-remember'
	guest 'inside sh Battery.1 && inside sh Battery.2'
	glass_is picture
	same "$(guest cat /sys/class/rtc/rtc0/wakealarm)" ""

	guest 'cp other.png /srv/today.png; rm /boot/firmware/stay-on'
	guest 'inside sh Battery.2; cp /sys/bus/spi/devices/spi0.0/state state'
	same "$(guest cat state)" idle
	glass_is other
	same "$(guest 'sleep 30; pidof systemd')" ""
	guest test -s /var/lib/tinyink/spi0.0.memory
	# shellcheck disable=SC2016 # for the guest
	between 21500 "$(guest 'cd /sys/class/rtc/rtc0; echo $(($(cat wakealarm) - $(cat since_epoch)))')" 21600
}
