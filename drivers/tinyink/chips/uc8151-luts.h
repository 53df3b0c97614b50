/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYINK_UC8151_LUTS_H
#define TINYINK_UC8151_LUTS_H

#include <linux/types.h>

#define UC8151_GROUPS		7
#define UC8151_GREYS_A_PASS	3
/* In frames, one way. It is the longest in uc8151_micropython, and no source has a longer one. */
#define UC8151_LONGEST_PUSH	256

/* A pixel's LUT, in the order of their commands. Bit 0 is its old plane and bit 1 its new. */
enum uc8151_choice {
	UC8151_STAYS_WHITE,
	UC8151_TO_WHITE,
	UC8151_TO_BLACK,
	UC8151_STAYS_BLACK,
	UC8151_CHOICES
};

/**
 * struct uc8151_group - one step of a LUT
 * @levels: two bits for each of four phases, the first in the highest
 * @frames: the length of each phase
 * @repeats: how often the four run; 0 in a group that is not used
 */
struct uc8151_group {
	u8 levels;
	u8 frames[4];
	u8 repeats;
};

/**
 * struct uc8151_luts - one waveform, as the controller takes it
 * @vcom: rests throughout, and sets the length of the refresh
 * @vcom.groups: its steps
 * @vcom.masks: unused
 * @pixels: for each &enum uc8151_choice
 */
struct uc8151_luts {
	struct {
		struct uc8151_group groups[UC8151_GROUPS];
		u8 masks[2];
	} vcom;
	struct uc8151_group pixels[UC8151_CHOICES][UC8151_GROUPS];
};

extern const u8 tinyink_uc8151_grey_choices[UC8151_GREYS_A_PASS];

unsigned int tinyink_uc8151_period(unsigned int speed);
bool tinyink_uc8151_speed_wipes(unsigned int speed);
unsigned int tinyink_uc8151_grey_frames(unsigned int level, unsigned int levels);

/* These append to @luts, which start as zeros. */
void tinyink_uc8151_add_push(struct uc8151_luts *luts, unsigned int period);
void tinyink_uc8151_add_flicker(struct uc8151_luts *luts, unsigned int speed);
void tinyink_uc8151_add_whitening(struct uc8151_luts *luts, unsigned int speed);
void tinyink_uc8151_add_greys(struct uc8151_luts *luts, const u8 frames[UC8151_GREYS_A_PASS]);

unsigned int tinyink_uc8151_length(const struct uc8151_group *lut);
void tinyink_uc8151_add_up_bias(const struct uc8151_luts *luts, const u8 *choices, s16 *bias,
				size_t pixels);
bool tinyink_uc8151_balance(struct uc8151_luts *luts, u8 *choices, const s16 *bias, size_t pixels,
			    unsigned int most_frames, bool wipes);

#endif
