// SPDX-License-Identifier: GPL-2.0-only
/*
 * E Ink's Spectra 6 panels with one controller: six inks, whole frames only.
 *
 * The values are those of Pimoroni's inky_e673.py and inky_e640.py. Their
 * 300 ms before every command are kept only where Waveshare waits on like glass.
 */
#include "eink-colour.h"

#define PARK_MS		300

/**
 * struct spectra6_glass - what differs between panels
 * @boost: the last byte of %UC_BOOSTER_START, once the high voltage is up
 * @boost_ms: the pause before and after that setting
 * @parks: it gets another panel setting after power-off, for the "AC" revision
 */
struct spectra6_glass {
	u8 boost;
	u16 boost_ms;
	bool parks;
};

static void spectra6_draw(struct tinyink_hw *hw, const struct tinyink_update *update)
{
	const struct spectra6_glass *glass = hw->panel->data;
	struct tinyink_bus *bus = &hw->bus;

	eink_colour_unlock(bus);
	tinyink_command(bus, UC_POWER_SETTING, 0x3f);
	eink_colour_set_up(bus, &update->picture);
	tinyink_command(bus, UC_BOOSTER_START, 0x6f, 0x1f, 0x17, 0x17);
	tinyink_command(bus, UC_FRAME_RATE, 0x08);
	tinyink_command(bus, UC_VCOM, 0x01);

	tinyink_bus_plane(bus, UC_DATA_1, &update->picture, &eink_six_inks);
	ultrachip_power_on(bus);
	if (glass->boost_ms)
		tinyink_bus_delay(bus, glass->boost_ms);
	tinyink_command(bus, UC_BOOSTER_START, 0x6f, 0x1f, 0x17, glass->boost);
	if (glass->boost_ms)
		tinyink_bus_delay(bus, glass->boost_ms);
	eink_colour_refresh(hw);

	if (glass->parks) {
		tinyink_command(bus, UC_PANEL_SETTING, 0x4f, 0x6e);
		tinyink_bus_delay(bus, PARK_MS);
	}
}

static const struct tinyink_chip spectra6 = {
	.wiring = EINK_COLOUR_WIRING,
	.draw = spectra6_draw,
	.sleep = ultrachip_sleep,
};

#include "panels/spectra6.h"
