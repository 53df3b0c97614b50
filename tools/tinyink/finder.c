// SPDX-License-Identifier: GPL-2.0-only
/*
 * Find a panel by what its owner knows: "7.5 B V2", "800x480", "epd7in5b_V2" or "GDEY075T7".
 * All of it follows from the panel descriptors and the aliases, so a new panel needs nothing here.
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
	{ "e-paper", " " }, { "e paper", " " }, { "e-ink", " " }, { "colour", "color" },
	{ "-color", "color" }, { " 3 color", " 3color" }, { " 4 color", " 4color" },
	{ "b/w/r/y", "bwry" }, { "b/w/r", "bwr" }, { "b/w/y", "bwy" }, { "b/w", "bw" },
	{ "b&w", "bw" }, { "\xc3\x97", "x" }, { "*", "x" }, { " x ", "x" }, { ".py", "" },
	{ "inches", " " }, { "inch", " " }, { "epd", " waveshare " }, { "version ", "v" },
	{ "rev ", "rev" }, { "spectra 6", "spectra" }, { "studio", " " },
	{ "waveshare", "waveshare " },
};

/* Whole words. Those that become nothing are on many labels, and tell no panels apart. */
static const char * const synonyms[][2] = {
	{ "bw", "mono" }, { "monochrome", "mono" }, { "bwr", "red" }, { "rbw", "red" },
	{ "bwy", "yellow" }, { "tricolor", "3color" }, { "threecolor", "3color" },
	{ "bwry", "4color" }, { "quadcolor", "4color" }, { "spectra6", "spectra" },
	{ "gooddisplay", "good" }, { "ssd1680z", "ssd1680" },
	{ "in" }, { "epaper" }, { "eink" }, { "hat" }, { "module" }, { "display" }, { "raw" },
	{ "panel" }, { "screen" }, { "breakout" }, { "bonnet" }, { "featherwing" }, { "and" },
	{ "for" }, { "with" }, { "raspberry" }, { "pi" }, { "pimoroni" }, { "tinyink" },
	{ "xiao" }, { "." },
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
	char *copy = checked(strndup(start, length));
	const char *word = copy;

	if (isdigit(*word) && ends_with(word, ".0"))
		copy[length - 2] = '\0';
	/* As in "Rev2.1", which is the revision of a board and says nothing of its glass */
	if (starts_with(word, "rev") && isdigit(word[3]))
		word = "rev";
	for (size_t i = 0; word && i < ARRAY_SIZE(synonyms); i++)
		if (!strcmp(word, synonyms[i][0]))
			word = synonyms[i][1];
	if (word && *word && words->count < MAX_WORDS && !has_word(words, word))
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

static bool has_version(const struct words *words)
{
	for (size_t i = 0; i < words->count; i++)
		if (is_version(words->word[i]))
			return true;

	return false;
}

static struct words words_asked(const char *query)
{
	struct words asked = words_of(query);
	bool colour = false;

	for (int ink = TINYINK_RED; ink < TINYINK_INKS; ink++)
		colour |= has_word(&asked, tinyink_ink_names[ink]);
	if (!colour && has_word(&asked, "black") && has_word(&asked, "white"))
		add_words(&asked, "mono");

	return asked;
}

/* The word that best tells a panel from others of its size */
static const char *kind_of_inks(const struct tinyink_palette *palette)
{
	unsigned int count = __builtin_popcount(palette->inks);

	if (palette->greys)
		return text("%u greys grays", palette->greys);

	return count == 2 ? "mono" : count ? text("%ucolor", count) : "";
}

static struct words all_words(const struct name *name)
{
	const struct tinyink_panel *panel = name->panel;
	struct words words = words_of(name->certainty ? "" : panel->name);

	add_words(&words, name->label);
	/* Waveshare prints no version on the first. */
	if (has_word(&words, "waveshare"))
		add_words(&words, has_version(&words) ? "rev1" : "rev1 v1");
	add_words(&words, text("%ux%u %ux%u %s %s", panel->width, panel->height, panel->height,
			       panel->width, panel->controller->name,
			       kind_of_inks(panel->palette)));
	for (int ink = 0; ink < TINYINK_INKS; ink++)
		if (panel->palette->inks & BIT(ink))
			add_words(&words, tinyink_ink_names[ink]);
	if (panel->palette == &tinyink_palette_spectra)
		add_words(&words, "spectra");

	return words;
}

static const char *title_of(const struct name *alias)
{
	return text("%.*s", (int)strcspn(alias->label, ","), alias->label);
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

/* An alias is hidden until a word is asked for that its panel would not answer. */
static bool is_hidden(const struct name *name, const struct words *asked)
{
	struct name plain = name_of(name->panel);
	struct words title, own;

	if (!name->certainty)
		return false;

	title = words_of(title_of(name));
	own = all_words(&plain);
	for (size_t i = 0; i < asked->count; i++)
		if (answers(&title, asked->word[i]) && !answers(&own, asked->word[i]))
			return false;

	return true;
}

static bool matches_all(const struct name *name, const struct words *asked)
{
	struct words words = all_words(name);

	for (size_t i = 0; i < asked->count; i++)
		if (!answers(&words, asked->word[i]))
			return false;

	return asked->count && !is_hidden(name, asked);
}

bool name_matches(const struct name *name, const char *query)
{
	struct words asked = words_asked(query);

	return matches_all(name, &asked);
}

/* Whether @asked leaves out nothing of @title but a maker that goes without saying */
static bool spells_out(const struct words *asked, const char *title)
{
	bool has_part_number = strstr(title, " GDE");
	struct words words = words_of(title);

	for (size_t i = 0; i < words.count; i++) {
		const char *word = words.word[i];
		bool implied = (!strcmp(word, "waveshare") && asked->count > 1) ||
			       (!strcmp(word, "good") && has_part_number);

		if (!has_word(asked, word) && !implied)
			return false;
	}

	return true;
}

static bool is_pixels(const char *word)
{
	return isdigit(*word) && strchr(word, 'x');
}

/* 0 if @asked does not identify it. A name beats a label, which several panels may share. */
static size_t rank_of(const struct name *name, const struct words *asked)
{
	if (has_word(asked, "rev") && !has_version(asked))
		return 0;
	if (name->certainty)
		return spells_out(asked, title_of(name));
	if (spells_out(asked, name->panel->name))
		return 1 + words_of(name->panel->name).count;

	return (asked->count == 1 && is_pixels(asked->word[0])) || spells_out(asked, name->label);
}

/* The controller of a generic panel, if @query has one among its words */
const struct tinyink_generic *generic_asked(const char *query)
{
	struct words asked = words_of(query);

	for (size_t i = 0; i < asked.count; i++)
		if (generic_find(asked.word[i]))
			return generic_find(asked.word[i]);

	return NULL;
}

/* A controller, pixels and inks in any order. Any other word spoils the name. */
static const struct tinyink_panel *generic_described(const struct words *asked)
{
	const char *chip = "", *pixels = "", *third = "";

	for (size_t i = 0; i < asked->count; i++) {
		const char *word = asked->word[i];

		if (generic_find(word))
			chip = joined(chip, "-", word);
		else if (is_pixels(word))
			pixels = joined(pixels, "-", word);
		else if (strcmp(word, "black") && strcmp(word, "white") && strcmp(word, "mono"))
			third = text("%s-%s", third, word);
	}

	return *chip ? panel_find(text("%s-%s%s", chip, pixels, third)) : NULL;
}

/* Never a guess: a part of a name may well be a version that tinyink does not know. */
const struct name *name_resolve(const char *query)
{
	struct words asked = words_asked(query);
	const struct tinyink_panel *panel = panel_find(query) ?: generic_described(&asked);
	const struct name *found = NULL;
	size_t best = 1, ties = 0;

	if (panel) {
		struct name *own = allocate(1, sizeof(*own));

		*own = name_of(panel);
		return own;
	}

	for (const struct name *name = names_all(); name->panel; name++) {
		size_t rank = rank_of(name, &asked);

		if (rank < best || !matches_all(name, &asked))
			continue;
		ties = rank == best ? ties + 1 : 1;
		best = rank;
		found = name;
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

static bool is_misspelt(const char *word, const struct words *words)
{
	size_t length = strspn(word, LETTERS);

	for (size_t i = 0; !word[length] && i < words->count; i++)
		if (edit_distance(word, words->word[i]) <= (length + 1) / 5)
			return true;

	return false;
}

/*
 * Only a version or the spelling of a word may be wrong. Another size, part number or
 * controller is another panel, however few letters differ.
 */
static unsigned int distance_to(const struct name *name, const struct words *asked)
{
	struct words words = all_words(name), title = words_of(name->label), right = {};
	unsigned int total = 0;

	for (size_t i = 0; i < asked->count; i++) {
		const char *word = asked->word[i];

		if (answers(&words, word))
			right.word[right.count++] = word;
		else if (is_version(word) && asked->count > 1 && has_version(&words))
			total += 2;
		else if (is_misspelt(word, &words))
			total += 4;
		else
			return UINT_MAX;
	}
	/* Without its (B), it is other glass. */
	for (size_t i = 0; total && i < title.count; i++)
		total += strlen(title.word[i]) == 1 && !answers(asked, title.word[i]);

	return is_hidden(name, &right) ? UINT_MAX : total;
}

/* The names that come closest, each on a line of its own, or else what to do */
const char *panels_near(const char *query)
{
	struct words asked = words_asked(query);
	unsigned int least = UINT_MAX - 1;
	const char *list = "";

	for (const struct name *name = names_all(); asked.count && name->panel; name++) {
		unsigned int distance = distance_to(name, &asked);
		const char *words = name->panel->name;

		if (distance > least)
			continue;
		if (name->certainty)
			words = text("%s %s", title_of(name), kind_of_inks(name->panel->palette));
		list = text("%s\n  %s", distance < least ? "" : list, words);
		least = distance;
	}

	if (*list)
		list = text(". These come close:%s", list);

	return generic_asked(query) ? text("%s\n%s", list, generic_advice(generic_asked(query))) :
				      list;
}

void refuse_name(const char *query)
{
	errx(EXIT_USAGE, "no panel is called \"%s\"; \"tinyink panels\" lists them%s", query,
	     panels_near(query));
}

const struct tinyink_panel *panel_named(const char *query)
{
	const struct name *found = name_resolve(query);

	if (!found)
		refuse_name(query);

	return found->panel;
}
