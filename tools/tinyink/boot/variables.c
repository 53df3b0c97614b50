// SPDX-License-Identifier: GPL-2.0-only
/* Read and change a list of words in a file of NAME=VALUE lines. All other bytes stay. */
#include <string.h>

#include "board.h"

/**
 * struct assignment - the last to a name, which is the one that counts
 * @line: where it starts, or NULL if there is none
 * @value: inside any quotes
 * @end: of the value, before any quote, blanks or comment
 * @next_line: where the rest of the file starts
 * @quoted: the value is in quotes
 * @overrules: an earlier line assigns to the name too
 */
struct assignment {
	const char *line, *value, *end, *next_line;
	bool quoted, overrules;
};

static const char *after_line(const char *at)
{
	at += strcspn(at, "\n");
	return at + !!*at;
}

static struct assignment find(const char *data, const char *name)
{
	struct assignment found = {};

	for (const char *line = data ?: ""; *line; line = after_line(line)) {
		const char *at = line + strspn(line, " \t"), *end;

		if (starts_with(at, "export "))
			at += strlen("export ");
		if (!starts_with(at, name) || at[strlen(name)] != '=')
			continue;

		at += strlen(name) + 1;
		end = *at == '"' || *at == '\'' ? strchr(at + 1, *at) : NULL;
		found = (struct assignment){ line, at + !!end, end, NULL, end, found.line };
		if (!end) {
			for (end = at; *end && *end != '\n' && !starts_with(end, " #");)
				end++;
			while (end > at && strchr(BLANKS, end[-1]))
				end--;
			found.end = end;
		}
		found.next_line = after_line(end);
	}

	return found;
}

static char *between(const char *start, const char *end)
{
	return text("%.*s", (int)(end - start), start);
}

/* Returns NULL if it is not set, or is empty. @data may be NULL. */
char *variable_value(const char *data, const char *name)
{
	struct assignment found = find(data, name);

	return found.end > found.value ? between(found.value, found.end) : NULL;
}

static const char *find_word(const struct assignment *in, const char *word)
{
	for (const char *at = in->value; at && at < in->end; at += strspn(at, BLANKS)) {
		const char *end = min(at + strcspn(at, BLANKS), in->end);

		if (!strcmp(between(at, end), word))
			return at;
		at = end;
	}

	return NULL;
}

bool variable_has_word(const char *data, const char *name, const char *word)
{
	struct assignment found = find(data, name);

	return find_word(&found, word);
}

/* Puts @line in the place of @old's. */
static void rewrite(struct change *change, const struct assignment *old, const char *line)
{
	change->summary = text("%s- %s\n%s", change->summary,
			       trimmed(between(old->line, old->next_line)),
			       *line ? text("+ %s\n", trimmed(line)) : "");
	change_to(change, text("%s%s%s", between(change->data, old->line), line, old->next_line));
}

/* At the end of the list. The shell needs quotes around several words, and U-Boot has none. */
void variable_add_word(struct change *change, const char *name, const char *word, bool for_shell)
{
	const char *data = change->data ?: "";
	struct assignment old = find(data, name);
	const char *quote = for_shell && !old.quoted ? "\"" : "";

	if (!old.line) {
		change->summary = text("%s+ %s=%s\n", change->summary, name, word);
		change_to(change, text("%s%s%s=%s\n", data,
				       *data && !ends_with(data, "\n") ? "\n" : "", name, word));
	} else if (!find_word(&old, word)) {
		rewrite(change, &old, text("%s%s%s%s%s", between(old.line, old.value), quote,
					   joined(between(old.value, old.end), " ", word), quote,
					   between(old.end, old.next_line)));
	}
}

/* A line that has nothing else goes with it. */
void variable_drop_word(struct change *change, const char *name, const char *word)
{
	for (;;) {
		struct assignment old = find(change->data, name);
		const char *start = find_word(&old, word), *end, *line;

		if (!start)
			return;

		end = start + strlen(word);
		if (start > old.value)
			start--;
		else if (end < old.end)
			end++;
		line = text("%s%s", between(old.line, start), between(end, old.next_line));
		if (!old.overrules && !strcmp(trimmed(line), text("%s=", name)))
			line = "";
		rewrite(change, &old, line);
	}
}
