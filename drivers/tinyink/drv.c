// SPDX-License-Identifier: GPL-2.0-only
/* DRM driver for small SPI displays, e-paper first. */
#include <linux/dma-mapping.h>
#include <linux/module.h>
#include <linux/spi/spi.h>

#include <drm/drm_atomic_helper.h>
#include <drm/drm_drv.h>

#include "front/front.h"

/* Draw the newest picture, then switch the panel off and stop using it. */
static void tinyink_stop(struct tinyink_device *tink)
{
	tinyink_damage_flush(tink->fbdev);
	tinyink_frame_close(tink->frame);
}

static void tinyink_remove(struct spi_device *spi)
{
	struct tinyink_device *tink = spi_get_drvdata(spi);

	drm_dev_unplug(&tink->drm);
	tinyink_stop(tink);
	tinyink_fbdev_unregister(tink);
	drm_atomic_helper_shutdown(&tink->drm);
}

static int tinyink_probe(struct spi_device *spi)
{
	struct device *dev = &spi->dev;
	struct tinyink_device *tink;
	int ret;

	/* Importing a dma-buf maps it for this device, which the SPI core gives no mask. */
	ret = dma_coerce_mask_and_coherent(dev, DMA_BIT_MASK(64));
	if (ret)
		return ret;

	tink = devm_drm_dev_alloc(dev, &tinyink_drm_driver, struct tinyink_device, drm);
	if (IS_ERR(tink))
		return PTR_ERR(tink);
	spi_set_drvdata(spi, tink);

	tink->display = tinyink_display_create(&tink->drm);
	if (IS_ERR(tink->display))
		return PTR_ERR(tink->display);
	tink->traits = tinyink_display_traits(tink->display);

	tink->frame = tinyink_frame_create(&tink->drm, tink->display);
	if (IS_ERR(tink->frame))
		return PTR_ERR(tink->frame);

	ret = tinyink_backlight_init(tink) ?: tinyink_kms_init(tink) ?: tinyink_fbdev_init(tink) ?:
	      drm_dev_register(&tink->drm, 0);
	if (ret)
		return ret;

	ret = tinyink_fbdev_register(tink);
	if (ret) {
		tinyink_remove(spi);
		return ret;
	}

	tinyink_frame_open(tink->frame);
	dev_info(dev, "%s, %ux%u\n", tink->traits->panel->name, tink->traits->width,
		 tink->traits->height);
	return 0;
}

static void tinyink_shutdown(struct spi_device *spi)
{
	tinyink_stop(spi_get_drvdata(spi));
}

/*
 * The KMS state is left as it is. No hardware state depends on it, and
 * committing it again at resume could cover a newer picture from fbdev.
 */
static int tinyink_suspend(struct device *dev)
{
	tinyink_stop(dev_get_drvdata(dev));
	return 0;
}

static int tinyink_resume(struct device *dev)
{
	struct tinyink_device *tink = dev_get_drvdata(dev);

	tinyink_frame_open(tink->frame);
	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(tinyink_pm_ops, tinyink_suspend, tinyink_resume);

static struct spi_driver tinyink_spi_driver = {
	.driver = {
		.name = "tinyink",
		.of_match_table = tinyink_of_ids,
		.dev_groups = tinyink_groups,
		.pm = pm_sleep_ptr(&tinyink_pm_ops),
	},
	.id_table = tinyink_spi_ids,
	.probe = tinyink_probe,
	.remove = tinyink_remove,
	.shutdown = tinyink_shutdown,
};
module_spi_driver(tinyink_spi_driver);

MODULE_DESCRIPTION("DRM driver for small SPI displays, e-paper first");
MODULE_LICENSE("GPL");
