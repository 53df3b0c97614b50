// SPDX-License-Identifier: GPL-2.0-only
/* Read, change and keep settings. The driver decides which values are good. */
#include <errno.h>
#include <grp.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "cli.h"

/* @range is for messages. A list has none, since it names its choices itself. */
static const struct setting {
	const char *name, *range;
} settings[] = {
	{ "waveform" },
	{ "full_every", "0 to 1000000" },
	{ "min_interval_ms", "0 to 86400000" },
	{ "burst", "1 to 1000" },
	{ "dither" },
	{ "saturation", "0 to 100" },
	{ "lightness", "0 to 100" },
	{ "invert", "0 or 1" },
	{ "inks", "a colour for each ink" },
	{ "border" },
	{ "speed", "0 to 6, with up to two decimals" },
	{ "grey_levels", "4, 8, 16 or 32" },
	{ "rotate", "0, 90, 180 or 270, as far as the margins then fit" },
	{ "mirror", "0 or 1" },
	{ "margins",
	  "pixels for the top, right, bottom and left, or one for all, that leave 32x32" },
	{ "remember", "0 or 1" },
	{ "console", "0 or 1" },
	{ "depth", "16 or 32" },
	{ }
};

static const struct setting *find_setting(const struct device *device, const char *name)
{
	const char *known = "";

	for (const struct setting *setting = settings; setting->name; setting++) {
		if (!device_read(device, setting->name))
			continue;
		if (!strcmp(name, setting->name))
			return setting;
		known = text("%s %s", known, setting->name);
	}

	warnx("%s has no setting \"%s\", only:%s", device->panel, name, known);
	return NULL;
}

/* Of a list, the word in brackets */
static const char *choice(const char *value)
{
	const char *open = strchr(value, '[');

	return open ? text("%.*s", (int)strcspn(open + 1, "]"), open + 1) : value;
}

/* Reads @value into @real. Returns NULL, or why the driver would refuse it. */
const char *inks_refusal(u32 *real, const struct tinyink_panel *panel, const char *value)
{
	const char *fault = tinyink_inks_parse(real, panel->palette, value), *names = "";

	for (int ink = 0; ink < TINYINK_INKS; ink++)
		if (panel->palette->inks & BIT(ink))
			names = text("%s %s", names, tinyink_ink_names[ink]);

	if (!fault)
		return NULL;

	return text("inks cannot be \"%s\": %s; it takes \"default\", or RRGGBB for each of:%s",
		    value, fault, names);
}

static const char *inks_objection(const struct device *device, const char *name, const char *value)
{
	const struct tinyink_panel *panel = panel_find(device->panel);
	u32 real[TINYINK_INKS];

	return panel && !strcmp(name, "inks") ? inks_refusal(real, panel, value) : NULL;
}

static const char *refusal(const struct device *device, const struct setting *setting,
			   const char *value)
{
	const char *about_inks = inks_objection(device, setting->name, value);

	if (about_inks)
		return about_inks;

	return text("%s cannot be \"%s\"; it takes %s", setting->name, value,
		    setting->range ?: text("one of: %s", device_read(device, setting->name)));
}

static int apply(const struct device *device, const char *name, const char *value)
{
	const struct setting *setting = find_setting(device, name);
	int error;

	if (!setting)
		return EXIT_USAGE;

	error = device_write(device, name, value);
	if (error == EINVAL) {
		warnx("%s", refusal(device, setting, value));
		return EXIT_USAGE;
	}
	if (error == EBUSY) {
		warnx("cannot change the picture's size while %s holds the display; stop it first",
		      device_holders(device));
		return EXIT_DENIED;
	}
	if (error)
		warnx("cannot set %s: %s", name, strerror(error));

	return error ? EXIT_FAILURE : EXIT_SUCCESS;
}

/* Whether the driver will take @value, as far as that shows without trying it */
static bool looks_good(const struct device *device, const struct setting *setting,
		       const char *value)
{
	char *choices = device_read(device, setting->name), *end;
	double number = strtod(value, &end), least, most;

	if (setting->range && sscanf(setting->range, "%lf to %lf", &least, &most) == 2)
		return !value[strspn(value, "+." DIGITS)] && !*end && number >= least &&
		       number <= most;
	if (!strcmp(setting->name, "margins"))
		return tinyink_margins_parse(&(struct tinyink_mounting){}, value);
	if (!strcmp(setting->name, "rotate"))
		return !*end && number >= 0 && number <= 270 && (int)number % 90 == 0;
	if (setting->range)
		return !inks_objection(device, setting->name, value);

	for (const char *word; (word = strsep(&choices, " []"));)
		if (!strcmp(word, value))
			return true;

	return false;
}

static const char *frame_choice(const struct device *device, const char *name, const char *value)
{
	const struct setting *setting;

	if (!value)
		return "";

	setting = find_setting(device, name);
	if (!setting)
		exit(EXIT_USAGE);
	if (!*value || !looks_good(device, setting, value))
		errx(EXIT_USAGE, "%s", refusal(device, setting, value));

	return text("%s=%s", name, value);
}

/* --waveform and --dither, as the attribute next_frame takes them */
const char *choices_for_frame(const struct device *device)
{
	return joined(frame_choice(device, "waveform", options.waveform), " ",
		      frame_choice(device, "dither", options.dither));
}

/* Why restore will skip a line, or NULL. Changes nothing. */
const char *kept_objection(const struct device *device, const struct kept *kept)
{
	const struct setting *setting = settings;

	if (kept->error || !kept->name)
		return kept->error;

	while (setting->name && strcmp(setting->name, kept->name))
		setting++;
	if (!setting->name || !device_read(device, kept->name))
		return text("%s has no setting \"%s\"", device->panel, kept->name);

	return looks_good(device, setting, kept->value) ? NULL :
	       refusal(device, setting, kept->value);
}

/* As this machine's panel of that kind has it now, or else as it is kept for one; or NULL */
const char *setting_of_panel(const struct tinyink_panel *panel, const char *name)
{
	const char *path = *matches(rooted(KEPT_FOLDER), text("/spi*[0-9]-%s.conf", panel->name));
	const char *value = NULL;

	for (const struct device *device = devices_all(); device->name; device++) {
		if (!strcmp(device->panel, panel->name)) {
			value = device_read(device, name);
			return value ? choice(value) : NULL;
		}
	}

	if (path)
		for (const struct kept *kept = kept_read(path); kept->line; kept++)
			if (kept->name && !kept->error && !strcmp(kept->name, name))
				value = kept->value;

	return value;
}

/* This one is an action, with no value to read or keep. */
static int set_refresh(const struct device *device, const char *value)
{
	int error;

	if (options.keep || options.forget)
		errx(EXIT_USAGE, "refresh acts once, and cannot be kept");

	error = device_write(device, "refresh", value);
	if (error == EINVAL)
		errx(EXIT_USAGE, "refresh cannot be \"%s\"; it takes full, or clean on e-paper",
		     value);
	if (error == ENODATA)
		errx(EXIT_FAILURE, "there is no picture to draw again until one is shown");
	if (error)
		errx(EXIT_FAILURE, "cannot refresh %s: %s", device->panel, strerror(error));

	return EXIT_SUCCESS;
}

int command_set(char **args)
{
	const char *name = args[0], *value = args[1], *folder = rooted(KEPT_FOLDER);
	const struct device *device;
	int status;

	/* A list needs no quotes around it. */
	for (args += value ? 2 : 1; *args && setting_is_list(name); args++)
		value = text("%s %s", value, *args);

	if (*args || (options.forget ? value || options.keep : !value))
		errx(EXIT_USAGE, "usage: tinyink set [--keep] NAME VALUE, or set --forget NAME");

	device = device_chosen();
	if (!strcmp(name, "refresh"))
		return set_refresh(device, value);
	if (options.forget) {
		if (!find_setting(device, name))
			return EXIT_USAGE;
		lock_folder(folder);
		kept_write(kept_path(device), name, NULL);
		return EXIT_SUCCESS;
	}

	if (options.keep) {
		/* Find out first, so that a refusal changes nothing. */
		if (mkdir(folder, 0755) && (errno != EEXIST || access(folder, W_OK)))
			fail_on("write to", folder);
		lock_folder(folder);
	}

	status = apply(device, name, value);
	if (status || !options.keep)
		return status;

	/* Reading "default" back would give today's figures, and keep those for good. */
	if (!strstr(value, "default"))
		value = choice(device_read(device, name) ?: value);
	kept_write(kept_path(device), name, value);

	return EXIT_SUCCESS;
}

int command_get(char **args)
{
	const struct device *device = device_chosen();
	const char *value = device_read(device, args[0]) ?:
			    device_read(device, text("counters/%s", args[0]));

	if (!value) {
		find_setting(device, args[0]);
		return EXIT_USAGE;
	}

	puts(strstr(args[0], "last_error") ? value : choice(value));
	return EXIT_SUCCESS;
}

static void grant(const struct device *device, const char *attribute, gid_t group)
{
	const char *path = text("%s/%s", device->path, attribute);
	struct stat file;

	if (!stat(path, &file) && (chown(path, -1, group) || chmod(path, file.st_mode | 0020)))
		fail_on("share", path);
}

/* By name, since the folder also holds driver_override and uevent, which only root may have. */
static void grant_all(const struct device *device, const char *group_name)
{
	const struct group *group = getgrnam(group_name);

	if (!group)
		errx(EXIT_USAGE, "there is no group \"%s\"", group_name);

	grant(device, "refresh", group->gr_gid);
	grant(device, "next_frame", group->gr_gid);
	for (const struct setting *setting = settings; setting->name; setting++)
		grant(device, setting->name, group->gr_gid);
}

int command_restore(char **args)
{
	int status = EXIT_SUCCESS;

	memory_lock();
	for (const struct device *device = devices_chosen(); device->name; device++) {
		for (const struct kept *kept = kept_read(kept_path(device)); kept->line; kept++) {
			if (kept->error || (kept->name && apply(device, kept->name, kept->value))) {
				warnx("skipped line %d of %s%s%s", kept->number, kept_path(device),
				      kept->error ? ": " : "", kept->error ?: "");
				status = EXIT_FAILURE;
			}
		}
		memory_restore(device);
		if (args[0])
			grant_all(device, args[0]);
	}

	return status;
}

/* Status: the same walk prints text or JSON. */

static bool first_member;

static void print_name(const char *name, int depth)
{
	if (options.json)
		printf("%s\n%*s\"%s\": ", first_member ? "" : ",", 2 * depth + 2, "", name);
	else
		printf("%*s%-*s", 2 * depth - 2, "", 22 - 2 * depth, name);
	first_member = false;
}

static bool is_json_number(const char *value)
{
	size_t whole = strspn(value, DIGITS);
	size_t fraction = value[whole] == '.' ? strspn(value + whole + 1, DIGITS) : 0;

	return whole && (whole == 1 || *value != '0') && !value[whole + !!fraction + fraction];
}

static void print_member(const char *name, const char *value, int depth)
{
	if (!value || (!*value && !options.json))
		return;

	print_name(name, depth);
	if (!options.json)
		puts(value);
	else if (is_json_number(value))
		fputs(value, stdout);
	else
		print_json_string(value);
}

static void open_group(const char *name)
{
	if (options.json)
		print_name(name, 1);
	printf(options.json ? "{" : "%s\n", name);
	first_member = true;
}

static void close_group(void)
{
	if (options.json)
		fputs(first_member ? "}" : "\n    }", stdout);
	first_member = false;
}

void print_status(const struct device *device)
{
	const struct kept *kept = kept_read(kept_path(device));
	const char *value;

	first_member = true;
	print_member("device", device->name, 1);
	print_member("panel", device->panel, 1);
	print_member("width", text("%u", device->width), 1);
	print_member("height", text("%u", device->height), 1);
	print_member("card", device->card, 1);
	print_member("framebuffer", device->fb, 1);
	print_member("state", device_read(device, "state"), 1);
	print_member("wait_ms", device_read(device, "wait_ms"), 1);
	print_member("busy_line", device_read(device, "busy_line"), 1);

	open_group("settings");
	for (const struct setting *setting = settings; setting->name; setting++) {
		value = device_read(device, setting->name);
		print_member(setting->name, value && options.json ? choice(value) : value, 2);
	}
	close_group();

	if (kept->line || options.json) {
		open_group("kept");
		for (; kept->line; kept++)
			if (kept->name && !kept_objection(device, kept))
				print_member(kept->name, kept->value, 2);
		close_group();
	}

	open_group("counters");
	for (char **path = matches(device->path, "/counters/*"); *path; path++)
		print_member(basename(*path), read_line(*path), 2);
	close_group();
}

int command_status(char **args)
{
	const struct device *devices = devices_chosen();

	for (const struct device *device = devices; device->name; device++) {
		if (options.json)
			fputs(device == devices ? "[\n  {" : ",\n  {", stdout);
		else if (device != devices)
			putchar('\n');
		print_status(device);
		if (options.json)
			fputs("\n  }", stdout);
	}
	if (options.json)
		puts("\n]");

	return EXIT_SUCCESS;
}
