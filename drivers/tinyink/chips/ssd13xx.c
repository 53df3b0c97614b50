// SPDX-License-Identifier: GPL-2.0-only
/*
 * SSD1351 and SSD1331: colour OLEDs, which differ in little but their set-up.
 *
 * Commands are from Solomon's datasheets, and values from Adafruit's libraries.
 */
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "chip.h"

#define OLED_COLUMNS			0x15
#define OLED_ROWS			0x75
#define OLED_REMAP			0xa0
#define OLED_START_LINE			0xa1
#define OLED_OFFSET			0xa2
#define OLED_OFF			0xae
#define OLED_ON				0xaf
#define OLED_PHASES			0xb1
#define OLED_CLOCK			0xb3
#define OLED_VCOMH			0xbe

#define SSD1351_WRITE_RAM		0x5c
#define SSD1351_NORMAL			0xa6
#define SSD1351_REGULATOR		0xab
#define SSD1351_SEGMENT_LOW		0xb4
#define SSD1351_GPIO			0xb5
#define SSD1351_SECOND_PRECHARGE	0xb6
#define SSD1351_CONTRASTS		0xc1
#define SSD1351_CURRENT			0xc7
#define SSD1351_LAST_ROW		0xca
#define SSD1351_LOCK			0xfd

#define SSD1331_CONTRAST_A		0x81
#define SSD1331_CONTRAST_B		0x82
#define SSD1331_CONTRAST_C		0x83
#define SSD1331_CURRENT			0x87
#define SSD1331_SECOND_PRECHARGE_A	0x8a
#define SSD1331_SECOND_PRECHARGE_B	0x8b
#define SSD1331_SECOND_PRECHARGE_C	0x8c
#define SSD1331_NORMAL			0xa4
#define SSD1331_LAST_ROW		0xa8
#define SSD1331_SUPPLY			0xad
#define SSD1331_POWER_SAVING		0xb0
#define SSD1331_PRECHARGE		0xbb

#define REMAP_MIRROR_COLUMNS	BIT(1)
#define REMAP_SWAP_COLOURS	BIT(2)
#define REMAP_SCAN_BACKWARDS	BIT(4)
#define REMAP_SPLIT_ROWS	BIT(5)
#define REMAP_RGB565		BIT(6)

#define SSD1351_RAM_ROWS	128
#define CURRENT_STEPS		16

static void oled_remap(struct tinyink_hw *hw, u8 remap)
{
	if (device_property_read_bool(&hw->bus.spi->dev, "solomon,swap-red-blue"))
		remap ^= REMAP_SWAP_COLOURS;

	tinyink_command(&hw->bus, OLED_REMAP,
			remap | REMAP_SCAN_BACKWARDS | REMAP_SPLIT_ROWS | REMAP_RGB565);
}

static struct tinyink_image oled_window(struct tinyink_bus *bus,
					const struct tinyink_update *update)
{
	const struct drm_rect *area = &update->changed;

	tinyink_command(bus, OLED_COLUMNS, area->x1, area->x2 - 1);
	tinyink_command(bus, OLED_ROWS, area->y1, area->y2 - 1);

	return tinyink_image_crop(&update->picture, area);
}

static void oled_sleep(struct tinyink_hw *hw)
{
	tinyink_command(&hw->bus, OLED_OFF);
}

static void ssd1351_start(struct tinyink_hw *hw)
{
	struct tinyink_bus *bus = &hw->bus;

	tinyink_command(bus, SSD1351_LOCK, 0x12);
	tinyink_command(bus, SSD1351_LOCK, 0xb1);
	tinyink_command(bus, OLED_CLOCK, 0xf1);
	tinyink_command(bus, SSD1351_LAST_ROW, SSD1351_RAM_ROWS - 1);
	tinyink_command(bus, OLED_OFFSET, 0);
	tinyink_command(bus, SSD1351_GPIO, 0x00);
	tinyink_command(bus, SSD1351_REGULATOR, 0x01);
	tinyink_command(bus, OLED_PHASES, 0x32);
	tinyink_command(bus, OLED_VCOMH, 0x05);
	tinyink_command(bus, SSD1351_NORMAL);
	tinyink_command(bus, SSD1351_CONTRASTS, 0xc8, 0x80, 0xc8);
	tinyink_command(bus, SSD1351_SEGMENT_LOW, 0xa0, 0xb5, 0x55);
	tinyink_command(bus, SSD1351_SECOND_PRECHARGE, 0x01);
	oled_remap(hw, REMAP_SWAP_COLOURS);
	/* All 128 rows are scanned, backwards, so shorter glass sees only the last of them. */
	tinyink_command(bus, OLED_START_LINE, hw->panel->height % SSD1351_RAM_ROWS);
}

static void ssd1351_draw(struct tinyink_hw *hw, const struct tinyink_update *update)
{
	struct tinyink_image part = oled_window(&hw->bus, update);

	tinyink_bus_plane(&hw->bus, SSD1351_WRITE_RAM, &part, &tinyink_packing_rgb565);
}

static void ssd1351_light(struct tinyink_hw *hw, unsigned int brightness)
{
	tinyink_command(&hw->bus, SSD1351_CURRENT, brightness - 1);
	tinyink_command(&hw->bus, OLED_ON);
}

static void ssd1331_start(struct tinyink_hw *hw)
{
	struct tinyink_bus *bus = &hw->bus;

	oled_remap(hw, REMAP_MIRROR_COLUMNS);
	tinyink_command(bus, OLED_START_LINE, 0);
	tinyink_command(bus, OLED_OFFSET, 0);
	tinyink_command(bus, SSD1331_NORMAL);
	tinyink_command(bus, SSD1331_LAST_ROW, hw->panel->height - 1);
	tinyink_command(bus, SSD1331_SUPPLY, 0x8e);
	tinyink_command(bus, SSD1331_POWER_SAVING, 0x0b);
	tinyink_command(bus, OLED_PHASES, 0x31);
	tinyink_command(bus, OLED_CLOCK, 0xf0);
	tinyink_command(bus, SSD1331_SECOND_PRECHARGE_A, 0x64);
	tinyink_command(bus, SSD1331_SECOND_PRECHARGE_B, 0x78);
	tinyink_command(bus, SSD1331_SECOND_PRECHARGE_C, 0x64);
	tinyink_command(bus, SSD1331_PRECHARGE, 0x3a);
	tinyink_command(bus, OLED_VCOMH, 0x3e);
	tinyink_command(bus, SSD1331_CONTRAST_A, 0x91);
	tinyink_command(bus, SSD1331_CONTRAST_B, 0x50);
	tinyink_command(bus, SSD1331_CONTRAST_C, 0x7d);
}

/* It has no command to write RAM: every byte with D/C high is a pixel's. */
static void ssd1331_draw(struct tinyink_hw *hw, const struct tinyink_update *update)
{
	struct tinyink_image part = oled_window(&hw->bus, update);

	tinyink_bus_pixels(&hw->bus, &part, &tinyink_packing_rgb565);
}

static void ssd1331_light(struct tinyink_hw *hw, unsigned int brightness)
{
	tinyink_command(&hw->bus, SSD1331_CURRENT, brightness - 1);
	tinyink_command(&hw->bus, OLED_ON);
}

const struct tinyink_chip tinyink_ssd1351 = {
	.draw = ssd1351_draw,
	.sleep = oled_sleep,
	.lcd = &(const struct tinyink_lcd_ops){
		.start = ssd1351_start,
		.light = ssd1351_light,
		.max_brightness = CURRENT_STEPS,
		.usual_brightness = CURRENT_STEPS,
	},
};

const struct tinyink_chip tinyink_ssd1331 = {
	.draw = ssd1331_draw,
	.sleep = oled_sleep,
	.lcd = &(const struct tinyink_lcd_ops){
		.start = ssd1331_start,
		.light = ssd1331_light,
		.max_brightness = CURRENT_STEPS,
		.usual_brightness = 7,
	},
};
