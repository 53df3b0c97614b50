# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# The device trees of two kernels, for tests of an update. Needs command.bash.

debian_trees() {
	echo "$("$TOP/tools/sim/kernel" 6.12)"/root/usr/lib/linux-image-*
}

# next_tree IN OUT: as a new kernel's would be, with other phandles for the same nodes
next_tree() {
	local source folder

	source=$("$TOP/tools/sim/kernel" source)
	folder=$source/arch/arm64/boot/dts/$(basename "$(dirname "$1")")
	mkdir -p "$(dirname "$2")"
	{
		echo '/dts-v1/; / { first: first { self = <&first>; }; };'
		cpp -nostdinc -undef -x assembler-with-cpp -I "$source/include" \
			-I "$source/scripts/dtc/include-prefixes" "$folder/$(basename "$1" .dtb).dts" |
			grep -v '^/dts-v1/\|^/memreserve/'
	} | dtc -q -o "$2"
}

# reset_is TREE OVERLAY SPI CONTROLLER CELLS: once the boot loader has merged the two
reset_is() {
	local merged=$BATS_TEST_TMPDIR/merged.dtb

	fdtoverlay -i "$1" -o "$merged" "$2"
	same "$(fdtget "$merged" "$3/display@0" reset-gpios)" "$(fdtget "$merged" "$4" phandle) $5"
}
