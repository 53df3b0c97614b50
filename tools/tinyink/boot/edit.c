// SPDX-License-Identifier: GPL-2.0-only
/* Take a panel's lines out of config.txt, and add them. */
#include <string.h>

#include "config.h"

#define MARK		"# Added by tinyink setup"
#define ALL		"[all]"

/* Whether lines after @all would come under a condition without it */
static bool is_needed(const struct line *mark, const struct line *all)
{
	for (const struct line *line = all->next; mark->filter && line; line = line->next)
		if ((!line->dropped || line->replacement) && *line->text && *line->text != '#' &&
		    strcmp(line->text, ALL))
			return true;

	return false;
}

/* @panel must be in config.txt itself, and under no filter. */
void config_drop(struct config *config, struct line *panel)
{
	panel->dropped = true;
	for (struct line *line = panel; line; line = line->next) {
		if (line->owner != panel || line->filter || line->path != config->path)
			continue;
		line->dropped = true;
		if (*line->for_base)
			line->replacement = text("dtparam=%s", line->for_base);
	}

	for (struct line *mark = config->lines; mark && mark->next; mark = mark->next) {
		struct line *all = mark->next;

		if (!strcmp(mark->text, MARK) && !strcmp(all->text, ALL) && all->next &&
		    all->next->dropped && mark->path == config->path) {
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
	while ((word = strsep(&rest, ","))) {
		if (strlen(line) + 1 + strlen(word) <= OLD_MAX_LINE || !*word) {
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
		if (line->path != config->path || (line->dropped && !line->replacement))
			continue;
		last = line->dropped ? joined(line->replacement, "", config->line_end) : line->raw;
		fputs(last, out);
	}
	if (*config->added && !strchr(last, '\n'))
		fputs(config->line_end, out);
	fputs(config->added, out);

	return checked(ferror(out) || fclose(out) ? NULL : data);
}

/* As the firmware will read it once the changes are saved */
struct config config_edited(const struct config *config)
{
	struct config edited = *config;

	config_parse(&edited, config_text(config));
	return edited;
}

/* Makes @change that of @config's edits. */
void config_change(const struct config *config, struct change *change)
{
	char *added = text("%s", config->added), *rest;

	change_to(change, config_text(config));
	for (const struct line *line = config->lines; line; line = line->next) {
		if (line->dropped)
			change->summary = text("%s- %s\n", change->summary, line->text);
		if (line->replacement)
			change->summary = text("%s+ %s\n", change->summary, line->replacement);
	}
	for (const char *line; (line = strtok_r(added, "\r\n", &rest)); added = NULL)
		change->summary = text("%s+ %s\n", change->summary, line);
}
