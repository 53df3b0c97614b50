// SPDX-License-Identifier: GPL-2.0-only
/*
 * Dithering the next frame while the worker sends this one.
 *
 * Only a live display that needs dithering gains by it. E-paper is far slower
 * than its renderer, and RGB565 costs next to nothing to render.
 */
#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/overflow.h>

#include "tinyink.h"

/**
 * struct tinyink_ahead - has the renderer on loan while a frame is sent
 * @tink: the device
 * @sending: a copy of that frame, since the renderer overwrites its own
 * @look: that it was rendered with
 * @listening: a client's drawing may queue @work. Under the frame's lock.
 * @ready: the renderer holds another frame
 * @began: when @sending started to go out, in jiffies
 * @took: how long the frame before it took to send
 * @queue: of normal priority, so that the worker can interrupt for each message
 * @work: renders one frame
 * @inks: of @sending
 */
struct tinyink_ahead {
	struct tinyink_device *tink;
	struct tinyink_image sending;
	struct tinyink_look look;
	bool listening;
	bool ready;
	unsigned long began;
	unsigned long took;
	struct workqueue_struct *queue;
	struct delayed_work work;
	u8 inks[];
};

static void tinyink_ahead_work(struct work_struct *work)
{
	struct tinyink_ahead *ahead = container_of(work, struct tinyink_ahead, work.work);
	const struct tinyink_image *picture;
	struct drm_rect changed;

	if (ahead->ready || !tinyink_refresh_take_ahead(ahead->tink))
		return;

	picture = tinyink_render(ahead->tink->glass.renderer, &ahead->look);
	/* The worker would skip an equal frame, so then we wait for another. */
	ahead->ready = tinyink_image_diff(picture, &ahead->sending, &changed);
}

/* A client has drawn. This does not bring the first try forward. */
void tinyink_ahead_kick(struct tinyink_device *tink)
{
	struct tinyink_ahead *ahead = tink->ahead;

	lockdep_assert_held(&tink->refresh.lock);

	if (ahead && ahead->listening)
		queue_delayed_work(ahead->queue, &ahead->work, 0);
}

static void tinyink_ahead_listen(struct tinyink_ahead *ahead, bool listening)
{
	mutex_lock(&ahead->tink->refresh.lock);
	ahead->listening = listening;
	mutex_unlock(&ahead->tink->refresh.lock);
}

/* Returns what to send in place of the renderer's @picture, until tinyink_ahead_stop(). */
const struct tinyink_image *tinyink_ahead_start(struct tinyink_device *tink,
						const struct tinyink_image *picture,
						const struct tinyink_look *look)
{
	struct tinyink_ahead *ahead = tink->ahead;

	if (!ahead)
		return picture;

	memcpy(ahead->sending.origin, picture->origin, picture->height * picture->y_step);
	ahead->look = *look;
	ahead->ready = false;
	ahead->began = jiffies;
	/* Halfway through: sooner would show an older frame, and later might not be ready. */
	queue_delayed_work(ahead->queue, &ahead->work, ahead->took / 2);
	tinyink_ahead_listen(ahead, true);

	return &ahead->sending;
}

/* Takes the renderer back. Returns whether it holds the next frame. */
bool tinyink_ahead_stop(struct tinyink_device *tink)
{
	struct tinyink_ahead *ahead = tink->ahead;

	if (!ahead)
		return false;

	ahead->took = jiffies - ahead->began;
	tinyink_ahead_listen(ahead, false);
	cancel_delayed_work_sync(&ahead->work);

	return ahead->ready;
}

static void tinyink_ahead_release(void *queue)
{
	destroy_workqueue(queue);
}

int tinyink_ahead_init(struct tinyink_device *tink)
{
	const struct tinyink_hw *hw = &tink->glass.hw;
	struct device *dev = tink->drm.dev;
	struct tinyink_ahead *ahead;

	if (!tinyink_is_live(hw) || !hw->panel->palette->inks)
		return 0;

	ahead = tinyink_alloc(tink, struct_size(ahead, inks, tink->width * tink->height));
	if (!ahead)
		return -ENOMEM;

	ahead->tink = tink;
	ahead->sending = tinyink_image_init(ahead->inks, tink->width, tink->height, 1);
	INIT_DELAYED_WORK(&ahead->work, tinyink_ahead_work);
	ahead->queue = alloc_ordered_workqueue("tinyink-ahead-%s", 0, dev_name(dev));
	if (!ahead->queue)
		return -ENOMEM;
	tink->ahead = ahead;

	return devm_add_action_or_reset(dev, tinyink_ahead_release, ahead->queue);
}
