# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# The "run" command of tinyink-sim. Needs lib.sh and guest.sh.

kernel_name=6.12 out='' with='' input='' overlay='' second='' eeprom='' after_0cs=false late=false
symbols=true wait_for_glass=true clock=(-icount 'shift=0,sleep=off') slowness=1
parameters=() board_arguments=() board_options=() packages=() extra_modules=()

parse_option() {
	case $1 in
	--out) out=$2 ;;
	--with) with=$2 ;;
	--input) input=$(realpath -e "$2") ;;
	--install) mapfile -t -O ${#packages[@]} packages <<<"${2//,/$'\n'}" ;;
	--kernel) kernel_name=$2 ;;
	--overlay) overlay=$2 ;;
	--param) parameters+=("$2") ;;
	--module) extra_modules+=("$2") ;;
	--option) board_arguments+=("$1" "$2") ;;
	--rotate)
		[[ $2 =~ ^(0|90|180|270)$ ]] || die "--rotate takes 0, 90, 180 or 270, not \"$2\""
		parameters+=("rotate=$2")
		;;
	--fault)
		board_arguments+=("$1" "$2")
		[ "$2" != busy-no-irq ] || board_options+=(no_irq=1)
		;;
	--eeprom)
		[ -r "$2" ] || die "cannot read the EEPROM file $2"
		eeprom=$2
		board_arguments+=("$1" "$2")
		;;
	--second)
		second=$2
		board_arguments+=("$1" "$2")
		;;
	--max-transfer)
		[[ $2 =~ ^[1-9][0-9]*$ ]] || die "--max-transfer takes a number of bytes, not \"$2\""
		board_options+=("max_transfer=$2")
		;;
	--clock)
		case $2 in
		real) clock=() ;;
		[0-9]) clock=(-icount "shift=$2,sleep=off") slowness=$((1 << $2)) ;;
		*) die "--clock takes 0 to 9 or real, not \"$2\"" ;;
		esac
		;;
	*) die "unknown option $1; see tinyink-sim --help" ;;
	esac
}

# Leaves the guest's command in job.
parse_run() {
	[[ $# -gt 0 && $1 != -* ]] || die "run needs a panel; \"tinyink-sim list\" names them"
	panel=$1
	shift
	while [ $# -gt 0 ] && [ "$1" != -- ]; do
		case $1 in
		--no-wait) wait_for_glass=false ;;
		--spi0-0cs) after_0cs=true ;;
		--late-overlay) late=true ;;
		--no-symbols) symbols=false ;;
		--*=*) parse_option "${1%%=*}" "${1#*=}" ;;
		--*)
			[[ $# -gt 1 && $2 != -- ]] || die "$1 needs a value; see tinyink-sim --help"
			parse_option "$1" "$2"
			shift
			;;
		*) die "put -- before the command \"$1\"" ;;
		esac
		shift
	done
	[ $# -gt 1 ] || die "run needs a command after --"
	job=("${@:2}")
	[ -z "$with" ] || [ -d "$with" ] || die "--with: $with is not a folder"
	out=${out:-$BUILD/out/$panel}
}

# make_overlay NAME OUT [PARAMETER]...
make_overlay() {
	local source=build/overlays/${1//./_}.dtbo

	host_make dts/rules.mk "$source"
	"$BUILD/sim/dtparam" "$TOP/$source" "${@:2}"
}

make_board_tree() {
	local flags=(-q)

	! $symbols || flags+=(-@)
	"${QEMU[@]}" -smp 2 -M dumpdtb="$work/virt.dtb" 2>/dev/null
	{
		dtc -q -I dtb -O dts "$work/virt.dtb"
		echo "/include/ \"$SIM/pi.dtsi\""
	} | dtc "${flags[@]}" -I dts -O dtb -o "$work/board.dtb"
}

make_device_tree() {
	local overlays=() name=tinyink-$panel

	make_board_tree
	host_make tools/sim/dtparam/rules.mk build/sim/dtparam build/overlays-sim/spi0-0cs.dtbo
	! $after_0cs || overlays+=("$BUILD/overlays-sim/spi0-0cs.dtbo")

	[ -z "$eeprom" ] || name=tinyink-inky
	if [ -n "$overlay" ]; then
		dtc -q -@ -O dtb -o "$work/own.dtbo" "$overlay"
		"$BUILD/sim/dtparam" "$work/own.dtbo" "$root/job/overlay.dtbo" "${parameters[@]}"
	elif ! $symbols; then
		host_make Makefile command "build/overlays/${name//./_}.dtbo"
		"$BUILD/cli/tinyink" overlay --dtb "$work/board.dtb" "$name" "${parameters[@]}" |
			dtc -q -O dtb -o "$root/job/overlay.dtbo"
	else
		make_overlay "$name" "$root/job/overlay.dtbo" "${parameters[@]}"
	fi
	$late || overlays+=("$root/job/overlay.dtbo")

	if [ -n "$second" ]; then
		make_overlay "tinyink-$second" "$work/second.dtbo" spi0-1 dc-gpio=5 reset-gpio=6 \
			busy-gpio=13
		overlays+=("$work/second.dtbo")
	fi

	[ ${#overlays[@]} = 0 ] || fdtoverlay -i "$work/board.dtb" -o "$work/board.dtb" "${overlays[@]}"
}

quote() {
	local word

	for word; do
		printf " '%s'" "${word//\'/\'\\\'\'}"
	done
}

make_initramfs() {
	local modules=() archives=()

	modules=("$("$SIM/build-module" "$kernel_name" board)")
	[[ " ${extra_modules[*]##*/} " == *" tinyink.ko "* ]] ||
		modules+=("$("$SIM/build-module" "$kernel_name" driver)")
	add_modules "$root" "$kernel" "${modules[@]}" "${extra_modules[@]}"
	aarch64-linux-gnu-strip --strip-debug "$root"/usr/lib/modules/*/{sim-board,tinyink}.ko

	host_make tools/sim/rules.mk guest-programs
	host_make tools/tinyink/cross.mk -j"$(nproc)"
	install -D -t "$root/usr/local/bin" "$SIM"/guest/{board,coldplug} "$BUILD"/guest/bin/* \
		"$BUILD/cli-arm64/tinyink"
	mkdir -p "$root"/usr/{local/share/tinyink/python,lib/python3/dist-packages}
	tar -c -C "$TOP/tools/tinyink/python" --exclude __pycache__ tinyink |
		tar -x -C "$root/usr/local/share/tinyink/python"
	ln -s /usr/local/share/tinyink/python/tinyink "$root/usr/lib/python3/dist-packages"
	install "$SIM/guest/init" "$root"
	mkdir "$root/job/files"
	[ -z "$with" ] || cp -RL "$with/." "$root/job/files"
	printf '%s\n' "board_options='${board_options[*]}'" "wait_for_glass=$wait_for_glass" \
		"set --$(quote "${job[@]}")" >"$root/job/settings"

	archives+=("$(package_archive "${GUEST_PACKAGES[@]}" "${packages[@]}")")
	archive "$root" | cat "${archives[@]}" - >"$work/initramfs"
}

# Earlier results must not pass for this run's. Other files in the folder stay.
clear_results() {
	local folder

	for folder in "$out" "$out/second"; do
		rm -f "$folder"/{glass.png,look.png,refresh-[0-9]*.png,wire.trace,report.json,dmesg.txt}
	done
	mkdir -p "$out"
}

# A slowed processor takes longer over the same work, so the kernel's usual limits
# for a stall, of 10 and 21 s, grow with it as far as they can.
stall_limits() {
	echo "watchdog_thresh=$((slowness < 6 ? 10 * slowness : 60))" \
		"rcupdate.rcu_cpu_stall_timeout=$((slowness < 14 ? 21 * slowness : 300))"
}

# The records of /dev/kmsg, then the later lines of the kernel's last dump. A guest
# that hung has made no dump, so its serial console stands in.
join_logs() {
	touch "$work/kmsg"
	[ -s "$work/dump" ] || tr -d '\r' <"$work/log" >"$work/dump"
	awk -F , 'FILENAME ~ /kmsg$/ {
			if (/^[0-9]/)
				printf "[%12.6f] %s\n", last = $3 / 1e6, substr($0, index($0, ";") + 1)
			next
		}
		later = later || substr($0, 2) + 0 > last || !last' "$work/kmsg" "$work/dump"
}

boot_board() {
	local megabytes=$((640 + 4 * $(stat -c %s "$work/initramfs") / 1048576))

	mkfifo "$work/request" "$work/reply"
	[ -z "$input" ] || ln -s "$input" "$work/input"
	"$BOARD" serve "$panel" --link "$work" --out "$out" "${board_arguments[@]}" &
	board_pid=$!
	boot "$work" "$kernel" "$megabytes" \
		"console=tty1 loglevel=7 log_buf_len=1M hung_task_panic=1 suspend.pm_test_delay=0 cma=0 $(stall_limits)" \
		-smp 2 -dtb board.dtb -semihosting "${clock[@]}" &
	guest_pid=$!
	wait "$guest_pid" || say "QEMU failed, or ran past TINYINK_SIM_TIMEOUT"
	guest_pid=
	join_logs >"$out/dmesg.txt"

	# Lets the board go if the guest died before it opened the link.
	while kill -0 "$board_pid" 2>/dev/null; do
		: <>"$work/request" 3<>"$work/reply"
		sleep 0.02
	done
	wait "$board_pid" || board_status=$?
	board_pid=
}

verdict() {
	local status

	# A command that shuts the guest down itself leaves no status.
	status=$(cat "$work/status" 2>/dev/null) || true
	if grep -E -m 5 "$KERNEL_TROUBLE" "$out/dmesg.txt" >&2; then
		say "the kernel reported trouble: see $out/dmesg.txt"
		return 1
	elif ! grep -q 'reboot: ' "$out/dmesg.txt"; then
		say "the guest did not finish: see $out/dmesg.txt"
		return 1
	elif [ "${status:-0}" != 0 ]; then
		say "the command failed with status $status"
		return "$status"
	elif [ "$board_status" != 0 ]; then
		say "the panel was mistreated: see $out/report.json"
		return 1
	fi
}

clean_up() {
	# shellcheck disable=SC2086
	kill $guest_pid $board_pid 2>/dev/null || true
	rm -rf "$work"
}

run() {
	parse_run "$@"
	need_guest_tools
	host_make tools/sim/host.mk
	"$BOARD" serve "$panel" --link . --out "$out" "${board_arguments[@]}" --check
	kernel=$("$SIM/kernel" "$kernel_name")
	# A Pi 5's processor, since a Pi 3's has no 16 KiB pages
	[ "$kernel_name" != 16k ] || QEMU+=(-cpu cortex-a76)

	work=$(mktemp -d) root=$work/root guest_pid='' board_pid='' board_status=0
	trap clean_up EXIT
	mkdir -p "$root/job"
	make_device_tree
	make_initramfs
	clear_results
	boot_board
	verdict
}
