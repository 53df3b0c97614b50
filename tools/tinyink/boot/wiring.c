// SPDX-License-Identifier: GPL-2.0-only
/* Carry a panel's wiring over from its Pi overlay to the buses and pins of a board. */
#include <fnmatch.h>
#include <libgen.h>
#include <string.h>

#include "board.h"

/* In the Pi's overlay, numbers from here on stand for the pins that the owner names. */
#define FIRST_NAMED	1000
#define MAX_SELECTS	16
#define BOTH_SELECTS	3
#define PIN_FORM	"CONTROLLER:NUMBER"

/* Where the command is installed, and where it is built */
const char *shipped_overlays(void)
{
	const char *folder = dirname(own_path());
	const char *installed = text("%s/../share/tinyink/overlays/", folder);

	return is_folder(installed) ? installed : text("%s/../overlays/", folder);
}

/* Those that the Pi's overlays do not have */
bool is_board_parameter(const char *name)
{
	return !fnmatch("@(spi|i2c|?(i2c-)pinctrl|cs-gpio|spi1-[01])", name, FNM_EXTMATCH);
}

bool is_named_pin(const struct parameter *parameter)
{
	return ends_with(parameter->name, "-gpio") && strchr(parameter->value ?: "", ':');
}

static const char *model_of(const struct wiring *wiring)
{
	return node_string(wiring->tree, "model") ?: "this board";
}

static struct node *find_node(const struct wiring *wiring, const char *name, const char *use)
{
	struct node *found = tree_label(wiring->tree, name) ?: tree_path(wiring->tree, name);

	if (found && *name)
		return found;

	found = NULL;
	for (struct node *node = wiring->tree; node; node = node_after(node, wiring->tree)) {
		if (!node->parent || fnmatch(name, node->name, 0))
			continue;
		if (found)
			errx(EXIT_USAGE, "%s: \"%s\" could be %s or %s", use, name,
			     node_path(found), node_path(node));
		found = node;
	}
	if (!found)
		errx(EXIT_USAGE, "%s: the tree of %s has no node \"%s\"%s", use, model_of(wiring),
		     name, node_child(wiring->tree, "__symbols__") ? "" :
		     ". It has no labels, so give the node's name or path");

	return found;
}

static struct wire wire_at(const struct wiring *wiring, const char *use, const char *pin)
{
	char *rest = text("%s", pin);
	struct wire wire = { .use = use, .cells = "" };
	long long wanted;
	const char *cell;

	wire.controller = find_node(wiring, strsep(&rest, ":"), use);
	/* The last cell holds the flags. */
	wanted = node_number(wire.controller, "#gpio-cells") - 1;
	if (wanted < 1)
		errx(EXIT_USAGE, "%s: %s is no GPIO controller", use, node_path(wire.controller));

	for (long long i = 0; i < wanted; i++) {
		cell = strsep(&rest, ":");
		if (!cell || !*cell || cell[strspn(cell, DIGITS)] || strlen(cell) > 4 ||
		    (rest && i == wanted - 1))
			errx(EXIT_USAGE, "%s takes CONTROLLER:%sNUMBER on %s, not \"%s\"", use,
			     wanted > 1 ? "BANK:" : "", node_path(wire.controller), pin);
		wire.cells = joined(wire.cells, " ", text("%d", atoi(cell)));
	}

	return wire;
}

static void disable(struct wiring *wiring, struct node *node)
{
	size_t count = 0;

	while (wiring->disabled[count])
		count++;
	wiring->disabled = checked(reallocarray(wiring->disabled, count + 2, sizeof(node)));
	wiring->disabled[count] = node;
	wiring->disabled[count + 1] = NULL;
}

/* @named is the owner's word for the pin, or NULL if it is where a Pi has @gpio. */
static const struct wire *claim(struct wiring *wiring, const char *use, long long gpio,
				const char *named)
{
	const struct board *board = wiring->board;
	const char *pin = named ?: board_pin(board, gpio);
	struct wire *wire = allocate(1, sizeof(*wire)), **end = &wiring->wires;

	if (!pin && !board)
		errx(EXIT_USAGE, "tinyink does not know the header of %s, so give %s=" PIN_FORM,
		     model_of(wiring), use);
	if (!pin)
		errx(EXIT_USAGE, "%s is on pin %d of the header (a Pi's GPIO %lld), and %s %s", use,
		     header_pin(gpio), gpio, model_of(wiring),
		     header_pin(gpio) > board->pins ? text("has only %d pins", board->pins) :
						      "has nothing there");

	*wire = wire_at(wiring, use, pin);
	wire->gpio = gpio;
	for (; *end; end = &(*end)->next)
		if ((*end)->controller == wire->controller && !strcmp((*end)->cells, wire->cells))
			errx(EXIT_USAGE, "%s and %s would both be %s", (*end)->use, use,
			     named ?: text("pin %d of the header (a Pi's GPIO %lld)",
					   header_pin(gpio), gpio));
	*end = wire;

	if (board && board->shared_pin && !named && header_pin(gpio) == board->shared_pin) {
		disable(wiring, find_node(wiring, board->shared_with, use));
		findings_add(&wiring->findings, DOUBT,
			     text("%s is on pin %d, which the board also uses", use,
				  board->shared_pin), board->advice);
	}

	return wire;
}

static const struct wire *claimed(const struct wiring *wiring, long long gpio)
{
	const struct wire *wire = wiring->wires;

	while (wire && wire->gpio != gpio)
		wire = wire->next;

	return wire;
}

/* Returns NULL if the board lacks it. Only a pin that has no parameter can be that. */
const struct wire *wiring_find(const struct wiring *wiring, long long gpio)
{
	const char *pin = board_pin(wiring->board, gpio);
	struct wire *wire;

	if (claimed(wiring, gpio) || !pin)
		return claimed(wiring, gpio);

	wire = allocate(1, sizeof(*wire));
	*wire = wire_at(wiring, "a pin", pin);
	return wire;
}

/* @kind is "spi" or "i2c". @bus is the board's, or NULL if the owner must name one. */
static struct link link_to(struct wiring *wiring, const struct board_bus *bus, const char *kind,
			   const char *parameters)
{
	const char *group_parameter = strcmp(kind, "spi") ? "i2c-pinctrl" : "pinctrl";
	const char *group = parameters_value(parameters, group_parameter);
	const char *named = parameters_value(parameters, kind);
	struct link link = {};

	if (!bus && !named)
		errx(EXIT_USAGE,
		     "tinyink does not know the header of %s, so give %s=CONTROLLER and the pins; see install.md",
		     model_of(wiring), kind);

	link.node = find_node(wiring, named ?: bus->controller, kind);
	if (node_number(link.node, "#size-cells") > 0 || node_property(link.node, "#gpio-cells"))
		errx(EXIT_USAGE, "%s: %s is no such controller", kind, node_path(link.node));

	if (group) {
		link.named_group = find_node(wiring, group, group_parameter);
	} else if (!named) {
		link.pinctrl = find_node(wiring, bus->pinctrl, kind);
		link.group = bus->group;
		for (const int *gpio = bus->gpios; *gpio; gpio++)
			claim(wiring, text("the %s bus", kind), *gpio, NULL);
	} else if (!node_property(link.node, "pinctrl-0")) {
		findings_add(&wiring->findings, DOUBT,
			     text("%s has no pin group", node_path(link.node)),
			     text("If its pins need one, give %s=NODE.", group_parameter));
	}

	return link;
}

/* Returns NULL if the owner names the controller. */
static const struct board_bus *choose_spi(const struct wiring *wiring, const char *parameters)
{
	const struct board *board = wiring->board;

	if (!parameters_set(parameters, "spi1-0") && !parameters_set(parameters, "spi1-1"))
		return board && !parameters_value(parameters, "spi") ? board->spi : NULL;
	if (!board || !board->spi1 || parameters_value(parameters, "spi"))
		errx(EXIT_USAGE,
		     "spi1-0 and spi1-1 are for a Pi with 40 pins, and go without spi=");

	return board->spi1;
}

/* Clears the panel's chip selects. Returns a bit for each of the others that has a device. */
static unsigned int make_room(struct wiring *wiring, unsigned int wanted)
{
	unsigned int others = 0;

	for (struct node *device = children(wiring->spi.node); device; device = device->next) {
		long long reg = node_number(device, "reg");

		if (reg < 0 || reg >= MAX_SELECTS || !node_is_okay(device))
			continue;

		if (!(wanted & 1 << reg))
			others |= 1 << reg;
		else if (node_is_spidev(device))
			disable(wiring, device);
		else if (!panel_compatible(node_string(device, "compatible")))
			errx(EXIT_FAILURE, "%s has the panel's chip select. Remove its overlay.",
			     node_path(device));
	}

	return others;
}

static void choose_selects(struct wiring *wiring, const struct board_bus *bus,
			   const char *parameters)
{
	const char *given = parameters_value(parameters, "cs-gpio");
	int own = wiring->chip_select;
	unsigned int wanted = wiring->takes_both || wiring->has_sram ? BOTH_SELECTS : 1 << own;
	unsigned int others = make_room(wiring, wanted), used = others | wanted;
	bool keeps = parameters_set(parameters, "keep-cs"), has_list;

	has_list = node_property(wiring->spi.node, "cs-gpios");
	if (keeps && (given || (bus && !has_list)))
		errx(EXIT_USAGE,
		     "keep-cs needs chip selects in the tree, and goes without cs-gpio");
	if (keeps || (!bus && !given))
		return;
	/* An overlay replaces the whole list, and only the header's two pins are known. */
	if (has_list && others & ~(bus ? BOTH_SELECTS : 0))
		errx(EXIT_USAGE, "other devices need the cs-gpios of %s. Use those, with keep-cs.",
		     node_path(wiring->spi.node));

	if (given)
		wiring->selects[own] = claim(wiring, "cs-gpio", value_as_number(given),
					     strchr(given, ':') ? given : NULL);

	/* A panel that drives the bus's usual pins itself leaves the bus with none. */
	if (bus && !given && claimed(wiring, bus->selects[own]) && wiring->takes_both) {
		if (bus->takes_select)
			errx(EXIT_USAGE,
			     "this panel drives GPIO %d itself, and the kernel's SPI driver takes that unless it has another. Give it a pin that nothing uses, as in cs-gpio=4.",
			     bus->selects[own]);
		wiring->select_count = 1;
		return;
	}

	if (wiring->takes_both)
		used = 1 << own;
	for (int cs = 0; cs < 2; cs++) {
		if (!(used & 1 << cs))
			continue;
		wiring->select_count = cs + 1;
		if (bus && !wiring->selects[cs] &&
		    (wanted & 1 << cs || board_pin(wiring->board, bus->selects[cs])))
			wiring->selects[cs] = claim(wiring, text("chip select %d", cs),
						    bus->selects[cs], NULL);
	}
}

/* As the Pi's overlay takes them. @named gets the owner's words for pins. */
static const char *for_pi_overlay(const char *parameters, const char **named)
{
	const char *list = "";
	int count = 0;

	for (const struct parameter *each = parameters_split(parameters); each->name; each++) {
		const char *word = joined(each->name, "=", each->value ?: "");

		if (is_named_pin(each)) {
			word = text("%s=%d", each->name, FIRST_NAMED + count);
			named[count++] = each->value;
		} else if (starts_with(each->name, "spi1-")) {
			word = text("spi0-%s", each->name + strlen("spi1-"));
		}
		list = joined(list, ",", word);
	}

	return list;
}

/* Exits with the reason if the panel does not fit the board. */
struct wiring wiring_for(struct node *tree, const char *overlay, const char *parameters)
{
	const char *place = shipped_overlays(), *path = overlay_path(place, overlay);
	const char **named = allocate(strlen(parameters), sizeof(*named));
	const char *pi_parameters = for_pi_overlay(parameters, named);
	struct node *pi_overlay = overlay_read(path);
	const struct board_bus *bus;
	struct wiring wiring = {
		.tree = tree,
		.board = board_of(tree),
		.nodes = tree_empty(),
		.takes_both = overlay_frees_chip_selects(place, overlay),
		.has_sram = parameters_set(parameters, "sram"),
		.disabled = allocate(1, sizeof(struct node *)),
		.findings = review_values(overlay, parameters),
	};

	if (!pi_overlay)
		errx(EXIT_FAILURE, "%s is missing or damaged. Install tinyink again.", path);
	if (findings_first(wiring.findings, BAD_PARAMETER))
		errx(EXIT_USAGE, "%s", findings_first(wiring.findings, BAD_PARAMETER)->what);

	overlay_set(pi_overlay, pi_parameters, NULL);
	overlay_merge(wiring.nodes, pi_overlay, NULL);
	wiring.chip_select = wiring.takes_both ? 0 : parameters_chip_select(pi_parameters);

	bus = choose_spi(&wiring, parameters);
	wiring.spi = link_to(&wiring, bus, "spi", parameters);
	if (overlay_symbol(wiring.nodes, "i2c_arm")->child)
		wiring.i2c = link_to(&wiring, wiring.board ? wiring.board->i2c : NULL, "i2c",
				     parameters);

	for (struct pin *pin = overlay_pins(place, overlay, pi_parameters); pin->parameter; pin++)
		claim(&wiring, pin->parameter, pin->gpio,
		      pin->gpio >= FIRST_NAMED ? named[pin->gpio - FIRST_NAMED] : NULL);
	choose_selects(&wiring, bus, parameters);

	return wiring;
}
