// SPDX-License-Identifier: GPL-2.0-only
/* The conditions in config.txt, such as [pi4], and whether they hold on this board */
#include <fnmatch.h>
#include <string.h>

#include "config.h"

#define MODEL_PREFIX	"Raspberry Pi "

/* The first pattern that fits the rest of the device tree's model counts. */
static const struct model {
	const char *pattern, *filters;
} models[] = {
	{ "500*", "[pi5][pi500]" },
	{ "5 *", "[pi5]" },
	{ "400*", "[pi4][pi400]" },
	{ "4 *", "[pi4]" },
	{ "3 Model ? Plus*", "[pi3][pi3+]" },
	{ "3 *", "[pi3]" },
	{ "2 *", "[pi2]" },
	{ "Model *", "[pi1]" },
	{ "Zero 2*", "[pi0][pi0w][pi02]" },
	{ "Zero W*", "[pi0][pi0w]" },
	{ "Zero*", "[pi0]" },
	{ "Compute Module 5*", "[pi5][cm5]" },
	{ "Compute Module 4S*", "[pi4][cm4s]" },
	{ "Compute Module 4*", "[pi4][cm4]" },
	{ "Compute Module 3 Plus*", "[pi3][pi3+][cm3][cm3+]" },
	{ "Compute Module 3*", "[pi3][cm3]" },
	{ "Compute Module Rev*", "[pi1][cm1]" },
};

/* Returns NULL if it is not known, as for an SD card in another machine. */
const char *board_model(void)
{
	return read_line(rooted("/proc/device-tree/model"));
}

static enum reach model_reach(const char *filter)
{
	const char *model = board_model() ?: "";

	for (size_t i = 0; i < ARRAY_SIZE(models) && starts_with(model, MODEL_PREFIX); i++)
		if (!fnmatch(models[i].pattern, model + strlen(MODEL_PREFIX), 0))
			return strcasestr(models[i].filters, filter) ? READ_HERE : READ_ELSEWHERE;

	return READ_PERHAPS;
}

/* A filter replaces one of its own type and adds to the others. [all] ends them all. */
void filters_take(struct filters *filters, const char *line)
{
	const char *filter = text("%.*s]", (int)strcspn(line, "]"), line);

	if (!strcasecmp(filter, "[all]"))
		*filters = (struct filters){};
	else if (!strcasecmp(filter, "[none]"))
		filters->of_type[FILTER_NONE] = filter;
	else if (!strcasecmp(filter, "[tryboot]"))
		filters->of_type[FILTER_TRYBOOT] = filter;
	else if (!strncasecmp(filter, "[pi", 3) || !strncasecmp(filter, "[cm", 3))
		filters->of_type[FILTER_MODEL] = filter;
	else
		filters->of_type[FILTER_OTHER] = filter;
}

const char *filters_text(const struct filters *filters)
{
	const char *all = NULL;

	for (int type = 0; type < FILTER_TYPES; type++)
		if (filters->of_type[type])
			all = joined(all ?: "", "", filters->of_type[type]);

	return all;
}

/* Monitors, serial numbers and the levels of pins are not looked up. */
enum reach filters_reach(const struct filters *filters)
{
	const char *model = filters->of_type[FILTER_MODEL];
	enum reach reach = model ? model_reach(model) : READ_HERE;

	if (filters->of_type[FILTER_NONE])
		return READ_NEVER;
	if (filters->of_type[FILTER_TRYBOOT])
		return READ_ELSEWHERE;

	return filters->of_type[FILTER_OTHER] && reach == READ_HERE ? READ_PERHAPS : reach;
}
