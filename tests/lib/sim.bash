# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# For end-to-end tests: a guest that runs commands as a test sends them.
# Its clock stands still in between, so the host's speed changes no result.

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
SESSION=${BATS_FILE_TMPDIR:-$SESSION}/session
OUT=$SESSION/out
SYS=/sys/bus/spi/devices/spi0.0
DRIVER=/sys/bus/spi/drivers/tinyink

# boot PANEL [OPTION]...: it lasts until end_guest, across the tests of a file if need be.
# Files in $FILES, if that is set, are copied to the guest.
boot() {
	rm -rf "$SESSION"
	mkdir -p "$SESSION"
	flock "$TOP/tests/guest" make -s -C "$TOP" test-programs
	cp -r "$TOP/build/guest/tests" "$SESSION/files"
	[ -z "${FILES:-}" ] || cp -r "$FILES/." "$SESSION/files"
	mkfifo "$SESSION/input" "$SESSION/output"
	(
		# Holding the pipe open lets one writer follow another.
		exec 4<>"$SESSION/input"
		status=0
		"$TOP/tools/sim/tinyink-sim" run "$1" --kernel "${KERNEL_NAME:-6.12}" "${@:2}" \
			--out "$OUT" --with "$SESSION/files" --input "$SESSION/input" \
			-- ./serve 1<>"$SESSION/output" 2>"$SESSION/errors" || status=$?
		# Opened first, since the next boot may replace the pipe once there is a status.
		{ echo "$status" >"$SESSION/status" && echo @gone >&5; } 5<>"$SESSION/output"
	) </dev/null >/dev/null 2>&1 3>&- &
	until_guest_speaks
	describe "$1"
}

# describe PANEL: for info and cards.
describe() {
	"$TOP/build/sim/tinyink-board" info "$1" >"$SESSION/info"
	guest "WIDTH=$(info width) HEIGHT=$(info height) INKS=$(info inks)"
}

# Prints what the guest says, up to the end of a command, and returns that command's status.
# It uses no "read -t", which on a busy host can lose a character.
until_guest_speaks() {
	local line

	{
		while [ ! -e "$SESSION/status" ] && IFS= read -r line && [[ $line != *@gone ]]; do
			if [[ $line == *@status=* ]]; then
				printf %s "${line%@status=*}"
				return "${line##*=}"
			fi
			echo "$line"
		done
	} <>"$SESSION/output"

	echo "the guest is gone"
	cat "$SESSION/errors"
	tail -n 40 "$OUT/dmesg.txt"
	return 99
}

# guest COMMAND...: evaluated by one shell there, so variables and jobs last.
# Let it end before the next: "read < <(guest ...)" would leave two readers on one pipe.
guest() {
	local command="$*"

	echo "${command//$'\n'/ }" 1<>"$SESSION/input"
	until_guest_speaks
}

# Shut down. Fails as the simulator does: on a violation, or trouble in the kernel.
end_guest() {
	[ -d "$SESSION" ] || return 0
	echo 'exit 0' 1<>"$SESSION/input"
	until [ -s "$SESSION/status" ]; do
		sleep 0.1
	done
	[ "$(cat "$SESSION/status")" = 0 ] || {
		cat "$SESSION/errors"
		# The log goes with the test's folder, so show the first backtrace.
		grep -E -m 1 -A 45 '] WARNING:|BUG:|blocked for' "$OUT/dmesg.txt"
		false
	}
}

# info KEY: about the panel, from its model.
info() {
	sed -n "s/^$1=//p" "$SESSION/info"
}

same() {
	[ "$1" = "$2" ] || { printf 'got      "%s"\nexpected "%s"\n' "$1" "$2" && false; }
}

# between LOW VALUE HIGH
between() {
	(($1 <= $2 && $2 <= $3)) || { echo "$2 is not between $1 and $3" && false; }
}

# cards SEED...: makes SEED.raw for each, in the panel's size and inks.
cards() {
	guest "for seed in $*; do card \$WIDTH \$HEIGHT \$INKS \$seed >\$seed.raw; done"
}

# turned_card DEGREES NAME SEED [STEP]...: NAME.raw in the mode's size, and glass-NAME.raw.
turned_card() {
	local size="\$WIDTH \$HEIGHT"

	(($1 % 180 == 0)) || size="\$HEIGHT \$WIDTH"
	guest "card $size \$INKS ${*:3} >$2.raw; card $size \$INKS ${*:3} turn=$1 >glass-$2.raw"
}

# board NAME: what the model says.
board() {
	guest "ask get $1"
}

attribute() {
	guest "cat $SYS/$1"
}

# set_attribute NAME VALUE
set_attribute() {
	guest "echo '$2' >$SYS/$1"
}

# draw NAME: from a KMS client that exits straight after its commit. Does not wait.
draw() {
	guest "client load=$1.raw set"
}

# shows NAME: once the state is idle, the glass has no wrong pixel and is left safe.
shows() {
	same "$(guest "settle && cat $SYS/state")" idle
	glass_is "$1"
}

glass_is() {
	guest "glass-is $1.raw"
	# An IT8951 stays awake for two seconds, in case of another frame.
	[ "$(info controller)" != IT8951 ] || guest sleep 2.5
	same "$(board violations)" 0
	[ "$(info kind)" = live ] ||
		same "$(guest 'ask get high-voltage; ask get phase' | xargs | sed s/off/asleep/)" "0 asleep"
}

# mark, then costs N: the number of refreshes in between.
mark() {
	MARK=$(board refreshes)
	guest 'dmesg -c >/dev/null'
}

costs() {
	same "$(($(board refreshes) - MARK))" "$1"
}

# The kinds of those refreshes.
kinds() {
	board kinds | cut -d ' ' -f "$((MARK + 1))-"
}

# logged PATTERN: how many lines of the kernel's log match, since mark.
logged() {
	guest "dmesg | grep -c '$1'" || true
}

# slowest_echo_ms LEAD_MS: types five keys a second on the console, and prints the longest wait
# for one to appear. A refresh counts for a key if it starts at least LEAD_MS after it.
slowest_echo_ms() {
	local keys

	# shellcheck disable=SC2016 # for the guest's shell
	keys=$(guest 'for key in $(seq 25); do
		cut -d " " -f 1 /proc/uptime; printf x >/dev/tty1; usleep 200000; done; settle')
	# A key is on the glass when the first refresh that was sent after it ends.
	{ guest 'ask get starts-us; ask get ends-us' && echo "$keys"; } | awk -v lead="$1" '
		NR == 1 { count = split($0, starts) }
		NR == 2 { split($0, ends) }
		NR > 2 {
			for (i = 1; i < count && starts[i] < $1 * 1e6 + lead * 1000; i++)
				;
			lag = ends[i] / 1000 - $1 * 1000
			most = lag > most ? lag : most
		}
		END { print int(most) }'
}

suspend_and_resume() {
	guest 'echo devices >/sys/power/pm_test && echo freeze >/sys/power/state'
}

unbind() {
	guest "echo spi0.0 >$DRIVER/unbind"
}

rebind() {
	guest "echo spi0.0 >$DRIVER/bind"
}

# start_as_owner COMMAND...: in the background, as a member of the group video, with seatd.
start_as_owner() {
	guest "printf 'root:x:0:\nvideo:x:44:\n' >/etc/group;
		printf 'root:x:0:0::/root:/bin/sh\nowner:x:1000:44::/tmp:/bin/sh\n' >/etc/passwd;
		chmod 755 / /job . && chgrp video /dev/dri/* && chmod 660 /dev/dri/* && chmod 666 /dev/null;
		seatd -g video >/dev/null 2>&1 & sleep 1"
	guest "su owner -c '$*' </dev/null >log 2>&1 &"
}
