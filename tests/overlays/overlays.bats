#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# The overlays, merged on the host into the simulator's copy of a Pi's tree.

bats_require_minimum_version 1.5.0

setup_file() {
	cd "$BATS_TEST_DIRNAME/../.." || return
	make -s -f dts/rules.mk -f tools/sim/dtparam/rules.mk overlays dtparam
	echo '/dts-v1/; / { #address-cells = <2>; #size-cells = <2>; };' |
		cat - tools/sim/pi.dtsi | dtc -@ -O dtb -o "$BATS_FILE_TMPDIR/base.dtb" -
	GPIO_PHANDLE=$(fdtget "$BATS_FILE_TMPDIR/base.dtb" /gpio phandle)
	export GPIO_PHANDLE
}

setup() {
	cd "$BATS_TEST_DIRNAME/../.." || return
	tmp=$BATS_TEST_TMPDIR
	tree=$tmp/tree.dtb
	new_tree
}

new_tree() {
	cp "$BATS_FILE_TMPDIR/base.dtb" "$tree"
}

all_overlays() {
	basename -s -overlay.dts dts/tinyink-*-overlay.dts | sed 's/^tinyink-//'
}

merge() {
	fdtoverlay -i "$tree" -o "$tree" "$@"
}

# dtoverlay NAME [PARAMETER]...: as a line of config.txt.
dtoverlay() {
	build/sim/dtparam "build/overlays/tinyink-$1.dtbo" "$tmp/overlay.dtbo" "${@:2}"
	merge "$tmp/overlay.dtbo"
}

same() {
	[ "$1" = "$2" ] || {
		printf 'got      "%s"\nexpected "%s"\n' "$1" "$2"
		return 1
	}
}

# cells NODE PROPERTY, text NODE PROPERTY: its value, or "-" if it is absent.
cells() {
	fdtget -t u -d - "$tree" "$@"
}

text() {
	fdtget -t s -d - "$tree" "$@"
}

# gpios NODE PROPERTY: each as PIN:FLAGS, where flags of 1 mean active low.
gpios() {
	cells "$@" | sed -E "s/\<$GPIO_PHANDLE ([0-9]+) ([0-9]+)/\1:\2/g"
}

# supply NODE: the path of the regulator that its power-supply points at.
supply() {
	local node

	for node in $(fdtget -l "$tree" / | grep ^regulator); do
		[ "$(cells "/$node" phandle)" != "$(cells "$1" power-supply)" ] || echo "/$node"
	done
}

# wiring CHIP_SELECT: the panel's clock, D/C, reset, BUSY and power.
wiring() {
	local node=/spi/display@$1 power

	power=$(cells "$node" power-supply)
	[ "$power" = - ] || power=$(gpios "$(supply "$node")" gpio)
	echo "$(cells "$node" spi-max-frequency) $(gpios "$node" dc-gpios)" \
		"$(gpios "$node" reset-gpios) $(gpios "$node" busy-gpios) $power"
}

spidevs() {
	echo "$(text /spi/spidev@0 status) $(text /spi/spidev@1 status)"
}

# documented NAME: the parameters in its entry of the README.
documented() {
	sed -n "/^Name:   tinyink-$1\$/,/^\$/p" build/overlays/README |
		sed -n '/^Params:/,$s/^.\{8\}\([^ ]\+\).*/\1/p' | sort
}

# compile_with TEXT: an overlay that ends in TEXT, as $tmp/own.dtbo.
compile_with() {
	echo "$1" | cat dts/tinyink-waveshare-2_9-v2-overlay.dts - >"$tmp/own.dts"
	dts/compile "$tmp/own.dts" "$tmp/own.dtbo"
}

# The overlays of the first release, whose pins are those of each vendor's own library
released_boards() {
	cat <<-'END'
		adafruit-2_13-mono          adafruit,eink-2.13-mono              4000000 22:0 27:1 17:0 -
		adafruit-2_13-tricolor      adafruit,eink-2.13-tricolor          4000000 22:0 27:1 17:0 -
		adafruit-2_7-tricolor       adafruit,eink-2.7-tricolor           4000000 22:0 27:1 17:1 -
		ili9341-2_4                 adafruit,tft-2.4                     10000000 24:0 25:1 - -
		inky                        pimoroni,inky                        - 22:0 27:1 17:17 -
		inky-impression-4           pimoroni,inky-impression-4           3000000 22:0 27:1 17:65 -
		inky-impression-4-spectra   pimoroni,inky-impression-4-spectra   1000000 22:0 27:1 17:17 -
		inky-impression-5_7         pimoroni,inky-impression-5.7         3000000 22:0 27:1 17:65 -
		inky-impression-7_3         pimoroni,inky-impression-7.3         5000000 22:0 27:1 17:65 -
		inky-impression-7_3-spectra pimoroni,inky-impression-7.3-spectra 1000000 22:0 27:1 17:17 -
		inky-phat-4colour           pimoroni,inky-phat-4colour           1000000 22:0 27:1 17:17 -
		inky-phat-black             pimoroni,inky-phat-black             488000 22:0 27:1 17:64 -
		inky-phat-red               pimoroni,inky-phat-red               488000 22:0 27:1 17:64 -
		inky-phat-red-early         pimoroni,inky-phat-red-early         488000 22:0 27:1 17:64 -
		inky-phat-ssd1608-black     pimoroni,inky-phat-ssd1608-black     488000 22:0 27:1 17:64 -
		inky-phat-ssd1608-red       pimoroni,inky-phat-ssd1608-red       488000 22:0 27:1 17:64 -
		inky-phat-ssd1608-yellow    pimoroni,inky-phat-ssd1608-yellow    488000 22:0 27:1 17:64 -
		inky-phat-yellow            pimoroni,inky-phat-yellow            488000 22:0 27:1 17:64 -
		inky-what-4colour           pimoroni,inky-what-4colour           1000000 22:0 27:1 17:17 -
		inky-what-black             pimoroni,inky-what-black             488000 22:0 27:1 17:64 -
		inky-what-red               pimoroni,inky-what-red               488000 22:0 27:1 17:64 -
		inky-what-red-ht            pimoroni,inky-what-red-ht            488000 22:0 27:1 17:64 -
		inky-what-ssd1683-black     pimoroni,inky-what-ssd1683-black     10000000 22:0 27:1 17:64 -
		inky-what-ssd1683-red       pimoroni,inky-what-ssd1683-red       10000000 22:0 27:1 17:64 -
		inky-what-ssd1683-yellow    pimoroni,inky-what-ssd1683-yellow    10000000 22:0 27:1 17:64 -
		inky-what-yellow            pimoroni,inky-what-yellow            488000 22:0 27:1 17:64 -
		pico-inky-pack              pimoroni,pico-inky-pack              10000000 22:0 27:1 17:17 -
		sharp-1_3                   adafruit,memory-lcd-1.3              1000000 - - - -
		sharp-2_7                   adafruit,memory-lcd-2.7              2000000 - - - -
		sharp-96x96                 adafruit,memory-lcd-96x96            1000000 - - - -
		ssd1331-96x64               adafruit,oled-0.96-color             6666000 24:0 25:1 - -
		ssd1351-128x128             adafruit,oled-1.5-color              10000000 24:0 25:1 - -
		ssd1351-128x96              adafruit,oled-1.27-color             10000000 24:0 25:1 - -
		st7735r-1_44                adafruit,tft-1.44                    12000000 24:0 25:1 - -
		st7735r-1_8                 adafruit,tft-1.8                     12000000 24:0 25:1 - -
		waveshare-1_54-v2           waveshare,epd-1.54-v2                4000000 25:0 17:1 24:0 18:0
		waveshare-2_13-v4           waveshare,epd-2.13-v4                4000000 25:0 17:1 24:0 18:0
		waveshare-2_13b-v4          waveshare,epd-2.13b-v4               4000000 25:0 17:1 24:0 18:0
		waveshare-2_9-v2            waveshare,epd-2.9-v2                 4000000 25:0 17:1 24:0 18:0
		waveshare-4_2-v2            waveshare,epd-4.2-v2                 4000000 25:0 17:1 24:0 18:0
		waveshare-5_65f             waveshare,epd-5.65f                  4000000 25:0 17:1 24:1 18:0
		waveshare-7_5-v2            waveshare,epd-7.5-v2                 4000000 25:0 17:1 24:1 18:0
	END
}

# Later ones are wired and clocked like all of their vendor's, and BUSY is as their model has it.
boards() {
	local name busy power

	released_boards
	tools/sim/tinyink-sim list >/dev/null
	for name in $(all_overlays | grep -vxFf <(released_boards | cut -d ' ' -f 1) | grep ^waveshare); do
		busy=$(build/sim/tinyink-board info "${name//_/.}" | grep -c '^busy=low') || true
		[[ $name == *-photopainter ]] && power=27 || power=18
		if [[ $name == *-it8951-* ]]; then
			echo "$name $(sed 's/-/,/; y/_/./' <<<"$name") 12000000 - 17:1 24:$busy -"
		else
			echo "$name $(sed 's/-/,epd-/; y/_/./' <<<"$name") 4000000 25:0 17:1 24:$busy $power:0"
		fi
	done
	for name in ssd16{77,80,81,83}; do
		echo "$name solomon,$name 4000000 25:0 17:1 24:0 18:0"
	done
	echo gooddisplay-3_7 gooddisplay,gdey037t03 4000000 25:0 17:1 24:1 18:0
	echo inky-impression-13_3 pimoroni,inky-impression-13.3 10000000 22:0 27:1 17:17 -
}

# Those whose two chips are on both of SPI0's chip selects
takes_both() {
	[[ $1 =~ ^waveshare-(13_3e|10_85g?)$ ]]
}

# One overlay for each set of fragments and parameters
distinct_overlays() {
	[ -z "${EVERYTHING:-}" ] || { all_overlays && return; }
	echo inky
	all_overlays | grep -vx inky | xargs tests/panel/wirings | cut -d , -f 1
}

@test "plain fdtoverlay gives each board its own pins" {
	same "$(boards | cut -d ' ' -f 1 | sort)" "$(all_overlays | sort)"

	while read -r name compatible pins; do
		echo "$name"
		new_tree
		merge "build/overlays/tinyink-$name.dtbo"
		same "$(text /spi/display@0 compatible)" "$compatible"
		same "$(wiring 0)" "$pins"
		takes_both "$name" && other=disabled || other=-
		same "$(text /spi status) $(spidevs)" "okay disabled $other"
	done < <(boards)
}

@test "with no parameter, dtparam changes nothing that reaches the tree" {
	for name in $(distinct_overlays); do
		new_tree
		merge "build/overlays/tinyink-$name.dtbo"
		plain=$(dtc -q -s -O dts "$tree" | grep -v 'phandle =')
		new_tree
		dtoverlay "$name"
		same "$(dtc -q -s -O dts "$tree" | grep -v 'phandle =')" "$plain"
	done
}

@test "a supply and a lamp come before their panel, and so are removed after it" {
	same "$(fdtget -l build/overlays/tinyink-st7735r-1_8.dtbo / | grep -Ex 'fragment@(4|10|40)' | xargs)" \
		"fragment@10 fragment@40 fragment@4"
}

@test "every parameter points at a real property or fragment" {
	for name in $(all_overlays); do
		echo "$name"
		build/sim/dtparam --check "build/overlays/tinyink-$name.dtbo"
	done
}

@test "the check finds a parameter that points at nothing" {
	while IFS='|' read -r target message; do
		compile_with "&params { wrong = $target; };"
		run -1 build/sim/dtparam --check "$tmp/own.dtbo"
		same "$output" "dtparam: wrong: $message"
	done <<-'END'
		<&panel>, "dc-gpio:4"|display@0 has no dc-gpio with a byte 4
		<&panel>, "dc-gpios:12"|display@0 has no dc-gpios with a byte 12
		<&panel>, "label"|display@0 has no label
		<&panel>, "rotation?"|rotation is not a boolean property
		<0>, "+10+99"|the overlay has no fragment@99
		<&spi0>, "status"|'status' is aimed at a node outside the overlay
	END
}

@test "the README has exactly the parameters of each overlay" {
	for name in $(all_overlays); do
		params=$(fdtget -p "build/overlays/tinyink-$name.dtbo" /__overrides__ | sort)
		same "$(documented "$name")" "$params"
		takes_both "$name" && common=2 || common=4
		same "$(grep -cxE 'speed|rotate|spi0-0|spi0-1' <<<"$params")" "$common"
	done
}

@test "the README keeps to Raspberry Pi's format" {
	run -1 grep -nP '\t| $|.{81}' build/overlays/README
	run -1 grep -nvP '^$|^(Name:   |Info:   |Load:   | {8}| {32})\S|^Params: .{23} \S' \
		build/overlays/README
	grep '^Name:' build/overlays/README | LC_ALL=C sort -c
	grep -qx 'Load:   dtoverlay=tinyink-inky-impression-5_7,<param>=<val>' build/overlays/README
	grep -qx '        dc-gpio                 GPIO for D/C (default 25)' build/overlays/README
}

@test "an overlay with no description stops the README" {
	grep -v INFO dts/tinyink-waveshare-2_9-v2-overlay.dts >"$tmp/mute-overlay.dts"
	run -1 dts/readme "$tmp/mute-overlay.dts"
	[[ $output == *"mute has no INFO"* ]]
}

@test "parameters set the clock, the rotation and each pin" {
	dtoverlay waveshare-2_9-v2 speed=2000000 rotate=270 dc-gpio=5 reset-gpio=6 \
		busy-gpio=13 busy-flags=17 power-gpio=26
	same "$(wiring 0)" "2000000 5:0 6:1 13:17 26:0"
	same "$(cells /spi/display@0 rotation)" 270
	fdtget "$tree" "$(supply /spi/display@0)" enable-active-high
}

@test "no-busy and no-power leave their pins out, each by itself" {
	dtoverlay waveshare-5_65f no-busy busy-gpio=13
	same "$(wiring 0)" "4000000 25:0 17:1 - 18:0"

	new_tree
	dtoverlay waveshare-5_65f no-power no-busy=off
	same "$(wiring 0)" "4000000 25:0 17:1 24:1 -"
	run -1 grep regulator <(fdtget -l "$tree" /)
}

@test "offset selects Adafruit's older glass" {
	for name in adafruit-2_13-mono adafruit-2_13-tricolor; do
		new_tree
		dtoverlay "$name"
		same "$(cells /spi/display@0 solomon,col-offset)" 0
		new_tree
		dtoverlay "$name" offset=8
		same "$(cells /spi/display@0 solomon,col-offset)" 8
	done
}

@test "spi0-1 moves every panel and leaves the first spidev; spi0-0 moves it back" {
	for name in $(distinct_overlays); do
		! takes_both "$name" || continue
		new_tree
		dtoverlay "$name" spi0-1
		same "$(fdtget -l "$tree" /spi | grep display) $(cells /spi/display@1 reg)" "display@1 1"
		same "$(spidevs)" "- disabled"

		new_tree
		dtoverlay "$name" spi0-1 spi0-0
		same "$(fdtget -l "$tree" /spi | grep display) $(cells /spi/display@0 reg)" "display@0 0"
		same "$(spidevs)" "disabled -"
	done
}

@test "every overlay gives back the chip selects that spi0-0cs took" {
	for name in $(distinct_overlays); do
		! takes_both "$name" || continue
		for apply in "merge build/overlays/tinyink-$name.dtbo" "dtoverlay $name spi0-1"; do
			new_tree
			merge build/overlays-sim/spi0-0cs.dtbo
			same "$(cells /spi cs-gpios)$(cells /gpio/spi0_cs_pins brcm,pins)" ""
			$apply
			same "$(gpios /spi cs-gpios)" "8:1 7:1"
			same "$(cells /gpio/spi0_cs_pins brcm,pins)" "8 7"
		done
	done
}

@test "two chips get their own selects, and Waveshare's take them from the bus" {
	while read -r name selects bus; do
		new_tree
		dtoverlay "$name"
		same "$(gpios /spi/display@0 select-gpios)" "${selects/,/ }"
		same "$(gpios /spi cs-gpios)/$(cells /gpio/spi0_cs_pins brcm,pins)" "$bus"
	done <<-'END'
		inky                 26:17,16:17 8:1 7:1/8 7
		inky-impression-13_3 26:17,16:17 8:1 7:1/8 7
		waveshare-13_3e      8:17,7:17   /
		waveshare-10_85      8:17,7:17   /
		waveshare-10_85g     8:17,7:17   /
	END
	dtoverlay waveshare-10_85g select0-gpio=5 select1-gpio=6
	same "$(gpios /spi/display@0 select-gpios)" "5:17 6:17"
}

@test "an IT8951 has a VCOM only if it is given" {
	dtoverlay waveshare-it8951-6
	same "$(cells /spi/display@0 ite,vcom-millivolt)" -
	new_tree
	dtoverlay waveshare-it8951-6 vcom-mv=1530
	same "$(cells /spi/display@0 ite,vcom-millivolt) $(wiring 0)" "1530 12000000 - 17:1 24:1 -"
}

@test "keep-cs leaves the chip selects of an earlier overlay" {
	fdtput -t u "$tree" /spi cs-gpios "$(cells /gpio phandle)" 12 1
	fdtput -t u "$tree" /gpio/spi0_cs_pins brcm,pins 12
	dtoverlay inky-impression-4 keep-cs
	same "$(gpios /spi cs-gpios) $(cells /gpio/spi0_cs_pins brcm,pins)" "12:1 12"
	same "$(text /spi status)" okay
}

@test "two different panels share the bus, in either order" {
	second=(waveshare-2_13-v4 spi0-1 dc-gpio=5 reset-gpio=6 busy-gpio=13 no-power)

	for order in first second; do
		new_tree
		[ $order = first ] || dtoverlay "${second[@]}"
		dtoverlay inky-impression-5_7
		[ $order = second ] || dtoverlay "${second[@]}"
		same "$(wiring 0)" "3000000 22:0 27:1 17:65 -"
		same "$(wiring 1)" "4000000 5:0 6:1 13:0 -"
		same "$(spidevs)" "disabled disabled"
	done
}

@test "the same overlay twice gives two panels, each with its own supply" {
	dtoverlay waveshare-2_9-v2
	dtoverlay waveshare-2_9-v2 spi0-1 dc-gpio=5 reset-gpio=6 busy-gpio=13 power-gpio=26
	same "$(wiring 0)" "4000000 25:0 17:1 24:0 18:0"
	same "$(wiring 1)" "4000000 5:0 6:1 13:0 26:0"
	same "$(text "$(supply /spi/display@0)" regulator-name)" tinyink0
	same "$(text "$(supply /spi/display@1)" regulator-name)" tinyink1
}

@test "ena-gpio makes ENA a supply that may be cut" {
	dtoverlay adafruit-2_13-mono ena-gpio=23
	same "$(wiring 0)" "4000000 22:0 27:1 17:0 23:0"
	same "$(cells "$(supply /spi/display@0)" regulator-always-on)" -
}

@test "sram opens the other chip select and keeps ENA on, whatever the order" {
	while read -r panel sram states params; do
		new_tree
		merge build/overlays-sim/spi0-0cs.dtbo
		read -ra params <<<"$params"
		dtoverlay adafruit-2_13-tricolor "${params[@]}"
		same "$(spidevs)" "${states/,/ }"
		same "$(cells "/spi/spidev@$sram" spi-max-frequency)" 4000000
		fdtget "$tree" "$(supply "/spi/display@$panel")" regulator-always-on
		fdtget "$tree" "$(supply "/spi/display@$panel")" regulator-boot-on
	done <<-'END'
		0 1 disabled,okay  sram ena-gpio=23
		0 1 disabled,okay  ena-gpio=23 sram
		1 0 okay,disabled  sram spi0-1 ena-gpio=23
		1 0 okay,disabled  ena-gpio=23 spi0-1 sram
	END
}

@test "dtparam leaves no fragment that targets the overlay itself, as the kernel needs" {
	dtoverlay waveshare-2_9-v2 spi0-1
	panel=/fragment@4/__overlay__/display@1
	fdtget "$tmp/overlay.dtbo" "$panel" busy-gpios "/__local_fixups__$panel" power-supply
	same "$(fdtget -l "$tmp/overlay.dtbo" /fragment@11 /fragment@30)" ""
}

@test "dtparam writes each size of integer, creates properties and reads booleans" {
	compile_with '&params {
		sizes = <&panel>, "bytes.0", <&panel>, "bytes;1", <&panel>, "bytes#3";
		flags = <&panel>, "spi-cpha?", <&panel>, "spi-cpol!", <&panel>, "status";
		label = <&panel>, "label";
	};'
	build/sim/dtparam "$tmp/own.dtbo" "$tmp/out.dtbo" sizes=0x2a flags flags=no label=a=b
	merge "$tmp/out.dtbo"
	same "$(fdtget -t bu "$tree" /spi/display@0 bytes)" "42 0 42 0 0 0 0 0 0 0 42"
	same "$(cells /spi/display@0 spi-cpha),$(cells /spi/display@0 spi-cpol)" "-,"
	same "$(text /spi/display@0 status) $(text /spi/display@0 label)" "disabled a=b"
}

@test "dtparam names a bad parameter or value, and writes nothing" {
	while IFS='|' read -r param message; do
		run -1 build/sim/dtparam build/overlays/tinyink-inky-impression-4.dtbo \
			"$tmp/out.dtbo" "$param"
		same "${lines[0]}" "dtparam: $message"
		[ ! -e "$tmp/out.dtbo" ]
	done <<-'END'
		offset=8|unknown parameter 'offset'
		speed=4MHz|speed: '4MHz' is not a whole number of 0 or more
		rotate=-90|rotate: '-90' is not a whole number of 0 or more
		rotate=|rotate: '' is not a whole number of 0 or more
		speed=4294967296|speed: 4294967296 does not fit in 32 bits
		dc-gpio|dc-gpio: needs a number, as in dc-gpio=1
		no-busy=maybe|no-busy: 'maybe' is neither on nor off
	END
}

@test "dtparam refuses a file that is missing, cut short or not compiled" {
	head -c 500 build/overlays/tinyink-inky-impression-4.dtbo >"$tmp/short.dtbo"
	for file in "$tmp/short.dtbo" dts/tinyink-inky-impression-4-overlay.dts /dev/null; do
		run -1 build/sim/dtparam "$file" "$tmp/out.dtbo"
		[[ $output == "dtparam: $file is not a compiled overlay: "* ]]
	done
	LC_ALL=C run -1 build/sim/dtparam "$tmp/none" "$tmp/out.dtbo"
	same "$output" "dtparam: $tmp/none: No such file or directory"
}

# manual FIELDS: of the table of panels, sorted by name. Its first column is field 2.
manual() {
	grep '^|.*x[0-9]* |.* `' Documentation/user/panels.md | sed 's/ *| */|/g; s/`//g' |
		sort -t '|' -k 5,5 | cut -d '|' -f "$1"
}

# pin NODE PROPERTY [LABEL]: its GPIO, or nothing.
pin() {
	gpios "$1" "$2" | sed -n "s/^\([0-9]*\):.*/${3:+$3 }\1/p"
}

@test "the manual has the driver's panels, with their sizes, inks and modes" {
	flock build/make.lock make -s -f tools/tinyink/rules.mk
	same "$(manual 3-5,12)" "$(build/cli/tinyink panels --json | jq -r '.[] |
		["\(.width)x\(.height)",
		 if .greys > 0 then "\(.greys) greys" elif .inks == [] then "RGB565" else .inks | length end, .name,
		 (.waveforms | join(", "))] | join("|")' | sort -t '|' -k 3,3)"
}

@test "each panel's overlay has the driver's compatible, and the manual's pins and clock" {
	node=/spi/display@0
	same "$({ manual 5 && printf '%s\n' inky ssd16{77,80,81,83}; } | tr . _ | sort)" "$(all_overlays | sort)"
	flock build/make.lock make -s -f tools/tinyink/rules.mk
	build/cli/tinyink panels --json | jq -r '.[] | "\(.name) \(.compatible)"' >"$tmp/compatibles"

	while IFS='|' read -r name documented; do
		echo "$name"
		new_tree
		merge "build/overlays/tinyink-${name//./_}.dtbo"
		same "$(text $node compatible)" "$(sed -n "s/^$name //p" "$tmp/compatibles")"
		other=$(gpios $node select-gpios | sed -En 's/^([0-9]+):.* ([0-9]+):.*/CS \1 and \2/p')
		[[ -z $other || $(cells $node power-supply) = - ]] || other+=', '
		other+=$(pin $node enable-gpios DISP)$(pin /regulator-tinyink0 gpio PWR)
		other+=$(pin /backlight-tinyink0 gpios Lite)
		mhz=$(awk "BEGIN { print $(cells $node spi-max-frequency) / 1e6 }")
		same "$documented" "$(pin $node dc-gpios)|$(pin $node reset-gpios)|$(pin $node busy-gpios)|$other|$mhz"
	done < <(manual 5,7-11)
}
