// SPDX-License-Identifier: GPL-2.0-only
/* What the descriptors for Solomon's commands share. */
#include "solomon.h"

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

/*
 * The border follows one of the pixels' LUTs: 0 for black, 1 for white and 2 for red.
 * Bit 2 keeps it on that LUT while red is driven. The plain ones are for chips without that bit.
 */
const struct tinyink_border tinyink_ssd_border = {
	0xff, { [TINYINK_BLACK] = 0x04, [TINYINK_WHITE] = 0x05, [TINYINK_RED] = 0x06 }
};

const struct tinyink_border tinyink_ssd_plain_border = {
	0xff, { [TINYINK_BLACK] = 0x00, [TINYINK_WHITE] = 0x01, [TINYINK_RED] = 0x02 }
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
