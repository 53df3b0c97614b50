// SPDX-License-Identifier: GPL-2.0-only
/* From a device to its panel descriptor and its engine. */
#include <linux/device.h>
#include <linux/property.h>

#include "chip.h"
#include "inky.h"

static const struct tinyink_chip *const engines[] = {
	[TINYINK_ULTRACHIP] = &tinyink_ultrachip,
	[TINYINK_SOLOMON] = &tinyink_solomon,
	[TINYINK_UC8151] = &tinyink_uc8151,
	[TINYINK_IT8951] = &tinyink_it8951,
	[TINYINK_SHARP] = &tinyink_sharp,
	[TINYINK_SSD1331] = &tinyink_ssd1331,
	[TINYINK_SSD1351] = &tinyink_ssd1351,
	[TINYINK_ST7735R] = &tinyink_st7735r,
	[TINYINK_ILI9341] = &tinyink_ili9341,
};

/* The earliest of the device's compatibles is the most specific, and so wins. */
static const struct tinyink_panel *tinyink_panel_of(struct device *dev, bool *identified)
{
	const struct tinyink_panel *panel, *best = NULL;
	/* Unsigned, so that an error comes after every position */
	unsigned int at, best_at = INT_MAX;

	for (panel = tinyink_panel_next(NULL); panel; panel = tinyink_panel_next(panel)) {
		at = device_property_match_string(dev, "compatible", panel->compatible);
		if (at < best_at) {
			best = panel;
			best_at = at;
		}
	}

	at = device_property_match_string(dev, "compatible", TINYINK_ANY_INKY);
	*identified = at < best_at;
	if (*identified)
		return tinyink_inky_identify(dev);
	if (!best)
		return ERR_PTR(dev_err_probe(dev, -ENODEV,
					     "compatible names no panel that we know\n"));

	return best;
}

/**
 * tinyink_hw_find() - fill in a device's descriptor, engine and waveforms
 * @hw: to be filled
 * @dev: the SPI device
 * @identified: set if the board named itself, and so the device tree cannot
 *	have known its clock or the polarity of its BUSY line
 *
 * Return: 0 or a negative errno.
 */
int tinyink_hw_find(struct tinyink_hw *hw, struct device *dev, bool *identified)
{
	const struct tinyink_panel *panel = tinyink_panel_of(dev, identified);
	unsigned int waveform;

	if (IS_ERR(panel))
		return PTR_ERR(panel);

	hw->panel = panel;
	hw->chip = engines[panel->controller->engine];
	for (waveform = 0; waveform < TINYINK_WAVEFORMS; waveform++)
		if (panel->modes[waveform])
			hw->waveforms |= BIT(waveform);

	return 0;
}
