// SPDX-License-Identifier: GPL-2.0-only
/* Put a panel into config.txt or take it out, and do the same to the running system. */
#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <linux/i2c-dev.h>

#include "config.h"

#define BACKUP_SUFFIX		".tinyink-backup"
#define PARAMETER_LETTERS	"abcdefghijklmnopqrstuvwxyzABCDEFX0123456789-_="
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

/* Returns NULL if the arguments start with no panel's name. */
static const char *take_overlay(char ***args)
{
	const char *name = **args;

	if (!name || strchr(name, '=') || starts_with(name, "spi0-"))
		return NULL;
	++*args;

	if (!strcasecmp(name, "inky") || !strcasecmp(name, INKY_OVERLAY))
		return INKY_OVERLAY;
	return panel_overlay(panel_named(name));
}

static const char *take_parameters(const struct config *config, const char *overlay, char **args)
{
	const char *parameters = "", *word, *objection;

	for (; *args; args++) {
		for (char *rest = text("%s", *args); (word = strsep(&rest, ","));) {
			if (!*word || word[strspn(word, PARAMETER_LETTERS)])
				errx(EXIT_USAGE, "\"%s\" is not NAME or NAME=VALUE", word);
			objection = overlay_objection(config, overlay, word);
			if (objection)
				errx(EXIT_USAGE, "%s", objection);
			parameters = joined(parameters, ",", word);
		}
	}

	return parameters;
}

static void drop(struct config *config, struct line *line)
{
	if (line->path != config->path)
		errx(EXIT_FAILURE,
		     "%s loads %s, and setup edits only config.txt. Remove that line first.",
		     config_place(line), line->overlay);
	config_drop(config, line);
}

/* Returns whether anything changes. */
static bool save(const struct config *config)
{
	const char *data = config_text(config), *backup = text("%s" BACKUP_SUFFIX, config->path);
	char *added = text("%s", config->added), *rest;

	if (!strcmp(data, config->data)) {
		printf("%s needs no change.\n", config->path);
		return false;
	}

	if (options.dry_run) {
		printf("Would change %s:\n", config->path);
	} else {
		replace_file(backup, config->data, strlen(config->data));
		replace_file(config->path, data, strlen(data));
		printf("Changed %s, and kept the old one as %s:\n", config->path, basename(backup));
	}
	for (const struct line *line = config->lines; line; line = line->next)
		if (line->dropped)
			printf("- %s\n", line->text);
	for (const char *line; (line = strtok_r(added, "\r\n", &rest)); added = NULL)
		printf("+ %s\n", line);

	return true;
}

static bool is_live(void)
{
	return !options.root && !options.dry_run;
}

/* Raspberry Pi's own tool. Returns whether it is there and succeeded. */
static bool dtoverlay(const char *words)
{
	char **argv = allocate(strlen(words) + 2, sizeof(*argv)), *rest = text("%s", words);
	posix_spawn_file_actions_t quiet;
	int status = 1;
	pid_t child;

	argv[0] = "dtoverlay";
	for (int i = 1; rest; i++)
		argv[i] = strsep(&rest, ",");

	/* Its refusals are no news: a reboot does the same. */
	posix_spawn_file_actions_init(&quiet);
	posix_spawn_file_actions_addopen(&quiet, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
	posix_spawn_file_actions_adddup2(&quiet, STDOUT_FILENO, STDERR_FILENO);
	if (!posix_spawnp(&child, argv[0], &quiet, NULL, argv, environ))
		waitpid(child, &status, 0);
	posix_spawn_file_actions_destroy(&quiet);

	return !status;
}

static const struct device *device_on(int chip_select)
{
	for (const struct device *device = devices_all(); device->name; device++)
		if (!strcmp(device->name, text("spi0.%d", chip_select)))
			return device;

	return NULL;
}

static int load_now(const char *overlay, const char *parameters, bool changed)
{
	int chip_select = parameters_chip_select(parameters);
	const struct device *device = device_on(chip_select);
	bool loaded = device && !changed;

	/* A bus that is running does not take chip selects back. */
	if (!device && !spi_lacks_chip_selects("spi0"))
		loaded = dtoverlay(joined(overlay, ",", parameters));
	if (!loaded) {
		puts("Reboot, then try: tinyink test");
		return EXIT_SUCCESS;
	}

	for (int try = 0; !device && try < PROBE_TRIES; try++) {
		usleep(PROBE_PAUSE_US);
		device = device_on(chip_select);
	}
	if (!device)
		errx(EXIT_NO_PANEL,
		     "loaded %s, but no panel came up; \"sudo tinyink doctor\" says why", overlay);

	printf("%s is ready on %s. Try: tinyink test\n", device->panel, device->name);
	return EXIT_SUCCESS;
}

static const struct line *panel_on(const struct config *config, int chip_select)
{
	for (const struct line *line = config->lines; line; line = line->next)
		if (config_is_panel(line) &&
		    parameters_chip_select(line->parameters) == chip_select)
			return line;

	return NULL;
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

static int add(struct config *config, const char *overlay, char **args)
{
	/* A bare "setup" must not take away the parameters of an earlier one. */
	const struct line *earlier = overlay || *args ? NULL : panel_on(config, 0);
	bool present = false, changed;
	const char *parameters;

	overlay = overlay ?: find_inky(config);
	parameters = earlier ? earlier->parameters : take_parameters(config, overlay, args);
	if (!overlay_is_installed(config, overlay))
		warnx("%s is missing, and the panel stays blank until tinyink is installed again",
		      overlay_path(config, overlay));

	for (struct line *line = config->lines; line; line = line->next) {
		if (line->overlay && !strcmp(line->overlay, NO_CS_OVERLAY))
			printf("%s, on %s, takes the chip selects away. %s\n", NO_CS_OVERLAY,
			       config_place(line), "Our overlay follows it and gives them back.");
		if (!config_is_panel(line) ||
		    parameters_chip_select(line->parameters) != parameters_chip_select(parameters))
			continue;

		if (!present && !strcmp(line->overlay, overlay) && !line->filter &&
		    !strcmp(line->parameters, parameters) && !config_spoiler(line))
			present = true;
		else
			drop(config, line);
	}
	if (!present)
		config_append(config, overlay, parameters);

	changed = save(config);
	return is_live() ? load_now(overlay, parameters, changed) : EXIT_SUCCESS;
}

static int take_out(struct config *config, const char *overlay)
{
	bool unloaded = true;

	for (struct line *line = config->lines; line; line = line->next)
		if (config_is_panel(line) && (!overlay || !strcmp(line->overlay, overlay)))
			drop(config, line);
	save(config);

	for (struct line *line = config->lines; line && is_live(); line = line->next)
		if (line->dropped && line->overlay &&
		    device_on(parameters_chip_select(line->parameters)))
			unloaded &= dtoverlay(text("-r,%s", line->overlay));
	if (!unloaded)
		puts("The panel stays until the next boot.");

	return EXIT_SUCCESS;
}

int command_setup(char **args)
{
	const char *overlay = take_overlay(&args);
	struct config config;

	if (options.remove && *args)
		errx(EXIT_USAGE, "usage: tinyink setup --remove [PANEL]");
	if (!config_read(&config))
		errx(EXIT_FAILURE,
		     "there is no config.txt in %s or %s. Is it mounted? For boards other than a Raspberry Pi, see install.md.",
		     rooted("/boot/firmware"), rooted("/boot"));

	return options.remove ? take_out(&config, overlay) : add(&config, overlay, args);
}
