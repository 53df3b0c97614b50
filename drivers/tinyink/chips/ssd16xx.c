// SPDX-License-Identifier: GPL-2.0-only
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "ssd16xx.h"

#define SOFT_RESET_MS		10
#define SHORTEST_PARTIAL_MS	260
#define SHORTEST_FULL_MS	500
#define COLUMNS_ASCEND		BIT(0)
#define ROWS_ASCEND		BIT(1)
#define TO_SECOND_CHIP		0x80
#define SLEEP_KEEPING_RAM	0x01

const struct ssd16xx_coding ssd16xx_three_inks = {
	.low = { [TINYINK_WHITE] = 1, [TINYINK_RED] = 1, [TINYINK_YELLOW] = 1 },
	.high = { [TINYINK_RED] = 1, [TINYINK_YELLOW] = 1 },
};

/*
 * Twenty phases of levels, then a nibble of time for each. Pimoroni's
 * inky_ssd1608.py and Waveshare's epd1in54.py both have it.
 */
const u8 ssd1608_table[SSD1608_TABLE_SIZE] = {
	0x02, 0x02, 0x01, 0x11, 0x12, 0x12, 0x22, 0x22, 0x66, 0x69,
	0x69, 0x59, 0x58, 0x99, 0x99, 0x88, 0x00, 0x00, 0x00, 0x00,
	0xf8, 0xb4, 0x13, 0x51, 0x35, 0x51, 0x51, 0x19, 0x01, 0x00,
};

void ssd16xx_soft_reset(struct tinyink_bus *bus)
{
	tinyink_command(bus, SSD_SOFT_RESET);
	tinyink_bus_delay(bus, SOFT_RESET_MS);
	tinyink_wait_ready(bus);
}

static unsigned int ssd16xx_last_gate(const struct tinyink_image *picture,
				      const struct ssd16xx_ram *ram)
{
	return (ram->gates ?: picture->height) - 1;
}

/* The RAM addresses of the picture's first pixel, and of its last */
struct ssd16xx_corners {
	u16 x1, y1, x2, y2;
};

static struct ssd16xx_corners ssd16xx_corners(const struct tinyink_image *picture,
					      const struct ssd16xx_ram *ram)
{
	unsigned int unit = ram->x_in_pixels ? 1 : BITS_PER_BYTE;
	struct ssd16xx_corners at = {
		.x1 = ram->offset / unit,
		.x2 = (ram->offset + (ram->columns ?: picture->width) - 1) / unit,
		.y2 = picture->height - 1,
	};

	if (ram->second)
		swap(at.x1, at.x2);
	if (ram->rows_descend) {
		/* A reversed scan gives the first gate the last row that is scanned. */
		at.y1 = ram->scan & SSD_SCAN_REVERSED ? ssd16xx_last_gate(picture, ram) : at.y2;
		at.y2 = at.y1 - at.y2;
	}

	return at;
}

void ssd16xx_window(struct tinyink_bus *bus, const struct tinyink_image *picture,
		    const struct ssd16xx_ram *ram)
{
	struct ssd16xx_corners at = ssd16xx_corners(picture, ram);
	unsigned int last_gate = ssd16xx_last_gate(picture, ram);
	u8 chip = ram->second ? TO_SECOND_CHIP : 0;

	/* Both chips of a pair obey the commands that do not concern the RAM. */
	if (!ram->second)
		tinyink_command(bus, SSD_GATE_COUNT, last_gate & 0xff, last_gate >> 8, ram->scan);
	tinyink_command(bus, chip | SSD_ENTRY_MODE,
			(ram->second ? 0 : COLUMNS_ASCEND) | (ram->rows_descend ? 0 : ROWS_ASCEND));
	if (ram->x_in_pixels)
		tinyink_command(bus, chip | SSD_COLUMN_WINDOW, at.x1 & 0xff, at.x1 >> 8,
				at.x2 & 0xff, at.x2 >> 8);
	else
		tinyink_command(bus, chip | SSD_COLUMN_WINDOW, at.x1, at.x2);
	tinyink_command(bus, chip | SSD_ROW_WINDOW, at.y1 & 0xff, at.y1 >> 8,
			at.y2 & 0xff, at.y2 >> 8);
}

/* @bits: a member of &struct ssd16xx_coding */
void ssd16xx_plane(struct tinyink_bus *bus, u8 plane, const struct tinyink_image *picture,
		   const u8 *bits, const struct ssd16xx_ram *ram)
{
	struct drm_rect area = DRM_RECT_INIT(ram->first_column, 0, ram->columns ?: picture->width,
					     picture->height);
	struct tinyink_image part = tinyink_image_crop(picture, &area);
	struct ssd16xx_corners at = ssd16xx_corners(picture, ram);
	struct tinyink_packing packing = {
		.bits = 1, .pad = bits[TINYINK_WHITE], .lead = ram->offset % 8,
	};
	u8 chip = ram->second ? TO_SECOND_CHIP : 0;

	memcpy(packing.code, bits, sizeof_field(struct ssd16xx_coding, low));
	if (ram->x_in_pixels)
		tinyink_command(bus, chip | SSD_COLUMN, at.x1 & 0xff, at.x1 >> 8);
	else
		tinyink_command(bus, chip | SSD_COLUMN, at.x1);
	tinyink_command(bus, chip | SSD_ROW, at.y1 & 0xff, at.y1 >> 8);
	tinyink_bus_plane(bus, chip | plane, &part, &packing);
}

/* On black and white glass this leaves the high plane empty. */
void ssd16xx_three_ink_planes(struct tinyink_bus *bus, const struct tinyink_image *picture,
			      const struct ssd16xx_ram *ram)
{
	ssd16xx_plane(bus, SSD_PLANE_LOW, picture, ssd16xx_three_inks.low, ram);
	ssd16xx_plane(bus, SSD_PLANE_HIGH, picture, ssd16xx_three_inks.high, ram);
}

/*
 * With no waveform for the temperature in its OTP, the chip only switches its supplies
 * on and off (SSD1680 datasheet, p. 17). GxEPD2 measured 95 and 140 ms for those.
 */
void ssd16xx_wait_refresh(struct tinyink_hw *hw, enum tinyink_waveform waveform)
{
	tinyink_wait_refresh(&hw->bus, hw->panel->longest_ms[waveform]);
	tinyink_check_refresh_time(&hw->bus, waveform == TINYINK_PARTIAL ? SHORTEST_PARTIAL_MS :
									   SHORTEST_FULL_MS);
}

void ssd16xx_refresh(struct tinyink_hw *hw, u8 steps, enum tinyink_waveform waveform)
{
	tinyink_command(&hw->bus, SSD_UPDATE_STEPS, steps);
	tinyink_command(&hw->bus, SSD_ACTIVATE);
	ssd16xx_wait_refresh(hw, waveform);
}

/* BUSY stays high from here until the next reset. */
void ssd16xx_sleep(struct tinyink_hw *hw)
{
	tinyink_command(&hw->bus, SSD_DEEP_SLEEP, SLEEP_KEEPING_RAM);
}
