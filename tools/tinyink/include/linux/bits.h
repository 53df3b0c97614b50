/* SPDX-License-Identifier: GPL-2.0-only */
/* Userspace stand-in for the kernel's <linux/bits.h> */
#ifndef TINYINK_USER_LINUX_BITS_H
#define TINYINK_USER_LINUX_BITS_H

#define BITS_PER_BYTE	8
#define BIT(n)		(1UL << (n))
#define BIT_ULL(n)	(1ULL << (n))

#endif
