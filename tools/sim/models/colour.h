/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Controllers that take a whole frame of ink codes and hold their own waveform.
 * None has a public datasheet, so the models insist on what the vendors send.
 */
#ifndef SIM_COLOUR_H
#define SIM_COLOUR_H

#include "ultrachip.h"

struct colour_glass {
	struct uc_times times;
	bool has_clean_code;	/* code 7 is a de-ghosting pass, and bit 3 of a code is ignored */
	bool border_follows_50;
};

struct colour_chip {
	u8 frame[800 * 480 / 2];
	bool frame_defined;
};

extern const struct command colour_commands[];

void colour_forget(struct chip *chip);
void colour_pixels(struct chip *chip, const u8 *bytes, size_t count);
void colour_pixels_end(struct chip *chip);
void colour_refresh(struct chip *chip);

/* The clock and the reset width are the fastest and shortest that Waveshare uses. */
#define COLOUR_CONTROLLER(model, own_commands, bits)		\
	.name = (model),					\
	.state_size = sizeof(struct colour_chip),		\
	.commands = { (own_commands), colour_commands },	\
	.max_hz = 10 * MHZ,					\
	.bits_per_pixel = (bits),				\
	.shortest_reset = 1 * MS,				\
	.reset_time = 5 * MS,					\
	.forget = colour_forget,				\
	.reset = chip_forget,					\
	.pixels = colour_pixels,				\
	.pixels_end = colour_pixels_end

/* A set-up command that must be sent, with the parameters that @hex spells */
#define SET_UP(code, name, length, hex)	\
	COMMAND(code, length, name), .flags = NEEDED, .known = (hex)

#endif
