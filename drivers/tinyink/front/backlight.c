// SPDX-License-Identifier: GPL-2.0-only
/* A backlight device for the displays that can dim themselves, which are the OLEDs. */
#include <linux/backlight.h>

#include "front/front.h"

/* Not backlight_get_brightness(): on older kernels, blanking another display zeroes that. */
static int tinyink_backlight_update(struct backlight_device *backlight)
{
	tinyink_frame_set_brightness(bl_get_data(backlight),
				     backlight->props.power ? 0 : backlight->props.brightness);
	return 0;
}

static const struct backlight_ops tinyink_backlight_ops = {
	.update_status = tinyink_backlight_update,
};

int tinyink_backlight_init(struct tinyink_device *tink)
{
	const struct tinyink_lcd_ops *lcd = tink->traits->chip->lcd;
	struct backlight_properties properties = {
		.type = BACKLIGHT_RAW,
		.scale = BACKLIGHT_SCALE_LINEAR,
	};
	struct device *dev = tink->drm.dev;

	if (!IS_ENABLED(CONFIG_BACKLIGHT_CLASS_DEVICE) || !lcd || !lcd->max_brightness)
		return 0;

	properties.brightness = lcd->usual_brightness;
	properties.max_brightness = lcd->max_brightness;

	return PTR_ERR_OR_ZERO(devm_backlight_device_register(dev, dev_name(dev), dev, tink->frame,
							      &tinyink_backlight_ops, &properties));
}
