/* SPDX-License-Identifier: GPL-2.0-only */
/* Userspace stand-in for the kernel's <linux/minmax.h> */
#ifndef TINYINK_USER_LINUX_MINMAX_H
#define TINYINK_USER_LINUX_MINMAX_H

/* Unlike the kernel's, these evaluate an argument twice. */
#define min(a, b)		((a) < (b) ? (a) : (b))
#define max(a, b)		((a) > (b) ? (a) : (b))
#define clamp(value, low, high)	min(max(value, low), high)
#define min_t(type, a, b)	min((type)(a), (type)(b))
#define max_t(type, a, b)	max((type)(a), (type)(b))

#endif
