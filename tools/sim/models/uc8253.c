// SPDX-License-Identifier: GPL-2.0-only
/*
 * UltraChip UC8253, as far as Waveshare's drivers show it; no datasheet was found. They
 * swap two tables at every refresh, which works only if the chip swaps its planes.
 */
#include "uc81xx.h"

#define GROUPS		8
#define AUTO_SEQUENCE	0x17
#define THEN_POWER_OFF	0xa5

/* For the only rate that Waveshare sets, which its comments call 50 Hz */
static u64 frame_time(const struct chip *chip)
{
	return 200 * MS / ((chip->reg[UC_FRAME_RATE][0] & 0x1f) + 1);
}

static void decode_group(struct chip *chip, struct waveform *waveform, unsigned int table,
			 const struct paired_group *group)
{
	for (int half = 0; half < 2; half++) {
		for (int i = 0; i < 2 * group->pair_repeats[half]; i++) {
			u8 phase = group->phases[2 * half + i % 2];

			uc81xx_push(chip, waveform, table, phase >> 6, phase & 0x3f);
		}
	}
}

static void decode(struct chip *chip, struct waveform *waveform)
{
	for (int table = 0; table <= VCOM_TABLE; table++) {
		const u8 *bytes = chip->reg[uc81xx_table_code(table)];
		const struct paired_group *group = (const struct paired_group *)bytes;

		for (int n = 0; n < GROUPS; n++, group++)
			for (int i = 0; i < group->repeats; i++)
				decode_group(chip, waveform, table, group);
	}
}

static void run_sequence(struct chip *chip)
{
	const struct uc_times *times = chip->panel->glass;
	u64 supplies = (times->power_on_ms + times->power_off_ms) * MS;

	if (chip->reg[AUTO_SEQUENCE][0] != THEN_POWER_OFF) {
		chip_error(chip, "command 17 with any parameter but a5 is beyond this model");
		return;
	}
	uc_power_on(chip);
	uc81xx_refresh(chip);
	if (chip->refreshing)
		glass_prolong_refresh(chip, supplies);
	chip->voltage_ends_with_busy = true;
}

static const struct command commands[] = {
	{ COMMAND(UC_POWER_SETTING, 5, "power setting"), .flags = SUPPLY },
	{ COMMAND(AUTO_SEQUENCE, 1, "automatic sequence"), .run = run_sequence,
	  .flags = TRANSIENT },
	{ UC_TABLE(UC_TABLE_VCOM, 42, "VCOM table"), .optional = 14 },
	{ UC_TABLE(UC_TABLE_BW, 42, "black to white table"), .optional = 14 },
	{ UC_TABLE(UC_TABLE_WB, 42, "white to black table"), .optional = 14 },
	{ UC_TABLE(UC_TABLE_BB, 42, "black to black table"), .optional = 14 },
	{ COMMAND(UC_FRAME_RATE, 1, "frame rate"), .flags = TUNED },
	{ COMMAND(UC_RESOLUTION, 3, "resolution") },
	{}
};

static const struct controller uc8253 = {
	UC81XX_CONTROLLER("UC8253", 50 * US, uc81xx_check_narrow_size, frame_time, decode,
			  .swaps = true),
	.commands = { commands, uc81xx_commands },
	.levels = uc8179_levels,
};

#define SET_UP	"01=03103f3f03 06=373d3d 82=07 30=09 e3=88"

/* The times of the supplies are GxEPD2's for this chip; the three-colour one is a guess. */
const struct panel uc8253_panels[] = {
	/* GxEPD2's settings and times. Its 5f is Good Display's own fast refresh. */
	{ "gooddisplay-3.7", 416, 240, TURNED_LEFT, &uc8253, &waveshare_wiring, mono_inks,
	  UC_GLASS({ 46, 2950, 40 },
		   .forced = FORCED({ 0x5a, REFRESH_FAST, 1005 }, { 0x5f, REFRESH_FAST, 1486 })),
	  RECIPES({ FULL, "06=171717" }, { FAST, "e0=02 e5=5a|5f" }) },
	/* Each kind has its tables both ways round. */
	{ "waveshare-3.52", 360, 240, TURNED_LEFT, &uc8253, &waveshare_wiring, mono_inks,
	  UC_GLASS({ 45, 0, 45 }, .swing_ms = 300),
	  RECIPES({ FULL, SET_UP, 0x94e13579 }, { FULL, SET_UP, 0x9c4c5ddc },
		  { PARTIAL, SET_UP, 0xac7a4b17 }, { PARTIAL, SET_UP, 0x7a8afec8 }) },
	/* Waveshare sends no command 50 and takes 1 for black, so the OTP must set that. */
	{ "waveshare-3.52b", 360, 240, TURNED_RIGHT, &uc8253, &waveshare_wiring, red_inks,
	  UC_GLASS({ 45, 16000, 45 }), RECIPES({ FULL, "on 06=2f2f2f" }), "50=87" },
	{}
};
