// SPDX-License-Identifier: GPL-2.0-only
/*
 * Put a panel into config.txt or take it out, and do the same to the running system.
 * Systems that need a finished overlay are passed on to install.c.
 */
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <linux/i2c-dev.h>

#include "board.h"

#define INKY_BUS		"/dev/i2c-1"
#define INKY_EEPROM		0x50
#define PROBE_TRIES		50
#define PROBE_PAUSE_US		100000

/* A read with no address before it cannot change an EEPROM of any kind. */
static bool inky_is_surely_absent(void)
{
	int fd = open(rooted(INKY_BUS), O_RDONLY | O_CLOEXEC);
	bool absent;
	char byte;

	if (fd < 0)
		return false;
	absent = !ioctl(fd, I2C_SLAVE, INKY_EEPROM) && read(fd, &byte, 1) < 0;
	close(fd);

	return absent;
}

/* A line under a filter may be meant for another board, so it always stays. */
static void drop(struct config *config, struct line *line)
{
	if (line->filter)
		return;
	if (line->path != config->path)
		errx(EXIT_FAILURE,
		     "%s loads %s, and setup edits only config.txt. Remove that line first.",
		     config_place(line), line->overlay);
	config_drop(config, line);
}

/* Returns whether anything changes. */
static bool save(const struct config *config)
{
	struct change *change = change_settings(config->path);

	config_change(config, change);
	if (changes_save(change))
		return true;

	printf("%s needs no change.\n", config->path);
	return false;
}

static bool is_live(void)
{
	return !options.root && !options.dry_run;
}

/* Raspberry Pi's own tool. Returns whether it is there and succeeded. */
static bool dtoverlay(const char *words)
{
	const char **argv = allocate(strlen(words) + 2, sizeof(*argv));
	/* Its refusals are no news: a reboot does the same. */
	int quiet = open("/dev/null", O_WRONLY | O_CLOEXEC), status;
	char *rest = text("%s", words);

	argv[0] = "dtoverlay";
	for (int i = 1; rest; i++)
		argv[i] = strsep(&rest, ",");
	status = run_program(argv, quiet, quiet);
	close(quiet);

	return !status;
}

static const struct device *device_on(int chip_select)
{
	for (const struct device *device = devices_all(); device->name; device++)
		if (!strcmp(device->name, text("spi0.%d", chip_select)))
			return device;

	return NULL;
}

static const struct device *await_device(int chip_select)
{
	for (int try = 0; !device_on(chip_select) && try < PROBE_TRIES; try++)
		usleep(PROBE_PAUSE_US);

	return device_on(chip_select);
}

/* Returns NULL if it takes a reboot. */
static const struct device *load(const struct config *config, const char *overlay,
				 const char *parameters)
{
	int chip_select = parameters_chip_select(parameters);
	const struct device *device;
	const char *words;
	sigset_t all;

	/* A bus that is running neither takes chip selects back nor lets go of them. */
	if (spi_lacks_chip_selects("spi0") != overlay_frees_chip_selects(config->overlays, overlay))
		return NULL;

	/* Not even Ctrl-C may leave an overlay that does not work, for the next to pile on. */
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, NULL);
	if (!dtoverlay(joined(overlay, ",", parameters)))
		return NULL;
	device = await_device(chip_select);
	if (device)
		return device;

	words = driver_last_words(text("spi0.%d", chip_select));
	if (words)
		warnx("the kernel's log says: %s", words);
	errx(EXIT_NO_PANEL,
	     "no panel came up with %s. %s, and stays in config.txt; \"sudo tinyink doctor\" may say more.",
	     overlay, dtoverlay(text("-r,%s", overlay)) ? "It is unloaded again" :
							  "It takes a reboot to unload");
}

static void bring_up(const struct config *config, const char *overlay, const char *parameters,
		     bool changed)
{
	const struct device *device = device_on(parameters_chip_select(parameters));

	if (!device)
		device = load(config, overlay, parameters);
	else if (changed)
		device = NULL;

	if (device)
		printf("%s is ready on %s. Try: tinyink test\n", device->panel, device->name);
	else
		puts("Reboot, then try: tinyink test");
}

static bool is_on(const struct line *line, int chip_select)
{
	return line_loads_panel(line) && parameters_chip_select(line->parameters) == chip_select;
}

/* The last, since it has the last word */
static const struct line *panel_on(const struct config *config, int chip_select)
{
	const struct line *found = NULL;

	for (const struct line *line = config->lines; line; line = line->next)
		if (is_on(line, chip_select))
			found = line;

	return found;
}

static const char *find_inky(const struct config *config)
{
	const struct line *line = panel_on(config, 0);

	if (line && strcmp(line->overlay, INKY_OVERLAY))
		errx(EXIT_USAGE, "%s loads %s. To change that, name the panel, or \"inky\".",
		     config_place(line), line->overlay);
	if (inky_is_surely_absent())
		errx(EXIT_NO_PANEL,
		     "no Inky answers on I2C. Name your panel; \"tinyink panels\" lists them.");

	if (!line)
		puts("Setting up for any Inky. Other panels need their name.");
	return INKY_OVERLAY;
}

/* Whether the firmware reads all of it, and nothing undoes it */
static bool can_stay(const struct config *config, const struct line *panel)
{
	const struct finding *undone = findings_first(review_panel(config, panel), UNDONE);

	if (undone)
		printf("%s, so the panel's line goes after it.\n", undone->what);
	for (const struct line *line = panel; line; line = line->next)
		if (line->lost && (line == panel || line->owner == panel))
			return false;

	return !undone && panel->reach == READ_HERE;
}

static void place_panel(struct config *config, const char *overlay, const char *parameters)
{
	int chip_select = parameters_chip_select(parameters);
	const struct line *kept = panel_on(config, chip_select);

	if (kept && !(can_stay(config, kept) && !strcmp(kept->overlay, overlay) &&
		      !strcmp(kept->parameters, parameters)))
		kept = NULL;

	for (struct line *line = config->lines; line; line = line->next)
		if (is_on(line, chip_select) && line != kept)
			drop(config, line);
	if (!kept)
		config_append(config, overlay, parameters);
}

/* The line that the new one replaces. With --keep, that may be on either chip select. */
static struct request earlier_request(const struct config *config, const char *overlay,
				      const char *parameters)
{
	const struct line *line = panel_on(config, parameters_chip_select(parameters));
	const struct line *other = panel_on(config, 1);

	if (options.keep && other && !names_chip_select(parameters) &&
	    (!line || (overlay && strcmp(line->overlay, overlay) &&
		       !strcmp(other->overlay, overlay))))
		line = other;

	return line ? (struct request){ line->overlay, line->parameters } : (struct request){};
}

static void add(struct config *config, const char *overlay, char **args)
{
	const char *given = "", *parameters;
	struct request earlier, request;
	const struct finding *bad;
	struct finding *findings;
	struct config edited;
	bool changed;

	for (char **word = args; *word; word++)
		given = joined(given, ",", *word);
	earlier = earlier_request(config, overlay, given);
	findings_print(review_lengths(config));
	if (!overlay && options.keep)
		overlay = earlier.overlay;

	/* A bare "setup" must not take away the parameters of an earlier one. */
	options.keep |= !overlay && !*args;
	overlay = overlay ?: find_inky(config);
	request = (struct request){ overlay, request_parameters(config->overlays, overlay, args) };
	findings = request_keep(&request, &earlier, config->overlays);
	parameters = request.parameters;
	if (!overlay_is_installed(config->overlays, overlay))
		warnx("%s is missing, and the panel stays blank until tinyink is installed again",
		      overlay_path(config->overlays, overlay));

	place_panel(config, overlay, parameters);
	edited = config_edited(config);
	findings_join(&findings,
		      review_panel(&edited, panel_on(&edited, parameters_chip_select(parameters))));
	bad = findings_first(findings, BAD_PARAMETER);
	if (bad)
		errx(EXIT_USAGE, "%s", bad->what);

	changed = save(config);
	findings_print(findings);
	if (is_live())
		bring_up(config, overlay, parameters, changed);
}

static void take_out(struct config *config, const char *overlay)
{
	bool stays = false;

	for (struct line *line = config->lines; line; line = line->next) {
		if (!line_names_panel(line) || (overlay && strcmp(line->overlay, overlay)))
			continue;
		if (line->filter && line->reach != READ_NEVER)
			warnx("%s loads %s under %s. It stays, as do all filtered lines.",
			      config_place(line), line->overlay, line->filter);
		drop(config, line);
	}
	save(config);

	for (struct line *line = config->lines; line && is_live(); line = line->next)
		if (line->dropped && line->overlay && !dtoverlay(text("-r,%s", line->overlay)))
			stays |= !!device_on(parameters_chip_select(line->parameters));
	if (stays)
		puts("The panel stays until the next boot.");
}

static void set_up_config(const char *overlay, char **args)
{
	struct config config;

	if (!config_read(&config))
		errx(EXIT_FAILURE,
		     "there is no config.txt in %s or %s, and this is not Armbian or u-boot-menu. Is the boot partition mounted? Elsewhere, \"tinyink overlay\" prints an overlay to install by hand.",
		     rooted("/boot/firmware"), rooted("/boot"));
	if (options.dtb)
		errx(EXIT_USAGE, "this system needs no --dtb");

	if (options.where)
		for (const char **place = config_overlay_places(&config); *place; place++)
			puts(*place);
	else if (options.remove)
		take_out(&config, overlay);
	else
		add(&config, overlay, args);
}

int command_setup(char **args)
{
	const char *overlay = request_overlay(&args, !options.remove);
	int jobs = options.remove + options.where + options.refresh + options.keep;
	const struct system *system;

	if (jobs > 1 || (options.remove && *args) ||
	    ((options.where || options.refresh) && (overlay || *args)))
		errx(EXIT_USAGE,
		     "usage: tinyink setup --remove [PANEL], tinyink setup --refresh, or tinyink setup --where");
	if (!options.where && !options.dry_run)
		lock_folder(config_folder());

	system = system_here();
	if (!system && !options.refresh)
		set_up_config(overlay, args);
	else if (system && options.refresh)
		install_refresh(system);
	else if (system && options.remove)
		install_remove(system, overlay);
	else if (system && !options.where)
		install_add(system, overlay, args);

	return EXIT_SUCCESS;
}
