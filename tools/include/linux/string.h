/* SPDX-License-Identifier: GPL-2.0-only */
/* Userspace stand-in for the kernel's <linux/string.h> */
#ifndef TINYINK_USER_LINUX_STRING_H
#define TINYINK_USER_LINUX_STRING_H

#include <string.h>

#endif
