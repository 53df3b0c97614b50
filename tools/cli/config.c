// SPDX-License-Identifier: GPL-2.0-only
/* Read and edit config.txt. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "config.h"

#define MARK		"# Added by tinyink setup"
#define ALL		"[all]"
#define BLANKS		" \t\r\n"
/* Older firmware ignores the rest of a longer line. */
#define MAX_LINE	78
#define MAX_NESTING	4

struct reader {
	struct config *config;
	struct line **end, *overlay;
	const char *filter;
};

static char *trimmed(const char *string)
{
	size_t length;

	string += strspn(string, BLANKS);
	for (length = strlen(string); length && strchr(BLANKS, string[length - 1]);)
		length--;

	return text("%.*s", (int)length, string);
}

/* The value, if the line is "@key=value" */
static char *value_of(const char *line, const char *key)
{
	if (!starts_with(line, key))
		return NULL;
	line += strlen(key);
	line += strspn(line, BLANKS);

	return *line == '=' ? trimmed(text("%.*s", (int)strcspn(line + 1, "#"), line + 1)) : NULL;
}

bool config_is_panel(const struct line *line)
{
	return line->overlay && starts_with(line->overlay, OVERLAY_PREFIX);
}

static void parse_line(struct reader *reader, struct line *line)
{
	char *overlay = value_of(line->text, "dtoverlay");

	if (*line->text == '[')
		reader->filter = strncasecmp(line->text, ALL, strlen(ALL)) ? line->text : NULL;
	line->filter = reader->filter;
	line->parameters = value_of(line->text, "dtparam");

	if (overlay) {
		line->overlay = strsep(&overlay, ",:");
		line->parameters = overlay ?: "";
		reader->overlay = line;
	} else if (line->parameters && reader->overlay && config_is_panel(reader->overlay) &&
		   overlay_takes(reader->config, reader->overlay->overlay, line->parameters)) {
		line->owner = reader->overlay;
		line->owner->parameters = joined(line->owner->parameters, ",", line->parameters);
	}
}

static const char *read_text(const char *path)
{
	size_t size;
	const char *data = read_file(path, &size);

	if (!data)
		fail_on("read", path);
	if (strlen(data) != size || (strchr(data, '\r') && !strchr(data, '\n')))
		errx(EXIT_FAILURE,
		     "%s is not plain text: save it as UTF-8, with LF or CRLF line ends", path);

	return data;
}

static void read_lines(struct reader *reader, const char *path, const char *data, int nesting)
{
	if (starts_with(data, BOM))
		data += strlen(BOM);

	for (int number = 1; *data; number++) {
		struct line *line = allocate(1, sizeof(*line));
		size_t length = strcspn(data, "\n");

		line->path = path;
		line->number = number;
		line->raw = text("%.*s", (int)length + 1, data);
		line->text = trimmed(line->raw);
		data += strlen(line->raw);
		parse_line(reader, line);
		*reader->end = line;
		reader->end = &line->next;

		if (starts_with(line->text, "include ") && nesting < MAX_NESTING) {
			char *other = text("%s/%s", reader->config->folder,
					   trimmed(line->text + strlen("include ")));

			if (exists(other))
				read_lines(reader, other, read_text(other), nesting + 1);
		}
	}
}

/* Returns false if there is none. Where both exist, /boot/config.txt only says that it moved. */
bool config_read(struct config *config)
{
	struct reader reader = { config, &config->lines };
	bool moved = exists(rooted("/boot/firmware/config.txt"));

	*config = (struct config){ .folder = rooted(moved ? "/boot/firmware" : "/boot") };
	config->path = text("%s/config.txt", config->folder);
	if (!exists(config->path))
		return false;

	config->data = read_text(config->path);
	config->added = "";
	config->bom = starts_with(config->data, BOM) ? BOM : "";
	config->line_end = strstr(config->data, "\r\n") ? "\r\n" : "\n";
	read_lines(&reader, config->path, config->data, 0);

	return true;
}

char *config_place(const struct line *line)
{
	return text("line %d of %s", line->number, line->path);
}

/* The last that is given for @name: "" if it has no value, NULL if it is not there */
static const char *parameter_value(const char *parameters, const char *name)
{
	char *rest = text("%s", parameters ?: ""), *value;
	const char *found = NULL;

	while ((value = strsep(&rest, ",")))
		if (!strcmp(strsep(&value, "="), name))
			found = value ?: "";

	return found;
}

static bool switches_off(const struct line *line, const char *name)
{
	const char *value = line->overlay ? NULL : parameter_value(line->parameters, name);

	return value && (!strcmp(value, "off") || !strcmp(value, "no") || !strcmp(value, "false") ||
			 !strcmp(value, "0"));
}

int parameters_chip_select(const char *parameters)
{
	return !!parameter_value(parameters, "spi0-1");
}

/* A later line that undoes what the panel's overlay does, or NULL */
const struct line *config_spoiler(const struct line *panel)
{
	bool needs_i2c = !strcmp(panel->overlay, INKY_OVERLAY);

	for (const struct line *line = panel->next; line; line = line->next)
		if ((line->overlay && !strcmp(line->overlay, NO_CS_OVERLAY)) ||
		    switches_off(line, "spi") ||
		    (needs_i2c && (switches_off(line, "i2c_arm") || switches_off(line, "i2c"))))
			return line;

	return NULL;
}

/* Whether lines after @all would come under a condition without it */
static bool is_needed(const struct line *mark, const struct line *all)
{
	for (const struct line *line = all->next; mark->filter && line; line = line->next)
		if (!line->dropped && *line->text && *line->text != '#' && strcmp(line->text, ALL))
			return true;

	return false;
}

void config_drop(struct config *config, struct line *panel)
{
	for (struct line *line = panel; line; line = line->next)
		line->dropped |= line == panel || line->owner == panel;

	for (struct line *mark = config->lines; mark && mark->next; mark = mark->next) {
		struct line *all = mark->next;

		if (!strcmp(mark->text, MARK) && !strcmp(all->text, ALL) && all->next &&
		    all->next->dropped) {
			mark->dropped = true;
			all->dropped = !is_needed(mark, all);
		}
	}
}

/* At the end, where no earlier line can undo it, and under [all] */
void config_append(struct config *config, const char *overlay, const char *parameters)
{
	const char *end = config->line_end, *word;
	char *rest = text("%s", parameters), *line = text("dtoverlay=%s", overlay);

	config->added = text(MARK "%s" ALL "%s", end, end);
	while ((word = strsep(&rest, ",")) && *word) {
		if (strlen(line) + 1 + strlen(word) <= MAX_LINE) {
			line = joined(line, ",", word);
		} else {
			config->added = text("%s%s%s", config->added, line, end);
			line = text("dtparam=%s", word);
		}
	}
	config->added = text("%s%s%s", config->added, line, end);
}

char *config_text(const struct config *config)
{
	const char *last = "\n";
	size_t size;
	char *data;
	FILE *out = checked(open_memstream(&data, &size));

	fputs(config->bom, out);
	for (const struct line *line = config->lines; line; line = line->next) {
		if (line->path == config->path && !line->dropped) {
			fputs(line->raw, out);
			last = line->raw;
		}
	}
	if (*config->added && !strchr(last, '\n'))
		fputs(config->line_end, out);
	fputs(config->added, out);

	return checked(ferror(out) || fclose(out) ? NULL : data);
}
