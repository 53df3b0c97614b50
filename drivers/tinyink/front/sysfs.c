// SPDX-License-Identifier: GPL-2.0-only
/* Settings and state. Documentation/ABI/testing/sysfs-driver-tinyink is their contract. */
#include <linux/ctype.h>
#include <linux/device.h>
#include <linux/log2.h>
#include <linux/sysfs.h>

#include "front/front.h"

#define MAX_SPEED	(6 * TINYINK_SPEED_UNIT)
#define DAY_MS		(24 * 60 * 60 * 1000)

/**
 * struct tinyink_setting - a member of &struct tinyink_settings, or a counter
 * @attribute: its file
 * @offset: where it is in &struct tinyink_status
 * @supported: if there are @names, a BIT() for each that this panel has; else
 *	whether the panel has this setting at all
 * @names: for a list
 * @min: for a number
 * @max: for a number
 * @power_of_two: for a number
 */
struct tinyink_setting {
	struct device_attribute attribute;
	size_t offset;
	unsigned int (*supported)(const struct tinyink_traits *traits);
	const char *const *names;
	unsigned int min, max;
	bool power_of_two;
};

#define to_setting(attr) container_of(attr, struct tinyink_setting, attribute)

static unsigned int setting_get(struct device *dev, struct device_attribute *attr)
{
	struct tinyink_device *tink = dev_get_drvdata(dev);
	struct tinyink_status status;

	tinyink_frame_status(tink->frame, &status);
	return *(unsigned int *)((void *)&status + to_setting(attr)->offset);
}

/* Within &struct tinyink_settings */
static size_t setting_offset(struct device_attribute *attr)
{
	return to_setting(attr)->offset - offsetof(struct tinyink_status, settings);
}

static void setting_set(struct device *dev, struct device_attribute *attr, unsigned int value)
{
	struct tinyink_device *tink = dev_get_drvdata(dev);

	tinyink_frame_set(tink->frame, setting_offset(attr), &value, sizeof(value));
}

static unsigned long setting_supported(struct device *dev, struct device_attribute *attr)
{
	struct tinyink_device *tink = dev_get_drvdata(dev);

	return to_setting(attr)->supported(tink->traits);
}

static ssize_t number_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", setting_get(dev, attr));
}

static ssize_t number_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t len)
{
	const struct tinyink_setting *setting = to_setting(attr);
	unsigned int value;

	if (kstrtouint(buf, 10, &value) || value < setting->min || value > setting->max ||
	    (setting->power_of_two && !is_power_of_2(value)))
		return -EINVAL;

	setting_set(dev, attr, value);
	return len;
}

static ssize_t list_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	unsigned int chosen = setting_get(dev, attr);
	unsigned long choices = setting_supported(dev, attr);
	unsigned int i;
	int len = 0;

	for_each_set_bit(i, &choices, BITS_PER_LONG)
		len += sysfs_emit_at(buf, len, i == chosen ? "[%s] " : "%s ",
				     to_setting(attr)->names[i]);
	buf[len - 1] = '\n';

	return len;
}

static int list_parse(struct device *dev, struct device_attribute *attr, const char *word,
		      unsigned int *value)
{
	unsigned long choices = setting_supported(dev, attr);

	for_each_set_bit(*value, &choices, BITS_PER_LONG)
		if (sysfs_streq(word, to_setting(attr)->names[*value]))
			return 0;

	return -EINVAL;
}

static ssize_t list_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t len)
{
	unsigned int value;

	if (list_parse(dev, attr, buf, &value))
		return -EINVAL;

	setting_set(dev, attr, value);
	return len;
}

static ssize_t decimal_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	unsigned int value = setting_get(dev, attr);
	unsigned int whole = value / TINYINK_SPEED_UNIT, hundredths = value % TINYINK_SPEED_UNIT;

	if (!hundredths)
		return sysfs_emit(buf, "%u\n", whole);
	if (hundredths % 10)
		return sysfs_emit(buf, "%u.%02u\n", whole, hundredths);

	return sysfs_emit(buf, "%u.%u\n", whole, hundredths / 10);
}

/* One digit, and up to two after a point. */
static ssize_t decimal_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t len)
{
	unsigned int value, weight = TINYINK_SPEED_UNIT;

	if (!isdigit(*buf))
		return -EINVAL;

	value = (*buf++ - '0') * weight;
	if (*buf == '.' && isdigit(buf[1])) {
		for (buf++; isdigit(*buf) && weight > 1; buf++) {
			weight /= 10;
			value += (*buf - '0') * weight;
		}
	}
	if (!sysfs_streq(buf, "") || value > to_setting(attr)->max)
		return -EINVAL;

	setting_set(dev, attr, value);
	return len;
}

static ssize_t inks_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tinyink_device *tink = dev_get_drvdata(dev);
	struct tinyink_status status;
	char text[TINYINK_INKS_TEXT];

	tinyink_frame_status(tink->frame, &status);
	tinyink_inks_print(text, tink->traits->panel->palette, status.settings.inks);

	return sysfs_emit(buf, "%s\n", text);
}

static ssize_t inks_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t len)
{
	struct tinyink_device *tink = dev_get_drvdata(dev);
	u32 inks[TINYINK_INKS];

	if (tinyink_inks_parse(inks, tink->traits->panel->palette, buf))
		return -EINVAL;

	tinyink_frame_set(tink->frame, offsetof(struct tinyink_settings, inks), inks, sizeof(inks));
	return len;
}

static unsigned int always(const struct tinyink_traits *traits)
{
	return 1;
}

static unsigned int waveforms(const struct tinyink_traits *traits)
{
	return traits->epaper ? traits->waveforms | BIT(TINYINK_AUTO) : 0;
}

static unsigned int has_partial(const struct tinyink_traits *traits)
{
	return waveforms(traits) & BIT(TINYINK_PARTIAL);
}

static unsigned int dithers(const struct tinyink_traits *traits)
{
	return traits->panel->palette->inks ? GENMASK(TINYINK_DITHERS - 1, 0) : 0;
}

static unsigned int has_colour_ink(const struct tinyink_traits *traits)
{
	return traits->panel->palette->inks & ~tinyink_palette_mono.inks;
}

static unsigned int borders(const struct tinyink_traits *traits)
{
	const struct tinyink_panel *panel = traits->panel;

	return panel->border ? panel->palette->inks | BIT(tinyink_panel_default_border(panel)) : 0;
}

static unsigned int computes_waveform(const struct tinyink_traits *traits)
{
	return traits->chip->computes_waveform;
}

#define SETTING(member, _show, _store, ...)					\
	static struct tinyink_setting setting_##member = {			\
		.attribute.attr = { .name = #member, .mode = 0644 },		\
		.attribute.show = _show,					\
		.attribute.store = _store,					\
		.offset = offsetof(struct tinyink_status, settings.member),	\
		__VA_ARGS__							\
	}

SETTING(waveform, list_show, list_store, .supported = waveforms, .names = tinyink_waveform_names);
SETTING(dither, list_show, list_store, .supported = dithers, .names = tinyink_dither_names);
SETTING(border, list_show, list_store, .supported = borders, .names = tinyink_border_names);
SETTING(full_every, number_show, number_store, .supported = has_partial, .max = 1000000);
SETTING(min_interval_ms, number_show, number_store, .supported = waveforms, .max = DAY_MS);
SETTING(burst, number_show, number_store, .supported = waveforms, .min = 1, .max = 1000);
SETTING(saturation, number_show, number_store, .supported = has_colour_ink, .max = 100);
SETTING(lightness, number_show, number_store, .supported = dithers, .max = 100);
SETTING(remember, number_show, number_store, .supported = waveforms, .max = 1);
SETTING(invert, number_show, number_store, .supported = always, .max = 1);
SETTING(inks, inks_show, inks_store, .supported = has_colour_ink);
SETTING(speed, decimal_show, decimal_store, .supported = computes_waveform, .max = MAX_SPEED);
SETTING(grey_levels, number_show, number_store, .supported = computes_waveform, .min = 4,
	.max = TINYINK_MAX_GREYS, .power_of_two = true);

static struct attribute *setting_attrs[] = {
	&setting_waveform.attribute.attr,
	&setting_dither.attribute.attr,
	&setting_border.attribute.attr,
	&setting_full_every.attribute.attr,
	&setting_min_interval_ms.attribute.attr,
	&setting_burst.attribute.attr,
	&setting_saturation.attribute.attr,
	&setting_lightness.attribute.attr,
	&setting_remember.attribute.attr,
	&setting_invert.attribute.attr,
	&setting_inks.attribute.attr,
	&setting_speed.attribute.attr,
	&setting_grey_levels.attribute.attr,
	NULL
};

static umode_t setting_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct device_attribute *attribute = container_of(attr, struct device_attribute, attr);

	return setting_supported(kobj_to_dev(kobj), attribute) ? attr->mode : 0;
}

static const struct attribute_group setting_group = {
	.attrs = setting_attrs,
	.is_visible = setting_is_visible,
};

static ssize_t state_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	static const char *const names[] = {
		[TINYINK_IDLE] = "idle",
		[TINYINK_WAITING] = "waiting",
		[TINYINK_REFRESHING] = "refreshing",
		[TINYINK_FAILED] = "failed",
	};
	struct tinyink_device *tink = dev_get_drvdata(dev);
	struct tinyink_status status;

	tinyink_fbdev_sync(tink->fbdev);
	tinyink_frame_status(tink->frame, &status);
	return sysfs_emit(buf, "%s\n", names[status.state]);
}
static DEVICE_ATTR_RO(state);

static ssize_t wait_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tinyink_device *tink = dev_get_drvdata(dev);
	struct tinyink_status status;

	tinyink_frame_status(tink->frame, &status);
	return sysfs_emit(buf, "%llu\n", status.wait_ms);
}
static DEVICE_ATTR_RO(wait_ms);

static ssize_t has_picture_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tinyink_device *tink = dev_get_drvdata(dev);
	struct tinyink_status status;

	tinyink_fbdev_sync(tink->fbdev);
	tinyink_frame_status(tink->frame, &status);
	return sysfs_emit(buf, "%d\n", status.has_picture);
}
static DEVICE_ATTR_RO(has_picture);

static ssize_t refresh_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t len)
{
	struct tinyink_device *tink = dev_get_drvdata(dev);
	bool clean = sysfs_streq(buf, "clean") && tink->traits->epaper;

	if (!clean && !sysfs_streq(buf, "full"))
		return -EINVAL;

	tinyink_fbdev_flush(tink->fbdev);
	return tinyink_frame_request(tink->frame, clean ? TINYINK_CLEAN : TINYINK_REDRAW) ?: len;
}
static DEVICE_ATTR_WO(refresh);

/* Add "NAME=VALUE" to @choices. */
static int choice_parse(struct device *dev, char *word, struct tinyink_choices *choices)
{
	static struct device_attribute *const attrs[TINYINK_MAX_CHOICES] = {
		&setting_waveform.attribute, &setting_dither.attribute, &setting_border.attribute,
	};
	const char *name = strsep(&word, "=");

	if (!word || choices->count == TINYINK_MAX_CHOICES)
		return -EINVAL;

	for (unsigned int i = 0; i < ARRAY_SIZE(attrs); i++) {
		if (!strcmp(name, attrs[i]->attr.name)) {
			choices->offset[choices->count] = setting_offset(attrs[i]);
			return list_parse(dev, attrs[i], word, &choices->value[choices->count++]);
		}
	}

	return -EINVAL;
}

static ssize_t next_frame_store(struct device *dev, struct device_attribute *attr, const char *buf,
				size_t len)
{
	struct tinyink_device *tink = dev_get_drvdata(dev);
	struct tinyink_choices choices = {};
	char text[64], *rest = text, *word;

	if (strscpy(text, buf, sizeof(text)) < 0)
		return -EINVAL;

	while ((word = strsep(&rest, "\n ")))
		if (*word && choice_parse(dev, word, &choices))
			return -EINVAL;

	tinyink_frame_choose(tink->frame, &choices);
	return len;
}
static DEVICE_ATTR_WO(next_frame);

#ifdef CONFIG_DRM_TINYINK_FBDEV
static ssize_t console_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tinyink_device *tink = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%d\n", tinyink_console_enabled(tink->fbdev));
}

static ssize_t console_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t len)
{
	struct tinyink_device *tink = dev_get_drvdata(dev);
	unsigned int value;

	if (kstrtouint(buf, 10, &value) || value > 1)
		return -EINVAL;

	if (mutex_lock_interruptible(&tink->lock))
		return -ERESTARTSYS;
	tinyink_console_enable(tink->fbdev, value);
	mutex_unlock(&tink->lock);

	return len;
}
static DEVICE_ATTR_RW(console);

static ssize_t depth_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tinyink_device *tink = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", tinyink_fbdev_depth(tink->fbdev));
}

static ssize_t depth_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t len)
{
	struct tinyink_device *tink = dev_get_drvdata(dev);
	unsigned int value;
	int ret;

	if (kstrtouint(buf, 10, &value) || (value != 16 && value != 32))
		return -EINVAL;

	if (mutex_lock_interruptible(&tink->lock))
		return -ERESTARTSYS;
	ret = tinyink_fbdev_set_depth(tink->fbdev, value);
	mutex_unlock(&tink->lock);

	return ret ?: len;
}
static DEVICE_ATTR_RW(depth);
#endif

static ssize_t panel_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tinyink_device *tink = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", tink->traits->panel->name);
}
static DEVICE_ATTR_RO(panel);

static ssize_t ink_names_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tinyink_device *tink = dev_get_drvdata(dev);
	unsigned long inks = tink->traits->panel->palette->inks;
	unsigned int ink;
	int len = 0;

	for_each_set_bit(ink, &inks, TINYINK_INKS)
		len += sysfs_emit_at(buf, len, "%s%s", len ? " " : "", tinyink_ink_names[ink]);

	return len + sysfs_emit_at(buf, len, "\n");
}
static DEVICE_ATTR_RO(ink_names);

static ssize_t busy_line_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tinyink_device *tink = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", tinyink_display_busy_mode(tink->display));
}
static DEVICE_ATTR_RO(busy_line);

static struct attribute *device_attrs[] = {
	&dev_attr_state.attr,
	&dev_attr_wait_ms.attr,
	&dev_attr_has_picture.attr,
	&dev_attr_next_frame.attr,
	&dev_attr_refresh.attr,
#ifdef CONFIG_DRM_TINYINK_FBDEV
	&dev_attr_console.attr,
	&dev_attr_depth.attr,
#endif
	&dev_attr_panel.attr,
	&dev_attr_ink_names.attr,
	&dev_attr_busy_line.attr,
	NULL
};

static const struct attribute_group device_group = {
	.attrs = device_attrs,
};

static ssize_t last_error_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct tinyink_device *tink = dev_get_drvdata(dev);
	struct tinyink_status status;

	tinyink_frame_status(tink->frame, &status);
	return sysfs_emit(buf, "%s\n", status.counters.last_error);
}
static DEVICE_ATTR_RO(last_error);

#define COUNTER(name, member)							\
	static struct tinyink_setting counter_##name = {			\
		.attribute = __ATTR(name, 0444, number_show, NULL),		\
		.offset = offsetof(struct tinyink_status, counters.member),	\
	}

COUNTER(full, refreshes[TINYINK_FULL]);
COUNTER(fast, refreshes[TINYINK_FAST]);
COUNTER(partial, refreshes[TINYINK_PARTIAL]);
COUNTER(grey, refreshes[TINYINK_GREY]);
COUNTER(clean, cleans);
COUNTER(skipped, skipped);
COUNTER(timeouts, timeouts);
COUNTER(errors, errors);

static struct attribute *counter_attrs[] = {
	&counter_full.attribute.attr,
	&counter_fast.attribute.attr,
	&counter_partial.attribute.attr,
	&counter_grey.attribute.attr,
	&counter_clean.attribute.attr,
	&counter_skipped.attribute.attr,
	&counter_timeouts.attribute.attr,
	&counter_errors.attribute.attr,
	&dev_attr_last_error.attr,
	NULL
};

static const struct attribute_group counter_group = {
	.name = "counters",
	.attrs = counter_attrs,
};

const struct attribute_group *tinyink_groups[] = {
	&device_group,
	&setting_group,
	&counter_group,
	&tinyink_mounting_group,
	&tinyink_memory_group,
	&tinyink_picture_group,
	NULL
};
