/* SPDX-License-Identifier: GPL-2.0-only */
/* Userspace stand-in for the kernel's <drm/drm_rect.h> */
#ifndef TINYINK_USER_DRM_DRM_RECT_H
#define TINYINK_USER_DRM_DRM_RECT_H

#include <linux/types.h>

struct drm_rect {
	int x1, y1, x2, y2;
};

static inline struct drm_rect __drm_rect(int x, int y, int width, int height)
{
	return (struct drm_rect){ x, y, x + width, y + height };
}

/* An lvalue, like the kernel's */
#define DRM_RECT_INIT(x, y, w, h)	(*(struct drm_rect[]){ __drm_rect(x, y, w, h) })

static inline void drm_rect_init(struct drm_rect *rect, int x, int y, int width, int height)
{
	*rect = DRM_RECT_INIT(x, y, width, height);
}

static inline int drm_rect_width(const struct drm_rect *rect)
{
	return rect->x2 - rect->x1;
}

static inline int drm_rect_height(const struct drm_rect *rect)
{
	return rect->y2 - rect->y1;
}

static inline bool drm_rect_visible(const struct drm_rect *rect)
{
	return drm_rect_width(rect) > 0 && drm_rect_height(rect) > 0;
}

#endif
