// SPDX-License-Identifier: GPL-2.0-only
/* The match tables. Kbuild writes their rows from the tables in chips/. */
#include <linux/device.h>
#include <linux/module.h>
#include <linux/property.h>

#include "tinyink.h"

const struct of_device_id tinyink_of_ids[] = {
#include "of-ids.gen.h"
	{ }
};
MODULE_DEVICE_TABLE(of, tinyink_of_ids);

/* The SPI core asks for a module by these names, not by the compatibles. */
const struct spi_device_id tinyink_spi_ids[] = {
#include "spi-ids.gen.h"
	{ }
};
MODULE_DEVICE_TABLE(spi, tinyink_spi_ids);

static const struct tinyink_panel *const tinyink_tables[] = {
#include "table-list.gen.h"
};

const struct tinyink_panel *tinyink_panel_find(struct device *dev)
{
	const struct tinyink_panel *panel;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(tinyink_tables); i++)
		for (panel = tinyink_tables[i]; panel->compatible; panel++)
			if (device_property_match_string(dev, "compatible", panel->compatible) >= 0)
				return panel;

	return ERR_PTR(dev_err_probe(dev, -ENODEV, "compatible names no panel that we know\n"));
}

/* Returns NULL if there is none. */
const struct tinyink_panel *tinyink_panel_named(const char *name)
{
	const struct tinyink_panel *panel;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(tinyink_tables); i++)
		for (panel = tinyink_tables[i]; panel->compatible; panel++)
			if (panel->name && !strcmp(panel->name, name))
				return panel;

	return NULL;
}
