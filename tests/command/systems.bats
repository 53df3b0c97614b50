#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# "tinyink setup" and "tinyink doctor" on Armbian, with u-boot-menu and on Debian's Pi image.

load ../lib/command
load ../lib/systems

PANEL=waveshare-2.13-v4
ZERO=allwinner/sun50i-h618-orangepi-zero2w.dtb
ENV=$'verbosity=1\noverlay_prefix=sun50i-h616\nfdtfile='$ZERO$'\nrootdev=UUID=1234\n'
USER_OVERLAY=boot/overlay-user/tinyink-panel.dtbo

setup_file() {
	build_command
	flock "$TOP/build/make.lock" make -s -C "$TOP" build/overlays/tinyink-{inky,waveshare-2_13-v4}.dtbo
	TREES=$(debian_trees)
	export TREES
}

setup() {
	mkdir -p "$BATS_TEST_TMPDIR"/root/{boot,etc/default}
	cd "$BATS_TEST_TMPDIR/root" || return
}

set_up() {
	tinyink -q --root "$PWD" setup "$@"
}

doctor() {
	tinyink -q --root "$PWD" doctor
}

# put PATH [TEXT]
put() {
	mkdir -p "$(dirname "$1")"
	printf %b "${2:-}" >"$1"
}

# holds FILE TEXT
holds() {
	printf %s "$2" | diff - "$1"
}

snapshot() {
	find . -type f ! -name '*.tinyink-backup' -exec md5sum {} + | sort
}

armbian() {
	install -D "$TREES/$ZERO" boot/dtb/$ZERO
	put boot/armbianEnv.txt "$ENV"
}

u_boot_menu() {
	install -D "$TREES/$ZERO" usr/lib/linux-image-6.9/$ZERO
	put boot/vmlinuz-6.9
	put usr/sbin/u-boot-update
	put boot/extlinux/extlinux.conf 'label l0\n\tfdtdir /usr/lib/linux-image-6.9/\n'
	put proc/device-tree/compatible 'xunlong,orangepi-zero2w\0allwinner,sun50i-h618\0'
}

debian_pi() {
	put boot/firmware/config.txt '# See /etc/default/raspi-firmware-custom\nupstream_kernel=1\n'
	cp "$TREES"/broadcom/*.dtb boot/firmware
	put proc/device-tree/compatible 'raspberrypi,4-model-b\0brcm,bcm2711\0'
}

# zero_has_panel TREE OVERLAY: with its reset on PH2, which is pin 11
zero_has_panel() {
	reset_is "$1" "$2" /soc/spi@5011000 /soc/pinctrl@300b000 '7 2 1'
}

@test "on each system a dry run and a second run change nothing, and --remove undoes all" {
	for system in armbian u_boot_menu debian_pi; do
		mkdir -p ../$system/{boot,etc/default} && cd ../$system && $system
		before=$(snapshot)
		run -0 set_up --dry-run $PANEL
		says 'Would write' tinyink-panel.dtbo
		same "$(snapshot)" "$before"

		run -0 set_up $PANEL rotate=90
		says Reboot
		after=$(snapshot)
		for again in "$PANEL rotate=90" --keep; do
			# shellcheck disable=SC2086
			run -0 set_up $again
			says 'needs no change'
		done
		set_up --remove --dry-run
		set_up --remove inky
		same "$(set_up --where)$(snapshot)" "$after"

		set_up --remove $PANEL
		set_up --remove
		same "$(snapshot)" "$before"
	done
}

@test "Armbian gets the overlay in user_overlays, and a backup" {
	armbian
	run -0 set_up $PANEL
	says '+ user_overlays=tinyink-panel'
	holds boot/armbianEnv.txt "${ENV}user_overlays=tinyink-panel"$'\n'
	holds boot/armbianEnv.txt.tinyink-backup "$ENV"
	zero_has_panel boot/dtb/$ZERO $USER_OVERLAY
}

@test "the owner's own list keeps its words, its form and its place" {
	armbian
	while IFS='|' read -r before after; do
		put boot/armbianEnv.txt "$ENV$before"
		set_up $PANEL
		holds boot/armbianEnv.txt "$ENV$(printf %b "$after")"
		set_up --remove
		holds boot/armbianEnv.txt "$ENV$(printf %b "$before")"
	done <<-'END'
		user_overlays=a b|user_overlays=a b tinyink-panel
		user_overlays=a  \nx=1|user_overlays=a tinyink-panel  \nx=1
		user_overlays="a b" # mine|user_overlays="a b tinyink-panel" # mine
		user_overlays=tinyink-panel2 # mine|user_overlays=tinyink-panel2 tinyink-panel # mine
		user_overlays=a\nuser_overlays=|user_overlays=a\nuser_overlays=tinyink-panel
		#user_overlays=a\nmy_user_overlays=b\n user_overlays=c|#user_overlays=a\nmy_user_overlays=b\n user_overlays=c tinyink-panel
	END
}

@test "a file that U-Boot would misread, a wrong tree or a pin that is not there installs nothing" {
	armbian
	while IFS='|' read -r env words reason; do
		put boot/armbianEnv.txt "$env"
		before=$(snapshot)
		# shellcheck disable=SC2086
		run ! set_up $PANEL $words
		says "$reason"
		same "$(snapshot)" "$before"
	done <<-END
		fdtfile=$ZERO\r\n||LF line ends
		fdtfile=$ZERO\n\0\0||not plain text
		fdtfile=other.dtb||there is no other.dtb
		verbosity=1||Name it with --dtb
		fdtfile=$ZERO|dc-gpio=17|would both be pin 11
		fdtfile=$ZERO|rotate=1|0, 90, 180 or 270
	END
}

@test "an overlay that does not apply is never installed" {
	armbian
	# Its phandles leave no room for the overlay's.
	fdtput -t x boot/dtb/$ZERO /soc phandle fffffffe
	before=$(snapshot)
	run -1 set_up $PANEL
	says 'does not apply'
	same "$(snapshot)" "$before"
}

@test "Armbian's spidev overlay makes way, and one that would take ours with it is named" {
	armbian
	mkdir -p boot/dtb/allwinner/overlay boot/overlay-user
	spidev=boot/dtb/allwinner/overlay/sun50i-h616-spidev1_0.dtbo
	echo '/dts-v1/; /plugin/; &{/soc/spi@5011000} { spidev@0 { reg = <0>; }; };' | dtc -q -o $spidev
	echo '/dts-v1/; /plugin/; &nothing { a; };' | dtc -q -o boot/overlay-user/old.dtbo
	printf '%s\n' overlays=spidev1_0 user_overlays=old >>boot/armbianEnv.txt
	run -0 set_up $PANEL
	says 'old.dtbo does not apply'
	fdtoverlay -i boot/dtb/$ZERO -o ../merged.dtb $spidev $USER_OVERLAY
	same "$(fdtget ../merged.dtb /soc/spi@5011000/spidev@0 status)" disabled
}

@test "earlier parameters are kept with --keep, and named without it" {
	armbian
	set_up $PANEL dc-gpio=5 speed=1000000
	set_up --keep rotate=90
	grep -qx parameters=dc-gpio=5,speed=1000000,rotate=90 etc/tinyink/overlay
	run -0 set_up $PANEL speed=2000000
	says 'dc-gpio=5 was given before' 'rotate=90 was given before'
	run -2 set_up
	says 'name the panel'
}

@test "--refresh follows a new tree, and withdraws the overlay from one that it cannot fit" {
	armbian
	same "$(set_up --refresh)" ""
	set_up $PANEL
	same "$(set_up --refresh)" ""

	next_tree "$TREES/$ZERO" boot/dtb/$ZERO
	run ! zero_has_panel boot/dtb/$ZERO $USER_OVERLAY
	run -1 doctor
	says 'will not load an up-to-date' 'setup --keep'
	set_up --refresh
	zero_has_panel boot/dtb/$ZERO $USER_OVERLAY

	fdtput -r boot/dtb/$ZERO /soc/spi@5011000
	run -1 set_up --refresh
	says 'no node "spi@5011000"' 'will have no panel'
	[ ! -e $USER_OVERLAY ]
	cp "$TREES/$ZERO" boot/dtb/$ZERO
	set_up --refresh
	zero_has_panel boot/dtb/$ZERO $USER_OVERLAY

	sed -i s/version=1/version=2/ etc/tinyink/overlay
	run -1 set_up --refresh
	says 'from a newer tinyink'
}

@test "u-boot-menu gets the overlay for its newest kernel, and in the owner's list if there is one" {
	u_boot_menu
	next_tree "$TREES/$ZERO" usr/lib/linux-image-6.10/$ZERO
	put boot/vmlinuz-6.10
	put etc/default/u-boot '#U_BOOT_FDT_OVERLAYS=""\n'
	run -0 set_up $PANEL
	says 'Run u-boot-update'
	zero_has_panel usr/lib/linux-image-6.10/$ZERO boot/dtbo/tinyink-panel.dtbo
	set_up --remove

	put etc/default/u-boot 'U_BOOT_FDT_OVERLAYS="old.dtbo"\nU_BOOT_FDT_OVERLAYS_DIR=/boot/mine\n'
	put etc/u-boot-menu/conf.d/a.conf 'U_BOOT_FDT_OVERLAYS=a.dtbo\n'
	set_up $PANEL
	[ -e boot/mine/tinyink-panel.dtbo ]
	holds etc/u-boot-menu/conf.d/a.conf $'U_BOOT_FDT_OVERLAYS="a.dtbo tinyink-panel.dtbo"\n'
	set_up --remove
	holds etc/u-boot-menu/conf.d/a.conf $'U_BOOT_FDT_OVERLAYS="a.dtbo"\n'

	put boot/extlinux/extlinux.conf 'label l0\n'
	run -1 set_up $PANEL
	says 'names no device tree'
}

@test "Debian's Pi image gets its line where an update leaves it, in place of one for Pi OS" {
	debian_pi
	rm proc/device-tree/compatible
	put etc/default/raspi-firmware-custom '[pi4]\narm_boost=1\n'
	echo dtoverlay=tinyink-inky >>boot/firmware/config.txt
	set_up --dtb bcm2837-rpi-zero-2-w.dtb $PANEL
	holds etc/default/raspi-firmware-custom \
		$'[pi4]\narm_boost=1\n# Added by tinyink setup\n[all]\ndtoverlay=tinyink-panel\n'
	same "$(grep dtoverlay boot/firmware/config.txt)" dtoverlay=tinyink-panel
	reset_is boot/firmware/{bcm2837-rpi-zero-2-w.dtb,overlays/tinyink-panel.dtbo} /soc/spi /soc/gpio '17 1'
	same "$(set_up --refresh)" ""
}

@test "of two trees for the running board, the one that the owner named stays in use" {
	u_boot_menu
	next_tree "$TREES/$ZERO" usr/lib/linux-image-6.9/allwinner/variant.dtb
	set_up --dtb variant.dtb $PANEL
	set_up --refresh
	zero_has_panel usr/lib/linux-image-6.9/allwinner/variant.dtb boot/dtbo/tinyink-panel.dtbo
}

@test "doctor knows these systems" {
	armbian
	put etc/armbian-release
	put proc/sys/kernel/osrelease 6.12.1-current-sunxi64
	put lib/modules/6.12.1-current-sunxi64/modules.dep
	put usr/src/tinyink-1/dkms.conf
	run -1 doctor
	says Armbian 'install linux-headers-current-sunxi64' 'sudo tinyink setup PANEL'

	set_up $PANEL rotate=90
	run -1 doctor
	says tinyink-waveshare-2_13-v4,rotate=90 'so reboot'
	lacks up-to-date config.txt

	put boot/armbianEnv.txt "$ENV"
	run -1 doctor
	says 'out of date' armbianEnv.txt 'will not load'
	set_up --refresh
	holds boot/armbianEnv.txt "$ENV"

	rm boot/armbianEnv.txt
	run -1 doctor
	says 'tinyink overlay PANEL'
}
