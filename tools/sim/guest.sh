# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Put a guest together and boot it. Needs lib.sh.

# shellcheck disable=SC2034 # for run.sh
GUEST_PACKAGES=(busybox-static dash kmod libdrm-tests fbset
	libexif12 libfdt1 libgif7 libjpeg62-turbo liblcms2-2 libpng16-16 libwebpdemux2)
# Besides the driver's own dependencies, for the other nodes of our overlays and for tests
GUEST_MODULES=(fixed gpio_backlight gpio_keys leds-gpio evdev at24 i2c-dev spidev vgem)
QEMU=(qemu-system-aarch64 -M virt -cpu cortex-a53 -nodefaults -display none -no-reboot)
# Skips work that no guest needs, and that would double the time of a boot.
# With programs at fixed addresses, QEMU need not translate them again at each start.
QUICK_BOOT=(nokaslr norandmaps randomize_kstack_offset=off mitigations=off rodata=off init_on_alloc=0
	lsm=capability audit=0 ipv6.disable=1 cryptomgr.notests
	"initcall_blacklist=jent_mod_init,init_encrypted,load_system_certificate_list,crypto_kdf108_init"
	"initcall_blacklist=trace_eval_init,init_blk_tracer,bpf_tcp_ca_kfunc_init,bpf_dummy_struct_ops_init")
# What the kernel and its checkers print when something is wrong
KERNEL_TROUBLE='(^|] )WARNING:|BUG:|UBSAN:|Oops|Kernel panic|blocked for more than|DMA-API: .*device driver'
KERNEL_TROUBLE+='|kmemleak: [0-9]+ new suspected|possible .* detected|rcu: INFO'

need_guest_tools() {
	"$TOP/tools/need" make gcc libc6-dev qemu-system-arm gcc-aarch64-linux-gnu \
		libc6-dev-arm64-cross device-tree-compiler libfdt-dev libpng-dev zlib1g-dev \
		pkgconf cpio kmod xz-utils
}

archive() {
	(cd "$1" && find . -mindepth 1 ! -name .complete | cpio -o -H newc -R 0:0 --quiet)
}

# package_archive PACKAGE...: print the path of an initramfs that holds them.
package_archive() {
	local root

	root=$("$SIM/packages" "$@")
	cached "$root.cpio" write_archive "$root" "$root.cpio/archive"
	echo "$root.cpio/archive"
}

write_archive() {
	archive "$1" >"$2"
}

# add_modules ROOT KERNEL_DIR MODULE.ko...: ours, and what they need of the kernel's.
add_modules() {
	local release target wanted stock

	release=$(basename "$2"/root/lib/modules/*)
	target=$1/usr/lib/modules/$release
	mkdir -p "$target"
	cp "${@:3}" "$2/root/lib/modules/$release"/modules.{builtin,builtin.modinfo,order} "$target"
	read -ra wanted <<<"${GUEST_MODULES[*]} $(modinfo -F depends "${@:3}" | tr ',\n' '  ')"
	stock=$2/unpacked-$(digest <<<"${wanted[*]}")
	cached "$stock" unpack_modules "$2" "$release" "$stock" "${wanted[@]}"
	find "$stock" -name '*.ko' -exec cp -t "$target" {} +
	depmod -b "$1/usr" "$release"
}

# Unpacking and checking signatures would take the guest seconds.
unpack_modules() {
	local module name

	for name in "${@:4}"; do
		modprobe -C /dev/null -d "$1/root" -S "$2" -qD "$name" || true
	done | awk '$1 == "insmod" { print $2 }' | sort -u | while read -r module; do
		name=$3/$(basename "${module%.xz}")
		xz -dcf "$module" >"$name"
		aarch64-linux-gnu-strip --strip-debug --remove-section=.BTF "$name"
	done
}

# boot WORK KERNEL_DIR MEGABYTES KERNEL_ARGUMENTS [QEMU OPTION]...
# Runs WORK/initramfs in the folder WORK, and leaves the kernel's log in WORK/log.
boot() {
	(cd "$1" && exec timeout --foreground "${TINYINK_SIM_TIMEOUT:-1800}" "${QEMU[@]}" -m "$3" \
		-kernel "$2/Image" -initrd initramfs -serial file:log "${@:5}" \
		-append "$4 console=ttyAMA0 panic=-1 oops=panic ${QUICK_BOOT[*]}" </dev/null)
}
