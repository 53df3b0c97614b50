// SPDX-License-Identifier: GPL-2.0-only
/* Look for the usual causes of a blank panel, from the module to the glass. Changes nothing. */
#include <fcntl.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "board.h"

#define SETUP_ADVICE "Run \"sudo tinyink setup\" for an Inky, or \"sudo tinyink setup PANEL\"."

static const char real_glass[] = {
#include "real-glass.gen.h"
};

static const char *findings = "";
static int problems;

static void problem(const char *what, const char *remedy)
{
	findings = text("%sProblem: %s.\n         %s\n", findings, what, remedy);
	problems++;
}

static void note(const char *what)
{
	findings = text("%sNote:    %s\n", findings, what);
}

static bool is_32_bit_system(void)
{
	return exists(rooted("/usr/lib/arm-linux-gnueabihf")) &&
	       !exists(rooted("/usr/lib/aarch64-linux-gnu"));
}

/* Armbian's package has no version: 6.12.1-current-sunxi64 has linux-headers-current-sunxi64. */
static const char *headers_name(const char *release)
{
	const char *dash = strchr(release, '-');

	return dash && exists(rooted("/etc/armbian-release")) ? dash + 1 : release;
}

static void check_module(const char *release)
{
	const char *modules = rooted("/lib/modules/%s", release);
	const char *known = read_file(text("%s/modules.dep", modules), NULL);
	const char *what = text("there is no tinyink module for this kernel, %s", release);

	if (module_objection())
		problem(module_objection(), RELOAD_ADVICE);
	if (exists(rooted("/sys/module/tinyink")) || (known && strstr(known, "tinyink.ko")))
		return;

	if (!exists(modules))
		problem(what, "That kernel is no longer installed. Reboot into the new one.");
	else if (!*matches(rooted("/usr/src/"), "tinyink-*"))
		problem(what, "Install the package tinyink-dkms, or run \"make install\" again.");
	else if (exists(text("%s/build", modules)))
		problem(what,
			"Run \"sudo dkms autoinstall\". If that fails, send us the make.log that it names.");
	else if (is_32_bit_system() && (strstr(release, "-v8") || strstr(release, "-2712")))
		problem(what,
			"A 32-bit system has no headers for this 64-bit kernel. Install the 64-bit Raspberry Pi OS.");
	else
		problem(what, text("Its headers are missing: sudo apt install linux-headers-%s",
				   headers_name(release)));
}

static void report(const struct finding *finding, enum severity least_problem)
{
	for (; finding; finding = finding->next) {
		if (finding->severity >= least_problem)
			problem(finding->what, finding->remedy);
		else if (finding->severity != REMARK)
			note(text("%s.\n         %s", finding->what, finding->remedy));
	}
}

static void check_panel_line(const struct config *config, const struct line *line)
{
	printf("%-20s%s\n", "overlay", joined(line->overlay, ",", line->parameters));
	if (!overlay_is_installed(config->overlays, line->overlay))
		problem(text("%s loads %s, which is missing or damaged", config_place(line),
			     overlay_path(config->overlays, line->overlay)),
			"Check the name against \"tinyink panels\", or install tinyink again.");

	report(review_panel(config, line), FAULT);
	if (line->reach == READ_PERHAPS && !devices_all()->name)
		note(text("%s counts only where %s holds.", config_place(line), line->filter));
}

/* With no panel yet, say what would be in the way of one on the first chip select. */
static void check_room(struct config *config)
{
	struct config edited;
	const struct line *last;

	for (const struct line *line = config->lines; line; line = line->next)
		if (line_names_panel(line))
			note(text("the firmware does not read %s, which is under %s.",
				  config_place(line), line->filter));

	config_append(config, OVERLAY_PREFIX, "");
	edited = config_edited(config);
	for (last = edited.lines; last->next;)
		last = last->next;
	report(review_panel(&edited, last), BAD_PARAMETER);
}

/* Returns a bit for each chip select that config.txt gives to a panel. */
static unsigned int check_config(struct config *config)
{
	unsigned int chip_selects = 0;

	printf("%-20s%s*.dtbo\n", "firmware loads", config->overlays);
	report(review_lengths(config), FAULT);
	for (const struct line *line = config->lines; line; line = line->next) {
		if (line_loads_panel(line)) {
			check_panel_line(config, line);
			chip_selects |= 1 << parameters_chip_select(line->parameters);
		}
	}
	if (!chip_selects)
		check_room(config);
	if (!chip_selects && devices_all()->name)
		note(text("%s loads no tinyink overlay, so the panel may be gone after a reboot.",
			  config->path));

	return chip_selects;
}

static void check_unbound(const char *name, const struct tinyink_panel *panel)
{
	const char *words = driver_last_words(name);

	if (!exists(rooted("/sys/module/tinyink")))
		problem(text("%s is a panel, but the module is not loaded", name),
			"Run \"sudo modprobe tinyink\", and look for a blacklist in /etc/modprobe.d.");
	else if (!panel->name && !*matches(rooted("/sys/bus/i2c/devices/"), "*-0050"))
		problem("I2C is off, so the driver cannot read which Inky this is",
			"Switch it on (on a Pi, remove dtparam=i2c_arm=off), or name the panel to \"sudo tinyink setup\".");
	else
		problem(text("the driver has not taken %s", name),
			words ? text("The kernel's log says: %s", words) :
			"\"sudo dmesg | grep -e tinyink -e spi\" says why.");
}

/* No driver has it, and it has a panel's name or pins. */
static bool is_mistyped_panel(const char *path, const char *compatible)
{
	return !panel_compatible(compatible) && !exists(text("%s/driver", path)) &&
	       (starts_with(link_name(text("%s/of_node", path)), "display") ||
		*matches(path, "/of_node/dc-gpios") || *matches(path, "/of_node/busy-gpios"));
}

/* Returns whether the device tree has a panel there. */
static bool check_spi_device(const char *path, bool wanted)
{
	const char *compatible = read_line(text("%s/of_node/compatible", path));
	const struct tinyink_panel *panel = panel_compatible(compatible);
	const char *driver = link_name(text("%s/driver", path)), *name = basename(path);
	bool own_selects = panel && panel->name && exists(text("%s/of_node/select-gpios", path));

	if (compatible && is_mistyped_panel(path, compatible)) {
		problem(text("%s of %s has the compatible \"%s\", which tinyink does not know",
			     link_name(text("%s/of_node", path)), name, compatible),
			"Correct it in your overlay. \"tinyink overlay PANEL\" prints one with the right name.");
		return true;
	}

	if (panel && !own_selects &&
	    spi_lacks_chip_selects(text("%.*s", (int)strcspn(name, "."), name)))
		problem(text("%s has no chip select, as after a leftover dtoverlay=" NO_CS_OVERLAY,
			     name), "Remove that line from config.txt, and reboot.");

	if ((panel || wanted) && *driver && strcmp(driver, "tinyink"))
		problem(text("%s holds the chip select of %s", driver, name),
			"Run \"sudo tinyink setup PANEL\" and reboot. Remove other overlays that use that chip select.");
	else if (panel && !*driver)
		check_unbound(name, panel);

	return panel;
}

/* @chip_selects are those of SPI0 that should have a panel. @remedy is for when there is none. */
static void check_bus(bool named, unsigned int chip_selects, const char *remedy)
{
	bool found = false;

	for (char **path = matches(rooted("/sys/bus/spi/devices/"), "*"); *path; path++) {
		const char *name = basename(*path);

		found |= check_spi_device(*path, (chip_selects & 1 && !strcmp(name, "spi0.0")) ||
						 (chip_selects & 2 && !strcmp(name, "spi0.1")));
	}

	if (!named && !*matches(rooted("/sys/class/spi_master/"), "*"))
		problem("SPI is off, which a panel's overlay would switch on", remedy);
	else if (!found)
		problem("the device tree has no panel", remedy);
}

static void check_boot(void)
{
	const struct system *system = system_here();
	struct finding *found = NULL;
	unsigned int chip_selects;
	struct config config;

	if (system && install_check(system, &found)) {
		report(found, FAULT);
		check_bus(true, 0,
			  "A panel is set up, so reboot. If that fails, the boot loader's log on the serial console says why.");
	} else if (system) {
		check_bus(false, 0, SETUP_ADVICE);
	} else if (!config_read(&config)) {
		check_bus(false, 0,
			  "\"tinyink overlay PANEL\" prints an overlay for your boot loader; see install.md.");
	} else {
		chip_selects = check_config(&config);
		if (chip_selects)
			check_bus(true, chip_selects,
				  "config.txt names one, so reboot. \"sudo vclog -m\" shows the firmware's log.");
		else
			check_bus(false, !devices_all()->name, SETUP_ADVICE);
	}
}

static void check_card(const struct device *device)
{
	if (!exists(rooted("%s", device->card)))
		problem(text("there is no %s here", device->card),
			"In a container, pass the card in with --device, and name it to tinyink's --device.");
	else if (access(rooted("%s", device->card), R_OK | W_OK))
		problem(text("you may not open %s", device->card),
			"Run \"sudo adduser $USER video\", and log in again.");
	else if (kms_is_taken(device))
		problem(text("%s is held by %s", device->card, device_holders(device)),
			"Stop that program. A desktop leaves the panel alone once it restarts with tinyink's udev rule in place.");
}

/* A file is checked against its panel if that is there, and else only for its form. */
static void check_kept(const char *path)
{
	const struct device *device = devices_all();

	while (device->name && strcmp(kept_path(device), path))
		device++;

	for (const struct kept *kept = kept_read(path); kept->line; kept++) {
		const char *objection = device->name ? kept_objection(device, kept) : kept->error;

		if (objection)
			problem(text("line %d of %s is skipped: %s", kept->number, path, objection),
				"Correct it, or set it again with \"sudo tinyink set --keep\".");
	}
}

static void check_device(const struct device *device)
{
	const char *advice = wear_limit_advice(device);

	putchar('\n');
	print_status(device);
	check_card(device);

	if (!strcmp(device_read(device, "busy_line") ?: "", "silent"))
		problem(text("%s never signalled BUSY", device->name),
			supply_advice(device) ?:
			"Check the cable, the power, the pins and that the panel is the one named.");
	if (!strcmp(device_read(device, "state") ?: "", "failed"))
		problem(text("the last refresh of %s failed: %s", device->name,
			     device_read(device, "counters/last_error") ?: ""),
			"Check the cable and the power, or lower the overlay's speed.");
	if (device_number(device, "frozen"))
		problem(text("%s draws nothing, since it was saved for a shutdown", device->name),
			"Run \"sudo tinyink restore\".");
	if (advice)
		note(advice);
	if (device_number(device, "console"))
		note("the console covers other pictures; \"tinyink set console 0\" stops that.");
}

/*
 * It has GPIO lines and has loaded Python's spidev, which "tinyink run" keeps from the
 * vendors' libraries. One that has another chip select open uses that for a chip of its own.
 */
static bool fights_for_pins(const char *process)
{
	const char *maps, *panel = devices_all()->name ?: "spi0.0";
	bool has_gpio = false;

	for (char **fd = matches(process, "/fd/*"); *fd; fd++) {
		const char *node = link_name(*fd);

		has_gpio |= starts_with(node, "gpiochip") || starts_with(node, "gpiomem");
		if (starts_with(node, "spidev") && !ends_with(node, panel + strlen("spi")))
			return false;
	}
	maps = has_gpio ? read_file(text("%s/maps", process), NULL) : NULL;

	return maps && (strstr(maps, "/spidev.") || strstr(maps, "/IT8951/spi."));
}

static void check_programs(void)
{
	for (char **process = matches(rooted("/proc/"), "[0-9]*"); *process; process++) {
		const char *group;

		if (!fights_for_pins(*process))
			continue;

		group = read_line(text("%s/cgroup", *process)) ?: "";
		problem(text("%s (process %s) drives the pins itself, as a vendor's library does",
			     read_line(text("%s/comm", *process)) ?: "?", basename(*process)),
			strstr(group, "/system.slice/") && ends_with(group, ".service") ?
			text("Run \"sudo tinyink run --keep %s\", and restart it.",
			     basename(group)) :
			"Stop it, and start it with \"tinyink run -- COMMAND\".");
	}
}

int command_doctor(char **args)
{
	const char *release = read_line(rooted("/proc/sys/kernel/osrelease"));
	struct utsname system;

	uname(&system);
	release = release ?: system.release;
	if (!options.quiet)
		printf("%s\n", real_glass);
	printf("%-20s%s\n", "tinyink", VERSION);
	printf("%-20s%s\n", "board", board_model() ?: "unknown");
	printf("%-20s%s %s\n", "kernel", release, system.machine);

	check_module(release);
	check_boot();
	check_programs();
	for (const struct device *device = devices_all(); device->name; device++)
		check_device(device);
	for (char **path = matches(rooted(KEPT_FOLDER), "/*.conf"); *path; path++)
		check_kept(*path);

	printf("\n%s%s", findings, problems ? "" : "Found no problem.\n");
	return problems ? EXIT_FAILURE : EXIT_SUCCESS;
}
