// SPDX-License-Identifier: GPL-2.0-only
/* Good Display IL91874 in three-colour mode. The times are GxEPD2's measurements. */
#include "uc81xx.h"

#define GROUPS		7
#define VCOM_MASKS	2

/* In UC_DATA_INTERVAL */
#define ZERO_IS_RED	BIT(5)
#define ONE_GETS_23	BIT(4)

/* The tables of commands 22, 23 and 24 */
enum { RED_TABLE, WHITE_TABLE, BLACK_TABLE, TABLES };

static bool check_size(struct chip *chip)
{
	const u8 *size = chip->reg[UC_RESOLUTION];

	return uc_check_resolution(chip, big_endian(size), big_endian(size + 2));
}

/* Adafruit swaps two tables, so a table's ink is the last that it drives, not its name. */
static u32 ink_of_table(const u8 *table)
{
	static const u32 inks[] = { [UC_VDH] = BLACK, [UC_VDL] = WHITE, [UC_VDHR] = RED };
	const struct uc_group *group = (const struct uc_group *)table;
	u32 ink = MUDDY;

	for (int n = 0; n < GROUPS; n++, group++)
		for (int phase = 0; phase < 4 && group->repeats; phase++)
			if (group->frames[phase] && uc_level_of(group, phase) != UC_GROUND)
				ink = inks[uc_level_of(group, phase)];
	return ink;
}

static u64 load_host_tables(struct chip *chip, u32 *inks)
{
	unsigned int frames = uc81xx_table_frames(chip->reg[UC_TABLE_VCOM] + VCOM_MASKS, GROUPS);

	for (int i = 0; i < TABLES; i++) {
		inks[i] = ink_of_table(chip->reg[UC_TABLE_BW + i]);
		frames = MAX(frames, uc81xx_table_frames(chip->reg[UC_TABLE_BW + i], GROUPS));
	}
	return frames * SECOND / (chip->reg[UC_FRAME_RATE][0] == 0x3a ? 82 : 76);
}

static void draw(struct chip *chip, const u32 *inks)
{
	unsigned int sources = panel_sources(chip->panel);
	u8 interval = chip->reg[UC_DATA_INTERVAL][0];
	unsigned int border = interval & ONE_GETS_23 ? interval >> 6 : 3 - (interval >> 6);
	struct uc81xx *uc = chip->state;

	for (unsigned int row = 0; row < panel_gates(chip->panel); row++) {
		for (unsigned int column = 0; column < sources; column++) {
			bool first = plane_read(&uc->planes[0], row * sources / 8, column);
			bool second = plane_read(&uc->planes[1], row * sources / 8, column);
			int table = first == !!(interval & ONE_GETS_23) ? WHITE_TABLE : BLACK_TABLE;

			if (second != !!(interval & ZERO_IS_RED))
				table = RED_TABLE;
			pixel_set_ink(uc81xx_pixel(chip, column, row), inks[table]);
		}
	}
	if (border < TABLES)
		pixel_set_ink(glass_next_border(chip), inks[BLACK_TABLE - border]);
	plane_check_reads(chip, &uc->planes[0], UC_WRITE_1, true);
	plane_check_reads(chip, &uc->planes[1], UC_WRITE_2, true);
}

static void start_refresh(struct chip *chip)
{
	const struct uc81xx_glass *glass = chip->panel->glass;
	u64 duration = glass->times.refresh_ms * MS;
	u32 inks[TABLES] = { RED, WHITE, BLACK };

	if (!uc81xx_can_refresh(chip, false))
		return;
	if (chip->reg[UC_PANEL_SETTING][0] & UC_HOST_TABLES)
		duration = load_host_tables(chip, inks);
	if (!duration) {
		chip_error(chip, "refresh with an empty waveform");
		return;
	}
	glass_start_refresh(chip, REFRESH_FULL, duration);
	draw(chip, inks);
}

static const struct command commands[] = {
	{ COMMAND(UC_PANEL_SETTING, 1, "panel setting"), .flags = NEEDED, .run = uc_panel_setting },
	{ COMMAND(UC_POWER_SETTING, 5, "power setting") },
	{ COMMAND(UC_POWER_OFF, 0, "power off"), .optional = 1, .run = uc_power_off,
	  .flags = SLIP_ASLEEP },
	{ COMMAND(UC_SLEEP, 1, "deep sleep"), .run = uc_sleep, .flags = SLIP_ASLEEP },
	{ COMMAND(UC_REFRESH, 0, "refresh"), .run = start_refresh },
	{ COMMAND(0x14, 8, "write first plane's window"), .flags = NOT_MODELLED },
	{ COMMAND(0x15, 8, "write second plane's window"), .flags = NOT_MODELLED },
	/* Every vendor sends this one byte of its eight in set-up, and it refreshes nothing. */
	{ COMMAND(0x16, 1, "refresh window"), .known = "00" },
	{ COMMAND(UC_FRAME_RATE, 1, "frame rate"), .known = "3a|3c" },
	{ COMMAND(UC_DATA_INTERVAL, 1, "border and data interval"), .initial = "d7",
	  .flags = SLIP_ASLEEP },
	{ COMMAND(UC_RESOLUTION, 4, "resolution") },
	{ COMMAND(0xf8, 2, "booster tuning") },
	{}
};

static const struct controller il91874 = {
	UC81XX_CONTROLLER("IL91874", commands, 1500 * US), .select_per_byte = true,
};

static const struct uc81xx_glass glass_27 = { { 101, 15500, 29 }, check_size };

const struct panel il91874_panels[] = {
	{ "adafruit-2.7-tricolor", 264, 176, TURNED_LEFT,
	  &il91874, &adafruit_wiring, red_inks, &glass_27 },
	{}
};
