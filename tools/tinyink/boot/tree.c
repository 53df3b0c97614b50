// SPDX-License-Identifier: GPL-2.0-only
/* Unpack a device tree with libfdt, and find things in it. */
#include <string.h>

#include <libfdt.h>

#include "tree.h"

#define MAX_DEPTH	32

struct node *tree_empty(void)
{
	struct node *root = allocate(1, sizeof(*root));

	root->name = "";
	return root;
}

static bool unpack(struct node *node, const void *fdt, int offset, int depth)
{
	const char *name;
	int at, size;

	node->phandle = fdt_get_phandle(fdt, offset);
	fdt_for_each_property_offset(at, fdt, offset) {
		const void *data = fdt_getprop_by_offset(fdt, at, &name, &size);

		if (data && strcmp(name, "phandle"))
			node_set(node, name, data, size);
	}

	fdt_for_each_subnode(at, fdt, offset) {
		name = fdt_get_name(fdt, at, NULL);
		if (!name || depth == MAX_DEPTH ||
		    !unpack(node_ensure_child(node, name), fdt, at, depth + 1))
			return false;
	}

	return true;
}

/* Returns NULL if it is damaged. */
struct node *tree_unpack(const void *fdt, size_t size)
{
	struct node *root = tree_empty();

	if (!fdt || size < sizeof(struct fdt_header) || fdt_check_full(fdt, size))
		return NULL;

	return unpack(root, fdt, 0, 0) ? root : NULL;
}

/* Returns NULL if it is missing or damaged. */
struct node *tree_read(const char *path)
{
	size_t size = 0;
	const void *fdt = read_file(path, &size);

	return tree_unpack(fdt, size);
}

/* It may start with an alias. */
struct node *tree_path(struct node *root, const char *path)
{
	char *rest = path ? text("%s", path) : NULL;
	const char *name = strsep(&rest, "/");
	struct node *node = name ? root : NULL;

	if (name && *name) {
		const char *alias = node_string(node_child(root, "aliases"), name);

		node = alias && *alias == '/' ? tree_path(root, alias) : NULL;
	}
	while ((name = strsep(&rest, "/")))
		if (*name)
			node = node_child(node, name);

	return node;
}

struct node *tree_phandle(struct node *root, u32 phandle)
{
	for (struct node *node = root; node; node = node_after(node, root))
		if (phandle && node->phandle == phandle)
			return node;

	return NULL;
}

struct node *tree_label(struct node *root, const char *label)
{
	return tree_path(root, node_string(node_child(root, "__symbols__"), label));
}

/* Depth first, and not beyond @top */
struct node *node_after(const struct node *node, const struct node *top)
{
	if (node->child)
		return node->child;
	while (node != top && !node->next)
		node = node->parent;

	return node == top ? NULL : node->next;
}

struct node *node_child(const struct node *node, const char *name)
{
	for (struct node *child = children(node); child; child = child->next)
		if (!strcmp(child->name, name))
			return child;

	return NULL;
}

struct node *node_ensure_child(struct node *node, const char *name)
{
	struct node **end = &node->child;

	while (*end && strcmp((*end)->name, name))
		end = &(*end)->next;
	if (!*end) {
		*end = allocate(1, sizeof(**end));
		**end = (struct node){ .parent = node, .name = name };
	}

	return *end;
}

/* Where it has ended up */
struct node *node_merged(struct node *node)
{
	while (node && node->merged)
		node = node->merged;

	return node;
}

char *node_path(const struct node *node)
{
	if (!node->parent)
		return "/";

	return text("%s/%s", node->parent->parent ? node_path(node->parent) : "", node->name);
}

bool node_is_within(const struct node *node, const struct node *top)
{
	while (node && node != top)
		node = node->parent;

	return node;
}

bool node_is_okay(const struct node *node)
{
	return starts_with(node_string(node, "status") ?: "okay", "ok");
}

/* It is okay, and so is all above it. */
bool node_is_enabled(const struct node *node)
{
	while (node && node_is_okay(node))
		node = node->parent;

	return !node;
}

bool node_is_compatible(const struct node *node, const char *compatible)
{
	const struct property *list = node_property(node, "compatible");

	return list && fdt_stringlist_contains(list->data, list->size, compatible);
}

/* Its compatible differs from one system to the next. */
bool node_is_spidev(const struct node *node)
{
	return starts_with(node->name, "spidev") ||
	       strstr(node_string(node, "compatible") ?: "", "spidev");
}

struct property *node_property(const struct node *node, const char *name)
{
	for (struct property *property = properties(node); property; property = property->next)
		if (!strcmp(property->name, name))
			return property;

	return NULL;
}

const char *node_string(const struct node *node, const char *name)
{
	return property_string(node_property(node, name), 0);
}

/* Returns -1 if there is none. */
long long node_number(const struct node *node, const char *name)
{
	return property_cell(node_property(node, name), 0);
}

/* Without @data, it keeps its bytes and grows by zeros. */
struct property *node_set(struct node *node, const char *name, const void *data, size_t size)
{
	struct property **end = &node->properties;
	char *copy = allocate(size + 1, 1);

	while (*end && strcmp((*end)->name, name))
		end = &(*end)->next;
	if (!*end) {
		*end = allocate(1, sizeof(**end));
		**end = (struct property){ .name = name, .data = "", .file = node };
		while ((*end)->file->parent)
			(*end)->file = (*end)->file->parent;
	}

	(*end)->data = memcpy(copy, data ?: (*end)->data, data ? size : min(size, (*end)->size));
	(*end)->size = size;
	return *end;
}

void node_unset(struct node *node, const char *name)
{
	struct property **link = &node->properties;

	while (*link && strcmp((*link)->name, name))
		link = &(*link)->next;
	if (*link)
		*link = (*link)->next;
}

/* Returns -1 past the last. */
long long property_cell(const struct property *property, size_t index)
{
	if (!property || index >= property->size / CELL_SIZE)
		return -1;

	return fdt32_ld((const fdt32_t *)property->data + index);
}

/* Returns NULL past the last. */
const char *property_string(const struct property *property, size_t index)
{
	for (size_t at = 0; property && at < property->size; at += strlen(property->data + at) + 1)
		if (!index--)
			return property->data + at;

	return NULL;
}

/* The node whose phandle is in that cell, or NULL */
struct node *property_target(const struct property *property, size_t index)
{
	long long phandle = property_cell(property, index);

	return phandle < 0 ? NULL : node_merged(tree_phandle(property->file, phandle));
}

bool property_names_gpios(const struct property *property)
{
	const char *dash = strrchr(property->name, '-'), *word = dash ? dash + 1 : property->name;

	return !strcmp(word, "gpio") || !strcmp(word, "gpios");
}
