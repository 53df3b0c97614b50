// SPDX-License-Identifier: GPL-2.0-only
/*
 * What an installed overlay's parameters take, and which pins it uses. The
 * firmware skips a wrong parameter in silence, so they are checked here.
 *
 * A parameter is a list of actions in the overlay's __overrides__. Each is a
 * phandle and a string: "PROPERTY:OFFSET" sets a cell of that node to the
 * value. With a phandle of 0, "+1-2=3!4" switches fragments: on, off, as the
 * value says, and against it.
 */
#include <stdlib.h>
#include <string.h>

#include <libfdt.h>

#include "config.h"

#define OVERRIDES		"/__overrides__"
#define BUS_FRAGMENT		"/fragment@3/__overlay__"
#define PIN_SUFFIX		"-gpio"
#define LAST_HEADER_GPIO	27
#define LAST_MODULE_GPIO	45

/* Numbers that take less than a whole cell. A pin needs no row here. */
static const struct range {
	const char *name, *takes;
	unsigned int least, most, step;
} ranges[] = {
	{ "rotate", "0, 90, 180 or 270", 0, 270, 90 },
	{ "speed", "a whole number of Hz above 0", 1, UINT32_MAX, 1 },
	{ "offset", "0 or 8", 0, 8, 8 },
	{ VCOM_PARAMETER, "millivolts from 200 to 5000, such as 1500 for -1.50", LEAST_VCOM_MV,
	  MOST_VCOM_MV, 1 },
};

struct action {
	u32 phandle;
	const char *text;
};

char *overlay_path(const struct config *config, const char *overlay)
{
	return text("%s%s.dtbo", config->overlays, overlay);
}

/* Returns NULL if it is missing or damaged. */
static const void *overlay_read(const struct config *config, const char *overlay)
{
	size_t size;
	const void *fdt = read_file(overlay_path(config, overlay), &size);

	return fdt && size >= sizeof(struct fdt_header) && !fdt_check_full(fdt, size) ? fdt : NULL;
}

bool overlay_is_installed(const struct config *config, const char *overlay)
{
	return overlay_read(config, overlay);
}

/* Whether it takes both pins away from SPI0, for a panel whose driver drives them */
bool overlay_frees_chip_selects(const struct config *config, const char *overlay)
{
	const void *fdt = overlay_read(config, overlay);
	int size;

	return fdt && fdt_getprop(fdt, fdt_path_offset(fdt, BUS_FRAGMENT), "cs-gpios", &size) &&
	       !size;
}

/* Closed by one with no text. Returns NULL if there is no such parameter. */
static const struct action *actions_of(const void *fdt, const char *name)
{
	int size;
	const char *at = fdt_getprop(fdt, fdt_path_offset(fdt, OVERRIDES), name, &size), *end;
	struct action *all, *action;

	if (!at)
		return NULL;

	all = allocate(size + 1, sizeof(*all));
	for (end = at + size, action = all; end - at > (int)sizeof(fdt32_t); action++) {
		action->phandle = fdt32_ld((const fdt32_t *)at);
		at += sizeof(fdt32_t);
		action->text = text("%.*s", (int)(end - at), at);
		at += strlen(action->text) + 1;
	}

	return all;
}

/* The action that puts the parameter's value into a cell, or NULL if it is a switch */
static const struct action *cell_of(const struct action *action)
{
	for (; action && action->text; action++)
		if (action->phandle && strchr(action->text, ':') && !strchr(action->text, '='))
			return action;

	return NULL;
}

static bool is_pin(const char *name)
{
	return ends_with(name, PIN_SUFFIX);
}

static const struct range *range_of(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(ranges); i++)
		if (!strcmp(name, ranges[i].name))
			return &ranges[i];

	return NULL;
}

/* If the overlay is missing, only the name can tell. */
bool overlay_takes(const struct config *config, const char *overlay, const char *name)
{
	const void *fdt = overlay_read(config, overlay);

	return fdt ? !!actions_of(fdt, name) :
		     is_pin(name) || range_of(name) || starts_with(name, "spi0-");
}

/* Closed by NULL */
static const char **names_in(const void *fdt)
{
	const char **names = allocate(fdt_totalsize(fdt) / sizeof(fdt32_t), sizeof(*names));
	int property, count = 0;

	fdt_for_each_property_offset(property, fdt, fdt_path_offset(fdt, OVERRIDES))
		count += !!fdt_getprop_by_offset(fdt, property, &names[count], NULL);

	return names;
}

static const char *unknown_objection(const void *fdt, const char *overlay, const char *name)
{
	const char *list = "";

	for (const char **known = names_in(fdt); *known; known++)
		list = joined(list, " ", *known);

	return text("%s has no parameter \"%s\", only: %s", overlay, name, list);
}

/* The kernel's GPIO_ACTIVE_LOW, with GPIO_PULL_UP, GPIO_PULL_DOWN or GPIO_PULL_DISABLE */
static bool are_pin_flags(long long number)
{
	number &= ~1;

	return !number || number == 16 || number == 32 || number == 64;
}

/* What a number takes, if @value is not that; else NULL */
static const char *number_wanted(const char *name, const char *value)
{
	int last_gpio = strstr(board_model() ?: "", "Compute Module") ? LAST_MODULE_GPIO :
									LAST_HEADER_GPIO;
	const struct range *range = range_of(name);
	long long number = value_as_number(value);

	if (is_pin(name) && (number < 0 || number > last_gpio))
		return text("a GPIO, as a whole number from 0 to %d", last_gpio);
	if (range && (number < range->least || number > range->most || number % range->step))
		return range->takes;
	if (ends_with(name, "-flags") && !are_pin_flags(number))
		return "0 or 1, plus 16 for a pull-up, 32 for a pull-down or 64 for no bias";
	if (number < 0)
		return "a whole number";
	if (number > 7 && value[0] == '0' && !strpbrk(value, "xX"))
		return "a number with no 0 before it, which would make it octal";

	return NULL;
}

static const char *switch_wanted(const struct action *action, const char *value)
{
	for (; action->text; action++)
		if (!action->phandle && strpbrk(action->text, "+-") && value_as_switch(value) < 1)
			return "no value";

	return value_as_switch(value) < 0 ? "on, off or no value" : NULL;
}

/* Says what is wrong with a parameter taken alone, or returns NULL. */
const char *overlay_objection(const struct config *config, const char *overlay,
			      const struct parameter *parameter)
{
	const char *name = parameter->name, *value = parameter->value, *wanted = NULL;
	const void *fdt = overlay_read(config, overlay);
	const struct action *actions = fdt ? actions_of(fdt, name) : NULL;

	if (fdt && !actions)
		return unknown_objection(fdt, overlay, name);

	if (cell_of(actions) || is_pin(name) || range_of(name))
		wanted = number_wanted(name, value);
	else if (actions)
		wanted = switch_wanted(actions, value);
	if (!wanted)
		return NULL;

	return value ? text("%s takes %s, not \"%s\"", name, wanted, value) :
		       text("%s needs a value: %s", name, wanted);
}

/* Whether @fragment is on after @list, if it was @on before */
static bool switched(const char *list, unsigned long fragment, bool on, bool value)
{
	for (char *end; *list; list = end)
		if (strtoul(list + 1, &end, 10) == fragment)
			on = *list == '+' || (*list == '=' && value) || (*list == '!' && !value);

	return on;
}

/* What @cell holds once @parameters are applied. Returns false if its fragment ends up off. */
static bool find_pin(const void *fdt, const struct action *cell, const char *parameters,
		     struct pin *pin)
{
	int node = fdt_node_offset_by_phandle(fdt, cell->phandle), size;
	int length = strcspn(cell->text, ":");
	size_t index = strtoul(cell->text + length + 1, NULL, 10) / sizeof(fdt32_t);
	const fdt32_t *cells = fdt_getprop_namelen(fdt, node, cell->text, length, &size);
	unsigned long fragment;
	char path[256];
	bool on;

	if (!cells || index >= size / sizeof(*cells) ||
	    fdt_get_path(fdt, node, path, sizeof(path)) ||
	    sscanf(path, "/fragment@%lu", &fragment) != 1)
		return false;

	on = strstr(path, "/__overlay__");
	pin->gpio = fdt32_ld(cells + index);
	/* A regulator's pin, which the kernel lets several have */
	pin->shareable = starts_with(cell->text, "gpio:");

	for (const struct parameter *given = parameters_split(parameters); given->name; given++) {
		const struct action *action = actions_of(fdt, given->name);

		for (; action && action->text; action++) {
			if (!action->phandle) {
				on = switched(action->text, fragment, on,
					      value_as_switch(given->value));
			} else if (action->phandle == cell->phandle &&
				   !strcmp(action->text, cell->text)) {
				pin->parameter = given->name;
				pin->gpio = value_as_number(given->value);
			}
		}
	}

	return on && pin->gpio >= 0;
}

/* Those in use, by default or by a parameter. Closed by one with no parameter. */
struct pin *overlay_pins(const struct config *config, const struct line *panel)
{
	const void *fdt = overlay_read(config, panel->overlay);
	struct pin *pins = allocate(fdt ? fdt_totalsize(fdt) / sizeof(fdt32_t) : 1, sizeof(*pins));
	size_t count = 0;

	for (const char **name = fdt ? names_in(fdt) : NULL; name && *name; name++) {
		const struct action *cell = cell_of(actions_of(fdt, *name));
		struct pin pin = { *name };

		/* Where a pin has two names, the one that was given stands for both. */
		if (is_pin(*name) && cell && find_pin(fdt, cell, panel->parameters, &pin) &&
		    !strcmp(pin.parameter, *name))
			pins[count++] = pin;
	}

	return pins;
}
