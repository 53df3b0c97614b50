// SPDX-License-Identifier: GPL-2.0-only
/* The sysfs attributes that say how the glass is mounted, and the hotplug that they can cause. */
#include <linux/device.h>
#include <linux/sysfs.h>

#include <drm/drm_probe_helper.h>

#include "front/front.h"

static struct tinyink_mounting mounting_get(struct device *dev)
{
	struct tinyink_device *tink = dev_get_drvdata(dev);
	struct tinyink_status status;

	tinyink_frame_status(tink->frame, &status);
	return status.settings.mounting;
}

/* Both KMS and fbdev must agree, and a client of either can refuse. */
static int mounting_resize(struct tinyink_device *tink, const struct tinyink_mounting *mounting,
			   const struct tinyink_size *from, const struct tinyink_size *to)
{
	int ret;

	ret = tinyink_kms_resize(tink, to);
	if (ret)
		return ret;

	ret = tinyink_fbdev_withdraw(tink->fbdev);
	if (ret) {
		tinyink_kms_resize(tink, from);
		return ret;
	}

	tinyink_frame_mount(tink->frame, mounting);
	drm_kms_helper_hotplug_event(&tink->drm);

	return tinyink_fbdev_register(tink->fbdev, to);
}

static int mounting_set(struct tinyink_device *tink, const struct tinyink_mounting *old,
			const struct tinyink_mounting *new)
{
	struct tinyink_size from, to;
	int ret;

	if (!tinyink_mounted_size(tink->traits, new, &to))
		return -EINVAL;
	tinyink_mounted_size(tink->traits, old, &from);

	ret = tinyink_mounting_is_plain(new) ? 0 : tinyink_display_reserve(tink->display);
	if (ret)
		return ret;

	if (to.width != from.width || to.height != from.height)
		return mounting_resize(tink, new, &from, &to);

	tinyink_frame_mount(tink->frame, new);
	return 0;
}

static ssize_t mounting_store(struct device *dev, const char *buf, size_t len,
			      bool (*parse)(struct tinyink_mounting *mounting, const char *text))
{
	struct tinyink_device *tink = dev_get_drvdata(dev);
	struct tinyink_mounting old, new;
	int ret;

	if (mutex_lock_interruptible(&tink->lock))
		return -ERESTARTSYS;
	old = mounting_get(dev);
	new = old;
	ret = parse(&new, buf) ? mounting_set(tink, &old, &new) : -EINVAL;
	mutex_unlock(&tink->lock);

	return ret ?: len;
}

static bool rotate_parse(struct tinyink_mounting *mounting, const char *text)
{
	return !kstrtouint(text, 10, &mounting->rotate) && mounting->rotate <= 270 &&
	       mounting->rotate % 90 == 0;
}

static ssize_t rotate_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", mounting_get(dev).rotate);
}

static ssize_t rotate_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t len)
{
	return mounting_store(dev, buf, len, rotate_parse);
}
static DEVICE_ATTR_RW(rotate);

static bool mirror_parse(struct tinyink_mounting *mounting, const char *text)
{
	return !kstrtouint(text, 10, &mounting->mirror) && mounting->mirror <= 1;
}

static ssize_t mirror_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", mounting_get(dev).mirror);
}

static ssize_t mirror_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t len)
{
	return mounting_store(dev, buf, len, mirror_parse);
}
static DEVICE_ATTR_RW(mirror);

static ssize_t margins_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tinyink_mounting mounting = mounting_get(dev);
	const unsigned int *margins = mounting.margins;

	return sysfs_emit(buf, "%u %u %u %u\n", margins[0], margins[1], margins[2], margins[3]);
}

static ssize_t margins_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t len)
{
	return mounting_store(dev, buf, len, tinyink_margins_parse);
}
static DEVICE_ATTR_RW(margins);

static ssize_t size_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tinyink_device *tink = dev_get_drvdata(dev);
	struct tinyink_mounting mounting = mounting_get(dev);
	struct tinyink_size size;

	tinyink_mounted_size(tink->traits, &mounting, &size);
	return sysfs_emit(buf, "%ux%u\n", size.width, size.height);
}
static DEVICE_ATTR_RO(size);

static struct attribute *mounting_attrs[] = {
	&dev_attr_rotate.attr,
	&dev_attr_mirror.attr,
	&dev_attr_margins.attr,
	&dev_attr_size.attr,
	NULL
};

const struct attribute_group tinyink_mounting_group = {
	.attrs = mounting_attrs,
};
