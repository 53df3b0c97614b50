// SPDX-License-Identifier: GPL-2.0-only
/* List the panels, with what is printed on them and how to tell look-alikes apart. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include <linux/bits.h>

#include "cli.h"

#define SIZE_LETTERS	DIGITS "."

static const struct maker {
	const char *prefix, *tell_apart;
} makers[] = {
	{ "waveshare-",
	  "Waveshare sells different panels under one name. The version, such as V2,\n"
	  "is on a sticker on the back of the glass or on its box; the first has none.\n"
	  "If two names have your version, try the shorter first." },
	{ "inky-",
	  "Pimoroni sells different boards under one name. Their EEPROM tells them apart,\n"
	  "and \"sudo tinyink setup inky\" goes by it." },
	{ "adafruit-",
	  "Adafruit has sold each size with several controllers. The product page names the\n"
	  "controller, and the date on which it changed." },
};

static const struct {
	const char *word, *meaning;
} certainties[] = {
	[CERTAIN] = { "certain", "Waveshare or GxEPD2 says that it is that panel" },
	[LIKELY] = { "likely", "its own driver starts it with the same commands" },
	[POSSIBLE] = { "possible",
		       "it has that controller, but its commands differ a little or are unknown" },
};

static const char *tell_apart(const struct tinyink_panel *panel)
{
	for (size_t i = 0; i < ARRAY_SIZE(makers); i++)
		if (starts_with(panel->name, makers[i].prefix))
			return makers[i].tell_apart;

	return NULL;
}

/* The part of a name that look-alikes share: "waveshare-2.13b" or "inky-impression-7.3" */
static char *family_of(const struct tinyink_panel *panel)
{
	const char *name = panel->name, *end = strchrnul(name, '-');

	if (*end)
		end = strchrnul(end + 1, '-');
	if (*end && !isdigit(strchr(name, '-')[1]) &&
	    strspn(end + 1, SIZE_LETTERS) == strcspn(end + 1, "-"))
		end = strchrnul(end + 1, '-');

	return checked(strndup(name, end - name));
}

/* Words as a JSON list's inside, or with commas between them */
static const char *join(const char *list, const char *word)
{
	return options.json ? joined(list, ", ", text("\"%s\"", word)) : joined(list, ",", word);
}

static bool look_alike(const struct tinyink_panel *a, const struct tinyink_panel *b)
{
	return strcmp(a->name, b->name) && tell_apart(a) && !strcmp(family_of(a), family_of(b));
}

static const char *inks_of(const struct tinyink_panel *panel)
{
	const char *inks = "";

	for (int ink = 0; ink < TINYINK_INKS; ink++)
		if (panel->palette->inks & BIT(ink))
			inks = join(inks, tinyink_ink_names[ink]);

	return inks;
}

static void print_row(FILE *out, const char *indent, const struct name *name)
{
	const struct tinyink_panel *panel = name->panel;
	unsigned int greys = panel->palette->greys;
	const char *inks = greys ? text("%u greys", greys) : inks_of(panel);

	fprintf(out, "%s%-32s %4ux%-4u %-23s %s%s\n", indent, panel->name, panel->width,
		panel->height, *inks ? inks : "65536 colours", name->label,
		name->certainty ? text(" (%s)", certainties[name->certainty].word) : "");
}

/* Prints those of @panel that are not @listed yet, under a heading. */
static void print_others(FILE *out, const struct tinyink_panel *panel, bool *listed)
{
	const struct name *all = names_all();
	bool headed = false;

	for (const struct name *other = all; other->panel; other++) {
		if (other->certainty || !look_alike(panel, other->panel) || listed[other - all])
			continue;
		if (!headed)
			fprintf(out, "%s looks like:\n", panel->name);
		headed = true;
		listed[other - all] = true;
		print_row(out, "  ", other);
	}
}

static bool *none_listed(void)
{
	size_t count = 0;

	while (names_all()[count].panel)
		count++;

	return allocate(count, sizeof(bool));
}

/* Says what a name was taken to mean. */
void print_choice(const struct name *name)
{
	const struct tinyink_panel *panel = name->panel;

	if (name->certainty) {
		printf("%s: driven as %s, in %s. That is %s: %s.\n", name->label, panel->name,
		       inks_of(panel), certainties[name->certainty].word,
		       certainties[name->certainty].meaning);
		return;
	}

	printf("%s is the %s.\n", panel->name, panel->label);
	print_others(stdout, panel, none_listed());
	if (tell_apart(panel))
		puts(tell_apart(panel));
}

static void print_json(const struct name *name)
{
	const struct tinyink_panel *panel = name->panel;
	bool full_only = strstr(name->parameters, "full-only");
	const char *waveforms = "", *others = "";

	for (int waveform = 0; waveform < TINYINK_WAVEFORMS; waveform++)
		if (panel->modes[waveform] && (!full_only || waveform == TINYINK_FULL))
			waveforms = join(waveforms, tinyink_waveform_names[waveform]);
	for (const struct tinyink_panel *other = panels_all(); other->name; other++)
		if (look_alike(panel, other))
			others = join(others, other->name);

	printf("  {\"name\": \"%s\", \"overlay\": \"%s\", \"width\": %u, \"height\": %u, ",
	       panel->name, panel_overlay(panel), panel->width, panel->height);
	printf("\"inks\": [%s], \"waveforms\": [%s], \"look_alikes\": [%s], ", inks_of(panel),
	       waveforms, others);
	printf("\"greys\": %u, ", panel->palette->greys);
	printf("\"compatible\": \"%s\", \"controller\": \"%s\", \"label\": ", panel->compatible,
	       panel->controller->name);
	print_json_string(name->label);
	printf(", \"evidence\": ");
	print_json_string(panel->evidence ?: "recording");
	if (name->certainty)
		printf(", \"certainty\": \"%s\"", certainties[name->certainty].word);
	if (*name->parameters)
		printf(", \"parameters\": \"%s\"", name->parameters);
	putchar('}');
}

/* On standard error, so that each line of the list still starts with a name */
static void print_advice(const bool *matched, const char *query)
{
	bool *listed = none_listed(), advised[ARRAY_SIZE(makers)] = {};
	bool explained[ARRAY_SIZE(certainties)] = {}, aliases = false;
	const struct name *all = names_all();

	for (const struct name *name = all; name->panel; name++)
		listed[name - all] = matched[name - all];

	for (const struct name *name = all; name->panel; name++) {
		if (!matched[name - all])
			continue;
		explained[name->certainty] = true;
		aliases |= !!name->certainty;
		if (name->certainty)
			continue;
		print_others(stderr, name->panel, listed);
		for (size_t i = 0; i < ARRAY_SIZE(makers); i++)
			advised[i] |= starts_with(name->panel->name, makers[i].prefix);
	}
	for (size_t i = 0; i < ARRAY_SIZE(makers); i++)
		if (advised[i])
			fprintf(stderr, "\n%s\n", makers[i].tell_apart);

	if (aliases)
		fputs("\nsetup takes the name on the right, and adds its parameters.\n", stderr);
	for (size_t i = CERTAIN; i < ARRAY_SIZE(certainties); i++)
		if (explained[i])
			fprintf(stderr, "  %s: %s\n", certainties[i].word, certainties[i].meaning);
	if (generic_asked(query))
		fprintf(stderr, "\n%s\n", generic_advice(generic_asked(query)));
}

static void print_name(const struct name *name, bool is_first)
{
	if (options.json) {
		puts(is_first ? "[" : ",");
		print_json(name);
	} else {
		print_row(stdout, "", name);
	}
}

int command_panels(char **args)
{
	const struct name *all = names_all(), *exact;
	bool *matched = none_listed();
	const char *query = "";
	size_t count = 0;

	for (; *args; args++)
		query = joined(query, " ", *args);

	for (const struct name *name = all; name->panel; name++) {
		matched[name - all] = *query ? name_matches(name, query) : !name->certainty;
		if (matched[name - all])
			print_name(name, !count++);
	}

	/* A generic panel is in no list, but has a row once it is described. */
	exact = name_resolve(query);
	if (exact && !exact->certainty && *exact->parameters)
		print_name(exact, !count++);

	if (!count)
		errx(EXIT_NO_PANEL, "no panel matches \"%s\"%s", query, panels_near(query));
	if (options.json)
		puts("\n]");
	else if (!options.quiet)
		print_advice(matched, query);

	return EXIT_SUCCESS;
}
