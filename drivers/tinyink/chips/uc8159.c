// SPDX-License-Identifier: GPL-2.0-only
/*
 * UC8159 (also sold as SPD1656): seven inks, whole frames only.
 *
 * No datasheet covers seven inks. The values are those of Pimoroni's
 * inky_uc8159.py and of Waveshare's epd5in65f.py.
 */
#include "eink-colour.h"

#define UC8159_FLASH_ACCESS	0x65

#define SIZE_600X448		0xef
#define SIZE_640X400		0xaf
#define SEVEN_COLOURS		0x08
#define BORDER_SHIFT		5
#define POLARITY_AND_INTERVAL	0x17
/* Not an ink: it shakes all pigments loose. */
#define CODE_CLEAN		7

static void uc8159_show(struct tinyink_hw *hw, const struct tinyink_image *picture,
			const struct tinyink_packing *packing, enum tinyink_ink border)
{
	struct tinyink_bus *bus = &hw->bus;

	tinyink_bus_sequence(bus, hw->panel->setup);
	tinyink_command(bus, UC_FRAME_RATE, 0x3c);
	tinyink_command(bus, UC_SENSOR_SELECT, 0x00);
	tinyink_command(bus, UC_GATE_SOURCE_TIMING, 0x22);
	tinyink_command(bus, UC_POWER_SAVING, 0xaa);
	tinyink_command(bus, UC_BORDER_AND_INTERVAL,
			packing->code[border] << BORDER_SHIFT | POLARITY_AND_INTERVAL);
	ultrachip_resolution(bus, picture);

	tinyink_bus_plane(bus, UC_DATA_1, picture, packing);
	ultrachip_power_on(bus);
	eink_colour_refresh_with(hw, NULL, 0, UC_POWER_OFF_MS);
}

static void uc8159_draw(struct tinyink_hw *hw, const struct tinyink_update *update)
{
	uc8159_show(hw, &update->picture, &eink_seven_inks, update->settings->border);
}

static void uc8159_clean(struct tinyink_hw *hw)
{
	static const struct tinyink_packing clean = { .bits = 4, .code = { CODE_CLEAN } };
	u8 pixel = 0;
	struct tinyink_image solid = {
		.origin = &pixel, .width = hw->panel->width, .height = hw->panel->height, .cpp = 1,
	};

	uc8159_show(hw, &solid, &clean, pixel);
}

static const struct tinyink_chip uc8159 = {
	.wiring = {
		/* Some Waveshare boards cut the supply during a longer pulse. */
		.reset_us = 2000,
		.reset_settle_ms = 10,
		.has_busy = true,
		.busy_active_low = true,
	},
	.has_border = true,
	.draw = uc8159_draw,
	.clean = uc8159_clean,
	.sleep = ultrachip_sleep,
};

#include "panels/uc8159.h"
