#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# What is drawn reaches the glass, and nothing but drawing changes it.

load ../lib/sim

setup_file() {
	boot waveshare-2.13-v4
	cards 1 2 3
}

teardown_file() {
	end_guest
}

setup() {
	set_attribute console 0
	guest "cat 3.raw >/dev/fb0 && settle"
	draw 1
	shows 1
	mark
}

stays() {
	guest sleep 10
	shows 1
	costs 0
}

@test "the picture stays when other programs look at the card and the frame buffer" {
	guest 'true </dev/dri/card0 && true <>/dev/fb0 && cat /dev/fb0 >/dev/null'
	guest 'modetest -M tinyink -c && fbset -i && fbset -depth 16 && fbset -depth 32'
	stays
}

@test "the picture stays when its client is killed" {
	guest 'client load=1.raw set sleep=100000 & sleep 1; kill -9 $!'
	stays
}

@test "the picture stays through blanking and DPMS" {
	guest "fbclient blank=1 sleep=5000 blank=0"
	guest "client load=1.raw set dpms=0 sleep=5000 dpms=1 sleep=5000 dpms=0"
	stays
}

@test "the picture stays through suspend, with and without a client" {
	suspend_and_resume
	guest 'client load=1.raw set sleep=5000 & sleep 1'
	suspend_and_resume
	stays
}

@test "the picture stays when the module is unloaded and loaded" {
	guest 'rmmod tinyink && coldplug'
	guest 'sleep 10; board glass | cmp - 1.raw'
	costs 0
}

@test "an equal frame is skipped, whoever draws it" {
	skipped=$(attribute counters/skipped)
	draw 1
	guest "settle && cat 1.raw >/dev/fb0"
	stays
	same "$(attribute counters/skipped)" $((skipped + 2))
}

@test "the newest frame wins" {
	guest "client load=2.raw set sleep=500 load=1.raw dirty sleep=100 load=3.raw dirty"
	shows 3
	costs 2
}

@test "a frame from KMS replaces one from fbdev that was not shown yet" {
	guest "fbclient map=3.raw 'run=client load=2.raw set'"
	shows 2
	costs 1
}

@test "DPMS and suspend do not bring an older KMS frame back over one from fbdev" {
	guest "client load=1.raw set 'run=cat 2.raw >/dev/fb0 && settle' dpms=0 dpms=1 \
		'run=echo devices >/sys/power/pm_test && echo freeze >/sys/power/state'"
	shows 2
	costs 1
}

@test "DPMS does not drop a frame from fbdev that still waits for quiet" {
	guest "client load=1.raw set 'run=cat 2.raw >/dev/fb0' dpms=0 dpms=1"
	shows 2
	costs 1
}

@test "write() and mmap reach the glass with the console bound and unbound" {
	for bound in 0 1; do
		guest "echo $bound >/sys/class/vtconsole/vtcon1/bind"
		guest fbclient write=2.raw
		shows 2
		guest fbclient map=3.raw
		shows 3
	done
	costs 4
}

@test "a small write after a KMS client shows the whole frame buffer" {
	guest "head -c 4 3.raw >/dev/fb0"
	shows 3
}

@test "a frame written in pieces costs one refresh" {
	guest fbclient pieces=20 pause=100 write=2.raw
	shows 2
	guest fbclient pieces=20 pause=100 map=3.raw
	shows 3
	guest "dd if=1.raw of=/dev/fb0 bs=100"
	shows 1
	costs 3
}

@test "a writer that never falls quiet is still shown" {
	guest "fbclient pause=100 $(printf 'write=2.raw %.0s' {1..100}) 'run=board glass | cmp - 2.raw'"
	costs 1
}

@test "the frame buffer takes RGB565" {
	guest "fbset -depth 16 && head -c \$((WIDTH * HEIGHT * 2)) /dev/zero | tr '\0' '\377' >/dev/fb0"
	guest "card \$WIDTH \$HEIGHT white 1 box=0,0,999,999,ffffff >white.raw"
	shows white
	guest fbset -depth 32
}

@test "the console, its cursor and kernel messages stay off the glass" {
	guest "cat 1.raw >/dev/fb0 && settle"
	guest 'printf "\033[2Jlogin: " >/dev/tty1; seq 100 >/dev/tty1; echo "<1>alarm" >/dev/kmsg'
	guest 'chvt 2 && chvt 1 && cmp /dev/fb0 1.raw'
	stays
}

@test "with console set to 1 the panel is a terminal, and the cursor costs no refresh" {
	# An inverted space is a white cell of 8x8, and the cursor underlines the next one.
	guest "card \$WIDTH \$HEIGHT black 1 box=0,0,999,999,0 box=8,8,8,8,ffffff \
		box=16,14,8,2,ffffff >terminal.raw"
	guest 'printf "\033[2J\033[2;2H\033[7m \033[m" >/dev/tty1'
	set_attribute console 1
	shows terminal
	guest sleep 60
	costs 1

	guest "client load=2.raw set 'run=printf \"x\\\\b \\\\b\" >/dev/tty1; sleep 5; board glass | cmp - 2.raw'"
	shows terminal

	guest 'echo text >/dev/tty1 && settle && ! board glass | cmp -s - terminal.raw'
}

@test "poll() announces each state" {
	same "$(guest fbclient state write=2.raw watch=10000 | xargs)" "idle waiting refreshing idle"
	same "$(guest fbclient state map=3.raw watch=10000 | xargs)" "idle waiting refreshing idle"
}

@test "the state is not idle straight after drawing" {
	same "$(guest fbclient map=2.raw state)" waiting
	shows 2
	same "$(guest fbclient write=3.raw state)" waiting
	shows 3
	[ "$(guest client load=3.raw set run=settle other load=1.raw flip state)" != idle ]
	shows 1
}

@test "counters and tracepoints show each refresh" {
	full=$(attribute counters/full)
	guest 'echo 1 >/sys/kernel/tracing/events/tinyink/enable'
	draw 2
	shows 2
	same "$(attribute counters/full)" $((full + 1))
	trace=$(guest cat /sys/kernel/tracing/trace)
	[[ $trace == *"tinyink_refresh_start: spi0.0 waveform=full"*"refresh_end: spi0.0 error=0"* ]]
}

@test "an idle panel causes no bus traffic, no interrupt and no work" {
	bytes=$(board bytes)
	interrupts=$(guest grep tinyink-busy /proc/interrupts)
	guest 'cd /sys/kernel/tracing; echo >trace; echo 1 >events/workqueue/workqueue_execute_start/enable'
	guest 'sleep 600; echo 0 >events/enable; cp trace /tmp; cd - >/dev/null'
	guest 'grep -q workqueue_execute_start /tmp/trace && ! grep -E "tinyink|fb_deferred" /tmp/trace'
	same "$(board bytes)" "$bytes"
	same "$(guest grep tinyink-busy /proc/interrupts)" "$interrupts"
}
