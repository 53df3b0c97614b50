// SPDX-License-Identifier: GPL-2.0-only
/*
 * Good Display IL3820, IL3829 and IL3895, the forerunners of Solomon's SSD1675.
 *
 * They keep the old picture in a plane that the host cannot write, and their
 * datasheets do not say that it outlasts deep sleep. So there is no partial refresh.
 */
#include "solomon.h"

static const struct tinyink_controller il3820 = { "il3820", TINYINK_SOLOMON, 4000000 };
static const struct tinyink_controller il3829 = { "il3829", TINYINK_SOLOMON, 4000000 };
static const struct tinyink_controller il3895 = { "il3895", TINYINK_SOLOMON, 4000000 };

/* The border takes the transition from black to black, or from white to white. */
static const struct tinyink_border border = {
	0xff, { [TINYINK_BLACK] = 0x00, [TINYINK_WHITE] = 0x03 }
};

static const struct tinyink_step setup[] = {
	SSD_GEOMETRY,
	TINYINK_CMD(SSD_BOOSTER_SOFT_START, 0xd7, 0xd6, 0x9d),
	TINYINK_CMD(SSD_WRITE_VCOM, 0xa8),
	TINYINK_CMD(SSD_DUMMY_LINE_PERIOD, 0x1a),
	TINYINK_CMD(SSD_GATE_LINE_WIDTH, 0x08),
	SSD_BORDER,
	{ }
};

const struct tinyink_panel tinyink_il3820_panels[] = {
	{
		/* epd1in54.py */
		WAVESHARE("1.54inch e-Paper", "1.54"),
		.evidence = "recording; no partial",
		.controller = &il3829, .wiring = &tinyink_ssd_short_reset,
		.width = 200, .height = 200, .width_mm = 28, .height_mm = 28,
		.palette = &tinyink_palette_mono, .planes = &tinyink_planes_one_mono,
		.border = &border, .border_undriven = true, .setup = setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 4000,
						    .luts = tinyink_lut_ssd1608),
	}, {
		/* epd2in13.py */
		WAVESHARE("2.13inch e-Paper", "2.13"),
		.evidence = "recording; no partial",
		.controller = &il3895, .wiring = &tinyink_ssd_short_reset,
		.width = 250, .height = 122, .width_mm = 49, .height_mm = 24, .ram_turn = 90,
		.palette = &tinyink_palette_mono, .planes = &tinyink_planes_one_mono,
		.border = &border, .setup = setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 8000, .luts = tinyink_lut_il3895),
	}, {
		/* epd2in9.py */
		WAVESHARE("2.9inch e-Paper", "2.9"),
		.evidence = "recording; no partial",
		.controller = &il3820, .wiring = &tinyink_ssd_short_reset,
		.width = 296, .height = 128, .width_mm = 67, .height_mm = 29, .ram_turn = 90,
		.palette = &tinyink_palette_mono, .planes = &tinyink_planes_one_mono,
		.border = &border, .border_undriven = true, .setup = setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 5000, .luts = tinyink_lut_il3820),
	},
	{ }
};
