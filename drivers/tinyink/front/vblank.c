// SPDX-License-Identifier: GPL-2.0-only
/*
 * Vblanks, from a timer. These panels have none, but clients that draw on each
 * flip event would otherwise spin. The timer runs only while somebody waits, and
 * after a pause its first tick comes at once.
 */
#include <drm/drm_crtc.h>
#include <drm/drm_managed.h>
#include <drm/drm_vblank.h>

#include "compat.h"
#include "front/vblank.h"

static enum hrtimer_restart tinyink_vblank_tick(struct hrtimer *timer)
{
	struct tinyink_vblank *vblank = container_of(timer, struct tinyink_vblank, timer);
	ktime_t now = ktime_get();
	unsigned long flags;
	bool due;

	spin_lock_irqsave(&vblank->lock, flags);
	due = vblank->enabled && !ktime_before(now, vblank->next);
	if (due) {
		vblank->next = ktime_add_us(vblank->next, vblank->period_us);
		if (ktime_before(vblank->next, now))
			vblank->next = ktime_add_us(now, vblank->period_us);
		/* Not HRTIMER_RESTART, which would race with tinyink_vblank_enable(). */
		hrtimer_start(timer, vblank->next, HRTIMER_MODE_ABS);
	}
	spin_unlock_irqrestore(&vblank->lock, flags);

	if (due)
		drm_crtc_handle_vblank(vblank->crtc);

	return HRTIMER_NORESTART;
}

/* Any context. DRM also disables vblanks from the tick, so this cannot wait for the timer. */
void tinyink_vblank_enable(struct tinyink_vblank *vblank, bool enable)
{
	unsigned long flags;

	spin_lock_irqsave(&vblank->lock, flags);
	vblank->enabled = enable;
	if (enable) {
		vblank->next = max(vblank->next, ktime_get());
		hrtimer_start(&vblank->timer, vblank->next, HRTIMER_MODE_ABS);
	} else {
		hrtimer_try_to_cancel(&vblank->timer);
	}
	spin_unlock_irqrestore(&vblank->lock, flags);
}

/* Send a commit's event at the next vblank, or at once if the CRTC is off. */
void tinyink_vblank_queue_event(struct tinyink_vblank *vblank, struct drm_crtc_state *state)
{
	struct drm_pending_vblank_event *event = state->event;
	struct drm_crtc *crtc = vblank->crtc;

	if (!event)
		return;

	/* The lock keeps a tick that comes at once from passing before the event is armed. */
	spin_lock_irq(&crtc->dev->event_lock);
	state->event = NULL;
	if (state->active && !drm_crtc_vblank_get(crtc))
		drm_crtc_arm_vblank_event(crtc, event);
	else
		drm_crtc_send_vblank_event(crtc, event);
	spin_unlock_irq(&crtc->dev->event_lock);
}

static void tinyink_vblank_release(struct drm_device *drm, void *timer)
{
	hrtimer_cancel(timer);
}

int tinyink_vblank_init(struct tinyink_vblank *vblank, struct drm_crtc *crtc,
			unsigned int period_us)
{
	struct drm_device *drm = crtc->dev;
	int ret;

	vblank->crtc = crtc;
	vblank->period_us = period_us;
	spin_lock_init(&vblank->lock);
	hrtimer_setup(&vblank->timer, tinyink_vblank_tick, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	drm->vblank_disable_immediate = true;

	ret = drm_vblank_init(drm, 1);
	if (ret)
		return ret;

	return drmm_add_action(drm, tinyink_vblank_release, &vblank->timer);
}
