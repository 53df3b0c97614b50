#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# "tinyink run" with no panel, on stand-ins for the vendors' libraries

load ../lib/command

export PYTHONPATH=$TOP/tests/lib/vendors PYTHONDONTWRITEBYTECODE=1

setup_file() {
	build_command
	"$TOP/tools/need" python3-numpy
}

setup() {
	cd "$BATS_TEST_TMPDIR" || return
}

# script PANEL [MODULE_SIZE]: runs standard input.
script() {
	rm -rf out
	{ echo 'from scene import *' && cat; } >script.py
	MODULE_SIZE=${2:-122x250} tinyink run --preview "$1" --ideal --out out -- /usr/bin/python3 script.py
}

# A virtualenv that has Pillow, and hides the rest of the system's packages
make_virtualenv() {
	/usr/bin/python3 -m venv --without-pip venv
	ln -s /usr/lib/python3/dist-packages/PIL venv/lib/python3*/site-packages
}

@test "a picture is the same way up from an image, a turned image, or bytes" {
	script waveshare-2.13-v4 <<-'END'
		from mine.mono import EPD
		epd = EPD()
		assert epd.init() == 0 and epd.ReadBusy() == 0 and epd.busy_pin == 24
		pictures = [card((250, 122), seed=seed) for seed in range(4)]
		epd.display(epd.getbuffer(pictures[0]))
		shows(pictures[0])
		epd.displayPartial(image=epd.getbuffer(pictures[1].rotate(90, expand=True)))
		shows(pictures[1])
		epd.display([~~byte - 256 for byte in epd.getbuffer(pictures[2])])
		shows(pictures[2])

		buffer = epd.getbuffer(pictures[3])
		buffer[0] = 0x0F
		epd.display(buffer)
		pictures[3].paste("black", (249, 0, 250, 4))
		pictures[3].paste("white", (249, 4, 250, 8))
		shows(pictures[3], count=4)
	END
}

@test "a photograph reaches the driver's dithering, and not the vendor's" {
	convert "$PHOTO" -resize '250x122!' photo.png
	tinyink preview --ideal waveshare-2.13-v4 photo.png expected.png
	script waveshare-2.13-v4 <<-'END'
		from mine.mono import EPD
		photo = Image.open("photo.png")
		buffer = EPD().getbuffer(photo)
		photo.paste("black", (0, 0, 99, 99))
		EPD().display(buffer)
		shows(Image.open("expected.png"))
	END
}

@test "planes, colours and greys, from images and from bytes" {
	script waveshare-7.5b-v2 800x480 <<-'END'
		from mine.inverted import EPD
		for seed, kind in enumerate([lambda buffer: buffer, bytes]):
		    black, red = card((800, 480), seed=seed), card((800, 480), seed=9)
		    EPD().display(kind(EPD().getbuffer(black)), kind(EPD().getbuffer(red)))
		    black.paste("red", mask=ImageChops.invert(red).convert("1"))
		    shows(black)
	END
	script waveshare-4.0e 400x600 <<-'END'
		from mine.colour import EPD
		picture = card((600, 400), "black", "red", "yellow", "lime", "blue")
		EPD().display(list(EPD().getbuffer(picture)))
		shows(picture)
	END
	script waveshare-2.9-v2 128x296 <<-'END'
		from mine.mono import EPD
		for seed, kind in enumerate([lambda buffer: buffer, list]):
		    picture = card((296, 128), "#000", "#808080", "#c0c0c0", seed=seed)
		    EPD().display_4Gray(kind(EPD().getbuffer_4Gray(picture)))
		    shows(card((296, 128), "#000", "#555", "#aaa", seed=seed))
	END
}

@test "a window changes only its area, from the whole screen's bytes or from its own" {
	script waveshare-2.7-v2 176x264 <<-'END'
		from mine.mono import EPD
		old, new = card((264, 176)), card((264, 176), seed=2)
		EPD().display(EPD().getbuffer(old))
		EPD().display_Partial(EPD().getbuffer(new), 18, 10, 75, 200)
		old.paste(new.crop((64, 16, 254, 80)), (64, 16))
		shows(old)
	END
	script waveshare-7.5-v2 800x480 <<-'END'
		from mine.inverted import EPD
		old = card((800, 480))
		EPD().display(EPD().getbuffer(old))
		EPD().display_Partial([0xFF, 0] * 30, 80, 10, 96, 40)
		old.paste("black", (80, 10, 88, 40))
		old.paste("white", (88, 10, 96, 40))
		shows(old)
	END
}

@test "a clear before a picture costs nothing, and any other is drawn" {
	script waveshare-2.13-v4 <<-'END'
		from mine import epdconfig, mono
		epd = mono.EPD()
		epd.Clear()
		mono.EPD().display(epd.getbuffer(card((250, 122))))
		epd.sleep()
		shows(card((250, 122)), count=1)
		epd.Clear(0)
		epd.sleep()
		shows(Image.new("1", (250, 122), 0), count=2)
		epd.Clear(0xFF)
		epdconfig.module_exit(cleanup=True)
		shows(Image.new("1", (250, 122), 1), count=3)
	END
	script waveshare-4.0e 400x600 <<<'from mine.colour import EPD; EPD().Clear(0x33)'
	same "$(convert out/refresh-1.png -unique-colors -format '%w %[hex:p{0,0}]' info:)" '1 FF0000'
}

@test "signatures stay, the program's own GPIO library is left alone, and a wrong size is named" {
	mkdir RPi
	echo 'OWN = True' >RPi/GPIO.py
	touch RPi/__init__.py
	script waveshare-2.13-v4 <<-'END'
		import inspect
		from mine import inverted, mono
		import RPi.GPIO
		assert RPi.GPIO.OWN is True
		assert inspect.getfullargspec(inverted.EPD.display).args == ["self", "imageblack", "imagered"]
	END
	run -1 script waveshare-4.2-v2 <<<'from mine.mono import EPD; EPD().init()'
	says 'mine.mono is for a panel of 122x250' 'waveshare-4.2-v2, of 400x300'
	run -1 script waveshare-2.13-v4 <<<'from mine.mono import EPD; EPD().display([0] * 9)'
	says 'the buffer has 9 bytes, but 122x250 takes 4000'
}

@test "an Inky is found by its EEPROM, and takes images, indices, pixels and flips" {
	script inky-phat-ssd1608-yellow <<-'END'
		from inky import board, eeprom
		record = eeprom.read_eeprom()
		assert (record.resolution, record.color, record.display_variant) == ((250, 122), "yellow", 12)
		inky, picture = board.Inky(record.resolution), card((250, 122), "black", "yellow")
		inky.set_image(picture)
		inky.show()
		shows(picture)

		indices, expected = Image.new("P", (250, 122)), Image.new("RGB", (250, 122), "white")
		indices.paste(board.YELLOW, (0, 0, 9, 5))
		expected.paste("yellow", (0, 0, 9, 5))
		inky.set_image(indices)
		inky.set_pixel(20, 6, board.BLACK)
		expected.putpixel((20, 0), (0, 0, 0))
		inky.h_flip = True
		inky.show()
		shows(expected.transpose(Image.FLIP_TOP_BOTTOM))
	END
}

@test "an IT8951 shows only the area that it is told to" {
	script waveshare-it8951-6 <<-'END'
		from IT8951.interface import EPD
		epd, picture = EPD(vcom=-2.06, data_hz=1), card((800, 600), "#000", "#777").convert("L")
		epd.display_area((0, 0), (epd.width, epd.height), 0)
		epd.load_img_area(picture.tobytes())
		epd.load_img_area(bytes(8 * 4), xy=(16, 12), dims=(8, 4))
		epd.display_area((0, 0), (400, 600), 2)
		picture.paste(0, (16, 12, 24, 16))
		picture.paste(255, (400, 0, 800, 600))
		shows(picture, count=1)
	END
}

@test "show_img is ours, and a preview has real ink colours and counts on across programs" {
	pictures card 250x122 black,white card.png
	PATH=/usr/bin:$PATH tinyink run --preview waveshare-2.13-v4 --out a/out -- sh -c '
		show_img file=card.png invert=false mode=fast; show_img file=card.png mode=partial
		show_img file=card.png invert=true mode=partial'
	same "$(ls -A a/out)" $'refresh-1.png\nrefresh-2.png'
	tinyink preview waveshare-2.13-v4 card.png - | cmp - a/out/refresh-1.png
	convert card.png -negate png:- | tinyink preview waveshare-2.13-v4 - - | cmp - a/out/refresh-2.png
}

@test "run passes the exit status on, runs the other sitecustomize, and names bad usage" {
	preview=(tinyink run --preview waveshare-2.13-v4 --out out --)
	echo 'print("theirs")' >sitecustomize.py
	PYTHONPATH=$PWD run -9 "${preview[@]}" /usr/bin/python3 -c 'exit(9)'
	same "$output" theirs
	same "$(tinyink run --preview waveshare-2.13-v4 --out out echo -q --help)" '-q --help'
	run -127 "${preview[@]}" ./absent
	run -2 tinyink run --preview waveshare-2.13-v4 -- true
	run -2 tinyink run --preview waveshare-99 --out out -- true
	run -1 tinyink run --preview waveshare-2.13-v4 --out sitecustomize.py -- true
	run -4 tinyink --root "$PWD" run -- true
}

@test "a virtualenv is reached without seeing the system's packages, once or for good" {
	make_virtualenv
	draw='from mine.mono import EPD; EPD().Clear(0); import importlib.util as u; assert not u.find_spec("numpy")'
	tinyink run --preview waveshare-2.13-v4 --out out -- venv/bin/python -c "$draw"
	rm out/refresh-1.png

	export TINYINK_PREVIEW=waveshare-2.13-v4 TINYINK_OUT=out
	tinyink --root "$PWD" run --keep venv
	venv/bin/python -c "$draw"
	[ -e out/refresh-1.png ]
	tinyink run --forget venv
	run -1 venv/bin/python -c "$draw"
	says 'No module named'
	run -2 tinyink run --keep ./out
}

@test "a service gets a drop-in that keeps its own paths, and loses it again" {
	units=$PWD/etc/systemd/system hook=$TOP/tools/tinyink/python/tinyink/run
	mkdir -p "$units/frame.service.d"
	printf '[Service]\r\nEnvironment=A=1 "PYTHONPATH=/my lib" MYPATH=/no\r\n#Environment=PATH=/no\r\n' >"$units/frame.service"
	printf '[Service]\nEnvironment = PATH=/mine\n' >"$units/frame.service.d/override.conf"
	for name in frame frame.service; do
		run -0 tinyink --root "$PWD" run --keep $name
		says 'systemctl restart frame.service'
		same "$(grep ^Environment "$units/frame.service.d/zz-tinyink.conf")" \
			"$(printf 'Environment="%s"\n' "PYTHONPATH=$hook:/my lib" "PATH=$hook:/mine")"
	done
	tinyink --root "$PWD" run --forget frame
	same "$(ls "$units/frame.service.d")" override.conf
	run -2 tinyink --root "$PWD" run --keep farme
	says 'neither a systemd service nor'
}

@test "doctor names a vendor's program that has the pins, and what to run" {
	mkdir -p proc/7{1,2,3}/fd
	for pid in 71 72 73; do
		ln -s /dev/gpiochip0 proc/$pid/fd/3
		echo python3 >proc/$pid/comm
		echo '0::/system.slice/frame.service' >proc/$pid/cgroup
	done
	# The second only reads buttons, and the third has a chip of its own.
	echo '7f00-7f01 r-xp /venv/spidev.cpython-311-aarch64-linux-gnu.so' | tee proc/73/maps >proc/71/maps
	ln -s /dev/spidev0.1 proc/73/fd/4
	run -1 tinyink --root "$PWD" doctor -q
	says 'python3 (process 71)' 'sudo tinyink run --keep frame.service'
	lacks 'process 72' 'process 73'
}
