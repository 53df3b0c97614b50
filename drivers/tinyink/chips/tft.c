// SPDX-License-Identifier: GPL-2.0-only
/*
 * ST7735R and ILI9341: TFTs that speak MIPI DCS. Debian's kernels lack the
 * mipi_dbi helpers.
 *
 * The values are those on which Adafruit's libraries and nano-gui agree.
 */
#include <linux/property.h>
#include <linux/spi/spi.h>

#include <video/mipi_display.h>

#include "chip.h"

#define TFT_FRAME_RATE			0xb1
#define TFT_POWER_1			0xc0
#define TFT_POWER_2			0xc1
#define TFT_VCOM			0xc5
#define TFT_POSITIVE_GAMMA		0xe0
#define TFT_NEGATIVE_GAMMA		0xe1

#define ST7735R_IDLE_FRAME_RATE		0xb2
#define ST7735R_PARTIAL_FRAME_RATE	0xb3
#define ST7735R_INVERSION		0xb4
#define ST7735R_POWER_3			0xc2
#define ST7735R_POWER_4			0xc3
#define ST7735R_POWER_5			0xc4

#define ILI9341_DISPLAY_FUNCTION	0xb6
#define ILI9341_VCOM_OFFSET		0xc7
#define ILI9341_POWER_A			0xcb
#define ILI9341_POWER_B			0xcf
#define ILI9341_TIMING_A		0xe8
#define ILI9341_TIMING_B		0xea
#define ILI9341_POWER_SEQUENCE		0xed
#define ILI9341_THREE_GAMMAS		0xf2
#define ILI9341_PUMP_RATIO		0xf7

#define SLEEP_IN_MS		5
#define ST7735R_WAKE_MS		256
#define ILI9341_WAKE_MS		120

static void tft_wake(struct tinyink_hw *hw, unsigned int wake_ms)
{
	const struct tinyink_tft_panel *tft = &hw->panel->tft;
	struct device *dev = &hw->bus.spi->dev;
	bool swap = device_property_read_bool(dev, "adafruit,swap-red-blue");

	tinyink_command(&hw->bus, MIPI_DCS_SET_ADDRESS_MODE,
			tft->address_mode ^ (swap ? TFT_BGR : 0));
	tinyink_command(&hw->bus, MIPI_DCS_EXIT_SLEEP_MODE);
	tinyink_bus_delay(&hw->bus, wake_ms);
}

static void st7735r_start(struct tinyink_hw *hw)
{
	struct tinyink_bus *bus = &hw->bus;

	tft_wake(hw, ST7735R_WAKE_MS);
	tinyink_command(bus, TFT_FRAME_RATE, 0x01, 0x2c, 0x2d);
	tinyink_command(bus, ST7735R_IDLE_FRAME_RATE, 0x01, 0x2c, 0x2d);
	tinyink_command(bus, ST7735R_PARTIAL_FRAME_RATE, 0x01, 0x2c, 0x2d, 0x01, 0x2c, 0x2d);
	tinyink_command(bus, ST7735R_INVERSION, 0x07);
	tinyink_command(bus, TFT_POWER_1, 0xa2, 0x02, 0x84);
	tinyink_command(bus, TFT_POWER_2, 0xc5);
	tinyink_command(bus, ST7735R_POWER_3, 0x0a, 0x00);
	tinyink_command(bus, ST7735R_POWER_4, 0x8a, 0x2a);
	tinyink_command(bus, ST7735R_POWER_5, 0x8a, 0xee);
	tinyink_command(bus, TFT_VCOM, 0x0e);
	tinyink_command(bus, MIPI_DCS_EXIT_INVERT_MODE);
	tinyink_command(bus, MIPI_DCS_SET_PIXEL_FORMAT, MIPI_DCS_PIXEL_FMT_16BIT);
	tinyink_command(bus, TFT_POSITIVE_GAMMA, 0x02, 0x1c, 0x07, 0x12, 0x37, 0x32, 0x29, 0x2d,
			0x29, 0x25, 0x2b, 0x39, 0x00, 0x01, 0x03, 0x10);
	tinyink_command(bus, TFT_NEGATIVE_GAMMA, 0x03, 0x1d, 0x07, 0x06, 0x2e, 0x2c, 0x29, 0x2d,
			0x2e, 0x2e, 0x37, 0x3f, 0x00, 0x00, 0x02, 0x10);
	tinyink_command(bus, MIPI_DCS_ENTER_NORMAL_MODE);
}

static void ili9341_start(struct tinyink_hw *hw)
{
	struct tinyink_bus *bus = &hw->bus;

	tinyink_command(bus, ILI9341_POWER_B, 0x00, 0xc1, 0x30);
	tinyink_command(bus, ILI9341_POWER_SEQUENCE, 0x64, 0x03, 0x12, 0x81);
	tinyink_command(bus, ILI9341_TIMING_A, 0x85, 0x00, 0x78);
	tinyink_command(bus, ILI9341_POWER_A, 0x39, 0x2c, 0x00, 0x34, 0x02);
	tinyink_command(bus, ILI9341_PUMP_RATIO, 0x20);
	tinyink_command(bus, ILI9341_TIMING_B, 0x00, 0x00);
	tinyink_command(bus, TFT_POWER_1, 0x23);
	tinyink_command(bus, TFT_POWER_2, 0x10);
	tinyink_command(bus, TFT_VCOM, 0x3e, 0x28);
	tinyink_command(bus, ILI9341_VCOM_OFFSET, 0x86);
	tinyink_command(bus, MIPI_DCS_SET_PIXEL_FORMAT,
			MIPI_DCS_PIXEL_FMT_16BIT << 4 | MIPI_DCS_PIXEL_FMT_16BIT);
	tinyink_command(bus, TFT_FRAME_RATE, 0x00, 0x18);
	tinyink_command(bus, ILI9341_DISPLAY_FUNCTION, 0x08, 0x82, 0x27);
	tinyink_command(bus, ILI9341_THREE_GAMMAS, 0x00);
	tinyink_command(bus, MIPI_DCS_SET_GAMMA_CURVE, 0x01);
	tinyink_command(bus, TFT_POSITIVE_GAMMA, 0x0f, 0x31, 0x2b, 0x0c, 0x0e, 0x08, 0x4e, 0xf1,
			0x37, 0x07, 0x10, 0x03, 0x0e, 0x09, 0x00);
	tinyink_command(bus, TFT_NEGATIVE_GAMMA, 0x00, 0x0e, 0x14, 0x03, 0x11, 0x07, 0x31, 0xc1,
			0x48, 0x08, 0x0f, 0x0c, 0x31, 0x36, 0x0f);
	tft_wake(hw, ILI9341_WAKE_MS);
}

static void tft_span(struct tinyink_bus *bus, u8 command, unsigned int first, unsigned int count)
{
	unsigned int last = first + count - 1;

	tinyink_command(bus, command, first >> 8, first & 0xff, last >> 8, last & 0xff);
}

static void tft_draw(struct tinyink_hw *hw, const struct tinyink_update *update)
{
	struct tinyink_image part = tinyink_image_crop(&update->picture, &update->changed);
	const struct tinyink_tft_panel *tft = &hw->panel->tft;
	struct tinyink_bus *bus = &hw->bus;

	tft_span(bus, MIPI_DCS_SET_COLUMN_ADDRESS, tft->left + update->changed.x1, part.width);
	tft_span(bus, MIPI_DCS_SET_PAGE_ADDRESS, tft->top + update->changed.y1, part.height);
	tinyink_bus_plane(bus, MIPI_DCS_WRITE_MEMORY_START, &part, &tinyink_packing_rgb565);
}

static void tft_light(struct tinyink_hw *hw, unsigned int brightness)
{
	if (device_property_read_bool(&hw->bus.spi->dev, "adafruit,invert"))
		tinyink_command(&hw->bus, MIPI_DCS_ENTER_INVERT_MODE);
	tinyink_command(&hw->bus, MIPI_DCS_SET_DISPLAY_ON);
}

static void tft_sleep(struct tinyink_hw *hw)
{
	tinyink_command(&hw->bus, MIPI_DCS_SET_DISPLAY_OFF);
	tinyink_command(&hw->bus, MIPI_DCS_ENTER_SLEEP_MODE);
	tinyink_bus_delay(&hw->bus, SLEEP_IN_MS);
}

const struct tinyink_chip tinyink_st7735r = {
	.draw = tft_draw,
	.sleep = tft_sleep,
	.lcd = &(const struct tinyink_lcd_ops){ .start = st7735r_start, .light = tft_light },
};

const struct tinyink_chip tinyink_ili9341 = {
	.draw = tft_draw,
	.sleep = tft_sleep,
	.lcd = &(const struct tinyink_lcd_ops){ .start = ili9341_start, .light = tft_light },
};
