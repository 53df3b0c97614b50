/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The frame: a copy of the newest picture, between the clients and the panel.
 *
 * Clients copy their damage into it and return. One worker dithers it and
 * brings it to the glass. No call here waits for the panel, except for
 * tinyink_frame_close().
 */
#ifndef TINYINK_FRAME_H
#define TINYINK_FRAME_H

#include "frame/state.h"
#include "display/display.h"

struct tinyink_frame;

enum tinyink_client {
	TINYINK_NOBODY,
	TINYINK_KMS,
	TINYINK_FBDEV,
	TINYINK_CONSOLE,
};

/* Programs and the console draw into the same buffer. */
static inline bool tinyink_client_is_fbdev(enum tinyink_client client)
{
	return client == TINYINK_FBDEV || client == TINYINK_CONSOLE;
}

/**
 * enum tinyink_request - what to do with the frame; each includes those before it
 * @TINYINK_UPDATE: refresh if it differs from the glass
 * @TINYINK_DEGHOST: also if typing has put a full refresh off
 * @TINYINK_REDRAW: refresh in any case
 * @TINYINK_CLEAN: remove ghosts with extra passes first
 */
enum tinyink_request {
	TINYINK_UPDATE,
	TINYINK_DEGHOST,
	TINYINK_REDRAW,
	TINYINK_CLEAN,
};

#define TINYINK_MAX_CHOICES	3

/* For one picture, each value replaces the member of &struct tinyink_settings at its offset. */
struct tinyink_choices {
	unsigned int count;
	size_t offset[TINYINK_MAX_CHOICES];
	unsigned int value[TINYINK_MAX_CHOICES];
};

/* The files of the sysfs directory "counters" */
struct tinyink_counters {
	unsigned int refreshes[TINYINK_WAVEFORMS];
	unsigned int cleans;
	unsigned int skipped;
	unsigned int timeouts;
	unsigned int errors;
	char last_error[TINYINK_REASON_SIZE];
};

/**
 * struct tinyink_status - a snapshot, for sysfs
 * @settings: the current settings
 * @counters: the statistics since probe
 * @state: whether the glass shows the frame yet
 * @wait_ms: time until a frame that is held back may be drawn
 * @drawn_by: the kind of client that last drew into the frame
 * @has_picture: there is a picture that a clean would draw again
 */
struct tinyink_status {
	struct tinyink_settings settings;
	struct tinyink_counters counters;
	enum tinyink_state state;
	u64 wait_ms;
	enum tinyink_client drawn_by;
	bool has_picture;
};

/* frame.c */
void tinyink_frame_expect(struct tinyink_frame *frame);
void tinyink_frame_arrive(struct tinyink_frame *frame);
void tinyink_frame_submit(struct tinyink_frame *frame, enum tinyink_client client,
			  const struct tinyink_source *source, const struct drm_rect *screen,
			  const struct drm_rect *damage);
void tinyink_frame_choose(struct tinyink_frame *frame, const struct tinyink_choices *choices);
int tinyink_frame_request(struct tinyink_frame *frame, enum tinyink_request request);
void tinyink_frame_set(struct tinyink_frame *frame, size_t offset, const void *value, size_t size);
void tinyink_frame_mount(struct tinyink_frame *frame, const struct tinyink_mounting *mounting);
void tinyink_frame_set_brightness(struct tinyink_frame *frame, unsigned int brightness);
void tinyink_frame_blank(struct tinyink_frame *frame, bool blank);
void tinyink_frame_status(struct tinyink_frame *frame, struct tinyink_status *status);

/* worker.c */
struct tinyink_frame *tinyink_frame_create(struct drm_device *drm, struct tinyink_display *display);
void tinyink_frame_open(struct tinyink_frame *frame);
bool tinyink_frame_close(struct tinyink_frame *frame);

#endif
