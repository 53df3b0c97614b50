/* SPDX-License-Identifier: GPL-2.0-only */
/* The MIPI DBI commands that TFT controllers share. Facts: Adafruit's and Linux's drivers. */
#ifndef SIM_DBI_H
#define SIM_DBI_H

#include "raster.h"

struct dbi_glass {
	unsigned int columns, rows;		/* of the RAM */
	unsigned int first_column, first_row;	/* of the part that is visible */
	bool blue_first;
};

struct dbi {
	bool awake, on, inverted;
	/* Sleep may not be entered or left before this, nor the display switched on */
	u64 sleep_settles, supplies_settle;
	struct raster raster;
};

extern const struct command dbi_commands[];

void dbi_forget(struct chip *chip);
void dbi_reset(struct chip *chip);
void dbi_pixels(struct chip *chip, const u8 *bytes, size_t count);
void dbi_pixels_end(struct chip *chip);
void dbi_pin_changed(struct chip *chip, enum pin pin);
u32 dbi_colour(const struct chip *chip, unsigned int source, unsigned int gate);
int dbi_brightness(const struct chip *chip);
bool dbi_dormant(const struct chip *chip);

#define DBI_DEAF_TIME	(5 * MS)

#define DBI_CONTROLLER(model, own_commands, hz) {		\
	.name = (model),					\
	.state_size = sizeof(struct dbi),			\
	.commands = { (own_commands), dbi_commands },		\
	.max_hz = (hz),						\
	.bits_per_pixel = 16,					\
	.shortest_reset = 10 * US,				\
	.reset_time = DBI_DEAF_TIME,				\
	.live = true,						\
	.forget = dbi_forget,					\
	.reset = dbi_reset,					\
	.pixels = dbi_pixels,					\
	.pixels_end = dbi_pixels_end,				\
	.pin_changed = dbi_pin_changed,				\
	.colour = dbi_colour,					\
	.brightness = dbi_brightness,				\
	.dormant = dbi_dormant,					\
}

#endif
