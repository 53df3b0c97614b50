/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The display: one panel with its supply, what its glass shows and how worn that is.
 *
 * Nothing here takes a lock. Only one thread at a time may call the functions
 * that use the hardware.
 */
#ifndef TINYINK_DISPLAY_H
#define TINYINK_DISPLAY_H

#include "chips/chip.h"
#include "display/policy.h"

struct drm_device;
struct tinyink_display;

/**
 * struct tinyink_traits - the panel as the device tree turns it; constant after probe
 * @panel: its descriptor
 * @chip: its engine
 * @width: in pixels, after rotation
 * @height: in pixels, after rotation
 * @width_mm: after rotation
 * @height_mm: after rotation
 * @waveforms: a BIT() for each &enum tinyink_waveform that it has
 * @epaper: it keeps its picture without power, unlike an OLED or LCD
 * @frame_us: the time between two frames of a client
 * @tick_ms: how often tinyink_display_tick() must be called, or 0 for never
 * @awake_ms: how long after a refresh tinyink_display_rest() must be called, or 0 for never
 */
struct tinyink_traits {
	const struct tinyink_panel *panel;
	const struct tinyink_chip *chip;
	unsigned int width, height;
	unsigned int width_mm, height_mm;
	unsigned int waveforms;
	bool epaper;
	unsigned int frame_us;
	unsigned int tick_ms;
	unsigned int awake_ms;
};

/* Of the pictures that clients draw */
struct tinyink_size {
	unsigned int width, height;
	unsigned int width_mm, height_mm;
};

static inline struct drm_rect tinyink_size_rect(const struct tinyink_size *size)
{
	return DRM_RECT_INIT(0, 0, size->width, size->height);
}

/**
 * struct tinyink_job - a picture to show
 * @picture: already dithered, and of the size that the traits give
 * @settings: the settings at the time when the frame was taken
 * @typed: the console drew it, so a full refresh that is due may be put off
 * @deghost: make up for such a refresh, if there is one
 * @redraw: refresh even if no pixel has changed
 * @clean: remove ghosts with extra passes first. Each pass takes a job of its own.
 * @urgent: a suspend, unbind or shutdown is waiting
 * @next_is_waiting: becomes true, at any time, once another job is sure to follow at once.
 *	That one must end in tinyink_display_draw() or tinyink_display_end_run().
 */
struct tinyink_job {
	const struct tinyink_image *picture;
	struct tinyink_settings settings;
	bool typed;
	bool deghost;
	bool redraw;
	bool clean;
	bool urgent;
	const bool *next_is_waiting;
};

/**
 * struct tinyink_plan - what a job takes
 * @decision: whether to skip, wait or draw
 * @wipe: what is drawn is a pass of a clean, and not yet the picture
 * @changed: encloses the pixels that differ from the glass
 * @changed_pixels: their number
 */
struct tinyink_plan {
	struct tinyink_decision decision;
	bool wipe;
	struct drm_rect changed;
	unsigned int changed_pixels;
};

/* probe.c */
struct tinyink_display *tinyink_display_create(struct drm_device *drm);
void tinyink_display_defaults(struct tinyink_display *display, struct tinyink_settings *settings);
const struct tinyink_traits *tinyink_display_traits(const struct tinyink_display *display);

/* display.c */
void tinyink_display_plan(struct tinyink_display *display, const struct tinyink_job *job,
			  struct tinyink_plan *plan);
int tinyink_display_draw(struct tinyink_display *display, const struct tinyink_job *job,
			 const struct tinyink_plan *plan);
int tinyink_display_end_run(struct tinyink_display *display);
bool tinyink_display_may_retry(struct tinyink_display *display, const struct tinyink_job *job);
void tinyink_display_tick(struct tinyink_display *display);
void tinyink_display_rest(struct tinyink_display *display);
void tinyink_display_off(struct tinyink_display *display);
const char *tinyink_display_error(const struct tinyink_display *display);
const char *tinyink_display_busy_mode(const struct tinyink_display *display);

/* shown.c */
bool tinyink_display_is_known(const struct tinyink_display *display);
u32 tinyink_display_colour(const struct tinyink_display *display,
			   const struct tinyink_mounting *mounting, unsigned int x, unsigned int y);
bool tinyink_mounted_size(const struct tinyink_traits *traits,
			  const struct tinyink_mounting *mounting, struct tinyink_size *size);
int tinyink_display_reserve(struct tinyink_display *display);
const struct tinyink_image *tinyink_display_mount(struct tinyink_display *display,
						  const struct tinyink_image *picture,
						  const struct tinyink_settings *settings);

/* memory.c */
size_t tinyink_display_save(struct tinyink_display *display, u8 *to, size_t offset, size_t len);
int tinyink_display_restore(struct tinyink_display *display, const u8 *from, size_t offset,
			    size_t len);
const struct tinyink_image *tinyink_display_remembered(const struct tinyink_display *display,
						       const struct tinyink_settings *settings);

#endif
