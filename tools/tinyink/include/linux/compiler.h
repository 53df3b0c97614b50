/* SPDX-License-Identifier: GPL-2.0-only */
/* Userspace stand-in for the kernel's <linux/compiler.h> */
#ifndef TINYINK_USER_LINUX_COMPILER_H
#define TINYINK_USER_LINUX_COMPILER_H

/* For __always_inline */
#include <sys/cdefs.h>

#define likely(condition)	__builtin_expect(!!(condition), 1)
#define unlikely(condition)	__builtin_expect(!!(condition), 0)

#endif
