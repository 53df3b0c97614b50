// SPDX-License-Identifier: GPL-2.0-only
/* Read config.txt as the firmware does. */
#include <stdlib.h>
#include <string.h>

#include "config.h"

#define MAX_NESTING	4
#define MAX_INCLUDES	64

struct reader {
	const struct config *config;
	struct line **end;
	struct filters filters;
	int includes;
};

/* The value, if the line is "@key=value" */
static char *value_of(const char *line, const char *key)
{
	if (!starts_with(line, key))
		return NULL;
	line += strlen(key);
	line += strspn(line, BLANKS);

	return *line == '=' ? trimmed(text("%.*s", (int)strcspn(line + 1, "#"), line + 1)) : NULL;
}

static const char *within_limit(const struct line *line)
{
	return line->lost ? trimmed(text("%.*s", MAX_LINE, line->raw)) : line->text;
}

static const char *read_text(const char *path)
{
	return change_settings(path)->old ?: "";
}

static struct line *take_line(struct reader *reader, const char *data)
{
	struct line *line = allocate(1, sizeof(*line));

	line->raw = checked(strndup(data, strcspn(data, "\n") + 1));
	line->text = trimmed(line->raw);
	if (strcspn(line->raw, "#") > MAX_LINE && *trimmed(line->raw + MAX_LINE))
		line->lost = trimmed(line->raw + MAX_LINE);

	if (*line->text == '[')
		filters_take(&reader->filters, line->text);
	line->filter = filters_text(&reader->filters);
	line->reach = filters_reach(&reader->filters);

	*reader->end = line;
	reader->end = &line->next;
	return line;
}

static void read_lines(struct reader *reader, const char *path, const char *data, int nesting)
{
	if (starts_with(data, BOM))
		data += strlen(BOM);

	for (int number = 1; *data; number++) {
		struct line *line = take_line(reader, data);
		const char *other;

		line->path = path;
		line->number = number;
		data += strlen(line->raw);
		if (!line_is_read(line) || !starts_with(line->text, "include "))
			continue;

		other = text("%s/%s", reader->config->folder,
			     trimmed(line->text + strlen("include ")));
		if (is_file(other) && nesting < MAX_NESTING && reader->includes++ < MAX_INCLUDES)
			read_lines(reader, other, read_text(other), nesting + 1);
	}
}

/* The prefixes of an ordinary boot of this board, but with @extra as if it were read */
static const char *overlay_place(const struct config *config, const struct line *extra)
{
	const char *os = "", *overlays = "overlays/", *own, *shared;

	for (const struct line *line = config->lines; line; line = line->next) {
		if (line->reach == READ_HERE || line == extra) {
			os = value_of(within_limit(line), "os_prefix") ?: os;
			overlays = value_of(within_limit(line), "overlay_prefix") ?: overlays;
		}
	}

	shared = text("%s/%s", config->folder, overlays + (*overlays == '/'));
	own = text("%s/%s%s", config->folder, os + (*os == '/'), overlays);
	if (*overlays == '/')
		return shared;

	/* Without a README below os_prefix, the firmware falls back on the shared overlays. */
	return exists(text("%sREADME", own)) || !*matches(shared, "*.dtbo") ? own : shared;
}

/* That of an ordinary boot, then those that other filters choose. Closed by NULL. */
const char **config_overlay_places(const struct config *config)
{
	const char **places = allocate(2, sizeof(*places));
	size_t count = 1, i;

	places[0] = config->overlays;
	for (const struct line *line = config->lines; line; line = line->next) {
		const char *place;

		if (line->reach == READ_NEVER ||
		    !(value_of(line->text, "os_prefix") ?: value_of(line->text, "overlay_prefix")))
			continue;

		place = overlay_place(config, line);
		for (i = 0; i < count && strcmp(places[i], place);)
			i++;
		if (i == count) {
			places = checked(reallocarray(places, ++count + 1, sizeof(*places)));
			places[i] = place;
			places[count] = NULL;
		}
	}

	return places;
}

/* A parameter goes to the overlay above it if that has the name, and else to the base tree. */
static void share_out(const struct config *config, struct line *line, char *list)
{
	struct line *panel = line->scope && line_names_panel(line->scope) ? line->scope : NULL;

	line->for_base = "";
	for (const char *word; (word = strsep(&list, ","));) {
		if (panel && overlay_takes(config->overlays, panel->overlay,
					   text("%.*s", (int)strcspn(word, "="), word))) {
			panel->parameters = joined(panel->parameters, ",", word);
			line->owner = panel;
		} else {
			line->for_base = joined(line->for_base, ",", word);
		}
	}

	/* Which names another overlay has is not known, so each side sees them all. */
	if (line->scope && !panel)
		line->scope->parameters = joined(line->scope->parameters, ",", line->for_base);
}

/* A panel's lines count in full, so that setup can write them anew with nothing lost. */
static void find_overlays(const struct config *config)
{
	struct line *scope = NULL;

	for (struct line *line = config->lines; line; line = line->next) {
		bool whole = strstr(line->text, OVERLAY_PREFIX) ||
			     (scope && line_names_panel(scope));
		const char *words = whole ? line->text : within_limit(line);
		char *overlay = value_of(words, "dtoverlay") ?:
				value_of(words, "device_tree_overlay");
		char *list = value_of(words, "dtparam") ?: value_of(words, "device_tree_param");

		if (overlay) {
			line->overlay = strsep(&overlay, ",:");
			line->parameters = overlay ?: "";
			/* A bare "dtoverlay=" only ends the scope of the one before. */
			if (line_is_read(line))
				scope = *line->overlay ? line : NULL;
		} else if (list && line_is_read(line)) {
			line->scope = scope;
			share_out(config, line, list);
		}
	}
}

/* Needs @config->folder and @config->path. */
void config_parse(struct config *config, const char *data)
{
	struct reader reader = { config, &config->lines };

	config->data = data;
	config->added = "";
	config->lines = NULL;
	config->bom = starts_with(data, BOM) ? BOM : "";
	config->line_end = strstr(data, "\r\n") ? "\r\n" : "\n";
	read_lines(&reader, config->path, data, 0);
	config->overlays = overlay_place(config, NULL);
	find_overlays(config);
}

/* Where both exist, /boot/config.txt only says that it moved. */
char *config_folder(void)
{
	return rooted(exists(rooted("/boot/firmware/config.txt")) ? "/boot/firmware" : "/boot");
}

/* Returns false if there is none. */
bool config_read(struct config *config)
{
	config->folder = config_folder();
	config->path = text("%s/config.txt", config->folder);
	if (!exists(config->path))
		return false;

	config_parse(config, read_text(config->path));
	return true;
}

char *config_place(const struct line *line)
{
	return text("line %d of %s", line->number, line->path);
}
