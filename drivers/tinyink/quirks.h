/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYINK_QUIRKS_H
#define TINYINK_QUIRKS_H

#include <linux/types.h>

struct backlight_device;
struct device;

#ifdef CONFIG_DRM_TINYINK_QUIRKS

int tinyink_quirk_admit_client(bool epaper);
int tinyink_quirk_hold_backlight(struct device *dev, struct backlight_device *backlight);

#else

static inline int tinyink_quirk_admit_client(bool epaper)
{
	return 0;
}

static inline int tinyink_quirk_hold_backlight(struct device *dev,
					       struct backlight_device *backlight)
{
	return 0;
}

#endif
#endif
