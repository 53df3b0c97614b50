/* SPDX-License-Identifier: GPL-2.0-only */
/* The front: what userspace sees. It hands pictures and settings to the frame. */
#ifndef TINYINK_FRONT_H
#define TINYINK_FRONT_H

#include <linux/sched.h>
#include <linux/string.h>

#include <drm/drm_device.h>

#include "compat.h"
#include "frame/frame.h"

/**
 * struct tinyink_device - lives until the last client has gone, so also after unbind
 * @drm: the DRM device
 * @display: the panel
 * @traits: its size and abilities
 * @frame: takes the clients' pictures
 * @kms: private to the KMS files
 * @fbdev: private to the fbdev and console files
 */
struct tinyink_device {
	struct drm_device drm;
	struct tinyink_display *display;
	const struct tinyink_traits *traits;
	struct tinyink_frame *frame;
	struct tinyink_kms *kms;
	struct tinyink_fbdev *fbdev;
};

static inline struct tinyink_device *to_tinyink(struct drm_device *drm)
{
	return container_of(drm, struct tinyink_device, drm);
}

/*
 * Since version 24, Plymouth draws its splash on every card and frame buffer,
 * whatever udev says of them. That would cost e-paper its picture at each boot
 * and shutdown, so it is refused by name, as the DRM core refuses Xorg atomic.
 */
static inline int tinyink_admit_client(const struct tinyink_device *tink)
{
	return !tink->traits->live && !strcmp(current->comm, "plymouthd") ? -EBUSY : 0;
}

/* kms.c */
extern const struct drm_driver tinyink_drm_driver;
int tinyink_kms_init(struct tinyink_device *tink);

/* gem.c */
struct drm_framebuffer;
struct drm_gem_object *tinyink_gem_create_object(struct drm_device *drm, size_t size);
int tinyink_gem_begin_read(struct drm_framebuffer *fb);

/* fbdev.c */
int tinyink_fbdev_init(struct tinyink_device *tink);
int tinyink_fbdev_register(struct tinyink_device *tink);
void tinyink_fbdev_unregister(struct tinyink_device *tink);
int tinyink_fbdev_set_depth(struct tinyink_fbdev *fbdev, unsigned int depth);
unsigned int tinyink_fbdev_depth(struct tinyink_fbdev *fbdev);

/* damage.c */
void tinyink_damage_sync(struct tinyink_fbdev *fbdev);
void tinyink_damage_flush(struct tinyink_fbdev *fbdev);
void tinyink_damage_discard(struct tinyink_fbdev *fbdev);
bool tinyink_damage_is_newest(struct tinyink_fbdev *fbdev);

/* console.c */
void tinyink_console_enable(struct tinyink_fbdev *fbdev, bool enable);
bool tinyink_console_enabled(struct tinyink_fbdev *fbdev);
void tinyink_console_cover(struct tinyink_fbdev *fbdev, bool covered);

/* backlight.c */
int tinyink_backlight_init(struct tinyink_device *tink);

/* picture.c */
extern const struct attribute_group tinyink_picture_group;

/* sysfs.c */
extern const struct attribute_group *tinyink_groups[];

#endif
