// SPDX-License-Identifier: GPL-2.0-only
/* UltraChip UC8159. Facts: Pimoroni's, Waveshare's and GxEPD2's drivers. */
#include "colour.h"

static void refresh(struct chip *chip)
{
	const u8 *setting = chip->reg[UC_PANEL_SETTING];
	unsigned int size = panel_gates(chip->panel) == 448 ? 0xe0 : 0xa0;
	bool turned = (setting[0] & (UC_GATES_UP | UC_SOURCES_UP)) != 0x0c;

	if (!uc_can_refresh(chip))
		return;
	if ((setting[0] & 0xe0) != size || setting[1] != 0x08)
		chip_error(chip, "command 00 sets %02x %02x, not this glass in seven colours",
			   setting[0], setting[1]);
	else if (turned && panel_gates(chip->panel) != 448)
		chip_error(chip, "the chip scans 448 gates, so it cannot turn this glass");
	else if ((chip->reg[UC_DATA_INTERVAL][0] & 0x1f) != 0x17)
		chip_error(chip, "command 50 sets a data polarity or interval that no vendor uses");
	else
		colour_refresh(chip);
}

static const struct command commands[] = {
	{ COMMAND(UC_PANEL_SETTING, 2, "panel setting"), .flags = NEEDED, .run = uc_panel_setting },
	{ SET_UP(UC_POWER_SETTING, "power setting", 4, "37002323") },
	{ COMMAND(UC_POWER_OFF, 0, "power off"), .optional = 1, .run = uc_power_off },
	{ SET_UP(0x03, "power-off sequence", 1, "00") },
	{ COMMAND(0x06, 3, "booster soft start"), .known = "c7c71d" },
	{ COMMAND(UC_REFRESH, 0, "refresh"), .optional = 1, .run = refresh },
	{ COMMAND(UC_FRAME_RATE, 1, "frame rate"), .known = "3c|39" },
	{ COMMAND(0x40, 0, "read temperature"), .optional = 1, .flags = READS },
	{ COMMAND(0x41, 1, "temperature sensor"), .known = "00" },
	{ COMMAND(UC_DATA_INTERVAL, 1, "border and data interval"), .flags = NEEDED },
	{ SET_UP(0x60, "gate and source timing", 1, "22") },
	{ COMMAND(0x65, 1, "flash access"), .known = "00" },
	{ SET_UP(0xe3, "power saving", 1, "aa") },
	{}
};

static const struct controller uc8159 = { COLOUR_CONTROLLER("UC8159", commands, 4) };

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

static const struct colour_glass glass_57 = { { 96, 30000, 60 }, true, true };
static const struct colour_glass glass_4 = { { 96, 15000, 60 }, true, true };

const struct panel uc8159_panels[] = {
	{ "inky-impression-5.7", 600, 448, 0, &uc8159, &inky_wiring, inks, &glass_57 },
	{ "inky-impression-4", 640, 400, 0, &uc8159, &inky_wiring, inks, &glass_4 },
	{ "waveshare-5.65f", 600, 448, 0, &uc8159, &waveshare_wiring, inks, &glass_57 },
	{}
};
