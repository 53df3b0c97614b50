#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# "tinyink overlay", against the device trees of Debian's kernel.

load ../lib/command

PANEL=waveshare-2.13-v4

# wiring PANEL [PARAMETER]...: as it is on a Pi. $WORDS is how an owner asks for it, if otherwise.
wiring() {
	"$TOP/build/sim/dtparam" "$TOP/build/overlays/tinyink-${1//./_}.dtbo" one.dtbo "${@:2}"
	fdtoverlay -i pi.dtb -o "$WIRINGS/${WORDS:-$*}.dtb" one.dtbo
}

# One panel of each set whose overlays differ only in the compatible and the clock
wirings() {
	local overlay

	for overlay in "$TOP"/build/overlays/tinyink-*.dtbo; do
		echo "$(dtc -q -I dtb "$overlay" | grep -v 'compatible\|max-freq' | md5sum) $overlay"
	done | sort -u -k 1,1 | sed 's/.*tinyink-//; s/\.dtbo//; s/_/./g'
}

# Debian's 32-bit kernels have these. They are built from the same source, with symbols.
build_older_pis() {
	local source folder tree

	source=$("$TOP/tools/sim/kernel" source)
	folder=$source/arch/arm/boot/dts/broadcom
	for tree in "$folder"/bcm283[56]-rpi-*.dts; do
		cpp -nostdinc -undef -x assembler-with-cpp -I "$source/include" "$tree" |
			dtc -q -@ -i "$folder" -o "$(basename "$tree" .dts).dtb"
	done
}

setup_file() {
	"$TOP/tools/need" dt-schema python3-libfdt
	build_command
	flock "$TOP/build/make.lock" make -s -C "$TOP" -f dts/rules.mk -f tools/sim/dtparam/rules.mk \
		overlays dtparam
	TREES=$(echo "$("$TOP/tools/sim/kernel" 6.12)"/root/usr/lib/linux-image-*)
	export TREES WIRINGS=$BATS_FILE_TMPDIR/wirings
	mkdir "$WIRINGS" "$BATS_FILE_TMPDIR/boards"

	cd "$BATS_FILE_TMPDIR/boards" || return
	build_older_pis
	cp "$TREES"/broadcom/bcm{2711,2837}-rpi-* "$TREES"/allwinner/*h618-orangepi-zero{2w,3}.dtb \
		"$TREES"/rockchip/rk3566-{orangepi-3b,radxa-zero-3}* "$TREES"/amlogic/*s905x-libretech-cc.dtb .

	cd .. || return
	echo '/dts-v1/; / { #address-cells = <2>; #size-cells = <2>; };' |
		cat - "$TOP/tools/sim/pi.dtsi" | dtc -@ -o pi.dtb
	for panel in $(wirings); do
		case $panel in
		ssd16*) WORDS="$panel 200x96 red" wiring "$panel" width=200 height=96 red ;;
		*) wiring "$panel" ;;
		esac
	done
	wiring $PANEL spi0-1 rotate=270 speed=1000000 no-power no-busy dc-gpio=4
	wiring inky buttons led speed=2000000
	wiring waveshare-it8951-6 vcom-mv=1500
	wiring sharp-2.7 extcomin-gpio=25
	wiring adafruit-2.13-mono ena-gpio=23 offset=8
}

setup() {
	cd "$BATS_TEST_TMPDIR" || return
	BOARDS=$BATS_FILE_TMPDIR/boards
	PI4=$BOARDS/bcm2711-rpi-4-b.dtb
	ZERO3=$BOARDS/sun50i-h618-orangepi-zero3.dtb
	# Boards that tinyink does not know, both without symbols
	PINE=$TREES/allwinner/sun50i-a64-pine64.dtb
	ROCK=$TREES/rockchip/rk3399-rock-pi-4b.dtb
}

# merge TREE WORD...: into merged.dtb
merge() {
	tinyink overlay --dtb "$@" | dtc -q -o overlay.dtbo
	fdtoverlay -i "$1" -o merged.dtb overlay.dtbo
}

get() {
	fdtget merged.dtb "$@"
}

@test "every wiring is on the maker's pins of every board, or refused, and passes our bindings" {
	same "$(find "$BOARDS" -type f | wc -l)" 24
	mkdir out
	for board in "$BOARDS"/*; do
		"$TOP/tests/overlays/boards.py" wirings "$board" out >log || { tail -n 1 log && false; }
	done

	"$TOP/tools/dev/stage-bindings" schemas
	dt-mk-schema -j -o schema.json schemas
	cp "out/bcm2711-rpi-4-b inky.dtb" out/planted.dtb
	fdtput -t u out/planted.dtb /soc/spi/display@0 planted 1
	run dt-validate -s schema.json out/*.dtb
	run grep -E '^[^ ]*/out/.*: (display@|eeprom@|[a-z]*-tinyink|tinyink-)' <<<"$output"
	says "'planted' was unexpected"
	same "${#lines[@]}" 1
}

@test "each pin of each header is the maker's" {
	for board in "$BOARDS"/{*rpi-{b,a,4-b},*zero2w,*zero3,*3b-v2.1,*-3w,*-cc}.dtb; do
		"$TOP/tests/overlays/boards.py" header "$board"
	done
}

@test "on a Pi the panel can be on SPI1" {
	merge "$PI4" $PANEL spi1-1 reset-gpio=5 no-power
	gpio=$(get /soc/gpio phandle)
	same "$(get /soc/spi@7e215080 cs-gpios) $(get /soc/spi@7e215080/display@1 reg)" "0 $gpio 17 1 1"
	same "$(get /soc/gpio/tinyink-spi-pins brcm,pins) $(get /soc/gpio/tinyink-spi-pins brcm,function)" \
		'19 20 21 3'
	same "$(get /soc/spi@7e215080 status) $(get /soc/spi@7e204000 status)" 'okay disabled'
}

@test "on any other board the owner names the bus and the pins" {
	merge "$PINE" $PANEL spi=spi@1c68000 dc-gpio=pinctrl@1c20800:7:5 reset-gpio=/soc/pinctrl@1c20800:2:7 \
		busy-gpio=pinctrl@1f02c00:0:10 power-gpio=pinctrl@1c20800:2:8
	pio=$(get /soc/pinctrl@1c20800 phandle)
	same "$(get /soc/spi@1c68000/display@0 dc-gpios) $(get /regulator-tinyink0 gpio)" "$pio 7 5 0 $pio 2 8 0"
	same "$(get /soc/spi@1c68000/display@0 busy-gpios)" "$(get /soc/pinctrl@1f02c00 phandle) 0 10 0"
	same "$(get /soc/spi@1c68000 pinctrl-0)" "$(fdtget "$PINE" /soc/spi@1c68000 pinctrl-0)"

	merge "$ROCK" inky spi=spi@ff1e0000 cs-gpio=gpio2:12 i2c=i2c@ff160000 i2c-pinctrl=i2c7-xfer \
		dc-gpio=gpio4:21 reset-gpio=gpio4:22 busy-gpio=gpio4:18
	same "$(get /spi@ff1e0000 cs-gpios)" "$(get /pinctrl/gpio@ff780000 phandle) 12 1"
	same "$(get /spi@ff1e0000/display@0 nvmem)" "$(get /i2c@ff160000/eeprom@50 phandle)"
	same "$(get /i2c@ff160000 pinctrl-0)" "$(get /pinctrl/i2c7/i2c7-xfer phandle)"
}

@test "spidev makes way, another device does not, and the other chip select stays" {
	cp "$PI4" base.dtb
	for cs in 0 1; do
		fdtput -p base.dtb /soc/spi@7e204000/spidev@$cs reg $cs
	done
	merge base.dtb $PANEL
	gpio=$(get /soc/gpio phandle)
	same "$(get /soc/spi@7e204000/spidev@0 status) $(get /soc/spi@7e204000 cs-gpios)" \
		"disabled $gpio 8 1 $gpio 7 1"
	merge "$PI4" adafruit-2.13-mono sram
	same "$(get /soc/spi@7e204000/sram@1 reg) $(get /soc/spi@7e204000 cs-gpios)" "1 $gpio 8 1 $gpio 7 1"

	fdtput -p base.dtb /soc/spi@7e204000/adc@2 reg 2
	fdtput base.dtb /soc/spi@7e204000 cs-gpios 0 0 "$gpio" 5 1
	run -2 tinyink overlay --dtb base.dtb $PANEL
	says 'other devices need the cs-gpios'
	merge base.dtb $PANEL keep-cs
	same "$(get /soc/spi@7e204000 cs-gpios)" "0 0 $gpio 5 1"

	fdtput -p base.dtb /soc/spi@7e204000/can@0 reg 0
	run -1 tinyink overlay --dtb base.dtb $PANEL
	says "can@0 has the panel's chip select"
}

@test "Le Potato's pin 11 is taken from HDMI CEC, with a warning" {
	run -0 merge "$BOARDS"/*-cc.dtb $PANEL
	says 'reset-gpio is on pin 11' 9J3
	same "$(get /soc/bus@c8100000/cec@100 status)" disabled
	merge "$BOARDS"/*-cc.dtb $PANEL reset-gpio=27
	same "$(get /soc/bus@c8100000/cec@100 status)" okay
}

@test "without --dtb it is for the running board" {
	mkdir -p proc/device-tree/{soc/{spi@1,gpio@2},__symbols__}
	printf '\0\0\0\2' | tee 'proc/device-tree/soc/gpio@2/#gpio-cells' >proc/device-tree/soc/gpio@2/phandle
	printf '/soc/gpio@2\0' >proc/device-tree/__symbols__/pins
	run -0 tinyink --root . overlay sharp-2.7 spi=spi@1 disp-gpio=pins:3
	says 'enable-gpios = <&pins 3 0>' 'target-path = "/soc/spi@1"' 'has no pin group'
	lacks 'each kernel'

	rm -r proc/device-tree/__symbols__
	run -0 tinyink --root . overlay sharp-2.7 spi=spi@1 disp-gpio=gpio@2:3
	says 'enable-gpios = <0x2 3 0>' 'again for each kernel'
	mkdir proc/device-tree/soc/spi@1/display@0
	printf 'pimoroni,inky\0' >proc/device-tree/soc/spi@1/display@0/compatible
	run -2 tinyink --root . overlay sharp-2.7 spi=spi@1 disp-gpio=gpio@2:3
	says 'an overlay has changed the running tree'
	run -2 tinyink --root proc overlay inky
	says 'no device tree'
}

@test "what cannot work is refused, with the reason and no overlay" {
	while IFS='|' read -r tree words reason; do
		# shellcheck disable=SC2086
		run --separate-stderr tinyink overlay --dtb "$tree" $words
		((status)) && [ -z "$output" ] || { echo "$words was taken" && false; }
		# shellcheck disable=SC2154
		output=$stderr says "$reason"
	done <<-END
		$ZERO3|inky-impression-13.3|has only 26 pins
		$BOARDS/rk3566-radxa-zero-3w.dtb|waveshare-13.3e|select1-gpio is on pin 26
		$ZERO3|$PANEL spi1-0|for a Pi with 40 pins
		$PI4|$PANEL spi1-0|power-gpio and chip select 0 would both be pin 12
		$PI4|$PANEL rotate=45|0, 90, 180 or 270
		$PI4|$PANEL rotation=90|no parameter "rotation"
		$PI4|$PANEL cs-gpio=x|cs-gpio takes a GPIO
		$PI4|$PANEL spi=|spi needs a value
		$PI4|$PANEL dc-gpio=gpio:17|dc-gpio and reset-gpio would both be
		$PI4|ssd1681 200x200 width=999|out of range
		$ZERO3|$PANEL keep-cs|keep-cs needs chip selects in the tree
		$PI4|rotate=90|name the panel
		$TREES/broadcom/bcm2712-rpi-5-b.dtb|$PANEL|does not know the header of Raspberry Pi 5
		$PINE|$PANEL|give spi=CONTROLLER
		$PINE|$PANEL spi=spi0|It has no labels
		$PINE|$PANEL spi=/soc|is no such controller
		$PINE|$PANEL spi=spi@1c68000|=CONTROLLER:NUMBER
		$PINE|sharp-2.7 spi=spi@1c68000 disp-gpio=pinctrl@1c20800:7|takes CONTROLLER:BANK:NUMBER
		$PINE|sharp-2.7 spi=spi@1c68000 disp-gpio=pinctrl@1c20800:H:2|takes CONTROLLER:BANK:NUMBER
		$PINE|sharp-2.7 spi=spi@1c68000 disp-gpio=spi@1c68000:7|is no GPIO controller
		$PINE|inky spi=spi@1c68000|give i2c=CONTROLLER
		$PHOTO|$PANEL|is no compiled device tree
		nowhere.dtb|$PANEL|cannot read nowhere.dtb
	END
}
