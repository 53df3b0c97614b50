#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck disable=SC2016 # for the guest's shell
# IGT's tests of the DRM core, KMS and fbdev. IGT names a meson build folder of
# it for arm64; Debian's package has no tests. IGT_TESTS chooses among them.

load ../lib/sim

TESTS=${IGT_TESTS:-core_auth core_getclient core_getstats core_getversion core_setmaster_vs_auth
	drm_read dumb_buffer fbdev kms_addfb_basic kms_atomic kms_flip kms_getfb kms_invalid_mode
	kms_prop_blob kms_properties kms_rmfb kms_sequence kms_setmode kms_vblank}
LIBRARIES=libcairo2,libglib2.0-0,libkmod2,libudev1,libpciaccess0,libdw1,libunwind8,libproc2-0,libpci3

setup_file() {
	local name

	[ -e "${IGT:-}/lib/libigt.so.0" ] || {
		echo "Build IGT for arm64, and name its build folder: make igt IGT=DIR"
		return 1
	}
	export FILES=$BATS_FILE_TMPDIR/files
	mkdir "$FILES"
	cp -L "$IGT/lib/libigt.so.0" "$FILES"
	for name in $TESTS; do
		cp "$IGT/tests/$name" "$FILES"
	done
}

teardown() {
	end_guest
}

# listed KIND: the patterns of that kind in the list of skips
listed() {
	awk -v kind="$1" '$1 == kind { print $2 }' "$BATS_TEST_DIRNAME/skips"
}

# results TEST: a line "TEST@SUBTEST VERDICT" for each subtest that is not left out
results() {
	local left_out

	left_out=$(listed omit | sed -n "s/^$1@/,!/p" | tr -d '\n')
	if guest "./$1 --list-subtests >/dev/null"; then
		guest "./$1 --run-subtest '*$left_out'" | tee "$TOP/build/igt/$1.log" |
			sed -En "s/^Subtest ([^:]+): ([A-Z]+).*/$1@\1 \2/p"
	else
		guest "./$1" | tee "$TOP/build/igt/$1.log" | sed -En "s/^([A-Z]+) \(.*s\)$/$1 \1/p"
	fi
}

# passes CLOCK TEST...: none fails, and each that skips itself is listed with a reason.
passes() {
	(($# > 1)) || skip "IGT_TESTS names none of these"
	boot waveshare-1.54-v2 --clock "$1" --install $LIBRARIES
	guest 'export LD_LIBRARY_PATH=$PWD IGT_FORCE_DRIVER=tinyink'
	mkdir -p "$TOP/build/igt"
	mapfile -t expected < <(listed skip)
	passed=0 skipped=0 wrong=0
	for program in "${@:2}"; do
		results "$program" >"$BATS_TEST_TMPDIR/results"
		[ -s "$BATS_TEST_TMPDIR/results" ] || echo "$program SILENT" >"$BATS_TEST_TMPDIR/results"
		while read -r name verdict; do
			for pattern in "${expected[@]}"; do
				# shellcheck disable=SC2053 # it is a pattern
				[[ $verdict != SKIP || $name != $pattern ]] || verdict=LISTED
			done
			case $verdict in
			SUCCESS) passed=$((passed + 1)) ;;
			LISTED) skipped=$((skipped + 1)) ;;
			*) wrong=$((wrong + 1)) && echo "$verdict $name" ;;
			esac
		done <"$BATS_TEST_TMPDIR/results"
	done
	echo "# IGT: $passed pass, $skipped skip, $wrong fail or skip unlisted; see build/igt" >&3
	((passed > 0 && wrong == 0))
}

# A slow processor, since many spin for seconds and the host pays by the instruction
@test "the core, fbdev and KMS" {
	mapfile -t programs < <(xargs -n 1 <<<"$TESTS" | grep -vx kms_flip)
	passes 5 "${programs[@]}"
}

# It allows half a percent of jitter, under 500 signals a second.
@test "flips" {
	mapfile -t programs < <(xargs -n 1 <<<"$TESTS" | grep -x kms_flip)
	passes 2 "${programs[@]}"
}
