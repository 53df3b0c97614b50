# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# For tests of the tinyink command, on the host and in a guest.

bats_require_minimum_version 1.5.0
# shellcheck source=tests/lib/sim.bash
. "$(dirname "${BASH_SOURCE[0]}")/sim.bash"

PATH=$TOP/build/cli:$PATH
# shellcheck disable=SC2034
PHOTO=$TOP/Documentation/images/photo.jpg

build_command() {
	"$TOP/tools/need" python3-pil imagemagick jq
	flock "$TOP/tools/tinyink" make -s -C "$TOP" -j2 command
}

# Debian 13 has the encoders, with which the tests make their files, in packages of their own.
need_libvips() {
	"$TOP/tools/need" libvips-tools
	grep -qx VERSION_CODENAME=bookworm /etc/os-release ||
		"$TOP/tools/need" libheif-plugin-x265 libheif-plugin-aomenc
}

pictures() {
	"$TOP/tests/command/pictures.py" "$@"
}

# says TEXT...: the output of the last "run" has each of them.
says() {
	local words

	for words; do
		# shellcheck disable=SC2154
		[[ $output == *"$words"* ]] || { printf '"%s" is not in:\n%s\n' "$words" "$output" && false; }
	done
}

# lacks TEXT...: that output has none of them.
lacks() {
	local words

	for words; do
		[[ $output != *"$words"* ]] || { printf '"%s" is in:\n%s\n' "$words" "$output" && false; }
	done
}
