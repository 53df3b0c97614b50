/* SPDX-License-Identifier: GPL-2.0-only */
/* The frame buffer device and its text console. They feed the frame directly, and not by KMS. */
#ifndef TINYINK_FBDEV_H
#define TINYINK_FBDEV_H

#include "frame/frame.h"

struct tinyink_fbdev;

#ifdef CONFIG_DRM_TINYINK_FBDEV

/* fbdev.c */
struct tinyink_fbdev *tinyink_fbdev_create(struct drm_device *drm, struct tinyink_frame *frame,
					   const struct tinyink_traits *traits);
int tinyink_fbdev_register(struct tinyink_fbdev *fbdev, const struct tinyink_size *size);
int tinyink_fbdev_withdraw(struct tinyink_fbdev *fbdev);
void tinyink_fbdev_unregister(struct tinyink_fbdev *fbdev);
void tinyink_fbdev_exit(void);

/* mode.c */
int tinyink_fbdev_set_depth(struct tinyink_fbdev *fbdev, unsigned int depth);
unsigned int tinyink_fbdev_depth(struct tinyink_fbdev *fbdev);

/* damage.c */
void tinyink_fbdev_sync(struct tinyink_fbdev *fbdev);
void tinyink_fbdev_flush(struct tinyink_fbdev *fbdev);
void tinyink_fbdev_discard(struct tinyink_fbdev *fbdev);
bool tinyink_fbdev_is_newest(struct tinyink_fbdev *fbdev);

/* console.c */
void tinyink_console_enable(struct tinyink_fbdev *fbdev, bool enable);
bool tinyink_console_enabled(struct tinyink_fbdev *fbdev);
void tinyink_console_cover(struct tinyink_fbdev *fbdev, bool covered);

#else

static inline struct tinyink_fbdev *tinyink_fbdev_create(struct drm_device *drm,
							 struct tinyink_frame *frame,
							 const struct tinyink_traits *traits)
{
	return NULL;
}

static inline int tinyink_fbdev_register(struct tinyink_fbdev *fbdev,
					 const struct tinyink_size *size)
{
	return 0;
}

static inline int tinyink_fbdev_withdraw(struct tinyink_fbdev *fbdev) { return 0; }
static inline void tinyink_fbdev_unregister(struct tinyink_fbdev *fbdev) { }
static inline void tinyink_fbdev_exit(void) { }
static inline void tinyink_fbdev_sync(struct tinyink_fbdev *fbdev) { }
static inline void tinyink_fbdev_flush(struct tinyink_fbdev *fbdev) { }
static inline void tinyink_fbdev_discard(struct tinyink_fbdev *fbdev) { }
static inline bool tinyink_fbdev_is_newest(struct tinyink_fbdev *fbdev) { return false; }
static inline void tinyink_console_cover(struct tinyink_fbdev *fbdev, bool covered) { }

#endif
#endif
