// SPDX-License-Identifier: GPL-2.0-only
/* From a device to its panel descriptor and its engine. */
#include <linux/device.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/string.h>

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

static int tinyink_read_generic(struct tinyink_hw *hw, struct device *dev,
				const struct tinyink_generic *chip)
{
	const char *ink = "none";
	u32 width, height;
	int third;

	if (device_property_read_u32(dev, "solomon,width", &width) ||
	    device_property_read_u32(dev, "solomon,height", &height))
		return dev_err_probe(dev, -EINVAL, "%s needs solomon,width and solomon,height\n",
				     chip->compatible);

	if (device_property_read_string(dev, "solomon,third-ink", &ink) &&
	    device_property_present(dev, "solomon,third-ink"))
		ink = "";
	third = match_string(tinyink_ink_names, TINYINK_INKS, ink);
	if (third != TINYINK_RED && third != TINYINK_YELLOW && strcmp(ink, "none"))
		return dev_err_probe(dev, -EINVAL,
				     "solomon,third-ink must be none, red or yellow\n");

	if (!tinyink_generic_describe(&hw->generic, chip, width, height, max(third, 0)))
		return dev_err_probe(dev, -EINVAL,
				     "solomon,width and solomon,height say %ux%u, but the %s drives %ux%u to %ux%u\n",
				     width, height, chip->controller->name,
				     TINYINK_GENERIC_MIN_SIDE, TINYINK_GENERIC_MIN_SIDE,
				     chip->sources, chip->gates);

	hw->panel = &hw->generic.panel;
	return 0;
}

/* Returns 0 and leaves @hw alone if @compatible is not one of ours. */
static int tinyink_try_compatible(struct tinyink_hw *hw, struct device *dev, const char *compatible,
				  bool *identified)
{
	const struct tinyink_generic *chip;
	const struct tinyink_panel *panel;

	*identified = !strcmp(compatible, TINYINK_ANY_INKY);
	if (*identified) {
		hw->panel = tinyink_inky_identify(dev);
		return PTR_ERR_OR_ZERO(hw->panel);
	}

	for (chip = tinyink_generics; chip->compatible; chip++)
		if (!strcmp(compatible, chip->compatible))
			return tinyink_read_generic(hw, dev, chip);

	for (panel = tinyink_panel_next(NULL); panel; panel = tinyink_panel_next(panel))
		if (!strcmp(compatible, panel->compatible))
			hw->panel = panel;

	return 0;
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
	const char *compatible;
	struct property *list;
	unsigned int waveform;
	int ret;

	/* The earliest compatible is the most specific, and so wins. */
	of_property_for_each_string(dev->of_node, "compatible", list, compatible) {
		ret = tinyink_try_compatible(hw, dev, compatible, identified);
		if (ret)
			return ret;
		if (hw->panel)
			break;
	}
	if (!hw->panel)
		return dev_err_probe(dev, -ENODEV, "compatible names no panel that we know\n");

	hw->chip = engines[hw->panel->controller->engine];
	for (waveform = 0; waveform < TINYINK_WAVEFORMS; waveform++)
		if (hw->panel->modes[waveform])
			hw->waveforms |= BIT(waveform);
	if (device_property_read_bool(dev, "full-refresh-only"))
		hw->waveforms &= BIT(TINYINK_FULL);

	return 0;
}
