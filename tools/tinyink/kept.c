// SPDX-License-Identifier: GPL-2.0-only
/* Files of kept settings. People type these, so the usual spellings of NAME=VALUE all count. */
#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "cli.h"

#define COMMENTS	"#;"
#define SEPARATORS	"=:"

/* Also the curly ones that word processors put in */
static const char * const quotes[] = {
	"\"", "'", "\xe2\x80\x9c", "\xe2\x80\x9d", "\xe2\x80\x98", "\xe2\x80\x99",
};

static size_t quote_length(const char *at)
{
	for (size_t i = 0; i < ARRAY_SIZE(quotes); i++)
		if (starts_with(at, quotes[i]))
			return strlen(quotes[i]);

	return 0;
}

static const char *skip_blanks(const char *at)
{
	return at + strspn(at, BLANKS);
}

/* In lower case, without its quotes. Leaves @at on whatever follows it and its blanks. */
static char *take_word(const char **at)
{
	bool quoted = quote_length(*at);
	const char *start = skip_blanks(*at + quote_length(*at)), *end = start;
	char *word;

	while (*end && !strchr(BLANKS SEPARATORS COMMENTS, *end) && !quote_length(end))
		end++;
	word = checked(strndup(start, end - start));
	for (char *letter = word; *letter; letter++)
		*letter = tolower((unsigned char)*letter);

	end = skip_blanks(end);
	*at = quoted ? skip_blanks(end + quote_length(end)) : end;
	return word;
}

static bool is_end(const char *at)
{
	return !*at || strchr(COMMENTS, *at);
}

bool setting_is_list(const char *name)
{
	return !strcmp(name, "inks") || !strcmp(name, "margins");
}

static void parse_line(struct kept *kept)
{
	const char *at = skip_blanks(kept->line);

	if (is_end(at))
		return;

	kept->name = take_word(&at);
	if (*at && strchr(SEPARATORS, *at))
		at = skip_blanks(at + 1);
	kept->value = take_word(&at);

	/* A list's closing quote follows its last word. */
	while (setting_is_list(kept->name) && !is_end(at) && !strchr(SEPARATORS, *at))
		kept->value = trimmed(text("%s %s", kept->value, take_word(&at)));

	if (!*kept->name || !*kept->value)
		kept->error = "it is not NAME=VALUE";
	else if (!is_end(at))
		kept->error = text("\"%s\" follows the value \"%s\", which must stand alone",
				   trimmed(at), kept->value);
}

/* One for each line, closed by one with no line */
struct kept *kept_parse(const char *data, size_t size)
{
	const char *end = data + size;
	char line_end = memchr(data, '\n', size) ? '\n' : '\r';
	struct kept *all, *kept;
	size_t count = 2;

	if (size >= strlen(BOM) && !memcmp(data, BOM, strlen(BOM)))
		data += strlen(BOM);
	for (const char *at = data; at < end; at++)
		count += *at == line_end;

	for (all = allocate(count, sizeof(*all)), kept = all; data < end; kept++) {
		const char *stop = memchr(data, line_end, end - data) ?: end;

		kept->number = kept - all + 1;
		kept->line = checked(strndup(data, stop - data));
		if (strlen(kept->line) < (size_t)(stop - data))
			kept->error = "it is not plain text; save the file as UTF-8";
		else
			parse_line(kept);
		data = stop < end ? stop + 1 : end;
	}

	return all;
}

struct kept *kept_read(const char *path)
{
	size_t size = 0;
	const char *data = read_file(path, &size);

	if (!data && errno != ENOENT)
		fail_on("read", path);

	return kept_parse(data ?: "", size);
}

/* Named for the panel too: one glass's wear limit must not pass to the next in that place. */
char *kept_path(const struct device *device)
{
	return rooted(KEPT_FOLDER "/%s-%s.conf", device->name, device->panel);
}

/* With no @value, forgets the setting. */
void kept_write(const char *path, const char *name, const char *value)
{
	const char *lines = "";

	for (const struct kept *kept = kept_read(path); kept->line; kept++) {
		if (kept->error && !kept->name)
			errx(EXIT_FAILURE, "cannot change %s: %s", path, kept->error);
		if (*kept->line && strcmp(kept->name ?: "", name))
			lines = text("%s%s\n", lines, kept->line);
	}
	if (value)
		lines = text("%s%s=%s\n", lines, name, value);

	if (*lines)
		replace_file(path, lines, strlen(lines));
	else if (unlink(path) && errno != ENOENT)
		fail_on("remove", path);
}
