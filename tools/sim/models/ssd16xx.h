/* SPDX-License-Identifier: GPL-2.0-only */
/* What Solomon's e-paper controllers share. Facts: the SSD1680, SSD1681 and SSD1683 datasheets. */
#ifndef SIM_SSD16XX_H
#define SIM_SSD16XX_H

#include "plane.h"
#include "waveform.h"

#define SSD_GATES		0x01
#define SSD_SOURCE_VOLTAGES	0x04
#define SSD_SLEEP		0x10
#define SSD_ENTRY_MODE		0x11
#define SSD_TEMPERATURE		0x1a
#define SSD_RAM_OPTIONS		0x21
#define SSD_STEPS		0x22
#define SSD_WRITE_NEW		0x24
#define SSD_WRITE_OLD		0x26
#define SSD_VCOM		0x2c
#define SSD_TABLE		0x32
#define SSD_DISPLAY_OPTIONS	0x37
#define SSD_BORDER		0x3c
#define SSD_X_WINDOW		0x44
#define SSD_Y_WINDOW		0x45
#define SSD_X_COUNTER		0x4e
#define SSD_Y_COUNTER		0x4f

/* In SSD_STEPS */
#define SSD_MODE_2		BIT(3)

/* What the OTP holds for display mode 2 */
enum ssd_mode_2 { MODE_2_AS_MODE_1, MODE_2_PARTIAL, MODE_2_NOTHING };

struct ssd_glass {
	unsigned int ram_columns, ram_rows;
	bool from_source_8;
	/* BUSY times of the OTP's waveforms; 0 where it has none */
	unsigned int full_ms, partial_ms;
	struct {
		u8 temperature;
		unsigned int ms;
	} fast[2];
	enum ssd_mode_2 mode_2;
	bool swaps;			/* the OTP turns ping-pong on */
	bool red_table_in_mode_1;	/* even on black and white glass */

	/* Feeds a host table to waveform_push(). */
	void (*decode)(struct chip *chip, struct waveform *waveform);
	/* Or, where ink is beyond that: checks the table and gives its time, or 0. */
	u64 (*recognise)(struct chip *chip, u32 *third_ink);
	const void *table;
};

struct ssd_bank {
	struct plane plane;
	unsigned int x, y;
};

struct ssd16xx {
	struct ssd_bank banks[2];
	bool swapped;
	bool write_began_at_corner;
	bool clock_on;
	bool temperature_known;
	bool otp_voltages;
	enum { LOADED_NOTHING, LOADED_OTP, LOADED_HOST } loaded;
	struct waveform otp;
};

extern const struct command ssd16xx_commands[];

void ssd16xx_forget(struct chip *chip);
void ssd16xx_reset(struct chip *chip);
void ssd16xx_pixels(struct chip *chip, const u8 *bytes, size_t count);
void ssd16xx_pixels_end(struct chip *chip);
void ssd16xx_table_written(struct chip *chip);
void ssd16xx_activate(struct chip *chip);
enum push ssd16xx_push(struct chip *chip, unsigned int level);
u64 ssd16xx_frame_time(struct chip *chip, unsigned int code);

/* The datasheets give no reset width; 1 ms is the shortest that a vendor uses. */
#define SSD16XX(model, own_commands) {					\
	.name = (model),						\
	.state_size = sizeof(struct ssd16xx),				\
	.commands = { (own_commands), ssd16xx_commands },		\
	.max_hz = 20 * MHZ,						\
	.bits_per_pixel = 1,						\
	.shortest_reset = 1 * MS,					\
	.reset_time = 3 * MS,						\
	.busy_is_high = true,						\
	.busy_in_sleep = true,						\
	.slip_after_reset = true,					\
	.forget = ssd16xx_forget,					\
	.reset = ssd16xx_reset,						\
	.pixels = ssd16xx_pixels,					\
	.pixels_end = ssd16xx_pixels_end,				\
}

#endif
