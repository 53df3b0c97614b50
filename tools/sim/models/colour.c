// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "colour.h"
#include "plane.h"

#define CLEAN_CODE	7
#define LOAD_WAVEFORM_TIME	(100 * MS)

/* In COLOUR_SELECT */
#define RIGHT_CHIP	1

/* Of one chip */
static unsigned int sources_of(const struct chip *chip)
{
	const struct colour_glass *glass = chip->panel->glass;

	return panel_sources(chip->panel) >> glass->paired;
}

static unsigned int ram_columns(const struct chip *chip)
{
	const struct colour_glass *glass = chip->panel->glass;

	return glass->ram_columns ?: roundup(sources_of(chip), 8);
}

static size_t row_bytes(const struct chip *chip)
{
	return ram_columns(chip) * chip->controller->bits_per_pixel / 8;
}

static size_t frame_bytes(const struct chip *chip)
{
	return row_bytes(chip) * panel_gates(chip->panel);
}

/* With both chips of a pair selected, both take the bytes. */
static bool is_selected(const struct chip *chip, bool right)
{
	const struct colour_glass *glass = chip->panel->glass;
	u8 selection = chip->reg[COLOUR_SELECT][0];

	if (!glass->paired)
		return !right;
	return !selection || (selection == RIGHT_CHIP) == right;
}

void colour_forget(struct chip *chip)
{
	struct colour_chip *colour = chip->state;

	for (int right = 0; right < 2; right++) {
		if (is_selected(chip, right))
			fill_with_noise(colour->frames[right], frame_bytes(chip), &chip->seed);
		colour->frame_defined[right] = false;
	}
	colour->fast = false;
}

void colour_pixels(struct chip *chip, const u8 *bytes, size_t count)
{
	struct colour_chip *colour = chip->state;
	size_t at = chip->parser.count;

	for (int right = 0; right < 2; right++)
		if (is_selected(chip, right) && at < frame_bytes(chip))
			memcpy(colour->frames[right] + at, bytes,
			       MIN(count, frame_bytes(chip) - at));
}

void colour_pixels_end(struct chip *chip)
{
	struct colour_chip *colour = chip->state;

	check_frame_length(chip, frame_bytes(chip), frame_bytes(chip));
	for (int right = 0; right < 2; right++)
		colour->frame_defined[right] |= is_selected(chip, right);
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

static unsigned int gate_of(const struct chip *chip, unsigned int row)
{
	const struct colour_glass *glass = chip->panel->glass;
	unsigned int last = panel_gates(chip->panel) - 1;

	/* A pair takes its rows from the top and the bottom in turn. */
	if (glass->paired)
		return row % 2 ? last - row / 2 : row / 2;
	return chip->reg[UC_PANEL_SETTING][0] & UC_GATES_UP ? row : last - row;
}

/* The recipe holds each chip of a pair to the direction that puts its sources in order. */
static void draw(struct chip *chip, bool right, bool *unknown)
{
	unsigned int sources = sources_of(chip), bits = chip->controller->bits_per_pixel;
	const struct colour_glass *glass = chip->panel->glass;
	bool up = glass->paired || chip->reg[UC_PANEL_SETTING][0] & UC_SOURCES_UP;
	const struct colour_chip *colour = chip->state;

	if (!colour->frame_defined[right])
		chip_error(chip, "refresh from undefined RAM: no frame since the reset");
	for (unsigned int row = 0; row < panel_gates(chip->panel); row++) {
		const u8 *bytes = colour->frames[right] + row * row_bytes(chip);
		unsigned int gate = gate_of(chip, row);

		for (unsigned int x = 0; x < sources; x++) {
			u8 code = (u8)(bytes[x * bits / 8] << x * bits % 8) >> (8 - bits);
			unsigned int source = right * sources + (up ? x : sources - 1 - x);

			pixel_set_ink(glass_next(chip, source, gate), ink_of(chip, code, unknown));
		}
	}
}

static bool check_size(struct chip *chip)
{
	const struct colour_glass *glass = chip->panel->glass;
	bool narrow = chip->parser.table[UC_RESOLUTION].length == 3;
	const u8 *size = chip->reg[UC_RESOLUTION];

	return uc_check_resolution_is(chip, narrow ? size[0] : big_endian(size),
				      big_endian(size + 2 - narrow),
				      glass->declared[0] ?: ram_columns(chip),
				      glass->declared[1] ?: panel_gates(chip->panel));
}

void colour_refresh(struct chip *chip)
{
	const struct colour_glass *glass = chip->panel->glass;
	const struct colour_chip *colour = chip->state;
	enum refresh_kind kind = colour->fast ? REFRESH_FAST : REFRESH_FULL;
	bool unknown = false;

	if (!uc_can_refresh(chip) || !check_size(chip))
		return;
	glass_start_refresh(chip, recipe_check(chip, kind, false),
			    (colour->fast ? glass->fast_ms : glass->times.refresh_ms) * MS);
	for (int right = 0; right <= glass->paired; right++)
		draw(chip, right, &unknown);
	if (glass->border_follows_50)
		pixel_set_ink(glass_next_border(chip),
			      ink_of(chip, chip->reg[UC_DATA_INTERVAL][0] >> 5, &unknown));
	if (unknown)
		chip_error(chip, "the frame holds a code that is no ink of this glass");
}

/* The forced temperature of command e6 picks the fast waveform. */
static void load_waveform(struct chip *chip)
{
	const struct colour_glass *glass = chip->panel->glass;
	struct colour_chip *colour = chip->state;

	if (!glass->fast_ms || !(chip->reg[0xe0][0] & BIT(1)) || !chip->reg_written[0xe6])
		chip_error(chip, "command a5 with no forced temperature that this glass knows");
	else
		colour->fast = true;
	chip_busy(chip, BUSY_COMMAND, LOAD_WAVEFORM_TIME);
}

static void unlock(struct chip *chip)
{
	const struct colour_glass *glass = chip->panel->glass;

	if (chip->now - chip->pin_since[PIN_RESET] < glass->unlock_ms * MS)
		chip_slip(chip, true, "command aa cuts short the vendor's pause after a reset");
}

static void set_booster(struct chip *chip)
{
	const struct colour_glass *glass = chip->panel->glass;

	if (!chip->high_voltage || !glass->booster_ms)
		return;
	if (chip->now < chip->busy_until + glass->booster_ms * MS)
		chip_slip(chip, true, "command 06 cuts short the vendor's pause after power-on");
	chip_pause(chip, "a booster setting", glass->booster_ms * MS);
}

const struct command colour_two_select_commands[] = {
	{ COMMAND(UC_POWER_OFF, 1, "power off"), .run = uc_power_off, .known = "00",
	  .flags = TRANSIENT | WITH_BOTH },
	{ COMMAND(UC_POWER_ON, 0, "power on"), .run = uc_power_on, .flags = WITH_BOTH },
	{ COMMAND(UC_REFRESH, 1, "refresh"), .run = colour_refresh, .known = "00",
	  .flags = WITH_BOTH },
	{}
};

const struct command colour_commands[] = {
	{ SET_UP(UC_PANEL_SETTING, "panel setting", TUNED) },
	{ SET_UP(UC_POWER_SETTING, "power setting", SUPPLY) },
	{ COMMAND(UC_POWER_OFF, 1, "power off"), .run = uc_power_off, .known = "00",
	  .flags = TRANSIENT | SLIP_SHORT },
	{ SET_UP(0x03, "power-off sequence", TUNED) },
	{ COMMAND(UC_POWER_ON, 0, "power on"), .run = uc_power_on },
	{ SET_UP(0x05, "booster 1", SUPPLY) },
	{ SET_UP(UC_BOOSTER, "booster", SUPPLY), .run = set_booster },
	{ COMMAND(UC_SLEEP, 1, "deep sleep"), .run = uc_sleep, .flags = SLIP_BUSY },
	{ SET_UP(0x08, "booster 3", SUPPLY) },
	{ COMMAND(UC_WRITE_1, 0, "write frame"), .flags = WRITES_RAM },
	{ COMMAND(UC_REFRESH, 1, "refresh"), .run = colour_refresh, .known = "00" },
	{ SET_UP(UC_FRAME_RATE, "frame rate", TUNED) },
	{ SET_UP(0x41, "temperature sensor", TUNED) },
	{ SET_UP(0x4d, "unlock", KEY) },
	{ SET_UP(UC_DATA_INTERVAL, "data interval", TUNED) },
	{ SET_UP(0x60, "gate and source timing", TUNED) },
	{ COMMAND(UC_RESOLUTION, 4, "resolution"), .flags = NEEDED },
	{ SET_UP(0x65, "first gate and source", TUNED) },
	{ SET_UP(0x66, "unlock", KEY) },
	{ SET_UP(0x82, "VCOM", TUNED) },
	{ SET_UP(0x84, "VCOM timing", TUNED) },
	{ COMMAND(0xa5, 0, "load waveform"), .optional = 1, .run = load_waveform,
	  .flags = TRANSIENT },
	{ SET_UP(0xaa, "unlock", KEY), .run = unlock },
	{ SET_UP(0xe0, "cascade", TUNED) },
	{ SET_UP(0xe3, "power saving", TUNED) },
	{ SET_UP(0xe6, "forced temperature", TUNED) },
	{ SET_UP(0xff, "test mode", KEY) },
	{}
};
