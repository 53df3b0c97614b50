/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYINK_USER_LINUX_CTYPE_H
#define TINYINK_USER_LINUX_CTYPE_H

#include <ctype.h>

#endif
