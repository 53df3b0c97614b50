/* SPDX-License-Identifier: GPL-2.0-only */
/* What Solomon's colour OLED controllers share. Facts: their datasheets and Adafruit's drivers. */
#ifndef SIM_OLED_H
#define SIM_OLED_H

#include "raster.h"

#define OLED_REMAP		0xa0
#define OLED_START_LINE		0xa1
#define OLED_OFFSET		0xa2

/* In OLED_REMAP */
#define OLED_MIRROR_COLUMNS	BIT(1)
#define OLED_SWAP_A_AND_C	BIT(2)

enum oled_mode { OLED_NORMAL, OLED_ALL_OFF, OLED_ALL_ON, OLED_INVERSE };

struct oled_glass {
	unsigned int columns, rows;	/* of the RAM */
	u8 rows_command;		/* sets how many of them are scanned */
	bool c_is_blue;
	enum oled_mode modes[4];	/* of commands a4 to a7 */
};

struct oled {
	bool on;
	bool unlocked;
	enum oled_mode mode;
	struct raster raster;
};

extern const struct command oled_commands[];

void oled_forget(struct chip *chip);
void oled_pixels(struct chip *chip, const u8 *bytes, size_t count);
void oled_pixels_end(struct chip *chip);
void oled_switch_on(struct chip *chip);
u32 oled_colour(const struct chip *chip, unsigned int source, unsigned int gate);
int oled_brightness(const struct chip *chip, u8 master, u8 a, u8 b, u8 c);
bool oled_dormant(const struct chip *chip);

#define OLED_CONTROLLER(model, own_commands)			\
	.name = (model),					\
	.state_size = sizeof(struct oled),			\
	.commands = { (own_commands), oled_commands },		\
	.bits_per_pixel = 16,					\
	.live = true,						\
	.forget = oled_forget,					\
	.reset = chip_forget,					\
	.pixels = oled_pixels,					\
	.pixels_end = oled_pixels_end,				\
	.colour = oled_colour,					\
	.dormant = oled_dormant

#endif
