// SPDX-License-Identifier: GPL-2.0-only
/* Strings and files */
#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "cli.h"

struct options options;

void *checked(void *memory)
{
	if (!memory)
		errx(EXIT_FAILURE, "out of memory");

	return memory;
}

void *allocate(size_t count, size_t size)
{
	return checked(calloc(count ?: 1, size));
}

static char *text_from(const char *format, va_list args)
{
	char *string;

	return checked(vasprintf(&string, format, args) < 0 ? NULL : string);
}

char *text(const char *format, ...)
{
	va_list args;
	char *string;

	va_start(args, format);
	string = text_from(format, args);
	va_end(args);

	return string;
}

/* With @separator only if there is something on both sides of it */
char *joined(const char *list, const char *separator, const char *word)
{
	return text("%s%s%s", list, *list && *word ? separator : "", word);
}

/* An absolute path, below --root if that was given */
char *rooted(const char *format, ...)
{
	va_list args;
	char *path;

	va_start(args, format);
	path = text_from(format, args);
	va_end(args);

	return options.root ? text("%s%s", options.root, path) : path;
}

bool exists(const char *path)
{
	return !access(path, F_OK);
}

bool is_file(const char *path)
{
	struct stat status;

	return !stat(path, &status) && S_ISREG(status.st_mode);
}

bool starts_with(const char *string, const char *prefix)
{
	return !strncmp(string, prefix, strlen(prefix));
}

bool ends_with(const char *string, const char *suffix)
{
	size_t length = strlen(string);

	return length >= strlen(suffix) && !strcmp(string + length - strlen(suffix), suffix);
}

char *trimmed(const char *string)
{
	size_t length;

	string += strspn(string, BLANKS);
	for (length = strlen(string); length && strchr(BLANKS, string[length - 1]);)
		length--;

	return checked(strndup(string, length));
}

/* Sorted, and closed by NULL */
char **matches(const char *pattern)
{
	glob_t found;

	return glob(pattern, 0, NULL, &found) ? allocate(1, sizeof(char *)) : found.gl_pathv;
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

/* The old file stays until the new one is on the disk. Needs nothing that FAT lacks. */
void replace_file(const char *path, const void *data, size_t size)
{
	char *target = realpath(path, NULL) ?: text("%s", path);
	char *draft = text("%s.tinyink-new", target);
	FILE *file = fopen(draft, "we");
	struct stat old;
	int folder;

	if (!file)
		fail_on("write", path);

	/* FAT may refuse this, and has no mode to lose. */
	if (!stat(target, &old))
		fchmod(fileno(file), old.st_mode);
	if (fwrite(data, 1, size, file) != size || fflush(file) || fsync(fileno(file)) ||
	    fclose(file) || rename(draft, target)) {
		int error = errno;

		unlink(draft);
		errno = error;
		fail_on("write", path);
	}

	folder = open(dirname(target), O_RDONLY | O_CLOEXEC);
	if (folder >= 0) {
		fsync(folder);
		close(folder);
	}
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

unsigned int parse_number(const char *what, const char *word, unsigned int max)
{
	char *end;
	unsigned long long value = strtoull(word, &end, 10);

	if (!isdigit((unsigned char)*word) || *end || value > max)
		errx(EXIT_USAGE, "%s takes a whole number up to %u, not \"%s\"", what, max, word);

	return value;
}

void print_json_string(const char *string)
{
	putchar('"');
	for (const unsigned char *c = (const void *)string; *c; c++)
		printf(*c < ' ' || *c == '"' || *c == '\\' ? "\\u%04x" : "%c", *c);
	putchar('"');
}
