// SPDX-License-Identifier: GPL-2.0-only
/* What the descriptors for Solomon's commands share. */
#include "solomon.h"

/* The second byte of SSD_UPDATE_CONTROL_1 */
#define SOURCES_8_TO_167	0x80

const struct tinyink_controller tinyink_ssd1680 = SSD_CONTROLLER("ssd1680");
const struct tinyink_controller tinyink_ssd1681 = SSD_CONTROLLER("ssd1681");
const struct tinyink_controller tinyink_ssd1683 = SSD_CONTROLLER("ssd1683");
const struct tinyink_controller tinyink_ssd1677 = SSD_CONTROLLER("ssd1677", .x_in_pixels = true);

/* Some Waveshare boards cut the supply during a longer reset, and need 10 ms after it. */
const struct tinyink_wiring tinyink_ssd_short_reset = {
	.reset_us = 2000, .reset_settle_ms = 10, .has_busy = true,
};

/* As in Pimoroni's inky.py */
const struct tinyink_wiring tinyink_ssd_long_reset = {
	.reset_us = 100000, .reset_settle_ms = 100, .has_busy = true,
};

const struct tinyink_step tinyink_ssd_soft_reset[] = {
	TINYINK_CMD(SSD_SW_RESET), TINYINK_DELAY(10), TINYINK_WAIT_READY, { }
};

const struct tinyink_step tinyink_ssd_setup[] = {
	SSD_SOFT_RESET, SSD_GEOMETRY, SSD_BORDER, SSD_INTERNAL_SENSOR, { }
};

const struct tinyink_step tinyink_ssd1680_narrow_setup[] = {
	SSD_SOFT_RESET,
	SSD_GEOMETRY,
	SSD_BORDER,
	TINYINK_CMD(SSD_UPDATE_CONTROL_1, 0x00, SOURCES_8_TO_167),
	SSD_INTERNAL_SENSOR,
	{ }
};

const struct tinyink_step tinyink_ssd1677_setup[] = SSD1677_SETUP(0x80);

/*
 * The border follows one of the pixels' LUTs: 0 for black, 1 for white and 2 for the colour.
 * Bit 2 keeps it on that LUT while red is driven. The plain ones are for chips without that bit.
 */
const struct tinyink_border tinyink_ssd_border = {
	0xff, { [TINYINK_BLACK] = 4, [TINYINK_WHITE] = 5, [TINYINK_RED] = 6, [TINYINK_YELLOW] = 6 }
};

const struct tinyink_border tinyink_ssd_plain_border = {
	0xff, { [TINYINK_BLACK] = 0, [TINYINK_WHITE] = 1, [TINYINK_RED] = 2, [TINYINK_YELLOW] = 2 }
};

/*
 * What Pimoroni's inky_ssd1608.py and inky_ssd1683.py share. It found that the first plane
 * is lost without the pause.
 */
const struct tinyink_step tinyink_ssd_inky_setup[] = {
	SSD_SOFT_RESET,
	TINYINK_DELAY(1000),
	SSD_GEOMETRY,
	TINYINK_CMD(SSD_DUMMY_LINE_PERIOD, 0x1b),
	TINYINK_CMD(SSD_GATE_LINE_WIDTH, 0x0b),
	TINYINK_CMD(SSD_WRITE_VCOM, 0x70),
	{ }
};

const struct tinyink_border tinyink_ssd_inky_border = {
	0xff, { [TINYINK_WHITE] = 0x01, [TINYINK_RED] = 0x06, [TINYINK_YELLOW] = 0x0f }
};
