// SPDX-License-Identifier: GPL-2.0-only
#include <linux/math.h>
#include <linux/string.h>

#include "ssd16xx.h"

#define SOFT_RESET_MS		10
#define COLUMNS_THEN_ROWS	0x03
#define SLEEP_KEEPING_RAM	0x01

const struct ssd16xx_coding ssd16xx_three_inks = {
	.low = { [TINYINK_WHITE] = 1, [TINYINK_RED] = 1, [TINYINK_YELLOW] = 1 },
	.high = { [TINYINK_RED] = 1, [TINYINK_YELLOW] = 1 },
};

void ssd16xx_soft_reset(struct tinyink_bus *bus)
{
	tinyink_command(bus, SSD_SOFT_RESET);
	tinyink_bus_delay(bus, SOFT_RESET_MS);
	tinyink_wait_ready(bus);
}

/* @offset: RAM columns before the first that has glass over it */
void ssd16xx_window(struct tinyink_bus *bus, const struct tinyink_image *picture,
		    unsigned int offset)
{
	unsigned int last_row = picture->height - 1;

	tinyink_command(bus, SSD_GATE_COUNT, last_row & 0xff, last_row >> 8, 0x00);
	tinyink_command(bus, SSD_ENTRY_MODE, COLUMNS_THEN_ROWS);
	tinyink_command(bus, SSD_COLUMN_WINDOW, offset / 8, (offset + picture->width - 1) / 8);
	tinyink_command(bus, SSD_ROW_WINDOW, 0, 0, last_row & 0xff, last_row >> 8);
}

/* @bits: a member of &struct ssd16xx_coding */
void ssd16xx_plane(struct tinyink_bus *bus, u8 plane, const struct tinyink_image *picture,
		   const u8 *bits, unsigned int offset)
{
	struct tinyink_packing packing = {
		.bits = 1, .pad = bits[TINYINK_WHITE], .lead = offset % 8,
	};

	memcpy(packing.code, bits, sizeof_field(struct ssd16xx_coding, low));
	tinyink_command(bus, SSD_COLUMN, offset / 8);
	tinyink_command(bus, SSD_ROW, 0, 0);
	tinyink_bus_plane(bus, plane, picture, &packing);
}

/* On black and white glass this leaves the high plane empty. */
void ssd16xx_three_ink_planes(struct tinyink_bus *bus, const struct tinyink_image *picture,
			      unsigned int offset)
{
	ssd16xx_plane(bus, SSD_PLANE_LOW, picture, ssd16xx_three_inks.low, offset);
	ssd16xx_plane(bus, SSD_PLANE_HIGH, picture, ssd16xx_three_inks.high, offset);
}

void ssd16xx_refresh(struct tinyink_hw *hw, u8 steps, enum tinyink_waveform waveform)
{
	tinyink_command(&hw->bus, SSD_UPDATE_STEPS, steps);
	tinyink_command(&hw->bus, SSD_ACTIVATE);
	tinyink_wait_refresh(&hw->bus, hw->panel->longest_ms[waveform]);
}

/* BUSY stays high from here until the next reset. */
void ssd16xx_sleep(struct tinyink_hw *hw)
{
	tinyink_command(&hw->bus, SSD_DEEP_SLEEP, SLEEP_KEEPING_RAM);
}
