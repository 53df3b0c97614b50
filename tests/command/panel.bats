#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# The tinyink command on simulated glass: three inks on spi0.0, and two on spi0.1.

load ../lib/command

OTHER=waveshare-2.9-v2

setup_file() {
	build_command
	export FILES=$BATS_FILE_TMPDIR/files
	mkdir "$FILES"
	cd "$FILES" || return
	pictures card 250x122 black,white,red 1.png
	pictures card 296x128 black,white other.png
	convert 1.png -flop 2.png
	convert -size 250x122 xc:red -write red.png -fill white -opaque red white.png
	tinyink preview --ideal --fill waveshare-2.13b-v4 "$PHOTO" photo.png
	tinyink preview --ideal --fill --greys 4 --dither none $OTHER "$PHOTO" greys.png
	tinyink preview --ideal --fill --dither ordered $OTHER "$PHOTO" ordered.png
	for name in *.png; do
		pictures raw "$name" "${name%.png}.raw"
	done
	cp "$PHOTO" .
	convert 1.png 1.tif
	head -c 9000 photo.jpg >short.jpg

	boot waveshare-2.13b-v4 --second $OTHER
	guest "ink() { tinyink -d spi0.0 \"\$@\"; }"
	guest "printf 'root:x:0:\nvideo:x:44:\n' >/etc/group; echo 'pi:x:1000:44::/:/bin/sh' >/etc/passwd"
}

teardown_file() {
	end_guest
}

setup() {
	guest "rm -rf /etc/tinyink /boot; board fault none; [ ! -e $SYS/driver ] || echo spi0.0 >$DRIVER/unbind"
	rebind
	mark
}

@test "show returns when every pixel is on the glass, and says nothing" {
	same "$(guest ink show 1.png)" ""
	glass_is 1
	guest 'cat 2.png | ink show -'
	glass_is 2
	guest ink show 2.png
	costs 2
}

@test "a photograph comes out as preview said" {
	guest ink show --fill photo.jpg
	glass_is photo
}

@test "a bad picture leaves the glass alone" {
	run -3 guest ink show short.jpg
	says 'short.jpg: this JPEG file is truncated'
	run -3 guest ink show 1.tif
	says 'TIFF needs libvips' 'apt install libvips-tools'
	guest ink wait
	costs 0
}

@test "--no-wait and --timeout return early, and wait does not" {
	guest ink show --no-wait 1.png
	same "$(guest ink get state)" refreshing
	run -7 guest ink show --timeout 2 2.png
	says 'still refreshing after 2 s'
	guest ink wait
	glass_is 2
}

@test "a terminal sees progress" {
	run -0 guest "terminal tinyink -d spi0.0 show 1.png"
	says 'waveshare-2.13b-v4: refreshing, 3 s'
}

@test "the wear limit is explained, with its time" {
	guest 'ink set burst 1 && ink show 1.png'
	run -0 guest ink show --no-wait 2.png
	says "back for $((($(attribute wait_ms) + 999) / 1000)) s" 'then one every 180 s' \
		'tinyink set min_interval_ms'
	glass_is 1
	guest 'ink set min_interval_ms 0 && ink wait'
	glass_is 2
}

@test "a picture that needs no refresh is not said to wait, though the one before did" {
	guest 'ink set burst 1 && ink show 1.png && ink -q show --no-wait 2.png'
	same "$(guest ink show 1.png)" ""
	costs 1
}

@test "clear, clean and test" {
	guest 'ink set min_interval_ms 0 && ink clear red'
	glass_is red
	guest ink clean
	glass_is red
	costs 4
	guest ink clear
	glass_is white
	guest ink test inks
	same "$(guest 'board glass | head -c 1000 | od -An -v -tx4 -w4 | uniq -c' | xargs)" \
		"84 00000000 83 00ffffff 83 00ff0000"
	guest ink test
	same "$(guest 'board glass | head -c 1004 | od -An -v -tx4 -w4 | uniq' | xargs)" 00000000
	run -2 guest ink test stripes
}

@test "--waveform and --dither stay with their picture while it waits, and with no other" {
	guest "other() { tinyink -d spi0.1 \"\$@\"; }; other clear"
	before=$(guest board second get refreshes)
	guest 'other show other.png && other set min_interval_ms 60000 && other set burst 1'
	guest 'other -q -n show --fill --waveform grey --dither none photo.jpg'
	guest 'other set dither ordered && other -q wait && board second glass | cmp - greys.raw'
	same "$(guest board second get kinds | cut -d ' ' -f $((before + 2))-) $(guest other get waveform)" 'grey auto'
	guest 'other set min_interval_ms 0 && other show --fill photo.jpg && board second glass | cmp - ordered.raw'
	guest "echo spi0.1 >$DRIVER/unbind; echo spi0.1 >$DRIVER/bind"

	run -2 guest ink show --waveform partial 1.png
	says 'waveform cannot be "partial"'
	for bad in waveform=partial dither dither= speed=1 'dither=none x' "$(printf %070d 0)" \
		'dither=none dither=none dither=none dither=none'; do
		run -1 set_attribute next_frame "$bad"
	done
	set_attribute next_frame 'dither=none'
	set_attribute next_frame ''
	guest ink show --fill photo.jpg
	glass_is photo
}

@test "set refresh full draws the picture again" {
	run -1 guest ink set refresh full
	says 'no picture to draw again'
	guest 'ink show 1.png && ink set refresh full && ink wait'
	costs 2
	run -2 guest ink set refresh fast
	run -2 guest ink set --keep refresh full
}

@test "set changes a setting, or says what it takes; status has it all" {
	same "$(attribute ink_names)" 'black white red'
	guest ink set dither ordered
	same "$(attribute dither)" "auto none [ordered] diffusion"
	run -2 guest ink set saturation 101
	says 'it takes 0 to 100'
	run -2 guest ink set border blue
	says 'black [white] red'
	run -2 guest ink set driver_override x
	says 'only: waveform'

	same "$(guest tinyink status --json |
		jq -c 'map([.device, .panel, .width, .height, .state, .settings.dither, .counters.full])')" \
		"[[\"spi0.0\",\"waveshare-2.13b-v4\",250,122,\"idle\",\"ordered\",0],[\"spi0.1\",\"$OTHER\",296,128,\"idle\",\"auto\",0]]"
	# Every attribute that can be written is a setting, but for the kernel's own and refresh.
	same "$(guest tinyink status --json | jq -r '.[1].settings | keys[]')" \
		"$(guest "find ${SYS%0}1/ -maxdepth 1 -type f -perm -644" | xargs basename -a |
			grep -Evx 'uevent|driver_override|frozen' | sort)"
}

@test "kept settings come back with restore, and one bad line spoils no other" {
	guest 'ink set --keep burst 2 && ink set --keep border red && ink set --keep burst 3'
	guest 'ink set --keep saturation 9 && ink set --forget saturation'
	run -2 guest ink set --keep burst 0
	unbind
	rebind
	guest tinyink restore
	same "$(guest 'ink get burst; ink get border; ink get saturation' | xargs)" "3 red 50"

	guest "printf '\357\273\277# mine\r\nburst=x\r\n dither = none\r\n' >/etc/tinyink/spi0.0-waveshare-2.13b-v4.conf"
	run -1 guest ink restore
	same "$(grep -o 'skipped line .' <<<"$output") $(guest ink get dither)" "skipped line 2 none"
}

@test "without the group, the refusal says so; with it, only settings are open" {
	guest 'chmod a+rx /job /job/files'
	for command in 'show 1.png' 'set burst 2'; do
		run -5 guest "su pi -c '/usr/local/bin/tinyink -d spi0.0 $command'"
		says 'group video'
	done
	guest "tinyink restore video && su pi -c '/usr/local/bin/tinyink -d spi0.0 set burst 2'"
	same "$(attribute burst) $(guest stat -c %a:%g "$SYS/driver_override")" "2 644:0"
	same "$(guest stat -c %a:%g "$SYS/next_frame")" 220:44
}

@test "--device chooses among panels, by any of their names" {
	run -2 guest tinyink show 1.png
	says 'choose one with --device' "spi0.1  $OTHER"
	run -4 guest tinyink -d spi1.0 clear
	guest "tinyink -d $OTHER show other.png && board second glass | cmp - other.raw"
	costs 0
	for name in "/dev/dri/\$(ls ${SYS%0}1/drm | grep card)" "\$(ls ${SYS%0}1/graphics)"; do
		same "$(guest "tinyink -d $name get panel")" $OTHER
	done
}

@test "a card that another program holds is named, by show and by doctor" {
	run -0 guest tinyink doctor
	says 'Found no problem'
	guest 'client sleep=5000 & sleep 1'
	run -5 guest ink show 1.png
	says 'in use by client (process'
	run -1 guest tinyink doctor
	says 'is held by client (process'
	guest wait
}

@test "a panel that fails, or goes, has its own status" {
	guest board fault spi-dead
	run -6 guest ink show 1.png
	says 'the panel failed: '
	run -1 guest tinyink doctor
	says 'the last refresh of spi0.0 failed'
	guest 'board fault none && ink set burst 1 && ink show 1.png'

	guest "(sleep 2; echo spi0.0 >$DRIVER/unbind) &"
	run -4 guest ink show 2.png
	says 'spi0.0 has gone'
	guest wait
}

@test "doctor finds a silent BUSY, a panel with no driver, and spidev in its place" {
	guest board fault busy-never
	run guest ink show 1.png
	says 'BUSY never came'
	run -1 guest tinyink doctor
	says 'spi0.0 never signalled BUSY'

	unbind
	run -1 guest tinyink doctor
	says 'the driver has not taken spi0.0'
	guest "modprobe spidev; echo spidev >$SYS/driver_override; echo spi0.0 >/sys/bus/spi/drivers/spidev/bind"
	run -1 guest tinyink doctor
	guest "echo spi0.0 >/sys/bus/spi/drivers/spidev/unbind; echo >$SYS/driver_override"
	says 'spidev holds the chip select of spi0.0'
}

@test "setup loads the overlay at once where there is a dtoverlay, and else asks for a reboot" {
	unbind
	guest 'mkdir /boot; : >/boot/config.txt'
	run -0 guest tinyink setup waveshare-2.13b-v4
	says Reboot

	# Stands in for Raspberry Pi's tool, which Debian's kernels cannot serve.
	guest "printf '#!/bin/sh\necho \$* >>/boot/calls; echo spi0.0 >$DRIVER/bind; true' >dtoverlay; chmod +x dtoverlay"
	run -0 guest tinyink setup waveshare-2.13b-v4 rotate=0
	says 'waveshare-2.13b-v4 is ready on spi0.0'
	guest 'tinyink setup --remove'
	same "$(guest cat /boot/calls)" $'tinyink-waveshare-2_13b-v4 rotate=0\n-r tinyink-waveshare-2_13b-v4'

	# When no panel comes up, the overlay goes again.
	unbind
	guest "printf '#!/bin/sh\necho \$* >>/boot/calls' >dtoverlay; rm /boot/calls"
	run -4 guest tinyink setup sharp-2.7
	says 'It is unloaded again'
	same "$(guest 'rm dtoverlay; cat /boot/calls')" $'tinyink-sharp-2_7\n-r tinyink-sharp-2_7'
}
