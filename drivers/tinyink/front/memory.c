// SPDX-License-Identifier: GPL-2.0-only
/*
 * The sysfs attributes with which userspace keeps a display's history across a boot.
 * "frozen" stops the worker, so that the glass cannot change after "memory" was read.
 */
#include <linux/device.h>
#include <linux/sysfs.h>

#include "front/front.h"

/* Draw the newest picture, then switch the panel off and stop using it. */
void tinyink_stop(struct tinyink_device *tink, bool for_good)
{
	tinyink_fbdev_flush(tink->fbdev);
	if (tinyink_frame_close(tink->frame) && for_good)
		dev_warn(tink->drm.dev,
			 "dropping the last frame, which the wear limit of this glass holds back\n");
}

static ssize_t frozen_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tinyink_device *tink = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%d\n", READ_ONCE(tink->frozen));
}

static ssize_t frozen_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t len)
{
	struct tinyink_device *tink = dev_get_drvdata(dev);
	unsigned int frozen;

	if (kstrtouint(buf, 10, &frozen) || frozen > 1)
		return -EINVAL;

	/* Freezing can take two refreshes, which a waiter must not spend as a hung task. */
	if (mutex_lock_interruptible(&tink->lock))
		return -ERESTARTSYS;
	if (frozen && !tink->frozen)
		tinyink_stop(tink, true);
	else if (!frozen && tink->frozen)
		tinyink_frame_open(tink->frame);
	WRITE_ONCE(tink->frozen, frozen);
	mutex_unlock(&tink->lock);

	return len;
}
static DEVICE_ATTR_RW(frozen);

/* Returns with the device's lock held, or a negative errno. */
static int memory_lock(struct tinyink_device *tink)
{
	struct tinyink_status status;

	tinyink_frame_status(tink->frame, &status);
	if (!status.settings.remember)
		return -EOPNOTSUPP;
	if (mutex_lock_interruptible(&tink->lock))
		return -ERESTARTSYS;
	if (tink->frozen)
		return 0;

	mutex_unlock(&tink->lock);
	return -EBUSY;
}

static ssize_t memory_read(struct file *file, struct kobject *kobj,
			   TINYINK_BIN_CONST struct bin_attribute *attr, char *buf, loff_t offset,
			   size_t len)
{
	struct tinyink_device *tink = dev_get_drvdata(kobj_to_dev(kobj));
	ssize_t ret = memory_lock(tink);

	if (ret)
		return ret;

	ret = tinyink_display_save(tink->display, buf, offset, len);
	mutex_unlock(&tink->lock);

	return ret;
}

static ssize_t memory_write(struct file *file, struct kobject *kobj,
			    TINYINK_BIN_CONST struct bin_attribute *attr, char *buf, loff_t offset,
			    size_t len)
{
	struct tinyink_device *tink = dev_get_drvdata(kobj_to_dev(kobj));
	int ret = memory_lock(tink);

	if (ret)
		return ret;

	ret = tinyink_display_reserve(tink->display);
	if (!ret)
		ret = tinyink_display_restore(tink->display, buf, offset, len);
	mutex_unlock(&tink->lock);

	return ret ?: len;
}

static TINYINK_BIN_CONST BIN_ATTR(memory, 0600, memory_read, memory_write, 0);

static struct attribute *memory_attrs[] = {
	&dev_attr_frozen.attr,
	NULL
};

static TINYINK_BIN_CONST struct bin_attribute *memory_bin_attrs[] = {
	&bin_attr_memory,
	NULL
};

const struct attribute_group tinyink_memory_group = {
	.attrs = memory_attrs,
	.bin_attrs = memory_bin_attrs,
};
