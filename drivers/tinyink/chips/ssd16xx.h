/* SPDX-License-Identifier: GPL-2.0-only */
/* What Solomon's e-paper controllers have in common. */
#ifndef TINYINK_SSD16XX_H
#define TINYINK_SSD16XX_H

#include "chip.h"

#define SSD_GATE_COUNT		0x01
#define SSD_GATE_VOLTAGE	0x03
#define SSD_SOURCE_VOLTAGE	0x04
#define SSD_BOOSTER_START	0x0c
#define SSD_DEEP_SLEEP		0x10
#define SSD_ENTRY_MODE		0x11
#define SSD_SOFT_RESET		0x12
#define SSD_SENSOR_SELECT	0x18
#define SSD_TEMPERATURE		0x1a
#define SSD_ACTIVATE		0x20
#define SSD_PLANE_OPTIONS	0x21
#define SSD_UPDATE_STEPS	0x22
#define SSD_PLANE_LOW		0x24
#define SSD_PLANE_HIGH		0x26
#define SSD_VCOM		0x2c
#define SSD_WAVEFORM		0x32
#define SSD_DISPLAY_OPTIONS	0x37
#define SSD_DUMMY_LINES		0x3a
#define SSD_GATE_TIME		0x3b
#define SSD_BORDER		0x3c
#define SSD_WAVEFORM_END	0x3f
#define SSD_COLUMN_WINDOW	0x44
#define SSD_ROW_WINDOW		0x45
#define SSD_COLUMN		0x4e
#define SSD_ROW			0x4f
#define SSD1675_ANALOG_BLOCK	0x74
#define SSD1675_DIGITAL_BLOCK	0x7e

/* In the last byte of SSD_GATE_COUNT */
#define SSD_SCAN_REVERSED	BIT(0)
#define SSD_SCAN_INTERLACED	BIT(1)

/* The steps of SSD_UPDATE_STEPS. SSD_DRIVE includes powering up before and down after. */
#define SSD_DRIVE		0xc7
#define SSD_MEASURE		BIT(5)
#define SSD_LOAD_OTP		BIT(4)
#define SSD_MODE_2		BIT(3)

/* Some Waveshare boards cut the supply during a longer reset, and need 10 ms after it. */
#define SSD16XX_WIRING {		\
	.reset_us = 2000,		\
	.reset_settle_ms = 10,		\
	.has_busy = true,		\
}

/* The reset is that of Pimoroni's inky.py. */
#define SSD16XX_INKY_WIRING {		\
	.reset_us = 100000,		\
	.reset_settle_ms = 100,		\
	.has_busy = true,		\
}

/**
 * struct ssd16xx_coding - how inks or grey levels go into the two planes
 * @low: each one's bit in %SSD_PLANE_LOW
 * @high: each one's bit in %SSD_PLANE_HIGH
 */
struct ssd16xx_coding {
	u8 low[4];
	u8 high[4];
};

/**
 * struct ssd16xx_ram - where the picture lies in a controller's RAM
 * @offset: RAM columns before the first that has glass over it
 * @first_column: of the picture, if the chip drives only a part of the glass
 * @columns: the width of that part; 0 for all
 * @gates: how many are scanned; 0 for as many as the picture has rows
 * @scan: the order in which they are
 * @rows_descend: the picture's first row has the highest address
 * @x_in_pixels: a column's address counts pixels in two bytes, not bytes in one
 * @second: it is the second chip of a pair, whose columns descend
 */
struct ssd16xx_ram {
	u8 offset;
	u16 first_column;
	u16 columns;
	u16 gates;
	u8 scan;
	bool rows_descend;
	bool x_in_pixels;
	bool second;
};

/**
 * struct ssd1675_table - a waveform of seven phases
 * @levels: for four kinds of pixel and VCOM, four 2-bit steps in each phase
 * @frames: for each phase, the length of each step, and the repeats
 */
struct ssd1675_table {
	u8 levels[5][7];
	u8 frames[7][5];
};

#define SSD1608_TABLE_SIZE	30

extern const struct ssd16xx_coding ssd16xx_three_inks;
extern const u8 ssd1608_table[SSD1608_TABLE_SIZE];

void ssd16xx_soft_reset(struct tinyink_bus *bus);
void ssd16xx_window(struct tinyink_bus *bus, const struct tinyink_image *picture,
		    const struct ssd16xx_ram *ram);
void ssd16xx_plane(struct tinyink_bus *bus, u8 plane, const struct tinyink_image *picture,
		   const u8 *bits, const struct ssd16xx_ram *ram);
void ssd16xx_three_ink_planes(struct tinyink_bus *bus, const struct tinyink_image *picture,
			      const struct ssd16xx_ram *ram);
void ssd16xx_wait_refresh(struct tinyink_hw *hw, enum tinyink_waveform waveform);
void ssd16xx_refresh(struct tinyink_hw *hw, u8 steps, enum tinyink_waveform waveform);
void ssd16xx_sleep(struct tinyink_hw *hw);

#endif
