/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DTPARAM_H
#define DTPARAM_H

#include <libfdt.h>

/* Every tree lives in a buffer of this size, so that it has room to grow. */
#define TREE_SIZE	(1 << 20)
#define PATH_SIZE	512

/* tree.c. An edit may move any node, so offsets do not outlive it. */
int must(int ret);
void *tree_clone(const void *fdt);
void tree_rename(void *fdt, int node, const char *name);
void tree_fold_fragments(void *fdt);

/* param.c */
void param_apply(void *fdt, const char *name, const char *value);
void param_check_all(const void *fdt);

#endif
