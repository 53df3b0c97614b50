// SPDX-License-Identifier: GPL-2.0-only
/*
 * The original Inky pHAT and wHAT. Pimoroni names no controller; the commands
 * are those of Solomon's SSD1675 and SSD1619. Facts: inky.py in pimoroni/inky.
 *
 * No source says how red and yellow ink answer a waveform, so the model can only
 * recognise the tables that Pimoroni sends to each glass.
 */
#include <string.h>
#include <zlib.h>

#include "ssd16xx.h"

#define TABLE_BYTES	70
#define PHASES		7
#define TIMINGS		(5 * PHASES)
/* Owners report about 8 s for the black table's 892 frames and 15 s for the others' 2564 up. */
#define FRAME_TIME	(6 * MS)

struct table {
	const char *name;
	u32 crc;
};

static const struct table black = { "black", 0x19cde1c2 };
static const struct table red = { "red", 0x80f69448 };
static const struct table red_ht = { "high-temperature red", 0xef257e9b };
static const struct table yellow = { "yellow", 0x7cb2d915 };

struct recipe {
	const struct table *table;
	u8 source_voltages[3];
};

static const struct table *find_table(const u8 *bytes)
{
	static const struct table *const tables[] = { &black, &red, &red_ht, &yellow };

	for (size_t i = 0; i < ARRAY_SIZE(tables); i++)
		if (tables[i]->crc == crc32(0, bytes, TABLE_BYTES))
			return tables[i];
	return NULL;
}

static u64 recognise(struct chip *chip, u32 *third_ink)
{
	const struct ssd_glass *glass = chip->panel->glass;
	const struct table *table = find_table(chip->reg[SSD_TABLE]);
	const u8 *timing = chip->reg[SSD_TABLE] + TIMINGS;
	const struct recipe *recipe = glass->table;
	u64 frames = 0;

	if (!command_check_needed(chip))
		return 0;
	if (!table) {
		chip_error(chip, "the waveform is none of those known to work on this glass");
		return 0;
	}

	/* The black table is known to give a quick two-colour picture on any of them. */
	if (table == &black)
		*third_ink = MUDDY;
	else if (table != recipe->table)
		chip_error(chip, "the %s waveform on glass that needs the %s one", table->name,
			   recipe->table->name);
	if (memcmp(chip->reg[SSD_SOURCE_VOLTAGES], recipe->source_voltages, 3))
		chip_neglect(chip, "source voltages other than Pimoroni's for this glass");

	for (int phase = 0; phase < PHASES; phase++, timing += 5)
		frames += (timing[0] + timing[1] + timing[2] + timing[3]) * (timing[4] + 1);
	return frames * FRAME_TIME;
}

static const struct command commands[] = {
	{ COMMAND(0x03, 1, "gate voltage"), .flags = NEEDED, .known = "17" },
	{ COMMAND(SSD_VCOM, 1, "VCOM"), .flags = NEEDED, .known = "3c" },
	{ COMMAND(SSD_TABLE, TABLE_BYTES, "waveform"), .run = ssd16xx_table_written },
	{ COMMAND(0x3a, 1, "dummy lines"), .flags = NEEDED, .known = "07" },
	{ COMMAND(0x3b, 1, "gate line width"), .flags = NEEDED, .known = "04" },
	{ COMMAND(0x74, 1, "analog block"), .flags = NEEDED, .known = "54" },
	{ COMMAND(0x7e, 1, "digital block"), .flags = NEEDED, .known = "3b" },
	{}
};

static const struct controller ssd1675 = SSD16XX("SSD1675", commands);

#define GLASS(columns, rows, ...) (&(const struct ssd_glass) {				\
	.ram_columns = (columns), .ram_rows = (rows), .recognise = recognise,		\
	.table = &(const struct recipe) { __VA_ARGS__ },				\
})
#define PHAT(...)	GLASS(160, 296, __VA_ARGS__)
#define WHAT(...)	GLASS(400, 300, __VA_ARGS__)

const struct panel ssd1675_panels[] = {
	{ "inky-phat-black", 212, 104, TURNED_RIGHT, &ssd1675, &inky_wiring, mono_inks,
	  PHAT(&black, { 0x41, 0xac, 0x32 }) },
	{ "inky-phat-red", 212, 104, TURNED_RIGHT, &ssd1675, &inky_wiring, red_inks,
	  PHAT(&red_ht, { 0x41, 0xac, 0x32 }) },
	{ "inky-phat-red-early", 212, 104, TURNED_RIGHT, &ssd1675, &inky_wiring, red_inks,
	  PHAT(&red, { 0x41, 0xac, 0x32 }) },
	{ "inky-phat-yellow", 212, 104, TURNED_RIGHT, &ssd1675, &inky_wiring, yellow_inks,
	  PHAT(&yellow, { 0x07, 0xac, 0x32 }) },
	{ "inky-what-black", 400, 300, 0, &ssd1675, &inky_wiring, mono_inks,
	  WHAT(&black, { 0x41, 0xac, 0x32 }) },
	{ "inky-what-red", 400, 300, 0, &ssd1675, &inky_wiring, red_inks,
	  WHAT(&red, { 0x30, 0xac, 0x22 }) },
	{ "inky-what-red-ht", 400, 300, 0, &ssd1675, &inky_wiring, red_inks,
	  WHAT(&red_ht, { 0x30, 0xac, 0x22 }) },
	{ "inky-what-yellow", 400, 300, 0, &ssd1675, &inky_wiring, yellow_inks,
	  WHAT(&yellow, { 0x07, 0xac, 0x32 }) },
	{}
};
