// SPDX-License-Identifier: GPL-2.0-only
/* Edits of an unresolved overlay that keep its tables of references right. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "dtparam.h"

#define LOCAL_FIXUPS	"/__local_fixups__"

/* Passes a result of libfdt through, unless it is an error. */
int must(int ret)
{
	if (ret < 0)
		errx(1, "cannot edit the overlay: %s", fdt_strerror(ret));
	return ret;
}

void *tree_clone(const void *fdt)
{
	void *copy = malloc(TREE_SIZE);

	if (!copy)
		err(1, "cannot copy the overlay");
	must(fdt_open_into(fdt, copy, TREE_SIZE));
	return copy;
}

/* In a table of paths, makes all at or below @from start with @to instead. */
static void move_paths(void *fdt, const char *table_path, const char *from, const char *to)
{
	int table = fdt_path_offset(fdt, table_path);
	size_t from_len = strlen(from);
	int prop;

	if (table < 0)
		return;

	fdt_for_each_property_offset(prop, fdt, table) {
		const char *name;
		char *moved;
		size_t size;
		FILE *out = open_memstream(&moved, &size);

		if (!out)
			err(1, "cannot rewrite %s", table_path);

		fdt_getprop_by_offset(fdt, prop, &name, NULL);
		for (int i = 0; i < must(fdt_stringlist_count(fdt, table, name)); i++) {
			const char *path = fdt_stringlist_get(fdt, table, name, i, NULL);

			/* strchr() finds the final NUL too. */
			if (!strncmp(path, from, from_len) && strchr(":/", path[from_len]))
				fprintf(out, "%s%s%c", to, path + from_len, 0);
			else
				fprintf(out, "%s%c", path, 0);
		}
		fclose(out);

		/* Resizing a property moves the strings that hold its name. */
		name = strdupa(name);
		must(fdt_setprop(fdt, table, name, moved, size));
		free(moved);
	}
}

static void move_references(void *fdt, const char *from, const char *to)
{
	move_paths(fdt, "/__fixups__", from, to);
	move_paths(fdt, "/__symbols__", from, to);
}

/* The node under __local_fixups__ that lists the references made by @path. */
static int find_local_fixups(const void *fdt, const char *path)
{
	char full[sizeof(LOCAL_FIXUPS) + PATH_SIZE];

	snprintf(full, sizeof(full), LOCAL_FIXUPS "%s", path);
	return fdt_path_offset(fdt, full);
}

static int ensure_subnode(void *fdt, int parent, const char *name)
{
	int node = fdt_subnode_offset(fdt, parent, name);

	return node >= 0 ? node : must(fdt_add_subnode(fdt, parent, name));
}

static int ensure_local_fixups(void *fdt, const char *path)
{
	int node = must(fdt_path_offset(fdt, LOCAL_FIXUPS));

	for (char *name = strtok(strdupa(path), "/"); name; name = strtok(NULL, "/"))
		node = ensure_subnode(fdt, node, name);
	return node;
}

void tree_rename(void *fdt, int node, const char *name)
{
	char from[PATH_SIZE], to[PATH_SIZE];
	int local;

	must(fdt_get_path(fdt, node, from, sizeof(from)));
	must(fdt_set_name(fdt, node, name));
	must(fdt_get_path(fdt, node, to, sizeof(to)));

	move_references(fdt, from, to);
	local = find_local_fixups(fdt, from);
	if (local >= 0)
		must(fdt_set_name(fdt, local, name));
}

static void merge(void *fdt, int node, const void *source, int from)
{
	int prop, child;

	fdt_for_each_property_offset(prop, source, from) {
		const char *name;
		int len;
		const void *value = fdt_getprop_by_offset(source, prop, &name, &len);

		if (strcmp(name, "phandle") || !fdt_get_phandle(fdt, node))
			must(fdt_setprop(fdt, node, name, value, len));
	}

	fdt_for_each_subnode(child, source, from) {
		const char *name = fdt_get_name(source, child, NULL);

		merge(fdt, ensure_subnode(fdt, node, name), source, child);
	}
}

/* Moves the contents of the node at path @from into the one at @to. */
static void fold(void *fdt, const char *from, const char *to)
{
	void *source = tree_clone(fdt);
	int local = find_local_fixups(source, from);

	merge(fdt, must(fdt_path_offset(fdt, to)), source, must(fdt_path_offset(source, from)));
	must(fdt_del_node(fdt, must(fdt_path_offset(fdt, from))));
	move_references(fdt, from, to);

	if (local >= 0) {
		merge(fdt, ensure_local_fixups(fdt, to), source, local);
		must(fdt_del_node(fdt, must(find_local_fixups(fdt, from))));
	}
	free(source);
}

static bool fold_one_fragment(void *fdt)
{
	char from[PATH_SIZE], to[PATH_SIZE];
	int fragment;

	fdt_for_each_subnode(fragment, fdt, 0) {
		const fdt32_t *phandle = fdt_getprop(fdt, fragment, "target", NULL);
		int body = fdt_subnode_offset(fdt, fragment, "__overlay__");
		int target;

		if (!phandle || body < 0)
			continue;

		/* A label of the base tree has no phandle yet. */
		target = fdt_node_offset_by_phandle(fdt, fdt32_ld(phandle));
		if (target < 0)
			continue;

		must(fdt_get_path(fdt, body, from, sizeof(from)));
		must(fdt_get_path(fdt, target, to, sizeof(to)));
		fold(fdt, from, to);
		return true;
	}
	return false;
}

/*
 * Applies the fragments that target the overlay's own nodes, as a Pi does
 * before it hands the overlay on: the kernel cannot.
 */
void tree_fold_fragments(void *fdt)
{
	while (fold_one_fragment(fdt))
		;
}
