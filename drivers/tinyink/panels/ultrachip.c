// SPDX-License-Identifier: GPL-2.0-only
/* What the descriptors for UltraChip's commands share. */
#include "ultrachip.h"

/* Some Waveshare boards cut the supply during a longer pulse. */
const struct tinyink_wiring tinyink_uc_short_reset = UC_WIRING(2000, 10);
const struct tinyink_wiring tinyink_uc_two_selects = UC_WIRING(2000, 10, .two_selects = true);
/* The longest of Pimoroni's resets */
const struct tinyink_wiring tinyink_uc_long_reset = UC_WIRING(100000, 100);

const struct tinyink_step tinyink_uc_refresh[] = { UC_PICTURE, UC_REFRESH(), { } };
const struct tinyink_step tinyink_uc_power_off[] = { UC_POWER_OFF(), { } };
const struct tinyink_step tinyink_uc_deep_sleep[] = { TINYINK_CMD(UC_DSLP, 0xa5), { } };

const struct tinyink_step tinyink_uc_float_border_and_power_off[] = {
	TINYINK_CMD(UC_CDI, 0xf7), UC_POWER_OFF(), { }
};

const struct tinyink_step tinyink_uc_colour_refresh[] = { UC_PICTURE, UC_REFRESH(0x00), { } };
const struct tinyink_step tinyink_uc_colour_power_off[] = { UC_POWER_OFF(0x00), { } };

const struct tinyink_step tinyink_uc_colour_power_on_and_refresh[] = {
	UC_PICTURE, UC_POWER_ON, UC_REFRESH(0x00), { }
};

/* For a UC_CDI of one byte whose bit 4 is set, so that a pixel of 1 is white */
const struct tinyink_border tinyink_uc_mono_border = {
	0xc0, { [TINYINK_BLACK] = 0x40, [TINYINK_WHITE] = 0x80 }
};

const struct tinyink_border tinyink_uc_three_ink_border = {
	0xc0, { [TINYINK_WHITE] = 0x40, [TINYINK_RED] = 0x80, [TINYINK_YELLOW] = 0x80 }
};
