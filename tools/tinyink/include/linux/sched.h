/* SPDX-License-Identifier: GPL-2.0-only */
/* Userspace stand-in for the kernel's <linux/sched.h> */
#ifndef TINYINK_USER_LINUX_SCHED_H
#define TINYINK_USER_LINUX_SCHED_H

#include_next <linux/sched.h>

static inline void cond_resched(void)
{
}

#endif
