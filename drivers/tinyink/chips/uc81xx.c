// SPDX-License-Identifier: GPL-2.0-only
/*
 * Controllers with UltraChip's commands and two planes, on Waveshare's boards: UC8151,
 * UC8175, UC8176, UC8179, UC8253, UC8276, IL91874, IL0376F and JD79686. Each glass has
 * its own registers, in its vendor's order, so the rows hold them all, and power-on too.
 */
#include "uc81xx-tables.h"
#include "ultrachip.h"

#define UC81XX_DUAL_SPI		0x15
/* IL91874: with one byte of its eight this refreshes nothing, but every vendor sends it. */
#define UC81XX_REFRESH_WINDOW	0x16
#define UC81XX_TABLE_OPTIONS	0x2a
#define UC81XX_END_VOLTAGE	0x52
#define UC81XX_FIRST_LINES	0x65
/* A false one picks another waveform from the OTP. */
#define UC81XX_TEMPERATURE	0xe5
/* IL91874, not in its datasheet: a register, then its value */
#define UC81XX_TUNE_BOOSTER	0xf8

/* Twice the longest that GxEPD2 measured, which was on the UC8175 */
#define POWER_ON_MS		420

/**
 * struct uc81xx_planes - how a picture becomes the two planes
 * @first: for %UC_DATA_1
 * @second: for %UC_DATA_2
 * @compares: the first plane is what the glass shows, packed as @second, if that is known
 */
struct uc81xx_planes {
	const struct tinyink_packing *first, *second;
	bool compares;
};

/**
 * struct uc81xx_mode - one waveform of one glass
 * @start: optional: commands that follow the row's set-up
 * @tables: unless the waveform is in the OTP
 * @planes: the polarity that those commands have set
 */
struct uc81xx_mode {
	const struct tinyink_sequence *start;
	const struct uc81xx_table *tables;
	const struct uc81xx_planes *planes;
};

/**
 * struct uc81xx_glass - what differs between panels
 * @modes: one for each waveform that the row has a time for
 * @closing: optional: commands between the refresh and power-off
 * @windowed: a partial refresh sends only what changed. Small glass would gain little.
 */
struct uc81xx_glass {
	struct uc81xx_mode modes[TINYINK_WAVEFORMS];
	const struct tinyink_sequence *closing;
	bool windowed;
};

/* Each is named after the pixels that get a 1. */
static const struct tinyink_packing none = { .bits = 1 };
static const struct tinyink_packing black = { .bits = 1, .code = { [TINYINK_BLACK] = 1 } };
static const struct tinyink_packing white = { .bits = 1, .code = { [TINYINK_WHITE] = 1 } };
static const struct tinyink_packing odd_greys = { .bits = 1, .code = { 0, 1, 0, 1 } };
static const struct tinyink_packing light_greys = { .bits = 1, .code = { 0, 0, 1, 1 } };

static const struct tinyink_packing black_or_white = {
	.bits = 1, .code = { [TINYINK_BLACK] = 1, [TINYINK_WHITE] = 1 },
};

static const struct tinyink_packing colour = {
	.bits = 1, .code = { [TINYINK_RED] = 1, [TINYINK_YELLOW] = 1 },
};

static const struct tinyink_packing not_black = {
	.bits = 1, .code = { [TINYINK_WHITE] = 1, [TINYINK_RED] = 1, [TINYINK_YELLOW] = 1 },
};

static const struct tinyink_packing not_black_twice = {
	.bits = 2, .code = { [TINYINK_WHITE] = 3, [TINYINK_RED] = 3 },
};

/* Two inks. For a full refresh most vendors send a made-up old picture. */
static const struct uc81xx_planes uc81xx_from_white = { &black_or_white, &white };
static const struct uc81xx_planes uc81xx_from_black = { &none, &white };
static const struct uc81xx_planes uc81xx_from_opposite = { &black, &white };
static const struct uc81xx_planes uc81xx_1_is_black = { &white, &black };
static const struct uc81xx_planes uc81xx_changes = { &black, &white, .compares = true };

/* Four greys */
static const struct uc81xx_planes uc81xx_greys = { &light_greys, &odd_greys };
static const struct uc81xx_planes uc81xx_otp_greys = { &odd_greys, &light_greys };

/* Three inks */
static const struct uc81xx_planes uc81xx_0_is_colour = { &not_black, &black_or_white };
static const struct uc81xx_planes uc81xx_1_is_colour = { &not_black, &colour };
static const struct uc81xx_planes uc81xx_1_is_ink = { &black, &colour };
static const struct uc81xx_planes uc81xx_shades_and_colour = { &not_black_twice, &black_or_white };

static void uc81xx_load_planes(struct tinyink_bus *bus, const struct uc81xx_glass *glass,
			       const struct tinyink_update *update)
{
	const struct uc81xx_planes *planes = glass->modes[update->waveform].planes;
	struct tinyink_image old = update->glass, new = update->picture;

	if (glass->windowed && update->waveform == TINYINK_PARTIAL) {
		struct drm_rect window = ultrachip_enter_window(bus, &update->changed);

		old = tinyink_image_crop(&old, &window);
		new = tinyink_image_crop(&new, &window);
	}

	if (planes->compares && update->glass_is_known)
		tinyink_bus_plane(bus, UC_DATA_1, &old, planes->second);
	else
		tinyink_bus_plane(bus, UC_DATA_1, &new, planes->first);
	tinyink_bus_plane(bus, UC_DATA_2, &new, planes->second);
}

static void uc81xx_draw(struct tinyink_hw *hw, const struct tinyink_update *update)
{
	const struct uc81xx_glass *glass = hw->panel->data;
	const struct uc81xx_mode *mode = &glass->modes[update->waveform];
	struct tinyink_bus *bus = &hw->bus;
	const struct uc81xx_table *table;

	ultrachip_sequence(bus, hw->panel->setup, POWER_ON_MS);
	ultrachip_sequence(bus, mode->start, POWER_ON_MS);
	for (table = mode->tables; table && table->size; table++)
		tinyink_bus_write(bus, table->command, table->bytes, table->size);
	uc81xx_load_planes(bus, glass, update);
	ultrachip_refresh(bus, hw->panel->longest_ms[update->waveform]);

	tinyink_bus_sequence(bus, glass->closing);
	ultrachip_power_off(bus);
}

/* It has no deep sleep: power-off is its lowest state, also after just a reset. */
static void il0376f_sleep(struct tinyink_hw *hw)
{
	ultrachip_sleep_by(hw, ultrachip_power_off);
}

static const struct tinyink_chip uc81xx = {
	.wiring = ULTRACHIP_WAVESHARE_WIRING(),
	.draw = uc81xx_draw,
	.sleep = ultrachip_sleep,
};

/* The IL91874 by its other name. il91874.c drives it from its OTP, on Adafruit's board. */
static const struct tinyink_chip ek79652 = {
	.wiring = ULTRACHIP_WAVESHARE_WIRING(.select_each_byte = true),
	.draw = uc81xx_draw,
	.sleep = ultrachip_sleep,
};

static const struct tinyink_chip il0376f = {
	.wiring = ULTRACHIP_WAVESHARE_WIRING(),
	.draw = uc81xx_draw,
	.sleep = il0376f_sleep,
};

static const struct tinyink_chip jd79686_pair = {
	.wiring = ULTRACHIP_WAVESHARE_WIRING(.two_selects = true),
	.draw = uc81xx_draw,
	.sleep = ultrachip_sleep,
};

#include "panels/uc81xx-shared.h"
#include "panels/uc81xx.h"
#include "panels/uc81xx-large.h"
