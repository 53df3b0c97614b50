// SPDX-License-Identifier: GPL-2.0-only
#include "eink-colour.h"

#define EINK_BOOSTER_1	0x05
#define EINK_BOOSTER_3	0x08
#define EINK_UNLOCK	0xaa

/* GxEPD2 measured 145 ms on the AC073TC1A, and nobody has on the others. */
#define POWER_OFF_MS	1000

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

/* Refresh and power off, on controllers that want an argument to each. */
void eink_colour_refresh(struct tinyink_hw *hw)
{
	struct tinyink_bus *bus = &hw->bus;

	tinyink_command(bus, UC_REFRESH, 0x00);
	tinyink_wait_refresh(bus, hw->panel->longest_ms[TINYINK_FULL]);
	tinyink_command(bus, UC_POWER_OFF, 0x00);
	tinyink_wait_power_off(bus, POWER_OFF_MS);
}
