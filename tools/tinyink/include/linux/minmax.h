/* SPDX-License-Identifier: GPL-2.0-only */
/* Userspace stand-in for the kernel's <linux/minmax.h> */
#ifndef TINYINK_USER_LINUX_MINMAX_H
#define TINYINK_USER_LINUX_MINMAX_H

#define min(a, b) ({ __auto_type __min_a = (a); __auto_type __min_b = (b); \
		     __min_a < __min_b ? __min_a : __min_b; })
#define max(a, b) ({ __auto_type __max_a = (a); __auto_type __max_b = (b); \
		     __max_a > __max_b ? __max_a : __max_b; })
#define max3(a, b, c) ({ __auto_type __max3_a = (a); __auto_type __max3_b = (b); \
			 __auto_type __max3_c = (c); \
			 __max3_a = max(__max3_a, __max3_b); max(__max3_a, __max3_c); })
#define clamp(value, low, high)	min(max(value, low), high)
#define min_t(type, a, b)	min((type)(a), (type)(b))
#define max_t(type, a, b)	max((type)(a), (type)(b))

#endif
