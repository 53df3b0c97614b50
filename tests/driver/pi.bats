#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck disable=SC2016 # for the guest's shell
# What a Raspberry Pi does: a monitor beside the panel, DMA, caches, supplies and shutdown.

load ../lib/sim

teardown() {
	end_guest
}

# monitor 0|1
monitor() {
	guest "echo $1 >/sys/module/sim_board/parameters/monitor; sleep 1"
}

# lit_bytes FB
lit_bytes() {
	guest "tr -d '\0' </dev/$1 | wc -c"
}

# supply_cuts: for each, the milliseconds since the command for deep sleep
supply_cuts() {
	awk '$1 == "at" { now = $2 }
		/^cmd 10 01/ { asleep = now }
		/^#! power 0/ && asleep { print int(now - asleep); asleep = 0 }' "$OUT/wire.trace"
}

@test "the console goes to a monitor that comes later" {
	boot waveshare-2.13-v4
	monitor 1
	guest 'echo login: >/dev/tty1; sleep 1'
	(($(lit_bytes fb1) > 0))
	same "$(board bytes)" 0
}

@test "the console comes to the panel when it is asked for, and leaves with it" {
	boot waveshare-2.13-v4
	# The firmware's frame buffer is first, and is evicted with no monitor to follow.
	unbind
	monitor 1
	rebind
	monitor 0
	same "$(guest cat /proc/fb)" "1 tinyinkdrmfb"
	guest "card \$WIDTH \$HEIGHT black 1 box=0,0,999,999,0 box=0,0,8,8,ffffff \
		box=8,6,8,2,ffffff >terminal.raw"
	set_attribute console 1
	guest 'sleep 1; printf "\033[2J\033[H\033[7m \033[m" >/dev/tty1'
	shows terminal

	# A console that stayed bound would crash the kernel at its next message.
	unbind
	same "$(guest 'cat /sys/class/vtconsole/vtcon0/bind')" 1
	guest 'echo "<0>a message" >/dev/kmsg'
}

@test "blanking a monitor leaves a TFT's lamp on, and waking one does not light it" {
	boot st7735r-1.8
	monitor 1
	cards 1
	draw 1
	shows 1
	guest 'for mode in 0 4; do echo $mode >/sys/class/graphics/fb1/blank; done; sleep 1'
	same "$(board lit) $(board brightness)" "1 255"
	guest 'fbclient blank=1; settle; echo 0 >/sys/class/graphics/fb1/blank; sleep 1'
	same "$(guest cat /sys/class/backlight/backlight-tinyink0/bl_power) $(board lit)" "4 0"
}

@test "a slow clock keeps DMA aligned, and the supply outlasts deep sleep by 2 s" {
	boot waveshare-2.13-v4 --param speed=500000
	cards 1 2
	for leave in suspend_and_resume unbind; do
		draw 2
		draw 1
		shows 1
		same "$(attribute counters/errors)" 0
		# The state did not wait for the supply.
		between 0 $(($(guest cut -d . -f 1 /proc/uptime) - $(board ends-us | awk '{ print $NF }') / 1000000)) 1
		$leave
	done
	rebind
	draw 2
	end_guest
	mapfile -t cuts < <(supply_cuts)
	same ${#cuts[@]} 3
	for cut in "${cuts[@]}"; do
		between 2000 "$cut" 2100
	done
}

@test "shutdown draws one last frame, though the SPI controller then removes the panel" {
	boot inky-impression-4 --no-wait
	set_attribute console 1
	guest '(while :; do date +%s >/dev/tty1; sleep 1; done) & sleep 7'
	end_guest
	same "$(jq '.refreshes | length' "$OUT/report.json")" 2
}

@test "an exported buffer is read past the caches, and any other is spared that" {
	boot inky-phat-black
	cards 1 2
	sync=$(guest "grep -Eo ' _*dma_sync_sg_for_cpu\$' /proc/kallsyms")
	guest "cd /sys/kernel/tracing; echo p:sync $sync >kprobe_events;
		echo 1 >events/kprobes/sync/enable; cd - >/dev/null"
	draw 1
	shows 1
	same "$(guest 'grep -c "client.*sync:" /sys/kernel/tracing/trace')" 0
	guest client load=1.raw export load=2.raw set
	shows 2
	same "$(guest 'grep -c "client.*sync:" /sys/kernel/tracing/trace')" 1
	same "$(guest cut -d , -f 18 /sys/module/sim_board/parameters/bias)" off
}

# With no fault, the model reports a high voltage that idles for 10 s.
@test "without BUSY, the high voltage goes off soon after the refresh" {
	for panel in inky-impression-5.7 inky-impression-7.3-spectra; do
		boot $panel --param no-busy
		cards 1
		draw 1
		shows 1
		end_guest
	done
}
