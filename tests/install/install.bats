#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# The packages and "make install", each in a clean Debian that has a Pi's boot
# partition and the guest's kernel headers. DKMS cross-builds there, for the guest.
# The tests follow one another.

bats_require_minimum_version 1.5.0
load ../lib/clients
load ../lib/systems

PANEL=inky-impression-5.7
CONFIG=$'dtparam=audio=on\n[pi4]\narm_boost=1'
APT="apt-get -qq --no-install-recommends -o Dpkg::Options::=--force-unsafe-io"
# Enough for dpkg. Nothing in a root can load a module or mount.
CAPABILITIES=(CHOWN DAC_OVERRIDE FOWNER FSETID SETGID SETUID)

setup_file() {
	[ "$(id -u)" = 0 ] || { echo "these tests need root" && false; }
	"$TOP/tools/need" bubblewrap git jq python3-pil
	KERNEL_DIR=$("$TOP/tools/sim/kernel" 6.12)
	RELEASE=$(basename "$KERNEL_DIR"/root/lib/modules/*)
	export KERNEL_DIR RELEASE WORK=$BATS_FILE_TMPDIR
	"$TOP/tests/install/clean-root" "$WORK/builder"
	"$TOP/tests/install/clean-root" "$WORK/pi"
}

teardown() {
	end_guest
	rm -rf "$SESSION"
}

# inside ROOT COMMAND
inside() {
	local capability kept=()

	for capability in "${CAPABILITIES[@]}"; do
		kept+=(--cap-add "CAP_$capability")
	done
	bwrap --bind "$WORK/$1" / --dev /dev --proc /proc --unshare-pid --cap-drop ALL "${kept[@]}" \
		--ro-bind "$KERNEL_DIR" "$KERNEL_DIR" --ro-bind /etc/resolv.conf /etc/resolv.conf \
		--ro-bind /etc/hosts /etc/hosts --chdir / --unsetenv TMPDIR \
		--setenv PATH /usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin --setenv LC_ALL C.UTF-8 \
		--setenv DEBIAN_FRONTEND noninteractive sh -ec "$2"
}

# As inside, with Kbuild set up for the guest
as_pi() {
	inside "$1" "export ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-; $2"
}

dress_as_pi() {
	local modules=$WORK/$1/lib/modules/$RELEASE

	# What the headers' package would bring, and a strip that knows the guest's modules
	inside "$1" "$APT install gcc-aarch64-linux-gnu libelf1 pahole binutils-multiarch"
	mkdir -p "$WORK/$1/boot/firmware/overlays" "$modules"
	echo "$CONFIG" >"$WORK/$1/boot/firmware/config.txt"
	ln -s "$KERNEL_DIR/root/usr/src/linux-headers-$RELEASE" "$modules/build"
	cp "$KERNEL_DIR/root/lib/modules/$RELEASE"/modules.{order,builtin,builtin.modinfo} "$modules"
}

# files ROOT: those with our name, but for the source tree and the way to the headers
files() {
	(cd "$WORK/$1" && find . \( -path ./src -o -path ".${KERNEL_DIR%/kernel/*}" \) -prune -o \
		-ipath '*tinyink*' -print | sort)
}

# What an owner uses, whichever way it was installed
installed() {
	(cd "$WORK/$1" && find usr boot -ipath '*tinyink*' -type f) |
		grep -Ev '/(copyright|changelog.gz|overrides/tinyink|config.txt.tinyink-backup|.*\.pyc)$' |
		sed 's|^usr/local/|usr/|; s|lib/python3/dist-packages|share/tinyink/python|; s|\.gz$||' | sort
}

# boot_from ROOT BINDIR PACKAGES: after setup, with its module, command and udev rule, and
# the overlay that its config.txt names.
boot_from() {
	local root=$WORK/$1 overlay

	inside "$1" "tinyink setup $PANEL"
	overlay=$(sed -n 's/^dtoverlay=//p' "$root/boot/firmware/config.txt")
	FILES=$BATS_TEST_TMPDIR/files
	mkdir -p "$FILES"
	dpkg-deb -x "$WORK"/debs/tinyink_*_arm64.deb "$BATS_TEST_TMPDIR/arm64"
	cp "$BATS_TEST_TMPDIR/arm64/usr/bin/tinyink" "$FILES/packaged"
	find "$root/usr" -name 72-tinyink.rules -exec cp -t "$FILES" {} +
	cp "$TOP/Documentation/images/photo.jpg" "$FILES"
	boot $PANEL --install "$3" --module "$root/lib/modules/$RELEASE/updates/dkms/tinyink.ko" \
		--overlay "$root/boot/firmware/overlays/$overlay.dtbo"

	guest "rm /usr/local/bin/tinyink; cp packaged $2/tinyink && cp 72-tinyink.rules /lib/udev/rules.d"
	guest "printf 'root:x:0:\nvideo:x:44:\n' >/etc/group; echo 'pi:x:1000:44::/:/bin/sh' >/etc/passwd"
	guest '/lib/systemd/systemd-udevd --daemon 2>/dev/null; chmod a+rx /job /job/files'
	guest 'udevadm trigger --action=add -s spi -s drm -s graphics && udevadm settle'
}

# shows_with ROOT BINDIR
shows_with() {
	boot_from "$1" "$2" udev
	guest "$2/tinyink set --keep saturation 80"
	unbind
	rebind
	guest 'udevadm settle'
	same "$(attribute saturation)" 80
	same "$(guest 'realpath /dev/tinyink/spi0.0/card /dev/tinyink/spi0.0/fb' | xargs)" \
		"/dev/dri/card0 /dev/fb0"

	guest "su pi -c '$2/tinyink set saturation 50 && $2/tinyink show photo.jpg'"
	end_guest
	inside "$1" "tinyink preview --ideal $PANEL - -" <"$FILES/photo.jpg" >"$WORK/expected.png"
	"$TOP/tests/command/pictures.py" differ "$WORK/expected.png" "$OUT/glass.png" 0
}

@test "make deb needs only the declared packages, and lintian has no complaint" {
	mkdir "$WORK/builder/src" "$WORK/debs"
	git -C "$TOP" ls-files -z --cached --others --exclude-standard |
		tar -c -C "$TOP" --null -T - | tar -x -C "$WORK/builder/src"
	inside builder "$APT update && $APT build-dep ./src"
	inside builder 'make -C src deb'
	cp "$WORK"/builder/src/*.deb "$WORK/debs"
	inside builder "$APT install lintian"
	inside builder 'lintian --allow-root --display-info --pedantic --fail-on error,warning,info src/*.deb'
}

@test "make deb DEB_ARCH=arm64 builds a Pi's packages on another machine" {
	inside builder 'dpkg --add-architecture arm64 && apt-get -qq update'
	inside builder "$APT build-dep -a arm64 ./src && $APT install crossbuild-essential-arm64"
	inside builder 'make -C src deb DEB_ARCH=arm64'
	cp "$WORK"/builder/src/tinyink_*_arm64.deb "$WORK/debs"
}

@test "apt installs the packages, and a user sees a photograph from the module that DKMS built" {
	inside pi 'apt-get -qq update'
	dress_as_pi pi
	mkdir "$WORK/pi/src"
	cp "$WORK"/debs/*_{all,"$(dpkg --print-architecture)"}.deb "$WORK/pi/src"
	as_pi pi "$APT install ./src/*tinyink*.deb"
	[[ $(inside pi 'dkms status') == "tinyink/"*"$RELEASE"*installed ]]
	installed pi >"$WORK/from-packages"
	shows_with pi /usr/bin
}

@test "a vendor's script runs from the packages in a virtualenv, as a preview and on the panel" {
	cp -r "$TOP/tests/lib/vendors" "$WORK/pi/src"
	draw='from mine.colour import EPD; from scene import *; picture = card((600, 448), "red", "blue")
EPD().display(EPD().getbuffer(picture)); picture.save("expected.png")'
	echo "$draw" >"$WORK/pi/src/vendors/draw.py"
	venv='python3 -m venv --without-pip venv && ln -s /usr/lib/python3/dist-packages/PIL venv/lib/*/site-packages'
	inside pi "cd src/vendors; $venv; python3 -c 'import tinyink'; export MODULE_SIZE=600x448
		tinyink run --preview $PANEL --ideal --out out -- venv/bin/python draw.py; rm -r venv"
	pictures differ "$WORK"/pi/src/vendors/{expected,out/refresh-1}.png 0

	FILES=$BATS_TEST_TMPDIR/files
	cp -r "$WORK/pi/src/vendors" "$FILES"
	dpkg-deb --fsys-tarfile "$WORK"/debs/python3-tinyink_*.deb >"$FILES/python.tar"
	boot_from pi /usr/bin udev,python3-pil
	guest 'rm -r /usr/local/share/tinyink /usr/lib/python3/dist-packages/tinyink; tar -x -C / -f python.tar'
	guest "$venv && MODULE_SIZE=600x448 /usr/bin/tinyink run -- venv/bin/python draw.py"
	end_guest
	pictures differ "$FILES/expected.png" "$OUT/glass.png" 0
}

@test "an owner's HEIC photograph takes one refresh, and outlasts a boot splash and a shutdown" {
	FILES=$BATS_TEST_TMPDIR/files
	mkdir "$FILES"
	need_libvips
	vips copy "$PHOTO" "$FILES/IMG_0001.HEIC"
	[[ $(dpkg-deb -f "$WORK"/debs/tinyink_*_arm64.deb Recommends) == *libvips-tools* ]]
	run -3 inside pi "tinyink preview $PANEL - -" <"$FILES/IMG_0001.HEIC"
	says 'apt install libvips-tools'

	boot_from pi /usr/bin udev,systemd,plymouth,plymouth-themes,libvips-tools
	guest "su pi -c '/usr/bin/tinyink show --fill IMG_0001.HEIC' && board glass >photo.raw"
	splash boot "echo spi0.0 >$DRIVER/unbind && echo spi0.0 >$DRIVER/bind && udevadm settle"
	guest 'settle && board glass | cmp - photo.raw'
	splash shutdown
	end_guest

	same "$(jq '.refreshes | length' "$OUT/report.json")" 1
	inside pi "tinyink preview --ideal --fill $PANEL - -" <"$PHOTO" >"$WORK/expected.png"
	pictures differ_from_afar "$WORK/expected.png" "$OUT/glass.png" 6
}

@test "the overlays follow os_prefix, also to the folder of a trial boot, and go again" {
	boot=$WORK/pi/boot/firmware
	cp "$boot/config.txt" "$WORK/config.txt"
	printf '%s\n' os_prefix=current/ '[tryboot]' os_prefix=new/ >>"$boot/config.txt"
	install -D /dev/null "$boot/current/overlays/README"
	install -D /dev/null "$boot/new/overlays/README"
	inside pi 'dpkg-reconfigure tinyink'
	diff -x README "$boot/overlays" "$boot/current/overlays"
	diff -x README "$boot/overlays" "$boot/new/overlays"

	inside pi 'dpkg -r tinyink'
	same "$(find "$boot" -name '*.dtbo')" ""
	cp "$WORK/config.txt" "$boot/config.txt"
}

@test "an upgrade keeps the set-up, and a purge leaves nothing" {
	inside pi 'dpkg -i src/tinyink_*.deb && mkdir /etc/tinyink && echo burst=1 >/etc/tinyink/spi0.0-x.conf'
	inside pi 'dpkg -i src/tinyink_*.deb && ls /etc/tinyink/*.conf /boot/firmware/overlays/tinyink-inky.dtbo'
	grep -q tinyink "$WORK/pi/boot/firmware/config.txt"

	as_pi pi 'apt-get -qq purge tinyink tinyink-dkms python3-tinyink'
	same "$(files pi)" ""
	same "$(cat "$WORK/pi/boot/firmware/config.txt")" "$CONFIG"
	run -1 grep tinyink "$WORK/pi/lib/modules/$RELEASE/modules.dep"
}

# new_system: the root "pi" with only the command's package, an empty /boot and no kernel
new_system() {
	inside pi "$APT purge dkms u-boot-menu '?name(^fake-linux)'"
	inside pi 'rm -rf /boot/* /usr/lib/linux-image-* /etc/kernel/postinst.d/z50-* /etc/default/raspi-*'
	inside pi 'dpkg -i src/tinyink_*.deb'
	STAGE=$BATS_TEST_TMPDIR/stage
	TREES=$(debian_trees)
	cd "$WORK/pi" || return
}

# package NAME POSTINST: of the files in $STAGE
package() {
	mkdir -p "$STAGE/DEBIAN"
	printf '%s\n' "Package: fake-$1" 'Version: 1' 'Architecture: all' 'Description: a test' \
		'Maintainer: Nobody <nobody@tinyink.invalid>' >"$STAGE/DEBIAN/control"
	printf '#!/bin/sh -e\n%s\n' "$2" | install /dev/stdin "$STAGE/DEBIAN/postinst"
	dpkg-deb -b "$STAGE" "$WORK/pi/src/fake-$1.deb"
	rm -r "$STAGE"
}

# kernel_package VERSION [AFTERWARDS]: with the trees in $STAGE. It runs the hooks as Debian's do.
kernel_package() {
	install -D /dev/null "$STAGE/boot/vmlinuz-$1"
	install -D /dev/null "$STAGE/boot/initrd.img-$1"
	package "linux-$1" "PATH=/src/shims:\$PATH DEB_MAINT_PARAMS=\"\$*\" \\
		run-parts --exit-on-error --arg=$1 --arg=/boot/vmlinuz-$1 /etc/kernel/postinst.d; ${2:-}"
}

@test "Debian's Pi image keeps its panel while raspi-firmware writes config.txt anew" {
	new_system
	inside pi "cd /tmp; sed -n '1s/ main.*/ non-free-firmware/p' /etc/apt/sources.list >firmware.list
		mkdir -p lists/partial; set -- -o Dir::Etc::SourceList=/tmp/firmware.list -o Dir::State::Lists=/tmp/lists
		apt-get -qq \"\$@\" update; apt-get -qq \"\$@\" download raspi-firmware; dpkg -x raspi-firmware*.deb firmware
		cp firmware/etc/kernel/postinst.d/* /etc/kernel/postinst.d"
	# Its hook wants an ARM system, and a boot partition unless it is in a chroot.
	printf '#!/bin/sh\necho arm64\n' | install -D /dev/stdin src/shims/dpkg
	ln -sf /bin/true src/shims/ischroot
	echo ROOTPART=/dev/mmcblk0p2 >etc/default/raspi-firmware
	tree=bcm2711-rpi-4-b.dtb
	install -D -t "$STAGE/usr/lib/linux-image-6.1/broadcom" "$TREES/broadcom/$tree"
	kernel_package 6.1
	next_tree "$TREES/broadcom/$tree" "$STAGE/usr/lib/linux-image-6.2/broadcom/$tree"
	kernel_package 6.2

	inside pi "dpkg -i src/fake-linux-6.1.deb; tinyink setup --dtb $tree $PANEL"
	reset_is boot/firmware/{$tree,overlays/tinyink-panel.dtbo} /soc/spi /soc/gpio '27 1'
	inside pi 'dpkg -i src/fake-linux-6.2.deb'
	same "$(grep '^kernel\|^dtoverlay' boot/firmware/config.txt | xargs)" \
		'kernel=vmlinuz-6.2 dtoverlay=tinyink-panel'
	reset_is boot/firmware/{$tree,overlays/tinyink-panel.dtbo} /soc/spi /soc/gpio '27 1'

	inside pi 'tinyink setup --remove'
	run -1 grep tinyink boot/firmware/config.txt
	inside pi 'dpkg-reconfigure fake-linux-6.2'
	run -1 grep tinyink boot/firmware/config.txt
	same "$(find boot -name '*.dtbo')" ""
}

@test "Armbian keeps its panel when the trees are replaced after the kernel's hooks" {
	new_system
	tree=allwinner/sun50i-h618-orangepi-zero2w.dtb
	install -D "$TREES/$tree" boot/dtb-6.1/$tree
	ln -s dtb-6.1 boot/dtb
	printf '%s\n' fdtfile=$tree user_overlays=mine | tee "$WORK/env" >boot/armbianEnv.txt
	next_tree "$TREES/$tree" "$STAGE/boot/dtb-6.2/$tree"
	kernel_package 6.2 'ln -sfT dtb-6.2 /boot/dtb'

	for step in "tinyink setup $PANEL" "$APT install ./src/fake-linux-6.2.deb"; do
		inside pi "$step"
		grep -qx 'user_overlays=mine tinyink-panel' boot/armbianEnv.txt
		reset_is boot/{dtb/$tree,overlay-user/tinyink-panel.dtbo} /soc/spi@5011000 \
			/soc/pinctrl@300b000 '7 3 1'
	done
	same "$(readlink boot/dtb)" dtb-6.2

	inside pi 'tinyink setup --remove'
	cmp "$WORK/env" boot/armbianEnv.txt
	same "$(find boot -name '*.dtbo')" ""
}

@test "u-boot-menu loads an overlay that fits its newest kernel, until the package goes" {
	new_system
	tree=rockchip/rk3566-radxa-zero-3w.dtb
	install -D "$TREES/$tree" "$STAGE/usr/lib/linux-image-6.1/$tree"
	kernel_package 6.1
	next_tree "$TREES/$tree" "$STAGE/usr/lib/linux-image-6.2/$tree"
	kernel_package 6.2
	echo "/dev/mmcblk0p1 / ext4 defaults 0 1" >etc/fstab
	inside pi "$APT install u-boot-menu; dpkg -i src/fake-linux-6.1.deb; tinyink setup --dtb $tree $PANEL"

	inside pi 'dpkg -i src/fake-linux-6.2.deb'
	read -r trees overlay < <(awk '/fdtdir|fdtoverlays/ { printf "%s ", $2 } END { print "" }' \
		boot/extlinux/extlinux.conf | cut -d ' ' -f 1,2)
	same "$trees" /usr/lib/linux-image-6.2/
	reset_is ".$trees$tree" ".$overlay" /spi@fe640000 /pinctrl/gpio@fe760000 '2 1'

	inside pi 'dpkg -P tinyink'
	run -1 grep tinyink boot/extlinux/extlinux.conf
	same "$(find boot etc -ipath '*tinyink*')" ""
}

@test "Ubuntu's next boot folder gets the overlays, though it is made after the kernel's hooks" {
	new_system
	printf '%s\n' os_prefix=current/ '[tryboot]' os_prefix=new/ '[all]' |
		install -D -m 644 /dev/stdin boot/firmware/config.txt
	install -D /dev/null boot/firmware/current/overlays/README
	kernel_package 6.2 'install -D /dev/null /boot/firmware/new/overlays/README'

	inside pi "dpkg-reconfigure tinyink; tinyink setup $PANEL; $APT install ./src/fake-linux-6.2.deb"
	diff -x README usr/share/tinyink/overlays boot/firmware/new/overlays
	grep -q ^dtoverlay=tinyink-inky-impression-5_7 boot/firmware/config.txt
}

@test "make install gives the same files, also the second time, and the same photograph" {
	dress_as_pi builder
	inside builder "$APT build-dep ./src && $APT install dkms"
	as_pi builder "cd src; make -j$(nproc) KERNEL=$RELEASE; make install KERNEL=$RELEASE"
	as_pi builder "cd src; make install KERNEL=$RELEASE"
	installed builder | diff "$WORK/from-packages" -
	inside builder 'python3 -c "import tinyink"'
	shows_with builder /usr/local/bin
}

@test "make uninstall leaves nothing, with DKMS or without" {
	as_pi builder "make -C src uninstall"
	same "$(files builder)" ""
	same "$(cat "$WORK/builder/boot/firmware/config.txt")" "$CONFIG"

	as_pi builder "make -C src install DKMS= KERNEL=$RELEASE"
	grep -q updates/tinyink.ko "$WORK/builder/lib/modules/$RELEASE/modules.dep"
	as_pi builder "make -C src uninstall DKMS="
	same "$(files builder)" ""
}
