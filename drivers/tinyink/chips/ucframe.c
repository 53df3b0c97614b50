// SPDX-License-Identifier: GPL-2.0-only
/*
 * Controllers with UltraChip's commands and one frame of ink codes, on Waveshare's boards:
 * those of four inks, Spectra 6, the AC073TC1A, and the UC8159 with two or three inks.
 *
 * Nearly every glass has its own registers, and few have a public datasheet. So the rows
 * hold them all in the vendor's order, power-on too, and give unnamed ones by number.
 */
#include "eink-colour.h"

/* Which chip of a pair takes the commands that follow */
#define UCFRAME_SELECT		0xa2
/* A false one picks the fast waveform. */
#define UCFRAME_TEMPERATURE	0xe6

#define BOTH_CHIPS		0x00
#define RIGHT_CHIP		0x01
#define LEFT_CHIP		0x02

/* Twice the longest that GxEPD2 measured, which was on early glass of four inks */
#define POWER_ON_MS		1200
#define POWER_OFF_MS		1000

/**
 * struct ucframe_glass - what differs between panels
 * @packing: the code of each ink
 * @start: optional: for each waveform, commands that follow the row's set-up
 * @loaded: optional: commands between the frame and the refresh
 * @spare_columns: in RAM, after the last of the glass
 * @refresh: the argument of %UC_REFRESH
 * @no_arguments: that command and %UC_POWER_OFF take none
 * @paired: two chips under one chip select each drive half of the columns
 */
struct ucframe_glass {
	const struct tinyink_packing *packing;
	const struct tinyink_sequence *start[TINYINK_WAVEFORMS];
	const struct tinyink_sequence *loaded;
	u8 spare_columns;
	u8 refresh;
	bool no_arguments;
	bool paired;
};

static const struct tinyink_packing ucframe_four_inks = {
	.bits = 2,
	.code = { [TINYINK_WHITE] = 1, [TINYINK_YELLOW] = 2, [TINYINK_RED] = 3 },
};

static const struct tinyink_packing ucframe_few_inks = {
	.bits = 4,
	.code = { [TINYINK_WHITE] = 3, [TINYINK_RED] = 4, [TINYINK_YELLOW] = 4 },
};

/* Each chip of a pair takes its rows from the top and the bottom in turn. */
static void ucframe_load_half(struct tinyink_bus *bus, const struct tinyink_image *picture,
			      const struct tinyink_packing *packing, u8 chip)
{
	struct tinyink_image rows = *picture;
	int y;

	rows.width /= 2;
	rows.height = 2;
	tinyink_command(bus, UCFRAME_SELECT, chip);
	tinyink_command(bus, UC_DATA_1);
	for (y = 0; y < picture->height / 2; y++) {
		rows.origin = tinyink_image_at(picture, chip == LEFT_CHIP ? 0 : rows.width, y);
		rows.y_step = ((int)picture->height - 1 - 2 * y) * picture->y_step;
		tinyink_bus_pixels(bus, &rows, packing);
	}
}

static void ucframe_load(struct tinyink_bus *bus, const struct ucframe_glass *glass,
			 const struct tinyink_image *picture)
{
	struct tinyink_packing packing = *glass->packing;

	packing.trail = glass->spare_columns;
	if (glass->paired) {
		ucframe_load_half(bus, picture, &packing, LEFT_CHIP);
		ucframe_load_half(bus, picture, &packing, RIGHT_CHIP);
		tinyink_command(bus, UCFRAME_SELECT, BOTH_CHIPS);
	} else {
		tinyink_bus_plane(bus, UC_DATA_1, picture, &packing);
	}
}

static void ucframe_draw(struct tinyink_hw *hw, const struct tinyink_update *update)
{
	const struct ucframe_glass *glass = hw->panel->data;
	size_t arguments = glass->no_arguments ? 0 : 1;
	struct tinyink_bus *bus = &hw->bus;

	ultrachip_sequence(bus, hw->panel->setup, POWER_ON_MS);
	ultrachip_sequence(bus, glass->start[update->waveform], POWER_ON_MS);
	ucframe_load(bus, glass, &update->picture);
	ultrachip_sequence(bus, glass->loaded, POWER_ON_MS);

	tinyink_bus_write(bus, UC_REFRESH, &glass->refresh, arguments);
	eink_colour_finish(hw, update->waveform, (const u8[]){ 0x00 }, arguments, POWER_OFF_MS);
}

static const struct tinyink_chip ucframe = {
	.wiring = ULTRACHIP_WAVESHARE_WIRING(),
	.draw = ucframe_draw,
	.sleep = ultrachip_sleep,
};

static const struct tinyink_chip jd7966x_pair = {
	.wiring = ULTRACHIP_WAVESHARE_WIRING(.two_selects = true),
	.draw = ucframe_draw,
	.sleep = ultrachip_sleep,
};

#include "panels/ucframe-shared.h"
#include "panels/ucframe.h"
#include "panels/ucframe-four-inks.h"
