// SPDX-License-Identifier: GPL-2.0-only
/* Put a panel into config.txt or take it out, and do the same to the running system. */
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <linux/i2c-dev.h>

#include "config.h"

#define BACKUP_SUFFIX		".tinyink-backup"
#define PARAMETER_LETTERS	"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_.="
#define MAX_PARAMETER		(OLD_MAX_LINE - strlen("dtparam="))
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

static bool is_parameter(const char *word)
{
	return strchr(word, '=') || starts_with(word, "spi0-") || starts_with(word, "no-") ||
	       !strcmp(word, "keep-cs") || !strcmp(word, "vcom");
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
static const char *take_overlay(char ***args)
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
	if (name && !options.remove && !options.quiet)
		print_choice(name);
	if (name && !options.remove)
		*args = with_parameters(name, *args);

	return overlay;
}

static const char *take_parameters(const struct config *config, const char *overlay, char **args)
{
	const char *parameters = "", *word, *objection;

	for (; *args; args++) {
		for (char *rest = text("%s", *args); (word = strsep(&rest, ","));) {
			word = vcom_for_overlay(word);
			if (!*word || word[strspn(word, PARAMETER_LETTERS)])
				errx(EXIT_USAGE, "\"%s\" is not NAME or NAME=VALUE", word);
			if (strlen(word) > MAX_PARAMETER)
				errx(EXIT_USAGE, "\"%s\" is too long for config.txt", word);
			objection = overlay_objection(config, overlay, parameters_split(word));
			if (objection)
				errx(EXIT_USAGE, "%s", objection);
			parameters = joined(parameters, ",", word);
		}
	}

	return parameters;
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

static void warn_of(const struct finding *finding)
{
	for (; finding; finding = finding->next) {
		if (finding->severity == REMARK)
			printf("%s. %s\n", finding->what, finding->remedy);
		else
			warnx("warning: %s. %s", finding->what, finding->remedy);
	}
}

static const struct finding *first_of(const struct finding *finding, enum severity severity)
{
	while (finding && finding->severity != severity)
		finding = finding->next;

	return finding;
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
	for (const struct line *line = config->lines; line; line = line->next) {
		if (line->dropped)
			printf("- %s\n", line->text);
		if (line->replacement)
			printf("+ %s\n", line->replacement);
	}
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
	if (spi_lacks_chip_selects("spi0") != overlay_frees_chip_selects(config, overlay))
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
	const struct finding *undone = first_of(review_panel(config, panel), UNDONE);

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

static void add(struct config *config, const char *overlay, char **args)
{
	/* A bare "setup" must not take away the parameters of an earlier one. */
	const struct line *earlier = overlay || *args ? NULL : panel_on(config, 0);
	const struct finding *findings, *bad;
	const char *parameters;
	struct config edited;
	bool changed;

	warn_of(review_lengths(config));
	overlay = overlay ?: find_inky(config);
	parameters = earlier ? earlier->parameters : take_parameters(config, overlay, args);
	if (!overlay_is_installed(config, overlay))
		warnx("%s is missing, and the panel stays blank until tinyink is installed again",
		      overlay_path(config, overlay));

	place_panel(config, overlay, parameters);
	edited = config_edited(config);
	findings = review_panel(&edited, panel_on(&edited, parameters_chip_select(parameters)));
	bad = first_of(findings, BAD_PARAMETER);
	if (bad)
		errx(EXIT_USAGE, "%s", bad->what);

	changed = save(config);
	warn_of(findings);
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

int command_setup(char **args)
{
	const char *overlay = take_overlay(&args);
	struct config config;

	if ((options.remove && *args) || (options.where && (overlay || *args || options.remove)))
		errx(EXIT_USAGE, "usage: tinyink setup --remove [PANEL], or tinyink setup --where");
	if (!options.where && !options.dry_run)
		lock_folder(config_folder());
	if (!config_read(&config))
		errx(EXIT_FAILURE,
		     "there is no config.txt in %s or %s. Is it mounted? For boards other than a Raspberry Pi, see install.md.",
		     rooted("/boot/firmware"), rooted("/boot"));

	if (options.where)
		for (const char **place = config_overlay_places(&config); *place; place++)
			puts(*place);
	else if (options.remove)
		take_out(&config, overlay);
	else
		add(&config, overlay, args);

	return EXIT_SUCCESS;
}
