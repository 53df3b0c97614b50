// SPDX-License-Identifier: GPL-2.0-only
/* The sysfs attribute "picture": what the glass shows, as a PPM file. */
#include <linux/device.h>
#include <linux/sysfs.h>

#include "front/front.h"

#define PPM_CHANNELS	3

static ssize_t picture_read(struct file *file, struct kobject *kobj,
			    TINYINK_BIN_CONST struct bin_attribute *attr, char *buf, loff_t offset,
			    size_t len)
{
	struct tinyink_device *tink = dev_get_drvdata(kobj_to_dev(kobj));
	struct tinyink_status status;
	struct tinyink_size seen;
	size_t header_size, size, at, i;
	char header[32];

	if (!tinyink_display_is_known(tink->display))
		return -ENODATA;

	tinyink_frame_status(tink->frame, &status);
	tinyink_mounted_size(tink->traits, &status.settings.mounting, &seen);
	header_size = scnprintf(header, sizeof(header), "P6\n%u %u\n255\n", seen.width,
				seen.height);
	size = header_size + seen.width * seen.height * PPM_CHANNELS;
	if (offset >= size)
		return 0;

	for (i = 0, at = offset; i < len && at < header_size; i++, at++)
		buf[i] = header[at];
	for (; i < len && at < size; i++, at++) {
		size_t byte = at - header_size, pixel = byte / PPM_CHANNELS;
		u32 rgb = tinyink_display_colour(tink->display, &status.settings.mounting,
						 pixel % seen.width, pixel / seen.width);

		buf[i] = rgb >> (16 - 8 * (byte % PPM_CHANNELS));
	}

	return i;
}

/* For root only: the DRM core does not let one user read another's buffers either. */
static TINYINK_BIN_CONST BIN_ATTR(picture, 0400, picture_read, NULL, 0);

static TINYINK_BIN_CONST struct bin_attribute *picture_attrs[] = {
	&bin_attr_picture,
	NULL
};

const struct attribute_group tinyink_picture_group = {
	.bin_attrs = picture_attrs,
};
