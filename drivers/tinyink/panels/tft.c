// SPDX-License-Identifier: GPL-2.0-only
/* ST7735R and ILI9341: TFTs that speak MIPI DCS. */
#include "panel.h"

/* In the address mode */
#define MIRROR_ROWS	0x80
#define MIRROR_COLUMNS	0x40
#define EXCHANGE	0x20

static const struct tinyink_controller st7735r = { "st7735r", TINYINK_ST7735R, 15000000 };
static const struct tinyink_controller ili9341 = { "ili9341", TINYINK_ILI9341, 10000000 };

static const struct tinyink_wiring wiring = { .reset_us = 100, .reset_settle_ms = 120 };

const struct tinyink_panel tinyink_tft_panels[] = {
	{
		.name = "st7735r-1.8", .compatible = "adafruit,tft-1.8",
		.label = "Adafruit 1.8\" TFT, ST7735R",
		.controller = &st7735r, .wiring = &wiring,
		.width = 160, .height = 128, .width_mm = 35, .height_mm = 28,
		.palette = &tinyink_palette_rgb565,
		.tft.address_mode = MIRROR_COLUMNS | EXCHANGE,
	}, {
		.name = "st7735r-1.44", .compatible = "adafruit,tft-1.44",
		.label = "Adafruit 1.44\" TFT, ST7735R",
		.controller = &st7735r, .wiring = &wiring,
		.width = 128, .height = 128, .width_mm = 26, .height_mm = 26,
		.palette = &tinyink_palette_rgb565,
		.tft = { .address_mode = MIRROR_COLUMNS | EXCHANGE | TFT_BGR, .left = 1, .top = 2 },
	}, {
		.name = "ili9341-2.4", .compatible = "adafruit,tft-2.4",
		.label = "Adafruit 2.4\" TFT, ILI9341",
		.controller = &ili9341, .wiring = &wiring,
		.width = 320, .height = 240, .width_mm = 49, .height_mm = 37,
		.palette = &tinyink_palette_rgb565,
		.tft.address_mode = MIRROR_ROWS | MIRROR_COLUMNS | EXCHANGE | TFT_BGR,
	},
	{ }
};
