/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Included before every file of KUnit and of the tests. CONFIG_KUNIT adds members to
 * task_struct and struct module, so it is defined only after they have the stock layout.
 */
#include <linux/module.h>
#include <linux/sched.h>

#define CONFIG_KUNIT_MODULE 1
/* A test's thread is never inside a file system, so that pointer is free. */
#define kunit_test journal_info
