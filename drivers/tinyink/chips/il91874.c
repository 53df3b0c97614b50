// SPDX-License-Identifier: GPL-2.0-only
/*
 * Good Display IL91874 (also sold as EK79652): black, white and red, whole
 * frames only. The values and their order are those of Adafruit_EPD's
 * ThinkInk_270_Tricolor_C44, which runs the waveform in the OTP.
 */
#include "ultrachip.h"

#define IL91874_REFRESH_WINDOW	0x16
/* Not in the datasheet: a register, then its value */
#define IL91874_TUNE_BOOSTER	0xf8

#define THREE_INKS_FROM_OTP	0x0f
#define BORDER_SHIFT		6
#define POLARITY_AND_INTERVAL	0x17
#define BORDER_FLOATS		0xf7
#define SETTLE_MS		200

static const struct tinyink_packing il91874_not_black = {
	.bits = 1, .code = { [TINYINK_WHITE] = 1, [TINYINK_RED] = 1 },
};

static const struct tinyink_packing il91874_red = { .bits = 1, .code = { [TINYINK_RED] = 1 } };

static void il91874_draw(struct tinyink_hw *hw, const struct tinyink_update *update)
{
	struct tinyink_bus *bus = &hw->bus;

	tinyink_command(bus, UC_BOOSTER_START, 0x07, 0x07, 0x17);
	ultrachip_power_on(bus);
	tinyink_bus_delay(bus, SETTLE_MS);

	tinyink_command(bus, UC_PANEL_SETTING, THREE_INKS_FROM_OTP);
	/* With one byte of its eight this refreshes nothing, but every vendor sends it. */
	tinyink_command(bus, IL91874_REFRESH_WINDOW, 0x00);
	tinyink_command(bus, IL91874_TUNE_BOOSTER, 0x60, 0xa5);
	tinyink_command(bus, IL91874_TUNE_BOOSTER, 0x73, 0x23);
	tinyink_command(bus, IL91874_TUNE_BOOSTER, 0x7c, 0x00);
	static_assert(TINYINK_BLACK == 0 && TINYINK_WHITE == 1 && TINYINK_RED == 2);
	tinyink_command(bus, UC_BORDER_AND_INTERVAL,
			update->settings->border << BORDER_SHIFT | POLARITY_AND_INTERVAL);
	ultrachip_resolution(bus, &update->picture);
	tinyink_command(bus, IL91874_REFRESH_WINDOW, 0x00);

	tinyink_bus_plane(bus, UC_DATA_1, &update->picture, &il91874_not_black);
	tinyink_bus_plane(bus, UC_DATA_2, &update->picture, &il91874_red);
	ultrachip_refresh(bus, hw->panel->longest_ms[TINYINK_FULL]);

	tinyink_command(bus, UC_BORDER_AND_INTERVAL, BORDER_FLOATS);
	ultrachip_power_off(bus);
}

static const struct tinyink_chip il91874 = {
	.wiring = {
		.reset_us = 10000,
		.reset_settle_ms = SETTLE_MS,
		.has_busy = true,
		.busy_active_low = true,
		.select_each_byte = true,
	},
	.has_border = true,
	.draw = il91874_draw,
	.sleep = ultrachip_sleep,
};

#include "panels/il91874.h"
