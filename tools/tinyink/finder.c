// SPDX-License-Identifier: GPL-2.0-only
/*
 * Find a panel by what its owner knows: "7.5 B V2", "800x480" or "epd7in5b_V2".
 * All of it follows from the panel descriptors, so a new panel needs nothing here.
 */
#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include <linux/bits.h>
#include <linux/minmax.h>

#include "cli.h"

#define LETTERS		"abcdefghijklmnopqrstuvwxyz"
#define MAX_WORDS	32
#define MAX_QUERY	200

/* The size, letter and version of "2.13b-v4" are three words. */
struct words {
	const char *word[MAX_WORDS];
	size_t count;
};

/* In order, on the text in lower case */
static const char * const spellings[][2] = {
	{ "e-paper", " " }, { "e paper", " " }, { "e-ink", " " }, { "tri-colo", "tricolo" },
	{ "colour", "color" }, { "\xc3\x97", "x" }, { "*", "x" }, { " x ", "x" }, { ".py", "" },
	{ "inch", " " }, { "epd", " waveshare " },
};

/* On many labels, and in no name */
static const char * const fillers[] = {
	"in", "epaper", "eink", "hat", "module", "display", "raw", "panel", "pimoroni", "tinyink",
};

static char *replaced(char *string, const char *from, const char *to)
{
	char *at = strstr(string, from);

	return at ? text("%.*s%s%s", (int)(at - string), string, to,
			 replaced(at + strlen(from), from, to)) : string;
}

/* Between digits, "in", "_" and "," are the point of a size. */
static char *with_points(char *string)
{
	for (char *at = string; *at; at++) {
		size_t length = starts_with(at + 1, "in") ? 2 : strspn(at + 1, "_,") == 1;

		if (length && strspn(at, DIGITS) && strspn(at + 1 + length, DIGITS)) {
			at[1] = '.';
			memmove(at + 2, at + 1 + length, strlen(at + 1 + length) + 1);
		}
	}

	return string;
}

static bool has_word(const struct words *words, const char *word)
{
	for (size_t i = 0; i < words->count; i++)
		if (!strcmp(words->word[i], word))
			return true;

	return false;
}

static void add_word(struct words *words, const char *start, size_t length)
{
	char *word = checked(strndup(start, length));

	if (isdigit(*word) && ends_with(word, ".0"))
		word[length - 2] = '\0';
	for (size_t i = 0; i < ARRAY_SIZE(fillers); i++)
		if (!strcmp(word, fillers[i]))
			return;
	if (*word && words->count < MAX_WORDS && !has_word(words, word))
		words->word[words->count++] = word;
}

static void add_words(struct words *words, const char *string)
{
	char *at = text("%.*s", MAX_QUERY, string);

	for (char *letter = at; *letter; letter++)
		*letter = tolower((unsigned char)*letter);
	for (size_t i = 0; i < ARRAY_SIZE(spellings); i++)
		at = replaced(at, spellings[i][0], spellings[i][1]);

	for (at = with_points(at); *at;) {
		size_t number = strspn(at, DIGITS "."), length = strspn(at, DIGITS LETTERS ".");

		/* "7.5b" is two words; "800x480" and "4color" are one. */
		if (number && at[number] != 'x' && strspn(at + number, LETTERS) <= 2)
			length = number;
		add_word(words, at, length);
		at += length ?: 1;
	}
}

static struct words words_of(const char *string)
{
	struct words words = {};

	add_words(&words, string);
	return words;
}

static bool is_version(const char *word)
{
	return word[0] == 'v' && isdigit(word[1]);
}

static struct words all_words(const struct tinyink_panel *panel)
{
	struct words words = words_of(panel->name);

	/* Waveshare prints no version on the first. */
	if (has_word(&words, "waveshare") && !strstr(panel->name, "-v"))
		add_words(&words, "v1");

	add_words(&words, panel->label);
	add_words(&words, text("%ux%u %ux%u %s", panel->width, panel->height, panel->height,
			       panel->width, panel->controller->name));
	for (int ink = 0; ink < TINYINK_INKS; ink++)
		if (panel->palette->inks & BIT(ink))
			add_words(&words, tinyink_ink_names[ink]);
	if (panel->palette->greys)
		add_words(&words, text("%u greys grays", panel->palette->greys));

	return words;
}

/* A longer word may be cut short. Waveshare's library has one "bc" file for (B) and (C). */
static bool answers(const struct words *words, const char *asked)
{
	for (size_t i = 0; i < words->count; i++)
		if (strlen(asked) >= 3 && isalpha(*asked) && starts_with(words->word[i], asked))
			return true;

	return has_word(words, asked) ||
	       (!strcmp(asked, "bc") && (has_word(words, "b") || has_word(words, "c")));
}

bool panel_matches(const struct tinyink_panel *panel, const char *query)
{
	struct words asked = words_of(query), words = all_words(panel);

	for (size_t i = 0; i < asked.count; i++)
		if (!answers(&words, asked.word[i]))
			return false;

	return asked.count;
}

/* Whether @asked leaves out nothing of @title but a maker that goes without saying */
static bool spells_out(const struct words *asked, const char *title)
{
	struct words words = words_of(title);

	for (size_t i = 0; i < words.count; i++)
		if (!has_word(asked, words.word[i]) &&
		    (strcmp(words.word[i], "waveshare") || asked->count < 2))
			return false;

	return true;
}

/* 0 if @asked does not identify it. A name beats a label, which several panels may share. */
static size_t rank_of(const struct tinyink_panel *panel, const struct words *asked)
{
	bool by_pixels = asked->count == 1 && isdigit(*asked->word[0]) &&
			 strchr(asked->word[0], 'x');

	if (spells_out(asked, panel->name))
		return 1 + words_of(panel->name).count;

	return by_pixels || spells_out(asked, panel->label);
}

/* Never a guess: a part of a name may well be a version that tinyink does not know. */
const struct tinyink_panel *panel_resolve(const char *query)
{
	const struct tinyink_panel *found = panel_find(query);
	struct words asked = words_of(query);
	size_t best = 1, ties = 0;

	if (found)
		return found;

	for (const struct tinyink_panel *panel = panels_all(); panel->name; panel++) {
		size_t rank = rank_of(panel, &asked);

		if (rank < best || !panel_matches(panel, query))
			continue;
		ties = rank == best ? ties + 1 : 1;
		best = rank;
		found = panel;
	}

	return ties == 1 ? found : NULL;
}

/* Levenshtein's */
static unsigned int edit_distance(const char *a, const char *b)
{
	size_t length = strlen(b);
	unsigned int *row = allocate(length + 1, sizeof(*row)), distance;

	for (size_t j = 0; j <= length; j++)
		row[j] = j;
	for (; *a; a++) {
		unsigned int diagonal = row[0]++;

		for (size_t j = 1; j <= length; j++) {
			distance = min(diagonal + (*a != b[j - 1]), min(row[j], row[j - 1]) + 1);
			diagonal = row[j];
			row[j] = distance;
		}
	}
	distance = row[length];
	free(row);

	return distance;
}

/* A wrong version is the likeliest slip, then a typing error. A wrong size is another panel. */
static unsigned int distance_to(const struct tinyink_panel *panel, const struct words *asked)
{
	struct words words = all_words(panel), name = words_of(panel->name);
	unsigned int total = 0;

	for (size_t i = 0; i < asked->count; i++) {
		const char *word = asked->word[i];
		unsigned int least = answers(&words, word) ? 0 : strlen(word);

		for (size_t j = 0; j < words.count; j++)
			least = min(least, edit_distance(word, words.word[j]));
		total += least * (is_version(word) ? 2 : isdigit(*word) ? 8 : 4);
	}
	for (size_t i = 1; total && i < name.count; i++)
		total += !is_version(name.word[i]) && !answers(asked, name.word[i]) &&
			 strlen(name.word[i]) == 1;

	return total;
}

/* The names that come closest, each on a line of its own */
const char *panels_near(const char *query)
{
	struct words asked = words_of(query);
	unsigned int least = UINT_MAX;
	const char *list = "";

	if (!asked.count)
		return "";

	for (const struct tinyink_panel *panel = panels_all(); panel->name; panel++) {
		unsigned int distance = distance_to(panel, &asked);

		if (distance <= least)
			list = text("%s\n  %s", distance < least ? "" : list, panel->name);
		least = min(least, distance);
	}

	/* Past about one slip in three letters, it is no near miss. */
	if (least > 4 + 4 * strlen(query) / 3)
		return "";

	return text(". These come close:%s", list);
}

void refuse_name(const char *query)
{
	errx(EXIT_USAGE, "no panel is called \"%s\"; \"tinyink panels\" lists them%s", query,
	     panels_near(query));
}

const struct tinyink_panel *panel_named(const char *query)
{
	const struct tinyink_panel *found = panel_resolve(query);

	if (!found)
		refuse_name(query);

	return found;
}
