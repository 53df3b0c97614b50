// SPDX-License-Identifier: GPL-2.0-only
#include <linux/vmalloc.h>

#include <drm/drm_managed.h>

#include "alloc.h"

static void tinyink_free(struct drm_device *drm, void *memory)
{
	vfree(memory);
}

/* As drmm_kzalloc(), for whole frames. kvzalloc() would round them up to a power of two. */
void *tinyink_alloc(struct drm_device *drm, size_t size)
{
	void *memory = vzalloc(size);

	if (!memory || drmm_add_action_or_reset(drm, tinyink_free, memory))
		return NULL;

	return memory;
}
