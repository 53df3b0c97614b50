// SPDX-License-Identifier: GPL-2.0-only
/* Memory, strings and other programs */
#include <ctype.h>
#include <spawn.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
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

/*
 * @output and @errors are where those go, or -1 for ours.
 * Returns 0 if it succeeded, and -1 if it could not be started.
 */
int run_program(const char * const *argv, int output, int errors)
{
	posix_spawn_file_actions_t files;
	int status = -1;
	pid_t child;

	posix_spawn_file_actions_init(&files);
	if (output >= 0)
		posix_spawn_file_actions_adddup2(&files, output, STDOUT_FILENO);
	if (errors >= 0)
		posix_spawn_file_actions_adddup2(&files, errors, STDERR_FILENO);
	if (!posix_spawnp(&child, argv[0], &files, NULL, (char **)argv, environ))
		waitpid(child, &status, 0);
	posix_spawn_file_actions_destroy(&files);

	return status;
}
