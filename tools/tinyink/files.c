// SPDX-License-Identifier: GPL-2.0-only
/* Find, read and replace files. */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <libgen.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "cli.h"

bool exists(const char *path)
{
	return !access(path, F_OK);
}

bool is_file(const char *path)
{
	struct stat status;

	return !stat(path, &status) && S_ISREG(status.st_mode);
}

bool is_folder(const char *path)
{
	struct stat status;

	return strcmp(path, "-") && !stat(path, &status) && S_ISDIR(status.st_mode);
}

/* The paths that start with the literal @prefix and go on as @pattern. Sorted, closed by NULL. */
char **matches(const char *prefix, const char *pattern)
{
	char *escaped = allocate(2 * strlen(prefix) + 1, 1);
	glob_t found;

	for (char *end = escaped; *prefix; *end++ = *prefix++)
		if (strchr("\\*?[", *prefix))
			*end++ = '\\';

	if (glob(text("%s%s", escaped, pattern), 0, NULL, &found))
		return allocate(1, sizeof(char *));

	return found.gl_pathv;
}

char *own_path(void)
{
	char *path = realpath("/proc/self/exe", NULL);

	if (!path)
		fail_on("follow", "/proc/self/exe");

	return path;
}

/* The last part of a link's target, or "" */
char *link_name(const char *path)
{
	char target[256] = "";

	if (readlink(path, target, sizeof(target) - 1) <= 0)
		return "";

	return text("%s", basename(target));
}

/* Returns NULL, with errno set, on failure. @size may be NULL. */
char *read_file(const char *path, size_t *size)
{
	FILE *file = fopen(path, "re"), *memory;
	char chunk[4096], *data;
	size_t length, count;
	int error;

	if (!file)
		return NULL;

	memory = checked(open_memstream(&data, &length));
	while ((count = fread(chunk, 1, sizeof(chunk), file)))
		fwrite(chunk, 1, count, memory);
	error = ferror(file) ? errno : 0;
	fclose(file);
	if (ferror(memory) || fclose(memory))
		checked(NULL);
	if (size)
		*size = length;
	errno = error;

	return error ? NULL : data;
}

char *read_line(const char *path)
{
	char *line = read_file(path, NULL);

	if (line)
		line[strcspn(line, "\n")] = '\0';

	return line;
}

void fail_on(const char *action, const char *path)
{
	if (errno == EACCES || errno == EPERM)
		errx(EXIT_DENIED, "cannot %s %s: %s. Try again with sudo.", action, path,
		     strerror(errno));
	err(EXIT_FAILURE, "cannot %s %s", action, path);
}

/*
 * Call this before reading a file that is then replaced, or another run's change could be
 * lost. The lock lasts until exit. It is on the folder, since the file's inode changes.
 */
void lock_folder(const char *path)
{
	int fd = open(path, O_RDONLY | O_DIRECTORY | O_CLOEXEC);

	if (fd < 0 ? errno != ENOENT : flock(fd, LOCK_EX))
		fail_on("lock", path);
}

/* Returns 0 or an errno, as do the next two. */
static int write_and_close(FILE *file, const void *data, size_t size)
{
	int error = 0;

	if (!file)
		return errno;

	/* Pipes and devices cannot be synced. */
	if (fwrite(data, 1, size, file) != size || fflush(file) ||
	    (fsync(fileno(file)) && errno != EINVAL))
		error = errno;

	return fclose(file) && !error ? errno : error;
}

static void inherit_permissions(int fd, const char *path)
{
	mode_t mask = umask(0);
	struct stat old = { .st_mode = 0666 & ~mask, .st_uid = -1, .st_gid = -1 };

	umask(mask);
	stat(path, &old);
	/* FAT refuses these, and has neither to lose. Only root may give a file away. */
	if (fchown(fd, old.st_uid, old.st_gid))
		errno = 0;
	fchmod(fd, old.st_mode);
}

/* The old file stays until the new one is on the disk. Needs nothing that FAT lacks. */
static int rename_over(const char *path, const void *data, size_t size)
{
	char *target = realpath(path, NULL) ?: text("%s", path);
	char *folder = dirname(text("%s", target));
	char *draft = text("%s/.tinyink-XXXXXX", folder);
	int fd = mkostemp(draft, O_CLOEXEC), error;

	if (fd < 0)
		return errno;

	inherit_permissions(fd, target);
	error = write_and_close(fdopen(fd, "w"), data, size);
	if (!error && rename(draft, target))
		error = errno;
	if (error) {
		unlink(draft);
		return error;
	}

	fd = open(folder, O_RDONLY | O_CLOEXEC);
	if (fd >= 0) {
		fsync(fd);
		close(fd);
	}

	return 0;
}

static int replace(const char *path, const void *data, size_t size)
{
	sigset_t all, before;
	int error;

	/* Ctrl-C must not leave the draft behind. */
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	error = rename_over(path, data, size);
	sigprocmask(SIG_SETMASK, &before, NULL);

	return error;
}

void replace_file(const char *path, const void *data, size_t size)
{
	errno = replace(path, data, size);
	if (errno)
		fail_on("write", path);
}

/* Not a pipe, a device, standard output, a link to nothing, or a file in a read-only folder */
static bool is_replaceable(const char *path)
{
	char *target = realpath(path, NULL);
	struct stat file, output;

	if (lstat(path, &file))
		return true;
	if (!target || stat(target, &file) || !S_ISREG(file.st_mode))
		return false;
	if (!fstat(STDOUT_FILENO, &output) && output.st_dev == file.st_dev &&
	    output.st_ino == file.st_ino)
		return false;

	return !access(target, W_OK) && !access(dirname(target), W_OK);
}

/* To a path that the user gave, or to "-" */
void write_output(const char *path, const void *data, size_t size)
{
	if (!strcmp(path, "-"))
		errno = fwrite(data, 1, size, stdout) != size || fflush(stdout) ? errno : 0;
	else if (is_replaceable(path))
		errno = replace(path, data, size);
	else
		errno = write_and_close(fopen(path, "we"), data, size);
	if (errno)
		err(EXIT_FAILURE, "cannot write %s", path);
}

/* It has no name, so nothing is left behind. On a read-only system it is in memory. */
FILE *scratch_file(void)
{
	int fd = open(getenv("TMPDIR") ?: "/tmp", O_TMPFILE | O_RDWR | O_CLOEXEC, 0600);
	FILE *file = fdopen(fd < 0 ? memfd_create("tinyink", MFD_CLOEXEC) : fd, "w+");

	if (!file)
		err(EXIT_FAILURE, "cannot make a temporary file");

	return file;
}
