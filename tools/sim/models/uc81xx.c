// SPDX-License-Identifier: GPL-2.0-only
#include "uc81xx.h"

enum { OLD, NEW };

static unsigned int pitch(const struct chip *chip)
{
	return panel_sources(chip->panel) / 8;
}

static struct uc_window whole_glass(const struct chip *chip)
{
	return (struct uc_window) {
		0, panel_sources(chip->panel) - 1, 0, panel_gates(chip->panel) - 1
	};
}

static struct uc_window active_window(const struct chip *chip)
{
	const struct uc81xx *uc = chip->state;

	return uc->partial_mode ? uc->window : whole_glass(chip);
}

static size_t window_columns(struct uc_window window)
{
	return window.right / 8 - window.left / 8 + 1;
}

static size_t window_bytes(struct uc_window window)
{
	return window_columns(window) * (window.bottom - window.top + 1);
}

/* Where in a plane the window's byte @n lies */
static size_t window_address(const struct chip *chip, struct uc_window window, size_t n)
{
	size_t columns = window_columns(window);

	return (window.top + n / columns) * pitch(chip) + window.left / 8 + n % columns;
}

static void forget_window(struct chip *chip)
{
	struct uc81xx *uc = chip->state;

	uc->partial_mode = false;
	uc->window = whole_glass(chip);
}

void uc81xx_forget(struct chip *chip)
{
	struct uc81xx *uc = chip->state;

	plane_forget(chip, &uc->planes[OLD]);
	plane_forget(chip, &uc->planes[NEW]);
	forget_window(chip);
}

/* No datasheet says that RAM outlasts a reset, though Waveshare's driver counts on it. */
void uc81xx_reset(struct chip *chip)
{
	command_default_registers(chip);
	if (chip->vendor_trace)
		forget_window(chip);
	else
		uc81xx_forget(chip);
}

void uc81xx_pixels(struct chip *chip, const u8 *bytes, size_t count)
{
	const struct uc81xx_glass *glass = chip->panel->glass;
	struct uc_window window = active_window(chip);
	size_t n = chip->parser.count;
	struct uc81xx *uc = chip->state;
	struct plane *plane = &uc->planes[chip->parser.current->code == UC_WRITE_2];

	if (!n)
		glass->check_size(chip);
	for (size_t i = 0; i < count && n < window_bytes(window); i++, n++)
		plane_write(plane, window_address(chip, window, n), bytes[i]);
}

void uc81xx_pixels_end(struct chip *chip)
{
	size_t bytes = window_bytes(active_window(chip));

	check_frame_length(chip, bytes, bytes);
}

void uc81xx_set_window(struct chip *chip, struct uc_window window)
{
	struct uc_window glass = whole_glass(chip);
	struct uc81xx *uc = chip->state;

	window.left &= ~7;
	window.right |= 7;
	if (window.left > window.right || window.top > window.bottom ||
	    window.right > glass.right || window.bottom > glass.bottom) {
		chip_error(chip, "window of columns %u to %u and rows %u to %u is not on the glass",
			   window.left, window.right, window.top, window.bottom);
		return;
	}
	if (window.top == window.bottom)
		chip_neglect(chip, "window of one row: its end must be above its start");
	uc->window = window;
}

bool uc81xx_can_refresh(struct chip *chip, bool black_white)
{
	const struct uc81xx_glass *glass = chip->panel->glass;
	u8 setting = chip->reg[UC_PANEL_SETTING][0];

	if (!uc_can_refresh(chip) || !glass->check_size(chip))
		return false;
	if (black_white != !!(setting & UC_BLACK_WHITE)) {
		chip_error(chip, "command 00 selects the wrong number of colours for this glass");
		return false;
	}
	for (int code = UC_TABLE_VCOM; code <= UC_TABLE_BB && setting & UC_HOST_TABLES; code++) {
		if (!chip->reg_written[code] && (black_white || code != UC_TABLE_WW)) {
			chip_error(chip, "refresh with no waveform loaded in table %02x", code);
			return false;
		}
	}
	return true;
}

/* The pixel that a place in RAM drives */
struct pixel *uc81xx_pixel(struct chip *chip, unsigned int column, unsigned int row)
{
	u8 setting = chip->reg[UC_PANEL_SETTING][0];
	struct uc_window glass = whole_glass(chip);

	return glass_next(chip, setting & UC_SOURCES_UP ? column : glass.right - column,
			  setting & UC_GATES_UP ? row : glass.bottom - row);
}

unsigned int uc81xx_table_frames(const u8 *table, unsigned int groups)
{
	const struct uc_group *group = (const struct uc_group *)table;
	unsigned int frames = 0;

	for (; groups--; group++)
		for (int phase = 0; phase < 4; phase++)
			frames += group->frames[phase] * group->repeats;
	return frames;
}

static void decode_group(struct chip *chip, struct waveform *waveform, enum transition transition,
			 const struct uc_group *group, u64 frame_time)
{
	static const enum push pushes[] = { PUSH_NONE, PUSH_BLACK, PUSH_WHITE, PUSH_NONE };

	for (int i = 0; i < 4 * group->repeats; i++) {
		enum uc_level level = uc_level_of(group, i % 4);

		if (level == UC_VDHR && group->frames[i % 4])
			chip_neglect(chip, "the waveform drives black and white glass with VDHR");
		waveform_push(waveform, transition, pushes[level], group->frames[i % 4],
			      frame_time);
	}
}

void uc81xx_decode(struct chip *chip, struct waveform *waveform, unsigned int groups,
		   u64 frame_time)
{
	static const u8 codes[] = {
		[STAYS_BLACK] = UC_TABLE_BB, [TO_WHITE] = UC_TABLE_BW,
		[TO_BLACK] = UC_TABLE_WB, [STAYS_WHITE] = UC_TABLE_WW,
	};
	u64 vcom_time = uc81xx_table_frames(chip->reg[UC_TABLE_VCOM], groups) * frame_time;

	for (int i = 0; i < TRANSITIONS; i++)
		for (unsigned int n = 0; n < groups; n++)
			decode_group(chip, waveform, i,
				     (const struct uc_group *)chip->reg[codes[i]] + n, frame_time);

	if (vcom_time < waveform->duration)
		chip_neglect(chip, "the VCOM table ends before a pixel table");
	waveform->duration = MAX(waveform->duration, vcom_time);
}

void uc81xx_draw(struct chip *chip, const struct waveform *waveform, struct uc_polarity polarity)
{
	struct uc_window window = active_window(chip);
	struct uc81xx *uc = chip->state;

	for (unsigned int row = window.top; row <= window.bottom; row++) {
		for (unsigned int column = window.left; column <= window.right; column++) {
			bool new = plane_read(&uc->planes[NEW], row * pitch(chip), column);
			bool old = polarity.ignores_old ? !new :
				   plane_read(&uc->planes[OLD], row * pitch(chip), column);

			waveform_apply(waveform, (old << 1 | new) ^ (polarity.one_is_white ? 0 : 3),
				       uc81xx_pixel(chip, column, row));
		}
	}
	plane_check_reads(chip, &uc->planes[NEW], UC_WRITE_2, true);
	plane_check_reads(chip, &uc->planes[OLD], UC_WRITE_1, waveform_needs_old_plane(waveform));
}

void uc81xx_copy_new_to_old(struct chip *chip)
{
	struct uc_window window = active_window(chip);
	struct uc81xx *uc = chip->state;

	for (size_t n = 0; n < window_bytes(window); n++) {
		size_t at = window_address(chip, window, n);

		plane_write(&uc->planes[OLD], at, uc->planes[NEW].bytes[at]);
	}
}

static void data_stop(struct chip *chip)
{
	chip_neglect(chip, "command 11 (data stop) may start a refresh by itself");
}

void uc81xx_partial_in(struct chip *chip)
{
	struct uc81xx *uc = chip->state;

	uc->partial_mode = true;
}

void uc81xx_partial_out(struct chip *chip)
{
	struct uc81xx *uc = chip->state;

	uc->partial_mode = false;
}

const struct command uc81xx_commands[] = {
	{ COMMAND(UC_POWER_OFF, 0, "power off"), .run = uc_power_off },
	{ COMMAND(0x03, 1, "power-off sequence") },
	{ COMMAND(UC_POWER_ON, 0, "power on"), .run = uc_power_on },
	{ COMMAND(0x05, 0, "power on and measure"), .flags = NOT_MODELLED },
	{ COMMAND(0x06, 3, "booster soft start") },
	{ COMMAND(UC_SLEEP, 1, "deep sleep"), .run = uc_sleep },
	{ COMMAND(UC_WRITE_1, 0, "write first plane"), .flags = WRITES_RAM },
	{ COMMAND(0x11, 0, "data stop"), .run = data_stop },
	{ COMMAND(UC_WRITE_2, 0, "write second plane"), .flags = WRITES_RAM },
	{ COMMAND(UC_TABLE_VCOM, 44, "VCOM table") },
	{ COMMAND(UC_TABLE_WW, 42, "white to white table") },
	{ COMMAND(UC_TABLE_BW, 42, "black to white table") },
	{ COMMAND(UC_TABLE_WB, 42, "white to black table") },
	{ COMMAND(UC_TABLE_BB, 42, "black to black table") },
	{ COMMAND(0x40, 0, "read temperature"), .flags = READS },
	{ COMMAND(0x41, 1, "temperature sensor"), .flags = SLIP_SHORT },
	{ COMMAND(0x42, 3, "write external sensor"), .flags = NOT_MODELLED },
	{ COMMAND(0x43, 0, "read external sensor"), .flags = READS },
	{ COMMAND(0x51, 0, "detect low power"), .flags = READS },
	{ COMMAND(0x60, 1, "gate and source timing") },
	{ COMMAND(0x70, 0, "read revision"), .flags = READS | WHILE_BUSY },
	{ COMMAND(0x71, 0, "status"), .flags = WHILE_BUSY },
	{ COMMAND(0x80, 1, "measure VCOM"), .flags = NOT_MODELLED },
	{ COMMAND(0x81, 0, "read VCOM"), .flags = READS | WHILE_BUSY },
	{ COMMAND(0x82, 1, "VCOM") },
	{ COMMAND(0xa0, 0, "program mode"), .flags = BURNS_OTP },
	{ COMMAND(0xa1, 0, "program"), .flags = BURNS_OTP },
	{ COMMAND(0xa2, 0, "read OTP"), .flags = READS },
	{ COMMAND(UC_CASCADE, 1, "cascade") },
	{ COMMAND(UC_TEMPERATURE, 1, "forced temperature") },
	{}
};
