// SPDX-License-Identifier: GPL-2.0-only
/*
 * The refresh of the two-plane controllers of UltraChip's kind. How the ink answers a
 * table, and how long that takes, are as antirez/uc8151_micropython reports them.
 */
#include "uc81xx.h"

/* 32 frames at 100 Hz and 10 V take a pixel from white to black. */
#define SWING_FRAMES		32
#define SWING_MS		(SWING_FRAMES * 10)
#define CLOSING_FRAMES		2
#define USES_FORCED_TEMPERATURE	BIT(1)
#define HOTTEST_CELSIUS		50

enum { OLD, NEW };

/* The tables of commands 22, 23 and 24 in three-colour mode */
enum { THIRD_TABLE, WHITE_TABLE, BLACK_TABLE, TABLES };

/* What UC_DATA_INTERVAL says */
struct data_mode {
	bool one_is_white;
	bool second_bit;	/* in three colours, 0 is the third; in two, no old plane is used */
	unsigned int border;
	bool border_floats;
	bool copies;		/* the new plane to the old, after a refresh */
};

static struct data_mode data_mode(const struct chip *chip)
{
	u8 bits = chip->reg[UC_DATA_INTERVAL][0];

	if (uc81xx_traits(chip)->long_interval)
		return (struct data_mode) {
			bits & BIT(0), bits & BIT(1), bits >> 4 & 3, bits & BIT(7), bits & BIT(3)
		};
	return (struct data_mode) { bits & BIT(4), bits & BIT(5), bits >> 6 };
}

static bool uses_host_tables(const struct chip *chip)
{
	return chip->reg[UC_PANEL_SETTING][0] & UC_HOST_TABLES;
}

static bool tables_are_loaded(struct chip *chip, bool black_white)
{
	for (int code = uc81xx_traits(chip)->first_table ?: UC_TABLE_VCOM; code <= UC_TABLE_BB;
	     code++) {
		if (!chip->reg_written[code] && (black_white || code != UC_TABLE_WW)) {
			chip_error(chip, "refresh with no waveform loaded in table %02x", code);
			return false;
		}
	}
	return true;
}

/* A forced temperature picks another waveform. */
static bool load_otp(struct chip *chip, struct waveform *waveform)
{
	const struct uc81xx_glass *glass = chip->panel->glass;
	u8 celsius = chip->reg[UC_TEMPERATURE][0];

	if (!glass->times.refresh_ms) {
		chip_error(chip, "this glass is not known to have a waveform in its OTP");
		return false;
	}
	if (!(chip->reg[UC_CASCADE][0] & USES_FORCED_TEMPERATURE) || celsius <= HOTTEST_CELSIUS) {
		waveform_from_otp(waveform, REFRESH_FULL, glass->times.refresh_ms * MS);
	} else if (!waveform_from_forced(waveform, glass->forced, celsius)) {
		chip_error(chip, "the model knows no OTP waveform of this glass for %u C", celsius);
		return false;
	}
	return true;
}

static bool load_host_tables(struct chip *chip, struct waveform *waveform)
{
	const struct uc81xx_traits *traits = uc81xx_traits(chip);
	const struct uc81xx_glass *glass = chip->panel->glass;
	u64 vcom_time;

	waveform_from_host(waveform, chip, (glass->swing_ms ?: SWING_MS) * MS, traits->decode);
	vcom_time = waveform->drives[VCOM_TABLE].duration;
	if (vcom_time < waveform->duration && !traits->two_tables && !recipe_knows_tables(chip))
		chip_neglect(chip, "the VCOM table ends before a pixel table");
	if (vcom_time > 2 * waveform->duration && !recipe_knows_tables(chip))
		chip_neglect(chip, "the VCOM table holds the high voltage long after the pixels'");
	waveform->duration = MAX(waveform->duration, vcom_time);
	if (!waveform_check(waveform, chip))
		return false;

	if (waveform->kind == REFRESH_GREY && !glass->linear_greys)
		waveform_snap_to_four_greys(waveform);
	/* The measured times fit frames that are 0.6 % longer than their nominal rate. */
	waveform->duration += CLOSING_FRAMES * traits->frame_time(chip);
	waveform->duration = waveform->duration * 1006 / 1000;
	return true;
}

/* The pixel that a place in RAM drives */
static struct pixel *pixel_at(struct chip *chip, unsigned int column, unsigned int row)
{
	u8 setting = chip->reg[UC_PANEL_SETTING][0];
	struct uc_window glass = uc81xx_whole_glass(chip);

	return glass_next(chip, setting & UC_SOURCES_UP ? column : glass.right - column,
			  setting & UC_GATES_UP ? row : glass.bottom - row);
}

static bool read_bit(struct chip *chip, int plane, unsigned int column, unsigned int row)
{
	struct uc81xx *uc = chip->state;

	return plane_read(&uc->planes[plane], row * panel_sources(chip->panel) / 8, column);
}

static void draw_black_white(struct chip *chip, const struct waveform *waveform,
			     struct data_mode mode)
{
	bool two_tables = uc81xx_traits(chip)->two_tables;
	bool ignores_old = mode.second_bit != two_tables;
	struct uc_window window = uc81xx_active_window(chip);
	struct uc81xx *uc = chip->state;

	for (unsigned int row = window.top; row <= window.bottom; row++) {
		for (unsigned int column = window.left; column <= window.right; column++) {
			bool new = read_bit(chip, NEW, column, row);
			bool old = ignores_old ? !new : read_bit(chip, OLD, column, row);

			waveform_apply(waveform, (old << 1 | new) ^ (mode.one_is_white ? 0 : 3),
				       pixel_at(chip, column, row));
		}
	}
	plane_check_reads(chip, &uc->planes[NEW], UC_WRITE_2, true);
	plane_check_reads(chip, &uc->planes[OLD], UC_WRITE_1, waveform_needs_old_plane(waveform));

	if (!mode.border_floats && (mode.border == 1 || mode.border == 2))
		waveform_apply(waveform,
			       (mode.border == 2) == mode.one_is_white ? TO_WHITE : TO_BLACK,
			       glass_next_border(chip));
}

static unsigned int frames_of(const struct pixel *pixel)
{
	return (pixel->darkness * SWING_FRAMES + DARK / 2) / DARK;
}

/* Of @steps + 1 greys, grey k gets floor(32 k / @steps) frames; this is the reverse. */
static unsigned int grey_of(unsigned int frames, unsigned int steps)
{
	return howmany(frames * steps, SWING_FRAMES);
}

static bool fits_scale(u64 frames_seen, unsigned int steps)
{
	for (unsigned int frames = 0; frames <= SWING_FRAMES; frames++)
		if (frames_seen >> frames & 1 &&
		    SWING_FRAMES * grey_of(frames, steps) / steps != frames)
			return false;
	return true;
}

/* Shows the greys as the even steps of the coarsest scale, of 4 to 32, that holds them all. */
static void name_greys(struct chip *chip)
{
	size_t area = panel_area(chip->panel);
	unsigned int steps = 3;
	u64 frames_seen = 0;

	for (size_t i = 0; i < area; i++)
		frames_seen |= 1ULL << frames_of(&chip->next[i]);
	while (steps < SWING_FRAMES && !fits_scale(frames_seen, steps))
		steps = MIN(2 * steps + 1, SWING_FRAMES);
	for (size_t i = 0; i < area; i++)
		chip->next[i].colour = grey(grey_of(frames_of(&chip->next[i]), steps), steps);
}

static void copy_new_to_old(struct chip *chip)
{
	struct uc_window window = uc81xx_active_window(chip);
	struct uc81xx *uc = chip->state;

	for (unsigned int row = window.top; row <= window.bottom; row++) {
		for (unsigned int byte = window.left / 8; byte <= window.right / 8; byte++) {
			size_t at = row * panel_sources(chip->panel) / 8 + byte;

			plane_write(&uc->planes[OLD], at, uc->planes[NEW].bytes[at]);
		}
	}
}

static void report_wrong_mode(struct chip *chip)
{
	chip_error(chip, "command 00 selects the wrong number of colours for this glass");
}

static void refresh_black_white(struct chip *chip)
{
	const struct uc81xx_traits *traits = uc81xx_traits(chip);
	const struct uc81xx_glass *glass = chip->panel->glass;
	struct data_mode mode = data_mode(chip);
	bool host = uses_host_tables(chip);
	struct uc81xx *uc = chip->state;
	struct waveform waveform;

	if (mode.second_bit && traits->needs_old_plane) {
		chip_error(chip, "command 50 selects a data mode that only the UC8151D has");
		return;
	}
	if (!(host ? load_host_tables(chip, &waveform) : load_otp(chip, &waveform)))
		return;
	if (chip->panel->inks[2].name && (host || waveform.kind != REFRESH_PARTIAL)) {
		report_wrong_mode(chip);
		return;
	}

	glass_start_refresh(chip, recipe_check(chip, waveform.kind, host), waveform.duration);
	draw_black_white(chip, &waveform, mode);
	if (waveform.kind == REFRESH_GREY && glass->linear_greys)
		name_greys(chip);

	if (mode.copies || (traits->loses_old_plane && chip->vendor_trace))
		copy_new_to_old(chip);
	else if (traits->loses_old_plane)
		plane_forget(chip, &uc->planes[OLD]);
	uc->swapped ^= traits->swaps;
}

/* Adafruit swaps two tables, so a table's ink is the last that it drives, not its name. */
static u64 load_three_tables(struct chip *chip, u32 *inks)
{
	const u32 by_level[] = { MUDDY, BLACK, WHITE, inks[THIRD_TABLE] };
	unsigned int frames = uc81xx_table_frames(chip, UC_TABLE_VCOM);

	for (int i = 0; i < TABLES; i++) {
		inks[i] = by_level[uc81xx_last_level(chip, UC_TABLE_BW + i)];
		frames = MAX(frames, uc81xx_table_frames(chip, UC_TABLE_BW + i));
	}
	if (!frames)
		chip_error(chip, "refresh with an empty waveform");
	return frames * uc81xx_traits(chip)->frame_time(chip);
}

static void draw_three_colours(struct chip *chip, const u32 *inks, struct data_mode mode)
{
	unsigned int border = mode.one_is_white ? mode.border : 3 - mode.border;
	struct uc_window window = uc81xx_active_window(chip);
	struct uc81xx *uc = chip->state;

	for (unsigned int row = window.top; row <= window.bottom; row++) {
		for (unsigned int column = window.left; column <= window.right; column++) {
			bool white = read_bit(chip, 0, column, row) == mode.one_is_white;
			bool third = read_bit(chip, 1, column, row) != mode.second_bit;
			int table = white ? WHITE_TABLE : BLACK_TABLE;

			pixel_set_ink(pixel_at(chip, column, row),
				      inks[third ? THIRD_TABLE : table]);
		}
	}
	if (border < TABLES && !mode.border_floats)
		pixel_set_ink(glass_next_border(chip), inks[BLACK_TABLE - border]);
	plane_check_reads(chip, &uc->planes[0], UC_WRITE_1, true);
	plane_check_reads(chip, &uc->planes[1], UC_WRITE_2, true);
}

static void refresh_three_colours(struct chip *chip)
{
	const struct ink *third = &chip->panel->inks[2];
	u32 inks[TABLES] = { third->name ? third->ideal : MUDDY, WHITE, BLACK };
	struct waveform waveform = { .kind = REFRESH_FULL };
	bool host = uses_host_tables(chip);

	if (host)
		waveform.duration = load_three_tables(chip, inks);
	else if (!load_otp(chip, &waveform))
		return;
	if (waveform.kind == REFRESH_PARTIAL) {
		report_wrong_mode(chip);
	} else if (waveform.duration) {
		glass_start_refresh(chip, recipe_check(chip, waveform.kind, host),
				    waveform.duration);
		draw_three_colours(chip, inks, data_mode(chip));
	}
}

void uc81xx_refresh(struct chip *chip)
{
	const struct uc81xx_traits *traits = uc81xx_traits(chip);
	const struct uc81xx_glass *glass = chip->panel->glass;
	bool black_white = chip->reg[UC_PANEL_SETTING][0] & UC_BLACK_WHITE || traits->two_tables;

	if (!uc_can_refresh(chip) || !traits->check_size(chip))
		return;
	if (!black_white && !chip->panel->inks[2].name && !glass->either_mode) {
		report_wrong_mode(chip);
		return;
	}
	if (uses_host_tables(chip) && !tables_are_loaded(chip, black_white))
		return;

	uc81xx_check_supplies(chip, uses_host_tables(chip));
	if (black_white)
		refresh_black_white(chip);
	else
		refresh_three_colours(chip);
}
