// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Inky pHAT and wHAT that Pimoroni drives with an SSD1608's commands.
 *
 * The wHAT has an SSD1683, and the pHAT probably an SSD1680. Neither needs all
 * of these commands, but they are the only ones known to work on this glass:
 * those of Pimoroni's inky_ssd1608.py and inky_ssd1683.py.
 */
#include "ssd16xx.h"

/* Pimoroni found that the first plane is lost without it. */
#define AFTER_SOFT_RESET_MS	1000

/**
 * struct ssd1608_board - where the two differ
 * @ram: where the picture lies
 * @loads_table: it gets a waveform from the host
 */
struct ssd1608_board {
	struct ssd16xx_ram ram;
	bool loads_table;
};

static const struct ssd1608_board ssd1608_phat = { .ram.offset = 8, .loads_table = true };
static const struct ssd1608_board ssd1608_what = { };

static const u8 ssd1608_borders[TINYINK_INKS] = {
	[TINYINK_BLACK] = 0x00, [TINYINK_WHITE] = 0x01,
	[TINYINK_RED] = 0x06, [TINYINK_YELLOW] = 0x0f,
};

static void ssd1608_draw(struct tinyink_hw *hw, const struct tinyink_update *update)
{
	const struct ssd1608_board *board = hw->panel->data;
	struct tinyink_bus *bus = &hw->bus;

	ssd16xx_soft_reset(bus);
	tinyink_bus_delay(bus, AFTER_SOFT_RESET_MS);
	ssd16xx_window(bus, &update->picture, &board->ram);
	tinyink_command(bus, SSD_DUMMY_LINES, 0x1b);
	tinyink_command(bus, SSD_GATE_TIME, 0x0b);
	tinyink_command(bus, SSD_VCOM, 0x70);
	if (board->loads_table)
		tinyink_bus_write(bus, SSD_WAVEFORM, ssd1608_table, sizeof(ssd1608_table));
	tinyink_command(bus, SSD_BORDER, ssd1608_borders[update->settings->border]);

	ssd16xx_three_ink_planes(bus, &update->picture, &board->ram);

	/* The steps stay as the reset left them, which ends with the high voltage off. */
	tinyink_command(bus, SSD_ACTIVATE);
	ssd16xx_wait_refresh(hw, TINYINK_FULL);
}

static const struct tinyink_chip ssd1608 = {
	.wiring = SSD16XX_INKY_WIRING,
	.has_border = true,
	.draw = ssd1608_draw,
	.sleep = ssd16xx_sleep,
};

#include "panels/ssd1608.h"
