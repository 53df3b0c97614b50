// SPDX-License-Identifier: GPL-2.0-only
/* Workarounds for other software. */
#include <linux/backlight.h>
#include <linux/sched.h>
#include <linux/string.h>

#include "quirks.h"

/*
 * Since version 24, Plymouth draws its splash on every card and frame buffer,
 * whatever udev says of them. That would cost e-paper its picture at each boot
 * and shutdown, so it is refused by name.
 */
int tinyink_quirk_admit_client(bool epaper)
{
	return epaper && !strcmp(current->comm, "plymouthd") ? -EBUSY : 0;
}

static void tinyink_quirk_count_users(struct backlight_device *backlight, int users)
{
	mutex_lock(&backlight->ops_lock);
	backlight->use_count += users;
	mutex_unlock(&backlight->ops_lock);
}

static void tinyink_quirk_release_backlight(void *backlight)
{
	tinyink_quirk_count_users(backlight, -1);
}

/*
 * The backlight core switches every lamp off when the last frame buffer that it has seen
 * unblanked goes blank, even if that is a monitor. So count @dev as a user while it is bound.
 */
int tinyink_quirk_hold_backlight(struct device *dev, struct backlight_device *backlight)
{
	tinyink_quirk_count_users(backlight, 1);

	return devm_add_action_or_reset(dev, tinyink_quirk_release_backlight, backlight);
}
