// SPDX-License-Identifier: GPL-2.0-only
/* setup where the boot loader needs a finished overlay, which is written again for each kernel */
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "board.h"

#define RECORD		"/etc/tinyink/overlay"
#define RECORD_VERSION	"1"
#define RECORD_HEAD	"# Written by tinyink setup\nversion=" RECORD_VERSION "\n"
#define SETUP_AGAIN	"Run \"sudo tinyink setup --keep\", and reboot."

/**
 * struct record - what setup was asked for
 * @request: its overlay is NULL if there is no record
 * @tree: the name of the board's file, for when the board is not running
 */
struct record {
	struct request request;
	const char *tree;
};

static struct record record_read(void)
{
	const char *path = rooted(RECORD), *data = change_settings(path)->data;
	struct record record = {
		{ variable_value(data, "overlay"), variable_value(data, "parameters") ?: "" },
		variable_value(data, "tree"),
	};

	if (data && (strcmp(variable_value(data, "version") ?: "", RECORD_VERSION) ||
		     !record.request.overlay))
		errx(EXIT_FAILURE,
		     "%s is damaged, or from a newer tinyink. Remove it, and run setup again.",
		     path);

	return record;
}

static struct change *record_change(const struct record *record)
{
	struct change *change = change_own(rooted(RECORD));

	change_to(change, text(RECORD_HEAD "overlay=%s\nparameters=%s\ntree=%s\n",
			       record->request.overlay, record->request.parameters, record->tree));
	return change;
}

/* Exits unless there is an overlay that applies to the next boot's tree. */
static struct change *overlay_change(const struct system *system, struct record *record,
				     struct finding **findings)
{
	const char *overlay = record->request.overlay, *path = system_tree(system, record->tree);
	const char *parameters = record->request.parameters, *error;
	struct blob tree = system_boot_tree(system, path, findings), compiled;
	struct change *change = change_own(system->overlay);
	struct wiring wiring;

	/* The record may have been edited. */
	if (*parameters)
		request_parameters(NULL, overlay, (char *[]){ text("%s", parameters), NULL });

	wiring = wiring_for(tree_unpack(tree.data, tree.size), overlay, parameters);
	compiled = blob_compiled(wiring_source(&wiring, overlay, parameters));
	error = blob_apply(&tree, compiled);
	if (error)
		errx(EXIT_FAILURE, "the overlay does not apply to %s (%s), so it is not installed",
		     path, error);

	findings_join(findings, wiring.findings);
	record->tree = basename(path);
	change->data = compiled.data;
	change->size = compiled.size;
	change->summary = text("  %s, for %s\n", joined(overlay, ",", parameters), path);
	return change;
}

static bool menu_is_stale(const struct system *system)
{
	const char *menu = system->menu ? read_file(system->menu, NULL) : NULL;

	return menu && exists(system->overlay) != !!strstr(menu, BOARD_OVERLAY);
}

static void update_menu(const struct system *system)
{
	static const char * const argv[] = { "/usr/sbin/u-boot-update", NULL };

	if (options.dry_run || !menu_is_stale(system))
		return;

	if (options.root)
		puts("Run u-boot-update on that system.");
	else if (run_program(argv, -1, -1) || menu_is_stale(system))
		errx(EXIT_FAILURE, "u-boot-update has not brought %s up to date", system->menu);
}

/* The overlay comes first, so that no list names one that is not there. */
static struct change *plan(const struct system *system, struct record *record,
			   struct finding **findings)
{
	struct change *first;

	if (system->objection)
		errx(EXIT_FAILURE, "%s", system->objection);

	first = overlay_change(system, record, findings);
	first->next = record_change(record);
	first->next->next = system->list(system, true);
	return first;
}

void install_add(const struct system *system, const char *overlay, char **args)
{
	struct record record = record_read();
	struct request earlier = record.request, *request = &record.request;
	struct finding *findings;
	bool changed;

	if (!overlay && earlier.overlay && !options.keep && strcmp(earlier.overlay, INKY_OVERLAY))
		errx(EXIT_USAGE, "%s is set up. To change that, name the panel, or \"inky\".",
		     earlier.overlay);
	if (!overlay && !earlier.overlay)
		puts("Setting up for any Inky. Other panels need their name.");

	/* A bare "setup" must not take away the parameters of an earlier one. */
	options.keep |= !overlay && !*args;
	request->overlay = overlay ?: earlier.overlay;
	request->overlay = request->overlay ?: INKY_OVERLAY;
	request->parameters = request_parameters(NULL, request->overlay, args);
	findings = request_keep(request, &earlier, NULL);

	changed = changes_save(plan(system, &record, &findings));
	if (!changed)
		printf("%s needs no change.\n", system->overlay);
	update_menu(system);
	findings_print(findings);
	if (changed && !options.dry_run)
		puts("Reboot, then try: tinyink test");
}

void install_remove(const struct system *system, const char *overlay)
{
	struct change *files = change_own(system->overlay);
	const struct change *lists = system->list(system, false);
	bool changed;

	files->next = change_own(rooted(RECORD));
	if (overlay && strcmp(variable_value(files->next->old, "overlay") ?: "", overlay)) {
		printf("%s is not set up.\n", overlay);
		return;
	}

	change_to(files, NULL);
	change_to(files->next, NULL);
	changed = changes_save(lists);
	changed |= changes_save(files);
	update_menu(system);
	if (!changed)
		puts("No panel is set up.");
	else if (!options.dry_run && devices_all()->name)
		puts("The panel stays until the next boot.");
}

/* Runs @job, which may exit at any error, in a process of its own. */
static bool succeeds(bool (*job)(const struct system *, struct record *),
		     const struct system *system, struct record *record)
{
	int status = 1;
	pid_t child;

	fflush(stdout);
	child = fork();
	if (!child)
		exit(job(system, record) ? EXIT_SUCCESS : EXIT_FAILURE);
	if (child < 0 || waitpid(child, &status, 0) < 0)
		err(EXIT_FAILURE, "cannot start a process");

	return !status;
}

static bool rewrite(const struct system *system, struct record *record)
{
	struct finding *findings = NULL;

	changes_save(overlay_change(system, record, &findings));
	return true;
}

/* After a kernel update. The lists stay as the owner has left them. */
void install_refresh(const struct system *system)
{
	struct record record = record_read();
	struct change *stale;

	if (!record.request.overlay)
		return;
	if (succeeds(rewrite, system, &record)) {
		update_menu(system);
		return;
	}

	/* One that was made for another tree could stop the boot. */
	stale = change_own(system->overlay);
	change_to(stale, NULL);
	changes_save(stale);
	update_menu(system);
	errx(EXIT_FAILURE,
	     "the next boot will have no panel. Mend that, and run \"sudo tinyink setup --keep\".");
}

static bool is_current(const struct system *system, struct record *record)
{
	struct finding *findings = NULL;
	const struct change *change = plan(system, record, &findings);

	while (change && (!change_is_due(change) || !strcmp(change->path, rooted(RECORD))))
		change = change->next;
	if (change)
		printf("%-20s%s\n", "out of date", change->path);

	return !change && !menu_is_stale(system);
}

/* For doctor. Returns whether a panel is set up. */
bool install_check(const struct system *system, struct finding **findings)
{
	struct record record = record_read();

	printf("%-20s%s\n", "system", system->name);
	if (!record.request.overlay)
		return false;

	printf("%-20s%s\n", "overlay",
	       joined(record.request.overlay, ",", record.request.parameters));
	if (succeeds(is_current, system, &record))
		plan(system, &record, findings);
	else
		findings_add(findings, FAULT,
			     text("the next boot will not load an up-to-date %s", system->overlay),
			     SETUP_AGAIN);

	return true;
}
