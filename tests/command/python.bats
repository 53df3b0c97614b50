#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only
# The Python package and "tinyink run" on a simulated panel

load ../lib/command

setup_file() {
	build_command
	export FILES=$BATS_FILE_TMPDIR/files
	cp -r "$TOP/tests/lib/vendors" "$FILES"
	cd "$FILES" || return
	for seed in 1 2 3; do
		/usr/bin/python3 -Bc "import scene; scene.card((296, 128), seed=$seed).save('$seed.png')"
		pictures raw $seed.png $seed.raw
	done
	awk '/^```/ { inside = /python/; next } inside' "$TOP/Documentation/user/python.md" >manual.py

	cat >own.py <<-'END'
		import os, tinyink
		from PIL import Image

		def refused(kind, words, call, *args, **keywords):
		    try:
		        call(*args, **keywords)
		    except kind as error:
		        assert words in str(error), error
		    else:
		        raise AssertionError(words)

		panel, one, two = tinyink.find(), Image.open("1.png"), Image.open("2.png")
		assert (panel.name, panel.size, panel.inks) == ("waveshare-2.9-v2", (296, 128), ("black", "white"))
		panel.show(one)
		assert panel.get("state") == "idle" and panel.screenshot().tobytes() == one.tobytes()
		panel.show(two, wait=False, waveform="fast")
		refused(tinyink.Timeout, "after 0.1 s", panel.wait, 0.1)
		panel.wait()
		panel.set("full_every", 7)
		assert [panel.get(name) for name in ("full_every", "waveform", "fast", "last_error")] == ["7", "auto", "1", ""]

		refused(tinyink.BadValue, "is 9x9, but waveshare-2.9-v2 is 296x128", panel.show, Image.new("1", (9, 9)))
		refused(tinyink.BadValue, "which has auto, none", panel.show, one, dither="fine")
		refused(tinyink.BadValue, 'cannot set burst to "0"', panel.set, "burst", 0)
		refused(tinyink.BadValue, "no setting", panel.set, "saturation", 1)
		refused(tinyink.NoPanel, "only spi0.0", tinyink.find, "spi0.1")
		with open("/dev/dri/card0"):
		    refused(tinyink.Denied, "in use", panel.show, one)
		os.system("board fault spi-dead")
		refused(tinyink.PanelFailed, "SPI", panel.show, one)
		os.system("board fault none")
		clear = Image.new("RGBA", panel.size)
		clear.paste("black", mask=two.convert("1").point(lambda white: not white))
		panel.show(clear)
	END

	cat >vendor.py <<-'END'
		import sys, time, tinyink
		from PIL import Image
		from mine.mono import EPD
		epd, panel = EPD(), tinyink.find()
		one, two, three = (epd.getbuffer(Image.open(f"{n}.png")) for n in (1, 2, 3))
		if sys.argv[1] == "waveforms":
		    epd.Clear()
		    epd.display(one)
		    assert panel.get("state") == "idle"
		    epd.displayPartial(two)
		    epd.init_fast()
		    epd.display(one)
		    epd.init(epd.lut_partial_update)
		    epd.display(two)
		    epd.displayPartBaseImage(one)
		    epd.display_4Gray([0x1B] * 32 * 296)
		    epd.Clear()
		    time.sleep(6)
		    assert panel.get("state") == "refreshing"
		elif sys.argv[1] == "loop":
		    for buffer in one, two, three, one, two, three:
		        epd.displayPartial(buffer)
		        assert panel.get("state") == "refreshing"
		else:
		    for buffer in one, two, three:
		        epd.display(buffer)
		    assert int(panel.get("wait_ms")) > 50000
	END
	boot waveshare-2.9-v2 --install python3-pil
	guest 'export MODULE_SIZE=128x296'
}

teardown_file() {
	end_guest
}

setup() {
	unbind
	rebind
	mark
}

@test "the package shows, waits, chooses and sets, and its errors name their causes" {
	guest python3 own.py
	glass_is 2
}

@test "the manual's program draws" {
	guest python3 manual.py
	costs 1
}

@test "a vendor's calls get the waveforms that they ask for, and a lone clear is drawn" {
	guest tinyink run -- python3 vendor.py waveforms
	same "$(kinds) $(attribute state)" 'full partial fast partial full grey full idle'
}

@test "a loop of partial refreshes runs ahead of the glass, and loses no picture" {
	guest tinyink run -- python3 vendor.py loop
	same "$(kinds)" 'full partial partial partial partial partial'
	glass_is 3
}

@test "a program draws within margins, and in a container whose /sys is read-only" {
	set_attribute margins 8
	guest "unshare -m sh -c 'mount --make-rprivate / && mount -o remount,bind,ro /sys &&
		mount -t tmpfs none /dev/dri && mknod /dev/dri/card7 c \$(tr : \" \" <$SYS/drm/card0/dev) &&
		tinyink run -- python3 -c \"from mine.mono import EPD; EPD().Clear(0)\"'"
	# 296x128 fits into 280x112 as 259x112.
	guest 'card 296 128 white 1 box=0,0,296,128,ffffff box=18,8,259,112,0 >shrunk.raw'
	glass_is shrunk
}

@test "under the wear limit a program goes on, is told once, and its exit waits for the newest" {
	guest 'tinyink set burst 1; tinyink set min_interval_ms 60000'
	run -0 guest tinyink run -- python3 vendor.py wear
	same "${#lines[@]}" 1
	says 'the wear limit holds this picture back'
	glass_is 3
	costs 2
}
