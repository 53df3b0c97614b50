// SPDX-License-Identifier: GPL-2.0-only
/* The panel and the parameters that the owner gives to "setup" or "overlay" */
#include <fnmatch.h>
#include <string.h>

#include "board.h"

#define PARAMETER_LETTERS	"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_.="
#define BOARD_LETTERS		PARAMETER_LETTERS "/@:"
#define MAX_PARAMETER		(OLD_MAX_LINE - strlen("dtparam="))

static bool is_parameter(const char *word)
{
	return strchr(word, '=') || !fnmatch("spi[01]-*", word, 0) ||
	       starts_with(word, "no-") || !strcmp(word, "keep-cs") || !strcmp(word, "vcom");
}

/* Puts the parameters that a name implies ahead of the owner's own. */
static char **with_parameters(const struct name *name, char **args)
{
	size_t count = 0;
	char **all;

	while (args[count])
		count++;
	all = allocate(count + 2, sizeof(*all));
	all[0] = text("%s", name->parameters);
	memcpy(all + 1, args, count * sizeof(*all));

	return all + !*name->parameters;
}

/* A name may be several words, as on a label. Returns NULL if the arguments start with none. */
const char *request_overlay(char ***args, bool advise)
{
	const char *words = "", *overlay = NULL;
	const struct name *name = NULL;

	for (char **word = *args; *word && !is_parameter(*word); word++) {
		const struct name *found;

		words = joined(words, " ", *word);
		found = name_resolve(words);
		if (found || !strcasecmp(words, "inky") || !strcasecmp(words, INKY_OVERLAY)) {
			name = found;
			overlay = found ? panel_overlay(found->panel) : INKY_OVERLAY;
			*args = word + 1;
		}
	}

	/* A version or a size that is left over belongs to the name, and makes it another panel. */
	if (*words && (!overlay || (**args && !is_parameter(**args) && strpbrk(**args, DIGITS) &&
				    !strchr(**args, ','))))
		refuse_name(words);
	if (name && advise && !options.quiet)
		print_choice(name);
	if (name && !options.remove)
		*args = with_parameters(name, *args);

	return overlay;
}

static const char *objection_to(const char *place, const char *overlay,
				const struct parameter *parameter)
{
	const char *name = parameter->name;

	if (place)
		return overlay_objection(place, overlay, parameter);

	if (starts_with(name, "spi1-") && is_board_parameter(name))
		return parameter->value ? text("%s takes no value", name) : NULL;
	if (is_board_parameter(name) && !*(parameter->value ?: ""))
		return text("%s needs a value", name);
	if (!strcmp(name, "cs-gpio"))
		return is_named_pin(parameter) ? NULL : value_objection(parameter);
	if (is_board_parameter(name) ||
	    (is_named_pin(parameter) && overlay_takes(shipped_overlays(), overlay, name)))
		return NULL;

	return overlay_objection(shipped_overlays(), overlay, parameter);
}

/* @place is that of the overlays for config.txt, or NULL if one is to be written for the board. */
const char *request_parameters(const char *place, const char *overlay, char **args)
{
	const char *parameters = "", *word, *objection;

	for (; *args; args++) {
		for (char *rest = text("%s", *args); (word = strsep(&rest, ","));) {
			word = vcom_for_overlay(word);
			if (!*word || word[strspn(word, place ? PARAMETER_LETTERS : BOARD_LETTERS)])
				errx(EXIT_USAGE, "\"%s\" is not NAME or NAME=VALUE", word);
			if (place && strlen(word) > MAX_PARAMETER)
				errx(EXIT_USAGE, "\"%s\" is too long for config.txt", word);
			objection = objection_to(place, overlay, parameters_split(word));
			if (objection)
				errx(EXIT_USAGE, "%s", objection);
			parameters = joined(parameters, ",", word);
		}
	}

	return parameters;
}

static bool is_chip_select(const char *name)
{
	return !fnmatch("spi[01]-[01]", name, 0);
}

bool names_chip_select(const char *parameters)
{
	for (const struct parameter *each = parameters_split(parameters); each->name; each++)
		if (is_chip_select(each->name))
			return true;

	return false;
}

/* Pins and clocks belong to the wiring, and go with any panel. The rest describes one glass. */
static bool outlasts_panel(const char *name)
{
	return is_chip_select(name) || is_board_parameter(name) ||
	       !fnmatch("@(*-gpio|no-*|keep-cs|speed|rotate|sram|buttons|led)", name, FNM_EXTMATCH);
}

/*
 * With --keep, adds the parameters of @earlier that are not given again.
 * Returns a warning for each that is lost.
 */
struct finding *request_keep(struct request *request, const struct request *earlier,
			     const char *place)
{
	bool same_panel = earlier->overlay && !strcmp(earlier->overlay, request->overlay);
	struct finding *lost = NULL;
	const char *kept = "";

	for (struct parameter *each = parameters_split(earlier->parameters); each->name; each++) {
		const char *word = joined(each->name, "=", each->value ?: "");
		const char *what = text("%s was given before, and is dropped", word);

		if (parameters_value(request->parameters, each->name) ||
		    (is_chip_select(each->name) && names_chip_select(request->parameters)))
			continue;

		if (objection_to(place, request->overlay, each))
			findings_add(&lost, DOUBT, what,
				     text("%s does not take it.", request->overlay));
		else if (!same_panel && !outlasts_panel(each->name))
			findings_add(&lost, DOUBT, what, "It was for the other panel.");
		else if (!options.keep)
			findings_add(&lost, DOUBT, what,
				     "Give it again to have it back; --keep keeps earlier parameters.");
		else
			kept = joined(kept, ",", word);
	}
	request->parameters = joined(kept, ",", request->parameters);

	return lost;
}
