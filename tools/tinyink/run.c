// SPDX-License-Identifier: GPL-2.0-only
/* Run a program with the vendors' libraries redirected, once or for good. */
#include <errno.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "cli.h"

#define HEADER		"# Written by \"tinyink run --keep\", format 1. \"tinyink run --forget\" removes it.\n"
#define SYSTEMD_PATH	"/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin"
#define DROP_IN		"zz-tinyink.conf"

/* As a shell has them */
#define EXIT_CANNOT_RUN		126
#define EXIT_NOT_FOUND		127

/* From the least to the most important */
static const char * const unit_folders[] = {
	"/lib/systemd/system", "/usr/local/lib/systemd/system", "/etc/systemd/system",
};

/* It holds sitecustomize.py, for PYTHONPATH, and show_img, for PATH. */
static const char *hook_folder(void)
{
	/* As seen from the command, when it is installed and when it is in build/cli */
	static const char * const places[] = { "../share", "../../tools" };

	for (size_t i = 0; i < ARRAY_SIZE(places); i++) {
		const char *folder = realpath(text("%s/%s/tinyink/python/tinyink/run",
						   dirname(own_path()), places[i]), NULL);

		if (folder && strpbrk(folder, ":\"\\%\n"))
			errx(EXIT_FAILURE, "%s cannot go into PYTHONPATH; move it", folder);
		if (folder)
			return folder;
	}

	errx(EXIT_FAILURE, "run needs tinyink's Python package: sudo apt install python3-tinyink");
}

static void make_folders(const char *path)
{
	char *parent = dirname(text("%s", path));

	if (!exists(parent) && strcmp(parent, path))
		make_folders(parent);
	if (mkdir(path, 0777) && (errno != EEXIST || !exists(text("%s/.", path))))
		fail_on("make", path);
}

static void choose_preview(void)
{
	const struct tinyink_panel *panel = panel_named(options.preview);

	make_folders(options.out);
	if (access(options.out, W_OK))
		fail_on("write to", options.out);

	setenv("TINYINK_PREVIEW", panel->name, true);
	setenv("TINYINK_DEVICE", panel->name, true);
	setenv("TINYINK_OUT", checked(realpath(options.out, NULL)), true);
	setenv("TINYINK_COMMAND", own_path(), true);
	if (options.ideal)
		setenv("TINYINK_IDEAL", "1", true);
	else
		unsetenv("TINYINK_IDEAL");
}

static _Noreturn void become(char **args)
{
	const char *folder = hook_folder();

	if (options.preview) {
		choose_preview();
	} else {
		unsetenv("TINYINK_PREVIEW");
		setenv("TINYINK_DEVICE", device_chosen()->name, true);
	}
	setenv("PYTHONPATH", joined(folder, ":", getenv("PYTHONPATH") ?: ""), true);
	setenv("PATH", joined(folder, ":", getenv("PATH") ?: SYSTEMD_PATH), true);

	if (!strcmp(basename(args[0]), "sudo") && !options.quiet)
		warnx("sudo drops the redirection; put it first: sudo tinyink run -- COMMAND");
	execvp(args[0], args);
	err(errno == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN, "cannot run %s", args[0]);
}

/* Returns the path of the .pth file, or NULL if @folder is no virtualenv. */
static const char *pth_path(const char *folder)
{
	char **sites = matches(folder, "/lib/python3*/site-packages");
	const char *site = NULL;

	if (!is_file(text("%s/pyvenv.cfg", folder)))
		return NULL;
	while (*sites)
		site = *sites++;

	return site ? text("%s/tinyink.pth", site) : NULL;
}

/* Python runs a line that starts with "import". The virtualenv must outlive tinyink's removal. */
static const char *pth_text(const char *device)
{
	const char *choice = text("os.environ.setdefault(\"TINYINK_DEVICE\", \"%s\"); ",
				  device ?: "");

	return text(HEADER "import os, runpy; hook = \"%s/sitecustomize.py\"; %s%s\n",
		    hook_folder(), device ? choice : "",
		    "os.path.exists(hook) and runpy.run_path(hook)");
}

/* The last value that Environment= lines in @path give @name, or else @value */
static const char *environment_in(const char *path, const char *name, const char *value)
{
	char *rest = read_file(path, NULL), *line;

	while ((line = strsep(&rest, "\n"))) {
		line = trimmed(line);
		if (!starts_with(line, "Environment=") && !starts_with(line, "Environment "))
			continue;

		for (const char *at = line; (at = strstr(at + 1, text("%s=", name)));) {
			const char *start = at + strlen(name) + 1, *end = BLANKS;

			if (!strchr("=\"'" BLANKS, at[-1]))
				continue;
			if (strchr("\"'", at[-1]))
				end = text("%c", at[-1]);
			else if (*start && strchr("\"'", *start))
				end = text("%c", *start++);
			value = text("%.*s", (int)strcspn(start, end), start);
		}
	}

	return value;
}

/* The unit's own file, or its template's; NULL if there is none */
static const char *unit_file(const char *unit)
{
	const char *template = text("%.*s@.service", (int)strcspn(unit, "@"), unit), *found = NULL;

	for (size_t i = 0; i < ARRAY_SIZE(unit_folders); i++) {
		if (exists(rooted("%s/%s", unit_folders[i], unit)))
			found = rooted("%s/%s", unit_folders[i], unit);
		else if (strchr(unit, '@') && exists(rooted("%s/%s", unit_folders[i], template)))
			found = rooted("%s/%s", unit_folders[i], template);
	}

	return found;
}

/* systemd cannot add to a variable, so the unit's own value is repeated after our folder. */
static const char *prepended(const char *unit, const char *name, const char *fallback)
{
	const char *value = environment_in(unit_file(unit), name, fallback);

	for (size_t i = 0; i < ARRAY_SIZE(unit_folders); i++)
		for (char **path = matches(rooted("%s/%s.d/", unit_folders[i], unit), "*.conf");
		     *path; path++)
			if (!ends_with(*path, "/" DROP_IN))
				value = environment_in(*path, name, value);

	return text("Environment=\"%s=%s\"\n", name, joined(hook_folder(), ":", value));
}

static const char *drop_in_text(const char *unit, const char *device)
{
	const char *lines = text("[Service]\nSupplementaryGroups=video\n%s%s",
				 prepended(unit, "PYTHONPATH", ""),
				 prepended(unit, "PATH", SYSTEMD_PATH));
	const char *card = text("dev-tinyink-%s-card.device", device ?: "");

	if (!device)
		return text(HEADER "%s", lines);

	return text(HEADER "[Unit]\nWants=%s\nAfter=%s\n%sEnvironment=TINYINK_DEVICE=%s\n", card,
		    card, lines, device);
}

static void reload_systemd(void)
{
	static const char * const argv[] = { "systemctl", "daemon-reload", NULL };

	if (!options.root && exists("/run/systemd/system"))
		run_program(argv, -1, -1);
}

static int keep_or_forget(const char *target)
{
	const char *unit = ends_with(target, ".service") ? target : text("%s.service", target);
	const char *pth = pth_path(target), *path = pth, *device = NULL, *lines;

	if (!pth && !strchr(target, '/'))
		path = rooted("/etc/systemd/system/%s.d/" DROP_IN, unit);
	if (!path || !(pth || unit_file(unit) || (options.forget && exists(path))))
		errx(EXIT_USAGE, "%s is neither a systemd service nor the folder of a virtualenv",
		     target);

	if (options.forget) {
		if (unlink(path) && errno != ENOENT)
			fail_on("remove", path);
		if (!pth)
			rmdir(dirname(text("%s", path)));
	} else {
		/* This may come before the reboot that brings the panel up. */
		if (options.device || devices_all()->name)
			device = device_chosen()->name;
		lines = pth ? pth_text(device) : drop_in_text(unit, device);
		make_folders(dirname(text("%s", path)));
		replace_file(path, lines, strlen(lines));
	}

	if (!pth)
		reload_systemd();
	if (!options.quiet)
		printf("%s %s. %s\n", options.forget ? "Removed" : "Wrote", path,
		       pth ? "It counts from the program's next start." :
		       text("Now run: sudo systemctl restart %s", unit));

	return EXIT_SUCCESS;
}

int command_run(char **args)
{
	bool for_good = options.keep || options.forget;

	if (for_good && (args[1] || options.preview || (options.keep && options.forget)))
		errx(EXIT_USAGE, "usage: tinyink run --keep|--forget SERVICE|VIRTUALENV");
	if (options.preview ? !options.out || options.device : options.out || options.ideal)
		errx(EXIT_USAGE,
		     "usage: tinyink run --preview PANEL --out DIR [--ideal] -- COMMAND...");

	if (for_good)
		return keep_or_forget(args[0]);
	become(args);
}
