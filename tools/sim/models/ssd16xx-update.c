// SPDX-License-Identifier: GPL-2.0-only
/*
 * The update sequence of Solomon's e-paper controllers. Where the datasheets are
 * silent this follows the experiments in DarkZeros/LightInk and GxEPD2's times.
 */
#include "ssd16xx.h"

/* In SSD_STEPS, in the order in which they run */
#define CLOCK_ON	BIT(7)
#define ANALOG_ON	BIT(6)
#define MEASURE		BIT(5)
#define LOAD_OTP	BIT(4)
#define DRIVE		BIT(2)
#define ANALOG_OFF	BIT(1)
#define CLOCK_OFF	BIT(0)

/* In the last byte of SSD_GATES */
#define GATES_REVERSED		BIT(0)
#define GATES_INTERLACED	BIT(1)
#define GATES_ORDER		(BIT(1) | BIT(2))

#define POWER_UP_TIME	(95 * MS)
#define POWER_DOWN_TIME	(140 * MS)
#define STEP_TIME	(5 * MS)
/* The last push of Waveshare's full table for the 1.54" */
#define SWING_MS	200
#define ROOM_CELSIUS	23
#define FROZEN_CELSIUS	(-40)
#define HOTTEST_CELSIUS	50

struct update {
	struct waveform waveform;
	bool three_colour;
	u32 third_ink;
};

static bool load_otp(struct chip *chip, bool mode_2)
{
	const struct ssd_glass *glass = chip->panel->glass;
	int celsius = (int8_t)chip->reg[SSD_TEMPERATURE][0];
	struct ssd16xx *ssd = chip->state;

	if (!glass->full_ms || (mode_2 && glass->mode_2 == MODE_2_NOTHING)) {
		chip_error(chip, "this glass has no waveform for mode %d in its OTP", 1 + mode_2);
		return false;
	}
	if (!ssd->temperature_known) {
		chip_error(chip, "OTP waveform loaded with no temperature measured or written");
		return false;
	}
	if (mode_2 && glass->mode_2 == MODE_2_PARTIAL) {
		waveform_from_otp(&ssd->otp, REFRESH_PARTIAL, glass->partial_ms * MS);
		return true;
	}
	if (celsius >= 0 && celsius <= HOTTEST_CELSIUS) {
		waveform_from_otp(&ssd->otp, REFRESH_FULL, glass->full_ms * MS);
		return true;
	}
	if (waveform_from_forced(&ssd->otp, glass->forced, celsius))
		return true;
	chip_error(chip, "this glass is not known to have an OTP waveform for %d C", celsius);
	return false;
}

static bool prepare_otp(struct chip *chip, struct update *update, bool mode_2)
{
	const struct ssd16xx *ssd = chip->state;

	update->waveform = ssd->otp;
	if (ssd->otp.kind != REFRESH_PARTIAL && chip->reg_written[SSD_DISPLAY_OPTIONS]) {
		chip_error(chip, "after command 37 the OTP's full refresh needs a software reset");
		return false;
	}
	update->three_colour |= ssd_traits(chip)->red_table_in_mode_1 && !mode_2;
	update->three_colour &= ssd->otp.kind != REFRESH_PARTIAL;
	return true;
}

static bool prepare_host(struct chip *chip, struct update *update)
{
	const struct ssd_glass *glass = chip->panel->glass;
	const struct ssd_traits *traits = ssd_traits(chip);

	if (glass->recognise) {
		waveform_from_otp(&update->waveform, REFRESH_FULL,
				  glass->recognise(chip, &update->third_ink));
		update->three_colour = true;
		return update->waveform.duration;
	}
	if (update->three_colour || !traits->decode) {
		chip_error(chip, "no host waveform is known to work on this glass");
		return false;
	}

	if (chip->controller->levels)
		ssd16xx_check_voltages(chip);
	waveform_from_host(&update->waveform, chip, (glass->swing_ms ?: SWING_MS) * MS,
			   traits->decode);
	if (!waveform_check(&update->waveform, chip))
		return false;
	if (update->waveform.kind == REFRESH_GREY)
		waveform_snap_to_four_greys(&update->waveform);
	return true;
}

static bool prepare(struct chip *chip, struct update *update, bool mode_2)
{
	const struct ssd16xx *ssd = chip->state;

	update->three_colour = chip->panel->inks[2].name;
	update->third_ink = update->three_colour ? chip->panel->inks[2].ideal : MUDDY;

	if (!chip->high_voltage)
		chip_error(chip, "refresh with no power-on: the high voltage is off");
	else if (ssd->loaded == LOADED_NOTHING)
		chip_error(chip, "refresh with no waveform loaded");
	else if (ssd->loaded == LOADED_OTP)
		return prepare_otp(chip, update, mode_2);
	else
		return prepare_host(chip, update);
	return false;
}

static void drive_pixel(const struct update *update, unsigned int table, struct pixel *pixel)
{
	if (update->three_colour && table & 2)
		pixel_set_ink(pixel, update->third_ink);
	else
		waveform_apply(&update->waveform, table, pixel);
}

static void drive_border(struct chip *chip, const struct update *update)
{
	const u32 fixed[] = { 0, BLACK, WHITE, update->third_ink };
	u8 border = chip->reg[SSD_BORDER][0];

	if (border >> 6 == 0)
		drive_pixel(update, border & 3, glass_next_border(chip));
	else if (border >> 6 == 1 && border & 0x30)
		pixel_set_ink(glass_next_border(chip), fixed[border >> 4 & 3]);
}

/* @option is the plane's half of the first byte of SSD_RAM_OPTIONS. */
static bool read_bit(struct plane *plane, u8 option, size_t row_start, unsigned int column)
{
	return (option & 4 ? false : plane_read(plane, row_start, column)) ^ !!(option & 8);
}

static unsigned int last_row(const struct chip *chip)
{
	return ssd_address(chip, chip->reg[SSD_GATES]);
}

static bool scans_the_glass(struct chip *chip)
{
	const struct ssd_glass *glass = chip->panel->glass;
	unsigned int gates = panel_gates(chip->panel);

	if (last_row(chip) + 1 >= gates && last_row(chip) <= ssd_traits(chip)->ram_rows &&
	    (chip->reg[SSD_GATES][2] & GATES_ORDER) == (glass->interlaced ? GATES_INTERLACED : 0))
		return true;
	chip_error(chip, "command 01 does not scan the %u gates of this glass in order", gates);
	return false;
}

/* The second chip of a pair is mounted the other way round, so its sources run inwards. */
static void drive_sources(struct chip *chip, const struct update *update, bool second,
			  bool swapped)
{
	unsigned int sources = panel_sources(chip->panel), offset = 0;
	const struct ssd_glass *glass = chip->panel->glass;
	const struct ssd_traits *traits = ssd_traits(chip);
	const u8 *options = chip->reg[SSD_RAM_OPTIONS];
	bool reversed = chip->reg[SSD_GATES][2] & GATES_REVERSED, old_matters;
	struct ssd16xx *ssd = chip->state;
	struct plane *new = &ssd->banks[second][swapped].plane;
	struct plane *old = &ssd->banks[second][!swapped].plane;

	if ((glass->from_source_8 || chip->options & OPTION_OFFSET_8) && !(options[1] & 0x80))
		offset = 8;

	for (unsigned int gate = 0; gate < panel_gates(chip->panel); gate++) {
		size_t row = (reversed ? last_row(chip) - gate : gate) * traits->ram_columns / 8;

		row = MIN(row, PLANE_MAX_BYTES - traits->ram_columns / 8);
		for (unsigned int source = 0; source < sources >> traits->paired; source++)
			drive_pixel(update,
				    read_bit(old, options[0] >> 4, row, source + offset) << 1 |
				    read_bit(new, options[0] & 15, row, source + offset),
				    glass_next(chip, second ? sources - 1 - source : source, gate));
	}

	/* A host cannot write the old plane of a chip with one, so only the picture counts. */
	old_matters = traits->one_plane ? !waveform_wipes_the_past(&update->waveform) :
					  waveform_needs_old_plane(&update->waveform);
	plane_check_reads(chip, new, SSD_WRITE_NEW | second * SSD_SECOND_CHIP, true);
	plane_check_reads(chip, old, SSD_WRITE_OLD | second * SSD_SECOND_CHIP,
			  update->three_colour || old_matters);
}

static bool swaps_planes(const struct chip *chip)
{
	const struct ssd_glass *glass = chip->panel->glass;
	const struct ssd16xx *ssd = chip->state;

	if (ssd->loaded == LOADED_OTP && glass->mode_2 == MODE_2_AS_MODE_1)
		return false;
	if (chip->options & (OPTION_SWAP | OPTION_NO_SWAP))
		return chip->options & OPTION_SWAP;
	if (chip->reg_written[SSD_DISPLAY_OPTIONS])
		return chip->reg[SSD_DISPLAY_OPTIONS][ssd_traits(chip)->ping_pong_byte] & BIT(6);
	return glass->swaps;
}

static void keep_picture_as_old(struct chip *chip)
{
	const struct ssd_glass *glass = chip->panel->glass;
	struct ssd16xx *ssd = chip->state;

	if (glass->slip_copies && chip->vendor_trace)
		ssd->banks[0][1].plane = ssd->banks[0][0].plane;
	else
		ssd->swapped = !ssd->swapped;
}

/* With the same picture in both planes, a table for four greys is a full refresh. */
static bool shows_no_grey(const struct chip *chip)
{
	const struct ssd16xx *ssd = chip->state;
	const struct plane *new = &ssd->banks[0][0].plane, *old = &ssd->banks[0][1].plane;

	for (size_t i = 0; i < PLANE_MAX_BYTES; i++)
		if (new->defined[i] && new->bytes[i] != old->bytes[i])
			return false;
	return true;
}

static void refresh(struct chip *chip, bool mode_2, u64 supply_time)
{
	const struct ssd_traits *traits = ssd_traits(chip);
	struct ssd16xx *ssd = chip->state;
	bool host = ssd->loaded == LOADED_HOST;
	enum refresh_kind kind;
	struct update update;

	if (!command_check_needed(chip) || !prepare(chip, &update, mode_2))
		return;
	chip->display_mode = 1 + mode_2;
	kind = update.waveform.kind;
	if (kind == REFRESH_GREY && host && recipe_knows_tables(chip) && shows_no_grey(chip))
		kind = REFRESH_FULL;
	/* The published times of OTP waveforms include the supplies'. */
	glass_start_refresh(chip, recipe_check(chip, kind, host),
			    update.waveform.duration + host * supply_time);
	if (!scans_the_glass(chip))
		return;

	/* Mode 1 takes no notice of a swap. */
	for (int second = 0; second <= traits->paired; second++)
		drive_sources(chip, &update, second, (mode_2 || traits->one_plane) && ssd->swapped);
	drive_border(chip, &update);
	if (traits->one_plane || (mode_2 && swaps_planes(chip)))
		keep_picture_as_old(chip);
}

static void load_from_otp(struct chip *chip, bool mode_2)
{
	const struct ssd_glass *glass = chip->panel->glass;
	struct ssd16xx *ssd = chip->state;

	if (ssd->temperature_known && (int8_t)chip->reg[SSD_TEMPERATURE][0] == FROZEN_CELSIUS)
		ssd->loaded = LOADED_OUT_OF_RANGE;
	else
		ssd->loaded = load_otp(chip, mode_2) ? LOADED_OTP : LOADED_NOTHING;
	ssd->otp_voltages = true;
	recipe_drop_writes(chip, SSD_GATE_VOLTAGE);
	recipe_drop_writes(chip, SSD_SOURCE_VOLTAGES);
	recipe_drop_writes(chip, SSD_WAVEFORM_END);
	if (!glass->keeps_vcom)
		recipe_drop_writes(chip, SSD_VCOM);
}

void ssd16xx_activate(struct chip *chip)
{
	u8 steps = chip->reg[SSD_STEPS][0];
	struct ssd16xx *ssd = chip->state;
	u64 supply_time = 0;

	if (ssd_traits(chip)->one_plane && steps & SSD_MODE_2) {
		chip_error(chip, "the initial display of command 22 is beyond this model");
		return;
	}
	ssd->clock_on |= steps & CLOCK_ON;
	if (!ssd->clock_on && steps & (ANALOG_ON | MEASURE | LOAD_OTP | DRIVE)) {
		chip_error(chip, "update steps %02x with no power-on: the clock is off", steps);
		return;
	}
	if (steps & ANALOG_ON && !chip->high_voltage) {
		chip_voltage_on(chip);
		supply_time += POWER_UP_TIME;
	}
	if (steps & ANALOG_OFF && chip->high_voltage) {
		chip->voltage_ends_with_busy = true;
		supply_time += POWER_DOWN_TIME;
	}
	chip_busy(chip, supply_time ? BUSY_SUPPLIES : BUSY_COMMAND, MAX(supply_time, STEP_TIME));

	if (steps & MEASURE) {
		recipe_drop_writes(chip, SSD_TEMPERATURE);
		chip->reg[SSD_TEMPERATURE][0] =
			chip->faults & FAULT_TOO_COLD ? FROZEN_CELSIUS : ROOM_CELSIUS;
		ssd->temperature_known = true;
	}
	if (steps & LOAD_OTP)
		load_from_otp(chip, steps & SSD_MODE_2);
	/* With no range for the temperature only the supplies run (SSD1680 datasheet, p. 17). */
	if (steps & DRIVE && ssd->loaded != LOADED_OUT_OF_RANGE)
		refresh(chip, steps & SSD_MODE_2, supply_time);
	if (steps & CLOCK_OFF)
		ssd->clock_on = false;
}
