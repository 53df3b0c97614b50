// SPDX-License-Identifier: GPL-2.0-only
/*
 * Give an overlay its parameters and merge it into a tree, as a Pi's firmware does.
 *
 * A parameter is a list of actions in __overrides__, each a phandle and a string:
 *
 *   "name"             sets a string
 *   "name:4"           sets the cell at byte 4; . ; and # stand for 8, 16 and 64 bits
 *   "name?", "name!"   sets or clears a boolean, or does the opposite
 *   ... "=text"        with that text for the value
 *   ... "{a=1,b=2}"    with the value looked up
 *   "+1-2=3!4"         with phandle 0: fragments on, off, as the value says, and against it
 *
 * A string that ends in "=" goes on with a cell.
 */
#include <string.h>

#include <libfdt.h>

#include "config.h"

#define FIXUPS		"__fixups__"
#define ON		"__overlay__"
#define OFF		"__dormant__"
/* In order of size */
#define INTEGER_MARKS	".;:#"
#define MAX_OFFSET	4096
/* Above any phandle that dtc gives */
#define FIRST_STAND_IN	0xf0000000

/* @place is "PATH:PROPERTY:OFFSET". */
static void fix_up(struct node *overlay, char *place, u32 phandle)
{
	struct node *node = tree_path(overlay, strsep(&place, ":"));
	struct property *property = node_property(node, strsep(&place, ":") ?: "");
	long long offset = value_as_number(place);

	if (property && offset >= 0 && offset + CELL_SIZE <= property->size) {
		fdt32_t cell = cpu_to_fdt32(phandle);

		memcpy(property->data + offset, &cell, sizeof(cell));
		property->starts_with_phandle |= !offset;
	}
}

static void mark_phandles(const struct node *node, const struct node *fixups)
{
	for (struct property *property = properties(node); property; property = property->next)
		property->starts_with_phandle |= !node_number(fixups, property->name);
	for (struct node *child = children(node); child; child = child->next)
		mark_phandles(child, node_child(fixups, child->name));
}

/*
 * Each label that it wants from the tree gets a node below __fixups__, which stands in
 * until the merge. Returns NULL if the file is missing or damaged.
 */
struct node *overlay_read(const char *path)
{
	struct node *overlay = tree_read(path), *fixups = node_child(overlay, FIXUPS);
	u32 phandle = FIRST_STAND_IN;
	const char *place;

	for (struct property *label = properties(fixups); label; label = label->next) {
		node_ensure_child(fixups, label->name)->phandle = ++phandle;
		for (size_t i = 0; (place = property_string(label, i)); i++)
			fix_up(overlay, text("%s", place), phandle);
	}
	mark_phandles(overlay, node_child(overlay, "__local_fixups__"));

	return overlay;
}

static u32 take_cell(const char **at)
{
	fdt32_t cell;

	memcpy(&cell, *at, sizeof(cell));
	*at += sizeof(cell);
	return fdt32_to_cpu(cell);
}

/* With any cells in it written as numbers */
static const char *take_text(const char **at, const char *end)
{
	const char *all = "";

	do {
		all = joined(all, ",", *at);
		*at += strlen(*at) + 1;
		if (!ends_with(all, "=") || end - *at < CELL_SIZE)
			break;
		all = text("%s%u", all, take_cell(at));
	} while (strchr(all, '{') && *at < end);

	return all;
}

/* Closed by one with no text. Returns NULL if there is no such parameter. */
const struct action *overlay_actions(struct node *overlay, const char *parameter)
{
	const struct property *list = node_property(tree_path(overlay, OVERRIDES), parameter);
	struct action *all, *action;

	if (!list)
		return NULL;

	all = allocate(list->size / CELL_SIZE + 1, sizeof(*all));
	action = all;
	for (const char *at = list->data, *end = at + list->size; end - at > CELL_SIZE;) {
		u32 phandle = take_cell(&at);
		struct action found = { tree_phandle(overlay, phandle), take_text(&at, end) };

		if (found.node || !phandle)
			*action++ = found;
	}

	return all;
}

static void switch_fragments(struct node *overlay, const char *list, bool value)
{
	for (char *end; *list; list = end) {
		bool on = *list == '+' || (*list == '=' && value) || (*list == '!' && !value);
		const char *name = text("fragment@%lu", strtoul(list + 1, &end, 10));
		struct node *body = node_child(node_child(overlay, name), on ? OFF : ON);

		if (body)
			body->name = on ? ON : OFF;
	}
}

/* An entry with no key is the default. */
static const char *look_up(const char *table, const char *value)
{
	char *rest = text("%.*s", (int)strcspn(table, "}"), table), *entry;
	const char *found = value;

	while ((entry = strsep(&rest, ","))) {
		const char *key = strsep(&entry, "=");

		if (!strcmp(key, value))
			return entry ?: value;
		if (!*key && entry)
			found = entry;
	}

	return found;
}

static struct property *set_integer(struct node *node, const char *name, const char *mark,
				    const char *value)
{
	size_t size = 1 << (strchr(INTEGER_MARKS, *mark) - INTEGER_MARKS);
	size_t offset = strtoul(mark + 1, NULL, 10);
	struct property *property = node_property(node, name);
	long long number = value_as_number(value);
	fdt64_t bytes;

	if (number < 0)
		number = value_as_switch(value);
	if (number < 0 || offset > MAX_OFFSET)
		return NULL;

	bytes = cpu_to_fdt64(number);
	property = node_set(node, name, NULL, max(property ? property->size : 0, offset + size));
	memcpy(property->data + offset, (char *)&bytes + sizeof(bytes) - size, size);
	if (!strcmp(name, "reg") && !offset)
		node->name = text("%.*s@%llx", (int)strcspn(node->name, "@"), node->name, number);

	return property;
}

/* Returns the property that it set, or NULL. */
static struct property *act(const struct action *action, const char *value)
{
	const char *mark = action->text + strcspn(action->text, INTEGER_MARKS "?![{=");
	const char *name = text("%.*s", (int)(mark - action->text), action->text);
	const char *own = strpbrk(mark, "={");
	bool on;

	if (own)
		value = *own == '=' ? own + 1 : look_up(own + 1, value);
	on = value_as_switch(value) > 0 || !strcmp(value, "okay");

	if (*mark && strchr(INTEGER_MARKS, *mark))
		return set_integer(action->node, name, mark, value);
	if (*mark == '?' || *mark == '!') {
		if (on == (*mark == '?'))
			return node_set(action->node, name, "", 0);
		node_unset(action->node, name);
		return NULL;
	}
	if (!strcmp(name, "name")) {
		action->node->name = value;
		return NULL;
	}
	if (!strcmp(name, "status"))
		value = on ? "okay" : "disabled";

	return node_set(action->node, name, value, strlen(value) + 1);
}

/* A tree may have parameters too. Names that it lacks are skipped. */
void overlay_set(struct node *overlay, const char *parameters, const struct line *author)
{
	for (const struct parameter *each = parameters_split(parameters); each->name; each++) {
		const struct action *action = overlay_actions(overlay, each->name);
		const char *value = each->value ?: "on";

		for (; action && action->text; action++) {
			struct property *set = action->node ? act(action, value) : NULL;

			if (set)
				set->author = author;
			if (!action->node)
				switch_fragments(overlay, action->text, value_as_switch(value));
		}
	}
}

/* Where the tree has no such label, an empty node takes its place. */
struct node *overlay_symbol(struct node *tree, const char *label)
{
	return tree_label(tree, label) ?: node_ensure_child(node_ensure_child(tree, FIXUPS), label);
}

static void merge(struct node *into, struct node *node, const struct line *author)
{
	node->merged = into;
	for (struct property *property = properties(node); property; property = property->next) {
		struct property *copy = node_set(into, property->name, property->data,
						 property->size);

		copy->file = property->file;
		copy->starts_with_phandle = property->starts_with_phandle;
		copy->author = author;
	}
	for (struct node *child = children(node); child; child = child->next)
		merge(node_ensure_child(into, child->name), child, author);
}

/* Whether @target is in the body of another fragment */
static bool is_beside(const struct node *target, const struct node *fragment)
{
	return node_is_within(target, fragment->parent) && !node_is_within(target, fragment) &&
	       target->parent && target->parent->parent;
}

void overlay_merge(struct node *tree, struct node *overlay, const struct line *author)
{
	for (struct node *label = children(node_child(overlay, FIXUPS)); label;
	     label = label->next)
		label->merged = overlay_symbol(tree, label->name);

	/* First the fragments that change the overlay itself */
	for (struct node *fragment = children(overlay); fragment; fragment = fragment->next) {
		struct node *target = property_target(node_property(fragment, "target"), 0);
		struct node *body = node_child(fragment, ON);

		if (body && is_beside(target, fragment))
			merge(target, body, author);
	}

	for (struct node *fragment = children(overlay); fragment; fragment = fragment->next) {
		struct node *target = property_target(node_property(fragment, "target"), 0);
		struct node *body = node_child(fragment, ON);

		target = target ?: tree_path(tree, node_string(fragment, "target-path"));
		if (body && !body->merged && node_is_within(target, tree))
			merge(target, body, author);
	}
}
