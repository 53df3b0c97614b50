// SPDX-License-Identifier: GPL-2.0-only
/* The panels that the driver has now, and their attributes in sysfs */
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/klog.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "cli.h"

#define SYSLOG_READ_ALL		3
#define LOG_SIZE		(1 << 20)
/* Below a panel's folder */
#define CARD			"/drm/card*"
#define FRAME_BUFFER		"/graphics/fb*"

/* Returns NULL if the panel has no such attribute. */
char *device_read(const struct device *device, const char *attribute)
{
	return read_line(text("%s/%s", device->path, attribute));
}

unsigned int device_number(const struct device *device, const char *attribute)
{
	return strtoul(device_read(device, attribute) ?: "0", NULL, 10);
}

/* Returns 0, or the errno with which the driver refused the value. */
int device_write(const struct device *device, const char *attribute, const char *value)
{
	const char *path = text("%s/%s", device->path, attribute);
	int fd = open(path, O_WRONLY | O_TRUNC | O_CLOEXEC), error;

	if (fd < 0 && errno == EACCES)
		errx(EXIT_DENIED, "cannot change %s: join the group video, or use sudo", attribute);
	if (fd < 0 && errno == EROFS)
		errx(EXIT_DENIED,
		     "cannot change %s: /sys is read-only here, so do that on the host", attribute);
	if (fd < 0)
		fail_on("open", path);

	error = dprintf(fd, "%s\n", value) < 0 ? errno : 0;
	close(fd);

	return error;
}

static const char *node(const struct device *device, const char *pattern, const char *folder)
{
	const char *path = *matches(device->path, pattern);

	return path ? text("%s/%s", folder, basename(path)) : "";
}

/* Whether @path is the node of the card or frame buffer that @pattern finds, by its number */
static bool is_node(const struct device *device, const char *pattern, const char *path)
{
	const char *file = *matches(device->path, text("%s/dev", pattern));
	struct stat node;

	return file && !stat(path, &node) && S_ISCHR(node.st_mode) &&
	       !strcmp(read_line(file) ?: "",
		       text("%u:%u", major(node.st_rdev), minor(node.st_rdev)));
}

/* A container may have the card under any name. */
static const char *find_card(const struct device *device)
{
	if (options.device && is_node(device, CARD, options.device))
		return options.device;

	for (const char *const *place = (const char *[]){ "dri/card*", "tinyink/*/card", NULL };
	     *place && !options.root; place++)
		for (char **path = matches("/dev/", *place); *path; path++)
			if (is_node(device, CARD, *path))
				return *path;

	return node(device, CARD, "/dev/dri");
}

/* The frame buffer tells it for a module from before 0.3, which an upgrade leaves loaded. */
static bool find_size(struct device *device)
{
	const char *size = device_read(device, "size");
	const char *fb = *matches(device->path, FRAME_BUFFER);
	const char *mode = fb ? read_line(text("%s/modes", fb)) : NULL;
	const char *pages = fb ? read_line(text("%s/virtual_size", fb)) : NULL;

	/* A driver that lists no mode has one page. */
	return sscanf(size ?: "", "%ux%u", &device->width, &device->height) == 2 ||
	       sscanf(mode ?: "", "%*c:%ux%u", &device->width, &device->height) == 2 ||
	       sscanf(pages ?: "", "%u,%u", &device->width, &device->height) == 2;
}

/* Closed by one with no name */
struct device *devices_all(void)
{
	char **paths = matches(rooted("/sys/bus/spi/drivers/tinyink/"), "spi*");
	struct device *devices, *device;
	size_t count = 0;

	while (paths[count])
		count++;
	devices = allocate(count + 1, sizeof(*devices));

	for (device = devices; *paths; paths++) {
		struct device found = { .name = basename(*paths), .path = *paths };

		/* It has no attributes until its probe has ended. */
		found.panel = device_read(&found, "panel");
		if (!found.panel)
			continue;

		found.card = find_card(&found);
		found.fb = node(&found, FRAME_BUFFER, "/dev");
		if (find_size(&found))
			*device++ = found;
	}

	return devices;
}

static bool is_called(const struct device *device, const char *name)
{
	struct stat node;

	if (strchr(name, '/') && !stat(name, &node) && S_ISCHR(node.st_mode))
		return is_node(device, CARD, name) || is_node(device, FRAME_BUFFER, name);

	/* Follow links such as /dev/tinyink/spi0.0/card. */
	if (strchr(name, '/'))
		name = basename(realpath(name, NULL) ?: name);

	return !strcmp(name, device->name) || !strcmp(name, device->panel) ||
	       !strcmp(name, basename(device->card)) || !strcmp(name, basename(device->fb));
}

static const char *describe(const struct device *devices)
{
	const char *list = "";

	for (; devices->name; devices++)
		list = text("%s\n  %s  %s", list, devices->name, devices->panel);

	return list;
}

/* Returns NULL unless an upgrade has left the module and the command at different versions. */
const char *module_objection(void)
{
	const char *version = read_line(rooted("/sys/module/tinyink/version"));

	if (!exists(rooted("/sys/module/tinyink/initstate")) || !strcmp(version ?: "", VERSION))
		return NULL;

	return text("the module that is loaded is %s, but this command is " VERSION,
		    version ?: "from before 0.3");
}

/* All that --device allows, and at least one */
struct device *devices_chosen(void)
{
	struct device *devices = devices_all(), *end = devices;
	const char *all = describe(devices);

	if (!devices->name)
		errx(EXIT_NO_PANEL,
		     "found no panel. \"sudo tinyink setup\" adds one; \"tinyink doctor\" says what is wrong.");

	if (!options.quiet && module_objection())
		warnx("%s. " RELOAD_ADVICE, module_objection());

	for (const struct device *device = devices; device->name; device++)
		if (!options.device || is_called(device, options.device))
			*end++ = *device;
	if (end == devices)
		errx(EXIT_NO_PANEL, "found no panel \"%s\", only:%s", options.device, all);
	end->name = NULL;

	return devices;
}

const struct device *device_chosen(void)
{
	const struct device *devices = devices_chosen();

	if (devices[1].name)
		errx(EXIT_USAGE, "there are several panels; choose one with --device:%s",
		     describe(devices));

	return devices;
}

/* The other programs that have its card or frame buffer open, as far as we may see them */
const char *device_holders(const struct device *device)
{
	const char *list = "", *name;
	int last = 0;

	for (char **fd = matches(rooted("/proc/"), "[0-9]*/fd/*"); *fd; fd++) {
		int pid = atoi(*fd + strlen(rooted("/proc/")));

		if (pid == last || pid == getpid() || !*device->card ||
		    (strcmp(link_name(*fd), basename(device->card)) &&
		     !is_node(device, FRAME_BUFFER, *fd)))
			continue;
		name = read_line(rooted("/proc/%d/comm", pid)) ?: "?";
		list = joined(list, ", ", text("%s (process %d)", name, pid));
		last = pid;
	}

	return *list ? list : "another program";
}

/* As Raspberry Pi's spi0-0cs overlay leaves a bus: with an empty list of them */
bool spi_lacks_chip_selects(const char *bus)
{
	size_t size;

	return read_file(rooted("/sys/class/spi_master/%s/of_node/cs-gpios", bus), &size) && !size;
}

/* The last thing that the driver logged about a device, or NULL */
const char *driver_last_words(const char *name)
{
	char *log = allocate(LOG_SIZE + 1, 1), *line;
	const char *words = NULL;

	if (options.root || klogctl(SYSLOG_READ_ALL, log, LOG_SIZE) < 0)
		return NULL;

	while ((line = strsep(&log, "\n"))) {
		line = strstr(line, text("tinyink %s: ", name));
		if (line && !strstr(line, "failed with error"))
			words = line;
	}

	return words;
}
