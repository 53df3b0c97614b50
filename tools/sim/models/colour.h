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
	unsigned int fast_ms;		/* 0 where it has no fast refresh */
	unsigned int unlock_ms;		/* the vendor's pause from the reset to command aa */
	unsigned int booster_ms;	/* and on both sides of a booster setting after power-on */
	unsigned int ram_columns;	/* where a row is not rounded up to 8 */
	u16 declared[2];		/* the size in command 61, where it is not the RAM's */
	bool paired;			/* two chips drive a half of the glass each */
	bool has_clean_code;	/* code 7 is a de-ghosting pass, and bit 3 of a code is ignored */
	bool border_follows_50;
	u16 panel_setting;		/* UC8159 only */
};

#define COLOUR_GLASS(...)	(&(const struct colour_glass) { __VA_ARGS__ })

struct colour_chip {
	u8 frames[2][600 * 1600 / 2];	/* the second for the right chip of a pair */
	bool frame_defined[2];
	bool fast;
};

extern const struct command colour_commands[], colour_two_select_commands[];

void colour_forget(struct chip *chip);
void colour_pixels(struct chip *chip, const u8 *bytes, size_t count);
void colour_pixels_end(struct chip *chip);
void colour_refresh(struct chip *chip);

/* The clock and the reset width are the fastest and shortest that Waveshare uses. */
#define COLOUR_CONTROLLER(model, bits, ...)			\
	.name = (model),					\
	.state_size = sizeof(struct colour_chip),		\
	.commands = { __VA_ARGS__, colour_commands },		\
	.undocumented = true,					\
	.max_hz = 10 * MHZ,					\
	.bits_per_pixel = (bits),				\
	.shortest_reset = 1 * MS,				\
	.reset_time = 5 * MS,					\
	.forget = colour_forget,				\
	.reset = chip_forget,					\
	.pixels = colour_pixels,				\
	.pixels_end = colour_pixels_end

/* Names a command whose length and values come from the panel's recipes. */
#define SET_UP(code, name, kind)	COMMAND(code, 0, name), .flags = VENDORS_OWN | (kind)

#define COLOUR_SELECT	0xa2

#endif
