// SPDX-License-Identifier: GPL-2.0-only
/* OLEDs and LCDs, which stay on between frames and lose their picture when they go off. */
#include <linux/backlight.h>

#include "display/internal.h"
#include "quirks.h"

void tinyink_lcd_dark(struct tinyink_display *display)
{
	if (!display->lit)
		return;

	backlight_disable(display->backlight);
	display->hw.chip->sleep(&display->hw);
	display->lit = false;
	display->history.known = false;
}

/* A full refresh starts from reset, and lights up only once the noise in RAM is gone. */
void tinyink_lcd_draw(struct tinyink_display *display, const struct tinyink_update *update)
{
	struct tinyink_hw *hw = &display->hw;
	const struct tinyink_chip *chip = hw->chip;
	unsigned int brightness = update->settings->brightness;
	struct tinyink_update part = *update;

	if (update->waveform == TINYINK_FULL) {
		tinyink_lcd_dark(display);
		tinyink_bus_reset(&hw->bus);
		if (chip->lcd->start)
			chip->lcd->start(hw);
		part.changed = DRM_RECT_INIT(0, 0, part.picture.width, part.picture.height);
	}

	if (drm_rect_visible(&part.changed))
		chip->draw(hw, &part);
	if (!hw->bus.error && (!display->lit || brightness != display->history.brightness))
		chip->lcd->light(hw, brightness);
	if (!hw->bus.error && !display->lit) {
		backlight_enable(display->backlight);
		display->lit = true;
	}
}

/* For an LCD whose lamp is a device of its own. It starts switched off. */
int tinyink_lcd_find_backlight(struct tinyink_display *display)
{
	const struct tinyink_lcd_ops *lcd = display->hw.chip->lcd;
	struct backlight_device *backlight;
	int ret;

	if (!lcd || lcd->max_brightness)
		return 0;

	backlight = devm_of_find_backlight(display->dev);
	if (IS_ERR(backlight))
		return dev_err_probe(display->dev, PTR_ERR(backlight),
				     "backlight is not a backlight that is ready\n");
	if (!backlight)
		return 0;

	display->backlight = backlight;
	ret = tinyink_quirk_hold_backlight(display->dev, backlight);
	if (ret)
		return ret;

	return backlight_disable(backlight);
}
