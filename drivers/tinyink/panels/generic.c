// SPDX-License-Identifier: GPL-2.0-only
/*
 * These Solomon controllers load their voltages and their full waveform from the OTP, which the
 * panel's maker programs. So nothing that an owner states can drive the glass too hard.
 */
#include <linux/kernel.h>

#include "generic.h"
#include "solomon.h"

/* Glass up to this width is wired from the ninth source, on every SSD1680 panel in GxEPD2. */
#define SSD1680_NARROW	160

const struct tinyink_generic tinyink_generics[] = {
	{ "solomon,ssd1677", &tinyink_ssd1677, 960, 680, tinyink_ssd1677_setup,
	  &tinyink_ssd_plain_border },
	{ "solomon,ssd1680", &tinyink_ssd1680, 176, 296, tinyink_ssd_setup, &tinyink_ssd_border },
	{ "solomon,ssd1681", &tinyink_ssd1681, 200, 200, tinyink_ssd_setup, &tinyink_ssd_border },
	{ "solomon,ssd1683", &tinyink_ssd1683, 400, 300, tinyink_ssd_setup, &tinyink_ssd_border },
	{ }
};

/* As long as the slowest panels with a descriptor get */
static const struct tinyink_mode two_inks = { .longest_ms = 10000 };
static const struct tinyink_mode three_inks = { .longest_ms = 45000 };

/**
 * tinyink_generic_describe() - make a descriptor, named as in "ssd1680-296x128-red"
 * @out: to be filled
 * @chip: the controller
 * @width: of the picture
 * @height: of the picture. The longer side is laid along the longer side of the RAM.
 * @third: %TINYINK_RED, %TINYINK_YELLOW, or %TINYINK_BLACK if there is no third ink
 *
 * Return: false if the controller cannot drive that size.
 */
bool tinyink_generic_describe(struct tinyink_generic_panel *out, const struct tinyink_generic *chip,
			      u32 width, u32 height, enum tinyink_ink third)
{
	bool turned = chip->sources < chip->gates ? width > height :
		      chip->sources > chip->gates && width < height;
	u32 sources = turned ? height : width, gates = turned ? width : height;
	bool narrow = chip->controller == &tinyink_ssd1680 && sources <= SSD1680_NARROW;

	if (min(width, height) < TINYINK_GENERIC_MIN_SIDE || sources > chip->sources ||
	    gates > chip->gates)
		return false;

	snprintf(out->name, sizeof(out->name), "%s-%ux%u%s%s", chip->controller->name, width,
		 height, third ? "-" : "", third ? tinyink_ink_names[third] : "");
	out->panel = (struct tinyink_panel) {
		.name = out->name, .compatible = chip->compatible,
		.label = "generic panel", .evidence = "datasheet",
		.controller = chip->controller, .wiring = &tinyink_ssd_short_reset,
		.width = width, .height = height, .ram_turn = turned ? 90 : 0,
		.palette = &tinyink_palette_mono, .planes = &tinyink_planes_1_is_colour,
		.border = chip->border,
		.setup = narrow ? tinyink_ssd1680_narrow_setup : chip->setup,
		.modes[TINYINK_FULL] = third ? &three_inks : &two_inks,
	};
	if (third)
		out->panel.palette = third == TINYINK_RED ? &tinyink_palette_red :
							    &tinyink_palette_yellow;

	return true;
}
