/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYINK_ALLOC_H
#define TINYINK_ALLOC_H

#include <linux/types.h>

struct drm_device;

void *tinyink_alloc(struct drm_device *drm, size_t size);

#endif
