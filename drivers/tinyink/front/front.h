/* SPDX-License-Identifier: GPL-2.0-only */
/* The front: what userspace sees. It hands pictures and settings to the frame. */
#ifndef TINYINK_FRONT_H
#define TINYINK_FRONT_H

#include <drm/drm_device.h>

#include "compat.h"
#include "fbdev/fbdev.h"
#include "frame/frame.h"

/**
 * struct tinyink_device - lives until the last client has gone, so also after unbind
 * @drm: the DRM device
 * @display: the panel
 * @traits: its size and abilities
 * @frame: takes the clients' pictures
 * @lock: orders changes of the mounting, which replace the frame buffer device, with
 *	that device's attributes; and protects @frozen
 * @frozen: userspace has stopped the worker
 * @kms: private to the KMS files
 * @fbdev: the frame buffer device, or NULL if it is not built
 */
struct tinyink_device {
	struct drm_device drm;
	struct tinyink_display *display;
	const struct tinyink_traits *traits;
	struct tinyink_frame *frame;
	struct mutex lock;	/* see above */
	bool frozen;
	struct tinyink_kms *kms;
	struct tinyink_fbdev *fbdev;
};

static inline struct tinyink_device *to_tinyink(struct drm_device *drm)
{
	return container_of(drm, struct tinyink_device, drm);
}

/* kms.c */
extern const struct drm_driver tinyink_drm_driver;
int tinyink_kms_init(struct tinyink_device *tink, const struct tinyink_size *size);
int tinyink_kms_resize(struct tinyink_device *tink, const struct tinyink_size *size);

/* gem.c */
struct drm_framebuffer;
struct drm_gem_object *tinyink_gem_create_object(struct drm_device *drm, size_t size);
int tinyink_gem_begin_read(struct drm_framebuffer *fb);

/* backlight.c */
int tinyink_backlight_init(struct tinyink_device *tink);

/* memory.c */
extern const struct attribute_group tinyink_memory_group;
void tinyink_stop(struct tinyink_device *tink, bool for_good);

/* mounting.c */
extern const struct attribute_group tinyink_mounting_group;

/* picture.c */
extern const struct attribute_group tinyink_picture_group;

/* sysfs.c */
extern const struct attribute_group *tinyink_groups[];

#endif
