// SPDX-License-Identifier: GPL-2.0-only
/*
 * UltraChip UC8151, also sold as IL0373. How the ink answers a table, and how
 * long a refresh takes, are as antirez/uc8151_micropython reports them.
 */
#include "uc81xx.h"

#define GROUPS		7
/* 32 frames at 100 Hz and 10 V take a pixel from white to black. */
#define SWING_FRAMES	32
#define SWING		(SWING_FRAMES * 10 * MS)
#define CLOSING_FRAMES	2
#define MAX_VOLTAGE	0x2b

static bool check_size(struct chip *chip)
{
	static const u16 sizes[][2] = { { 96, 230 }, { 96, 252 }, { 128, 296 }, { 160, 296 } };
	const u16 *size = sizes[chip->reg[UC_PANEL_SETTING][0] >> 6];
	const u8 *set = chip->reg[UC_RESOLUTION];

	if (chip->reg_written[UC_RESOLUTION])
		return uc_check_resolution(chip, set[0] & ~7, big_endian(set + 1) & 0x1ff);
	return uc_check_resolution(chip, size[0], size[1]);
}

/* The rate is 200 / 7 Hz times M over N. */
static u64 frame_time(const struct chip *chip)
{
	u8 pll = chip->reg[UC_FRAME_RATE][0];

	return 35 * MS * MAX(pll & 7, 1) / MAX(pll >> 3 & 7, 1);
}

static void decode(struct chip *chip, struct waveform *waveform)
{
	uc81xx_decode(chip, waveform, GROUPS, frame_time(chip));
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

static bool load_host_tables(struct chip *chip, struct waveform *waveform)
{
	const u8 *power = chip->reg[UC_POWER_SETTING];

	if (power[2] > MAX_VOLTAGE || power[3] > MAX_VOLTAGE || power[2] != power[3])
		chip_neglect(chip, "source voltages %02x and %02x are unequal or above 11 V",
			     power[2], power[3]);
	waveform_from_host(waveform, chip, SWING, decode);
	if (!waveform->duration) {
		chip_error(chip, "refresh with an empty waveform");
		return false;
	}
	/* The measured times fit frames that are 0.6 % longer than their nominal rate. */
	waveform->duration = (waveform->duration + CLOSING_FRAMES * frame_time(chip)) * 1006 / 1000;
	return true;
}

static void refresh(struct chip *chip)
{
	const struct uc81xx_glass *glass = chip->panel->glass;
	u8 interval = chip->reg[UC_DATA_INTERVAL][0], border = interval >> 6;
	struct uc_polarity polarity = { .one_is_white = interval & BIT(4) };
	struct uc81xx *uc = chip->state;
	struct waveform waveform;

	if (!uc81xx_can_refresh(chip, true))
		return;
	if (interval & BIT(5)) {
		chip_error(chip, "command 50 selects a data mode that only the UC8151D has");
		return;
	}
	if (!(chip->reg[UC_PANEL_SETTING][0] & UC_HOST_TABLES))
		waveform_from_otp(&waveform, REFRESH_FULL, glass->times.refresh_ms * MS);
	else if (!load_host_tables(chip, &waveform))
		return;

	glass_start_refresh(chip, waveform.kind, waveform.duration);
	uc81xx_draw(chip, &waveform, polarity);
	if (waveform.kind == REFRESH_GREY)
		name_greys(chip);
	if (border == 1 || border == 2)
		waveform_apply(&waveform,
			       (border == 2) == polarity.one_is_white ? TO_WHITE : TO_BLACK,
			       glass_next_border(chip));

	/* One revision copies the new plane to the old and another does not. */
	if (chip->vendor_trace)
		uc81xx_copy_new_to_old(chip);
	else
		plane_forget(chip, &uc->planes[0]);
}

static void set_window(struct chip *chip)
{
	const u8 *edges = chip->reg[UC_WINDOW];

	uc81xx_set_window(chip, (struct uc_window) {
		edges[0], edges[1], big_endian(edges + 2) & 0x1ff, big_endian(edges + 4) & 0x1ff
	});
}

static const struct command commands[] = {
	{ COMMAND(UC_PANEL_SETTING, 1, "panel setting"), .optional = 1, .initial = "0f",
	  .run = uc_panel_setting, .flags = SLIP_SHORT },
	{ COMMAND(UC_POWER_SETTING, 5, "power setting"), .initial = "0300262603" },
	{ COMMAND(UC_REFRESH, 0, "refresh"), .run = refresh },
	{ COMMAND(UC_FRAME_RATE, 1, "frame rate"), .initial = "3c" },
	{ COMMAND(UC_DATA_INTERVAL, 1, "border and data interval"), .initial = "d7" },
	{ COMMAND(UC_RESOLUTION, 3, "resolution") },
	{ COMMAND(UC_WINDOW, 7, "window"), .run = set_window },
	{ COMMAND(0x91, 0, "enter partial mode"), .run = uc81xx_partial_in },
	{ COMMAND(0x92, 0, "leave partial mode"), .run = uc81xx_partial_out },
	{}
};

static const struct controller uc8151 = { UC81XX_CONTROLLER("UC8151", commands, 50 * US) };

/* GxEPD2's measurements on like glass */
static const struct uc81xx_glass badger = { { 37, 3300, 21 }, check_size };

const struct panel uc8151_panels[] = {
	{ "pico-inky-pack", 296, 128, TURNED_LEFT, &uc8151, &inky_wiring, mono_inks, &badger },
	{}
};
