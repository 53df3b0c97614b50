/* SPDX-License-Identifier: GPL-2.0-only */
/* Userspace stand-in for the kernel's <linux/string.h> */
#ifndef TINYINK_USER_LINUX_STRING_H
#define TINYINK_USER_LINUX_STRING_H

#include <string.h>

#include <linux/types.h>

static inline void memset32(u32 *words, u32 value, size_t count)
{
	while (count--)
		*words++ = value;
}

static inline void memset64(u64 *words, u64 value, size_t count)
{
	while (count--)
		*words++ = value;
}

#endif
