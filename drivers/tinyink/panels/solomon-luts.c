// SPDX-License-Identifier: GPL-2.0-only
/* The vendors' waveforms, for glass whose Solomon controller lacks them in its OTP. */
#include "solomon.h"

#define SSD_LUT(lut)	TINYINK_LUT(SSD_WRITE_LUT, lut, sizeof(lut))

/**
 * struct ssd1675_lut - a waveform of seven phases
 * @levels: for four kinds of pixel and VCOM, four 2-bit steps in each phase
 * @frames: for each phase, the length of each step, and the repeats
 */
struct ssd1675_lut {
	u8 levels[5][7];
	u8 frames[7][5];
};

/**
 * struct ssd1680_lut - section 6.7 of the SSD1680 datasheet
 * @levels: for four kinds of pixel and VCOM, four 2-bit phases in each group
 * @frames: for each group: phases A and B, their repeats, C and D, theirs, the group's
 * @rates: a frame rate in each nibble, for each group
 * @all_gates: unused
 */
struct ssd1680_lut {
	u8 levels[5][12];
	u8 frames[12][7];
	u8 rates[6];
	u8 all_gates[3];
};

/**
 * struct ssd1683_lut - in the layout that Waveshare's LUT has
 * @groups: for five LUTs: repeats, four phases of level and frames, two more repeats
 * @unused: zeros
 * @rate: in units of 25 Hz
 * @all_gates: unused
 */
struct ssd1683_lut {
	u8 groups[5][6][7];
	u8 unused[14];
	u8 rate;
	u8 all_gates[2];
};

/**
 * struct ssd1677_lut - as &struct ssd1675_lut, with ten phases
 * @levels: for four kinds of pixel and VCOM, four 2-bit steps in each phase
 * @frames: for each phase, the length of each step, and the repeats
 * @rates: a frame rate in each nibble, for each phase
 */
struct ssd1677_lut {
	u8 levels[5][10];
	u8 frames[10][5];
	u8 rates[5];
};

/*
 * Twenty phases of levels, then a nibble of time for each. Pimoroni's
 * inky_ssd1608.py and Waveshare's epd1in54.py both have it.
 */
static const u8 ssd1608[] = {
	0x02, 0x02, 0x01, 0x11, 0x12, 0x12, 0x22, 0x22, 0x66, 0x69,
	0x69, 0x59, 0x58, 0x99, 0x99, 0x88, 0x00, 0x00, 0x00, 0x00,
	0xf8, 0xb4, 0x13, 0x51, 0x35, 0x51, 0x51, 0x19, 0x01, 0x00,
};

/* Waveshare's epd2in9.py */
static const u8 il3820[] = {
	0x50, 0xaa, 0x55, 0xaa, 0x11, 0x00, 0x00, 0x00, 0x00, 0x00,
	0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
	0xff, 0xff, 0x1f, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
};

/* Waveshare's epd2in13.py */
static const u8 il3895[] = {
	0x22, 0x55, 0xaa, 0x55, 0xaa, 0x55, 0xaa, 0x11, 0x00, 0x00,
	0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x1e, 0x1e, 0x1e, 0x1e,
	0x1e, 0x1e, 0x1e, 0x1e, 0x01, 0x00, 0x00, 0x00, 0x00, 0x00,
};

const struct tinyink_step tinyink_lut_ssd1608[] = { SSD_LUT(ssd1608), { } };
const struct tinyink_step tinyink_lut_il3820[] = { SSD_LUT(il3820), { } };
const struct tinyink_step tinyink_lut_il3895[] = { SSD_LUT(il3895), { } };

/* Pimoroni's inky.py. The kinds of pixel are black, white, none and colour. */
#define BLACK_AND_RED_LEVELS {			\
	{ 0x48, 0xa0, 0x10, 0x10, 0x13 },	\
	{ 0x48, 0xa0, 0x80, 0x00, 0x03 },	\
	{ 0 },					\
	{ 0x48, 0xa5, 0x00, 0xbb },		\
}

static const struct ssd1675_lut inky_black = {
	.levels = BLACK_AND_RED_LEVELS,
	.frames = { { 16, 4, 4, 4, 4 }, { 16, 4, 4, 4, 4 }, { 4, 8, 8, 16, 16 } },
};

static const struct ssd1675_lut inky_red = {
	.levels = BLACK_AND_RED_LEVELS,
	.frames = {
		{ 64, 12, 32, 12, 6 }, { 16, 8, 4, 4, 6 }, { 4, 8, 8, 16, 16 },
		{ 2, 2, 2, 64, 32 }, { 2, 2, 2, 2, 2 },
	},
};

static const struct ssd1675_lut inky_red_ht = {
	.levels = {
		{ 0x48, 0xa0, 0x10, 0x10, 0x13, 0x10, 0x10 },
		{ 0x48, 0xa0, 0x80, 0x00, 0x03, 0x80, 0x80 },
		{ 0 },
		{ 0x48, 0xa5, 0x00, 0xbb, 0x00, 0x48, 0x00 },
	},
	.frames = {
		{ 67, 10, 31, 10, 4 }, { 16, 8, 4, 4, 6 }, { 4, 8, 8, 16, 11 },
		{ 2, 4, 4, 64, 16 }, { 6, 6, 6, 2, 2 },
	},
};

static const struct ssd1675_lut inky_yellow = {
	.levels = {
		{ 0xfa, 0x94, 0x8c, 0xc0, 0xd0, 0x00, 0x00 },
		{ 0xfa, 0x94, 0x2c, 0x80, 0xe0, 0x00, 0x00 },
		{ 0xfa, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00 },
		{ 0xfa, 0x94, 0xf8, 0x80, 0x50, 0x00, 0xcc },
		{ 0xbf, 0x58, 0xfc, 0x80, 0xd0, 0x00, 0x11 },
	},
	.frames = {
		{ 64, 16, 64, 16, 8 }, { 8, 16, 4, 4, 16 }, { 8, 8, 3, 8, 32 },
		{ 8, 4, 0, 0, 16 }, { 16, 8, 8, 0, 32 },
	},
};

const struct tinyink_step tinyink_lut_inky_black[] = { SSD_LUT(inky_black), { } };
const struct tinyink_step tinyink_lut_inky_red[] = { SSD_LUT(inky_red), { } };
const struct tinyink_step tinyink_lut_inky_red_ht[] = { SSD_LUT(inky_red_ht), { } };
const struct tinyink_step tinyink_lut_inky_yellow[] = { SSD_LUT(inky_yellow), { } };

/* WF_FULL of Waveshare's epd2in9_V2.py */
static const struct ssd1680_lut waveshare_2_9_fast = {
	.levels = { { 0x90 }, { 0x60 }, { 0x90 }, { 0x60 } },
	.frames = { { 25, 25 } },
	.rates = { 0x24, 0x42, 0x22, 0x22, 0x23, 0x32 },
};

const struct tinyink_step tinyink_lut_waveshare_2_9_fast[] = {
	SSD_LUT(waveshare_2_9_fast),
	TINYINK_CMD(SSD_END_OPTION, 0x22),
	TINYINK_CMD(SSD_GATE_VOLTAGE, 0x17),
	TINYINK_CMD(SSD_SOURCE_VOLTAGE, 0x41, 0xae, 0x32),
	TINYINK_CMD(SSD_WRITE_VCOM, 0x38),
	{ }
};

/* Waveshare's epd2in9_V2.py */
static const struct ssd1680_lut waveshare_2_9_partial = {
	.levels = { { 0x00, 0x40 }, { 0x80, 0x80 }, { 0x40, 0x40 }, { 0x00, 0x80 } },
	.frames = { { 10, 0, 0, 0, 0, 0, 1 }, { 1 }, { 1 } },
	.rates = { 0x22, 0x22, 0x22, 0x22, 0x22, 0x22 },
};

const struct tinyink_step tinyink_lut_waveshare_2_9_partial[] = {
	SSD_LUT(waveshare_2_9_partial),
	TINYINK_CMD(SSD_END_OPTION, 0x22),
	TINYINK_CMD(SSD_GATE_VOLTAGE, 0x17),
	TINYINK_CMD(SSD_SOURCE_VOLTAGE, 0x41, 0xb0, 0x32),
	TINYINK_CMD(SSD_WRITE_VCOM, 0x36),
	{ }
};

/* The same file. Adafruit's ThinkInk_213_Grayscale4_MFGN.h has these phases and voltages too. */
static const struct ssd1680_lut waveshare_2_9_greys = {
	.levels = {
		{ 0x00, 0x60, 0x00 },
		{ 0x20, 0x60, 0x10 },
		{ 0x28, 0x60, 0x14 },
		{ 0x2a, 0x60, 0x15 },
		{ 0x00, 0x90, 0x00 },
	},
	.frames = { { 0, 2, 0, 5, 20 }, { 30, 30, 0, 0, 0, 0, 1 }, { 0, 2, 0, 5, 20 } },
	.rates = { 0x24, 0x22, 0x22, 0x22, 0x23, 0x32 },
};

const struct tinyink_step tinyink_lut_waveshare_2_9_greys[] = {
	SSD_LUT(waveshare_2_9_greys),
	TINYINK_CMD(SSD_END_OPTION, 0x22),
	TINYINK_CMD(SSD_GATE_VOLTAGE, 0x17),
	TINYINK_CMD(SSD_SOURCE_VOLTAGE, 0x41, 0xae, 0x32),
	TINYINK_CMD(SSD_WRITE_VCOM, 0x28),
	{ }
};

/* Waveshare's epd4in2_V2.py */
static const struct ssd1683_lut waveshare_4_2_v2_greys = {
	.groups = {
		{
			{ 0x01, 0x0a, 0x1b, 0x0f, 0x03, 0x01, 0x01 },
			{ 0x05, 0x0a, 0x01, 0x0a, 0x01, 0x01, 0x01 },
			{ 0x05, 0x08, 0x03, 0x02, 0x04, 0x01, 0x01 },
			{ 0x01, 0x04, 0x04, 0x02, 0x00, 0x01, 0x01 },
			{ 0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01 },
			{ 0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01 },
		},
		{
			{ 0x01, 0x0a, 0x1b, 0x0f, 0x03, 0x01, 0x01 },
			{ 0x05, 0x4a, 0x01, 0x8a, 0x01, 0x01, 0x01 },
			{ 0x05, 0x48, 0x03, 0x82, 0x84, 0x01, 0x01 },
			{ 0x01, 0x84, 0x84, 0x82, 0x00, 0x01, 0x01 },
			{ 0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01 },
			{ 0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01 },
		},
		{
			{ 0x01, 0x0a, 0x1b, 0x8f, 0x03, 0x01, 0x01 },
			{ 0x05, 0x4a, 0x01, 0x8a, 0x01, 0x01, 0x01 },
			{ 0x05, 0x48, 0x83, 0x82, 0x04, 0x01, 0x01 },
			{ 0x01, 0x04, 0x04, 0x02, 0x00, 0x01, 0x01 },
			{ 0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01 },
			{ 0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01 },
		},
		{
			{ 0x01, 0x8a, 0x1b, 0x8f, 0x03, 0x01, 0x01 },
			{ 0x05, 0x4a, 0x01, 0x8a, 0x01, 0x01, 0x01 },
			{ 0x05, 0x48, 0x83, 0x02, 0x04, 0x01, 0x01 },
			{ 0x01, 0x04, 0x04, 0x02, 0x00, 0x01, 0x01 },
			{ 0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01 },
			{ 0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01 },
		},
		{
			{ 0x01, 0x8a, 0x9b, 0x8f, 0x03, 0x01, 0x01 },
			{ 0x05, 0x4a, 0x01, 0x8a, 0x01, 0x01, 0x01 },
			{ 0x05, 0x48, 0x03, 0x42, 0x04, 0x01, 0x01 },
			{ 0x01, 0x04, 0x04, 0x42, 0x00, 0x01, 0x01 },
			{ 0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01 },
			{ 0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01 },
		},
	},
	.rate = 2,
};

const struct tinyink_step tinyink_lut_waveshare_4_2_v2_greys[] = {
	SSD_LUT(waveshare_4_2_v2_greys),
	TINYINK_CMD(SSD_END_OPTION, 0x07),
	TINYINK_CMD(SSD_GATE_VOLTAGE, 0x17),
	TINYINK_CMD(SSD_SOURCE_VOLTAGE, 0x41, 0xa8, 0x32),
	TINYINK_CMD(SSD_WRITE_VCOM, 0x30),
	TINYINK_CMD(SSD_BOOSTER_SOFT_START, 0x8b, 0x9c, 0xa4, 0x0f),
	{ }
};

/* Waveshare's epd2in13_V2.py */
static const struct ssd1675_lut waveshare_2_13_v2_full = {
	.levels = {
		{ 0x80, 0x60, 0x40 },
		{ 0x10, 0x60, 0x20 },
		{ 0x80, 0x60, 0x40 },
		{ 0x10, 0x60, 0x20 },
	},
	.frames = { { 3, 3, 0, 0, 2 }, { 9, 9, 0, 0, 2 }, { 3, 3, 0, 0, 2 } },
};

const struct tinyink_step tinyink_lut_waveshare_2_13_v2_full[] = {
	SSD_LUT(waveshare_2_13_v2_full),
	TINYINK_CMD(SSD_GATE_VOLTAGE, 0x15),
	TINYINK_CMD(SSD_SOURCE_VOLTAGE, 0x41, 0xa8, 0x32),
	TINYINK_CMD(SSD_WRITE_VCOM, 0x55),
	{ }
};

/* The same file. It runs in display mode 1, as in GxEPD2_213_B72.cpp. */
static const struct ssd1675_lut waveshare_2_13_v2_partial = {
	.levels = { { 0x00 }, { 0x80 }, { 0x40 } },
	.frames = { { 10 } },
};

const struct tinyink_step tinyink_lut_waveshare_2_13_v2_partial[] = {
	SSD_LUT(waveshare_2_13_v2_partial),
	TINYINK_CMD(SSD_GATE_VOLTAGE, 0x15),
	TINYINK_CMD(SSD_SOURCE_VOLTAGE, 0x41, 0xa8, 0x32),
	TINYINK_CMD(SSD_WRITE_VCOM, 0x26),
	{ }
};

/* Waveshare's epd2in13_V3.py */
static const struct ssd1680_lut waveshare_2_13_v3_full = {
	.levels = {
		{ 0x80, 0x4a, 0x40 },
		{ 0x40, 0x4a, 0x80 },
		{ 0x80, 0x4a, 0x40 },
		{ 0x40, 0x4a, 0x80 },
	},
	.frames = { { 15 }, { 15, 0, 0, 15, 0, 0, 2 }, { 15 }, { 1 } },
	.rates = { 0x22, 0x22, 0x22, 0x22, 0x22, 0x22 },
};

const struct tinyink_step tinyink_lut_waveshare_2_13_v3_full[] = {
	SSD_LUT(waveshare_2_13_v3_full),
	TINYINK_CMD(SSD_END_OPTION, 0x22),
	TINYINK_CMD(SSD_GATE_VOLTAGE, 0x17),
	TINYINK_CMD(SSD_SOURCE_VOLTAGE, 0x41, 0x00, 0x32),
	TINYINK_CMD(SSD_WRITE_VCOM, 0x36),
	{ }
};

/* The same file */
static const struct ssd1680_lut waveshare_2_13_v3_partial = {
	.levels = { { 0x00, 0x40 }, { 0x80, 0x80 }, { 0x40, 0x40 }, { 0x00, 0x80 } },
	.frames = { { 20 }, { 1 }, { 1 } },
	.rates = { 0x22, 0x22, 0x22, 0x22, 0x22, 0x22 },
};

const struct tinyink_step tinyink_lut_waveshare_2_13_v3_partial[] = {
	SSD_LUT(waveshare_2_13_v3_partial),
	TINYINK_CMD(SSD_END_OPTION, 0x22),
	TINYINK_CMD(SSD_GATE_VOLTAGE, 0x17),
	TINYINK_CMD(SSD_SOURCE_VOLTAGE, 0x41, 0x00, 0x32),
	TINYINK_CMD(SSD_WRITE_VCOM, 0x36),
	{ }
};

/* Waveshare's epd2in66.py, where the voltages are the last six bytes of the table */
static const struct ssd1680_lut waveshare_2_66_partial = {
	.levels = { { 0x00, 0x40 }, { 0x80, 0x80 }, { 0x40, 0x40 }, { 0x00, 0x80 } },
	.frames = { { 10, 0, 0, 0, 0, 0, 2 }, { 1 }, { 1 } },
	.rates = { 0x22, 0x22, 0x22, 0x22, 0x22, 0x22 },
};

const struct tinyink_step tinyink_lut_waveshare_2_66_partial[] = {
	SSD_LUT(waveshare_2_66_partial),
	TINYINK_CMD(SSD_END_OPTION, 0x22),
	TINYINK_CMD(SSD_GATE_VOLTAGE, 0x17),
	TINYINK_CMD(SSD_SOURCE_VOLTAGE, 0x41, 0xb0, 0x32),
	TINYINK_CMD(SSD_WRITE_VCOM, 0x36),
	{ }
};

/* Waveshare's epd2in7_V2.py, which scans only the glass's 264 gates for this one */
static const struct ssd1680_lut waveshare_2_7_v2_greys = {
	.levels = {
		{ 0x40, 0x48, 0x80 },
		{ 0x08, 0x48, 0x10 },
		{ 0x02, 0x48, 0x04 },
		{ 0x20, 0x48, 0x01 },
	},
	.frames = {
		{ 10, 25, 0, 3, 8 }, { 20, 1, 0, 20, 1, 0, 3 }, { 10, 3, 0, 8, 25 },
		{ 1, 0, 0, 0, 0, 0, 1 },
	},
	.rates = { 0x22, 0x22, 0x22, 0x22, 0x22, 0x22 },
};

const struct tinyink_step tinyink_lut_waveshare_2_7_v2_greys[] = {
	SSD_LUT(waveshare_2_7_v2_greys),
	TINYINK_CMD(SSD_END_OPTION, 0x22),
	TINYINK_CMD(SSD_GATE_VOLTAGE, 0x17),
	TINYINK_CMD(SSD_SOURCE_VOLTAGE, 0x41, 0x00, 0x32),
	TINYINK_CMD(SSD_WRITE_VCOM, 0x1c),
	TINYINK_CMD(SSD_DRIVER_OUTPUT, 0x07, 0x01, 0x00),
	{ }
};

/* lut_4Gray_GC of Waveshare's epd3in7.py, whose example uses it for black and white too */
static const struct ssd1677_lut waveshare_3_7_greys = {
	.levels = {
		{ 0x2a, 0x06, 0x15 },
		{ 0x28, 0x06, 0x14 },
		{ 0x20, 0x06, 0x10 },
		{ 0x14, 0x06, 0x28 },
	},
	.frames = { { 0, 2, 2, 10 }, { 0, 0, 8, 8, 2 }, { 0, 2, 2, 10 } },
	.rates = { 0x22, 0x22, 0x22, 0x22, 0x22 },
};

const struct tinyink_step tinyink_lut_waveshare_3_7_greys[] = {
	SSD_LUT(waveshare_3_7_greys),
	TINYINK_CMD(SSD_GATE_VOLTAGE, 0x00),
	TINYINK_CMD(SSD_SOURCE_VOLTAGE, 0x41, 0xa8, 0x32),
	TINYINK_CMD(SSD_WRITE_VCOM, 0x44),
	TINYINK_CMD(SSD_DISPLAY_OPTION, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00),
	{ }
};

/* lut_1Gray_A2 of the same file */
static const struct ssd1677_lut waveshare_3_7_partial = {
	.levels = { { 0x00 }, { 0x0a }, { 0x05 } },
	.frames = { { 0, 0, 3, 5 } },
	.rates = { 0x22, 0x22, 0x22, 0x22, 0x22 },
};

const struct tinyink_step tinyink_lut_waveshare_3_7_partial[] = {
	SSD_LUT(waveshare_3_7_partial),
	TINYINK_CMD(SSD_GATE_VOLTAGE, 0x00),
	TINYINK_CMD(SSD_SOURCE_VOLTAGE, 0x41, 0xa8, 0x32),
	TINYINK_CMD(SSD_WRITE_VCOM, 0x44),
	TINYINK_CMD(SSD_DISPLAY_OPTION, 0x00, 0xff, 0xff, 0xff, 0xff, 0x4f, 0xff, 0xff, 0xff, 0xff),
	{ }
};

/* Waveshare's epd4in26.py */
static const struct ssd1677_lut waveshare_4_26_greys = {
	.levels = {
		{ 0x80, 0x48, 0x4a, 0x22 },
		{ 0x0a, 0x48, 0x68 },
		{ 0x88, 0x48, 0x60 },
		{ 0xa8, 0x48, 0x45 },
	},
	.frames = {
		{ 7, 30, 28, 2 }, { 5, 1, 5, 1, 2 }, { 8, 1, 1, 4, 4 }, { 0, 2, 0, 2, 1 },
		{ 0 }, { 0 }, { 0 }, { 0 }, { 0 }, { 0, 0, 0, 0, 1 },
	},
	.rates = { 0x22, 0x22, 0x22, 0x22, 0x22 },
};

const struct tinyink_step tinyink_lut_waveshare_4_26_greys[] = {
	SSD_LUT(waveshare_4_26_greys),
	TINYINK_CMD(SSD_GATE_VOLTAGE, 0x17),
	TINYINK_CMD(SSD_SOURCE_VOLTAGE, 0x41, 0xa8, 0x32),
	TINYINK_CMD(SSD_WRITE_VCOM, 0x30),
	{ }
};

/* Waveshare's epd13in3k.py */
static const struct ssd1677_lut waveshare_13_3_greys = {
	.levels = {
		{ 0x80, 0x48, 0x4a, 0x22 },
		{ 0x0a, 0x48, 0x68 },
		{ 0x88, 0x48, 0x60 },
		{ 0xa8, 0x48, 0x45 },
	},
	.frames = {
		{ 7, 35, 23, 2 }, { 5, 1, 5, 1, 2 }, { 8, 2, 1, 4, 4 }, { 0, 2, 0, 2, 1 },
		{ 0 }, { 0 }, { 0 }, { 0 }, { 0 }, { 0, 0, 0, 0, 1 },
	},
	.rates = { 0x22, 0x22, 0x22, 0x22, 0x22 },
};

const struct tinyink_step tinyink_lut_waveshare_13_3_greys[] = {
	SSD_LUT(waveshare_13_3_greys),
	TINYINK_CMD(SSD_GATE_VOLTAGE, 0x17),
	TINYINK_CMD(SSD_SOURCE_VOLTAGE, 0x41, 0xa8, 0x32),
	TINYINK_CMD(SSD_WRITE_VCOM, 0x30),
	{ }
};

/* The same file */
static const struct ssd1677_lut waveshare_13_3_partial = {
	.levels = { { 0x15 }, { 0x2a, 0x88 }, { 0x15, 0x44 }, { 0x00, 0x08 } },
	.frames = {
		{ 0, 1, 1, 1 }, { 10, 0, 5 }, { 0 }, { 0 }, { 0 }, { 0 }, { 0 }, { 0 },
		{ 0 }, { 0, 0, 0, 1, 1 },
	},
	.rates = { 0x22, 0x22, 0x22, 0x22, 0x22 },
};

const struct tinyink_step tinyink_lut_waveshare_13_3_partial[] = {
	SSD_LUT(waveshare_13_3_partial),
	TINYINK_CMD(SSD_GATE_VOLTAGE, 0x17),
	TINYINK_CMD(SSD_SOURCE_VOLTAGE, 0x41, 0xa8, 0x32),
	TINYINK_CMD(SSD_WRITE_VCOM, 0x18),
	{ }
};

/* Waveshare's epd5in79.py. The two greys are driven too briefly to erase a picture. */
static const struct ssd1683_lut waveshare_5_79_greys = {
	.groups[1] = {
		{ 0x01, 0x4a, 0x00, 0x00, 0x00, 0x01, 0x00 },
		{ 0x01, 0x82, 0x42, 0x00, 0x00, 0x10, 0x00 },
		{ 0x01, 0x8a, 0x00, 0x00, 0x00, 0x01, 0x00 },
	},
	.groups[2] = {
		{ 0x01, 0x41, 0x00, 0x00, 0x00, 0x01, 0x00 },
		{ 0x01, 0x82, 0x42, 0x00, 0x00, 0x10, 0x00 },
		{ 0x01, 0x81, 0x00, 0x00, 0x00, 0x01, 0x00 },
	},
	.groups[3] = {
		{ 0x01, 0x81, 0x00, 0x00, 0x00, 0x01, 0x00 },
		{ 0x01, 0x82, 0x42, 0x00, 0x00, 0x10, 0x00 },
		{ 0x01, 0x41, 0x00, 0x00, 0x00, 0x01, 0x00 },
	},
	.groups[4] = {
		{ 0x01, 0x8a, 0x00, 0x00, 0x00, 0x01, 0x00 },
		{ 0x01, 0x82, 0x42, 0x00, 0x00, 0x10, 0x00 },
		{ 0x01, 0x4a, 0x00, 0x00, 0x00, 0x01, 0x00 },
	},
	.rate = 2,
};

const struct tinyink_step tinyink_lut_waveshare_5_79_greys[] = {
	SSD_LUT(waveshare_5_79_greys),
	TINYINK_CMD(SSD_END_OPTION, 0x22),
	TINYINK_CMD(SSD_GATE_VOLTAGE, 0x17),
	TINYINK_CMD(SSD_SOURCE_VOLTAGE, 0x41, 0xa8, 0x32),
	TINYINK_CMD(SSD_WRITE_VCOM, 0x40),
	TINYINK_CMD(SSD_BOOSTER_SOFT_START, 0x8b, 0x9c, 0xa6, 0x0f),
	TINYINK_BORDER(SSD_BORDER_WAVEFORM, 0x81),
	{ }
};
