// SPDX-License-Identifier: GPL-2.0-only
/* Solomon SSD1351 and SSD1331: colour OLEDs. */
#include "panel.h"

static const struct tinyink_controller ssd1351 = { "ssd1351", TINYINK_SSD1351, 20000000 };
static const struct tinyink_controller ssd1331 = { "ssd1331", TINYINK_SSD1331, 6666666 };

static const struct tinyink_wiring ssd1351_wiring = { .reset_us = 100, .reset_settle_ms = 1 };
static const struct tinyink_wiring ssd1331_wiring = {
	.reset_us = 100, .reset_settle_ms = 1, .arguments_as_commands = true,
};

const struct tinyink_panel tinyink_ssd13xx_panels[] = {
	{
		.name = "ssd1351-128x128", .compatible = "adafruit,oled-1.5-color",
		.label = "Adafruit 1.5\" OLED, SSD1351",
		.controller = &ssd1351, .wiring = &ssd1351_wiring,
		.width = 128, .height = 128, .width_mm = 27, .height_mm = 27,
		.palette = &tinyink_palette_rgb565,
	}, {
		.name = "ssd1351-128x96", .compatible = "adafruit,oled-1.27-color",
		.label = "Adafruit 1.27\" OLED, SSD1351",
		.controller = &ssd1351, .wiring = &ssd1351_wiring,
		.width = 128, .height = 96, .width_mm = 26, .height_mm = 19,
		.palette = &tinyink_palette_rgb565,
	}, {
		.name = "ssd1331-96x64", .compatible = "adafruit,oled-0.96-color",
		.label = "Adafruit 0.96\" OLED, SSD1331",
		.controller = &ssd1331, .wiring = &ssd1331_wiring,
		.width = 96, .height = 64, .width_mm = 20, .height_mm = 13,
		.palette = &tinyink_palette_rgb565,
	},
	{ }
};
