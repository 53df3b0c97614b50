/* SPDX-License-Identifier: GPL-2.0-only */
/* What the two-plane controllers of UltraChip's kind share. Facts: their datasheets. */
#ifndef SIM_UC81XX_H
#define SIM_UC81XX_H

#include "plane.h"
#include "ultrachip.h"
#include "waveform.h"

#define UC_TABLE_VCOM		0x20
#define UC_TABLE_WW		0x21
#define UC_TABLE_BW		0x22
#define UC_TABLE_WB		0x23
#define UC_TABLE_BB		0x24
#define UC_WINDOW		0x90
#define UC_CASCADE		0xe0
#define UC_TEMPERATURE		0xe5

/* In UC_PANEL_SETTING */
#define UC_HOST_TABLES		BIT(5)
#define UC_BLACK_WHITE		BIT(4)

enum uc_level { UC_GROUND, UC_VDH, UC_VDL, UC_VDHR };

/* A table is a row of these. */
struct uc_group {
	u8 levels;
	u8 frames[4];
	u8 repeats;
};

/* Inclusive */
struct uc_window {
	unsigned int left, right, top, bottom;
};

struct uc81xx_glass {
	struct uc_times times;
	/* Whether the chip is set to the size of the glass; reports it if not. */
	bool (*check_size)(struct chip *chip);
};

struct uc81xx {
	struct plane planes[2];
	bool partial_mode;
	struct uc_window window;
};

/* How a refresh in black and white reads the planes */
struct uc_polarity {
	bool one_is_white;
	bool ignores_old;
};

extern const struct command uc81xx_commands[];

void uc81xx_forget(struct chip *chip);
void uc81xx_reset(struct chip *chip);
void uc81xx_pixels(struct chip *chip, const u8 *bytes, size_t count);
void uc81xx_pixels_end(struct chip *chip);
void uc81xx_set_window(struct chip *chip, struct uc_window window);
void uc81xx_partial_in(struct chip *chip);
void uc81xx_partial_out(struct chip *chip);
bool uc81xx_can_refresh(struct chip *chip, bool black_white);
struct pixel *uc81xx_pixel(struct chip *chip, unsigned int column, unsigned int row);
unsigned int uc81xx_table_frames(const u8 *table, unsigned int groups);
void uc81xx_decode(struct chip *chip, struct waveform *waveform, unsigned int groups,
		   u64 frame_time);
void uc81xx_draw(struct chip *chip, const struct waveform *waveform, struct uc_polarity polarity);
void uc81xx_copy_new_to_old(struct chip *chip);

static inline enum uc_level uc_level_of(const struct uc_group *group, unsigned int phase)
{
	return group->levels >> (6 - 2 * phase) & 3;
}

#define UC81XX_CONTROLLER(model, own_commands, reset_width)	\
	.name = (model),					\
	.state_size = sizeof(struct uc81xx),			\
	.commands = { (own_commands), uc81xx_commands },	\
	.max_hz = 10 * MHZ,					\
	.bits_per_pixel = 1,					\
	.shortest_reset = (reset_width),			\
	.reset_time = 3 * MS,					\
	.forget = uc81xx_forget,				\
	.reset = uc81xx_reset,					\
	.pixels = uc81xx_pixels,				\
	.pixels_end = uc81xx_pixels_end

#endif
