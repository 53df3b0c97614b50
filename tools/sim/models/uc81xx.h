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
#define UC_VCOM			0x82
#define UC_WINDOW		0x90
#define UC_CASCADE		0xe0
#define UC_TEMPERATURE		0xe5

/* In UC_PANEL_SETTING */
#define UC_HOST_TABLES		BIT(5)
#define UC_BLACK_WHITE		BIT(4)

enum uc_level { UC_GROUND, UC_VDH, UC_VDL, UC_VDHR };

/* A LUT is an array of these. */
struct uc_group {
	u8 levels;
	u8 frames[4];
	u8 repeats;
};

/* Inclusive */
struct uc_window {
	unsigned int left, right, top, bottom;
};

/* How a controller differs from its relatives */
struct uc81xx_traits {
	/* Whether the chip is set to the size of the glass; reports it if not. */
	bool (*check_size)(struct chip *chip);
	u64 (*frame_time)(const struct chip *chip);
	/* Feeds the host's tables to waveform_push(). */
	void (*decode)(struct chip *chip, struct waveform *waveform);
	unsigned int groups;		/* in a table */
	unsigned int vcom_masks;	/* bytes before the VCOM table's groups */
	u8 first_table;			/* of those that must be loaded; 0 for the VCOM table */
	bool long_interval;		/* UC_DATA_INTERVAL is laid out as on the UC8179 */
	bool needs_old_plane;		/* it has no data mode that does without */
	bool two_tables;		/* that data mode leaves unchanged pixels alone instead */
	bool loses_old_plane;		/* some revisions copy the new one there, and some do not */
	bool swaps;			/* its planes change places after a refresh */
};

struct uc81xx_glass {
	struct uc_times times;		/* with no time for a refresh, the OTP has no waveform */
	const struct forced_waveform *forced;
	unsigned int swing_ms;		/* 0 for the usual */
	bool linear_greys;		/* they follow the frames, on any scale */
	bool either_mode;		/* two inks, but also driven in the mode for three */
};

#define UC_GLASS(...)	(&(const struct uc81xx_glass) { __VA_ARGS__ })

struct uc81xx {
	struct plane planes[2];
	bool swapped;
	bool partial_mode;
	struct uc_window window;
};

/* uc81xx.c */
extern const struct command uc81xx_commands[], uc81xx_window_commands[];

void uc81xx_forget(struct chip *chip);
void uc81xx_reset(struct chip *chip);
void uc81xx_pixels(struct chip *chip, const u8 *bytes, size_t count);
void uc81xx_pixels_end(struct chip *chip);
void uc81xx_set_window(struct chip *chip, struct uc_window window);
void uc81xx_set_wide_window(struct chip *chip);
bool uc81xx_check_narrow_size(struct chip *chip);
bool uc81xx_check_wide_size(struct chip *chip);

/* uc81xx-refresh.c */
void uc81xx_refresh(struct chip *chip);

/* uc81xx-drive.c */
extern const struct level uc81xx_levels[], uc8179_levels[];

void uc81xx_check_supplies(struct chip *chip, bool host_tables);
u64 uc81xx_pll_frame_time(const struct chip *chip);
void uc81xx_push(struct chip *chip, struct waveform *waveform, unsigned int table,
		 enum uc_level level, unsigned int frames);
void uc81xx_decode_table(struct chip *chip, struct waveform *waveform, unsigned int table, u8 code);
void uc81xx_decode(struct chip *chip, struct waveform *waveform);
u8 uc81xx_table_code(unsigned int table);
unsigned int uc81xx_table_frames(const struct chip *chip, u8 code);
enum uc_level uc81xx_last_level(const struct chip *chip, u8 code);

static inline const struct uc81xx_traits *uc81xx_traits(const struct chip *chip)
{
	return chip->controller->traits;
}

static inline struct uc_window uc81xx_whole_glass(const struct chip *chip)
{
	return (struct uc_window) {
		0, panel_sources(chip->panel) - 1, 0, panel_gates(chip->panel) - 1
	};
}

static inline struct uc_window uc81xx_active_window(const struct chip *chip)
{
	const struct uc81xx *uc = chip->state;

	return uc->partial_mode ? uc->window : uc81xx_whole_glass(chip);
}

#define UC81XX_CONTROLLER(model, reset_width, ...)			\
	.name = (model),						\
	.traits = &(const struct uc81xx_traits) { __VA_ARGS__ },	\
	.state_size = sizeof(struct uc81xx),				\
	.max_hz = 10 * MHZ,						\
	.bits_per_pixel = 1,						\
	.shortest_reset = (reset_width),				\
	.reset_time = 3 * MS,						\
	.forget = uc81xx_forget,					\
	.reset = uc81xx_reset,						\
	.pixels = uc81xx_pixels,					\
	.pixels_end = uc81xx_pixels_end

#define UC_TABLE(code, length, name)	COMMAND(code, length, name), .flags = TABLE

#endif
