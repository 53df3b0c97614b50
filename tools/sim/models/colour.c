// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "colour.h"
#include "plane.h"

#define CLEAN_CODE	7

static size_t row_bytes(const struct chip *chip)
{
	return roundup(panel_sources(chip->panel), 8) * chip->controller->bits_per_pixel / 8;
}

static size_t frame_bytes(const struct chip *chip)
{
	return row_bytes(chip) * panel_gates(chip->panel);
}

void colour_forget(struct chip *chip)
{
	struct colour_chip *colour = chip->state;

	fill_with_noise(colour->frame, frame_bytes(chip), &chip->seed);
	colour->frame_defined = false;
}

void colour_pixels(struct chip *chip, const u8 *bytes, size_t count)
{
	struct colour_chip *colour = chip->state;
	size_t at = chip->parser.count;

	if (at < frame_bytes(chip))
		memcpy(colour->frame + at, bytes, MIN(count, frame_bytes(chip) - at));
}

void colour_pixels_end(struct chip *chip)
{
	struct colour_chip *colour = chip->state;

	check_frame_length(chip, frame_bytes(chip), frame_bytes(chip));
	colour->frame_defined = true;
}

static u32 ink_of(const struct chip *chip, unsigned int code, bool *is_unknown)
{
	const struct colour_glass *glass = chip->panel->glass;
	const struct ink *ink = chip->panel->inks;

	if (glass->has_clean_code)
		code &= 7;
	for (unsigned int i = 0; i < code && ink->name; i++)
		ink++;
	if (ink->name && *ink->name)
		return ink->ideal;
	*is_unknown |= !(glass->has_clean_code && code == CLEAN_CODE);
	return MUDDY;
}

static void draw(struct chip *chip)
{
	unsigned int sources = panel_sources(chip->panel), gates = panel_gates(chip->panel);
	unsigned int bits = chip->controller->bits_per_pixel;
	const struct colour_glass *glass = chip->panel->glass;
	const struct colour_chip *colour = chip->state;
	u8 setting = chip->reg[UC_PANEL_SETTING][0];
	bool unknown = false;

	for (unsigned int row = 0; row < gates; row++) {
		const u8 *bytes = colour->frame + row * row_bytes(chip);
		unsigned int gate = setting & UC_GATES_UP ? row : gates - 1 - row;

		for (unsigned int x = 0; x < sources; x++) {
			u8 code = (u8)(bytes[x * bits / 8] << x * bits % 8) >> (8 - bits);
			unsigned int source = setting & UC_SOURCES_UP ? x : sources - 1 - x;

			pixel_set_ink(glass_next(chip, source, gate), ink_of(chip, code, &unknown));
		}
	}
	if (glass->border_follows_50)
		pixel_set_ink(glass_next_border(chip),
			      ink_of(chip, chip->reg[UC_DATA_INTERVAL][0] >> 5, &unknown));
	if (unknown)
		chip_error(chip, "the frame holds a code that is no ink of this glass");
}

void colour_refresh(struct chip *chip)
{
	const struct colour_glass *glass = chip->panel->glass;
	const struct colour_chip *colour = chip->state;
	const u8 *size = chip->reg[UC_RESOLUTION];

	if (!uc_can_refresh(chip) ||
	    !uc_check_resolution(chip, big_endian(size), big_endian(size + 2)))
		return;
	if (!colour->frame_defined)
		chip_error(chip, "refresh from undefined RAM: no frame since the reset");
	glass_start_refresh(chip, REFRESH_FULL, glass->times.refresh_ms * MS);
	draw(chip);
}

const struct command colour_commands[] = {
	{ COMMAND(UC_POWER_OFF, 1, "power off"), .run = uc_power_off, .known = "00" },
	{ COMMAND(UC_POWER_ON, 0, "power on"), .run = uc_power_on },
	{ COMMAND(UC_SLEEP, 1, "deep sleep"), .run = uc_sleep },
	{ COMMAND(UC_WRITE_1, 0, "write frame"), .flags = WRITES_RAM },
	{ COMMAND(UC_REFRESH, 1, "refresh"), .run = colour_refresh, .known = "00" },
	{ COMMAND(UC_RESOLUTION, 4, "resolution"), .flags = NEEDED },
	{}
};
