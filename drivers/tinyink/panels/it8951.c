// SPDX-License-Identifier: GPL-2.0-only
/* ITE's IT8951, on Waveshare's HATs. GxEPD2 measured refreshes of up to 0.83 and 0.33 s. */
#include "it8951.h"

/* The limit that GregDMeyer's driver gives, for pixels */
static const struct tinyink_controller it8951 = { "it8951", TINYINK_IT8951, 24000000 };

static const struct tinyink_wiring wiring = {
	.reset_us = 10000, .reset_settle_ms = 1700,
	.has_busy = true, .busy_active_low = true, .no_dc = true,
};

const struct tinyink_panel tinyink_it8951_panels[] = {
	{
		.name = "waveshare-it8951-6", .compatible = "waveshare,it8951-6",
		.label = "Waveshare 6inch e-Paper HAT, IT8951", .evidence = "public drivers",
		.controller = &it8951, .wiring = &wiring,
		.width = 800, .height = 600,
		.palette = &tinyink_palette_grey16,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 2000),
		.modes[TINYINK_FAST] = TINYINK_MODE(.longest_ms = 1000),
		.modes[TINYINK_PARTIAL] = TINYINK_MODE(.longest_ms = 1000),
		.it8951.files = BIT(M641),
	}, {
		.name = "waveshare-it8951-6-hd", .compatible = "waveshare,it8951-6-hd",
		.label = "Waveshare 6inch HD e-Paper HAT, IT8951", .evidence = "public drivers",
		.controller = &it8951, .wiring = &wiring,
		.width = 1448, .height = 1072, .width_mm = 122, .height_mm = 91,
		.palette = &tinyink_palette_grey16,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 2000),
		.modes[TINYINK_FAST] = TINYINK_MODE(.longest_ms = 1000),
		.modes[TINYINK_PARTIAL] = TINYINK_MODE(.longest_ms = 1000),
		.it8951.files = BIT(M641) | BIT(M841_TFAB512),
	}, {
		.name = "waveshare-it8951-7.8", .compatible = "waveshare,it8951-7.8",
		.label = "Waveshare 7.8inch e-Paper HAT, IT8951", .evidence = "public drivers",
		.controller = &it8951, .wiring = &wiring,
		.width = 1872, .height = 1404, .width_mm = 158, .height_mm = 119,
		.palette = &tinyink_palette_grey16,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 2000),
		.modes[TINYINK_FAST] = TINYINK_MODE(.longest_ms = 1000),
		.modes[TINYINK_PARTIAL] = TINYINK_MODE(.longest_ms = 1000),
		.it8951.files = BIT(M841_TFA2812),
	}, {
		.name = "waveshare-it8951-9.7", .compatible = "waveshare,it8951-9.7",
		.label = "Waveshare 9.7inch e-Paper HAT, IT8951", .evidence = "public drivers",
		.controller = &it8951, .wiring = &wiring,
		.width = 1200, .height = 825, .width_mm = 203, .height_mm = 139,
		.palette = &tinyink_palette_grey16,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 2000),
		.modes[TINYINK_FAST] = TINYINK_MODE(.longest_ms = 1000),
		.modes[TINYINK_PARTIAL] = TINYINK_MODE(.longest_ms = 1000),
		.it8951.files = BIT(M841),
	}, {
		.name = "waveshare-it8951-10.3", .compatible = "waveshare,it8951-10.3",
		.label = "Waveshare 10.3inch e-Paper HAT, IT8951", .evidence = "public drivers",
		.controller = &it8951, .wiring = &wiring,
		.width = 1872, .height = 1404, .width_mm = 210, .height_mm = 157,
		.palette = &tinyink_palette_grey16,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 2000),
		.modes[TINYINK_FAST] = TINYINK_MODE(.longest_ms = 1000),
		.modes[TINYINK_PARTIAL] = TINYINK_MODE(.longest_ms = 1000),
		.it8951 = { .files = BIT(M841_TFA5210), .mirrored = true },
	}, {
		/* Flexible, and not mirrored in GxEPD2. No source names its waveform file. */
		.name = "waveshare-it8951-10.3d", .compatible = "waveshare,it8951-10.3d",
		.label = "Waveshare 10.3inch e-Paper HAT (D), IT8951", .evidence = "public drivers",
		.controller = &it8951, .wiring = &wiring,
		.width = 1872, .height = 1404, .width_mm = 210, .height_mm = 157,
		.palette = &tinyink_palette_grey16,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 2000),
		.modes[TINYINK_FAST] = TINYINK_MODE(.longest_ms = 1000),
		.modes[TINYINK_PARTIAL] = TINYINK_MODE(.longest_ms = 1000),
	}, {
		.name = "waveshare-it8951-13.3", .compatible = "waveshare,it8951-13.3",
		.label = "Waveshare 13.3inch e-Paper HAT, IT8951", .evidence = "public drivers",
		.controller = &it8951, .wiring = &wiring,
		.width = 1600, .height = 1200, .width_mm = 270, .height_mm = 203,
		.palette = &tinyink_palette_grey16,
		.modes[TINYINK_FULL] = TINYINK_MODE(.longest_ms = 2000),
		.modes[TINYINK_FAST] = TINYINK_MODE(.longest_ms = 1000),
		.modes[TINYINK_PARTIAL] = TINYINK_MODE(.longest_ms = 1000),
	},
	{ }
};
