# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# What the checks share. Sourcing this turns the check's arguments into FILES,
# relative to the top of the project, and moves there.

set -euo pipefail
shopt -s inherit_errexit

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/../../.." && pwd -P)
unset MAKEFLAGS MFLAGS MAKELEVEL

die() {
	echo "lint: $*" >&2
	exit 2
}

# New files count before they are added. A release tarball has no git to ask.
project_files() {
	if [ -e "$TOP/.git" ]; then
		git -C "$TOP" ls-files --cached --others --exclude-standard
	else
		find "$TOP" -path "$TOP/build" -prune -o -type f ! -name '*.mod.c' -printf '%P\n'
	fi
}

list_files() {
	local file

	if [ $# = 0 ]; then
		project_files | sort -u | while read -r file; do
			[ ! -f "$TOP/$file" ] || echo "$file"
		done
	fi
	for file; do
		[ -f "$file" ] || die "$file is not a file"
		realpath --relative-base="$TOP" -- "$file"
	done
}

# matching PATH_REGEX [INTERPRETER_REGEX]: the FILES with such a path or "#!" line.
matching() {
	local file first_line

	while read -r file; do
		if [[ $file =~ $1 ]]; then
			echo "$file"
		elif [ $# = 2 ] && IFS= read -r -n 80 first_line <"$file" &&
			[[ $first_line =~ ^#!.*[/\ ]($2)($|\ ) ]]; then
			echo "$file"
		fi
	done < <(grep . <<<"$FILES")
}

# silent COMMAND...: for tools that report findings and still exit with 0.
silent() {
	local output status=0

	output=$("$@" 2>&1) || status=$?
	[ -z "$output" ] || echo "$output"
	[ -z "$output" ] && [ "$status" = 0 ]
}

# Sets WORK to an empty folder that lasts as long as the check.
make_work_folder() {
	mkdir -p "$TOP/build/lint"
	WORK=$(mktemp -d "$TOP/build/lint/${0##*/}.XXXXXX")
	trap 'rm -rf "$WORK"' EXIT
}

FILES=$(list_files "$@")
cd "$TOP"
