// SPDX-License-Identifier: GPL-2.0-only
/* "tinyink overlay" */
#include "board.h"

/* The running tree may hold phandles from an overlay, which the boot loader's file lacks. */
static struct node *running_tree(void)
{
	struct blob blob = blob_of_running_tree();
	struct node *tree = tree_unpack(blob.data, blob.size);

	if (node_child(tree, "__symbols__"))
		return tree;

	for (struct node *node = tree; node; node = node_after(node, tree))
		if (panel_compatible(node_string(node, "compatible")))
			errx(EXIT_USAGE,
			     "an overlay has changed the running tree, which has no symbols. Name the board's file with --dtb FILE.");

	return tree;
}

static struct node *chosen_tree(struct finding **findings)
{
	const struct system *system = options.dtb ? NULL : system_here();
	struct blob blob;

	if (system)
		blob = system_boot_tree(system, system_tree(system, NULL), findings);
	else if (options.dtb)
		blob = blob_read(options.dtb);
	else
		return running_tree();
	if (!blob.data)
		fail_on("read", options.dtb);

	return tree_unpack(blob.data, blob.size);
}

int command_overlay(char **args)
{
	const char *overlay = request_overlay(&args, false), *parameters;
	struct finding *findings = NULL;
	struct wiring wiring;
	struct node *tree;

	if (!overlay)
		errx(EXIT_USAGE, "name the panel, or \"inky\", before its parameters");
	parameters = request_parameters(NULL, overlay, args);
	tree = chosen_tree(&findings);
	if (!tree)
		errx(EXIT_FAILURE, "%s is no compiled device tree", options.dtb ?: "the board's");

	wiring = wiring_for(tree, overlay, parameters);
	fputs(wiring_source(&wiring, overlay, parameters), stdout);
	findings_print(findings);
	findings_print(wiring.findings);

	return EXIT_SUCCESS;
}
