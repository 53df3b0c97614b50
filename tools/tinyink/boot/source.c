// SPDX-License-Identifier: GPL-2.0-only
/* Write a panel's wiring as the source of an overlay that needs no symbols. */
#include <ctype.h>
#include <string.h>

#include "board.h"

/* A Pi's overlay names a GPIO by its controller, its number and its flags. */
#define PI_GPIO_CELLS	3
#define ACTIVE_LOW	1
#define MAX_TARGETS	32

/* Outside Raspberry Pi's kernel, spidev binds only to the names of a few chips. */
#define SRAM_NODE \
	"sram@%d {\ncompatible = \"rohm,dh2228fv\";\nreg = <%d>;\nspi-max-frequency = <4000000>;\n};\n"
#define FRAGMENT	"fragment@%td {\ntarget-path = \"%s\";\n%s__overlay__ {\n%s};\n};\n"
#define ONE_BUILD	"// It fits only this build of the tree. Write it again for each kernel.\n"

/**
 * struct writer - of the fragments' bodies
 * @wiring: what is written
 * @targets: the nodes of the board's tree that have a fragment, closed by one with no node
 * @needs_this_tree: it has relied on the tree's own phandles
 */
struct writer {
	const struct wiring *wiring;
	struct target {
		const struct node *node;
		const char *body;
		bool labelled;
	} targets[MAX_TARGETS + 1];
	bool needs_this_tree;
};

static struct target *target_for(struct writer *writer, const struct node *node)
{
	struct target *target = writer->targets;

	while (target->node && target->node != node)
		target++;
	if (target == writer->targets + MAX_TARGETS)
		errx(EXIT_FAILURE, "the overlay would change too many nodes");
	if (!target->node)
		*target = (struct target){ node, "" };

	return target;
}

static void append(struct writer *writer, const struct node *node, const char *lines)
{
	struct target *target = target_for(writer, node);

	target->body = text("%s%s", target->body, lines);
}

static char *label_for(const struct node *node)
{
	char *label = text(starts_with(node->name, "tinyink") ? "%s" : "tinyink_%s", node->name);

	for (char *at = label; *at; at++)
		if (!isalnum((unsigned char)*at))
			*at = '_';

	return label;
}

/*
 * By its symbol, which holds for any kernel, or else by its phandle. A node that nothing
 * refers to has neither, and gets the phandle of a labelled fragment.
 */
static const char *reference(struct writer *writer, const struct node *node)
{
	struct node *tree = writer->wiring->tree;

	for (struct property *symbol = properties(node_child(tree, "__symbols__")); symbol;
	     symbol = symbol->next)
		if (node->phandle && tree_path(tree, symbol->data) == node)
			return text("&%s", symbol->name);

	writer->needs_this_tree = true;
	if (node->phandle)
		return text("0x%x", node->phandle);

	target_for(writer, node)->labelled = true;
	return text("&%s", label_for(node));
}

static const char *gpio(struct writer *writer, const struct wire *wire, long long flags)
{
	return text("<%s %s %lld>", reference(writer, wire->controller), wire->cells, flags);
}

/* Returns NULL if the board lacks one of them. */
static const char *gpio_list(struct writer *writer, const struct property *property)
{
	const char *list = "";

	for (size_t i = 0; property_cell(property, i) >= 0; i += PI_GPIO_CELLS) {
		long long number = property_cell(property, i + 1);
		const struct wire *wire = wiring_find(writer->wiring, number);

		if (!wire)
			return NULL;
		list = joined(list, ", ", gpio(writer, wire, property_cell(property, i + 2)));
	}

	return list;
}

static bool holds_strings(const struct property *property)
{
	for (size_t i = 0; i < property->size; i++)
		if (property->data[i] ? !isprint((u8)property->data[i]) :
					!i || !property->data[i - 1])
			return false;

	return !property->data[property->size - 1] && !strpbrk(property->data, "\"\\");
}

static const char *value_of(struct writer *writer, const struct property *property)
{
	const char *list = "", *string;

	if (property_names_gpios(property))
		return gpio_list(writer, property);
	if (property->starts_with_phandle)
		return text("<&%s>", label_for(property_target(property, 0)));

	if (holds_strings(property)) {
		for (size_t i = 0; (string = property_string(property, i)); i++)
			list = joined(list, ", ", text("\"%s\"", string));
		return list;
	}

	for (size_t i = 0; property_cell(property, i) >= 0; i++)
		list = joined(list, " ", text("%lld", property_cell(property, i)));
	return text("<%s>", list);
}

static const char *node_source(struct writer *writer, const struct node *node)
{
	const char *body = "";

	for (struct property *property = properties(node); property; property = property->next) {
		const char *value = property->size ? value_of(writer, property) : "";
		const char *line = text("%s;\n", joined(property->name, " = ", value ?: ""));

		if (value)
			body = strcmp(property->name, "compatible") ? joined(body, "", line) :
								      joined(line, "", body);
	}
	for (struct node *child = children(node); child; child = child->next)
		body = joined(body, "", node_source(writer, child));

	return text("%s: %s {\n%s};\n", label_for(node), node->name, body);
}

/* With the devices that the Pi's overlay has on its bus @pi_label */
static void write_link(struct writer *writer, const struct link *link, const char *kind,
		       const char *pi_label)
{
	const struct node *pi_bus = overlay_symbol(writer->wiring->nodes, pi_label);
	const char *group = NULL;

	if (link->group) {
		append(writer, link->pinctrl, link->group);
		group = text("&tinyink_%s_pins", kind);
	} else if (link->named_group) {
		group = reference(writer, link->named_group);
	}

	append(writer, link->node,
	       "#address-cells = <1>;\n#size-cells = <0>;\nstatus = \"okay\";\n");
	if (group)
		append(writer, link->node,
		       text("pinctrl-names = \"default\";\npinctrl-0 = <%s>;\n", group));
	for (struct node *device = children(pi_bus); device; device = device->next)
		append(writer, link->node, node_source(writer, device));
}

static void write_bodies(struct writer *writer)
{
	const struct wiring *wiring = writer->wiring;
	const char *selects = "";
	int other = !wiring->chip_select;

	for (struct node **node = wiring->disabled; *node; node++)
		append(writer, *node, "status = \"disabled\";\n");
	for (struct node *node = children(wiring->nodes); node; node = node->next)
		if (!starts_with(node->name, "__"))
			append(writer, wiring->tree, node_source(writer, node));

	for (int cs = 0; cs < wiring->select_count; cs++)
		selects = joined(selects, ", ", wiring->selects[cs] ?
				 gpio(writer, wiring->selects[cs], ACTIVE_LOW) : "<0>");
	if (*selects)
		append(writer, wiring->spi.node, text("cs-gpios = %s;\n", selects));
	write_link(writer, &wiring->spi, "spi", "spi0");

	if (wiring->has_sram)
		append(writer, wiring->spi.node, text(SRAM_NODE, other, other));
	if (wiring->i2c.node)
		write_link(writer, &wiring->i2c, "i2c", "i2c_arm");
}

/* By its braces, with an empty line before each node that follows something */
static char *indented(char *lines)
{
	const char *line, *last = "{";
	char *all = "";
	int depth = 0;

	for (; (line = strsep(&lines, "\n")) && *line; last = line) {
		depth -= *line == '}';
		if (ends_with(line, "{") && !ends_with(last, "{"))
			all = text("%s\n", all);
		all = text("%s%.*s%s\n", all, depth + ends_with(last, ","), "\t\t\t\t\t\t\t", line);
		depth += ends_with(line, "{");
	}

	return all;
}

char *wiring_source(const struct wiring *wiring, const char *overlay, const char *parameters)
{
	struct writer writer = { wiring };
	const char *fragments = "";

	write_bodies(&writer);
	for (const struct target *target = writer.targets; target->node; target++)
		fragments = text("%s" FRAGMENT, fragments, target - writer.targets,
				 node_path(target->node),
				 target->labelled ? text("%s: ", label_for(target->node)) : "",
				 target->body);

	return text("// %s, for %s\n%s/dts-v1/;\n/plugin/;\n\n%s", joined(overlay, ",", parameters),
		    node_string(wiring->tree, "compatible") ?: "this board",
		    writer.needs_this_tree ? ONE_BUILD : "",
		    indented(text("/ {\n%s};\n", fragments)));
}
