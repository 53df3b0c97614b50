// SPDX-License-Identifier: GPL-2.0-only
/* What clients do to the frame, and how that wakes the worker. */
#include <linux/device.h>
#include <linux/string.h>

#include "frame/internal.h"

/* While a frame is held back, newer ones are rendered only this often. */
#define HELD_RECHECK_MS		250
#define LONGEST_SLEEP_MS	3600000

static u64 tinyink_frame_wait_ms(struct tinyink_frame *frame)
{
	u64 now_ms = tinyink_now_ms();

	return frame->due_ms > now_ms ? frame->due_ms - now_ms : 0;
}

static void tinyink_frame_wake(struct tinyink_frame *frame, unsigned int limit_ms)
{
	unsigned int ms = min_t(u64, tinyink_frame_wait_ms(frame), limit_ms);

	/* A timer can be an eighth late, so aim early; the worker comes back for the rest. */
	mod_delayed_work(frame->queue, &frame->work, msecs_to_jiffies(ms - ms / 8));
}

/* Step the state machine, queue the worker if it says so, and tell those who wait. */
enum tinyink_effect tinyink_frame_step(struct tinyink_frame *frame, enum tinyink_event event)
{
	enum tinyink_state before = tinyink_machine_state(&frame->machine);
	enum tinyink_effect effect = tinyink_machine_step(&frame->machine, event);

	lockdep_assert_held(&frame->lock);

	if (effect == EFFECT_WAKE_NOW)
		tinyink_frame_wake(frame, 0);
	else if (effect == EFFECT_WAKE_SOON)
		tinyink_frame_wake(frame, HELD_RECHECK_MS);
	else if (effect == EFFECT_WAKE_WHEN_DUE)
		tinyink_frame_wake(frame, LONGEST_SLEEP_MS);

	if (tinyink_machine_state(&frame->machine) != before)
		sysfs_notify(&frame->dev->kobj, NULL, "state");
	wake_up(&frame->stepped);

	return effect;
}

void tinyink_frame_event(struct tinyink_frame *frame, enum tinyink_event event)
{
	mutex_lock(&frame->lock);
	tinyink_frame_step(frame, event);
	mutex_unlock(&frame->lock);
}

/* A client has begun to draw. The state is not idle until tinyink_frame_arrive(). */
void tinyink_frame_expect(struct tinyink_frame *frame)
{
	tinyink_frame_event(frame, EVENT_EXPECT);
}

void tinyink_frame_arrive(struct tinyink_frame *frame)
{
	tinyink_frame_event(frame, EVENT_ARRIVE);
}

/* Take over the newest mounting for a picture of @area. Returns false if that has another size. */
static bool tinyink_frame_remount(struct tinyink_frame *frame, const struct drm_rect *area)
{
	struct tinyink_size size;

	tinyink_mounted_size(frame->traits, &frame->settings.mounting, &size);
	if (size.width != drm_rect_width(area) || size.height != drm_rect_height(area))
		return false;

	frame->mounting = frame->settings.mounting;
	frame->size = size;
	return true;
}

/* Copy @damage from a client's buffer, which fills @screen, and have it drawn. */
void tinyink_frame_submit(struct tinyink_frame *frame, enum tinyink_client client,
			  const struct tinyink_source *source, const struct drm_rect *screen,
			  const struct drm_rect *damage)
{
	struct drm_rect area = *screen, before;
	bool same_buffer;

	mutex_lock(&frame->lock);
	before = tinyink_size_rect(&frame->size);
	same_buffer = drm_rect_equals(&before, screen) &&
		      (client == frame->drawn_by ||
		       (tinyink_client_is_fbdev(client) &&
			tinyink_client_is_fbdev(frame->drawn_by)));
	/* Damage is relative to the same buffer's last picture, so another's is all new. */
	if ((!same_buffer || drm_rect_intersect(&area, damage)) &&
	    tinyink_frame_remount(frame, screen)) {
		tinyink_copy(frame->pixels, frame->size.width, source, &area);
		if (!same_buffer)
			frame->damage = area;
		tinyink_rect_join(&frame->damage, &area);
		frame->drawn_by = client;
		frame->choices = (struct tinyink_choices){};
		if (client != TINYINK_CONSOLE)
			swap(frame->choices, frame->next_choices);
		tinyink_frame_step(frame, EVENT_CHANGE);
	}
	mutex_unlock(&frame->lock);
}

void tinyink_frame_choose(struct tinyink_frame *frame, const struct tinyink_choices *choices)
{
	mutex_lock(&frame->lock);
	frame->next_choices = *choices;
	mutex_unlock(&frame->lock);
}

/* The settings with which the newest picture is drawn */
struct tinyink_settings tinyink_frame_settings(struct tinyink_frame *frame)
{
	const struct tinyink_choices *choices = &frame->choices;
	struct tinyink_settings settings = frame->settings;

	lockdep_assert_held(&frame->lock);

	settings.mounting = frame->mounting;
	for (unsigned int i = 0; i < choices->count; i++)
		*(unsigned int *)((void *)&settings + choices->offset[i]) = choices->value[i];

	return settings;
}

/* The glass cannot be read, so a picture from before probe is known only if it was handed back. */
static bool tinyink_frame_has_picture(struct tinyink_frame *frame)
{
	return frame->drawn_by != TINYINK_NOBODY ||
	       tinyink_display_remembered(frame->display, &frame->settings);
}

int tinyink_frame_request(struct tinyink_frame *frame, enum tinyink_request request)
{
	int ret = 0;

	mutex_lock(&frame->lock);
	if (request == TINYINK_REDRAW && !tinyink_frame_has_picture(frame)) {
		ret = -ENODATA;
	} else if (request != TINYINK_DEGHOST || frame->drawn_by == TINYINK_CONSOLE) {
		frame->request = max(frame->request, request);
		tinyink_frame_step(frame, EVENT_CHANGE);
	}
	mutex_unlock(&frame->lock);

	return ret;
}

/**
 * tinyink_frame_set() - change a setting
 * @frame: the frame
 * @offset: of the member of &struct tinyink_settings
 * @value: its new value
 * @size: of the member
 *
 * The picture is rendered again, and refreshed if it comes out differently.
 */
void tinyink_frame_set(struct tinyink_frame *frame, size_t offset, const void *value, size_t size)
{
	void *setting = (void *)&frame->settings + offset;

	mutex_lock(&frame->lock);
	if (memcmp(setting, value, size)) {
		memcpy(setting, value, size);
		if (frame->drawn_by != TINYINK_NOBODY || frame->request)
			tinyink_frame_step(frame, EVENT_CHANGE);
	}
	mutex_unlock(&frame->lock);
}

/* The picture is redrawn if it still fits. Otherwise it stays as it lies until the next one. */
void tinyink_frame_mount(struct tinyink_frame *frame, const struct tinyink_mounting *mounting)
{
	struct drm_rect area;

	mutex_lock(&frame->lock);
	area = tinyink_size_rect(&frame->size);
	frame->settings.mounting = *mounting;
	if (memcmp(mounting, &frame->mounting, sizeof(*mounting)) &&
	    tinyink_frame_remount(frame, &area) && frame->drawn_by != TINYINK_NOBODY)
		tinyink_frame_step(frame, EVENT_CHANGE);
	mutex_unlock(&frame->lock);
}

void tinyink_frame_set_brightness(struct tinyink_frame *frame, unsigned int brightness)
{
	tinyink_frame_set(frame, offsetof(struct tinyink_settings, brightness), &brightness,
			  sizeof(brightness));
}

/* Switch an OLED or LCD off or on. E-paper keeps its picture. */
void tinyink_frame_blank(struct tinyink_frame *frame, bool blank)
{
	unsigned int value = blank && !frame->traits->epaper;

	tinyink_frame_set(frame, offsetof(struct tinyink_settings, blank), &value, sizeof(value));
}

void tinyink_frame_status(struct tinyink_frame *frame, struct tinyink_status *status)
{
	mutex_lock(&frame->lock);
	status->settings = frame->settings;
	status->counters = frame->counters;
	status->state = tinyink_machine_state(&frame->machine);
	/* The frame that is being rendered may need no refresh, and so no wait. */
	status->wait_ms = frame->machine.phase == PHASE_HELD ? tinyink_frame_wait_ms(frame) : 0;
	status->drawn_by = frame->drawn_by;
	status->has_picture = tinyink_frame_has_picture(frame);
	mutex_unlock(&frame->lock);
}
