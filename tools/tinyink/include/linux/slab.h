/* SPDX-License-Identifier: GPL-2.0-only */
/* Userspace stand-in for the kernel's <linux/slab.h> */
#ifndef TINYINK_USER_LINUX_SLAB_H
#define TINYINK_USER_LINUX_SLAB_H

#include <stdlib.h>

#define GFP_KERNEL		0
#define kvzalloc(size, flags)	((void)(flags), calloc(1, size))
#define kvfree(memory)		free(memory)

#endif
