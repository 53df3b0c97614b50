// SPDX-License-Identifier: GPL-2.0-only
#include <linux/kernel.h>

#include "panel.h"

static const struct tinyink_panel *const files[] = {
	tinyink_ac073tc1a_panels, tinyink_el133uf1_panels, tinyink_hx8717_panels,
	tinyink_il0376f_panels, tinyink_il3820_panels, tinyink_il91874_panels,
	tinyink_it8951_panels, tinyink_jd7966x_panels, tinyink_jd79686_panels, tinyink_sharp_panels,
	tinyink_spectra6_panels, tinyink_ssd13xx_panels, tinyink_ssd1608_panels,
	tinyink_ssd1675_panels, tinyink_ssd1677_panels, tinyink_ssd1680_panels,
	tinyink_ssd1683_panels, tinyink_ssd2677_panels, tinyink_tft_panels, tinyink_uc8151_panels,
	tinyink_uc8159_panels, tinyink_uc8175_panels, tinyink_uc8176_panels, tinyink_uc8179_panels,
	tinyink_uc8253_panels, tinyink_unknown_panels,
};

/* Returns the descriptor after @panel, the first for NULL, and NULL after the last. */
const struct tinyink_panel *tinyink_panel_next(const struct tinyink_panel *panel)
{
	const struct tinyink_panel *each, *previous = NULL;
	size_t file;

	for (file = 0; file < ARRAY_SIZE(files); file++)
		for (each = files[file]; each->name; previous = each++)
			if (previous == panel)
				return each;

	return NULL;
}
