/* SPDX-License-Identifier: GPL-2.0-only */
/* Userspace stand-in for the kernel's <linux/kernel.h> */
#ifndef TINYINK_USER_LINUX_KERNEL_H
#define TINYINK_USER_LINUX_KERNEL_H

#include_next <linux/kernel.h>

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

#include <linux/bitops.h>
#include <linux/compiler.h>
#include <linux/minmax.h>

#ifndef ARRAY_SIZE
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#endif
#define DIV_ROUND_UP(n, d)	__KERNEL_DIV_ROUND_UP(n, d)
#define ALIGN(n, to)		__ALIGN_KERNEL(n, to)

#endif
