# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Runs the recipes of Documentation/user/clients.md and recipes.md in a guest.

# shellcheck source=tests/lib/command.bash
. "$(dirname "${BASH_SOURCE[0]}")/command.bash"

# prepare_recipes PAGE [SIZE]: each block of code as a file such as fbset.1, and the card as picture.png.
prepare_recipes() {
	"$TOP/tools/need" python3-pil
	export FILES=$BATS_FILE_TMPDIR/files
	mkdir "$FILES"
	cd "$FILES" || return
	awk '/^## / { name = $2; blocks = 0 }
		/^```/ { file = file ? "" : name "." ++blocks; next }
		file { print >file }' "$TOP/Documentation/user/$1"
	pictures card "${2:-250x122}" black,white picture.png
	pictures raw picture.png picture.raw
	sed 's|@BINDIR@|/usr/local/bin|' "$TOP/tools/tinyink/72-tinyink.rules" >72-tinyink.rules
}

# boot_clients [PACKAGES]
boot_clients() {
	prepare_recipes clients.md
	boot waveshare-2.13-v4 ${1:+--install "$1"}
	start_udev
}

# Where the guest has udev, our rule makes the links.
start_udev() {
	guest "printf 'root:x:0:\nvideo:x:44:\n' >/etc/group; echo 'root:x:0:0::/root:/bin/sh' >/etc/passwd"
	guest 'if [ -e /lib/systemd/systemd-udevd ]; then
		cp 72-tinyink.rules /lib/udev/rules.d && /lib/systemd/systemd-udevd --daemon &&
		udevadm trigger --action=add -s spi -s drm -s graphics && udevadm settle;
	else
		mkdir -p /dev/tinyink/spi0.0 && ln -s ../../fb0 /dev/tinyink/spi0.0/fb &&
		ln -s ../../dri/card0 /dev/tinyink/spi0.0/card;
	fi'
}

# splash boot|shutdown [COMMAND]: Plymouth, until it has looked for frame buffers too.
# COMMAND runs meanwhile, in the guest.
splash() {
	guest "mkdir -p /run/plymouth /var/lib/plymouth /etc/plymouth;
		printf '[Daemon]\\nTheme=spinfinity\\nDeviceTimeout=1\\n' >/etc/plymouth/plymouthd.conf;
		plymouthd --mode=$1 --debug --debug-file=/tmp/$1.log
			--kernel-command-line='quiet splash plymouth.ignore-serial-consoles' 2>/dev/null &&
		plymouth show-splash && ${2:-true} && sleep 2 && plymouth --ping &&
		plymouth quit --retain-splash && sleep 1"
	guest "grep -q 'found device.*spi0.0.*card' /tmp/$1.log && grep -q 'found device.*spi0.0.*fb' /tmp/$1.log"
}

# start RECIPE: for one that does not end
start() {
	guest "sh $1 </dev/null >log 2>&1 &"
}

# comes_to_show NAME: within two minutes
comes_to_show() {
	guest "for _ in \$(seq 60); do sleep 2; board glass | cmp -s - $1.raw && break; done; cat log"
	shows "$1"
}

# stop PROGRAM: in the guest
stop() {
	guest "kill \$(pidof $1) && while pidof $1 >/dev/null; do sleep 1; done"
}

teardown_file() {
	end_guest
}
