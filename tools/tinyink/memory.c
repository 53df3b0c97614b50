// SPDX-License-Identifier: GPL-2.0-only
/*
 * Keep what the driver knows of the glass from one boot to the next.
 *
 * A file is valid only while nothing can have been drawn since it was written. So the
 * driver stays frozen from "save" on, and "restore" removes the file before it thaws.
 */
#include <errno.h>
#include <fcntl.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "cli.h"

#define MEMORY_FOLDER	"/var/lib/tinyink"
/* The version, the time in seconds and a checksum. The attribute "memory" follows. */
#define FIRST_LINE	"tinyink memory 1 %020llu %016llx\n"
#define FIRST_LINE_SIZE	55

static const char *memory_path(const struct device *device)
{
	return rooted(MEMORY_FOLDER "/%s.memory", device->name);
}

/* With 64-bit FNV-1a as its checksum, started from the time so as to cover that too */
static const char *first_line(u64 saved_s, const char *data, size_t size)
{
	u64 sum = 0xcbf29ce484222325 ^ saved_s;

	while (size--)
		sum = (sum ^ (u8)*data++) * 0x100000001b3;

	return text(FIRST_LINE, saved_s, sum);
}

/* Make the contents of a file into those of the attribute. Returns NULL, or why it cannot. */
const char *memory_unpack(char **data, size_t *size, u64 now_s)
{
	struct tinyink_saved saved;
	u64 saved_s, away_ms;

	if (*size < FIRST_LINE_SIZE + sizeof(saved) ||
	    sscanf(*data, "tinyink memory 1 %20llu", &saved_s) != 1 ||
	    memcmp(*data, first_line(saved_s, *data + FIRST_LINE_SIZE, *size - FIRST_LINE_SIZE),
		   FIRST_LINE_SIZE))
		return "it is damaged, or of another version";
	if (now_s < saved_s)
		return "the clock has gone back since it was saved";

	*data += FIRST_LINE_SIZE;
	*size -= FIRST_LINE_SIZE;
	/* Both times are rounded down, so only this much has surely passed. */
	away_ms = min_t(u64, now_s - saved_s - (now_s > saved_s), UINT32_MAX) * 1000;
	memcpy(&saved, *data, sizeof(saved));
	saved.age_ms = min_t(u64, saved.age_ms + away_ms, UINT32_MAX);
	memcpy(*data, &saved, sizeof(saved));

	return NULL;
}

static void freeze(const struct device *device, bool frozen)
{
	int error = device_write(device, "frozen", frozen ? "1" : "0");

	if (error)
		errx(EXIT_FAILURE, "cannot stop or start %s: %s", device->name, strerror(error));
}

static void save(const struct device *device)
{
	const char *folder = rooted(MEMORY_FOLDER), *path = text("%s/memory", device->path);
	char *memory, *file;
	size_t size;

	if (mkdir(folder, 0700) && (errno != EEXIST || access(folder, W_OK)))
		fail_on("write to", folder);

	freeze(device, true);
	memory = read_file(path, &size);
	if (!memory)
		fail_on("read", path);

	file = allocate(FIRST_LINE_SIZE + size, 1);
	memcpy(file, first_line(time(NULL), memory, size), FIRST_LINE_SIZE);
	memcpy(file + FIRST_LINE_SIZE, memory, size);
	replace_file(memory_path(device), file, FIRST_LINE_SIZE + size);
}

/* Both directions hold it until they exit, since udev and systemd each run "restore". */
void memory_lock(void)
{
	if (!access(rooted(MEMORY_FOLDER), R_OK))
		lock_folder(rooted(MEMORY_FOLDER));
}

int command_save(char **args)
{
	/* At shutdown, having no panel is no failure. */
	const struct device *device = options.device ? devices_chosen() : devices_all();

	umask(0077);
	memory_lock();
	for (; device->name; device++) {
		if (device_number(device, "remember"))
			save(device);
		else if (!options.quiet)
			warnx("saved nothing for %s; see \"tinyink set --keep remember 1\"",
			      device->name);
	}

	return EXIT_SUCCESS;
}

/* Returns 0 or an errno. */
static int hand_back(const struct device *device, const char *data, size_t size)
{
	int fd = open(text("%s/memory", device->path), O_WRONLY | O_CLOEXEC), error = 0;
	ssize_t written;

	for (; size && !error; data += written, size -= written) {
		written = write(fd, data, size);
		error = written < 0 ? errno : 0;
	}
	close(fd);

	return error;
}

/* For good, or a power cut could bring it back. Early in a boot the disk may be read-only. */
static bool remove_durably(const char *path)
{
	int folder = open(rooted(MEMORY_FOLDER), O_RDONLY | O_CLOEXEC);
	bool removed = !unlink(path) && !fsync(folder);

	close(folder);
	return removed;
}

static const char *recall(const struct device *device, char *data, size_t size)
{
	const char *doubt = memory_unpack(&data, &size, time(NULL));
	int error;

	if (doubt)
		return doubt;

	freeze(device, true);
	error = hand_back(device, data, size);
	if (error == EINVAL)
		return "it is of another panel, or another rotation";

	/* With ESTALE the driver has drawn since it started, and so knows better. */
	return error && error != ESTALE ? strerror(error) : NULL;
}

/* Call after memory_lock(), and once the kept settings are applied. */
void memory_restore(const struct device *device)
{
	const char *path = memory_path(device), *doubt = NULL;
	size_t size;
	char *data = read_file(path, &size);

	if (data ? !remove_durably(path) : errno != ENOENT)
		return;

	if (data && device_number(device, "remember"))
		doubt = recall(device, data, size);
	if (doubt)
		warnx("forgot the picture in %s: %s", path, doubt);
	if (device_number(device, "frozen"))
		freeze(device, false);
}
