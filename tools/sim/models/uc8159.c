// SPDX-License-Identifier: GPL-2.0-only
/* UltraChip UC8159. Facts: Pimoroni's, Waveshare's and GxEPD2's drivers. */
#include "colour.h"

#define DIRECTIONS	(UC_GATES_UP | UC_SOURCES_UP)

static void refresh(struct chip *chip)
{
	const struct colour_glass *glass = chip->panel->glass;
	const u8 *setting = chip->reg[UC_PANEL_SETTING];

	if (!uc_can_refresh(chip))
		return;
	if ((big_endian(setting) | DIRECTIONS << 8) != glass->panel_setting)
		chip_error(chip, "command 00 sets %02x %02x, not this glass and its inks",
			   setting[0], setting[1]);
	else if ((setting[0] & DIRECTIONS) != DIRECTIONS && panel_gates(chip->panel) != 448)
		chip_error(chip, "the chip scans 448 gates, so it cannot turn this glass");
	else if ((chip->reg[UC_DATA_INTERVAL][0] & 0x1f) != 0x17)
		chip_error(chip, "command 50 sets a data polarity or interval that no vendor uses");
	else
		colour_refresh(chip);
}

static const struct command commands[] = {
	{ COMMAND(UC_PANEL_SETTING, 2, "panel setting"), .flags = NEEDED, .run = uc_panel_setting },
	{ COMMAND(UC_POWER_OFF, 0, "power off"), .optional = 1, .run = uc_power_off,
	  .flags = TRANSIENT },
	{ COMMAND(UC_REFRESH, 0, "refresh"), .optional = 1, .run = refresh, .flags = TRANSIENT },
	{ COMMAND(0x40, 0, "read temperature"), .optional = 1, .flags = READS },
	{ COMMAND(UC_DATA_INTERVAL, 1, "border and data interval"), .flags = NEEDED },
	{ SET_UP(0x65, "flash access", TUNED) },
	{ SET_UP(0xe5, "flash mode", TUNED) },
	{}
};

static const struct controller uc8159 = { COLOUR_CONTROLLER("UC8159", 4, commands) };

/* The real colours are Pimoroni's. */
static const struct ink inks[] = {
	{ "black", BLACK, 0x393039 },
	{ "white", WHITE, 0xffffff },
	{ "green", GREEN, 0x3a5b46 },
	{ "blue", BLUE, 0x3d3b5e },
	{ "red", RED, 0x9c484b },
	{ "yellow", YELLOW, 0xd0be47 },
	{ "orange", ORANGE, 0xb16a49 },
	{}
};

/* Glass with two or three inks has white at code 3. */
#define FEW_INKS(...) {									\
	{ "black", BLACK, 0x2b2b30 }, { "", MUDDY, MUDDY }, { "", MUDDY, MUDDY },	\
	{ "white", WHITE, 0xe2e2da }, { __VA_ARGS__ }, {} }

static const struct ink mono[] = FEW_INKS();
static const struct ink with_red[] = FEW_INKS("red", RED, 0xa5282c);
static const struct ink with_yellow[] = FEW_INKS("yellow", YELLOW, 0xd0b030);

#define SEVEN(ms, setting) COLOUR_GLASS({ 96, ms, 60 }, .has_clean_code = true,		\
					.border_follows_50 = true, .panel_setting = (setting))
#define FEW(on, ms)	COLOUR_GLASS({ on, ms, 40 }, .border_follows_50 = true, \
				     .panel_setting = 0xcf08)

/* The sensor and the flash are the chip's own unless they are set otherwise. */
#define ACEP(rest)	RECIPES({ FULL, "03=00 41=00? 60=22 65=00? e3=aa " rest })
#define OLDER(rest)	RECIPES({ FULL, "01=3700 41=00? 60=22 65=00? e5=03 " rest })
#define OLDER_MONO	OLDER("06=c7cc28 30=3c 82=1e")
#define OLDER_COLOUR	OLDER("06=c7cc15 30=3a 82=28")

const struct panel uc8159_panels[] = {
	{ "inky-impression-5.7", 600, 448, 0, &uc8159, &inky_wiring, inks, SEVEN(30000, 0xef08),
	  ACEP("01=37002323 06=c7c71d? 30=3c") },
	{ "inky-impression-4", 640, 400, 0, &uc8159, &inky_wiring, inks, SEVEN(15000, 0xaf08),
	  ACEP("01=37002323 06=c7c71d? 30=3c") },
	{ "waveshare-4.01f", 640, 400, 0, &uc8159, &waveshare_wiring, inks, SEVEN(30000, 0x2f00),
	  ACEP("01=37000505 06=c7c71d 30=3c?") },
	{ "waveshare-5.65f", 600, 448, 0, &uc8159, &waveshare_wiring, inks, SEVEN(30000, 0xef08),
	  ACEP("01=37002323 06=c7c71d 30=3c") },
	{ "waveshare-5.83", 600, 448, 0, &uc8159, &waveshare_wiring, mono, FEW(56, 14600),
	  OLDER_MONO },
	{ "waveshare-5.83b", 600, 448, 0, &uc8159, &waveshare_wiring, with_red, FEW(59, 29200),
	  OLDER_COLOUR },
	{ "waveshare-5.83c", 600, 448, 0, &uc8159, &waveshare_wiring, with_yellow, FEW(59, 29200),
	  OLDER_COLOUR },
	{ "waveshare-7.5", 640, 384, 0, &uc8159, &waveshare_wiring, mono, FEW(69, 4300),
	  OLDER_MONO },
	{ "waveshare-7.5b", 640, 384, 0, &uc8159, &waveshare_wiring, with_red, FEW(36, 31100),
	  OLDER_COLOUR },
	{ "waveshare-7.5c", 640, 384, 0, &uc8159, &waveshare_wiring, with_yellow, FEW(36, 31100),
	  OLDER_COLOUR },
	{}
};
