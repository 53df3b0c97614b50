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

#define POWER_UP_TIME	(95 * MS)
#define POWER_DOWN_TIME	(140 * MS)
#define STEP_TIME	(5 * MS)
/* The last push of Waveshare's full table for the 1.54" */
#define SWING		(200 * MS)
#define ROOM_CELSIUS	23
#define HOTTEST_CELSIUS	50

struct update {
	struct waveform waveform;
	bool three_colour;
	u32 third_ink;
};

enum push ssd16xx_push(struct chip *chip, unsigned int level)
{
	static const enum push pushes[] = { PUSH_NONE, PUSH_BLACK, PUSH_WHITE, PUSH_NONE };

	if (level == 3)
		chip_neglect(chip, "the waveform drives black and white glass with VSH2");
	return pushes[level];
}

/* Only the SSD1683's datasheet lists the rates; 50 Hz for code 2 fits times on the SSD1680. */
u64 ssd16xx_frame_time(struct chip *chip, unsigned int code)
{
	if (!code)
		chip_error(chip, "the waveform has no frame rate");
	return SECOND / (25 * MAX(code, 1));
}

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
	for (size_t i = 0; i < ARRAY_SIZE(glass->fast); i++) {
		if (glass->fast[i].temperature == celsius) {
			waveform_from_otp(&ssd->otp, REFRESH_FAST, glass->fast[i].ms * MS);
			return true;
		}
	}
	chip_error(chip, "this glass is not known to have an OTP waveform for %d C", celsius);
	return false;
}

static void check_host_voltages(struct chip *chip)
{
	const u8 *source = chip->reg[SSD_SOURCE_VOLTAGES];
	const struct ssd16xx *ssd = chip->state;
	u8 vcom = chip->reg[SSD_VCOM][0];

	if (source[0] < 0x23 || source[0] > 0x4b || source[2] < 0x0a || source[2] > 0x3a)
		chip_neglect(chip, "source voltages %02x and %02x are out of range",
			     source[0], source[2]);
	if (chip->reg_written[SSD_VCOM] ? vcom < 0x08 || vcom > 0x78 : !ssd->otp_voltages)
		chip_neglect(chip, "host waveform with no valid VCOM");
}

static bool prepare_otp(struct chip *chip, struct update *update, bool mode_2)
{
	const struct ssd_glass *glass = chip->panel->glass;
	const struct ssd16xx *ssd = chip->state;

	update->waveform = ssd->otp;
	if (ssd->otp.kind != REFRESH_PARTIAL && chip->reg_written[SSD_DISPLAY_OPTIONS]) {
		chip_error(chip, "after command 37 the OTP's full refresh needs a software reset");
		return false;
	}
	update->three_colour |= glass->red_table_in_mode_1 && !mode_2;
	return true;
}

static bool prepare_host(struct chip *chip, struct update *update)
{
	const struct ssd_glass *glass = chip->panel->glass;

	if (glass->recognise) {
		waveform_from_otp(&update->waveform, REFRESH_FULL,
				  glass->recognise(chip, &update->third_ink));
		update->three_colour = true;
		return update->waveform.duration;
	}
	if (update->three_colour || !glass->decode) {
		chip_error(chip, "no host waveform is known to work on this glass");
		return false;
	}

	check_host_voltages(chip);
	waveform_from_host(&update->waveform, chip, SWING, glass->decode);
	if (update->waveform.kind == REFRESH_GREY)
		waveform_snap_to_four_greys(&update->waveform);
	if (!update->waveform.duration)
		chip_error(chip, "refresh with an empty waveform");
	return update->waveform.duration;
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

static void drive_glass(struct chip *chip, const struct update *update, bool mode_2)
{
	const u8 *gates = chip->reg[SSD_GATES], *options = chip->reg[SSD_RAM_OPTIONS];
	unsigned int last_row = (gates[1] & 1) << 8 | gates[0], offset = 0;
	const struct ssd_glass *glass = chip->panel->glass;
	struct ssd16xx *ssd = chip->state;
	/* Mode 1 takes no notice of a swap. */
	bool swapped = mode_2 && ssd->swapped;
	struct plane *new = &ssd->banks[swapped].plane, *old = &ssd->banks[!swapped].plane;

	if (last_row + 1 < panel_gates(chip->panel) || last_row > glass->ram_rows || gates[2] & 6) {
		chip_error(chip, "command 01 does not scan the %u gates of this glass in order",
			   panel_gates(chip->panel));
		return;
	}
	if ((glass->from_source_8 || chip->options & OPTION_OFFSET_8) && !(options[1] & 0x80))
		offset = 8;

	for (unsigned int gate = 0; gate < panel_gates(chip->panel); gate++) {
		size_t row = (gates[2] & 1 ? last_row - gate : gate) * glass->ram_columns / 8;

		for (unsigned int source = 0; source < panel_sources(chip->panel); source++)
			drive_pixel(update,
				    read_bit(old, options[0] >> 4, row, source + offset) << 1 |
				    read_bit(new, options[0] & 15, row, source + offset),
				    glass_next(chip, source, gate));
	}
	drive_border(chip, update);
	plane_check_reads(chip, new, SSD_WRITE_NEW, true);
	plane_check_reads(chip, old, SSD_WRITE_OLD,
			  update->three_colour || waveform_needs_old_plane(&update->waveform));
}

static bool swaps_planes(const struct chip *chip)
{
	const struct ssd_glass *glass = chip->panel->glass;

	if (glass->mode_2 == MODE_2_AS_MODE_1)
		return false;
	if (chip->options & (OPTION_SWAP | OPTION_NO_SWAP))
		return chip->options & OPTION_SWAP;
	if (chip->reg_written[SSD_DISPLAY_OPTIONS])
		return chip->reg[SSD_DISPLAY_OPTIONS][5] & BIT(6);
	return glass->swaps;
}

static void refresh(struct chip *chip, bool mode_2, u64 supply_time)
{
	struct ssd16xx *ssd = chip->state;
	struct update update;

	if (!prepare(chip, &update, mode_2))
		return;
	/* The published times of OTP waveforms include the supplies'. */
	glass_start_refresh(chip, update.waveform.kind,
			    update.waveform.duration + (ssd->loaded == LOADED_HOST) * supply_time);
	drive_glass(chip, &update, mode_2);
	if (mode_2 && swaps_planes(chip))
		ssd->swapped = !ssd->swapped;
}

void ssd16xx_activate(struct chip *chip)
{
	u8 steps = chip->reg[SSD_STEPS][0];
	struct ssd16xx *ssd = chip->state;
	u64 supply_time = 0;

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
		chip->reg[SSD_TEMPERATURE][0] = ROOM_CELSIUS;
		ssd->temperature_known = true;
	}
	if (steps & LOAD_OTP) {
		ssd->loaded = load_otp(chip, steps & SSD_MODE_2) ? LOADED_OTP : LOADED_NOTHING;
		ssd->otp_voltages = true;
		chip->reg_written[SSD_VCOM] = false;
	}
	if (steps & DRIVE)
		refresh(chip, steps & SSD_MODE_2, supply_time);
	if (steps & CLOCK_OFF)
		ssd->clock_on = false;
}
