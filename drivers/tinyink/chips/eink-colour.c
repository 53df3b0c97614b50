// SPDX-License-Identifier: GPL-2.0-only
#include "eink-colour.h"

#define EINK_BOOSTER_1	0x05
#define EINK_BOOSTER_3	0x08
#define EINK_UNLOCK	0xaa

/* GxEPD2 measured 145 ms on the AC073TC1A, and nobody has on the others. */
#define POWER_OFF_MS	1000

const struct tinyink_packing eink_six_inks = {
	.bits = 4,
	.code = {
		[TINYINK_BLACK] = 0, [TINYINK_WHITE] = 1, [TINYINK_YELLOW] = 2, [TINYINK_RED] = 3,
		[TINYINK_BLUE] = 5, [TINYINK_GREEN] = 6,
	},
};

const struct tinyink_packing eink_seven_inks = {
	.bits = 4,
	.code = {
		[TINYINK_BLACK] = 0, [TINYINK_WHITE] = 1, [TINYINK_GREEN] = 2, [TINYINK_BLUE] = 3,
		[TINYINK_RED] = 4, [TINYINK_YELLOW] = 5, [TINYINK_ORANGE] = 6,
	},
};

/* The first command to an AC073TC1A or a Spectra 6 */
void eink_colour_unlock(struct tinyink_bus *bus)
{
	tinyink_command(bus, EINK_UNLOCK, 0x49, 0x55, 0x20, 0x08, 0x09, 0x18);
}

/* The registers in which those two agree */
void eink_colour_set_up(struct tinyink_bus *bus, const struct tinyink_image *picture)
{
	tinyink_command(bus, UC_PANEL_SETTING, 0x5f, 0x69);
	tinyink_command(bus, UC_POWER_OFF_SEQUENCE, 0x00, 0x54, 0x00, 0x44);
	tinyink_command(bus, EINK_BOOSTER_1, 0x40, 0x1f, 0x1f, 0x2c);
	tinyink_command(bus, EINK_BOOSTER_3, 0x6f, 0x1f, 0x1f, 0x22);
	tinyink_command(bus, UC_BORDER_AND_INTERVAL, 0x3f);
	tinyink_command(bus, UC_GATE_SOURCE_TIMING, 0x02, 0x00);
	ultrachip_resolution(bus, picture);
	tinyink_command(bus, UC_POWER_SAVING, 0x2f);
}

static bool goes_by_usual_time(const struct tinyink_hw *hw)
{
	return hw->panel->usual_ms && !hw->bus.busy.gpio;
}

/**
 * eink_colour_finish() - wait for the refresh, then turn the high voltage off
 * @hw: the panel
 * @waveform: of the refresh that was just started
 * @arguments: for power-off
 * @len: of @arguments
 * @off_ms: how long power-off can take
 *
 * Without BUSY, waiting for the slowest glass would leave the high voltage idle
 * for many seconds on all other. So power-off is sent after the usual time, and
 * ultrachip_sleep() sees to glass that was slower.
 */
void eink_colour_finish(struct tinyink_hw *hw, enum tinyink_waveform waveform, const u8 *arguments,
			size_t len, unsigned int off_ms)
{
	const struct tinyink_panel *panel = hw->panel;
	struct tinyink_bus *bus = &hw->bus;

	tinyink_wait_refresh(bus, goes_by_usual_time(hw) ? panel->usual_ms :
							   panel->longest_ms[waveform]);
	tinyink_bus_write(bus, UC_POWER_OFF, arguments, len);
	tinyink_wait_power_off(bus, off_ms);
}

/* A full refresh and then power-off, both with these @arguments */
void eink_colour_refresh_with(struct tinyink_hw *hw, const u8 *arguments, size_t len,
			      unsigned int off_ms)
{
	tinyink_bus_write(&hw->bus, UC_REFRESH, arguments, len);
	eink_colour_finish(hw, TINYINK_FULL, arguments, len, off_ms);
}

/* For all but the UC8159, which takes no argument to these commands. */
void eink_colour_refresh(struct tinyink_hw *hw)
{
	eink_colour_refresh_with(hw, (const u8[]){ 0x00 }, 1, POWER_OFF_MS);
}
