#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck disable=SC2016 # for the guest's shell
# What display programs and people at a terminal expect of mono e-paper.

load ../lib/sim

setup_file() {
	boot waveshare-2.13-v4
	cards 1 2 3
	guest "dmesg -n 1; card \$WIDTH \$HEIGHT white 1 box=0,0,999,999,ffffff >white.raw"
}

teardown_file() {
	end_guest
}

setup() {
	set_attribute console 0
	guest "cat 3.raw >/dev/fb0"
	shows 3
	mark
}

# white_pixels TEXT: on the glass, once the terminal has been cleared and sent that
white_pixels() {
	guest "printf '\033[0m\033[2J\033[H$1' >/dev/tty1; settle;
		echo \$((\$(board glass | tr -d '\0' | wc -c) / 3))"
}

@test "flip events and vblanks come at the mode's rate, and the first at once" {
	[[ $(guest modetest -M tinyink -c) == *"250x122 10.00 "* ]]
	between 30 "$(guest client load=1.raw other load=2.raw set flips=3)" 32
	read -r _ took <<<"$(guest client load=1.raw set vblanks=10 time)"
	between 990000 "$took" 1010000
	read -r _ took <<<"$(guest client load=1.raw set sleep=1000 load=2.raw dirty time)"
	between 0 "$took" 5000
}

@test "no timer runs while a client is idle" {
	guest "client load=1.raw set sleep=500 'run=cat /proc/timer_list >idle' flip \
		sleep=10 'run=cat /proc/timer_list >busy'"
	same "$(guest grep -c tinyink_vblank idle busy | xargs)" "idle:0 busy:1"
}

@test "a mode of 60 Hz is taken, and one with an absurd clock is not" {
	guest client load=1.raw clock=1830 set clock=2000000000 fail set clock=100000 fail set
	shows 1
}

@test "a mode that is too large or too small is rounded, as SDL 1.2 needs" {
	for request in '1024 768 1024 768 8' '16 16 16 16 24' '250 122 250 122 32'; do
		guest fbset -g "$request"
		[[ $(guest fbset) == *"geometry 250 122 250 122 32"* ]]
	done
}

@test "a second page shows only once it is panned to, and goes with its program" {
	guest "fbclient pages=2 page=1 map=1.raw sleep=7000 'run=board glass | cmp - 3.raw' \
		pan 'run=settle; board glass | cmp - 1.raw' \
		page=0 write=2.raw sleep=7000 'run=board glass | cmp - 1.raw' pan run=settle \
		page=1 pan 'run=fbset | grep -q \"250 122 250 244\"'"
	shows 1
	costs 3
	guest cmp /dev/fb0 1.raw
	guest "cat 2.raw >/dev/fb0"
	shows 2
}

@test "a second page goes with its program, whoever else has the device open" {
	guest 'exec 7</dev/fb0'
	for flip in pan put; do
		guest "fbclient pages=2 page=1 map=1.raw $flip 'run=settle; board glass | cmp - 1.raw'"
		guest "cat 2.raw >/dev/fb0"
		shows 2
	done
	guest 'exec 7<&-'
	[[ $(guest fbset) == *"geometry 250 122 250 122 32"* ]]
}

@test "a second page is refused only while a smaller mapping exists" {
	same "$(guest fbclient remap=1 pages=2 rows remap=0 pages=2 rows pages=1 | xargs)" "122 244"
}

@test "a change of depth does not kill a program that has mapped two pages" {
	guest "fbclient pages=2 'run=echo 16 >$SYS/depth' page=1 map=1.raw pages=1"
}

@test "switching terminals keeps the depth, even while a program is in an ioctl" {
	guest "chvt 2; chvt 1; echo 16 >$SYS/depth"
	guest 'fbclient vsync=30 >/dev/null & for n in $(seq 40); do chvt $((n % 2 + 1)); usleep 20000; done; wait'
	same "$(attribute depth)" 16
	set_attribute depth 32
}

@test "a palette of the wrong size is refused, and the next client can draw" {
	guest client fail gamma=1024 format=C8 load=1.raw set fail gamma=1 fail gamma=257
	shows 1
	draw 2
	shows 2
}

@test "a program that clears and repaints one picture costs one refresh, with pan or vsync" {
	picture=1
	for end in pan vsync=1; do
		mark
		guest "fbclient $(printf "map=white.raw sleep=30 map=$picture.raw $end sleep=70 %.0s" {1..70})" >/dev/null
		shows $picture
		costs 1
		picture=2
	done
}

@test "a program that pans once and then only draws is still shown" {
	guest "fbclient pan map=1.raw sleep=6000 'run=board glass | cmp - 1.raw'"
}

# The run fails on the kernel's "Bad page state".
@test "a program that only reads its mapping leaves the pages fit to be freed" {
	unbind
	rebind
	guest 'cat 1.raw >/dev/fb0 && fbclient is=1.raw'
	unbind
	rebind
}

@test "only root can save the picture, whoever drew it" {
	draw 1
	shows 1
	same "$(guest "stat -c %a $SYS/picture; head -n 3 $SYS/picture" | xargs)" "400 P6 250 122 255"
	guest "tail -c $((250 * 122 * 3)) $SYS/picture | xxd -p -c 3 >saved"
	guest "xxd -p -c 4 1.raw | cut -c 1-6 | cmp - saved"
	# KMS clients' pictures stay out of the frame buffer, which the group video can read.
	guest cmp /dev/fb0 3.raw
}

@test "steady typing is echoed within a second, and ghosts go in the pause after it" {
	set_attribute console 1
	white_pixels '$ ' >/dev/null
	set_attribute refresh full
	guest settle
	mark
	between 300 "$(slowest_echo_ms 140)" 1000
	[[ $(kinds) =~ ^(partial ?){6,}$ ]]

	mark
	guest 'sleep 15; settle'
	same "$(kinds)" full
}

@test "text of any colour is legible on any other" {
	set_attribute console 1
	guest 'printf "\033[?25l" >/dev/tty1'
	letters=$(white_pixels WXYZ)
	((letters > 0))
	# Every pair of the eight colours, and bright and dim text on black
	text=''
	for back in 0 1 2 3 4 5 6 7; do
		for fore in 0 1 2 3 4 5 6 7; do
			((fore == back)) || text+="\033[3$fore;4${back}mWXYZ"
		done
		text+='\033[0m\r\n'
	done
	# Of the backgrounds only white is lighter than mid grey. A cell has 64 pixels.
	same "$(white_pixels "$text")" $((49 * letters + 7 * (4 * 64 - letters)))
	same "$(white_pixels '\033[1;30mWXYZ\033[0;2mWXYZ')" $((2 * letters))
}

@test "a hidden cursor is hidden" {
	set_attribute console 1
	same "$(white_pixels '\033[?25h')" 16
	guest 'sleep 1; printf "\033[?25l" >/dev/tty1; sleep 1; settle'
	same "$(guest "board glass | tr -d '\0' | wc -c")" 0
}
