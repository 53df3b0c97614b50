// SPDX-License-Identifier: GPL-2.0-only
/* Where Armbian, u-boot-menu and Debian's Pi image keep their trees and take an overlay */
#include <string.h>
#include <sys/stat.h>

#include "board.h"

#define DTBO		BOARD_OVERLAY ".dtbo"
#define KERNEL_TREES	"/usr/lib/linux-image-"
#define ARMBIAN_ENV	"/boot/armbianEnv.txt"
#define ARMBIAN_LIST	"user_overlays"
#define MENU		"/boot/extlinux/extlinux.conf"
#define MENU_LIST	"U_BOOT_FDT_OVERLAYS"
#define PI_CUSTOM	"/etc/default/raspi-firmware-custom"

#define ARMBIAN_CR \
	"U-Boot takes the CR in armbianEnv.txt for part of each value. Save it with LF line ends."
#define ARMBIAN_SPIDEV \
	"param_spidev_spi_bus, in armbianEnv.txt, may give the panel's chip select to spidev"
#define MENU_NO_TREE \
	"extlinux.conf names no device tree, so U-Boot applies no overlay. See u-boot-update(8)."

/* Closed by NULL. @list may be NULL. */
static char **words_of(const char *list)
{
	char *rest = text("%s", list ?: ""), **words = allocate(strlen(rest) + 1, sizeof(*words));

	for (char **end = words; (*end = strtok_r(rest, BLANKS, &rest));)
		end++;

	return words;
}

static void add_other(struct system *system, const char *path)
{
	system->others = joined(system->others, "\n", path);
}

static const char *newest_kernel_trees(void)
{
	const char *newest = "";

	for (char **path = matches(rooted(KERNEL_TREES), "*"); *path; path++)
		if (strverscmp(*path, newest) > 0 &&
		    exists(rooted("/boot/vmlinuz-%s", *path + strlen(rooted(KERNEL_TREES)))))
			newest = *path;

	return *newest ? newest : rooted(KERNEL_TREES "VERSION");
}

static struct change *list_on_armbian(const struct system *system, bool wanted)
{
	struct change *change = change_settings(system->list_path);

	if (wanted)
		variable_add_word(change, ARMBIAN_LIST, BOARD_OVERLAY, false);
	else
		variable_drop_word(change, ARMBIAN_LIST, BOARD_OVERLAY);

	return change;
}

static bool find_armbian(struct system *system)
{
	const char *env = read_file(rooted(ARMBIAN_ENV), NULL), *prefix;

	if (!env)
		return false;

	*system = (struct system){
		.name = "Armbian",
		.overlay = rooted("/boot/overlay-user/" DTBO),
		.trees = rooted("/boot/dtb"),
		.tree = variable_value(env, "fdtfile"),
		.others = "",
		.list_path = rooted(ARMBIAN_ENV),
		.list = list_on_armbian,
	};

	/* The link is missing while its package is being upgraded. */
	if (!is_folder(system->trees))
		system->trees = newest_kernel_trees();

	prefix = variable_value(env, "overlay_prefix") ?: "";
	for (char **name = words_of(variable_value(env, "overlays")); *name; name++) {
		char **paths = matches(system->trees, text("/*/overlay/%s-%s.dtbo", prefix, *name));

		if (!*paths)
			paths = matches(system->trees, text("/*/overlay/%s.dtbo", *name));
		add_other(system, *paths ?: "");
	}
	for (char **name = words_of(variable_value(env, ARMBIAN_LIST)); *name; name++)
		add_other(system, rooted("/boot/overlay-user/%s.dtbo", *name));

	if (strchr(env, '\r'))
		system->objection = ARMBIAN_CR;
	if (variable_value(env, "param_spidev_spi_bus"))
		system->advice = ARMBIAN_SPIDEV;
	return true;
}

/* Returns NULL if it is not set. Later files overrule, and @path gets the last that sets it. */
static const char *menu_setting(const char *name, const char **path)
{
	static const char * const files[] = {
		"etc/default/u-boot", "usr/share/u-boot-menu/conf.d/*.conf",
		"etc/u-boot-menu/conf.d/*.conf",
	};
	const char *data = "";

	for (size_t i = 0; i < ARRAY_SIZE(files); i++) {
		for (char **file = matches(rooted("/"), files[i]); *file; file++) {
			const char *more = read_file(*file, NULL) ?: "";

			if (path && variable_value(more, name))
				*path = *file;
			data = joined(data, "\n", more);
		}
	}

	return variable_value(data, name);
}

static struct change *list_in_menu(const struct system *system, bool wanted)
{
	struct change *change;

	if (!system->list_path)
		return NULL;

	change = change_settings(system->list_path);
	if (wanted)
		variable_add_word(change, MENU_LIST, DTBO, true);
	/* An empty list would load every overlay in the folder. */
	else if (strcmp(variable_value(change->data, MENU_LIST) ?: "", DTBO))
		variable_drop_word(change, MENU_LIST, DTBO);

	return change;
}

/* u-boot-update takes its paths to be below /boot if that is a file system of its own. */
static const char *menu_root(void)
{
	struct stat root, boot;

	if (!stat(rooted("/"), &root) && !stat(rooted("/boot"), &boot) &&
	    root.st_dev != boot.st_dev)
		return rooted("/boot");

	return options.root ?: "";
}

static bool find_menu(struct system *system, const char *config)
{
	const char *menu = read_file(rooted(MENU), NULL), *folder, *list;

	/* A Pi's firmware starts the kernel itself, unless it is told to start U-Boot. */
	if (!menu || !exists(rooted("/usr/sbin/u-boot-update")) ||
	    (config && !strstr(config, "u-boot")))
		return false;

	folder = text("%s%s/", menu_root(), menu_setting(MENU_LIST "_DIR", NULL) ?: "/boot/dtbo");
	*system = (struct system){
		.name = "u-boot-menu",
		.overlay = text("%s" DTBO, folder),
		.trees = newest_kernel_trees(),
		.tree = menu_setting("U_BOOT_FDT", NULL),
		.others = "",
		.menu = rooted(MENU),
		.list = list_in_menu,
	};

	list = menu_setting(MENU_LIST, &system->list_path);
	for (char **name = words_of(list); *name; name++)
		add_other(system, text("%s%s", folder, *name));
	for (char **path = matches(folder, "*.dtbo"); !list && *path; path++)
		add_other(system, *path);

	if (!list)
		system->list_path = NULL;
	if (!strstr(menu, "fdt ") && !strstr(menu, "fdtdir "))
		system->objection = MENU_NO_TREE;
	return true;
}

/* Lines for Raspberry Pi's own kernel go too, since they cannot work here. */
static struct change *list_in_config(const char *path, bool wanted)
{
	struct config config = { config_folder(), path };
	struct change *change = change_settings(path);
	bool there = false;

	config_parse(&config, change->old ?: "");
	for (struct line *line = config.lines; line; line = line->next) {
		if (!line_names_panel(line) || line->filter || line->path != path)
			continue;
		if (wanted && !there && !strcmp(line->overlay, BOARD_OVERLAY))
			there = true;
		else
			config_drop(&config, line);
	}
	if (wanted && !there)
		config_append(&config, BOARD_OVERLAY, "");

	config_change(&config, change);
	/* A file that had nothing but our lines was made for them. */
	if (!change->size && (!change->old || change->old_size))
		change_to(change, NULL);

	return change;
}

/* Each kernel update writes config.txt anew, and copies the other file into it. */
static struct change *list_on_debian_pi(const struct system *system, bool wanted)
{
	struct change *change = list_in_config(system->list_path, wanted);

	change->next = list_in_config(text("%s/config.txt", config_folder()), wanted);
	return change;
}

static bool find_debian_pi(struct system *system, const char *data)
{
	struct config config;

	if (!data || !strstr(data, PI_CUSTOM) || !config_read(&config))
		return false;

	*system = (struct system){
		.name = "Debian for the Raspberry Pi",
		.overlay = overlay_path(config.overlays, BOARD_OVERLAY),
		.trees = config.folder,
		.tree = variable_value(data, "device_tree"),
		.others = "",
		.list_path = rooted(PI_CUSTOM),
		.list = list_on_debian_pi,
	};
	return true;
}

/* Returns NULL on any other, such as those with Raspberry Pi's own kernel. */
const struct system *system_here(void)
{
	const char *config = read_file(text("%s/config.txt", config_folder()), NULL);
	static struct system system;

	if ((!config && find_armbian(&system)) || find_menu(&system, config) ||
	    find_debian_pi(&system, config))
		return &system;

	return NULL;
}

/* Variants of a board share its compatible. Then an earlier choice counts, and else the model. */
static const char *tree_of_running_board(char **paths, const char *known_name)
{
	const char *compatible = read_line(rooted("/proc/device-tree/compatible")), *found = NULL;
	int best = 0;

	for (; compatible && *paths; paths++) {
		struct node *tree = tree_read(*paths);
		int fit = 1;

		if (strcmp(node_string(tree, "compatible") ?: "", compatible))
			continue;

		fit += !strcmp(node_string(tree, "model") ?: "", board_model() ?: "");
		fit += 2 * !strcmp(basename(*paths), known_name ?: "");
		if (fit > best) {
			best = fit;
			found = *paths;
		}
	}

	return found;
}

/* The file that the next boot loads. @known_name is that of an earlier run, or NULL. */
const char *system_tree(const struct system *system, const char *known_name)
{
	const char *name = system->tree ?: options.dtb, *found = NULL;
	static const char * const depths[] = { "/", "/*/" };

	if (system->tree && *name == '/' && is_file(text("%s%s", menu_root(), name)))
		return text("%s%s", menu_root(), name);

	for (size_t i = 0; !name && !found && i < ARRAY_SIZE(depths); i++)
		found = tree_of_running_board(matches(system->trees, text("%s*.dtb", depths[i])),
					      known_name);

	name = name ?: known_name;
	for (size_t i = 0; name && !found && i < ARRAY_SIZE(depths); i++)
		found = *matches(system->trees, text("%s%s", depths[i], basename(name)));

	if (!found && name)
		errx(EXIT_FAILURE, "there is no %s in %s", basename(name), system->trees);
	if (!found)
		errx(EXIT_FAILURE,
		     "cannot tell which device tree in %s is the board's. Name it with --dtb FILE.",
		     system->trees);

	return found;
}

/* With the other overlays applied. @findings gets those that do not apply. */
struct blob system_boot_tree(const struct system *system, const char *path,
			     struct finding **findings)
{
	struct blob tree = blob_read(path);
	char *rest = text("%s", system->others);

	if (!tree_unpack(tree.data, tree.size))
		errx(EXIT_FAILURE, "%s is no compiled device tree", path);

	for (const char *other; (other = strsep(&rest, "\n"));) {
		const char *error;

		if (!is_file(other) || !strcmp(other, system->overlay))
			continue;
		error = blob_apply(&tree, blob_read(other));
		if (error)
			findings_add(findings, FAULT,
				     text("%s does not apply to %s (%s)", other, path, error),
				     "U-Boot may then drop the panel's overlay too: remove that one.");
	}
	if (system->advice)
		findings_add(findings, DOUBT, system->advice, "If so, remove it.");

	return tree;
}
