// SPDX-License-Identifier: GPL-2.0-only
/*
 * E Ink's EL133UF1: 13.3 inches of Spectra 6, with a controller for each half.
 * The first has the supplies, so some commands are for it alone.
 *
 * Pimoroni's 300 ms before every command are left out, as in Waveshare's driver.
 */
#include "eink-colour.h"

/* Waveshare's wait between power-on and the refresh */
#define SUPPLIES_SETTLE_MS	50

/**
 * struct el133uf1_part - part of a row's set-up, which ends with an empty one
 * @chips: which chips get @commands
 * @commands: in the vendor's order
 */
struct el133uf1_part {
	enum tinyink_chips chips;
	const struct tinyink_sequence *commands;
};

static void el133uf1_draw(struct tinyink_hw *hw, const struct tinyink_update *update)
{
	struct tinyink_bus *bus = &hw->bus;
	const struct el133uf1_part *part;

	for (part = hw->panel->data; part->chips; part++) {
		bus->chips = part->chips;
		tinyink_bus_sequence(bus, part->commands);
	}
	bus->chips = TINYINK_BOTH_CHIPS;

	tinyink_bus_plane(bus, UC_DATA_1, &update->picture, &eink_six_inks);
	ultrachip_power_on(bus);
	tinyink_bus_delay(bus, SUPPLIES_SETTLE_MS);
	eink_colour_refresh(hw);
}

#define EL133UF1_WIRING(...) {		\
	.reset_us = 30000,		\
	.reset_settle_ms = 30,		\
	.has_busy = true,		\
	.busy_active_low = true,	\
	.two_selects = true,		\
	__VA_ARGS__			\
}

static const struct tinyink_chip el133uf1 = {
	.wiring = EL133UF1_WIRING(),
	.draw = el133uf1_draw,
	.sleep = ultrachip_sleep,
};

/* As Waveshare's board straps it */
static const struct tinyink_chip el133uf1_no_dc = {
	.wiring = EL133UF1_WIRING(.dc_stays_low = true),
	.draw = el133uf1_draw,
	.sleep = ultrachip_sleep,
};

#include "panels/el133uf1.h"
