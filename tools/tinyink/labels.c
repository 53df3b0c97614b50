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
	return a != b && tell_apart(a) && !strcmp(family_of(a), family_of(b));
}

static const char *inks_of(const struct tinyink_panel *panel)
{
	const char *inks = "";

	for (int ink = 0; ink < TINYINK_INKS; ink++)
		if (panel->palette->inks & BIT(ink))
			inks = join(inks, tinyink_ink_names[ink]);

	return inks;
}

static void print_row(FILE *out, const char *indent, const struct tinyink_panel *panel)
{
	unsigned int greys = panel->palette->greys;
	const char *inks = greys ? text("%u greys", greys) : inks_of(panel);

	fprintf(out, "%s%-32s %4ux%-4u %-23s %s\n", indent, panel->name, panel->width,
		panel->height, *inks ? inks : "65536 colours", panel->label);
}

/* Prints those of @panel that are not @listed yet, under a heading. */
static void print_others(FILE *out, const struct tinyink_panel *panel, bool *listed)
{
	const struct tinyink_panel *all = panels_all();
	bool headed = false;

	for (const struct tinyink_panel *other = all; other->name; other++) {
		if (!look_alike(panel, other) || listed[other - all])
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

	while (panels_all()[count].name)
		count++;

	return allocate(count, sizeof(bool));
}

void print_look_alikes(const struct tinyink_panel *panel)
{
	printf("%s is the %s.\n", panel->name, panel->label);
	print_others(stdout, panel, none_listed());
	if (tell_apart(panel))
		puts(tell_apart(panel));
}

static void print_json(const struct tinyink_panel *panel)
{
	const char *waveforms = "", *others = "";

	for (int waveform = 0; waveform < TINYINK_WAVEFORMS; waveform++)
		if (panel->modes[waveform])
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
	print_json_string(panel->label);
	printf(", \"evidence\": ");
	print_json_string(panel->evidence);
	putchar('}');
}

/* On standard error, so that each line of the list still starts with a name */
static void print_advice(const bool *matched)
{
	const struct tinyink_panel *all = panels_all();
	bool *listed = none_listed(), advised[ARRAY_SIZE(makers)] = {};

	for (const struct tinyink_panel *panel = all; panel->name; panel++)
		listed[panel - all] = matched[panel - all];

	for (const struct tinyink_panel *panel = all; panel->name; panel++) {
		if (!matched[panel - all])
			continue;
		print_others(stderr, panel, listed);
		for (size_t i = 0; i < ARRAY_SIZE(makers); i++)
			advised[i] |= starts_with(panel->name, makers[i].prefix);
	}
	for (size_t i = 0; i < ARRAY_SIZE(makers); i++)
		if (advised[i])
			fprintf(stderr, "\n%s\n", makers[i].tell_apart);
}

int command_panels(char **args)
{
	const struct tinyink_panel *all = panels_all();
	bool *matched = none_listed(), any = false;
	const char *query = "";

	for (; *args; args++)
		query = joined(query, " ", *args);

	for (const struct tinyink_panel *panel = all; panel->name; panel++) {
		if (*query && !panel_matches(panel, query))
			continue;
		if (options.json) {
			puts(any ? "," : "[");
			print_json(panel);
		} else {
			print_row(stdout, "", panel);
		}
		matched[panel - all] = true;
		any = true;
	}

	if (!any)
		errx(EXIT_NO_PANEL, "no panel matches \"%s\"%s", query, panels_near(query));
	if (options.json)
		puts("\n]");
	else if (!options.quiet)
		print_advice(matched);

	return EXIT_SUCCESS;
}
