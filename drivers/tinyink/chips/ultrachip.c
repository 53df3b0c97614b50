// SPDX-License-Identifier: GPL-2.0-only
#include "ultrachip.h"

#define DEEP_SLEEP_KEY	0xa5
/* Twice the longest that GxEPD2 measured on any of these controllers */
#define POWER_ON_MS	400

void ultrachip_resolution(struct tinyink_bus *bus, const struct tinyink_image *picture)
{
	tinyink_command(bus, UC_RESOLUTION, picture->width >> 8, picture->width & 0xff,
			picture->height >> 8, picture->height & 0xff);
}

void ultrachip_power_on(struct tinyink_bus *bus)
{
	tinyink_command(bus, UC_POWER_ON);
	tinyink_wait_step(bus, "power-on", POWER_ON_MS);
}

void ultrachip_sleep(struct tinyink_hw *hw)
{
	tinyink_command(&hw->bus, UC_DEEP_SLEEP, DEEP_SLEEP_KEY);
}
