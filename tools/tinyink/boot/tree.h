/* SPDX-License-Identifier: GPL-2.0-only */
/* Device trees and overlays, unpacked so that they can be changed and merged */
#ifndef TINYINK_TREE_H
#define TINYINK_TREE_H

#include "../cli.h"

#define CELL_SIZE	4
#define OVERRIDES	"/__overrides__"

struct line;

/**
 * struct property - of a node
 * @next: of the same node
 * @name: its name
 * @data: its value, with a zero byte after it
 * @size: without that byte
 * @file: the root of the tree or overlay that it came from, in which its phandles count
 * @author: the line of config.txt that set it, or NULL
 * @starts_with_phandle: known only in an overlay
 */
struct property {
	struct property *next;
	const char *name;
	char *data;
	size_t size;
	struct node *file;
	const struct line *author;
	bool starts_with_phandle;
};

/**
 * struct node - of a tree or an overlay
 * @parent: NULL for the root
 * @child: the first
 * @next: of the same parent
 * @name: with its unit address
 * @properties: all but the phandle
 * @phandle: or 0
 * @merged: the node that it was merged into, or NULL
 */
struct node {
	struct node *parent, *child, *next;
	const char *name;
	struct property *properties;
	u32 phandle;
	struct node *merged;
};

/* The first of each list, or NULL */
static inline struct node *children(const struct node *node)
{
	return node ? node->child : NULL;
}

static inline struct property *properties(const struct node *node)
{
	return node ? node->properties : NULL;
}

/* tree.c. Whatever only reads a node or a property takes NULL for one that is not there. */

struct node *tree_empty(void);
struct node *tree_unpack(const void *fdt, size_t size);
struct node *tree_read(const char *path);
struct node *tree_path(struct node *root, const char *path);
struct node *tree_phandle(struct node *root, u32 phandle);
struct node *tree_label(struct node *root, const char *label);

struct node *node_after(const struct node *node, const struct node *top);
struct node *node_child(const struct node *node, const char *name);
struct node *node_ensure_child(struct node *node, const char *name);
struct node *node_merged(struct node *node);
char *node_path(const struct node *node);
bool node_is_within(const struct node *node, const struct node *top);
bool node_is_okay(const struct node *node);
bool node_is_enabled(const struct node *node);
bool node_is_compatible(const struct node *node, const char *compatible);
bool node_is_spidev(const struct node *node);
struct property *node_property(const struct node *node, const char *name);
const char *node_string(const struct node *node, const char *name);
long long node_number(const struct node *node, const char *name);
struct property *node_set(struct node *node, const char *name, const void *data, size_t size);
void node_unset(struct node *node, const char *name);

long long property_cell(const struct property *property, size_t index);
const char *property_string(const struct property *property, size_t index);
struct node *property_target(const struct property *property, size_t index);
bool property_names_gpios(const struct property *property);

/* merge.c */

/**
 * struct action - one of the things that a parameter does
 * @node: the node that it changes, or NULL if it switches fragments
 * @text: what it does there, such as "dc-gpios:4" or "+1-2"
 */
struct action {
	struct node *node;
	const char *text;
};

struct node *overlay_read(const char *path);
const struct action *overlay_actions(struct node *overlay, const char *parameter);
void overlay_set(struct node *overlay, const char *parameters, const struct line *author);
struct node *overlay_symbol(struct node *tree, const char *label);
void overlay_merge(struct node *tree, struct node *overlay, const struct line *author);

#endif
