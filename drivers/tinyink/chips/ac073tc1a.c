// SPDX-License-Identifier: GPL-2.0-only
/*
 * E Ink's AC073TC1A: seven inks, whole frames only.
 *
 * The values are those of Pimoroni's inky_ac073tc1a.py.
 */
#include "eink-colour.h"

#define AC073_IPC		0x13
#define AC073_T_VDCS		0x84
#define AC073_AGID		0x86
#define AC073_CASCADE		0xe0
#define AC073_TEMPERATURE	0xe6

static void ac073tc1a_draw(struct tinyink_hw *hw, const struct tinyink_update *update)
{
	struct tinyink_bus *bus = &hw->bus;

	/* Pimoroni resets this one twice. */
	tinyink_bus_reset(bus);

	eink_colour_unlock(bus);
	tinyink_command(bus, UC_POWER_SETTING, 0x3f, 0x00, 0x32, 0x2a, 0x0e, 0x2a);
	eink_colour_set_up(bus, &update->picture);
	tinyink_command(bus, UC_BOOSTER_START, 0x6f, 0x1f, 0x16, 0x25);
	tinyink_command(bus, AC073_IPC, 0x00, 0x04);
	tinyink_command(bus, UC_FRAME_RATE, 0x02);
	tinyink_command(bus, UC_SENSOR_SELECT, 0x00);
	tinyink_command(bus, UC_VCOM, 0x1e);
	tinyink_command(bus, AC073_T_VDCS, 0x00);
	tinyink_command(bus, AC073_AGID, 0x00);
	tinyink_command(bus, AC073_CASCADE, 0x00);
	tinyink_command(bus, AC073_TEMPERATURE, 0x00);

	tinyink_bus_plane(bus, UC_DATA_1, &update->picture, &eink_seven_inks);
	ultrachip_power_on(bus);
	eink_colour_refresh(hw);
}

static const struct tinyink_chip ac073tc1a = {
	.wiring = EINK_COLOUR_WIRING,
	.draw = ac073tc1a_draw,
	.sleep = ultrachip_sleep,
};

#include "panels/ac073tc1a.h"
