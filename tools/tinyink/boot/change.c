// SPDX-License-Identifier: GPL-2.0-only
/* How setup changes any file: all is planned first, and then printed, backed up and replaced. */
#include <errno.h>
#include <libgen.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "config.h"

#define BACKUP_SUFFIX	".tinyink-backup"

/* For a file that is all ours, and so needs no backup. It need not exist. */
struct change *change_own(const char *path)
{
	struct change *change = allocate(1, sizeof(*change));

	change->path = path;
	change->summary = "";
	change->old = read_file(path, &change->old_size);
	if (!change->old && errno != ENOENT)
		fail_on("read", path);
	change->data = change->old;
	change->size = change->old_size;

	return change;
}

/* For a text file of the owner's */
struct change *change_settings(const char *path)
{
	struct change *change = change_own(path);
	const char *data = change->old;

	if (data && (strlen(data) != change->size || (strchr(data, '\r') && !strchr(data, '\n'))))
		errx(EXIT_FAILURE, "%s is not plain text: save it as UTF-8, with LF line ends",
		     path);
	change->keeps_backup = true;

	return change;
}

/* With NULL, the file is to go. */
void change_to(struct change *change, const char *data)
{
	change->data = data;
	change->size = data ? strlen(data) : 0;
}

bool change_is_due(const struct change *change)
{
	if (!change->old || !change->data)
		return change->old != change->data;

	return change->size != change->old_size || memcmp(change->old, change->data, change->size);
}

static void write_new(const struct change *change)
{
	const char *path = change->path, *backup = text("%s" BACKUP_SUFFIX, path);
	const char *folder = dirname(text("%s", path));
	bool backs_up = change->keeps_backup && change->old;

	if (!is_folder(folder) && mkdir(folder, 0755))
		fail_on("make", folder);
	if (backs_up)
		replace_file(backup, change->old, change->old_size);
	replace_file(path, change->data, change->size);

	printf("%s %s", change->old ? "Changed" : "Wrote", path);
	if (backs_up)
		printf(", and kept the old one as %s", strrchr(backup, '/') + 1);
}

static void save(const struct change *change)
{
	const char *verb = change->old ? "change" : "write";

	if (options.dry_run)
		printf("Would %s %s", change->data ? verb : "remove", change->path);
	else if (change->data)
		write_new(change);
	else if (unlink(change->path))
		fail_on("remove", change->path);
	else
		printf("Removed %s", change->path);
	printf("%s\n%s", *change->summary ? ":" : ".", change->summary);
}

/* In the order of the list. Returns whether anything changes. */
bool changes_save(const struct change *change)
{
	bool changed = false;

	for (; change; change = change->next) {
		if (change_is_due(change)) {
			save(change);
			changed = true;
		}
	}

	return changed;
}
