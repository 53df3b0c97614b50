// SPDX-License-Identifier: GPL-2.0-only
/* Sharp memory LCDs, whose controllers differ only in their fastest clock. */
#include "panel.h"

static const struct tinyink_controller ls027b7dh01 = { "ls027b7dh01", TINYINK_SHARP, 2000000 };
static const struct tinyink_controller ls013b7dh05 = { "ls013b7dh05", TINYINK_SHARP, 1100000 };
static const struct tinyink_controller ls013b4dn04 = { "ls013b4dn04", TINYINK_SHARP, 1000000 };

static const struct tinyink_wiring wiring = { .no_dc = true };

const struct tinyink_panel tinyink_sharp_panels[] = {
	{
		.name = "sharp-2.7", .compatible = "adafruit,memory-lcd-2.7",
		.label = "Adafruit 2.7\" Sharp Memory Display",
		.controller = &ls027b7dh01, .wiring = &wiring,
		.width = 400, .height = 240, .width_mm = 59, .height_mm = 35,
		.palette = &tinyink_palette_mono,
	}, {
		.name = "sharp-1.3", .compatible = "adafruit,memory-lcd-1.3",
		.label = "Adafruit 1.3\" Sharp Memory Display",
		.controller = &ls013b7dh05, .wiring = &wiring,
		.width = 144, .height = 168, .width_mm = 21, .height_mm = 24,
		.palette = &tinyink_palette_mono,
	}, {
		.name = "sharp-96x96", .compatible = "adafruit,memory-lcd-96x96",
		.label = "Adafruit 1.3\" Sharp Memory Display, older", .evidence = "source",
		.controller = &ls013b4dn04, .wiring = &wiring,
		.width = 96, .height = 96, .width_mm = 24, .height_mm = 24,
		.palette = &tinyink_palette_mono,
	},
	{ }
};
