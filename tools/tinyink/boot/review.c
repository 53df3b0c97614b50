// SPDX-License-Identifier: GPL-2.0-only
/* What is wrong with a panel's line, given the rest of config.txt. For setup and doctor alike. */
#include <fnmatch.h>
#include <string.h>

#include "config.h"

#define CS0_GPIO	8
#define CS1_GPIO	7
#define MISO_GPIO	9
#define NO_GPIO		(-1)

#define RUN_SETUP_AGAIN	"Run \"sudo tinyink setup\" with the right parameters."

#define ON_CS0		1
#define ON_CS1		2

/**
 * struct bus - SPI0 and I2C, as the lines so far leave them
 * @cs: the GPIO of each chip select, or NO_GPIO
 * @set_by: the last line that chose those, or NULL
 * @frees_miso: GPIO 9 is not the bus's
 * @spi_off: the line that leaves SPI off, or NULL
 * @i2c_off: the same for I2C
 */
struct bus {
	long long cs[2];
	const struct line *set_by;
	bool frees_miso;
	const struct line *spi_off, *i2c_off;
};

struct review {
	const struct config *config;
	const struct line *panel;
	int chip_select;
	bool takes_both;
	struct bus before, after;
	const struct pin *pins;
	struct finding *first;
};

static void add(struct review *review, enum severity severity, const char *what,
		const char *remedy)
{
	findings_add(&review->first, severity, what, remedy);
}

static const char *quoted(const struct line *line)
{
	return text("\"%s\", on %s%s%s,", line->text, config_place(line),
		    line->filter ? " under " : "", line->filter ?: "");
}

/* What a line does that may never be read is no more than a doubt. */
static enum severity fault_of(const struct line *line)
{
	return line->reach == READ_HERE ? FAULT : DOUBT;
}

static bool sets_chip_selects(const struct line *line)
{
	return line->overlay && !fnmatch("spi0-[012]cs", line->overlay, 0);
}

static long long pin_or(const struct line *line, const char *name, int usual)
{
	long long gpio = value_as_number(parameters_value(line->parameters, name));

	return gpio < 0 ? usual : gpio;
}

/* An overlay is merged after the dtparam lines below it, so its own status wins over theirs. */
static void follow_switch(const struct line **off, const struct line *line, const char *name,
			  bool overruled)
{
	const char *value = parameters_value(line->for_base, name);

	if (value && !overruled)
		*off = value_as_switch(value) ? NULL : line;
}

static void follow(struct bus *bus, const struct config *config, const struct line *line)
{
	bool below_panel = line->scope && line_names_panel(line->scope);
	bool below_inky = below_panel && !strcmp(line->scope->overlay, INKY_OVERLAY);

	if (sets_chip_selects(line)) {
		int count = line->overlay[strlen("spi0-")] - '0';

		bus->cs[0] = count > 0 ? pin_or(line, "cs0_pin", CS0_GPIO) : NO_GPIO;
		bus->cs[1] = count > 1 ? pin_or(line, "cs1_pin", CS1_GPIO) : NO_GPIO;
		bus->set_by = line;
		bus->frees_miso |= parameters_set(line->parameters, "no_miso");
		bus->spi_off = NULL;
	} else if (line_names_panel(line)) {
		if (!parameters_set(line->parameters, "keep-cs")) {
			bool frees = overlay_frees_chip_selects(config->overlays, line->overlay);

			bus->cs[0] = frees ? NO_GPIO : CS0_GPIO;
			bus->cs[1] = frees ? NO_GPIO : CS1_GPIO;
			bus->set_by = line;
		}
		bus->spi_off = NULL;
		if (!strcmp(line->overlay, INKY_OVERLAY))
			bus->i2c_off = NULL;
	}

	follow_switch(&bus->spi_off, line, "spi", below_panel);
	follow_switch(&bus->i2c_off, line, "i2c_arm", below_inky);
	follow_switch(&bus->i2c_off, line, "i2c", below_inky);
}

static struct bus bus_up_to(const struct config *config, const struct line *end)
{
	struct bus bus = { .cs = { CS0_GPIO, CS1_GPIO } };

	for (const struct line *line = config->lines; line != end; line = line->next)
		if (line_is_read(line))
			follow(&bus, config, line);

	return bus;
}

static bool is_inky(const struct review *review)
{
	return !strcmp(review->panel->overlay, INKY_OVERLAY);
}

static void check_later_lines(struct review *review)
{
	const struct bus *bus = &review->after;
	const struct line *off = bus->spi_off ?: is_inky(review) ? bus->i2c_off : NULL;
	const char *remedy = "Put the panel's line after it, as \"sudo tinyink setup PANEL\" does.";
	int cs = review->chip_select;

	if (off)
		add(review, UNDONE, text("%s undoes the panel's overlay", quoted(off)), remedy);
	if (review->takes_both && bus->cs[0] != NO_GPIO)
		add(review, UNDONE,
		    text("%s gives the panel's chip selects to the bus", quoted(bus->set_by)),
		    remedy);
	if (review->takes_both || bus->cs[cs] != NO_GPIO)
		return;

	if (bus->set_by == review->before.set_by)
		add(review, FAULT,
		    text("%s takes away chip select %d, and keep-cs leaves it so",
			 quoted(bus->set_by), cs), "Remove that line, or keep-cs.");
	else
		add(review, UNDONE,
		    text("%s takes away the panel's chip select", quoted(bus->set_by)), remedy);
}

static void check_earlier_lines(struct review *review)
{
	const char *remedy = "To leave it so, add keep-cs to the panel's parameters.";
	const struct bus *before = &review->before, *after = &review->after;
	const struct line *line = before->set_by;

	if (!line || line_names_panel(line) || review->takes_both ||
	    parameters_set(review->panel->parameters, "keep-cs"))
		return;

	for (int cs = 0; cs < 2; cs++)
		if (before->cs[cs] != NO_GPIO && after->cs[cs] != NO_GPIO &&
		    before->cs[cs] != after->cs[cs])
			add(review, fault_of(line),
			    text("%s moves chip select %d to GPIO %lld, and %s", quoted(line), cs,
				 before->cs[cs], "the panel's overlay moves it back"), remedy);

	if (before->cs[review->chip_select] == NO_GPIO)
		add(review, REMARK,
		    text("%s, on %s, takes the chip select away", line->overlay,
			 config_place(line)), "The panel's overlay follows it and gives it back.");
	else if (before->cs[1] == NO_GPIO && after->cs[1] != NO_GPIO)
		add(review, DOUBT,
		    text("%s frees GPIO %d, and the panel's overlay makes it a chip select again",
			 quoted(line), CS1_GPIO), remedy);
}

/* What the bus has @gpio for, or NULL */
static const char *bus_use(const struct review *review, long long gpio)
{
	const struct bus *bus = &review->after;

	if (!review->takes_both && (gpio == bus->cs[0] || gpio == bus->cs[1]))
		return text("SPI's chip select %d", gpio == bus->cs[1]);
	if (gpio == MISO_GPIO && !bus->frees_miso)
		return "SPI's MISO, unless an earlier dtoverlay=spi0-2cs,no_miso frees it";
	if (gpio == 10 || gpio == 11)
		return gpio == 10 ? "SPI's MOSI" : "SPI's clock";
	if ((gpio == 2 || gpio == 3) && is_inky(review))
		return "on the I2C bus of the Inky's EEPROM";

	return NULL;
}

static void refuse(struct review *review, const char *what)
{
	add(review, BAD_PARAMETER, what, text("Correct %s.", config_place(review->panel)));
}

static void check_pins(struct review *review)
{
	for (const struct pin *pin = review->pins; pin->parameter; pin++) {
		const char *use = bus_use(review, pin->gpio);

		if (use)
			refuse(review,
			       text("%s=%lld: that GPIO is %s", pin->parameter, pin->gpio, use));
		for (const struct pin *other = pin + 1; other->parameter; other++)
			if (other->gpio == pin->gpio)
				refuse(review, text("%s and %s would both be GPIO %lld",
						    pin->parameter, other->parameter, pin->gpio));
	}
}

static void check_generic(struct review *review, const struct tinyink_generic *chip,
			  const char *list)
{
	long long width = value_as_number(parameters_value(list, "width"));
	long long height = value_as_number(parameters_value(list, "height"));
	const char *red = parameters_value(list, "red"), *yellow = parameters_value(list, "yellow");
	struct tinyink_generic_panel unused;

	if (!tinyink_generic_describe(&unused, chip, width, height, TINYINK_BLACK))
		add(review, BAD_PARAMETER,
		    text("width and height are missing or out of range: the %s takes %s",
			 chip->controller->name, generic_limits(chip)), RUN_SETUP_AGAIN);
	if ((red && yellow) || value_as_switch(red ?: yellow) < 1)
		add(review, BAD_PARAMETER, "give red or yellow with no value, or neither",
		    RUN_SETUP_AGAIN);
}

/* What does not depend on the board */
struct finding *review_values(const char *overlay, const char *parameters)
{
	long long hz = value_as_number(parameters_value(parameters, "speed"));
	const struct tinyink_panel *panel = panel_find(overlay);
	bool epaper = !panel || tinyink_is_epaper(panel->controller);
	struct review review = {};
	unsigned int max_hz = overlay_max_hz(overlay);

	if (generic_find(overlay))
		check_generic(&review, generic_find(overlay), parameters);
	if (vcom_is_missing(overlay, parameters))
		add(&review, DOUBT,
		    "no VCOM is given, so the chip keeps its own, which may not suit the glass",
		    VCOM_ADVICE " Give it as in \"sudo tinyink setup PANEL vcom=-1.50\".");
	if (max_hz && hz > max_hz)
		add(&review, epaper ? FAULT : DOUBT,
		    text("speed=%lld is above the %u Hz of the controller's datasheet", hz, max_hz),
		    epaper ? "The driver refuses that clock: lower it." :
			     "The driver uses it. If the picture is wrong, lower it.");

	return review.first;
}

static void check_parameters(struct review *review)
{
	const struct line *line = review->panel;
	const struct parameter *each = parameters_split(line->parameters);
	const char *place = review->config->overlays;

	for (; each->name; each++) {
		const char *objection = overlay_objection(place, line->overlay, each);

		if (objection)
			refuse(review, objection);
	}

	findings_join(&review->first, review_values(line->overlay, line->parameters));
}

static unsigned int chip_selects_of(const struct config *config, const struct line *panel)
{
	if (overlay_frees_chip_selects(config->overlays, panel->overlay))
		return ON_CS0 | ON_CS1;

	return 1 << parameters_chip_select(panel->parameters);
}

static void add_clash(struct review *review, const struct claim *claim, const char *clash,
		      const char *remedy)
{
	const char *what = text("%s %s", claim->line ? quoted(claim->line) :
				text("the base device tree, for %s,", claim->device), clash);

	/* An overlay often names a pin twice: for its device, and in a pin group. */
	for (const struct finding *finding = review->first; finding; finding = finding->next)
		if (!strcmp(finding->what, what))
			return;

	add(review, claim->line ? fault_of(claim->line) : DOUBT, what, remedy);
}

static void check_claim(struct review *review, const struct claim *claim, bool shareable)
{
	const char *use = NULL, *remedy = "Move one of the two to another pin.";

	if (claim->chip_selects & chip_selects_of(review->config, review->panel))
		add_clash(review, claim, "puts another device on the panel's chip select",
			  review->takes_both ? "Remove it: this panel needs both of SPI0's." :
			  text("Remove it, or wire the panel to the other one and add spi0-%d.",
			       !review->chip_select));
	if (claim->gpio < 0)
		return;

	if (claim->gpio == review->after.cs[0] || claim->gpio == review->after.cs[1]) {
		use = "a chip select";
		remedy = "Move it, or free the pin with spi0-1cs and keep-cs.";
	}
	for (const struct pin *ours = review->pins; ours->parameter; ours++)
		if (ours->gpio == claim->gpio && !(ours->shareable && shareable))
			use = text("the panel's %s", ours->parameter);
	if (use)
		add_clash(review, claim, text("uses GPIO %lld, which is %s", claim->gpio, use),
			  remedy);
}

static void check_other_panel(struct review *review, const struct line *line)
{
	const struct config *config = review->config;
	const struct pin *pin = overlay_pins(config->overlays, line->overlay, line->parameters);
	unsigned int taken = chip_selects_of(config, line);

	check_claim(review, &(struct claim){ .line = line, .gpio = NO_GPIO, .chip_selects = taken },
		    false);
	for (; pin->parameter && !(taken & chip_selects_of(config, review->panel)); pin++)
		check_claim(review, &(struct claim){ .line = line, .gpio = pin->gpio },
			    pin->shareable);
}

/* @panel must be a line that is read. */
struct finding *review_panel(const struct config *config, const struct line *panel)
{
	struct review review = {
		.config = config,
		.panel = panel,
		.chip_select = parameters_chip_select(panel->parameters),
		.takes_both = overlay_frees_chip_selects(config->overlays, panel->overlay),
		.before = bus_up_to(config, panel),
		.after = bus_up_to(config, NULL),
		.pins = overlay_pins(config->overlays, panel->overlay, panel->parameters),
	};

	check_parameters(&review);
	check_pins(&review);
	check_earlier_lines(&review);
	check_later_lines(&review);

	for (const struct line *line = config->lines; line; line = line->next)
		if (line_names_panel(line) && lines_meet(line, panel))
			check_other_panel(&review, line);
	for (const struct claim *claim = config_claims(config, panel); claim; claim = claim->next)
		check_claim(&review, claim, false);

	return review.first;
}

struct finding *review_lengths(const struct config *config)
{
	struct review review = {};

	for (const struct line *line = config->lines; line; line = line->next)
		if (line->lost && line_is_read(line))
			add(&review, line_names_panel(line) || line->owner ? FAULT : DOUBT,
			    text("the firmware reads only %d characters of %s, and loses \"%s\"",
				 MAX_LINE, config_place(line), line->lost),
			    "Move the last parameters to a dtparam= line below it.");

	return review.first;
}
