// SPDX-License-Identifier: GPL-2.0-only
/* The pins and chip selects that other overlays take on a Pi, read from their compiled files */
#include <libgen.h>
#include <string.h>

#include "config.h"

#define TREES			"/bcm*-rpi-*.dtb"
#define USUAL_GPIO_CELLS	2

struct search {
	struct node *gpio;
	const struct node *device;
	struct claim *first, **end;
};

/* The running board's, or else any Pi's, since they all have the same header */
static struct node *base_tree(const struct config *config)
{
	const char *board = read_line(rooted("/proc/device-tree/compatible")) ?: "";
	/* With os_prefix, the trees are beside that system's folder of overlays. */
	const char *folder = dirname(dirname(overlay_path(config->overlays, "")));
	char **path = matches(folder, TREES);
	struct node *any = NULL;

	for (path = *path ? path : matches(config->folder, TREES); *path; path++) {
		struct node *tree = tree_read(*path);

		if (tree && (!*board || node_is_compatible(tree, board)))
			return tree;
		any = any ?: tree;
	}

	return any ?: tree_empty();
}

/* It is charged to the line that chose it, or else to the one that switched its device on. */
static struct claim *add(struct search *search, const struct property *chosen_by, long long gpio)
{
	const struct line *line = chosen_by->author;
	struct claim *claim = allocate(1, sizeof(*claim));

	for (const struct node *node = search->device; node && !line; node = node->parent)
		if (node_property(node, "status"))
			line = node_property(node, "status")->author;

	*claim = (struct claim){ .line = line, .device = search->device->name, .gpio = gpio };
	*search->end = claim;
	search->end = &claim->next;
	return claim;
}

/* Up to the Pi 4 a group has numbers, and on a Pi 5 names. */
static void add_group(struct search *search, struct node *group, const struct property *user)
{
	for (struct node *node = group; node; node = node_after(node, group)) {
		const struct property *numbers = node_property(node, "brcm,pins");
		const struct property *names = node_property(node, "pins");
		const char *name;

		for (size_t i = 0; property_cell(numbers, i) >= 0; i++)
			add(search, numbers->author ? numbers : user, property_cell(numbers, i));
		for (size_t i = 0; (name = property_string(names, i)); i++)
			if (starts_with(name, "gpio"))
				add(search, names->author ? names : user,
				    value_as_number(name + strlen("gpio")));
	}
}

static void add_gpios(struct search *search, const struct property *list)
{
	for (size_t i = 0; property_cell(list, i) >= 0; i++) {
		const struct node *controller = property_target(list, i);
		long long cells = node_number(controller, "#gpio-cells");

		if (controller == search->gpio)
			add(search, list, property_cell(list, i + 1));
		if (controller)
			i += cells < 0 ? USUAL_GPIO_CELLS : min(cells, (long long)list->size);
	}
}

static void add_pins(struct search *search, const struct node *device)
{
	const struct property *groups = node_property(device, "pinctrl-0");
	const struct property *interrupts = node_property(device, "interrupts");

	for (size_t i = 0; property_cell(groups, i) >= 0; i++)
		if (node_is_within(property_target(groups, i), search->gpio))
			add_group(search, property_target(groups, i), groups);

	if (interrupts &&
	    property_target(node_property(device, "interrupt-parent"), 0) == search->gpio)
		add(search, interrupts, property_cell(interrupts, 0));

	for (struct property *property = properties(device); property; property = property->next) {
		if (!property_names_gpios(property))
			continue;
		if (!node_property(device, "gpio-hog"))
			add_gpios(search, property);
		else if (device->parent == search->gpio)
			add(search, property, property_cell(property, 0));
	}
}

/* Of two lines that may be meant for different boards, neither is in the other's way. */
bool lines_meet(const struct line *line, const struct line *panel)
{
	return line != panel && line_is_read(line) &&
	       (line->reach == READ_HERE || panel->reach == READ_HERE ||
		!strcmp(line->filter, panel->filter));
}

/* Those of the base tree and of every line but the panels'. SPI0's own pins are left out. */
struct claim *config_claims(const struct config *config, const struct line *panel)
{
	struct node *tree = base_tree(config), *bus = overlay_symbol(tree, "spi0");
	struct search search = { .gpio = overlay_symbol(tree, "gpio"), .end = &search.first };

	for (const struct line *line = config->lines; line; line = line->next) {
		struct node *overlay = NULL;

		if (!lines_meet(line, panel) || line_names_panel(line))
			continue;

		overlay_set(tree, line->for_base, line);
		if (line->overlay)
			overlay = overlay_read(overlay_path(config->overlays, line->overlay));
		if (overlay) {
			overlay_set(overlay, line->parameters, line);
			overlay_merge(tree, overlay, line);
		}
	}

	node_unset(bus, "status");
	for (struct node *node = tree; node; node = node_after(node, tree)) {
		long long reg = node_number(node, "reg");

		if (node == bus || starts_with(node->name, "__") || !node_is_enabled(node))
			continue;

		search.device = node;
		add_pins(&search, node);
		if (node->parent == bus && (reg == 0 || reg == 1) && !node_is_spidev(node))
			add(&search, node_property(node, "reg"), -1)->chip_selects = 1 << reg;
	}

	return search.first;
}
