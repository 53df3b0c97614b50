// SPDX-License-Identifier: GPL-2.0-only
/* Copyright 2026 The tinyink authors */

/**
 * DOC: overview
 *
 * tinyink drives small SPI displays, e-paper first. DRM assumes a screen that can
 * be redrawn at once and at no cost. An e-paper refresh takes up to 40 s, wears the
 * glass, and harms it if the high voltage stays on. So a commit only copies its
 * damage into the frame, and a worker brings the newest frame to the glass::
 *
 *     front/, fbdev/ -> frame/ -> display/ -> chips/ -> bus/ -> panel
 *
 * front/ is KMS and sysfs. frame/ holds the newest picture and the worker, which
 * dithers it with pixel/. display/ decides whether and how to refresh, and
 * recovers from faults. chips/ turns a panel's descriptor from panels/ into
 * commands, and bus/ sends them and waits for BUSY. Calls go only that way.
 *
 * Flip events do not wait for the glass. The sysfs attribute "state" reads "idle"
 * once the picture is on it and the high voltage is off. If the driver cannot know
 * that, it resets the controller, counts an error and draws the frame again.
 */
#include <linux/dma-mapping.h>
#include <linux/module.h>
#include <linux/spi/spi.h>

#include <drm/drm_atomic_helper.h>
#include <drm/drm_drv.h>

#include "front/front.h"

static void tinyink_remove(struct spi_device *spi)
{
	struct tinyink_device *tink = spi_get_drvdata(spi);

	drm_dev_unplug(&tink->drm);
	tinyink_stop(tink, true);
	tinyink_fbdev_unregister(tink->fbdev);
	drm_atomic_helper_shutdown(&tink->drm);
}

static int tinyink_probe(struct spi_device *spi)
{
	struct device *dev = &spi->dev;
	struct tinyink_device *tink;
	struct tinyink_size size;
	int ret;

	/* Importing a dma-buf maps it for this device, which the SPI core gives no mask. */
	ret = dma_coerce_mask_and_coherent(dev, DMA_BIT_MASK(64));
	if (ret)
		return ret;

	tink = devm_drm_dev_alloc(dev, &tinyink_drm_driver, struct tinyink_device, drm);
	if (IS_ERR(tink))
		return PTR_ERR(tink);
	spi_set_drvdata(spi, tink);
	mutex_init(&tink->lock);

	tink->display = tinyink_display_create(&tink->drm);
	if (IS_ERR(tink->display))
		return PTR_ERR(tink->display);
	tink->traits = tinyink_display_traits(tink->display);
	tinyink_mounted_size(tink->traits, &(const struct tinyink_mounting){}, &size);

	tink->frame = tinyink_frame_create(&tink->drm, tink->display);
	if (IS_ERR(tink->frame))
		return PTR_ERR(tink->frame);

	tink->fbdev = tinyink_fbdev_create(&tink->drm, tink->frame, tink->traits);
	if (IS_ERR(tink->fbdev))
		return PTR_ERR(tink->fbdev);

	ret = tinyink_backlight_init(tink);
	if (ret)
		return ret;

	ret = tinyink_kms_init(tink, &size);
	if (ret)
		return ret;

	ret = drm_dev_register(&tink->drm, 0);
	if (ret)
		return ret;

	ret = tinyink_fbdev_register(tink->fbdev, &size);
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
	struct tinyink_device *tink = spi_get_drvdata(spi);

	mutex_lock(&tink->lock);
	tinyink_stop(tink, true);
	mutex_unlock(&tink->lock);
}

/*
 * The KMS state is left as it is. No hardware state depends on it, and
 * committing it again at resume could cover a newer picture from fbdev.
 */
static int tinyink_suspend(struct device *dev)
{
	tinyink_stop(dev_get_drvdata(dev), false);
	return 0;
}

static int tinyink_resume(struct device *dev)
{
	struct tinyink_device *tink = dev_get_drvdata(dev);

	if (!tink->frozen)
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

static int __init tinyink_init(void)
{
	return spi_register_driver(&tinyink_spi_driver);
}
module_init(tinyink_init);

static void __exit tinyink_exit(void)
{
	spi_unregister_driver(&tinyink_spi_driver);
	tinyink_fbdev_exit();
}
module_exit(tinyink_exit);

MODULE_AUTHOR("The tinyink authors");
MODULE_DESCRIPTION("DRM driver for small SPI displays, e-paper first");
/* The command compares this with its own, to notice an old module after an upgrade. */
MODULE_VERSION("0.3.0");
MODULE_LICENSE("GPL");
