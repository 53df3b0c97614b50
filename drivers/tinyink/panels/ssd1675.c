// SPDX-License-Identifier: GPL-2.0-only
/*
 * Solomon SSD1675 and SSD1619, to which the host has to give the waveform.
 *
 * The Inkys' values are those of Pimoroni's inky.py. It scans one gate more than the glass has,
 * and its LUTs are timed for that. Owners report 8 s for black; Pimoroni allows colour 30 s.
 */
#include "solomon.h"

static const struct tinyink_controller ssd1675 = SSD_CONTROLLER("ssd1675");
static const struct tinyink_controller ssd1619 = SSD_CONTROLLER("ssd1619");

static const struct tinyink_border inky_border = {
	0xff, { [TINYINK_WHITE] = 0x31, [TINYINK_RED] = 0x73, [TINYINK_YELLOW] = 0x33 }
};

/* Only the source voltages differ between the Inkys. */
#define INKY_SETUP(vsh1, vsh2, vsl) {				\
	SSD_SOFT_RESET,						\
	TINYINK_CMD(SSD_ANALOG_BLOCK, 0x54),			\
	TINYINK_CMD(SSD_DIGITAL_BLOCK, 0x3b),			\
	SSD_GEOMETRY,						\
	TINYINK_CMD(SSD_GATE_VOLTAGE, 0x17),			\
	TINYINK_CMD(SSD_SOURCE_VOLTAGE, vsh1, vsh2, vsl),	\
	TINYINK_CMD(SSD_DUMMY_LINE_PERIOD, 0x07),		\
	TINYINK_CMD(SSD_GATE_LINE_WIDTH, 0x04),			\
	TINYINK_CMD(SSD_WRITE_VCOM, 0x3c),			\
	SSD_BORDER,						\
	{ }							\
}

static const struct tinyink_step inky_usual_setup[] = INKY_SETUP(0x41, 0xac, 0x32);
static const struct tinyink_step inky_yellow_setup[] = INKY_SETUP(0x07, 0xac, 0x32);
static const struct tinyink_step inky_red_what_setup[] = INKY_SETUP(0x30, 0xac, 0x22);

#define INKY							\
	.wiring = &tinyink_ssd_long_reset, .usual_hz = 488000,	\
	.planes = &tinyink_planes_1_is_colour, .border = &inky_border, .solomon.spare_rows = 1

#define INKY_PHAT			\
	.controller = &ssd1675, INKY,	\
	.width = 212, .height = 104, .width_mm = 49, .height_mm = 24, .ram_turn = 270

#define INKY_WHAT			\
	.controller = &ssd1619, INKY,	\
	.width = 400, .height = 300, .width_mm = 85, .height_mm = 64

const struct tinyink_panel tinyink_ssd1675_panels[] = {
	{
		PIMORONI("Inky pHAT, black", "inky-phat-black"),
		INKY_PHAT, .palette = &tinyink_palette_mono, .setup = inky_usual_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 12000,
						    .luts = tinyink_lut_inky_black),
	}, {
		PIMORONI("Inky pHAT, red, no EEPROM", "inky-phat-red-early"),
		INKY_PHAT, .palette = &tinyink_palette_red, .setup = inky_usual_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 30000,
						    .luts = tinyink_lut_inky_red),
	}, {
		PIMORONI("Inky pHAT, red", "inky-phat-red"),
		INKY_PHAT, .palette = &tinyink_palette_red, .setup = inky_usual_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 30000,
						    .luts = tinyink_lut_inky_red_ht),
	}, {
		PIMORONI("Inky pHAT, yellow", "inky-phat-yellow"),
		INKY_PHAT, .palette = &tinyink_palette_yellow, .setup = inky_yellow_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 30000,
						    .luts = tinyink_lut_inky_yellow),
	}, {
		PIMORONI("Inky wHAT, black", "inky-what-black"),
		INKY_WHAT, .palette = &tinyink_palette_mono, .setup = inky_usual_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 12000,
						    .luts = tinyink_lut_inky_black),
	}, {
		PIMORONI("Inky wHAT, red", "inky-what-red"),
		INKY_WHAT, .palette = &tinyink_palette_red, .setup = inky_red_what_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 30000,
						    .luts = tinyink_lut_inky_red),
	}, {
		PIMORONI("Inky wHAT, red, variant 6", "inky-what-red-ht"),
		INKY_WHAT, .palette = &tinyink_palette_red, .setup = inky_red_what_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 30000,
						    .luts = tinyink_lut_inky_red_ht),
	}, {
		PIMORONI("Inky wHAT, yellow", "inky-what-yellow"),
		INKY_WHAT, .palette = &tinyink_palette_yellow, .setup = inky_yellow_setup,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 30000,
						    .luts = tinyink_lut_inky_yellow),
	}, {
		/* epd2in13_V2.py */
		WAVESHARE("2.13inch e-Paper V2", "2.13-v2"),
		.controller = &ssd1675, .wiring = &tinyink_ssd_short_reset, SSD_MONO,
		.width = 250, .height = 122, .width_mm = 49, .height_mm = 24, .ram_turn = 90,
		.border = &tinyink_ssd_plain_border,
		.setup = TINYINK_STEPS(SSD_SOFT_RESET,
				       TINYINK_CMD(SSD_ANALOG_BLOCK, 0x54),
				       TINYINK_CMD(SSD_DIGITAL_BLOCK, 0x3b),
				       TINYINK_CMD(SSD_DUMMY_LINE_PERIOD, 0x30),
				       TINYINK_CMD(SSD_GATE_LINE_WIDTH, 0x0a),
				       SSD_GEOMETRY,
				       SSD_BORDER,
				       SSD_INTERNAL_SENSOR),
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 5000,
						    .luts = tinyink_lut_waveshare_2_13_v2_full),
		.modes[TINYINK_PARTIAL] = &(const struct tinyink_mode) {
			.longest_ms = 1000, .luts = tinyink_lut_waveshare_2_13_v2_partial,
		},
	},
	{ }
};
