// SPDX-License-Identifier: GPL-2.0-only
/* Solomon SSD1683 */
#include "ssd16xx.h"

#define GROUPS		6
#define RATE		224

struct group {
	u8 repeats;
	u8 phases[4];		/* two bits of level, six of frames */
	u8 pair_repeats[2];
};

static void decode_group(struct chip *chip, struct waveform *waveform, enum transition table,
			 const struct group *group)
{
	u64 frame_time = ssd16xx_frame_time(chip, chip->reg[SSD_TABLE][RATE] & 7);

	for (int half = 0; half < 2; half++) {
		for (int i = 0; i < 2 * group->pair_repeats[half]; i++) {
			u8 phase = group->phases[2 * half + i % 2];

			waveform_push(waveform, table, ssd16xx_push(chip, phase >> 6),
				      phase & 0x3f, frame_time);
		}
	}
}

/* Mode 2 has five tables: VCOM, then the pixels' from the highest RAM value down. */
static void decode(struct chip *chip, struct waveform *waveform)
{
	const struct group *groups = (const struct group *)chip->reg[SSD_TABLE];

	if (!(chip->reg[SSD_STEPS][0] & SSD_MODE_2)) {
		chip_error(chip, "in mode 1 the SSD1683 takes a host waveform for three colours");
		return;
	}
	for (int table = 0; table < TRANSITIONS; table++) {
		const struct group *group = groups + (TRANSITIONS - table) * GROUPS;

		for (int n = 0; n < GROUPS; n++, group++)
			for (int i = 0; i < group->repeats; i++)
				decode_group(chip, waveform, table, group);
	}
}

static const struct command commands[] = {
	{ COMMAND(SSD_TABLE, 227, "waveform"), .run = ssd16xx_table_written },
	{}
};

/* Pimoroni sends two commands of the SSD1608 that this chip's datasheet does not list. */
static const struct command inky_commands[] = {
	{ COMMAND(0x3a, 1, "dummy lines"), .known = "1b" },
	{ COMMAND(0x3b, 1, "gate line width"), .known = "0b" },
	{ COMMAND(SSD_TABLE, 227, "waveform"), .run = ssd16xx_table_written },
	{}
};

static const struct controller ssd1683 = SSD16XX("SSD1683", commands);
static const struct controller inky_ssd1683 = SSD16XX("SSD1683", inky_commands);

#define SSD1683_RAM	.ram_columns = 400, .ram_rows = 300, .red_table_in_mode_1 = true

/* No source times a full refresh of any of these; the figures are those of like glass. */
static const struct ssd_glass waveshare_42 = {
	SSD1683_RAM, .full_ms = 4000, .fast = { { 0x6e, 1500 }, { 0x5a, 1140 } }, .decode = decode,
	.mode_2 = MODE_2_PARTIAL, .partial_ms = 360, .swaps = true,
};

static const struct ssd_glass what_black = { SSD1683_RAM, .full_ms = 4000 };
static const struct ssd_glass what_colour = { SSD1683_RAM, .full_ms = 15000 };

const struct panel ssd1683_panels[] = {
	{ "waveshare-4.2-v2", 400, 300, 0,
	  &ssd1683, &waveshare_wiring, mono_inks, &waveshare_42 },
	{ "inky-what-ssd1683-black", 400, 300, 0,
	  &inky_ssd1683, &inky_wiring, mono_inks, &what_black },
	{ "inky-what-ssd1683-red", 400, 300, 0,
	  &inky_ssd1683, &inky_wiring, red_inks, &what_colour },
	{ "inky-what-ssd1683-yellow", 400, 300, 0,
	  &inky_ssd1683, &inky_wiring, yellow_inks, &what_colour },
	{}
};
