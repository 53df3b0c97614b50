// SPDX-License-Identifier: GPL-2.0-only
/*
 * Any of Pimoroni's Inky boards, found by its EEPROM.
 *
 * The node refers to the whole EEPROM and not to a cell of it. A cell would make
 * the driver core hold our probe back, so a board without one would stay silent.
 */
#include <linux/device.h>
#include <linux/nvmem-consumer.h>

#include "inky-record.h"
#include "inky.h"

#define NAME_IT	"name the panel instead, as in dtoverlay=tinyink-inky-phat-black (see tinyink's panels.md)"

static const char *const inky_refusals[] = {
	[INKY_WRONG_LENGTH] = "is cut short: " NAME_IT,
	[INKY_BLANK] = "is blank: " NAME_IT,
	[INKY_UNKNOWN_VARIANT] = "has an unknown variant in byte 6: " NAME_IT,
	[INKY_UNKNOWN_INKS] = "has unknown inks in byte 4: " NAME_IT,
};

/* Returns the number of bytes. */
static int inky_read(struct device *dev, u8 *bytes)
{
	struct nvmem_device *eeprom = of_nvmem_device_get(dev->of_node, NULL);
	int ret = PTR_ERR_OR_ZERO(eeprom);

	/* at24 gives up on an absent chip in silence, which looks as if it had yet to load. */
	if (ret == -EPROBE_DEFER) {
		dev_notice_once(dev, "waiting for the Inky's EEPROM; if the board has none, %s\n",
				NAME_IT);
		return dev_err_probe(dev, ret, "no EEPROM has answered: %s\n", NAME_IT);
	}
	if (ret)
		return dev_err_probe(dev, ret, "nvmem is missing or wrong: %s\n", NAME_IT);

	ret = nvmem_device_read(eeprom, 0, INKY_RECORD_SIZE, bytes);
	nvmem_device_put(eeprom);
	if (ret < 0)
		return dev_err_probe(dev, ret, "the EEPROM cannot be read: %s\n", NAME_IT);

	return ret;
}

static const struct tinyink_panel *inky_panel_named(const char *name)
{
	const struct tinyink_panel *panel;

	for (panel = tinyink_panel_next(NULL); panel; panel = tinyink_panel_next(panel))
		if (!strcmp(panel->name, name))
			break;

	return panel;
}

/* Returns the descriptor that the board's EEPROM names, or an ERR_PTR(). */
const struct tinyink_panel *tinyink_inky_identify(struct device *dev)
{
	const struct tinyink_panel *panel;
	u8 bytes[INKY_RECORD_SIZE];
	struct inky_record record;
	enum inky_verdict verdict;
	int len;

	len = inky_read(dev, bytes);
	if (len < 0)
		return ERR_PTR(len);

	verdict = tinyink_inky_parse(&record, bytes, len);
	if (verdict != INKY_FOUND) {
		dev_err(dev, "the EEPROM's record [%*ph] %s\n", len, bytes, inky_refusals[verdict]);
		return ERR_PTR(-ENODEV);
	}

	panel = inky_panel_named(record.panel);
	if (WARN_ON(!panel))
		return ERR_PTR(-ENODEV);

	dev_info(dev, "EEPROM: variant %u, inks %u, board %u.%u, written \"%s\"\n", record.variant,
		 record.inks, record.revision / 10, record.revision % 10, record.written);
	if (record.width != panel->width || record.height != panel->height)
		dev_info(dev, "the EEPROM claims %ux%u; going by the variant\n", record.width,
			 record.height);

	return panel;
}
