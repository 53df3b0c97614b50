// SPDX-License-Identifier: GPL-2.0-only
/*
 * What an installed overlay's parameters take, and which pins it uses. The
 * firmware skips a wrong parameter in silence, so they are checked here.
 */
#include <stdint.h>
#include <string.h>

#include "config.h"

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

/* @place is what goes before the name, such as "/boot/firmware/overlays/". */
char *overlay_path(const char *place, const char *overlay)
{
	return text("%s%s.dtbo", place, overlay);
}

bool overlay_is_installed(const char *place, const char *overlay)
{
	return tree_read(overlay_path(place, overlay));
}

/* Whether it takes both pins away from SPI0, for a panel whose driver drives them */
bool overlay_frees_chip_selects(const char *place, const char *overlay)
{
	struct node *bus = tree_path(tree_read(overlay_path(place, overlay)), BUS_FRAGMENT);
	const struct property *selects = node_property(bus, "cs-gpios");

	return selects && !selects->size;
}

/* The action that puts the parameter's value into a cell, or NULL if it is a switch */
static const struct action *cell_of(const struct action *action)
{
	for (; action && action->text; action++)
		if (action->node && strchr(action->text, ':') && !strchr(action->text, '='))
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
bool overlay_takes(const char *place, const char *overlay, const char *name)
{
	struct node *root = tree_read(overlay_path(place, overlay));

	return root ? !!overlay_actions(root, name) :
		      is_pin(name) || range_of(name) || starts_with(name, "spi0-");
}

static const char *unknown_objection(struct node *root, const char *overlay, const char *name)
{
	const char *list = "";

	for (struct property *known = properties(tree_path(root, OVERRIDES)); known;
	     known = known->next)
		list = joined(list, " ", known->name);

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
		if (!action->node && strpbrk(action->text, "+-") && value_as_switch(value) < 1)
			return "no value";

	return value_as_switch(value) < 0 ? "on, off or no value" : NULL;
}

static const char *objection(const struct parameter *parameter, const char *wanted)
{
	if (!wanted)
		return NULL;
	if (!parameter->value)
		return text("%s needs a value: %s", parameter->name, wanted);

	return text("%s takes %s, not \"%s\"", parameter->name, wanted, parameter->value);
}

/* Says what is wrong with a number, going by its name alone, or returns NULL. */
const char *value_objection(const struct parameter *parameter)
{
	return objection(parameter, number_wanted(parameter->name, parameter->value));
}

/* Says what is wrong with a parameter taken alone, or returns NULL. */
const char *overlay_objection(const char *place, const char *overlay,
			      const struct parameter *parameter)
{
	const char *name = parameter->name;
	struct node *root = tree_read(overlay_path(place, overlay));
	const struct action *actions = overlay_actions(root, name);

	if (root && !actions)
		return unknown_objection(root, overlay, name);
	if (cell_of(actions) || is_pin(name) || range_of(name))
		return value_objection(parameter);

	return actions ? objection(parameter, switch_wanted(actions, parameter->value)) : NULL;
}

/* Where a pin has two names, the last that was given stands for both, or else the first. */
static const char *pin_name(struct node *root, const struct action *cell, const char *parameters)
{
	const char *found = NULL;

	for (struct property *parameter = properties(tree_path(root, OVERRIDES)); parameter;
	     parameter = parameter->next) {
		const struct action *other = cell_of(overlay_actions(root, parameter->name));

		if (other && other->node == cell->node && !strcmp(other->text, cell->text) &&
		    (!found || parameters_value(parameters, parameter->name)))
			found = parameter->name;
	}

	return found;
}

/* Those in use, by default or by a parameter. Closed by one with no parameter. */
struct pin *overlay_pins(const char *place, const char *overlay, const char *parameters)
{
	struct node *root = overlay_read(overlay_path(place, overlay)) ?: tree_empty();
	struct node *tree = tree_empty();
	struct pin *pins = allocate(1, sizeof(*pins));
	size_t count = 0;

	overlay_set(root, parameters, NULL);
	overlay_merge(tree, root, NULL);
	for (struct property *parameter = properties(tree_path(root, OVERRIDES)); parameter;
	     parameter = parameter->next) {
		const struct action *cell = cell_of(overlay_actions(root, parameter->name));
		char *offset, *name;

		if (!is_pin(parameter->name) || !cell ||
		    !node_is_within(node_merged(cell->node), tree) ||
		    pin_name(root, cell, parameters) != parameter->name)
			continue;

		offset = text("%s", cell->text);
		name = strsep(&offset, ":");
		pins = checked(reallocarray(pins, count + 2, sizeof(*pins)));
		pins[count++] = (struct pin){
			.parameter = parameter->name,
			.gpio = property_cell(node_property(cell->node, name),
					      value_as_number(offset) / CELL_SIZE),
			/* A regulator's pin, which the kernel lets several have */
			.shareable = !strcmp(name, "gpio"),
		};
		pins[count] = (struct pin){};
	}

	return pins;
}
