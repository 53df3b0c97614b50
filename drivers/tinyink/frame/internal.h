/* SPDX-License-Identifier: GPL-2.0-only */
/* Shared by frame.c and worker.c. */
#ifndef TINYINK_FRAME_INTERNAL_H
#define TINYINK_FRAME_INTERNAL_H

#include <linux/mutex.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "frame/frame.h"

/**
 * struct tinyink_frame - lives as long as the DRM device, so also after unbind
 * @dev: the SPI device
 * @display: the panel; only the worker drives it
 * @traits: its size and abilities
 * @renderer: dithers @pixels; only the worker uses it
 * @rendered: the size that @renderer is set up for
 * @renderer_bytes: the memory at @renderer, which suffices for any mounting
 * @queue: ordered. Not freezable, since a refresh can take longer than the freezer waits.
 * @work: draws one frame
 * @tick: the periodic work that some LCDs need
 * @doze: puts a controller to sleep that stayed awake for another refresh
 * @stepped: woken after each step of @machine
 * @lock: protects the members below. It is never held during I/O.
 * @machine: the worker's state
 * @pixels: the newest picture, in XRGB8888
 * @mounting: what it was drawn for. A new one of another size waits for the next picture.
 * @size: its size
 * @damage: the part of @pixels that @renderer has not taken yet
 * @drawn_by: the kind of client that last drew into @pixels
 * @settings: as set through sysfs
 * @choices: those that came with @pixels
 * @next_choices: those for the next frame that a program draws
 * @request: the greatest request that the worker has not taken yet
 * @due_ms: when a frame that is held back may be drawn, on the boot-time clock
 * @counters: statistics for sysfs
 */
struct tinyink_frame {
	struct device *dev;
	struct tinyink_display *display;
	const struct tinyink_traits *traits;
	struct tinyink_renderer *renderer;
	struct drm_rect rendered;
	size_t renderer_bytes;
	struct workqueue_struct *queue;
	struct delayed_work work;
	struct delayed_work tick;
	struct delayed_work doze;
	wait_queue_head_t stepped;

	struct mutex lock;	/* see above */
	struct tinyink_machine machine;
	u32 *pixels;
	struct tinyink_mounting mounting;
	struct tinyink_size size;
	struct drm_rect damage;
	enum tinyink_client drawn_by;
	struct tinyink_settings settings;
	struct tinyink_choices choices, next_choices;
	enum tinyink_request request;
	u64 due_ms;
	struct tinyink_counters counters;
};

struct tinyink_settings tinyink_frame_settings(struct tinyink_frame *frame);
enum tinyink_effect tinyink_frame_step(struct tinyink_frame *frame, enum tinyink_event event);
void tinyink_frame_event(struct tinyink_frame *frame, enum tinyink_event event);

#endif
