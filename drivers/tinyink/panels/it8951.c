// SPDX-License-Identifier: GPL-2.0-only
/* ITE's IT8951, on Waveshare's HATs. GxEPD2 measured refreshes of up to 0.83 and 0.33 s. */
#include "it8951.h"

/* The limit that GregDMeyer's driver gives, for pixels */
static const struct tinyink_controller it8951 = { "it8951", TINYINK_IT8951, 24000000 };

static const struct tinyink_wiring wiring = {
	.reset_us = 10000, .reset_settle_ms = 1700,
	.has_busy = true, .busy_active_low = true, .no_dc = true,
};

static const struct tinyink_mode full = { .longest_ms = 2000 }, quick = { .longest_ms = 1000 };

#define HAT(title, ...)										\
	.name = "waveshare-it8951-" __VA_ARGS__, .compatible = "waveshare,it8951-" __VA_ARGS__,	\
	.label = "Waveshare " title ", IT8951", .evidence = "public drivers",			\
	.controller = &it8951, .wiring = &wiring, .palette = &tinyink_palette_grey16,		\
	.modes = { [TINYINK_FULL] = &full, [TINYINK_FAST] = &quick, [TINYINK_PARTIAL] = &quick }

const struct tinyink_panel tinyink_it8951_panels[] = {
	{
		HAT("6inch e-Paper HAT", "6"),
		.width = 800, .height = 600,
		.it8951.files = BIT(M641),
	}, {
		HAT("6inch HD e-Paper HAT", "6-hd"),
		.width = 1448, .height = 1072, .width_mm = 122, .height_mm = 91,
		.it8951.files = BIT(M641) | BIT(M841_TFAB512),
	}, {
		HAT("7.8inch e-Paper HAT", "7.8"),
		.width = 1872, .height = 1404, .width_mm = 158, .height_mm = 119,
		.it8951.files = BIT(M841_TFA2812),
	}, {
		HAT("9.7inch e-Paper HAT", "9.7"),
		.width = 1200, .height = 825, .width_mm = 203, .height_mm = 139,
		.it8951.files = BIT(M841),
	}, {
		HAT("10.3inch e-Paper HAT", "10.3"),
		.width = 1872, .height = 1404, .width_mm = 210, .height_mm = 157,
		.it8951 = { .files = BIT(M841_TFA5210), .mirrored = true },
	}, {
		/* Flexible, and not mirrored in GxEPD2. No source names its waveform file. */
		HAT("10.3inch e-Paper HAT (D)", "10.3d"),
		.width = 1872, .height = 1404, .width_mm = 210, .height_mm = 157,
	}, {
		HAT("13.3inch e-Paper HAT", "13.3"),
		.width = 1600, .height = 1200, .width_mm = 270, .height_mm = 203,
	},
	{ }
};
