// SPDX-License-Identifier: GPL-2.0-only
/*
 * Jadard JD79661 and JD79668: four inks, whole frames only.
 *
 * The values are those of Pimoroni's inky_jd79661.py and inky_jd79668.py, which
 * have no name for the registers that are numbers here.
 */
#include "eink-colour.h"

static void jd7966x_draw(struct tinyink_hw *hw, const struct tinyink_update *update)
{
	const struct tinyink_image *picture = &update->picture;
	/* The pHAT has 122 columns, in rows of 128. */
	unsigned int spare_columns = round_up(picture->width, 8) - picture->width;
	const struct tinyink_packing packing = {
		.bits = 2,
		.code = {
			[TINYINK_BLACK] = 0, [TINYINK_WHITE] = 1,
			[TINYINK_YELLOW] = 2, [TINYINK_RED] = 3,
		},
		.trail = spare_columns,
	};
	struct tinyink_image ram = *picture;
	struct tinyink_bus *bus = &hw->bus;

	tinyink_bus_sequence(bus, hw->panel->setup);
	ram.width += spare_columns;
	ultrachip_resolution(bus, &ram);
	tinyink_command(bus, UC_BORDER_AND_INTERVAL, 0x37);
	tinyink_command(bus, UC_FRAME_RATE, 0x08);
	tinyink_command(bus, 0xe9, 0x01);

	tinyink_bus_plane(bus, UC_DATA_1, picture, &packing);
	ultrachip_power_on(bus);
	eink_colour_refresh(hw);
}

static const struct tinyink_chip jd7966x = {
	.wiring = EINK_COLOUR_WIRING,
	.draw = jd7966x_draw,
	.sleep = ultrachip_sleep,
};

#include "panels/jd7966x.h"
