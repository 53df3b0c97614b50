// SPDX-License-Identifier: GPL-2.0-only
/* The worker that brings the frame to the glass. Until it is closed, only it drives the panel. */
#include <linux/device.h>

#include <drm/drm_device.h>
#include <drm/drm_managed.h>

#include "frame/internal.h"
#include "alloc.h"

#define CREATE_TRACE_POINTS
#include "frame/trace.h"

/* A commit that is under way may wait for a fence that never signals. */
#define COMMIT_LIMIT_MS		2000

static bool tinyink_worker_has_partial(const struct tinyink_frame *frame)
{
	return frame->traits->waveforms & BIT(TINYINK_PARTIAL);
}

/* The first time, the renderer's memory is still zero. */
static void tinyink_worker_fit_renderer(struct tinyink_frame *frame)
{
	struct drm_rect area = tinyink_size_rect(&frame->size);
	size_t at;

	if (drm_rect_equals(&area, &frame->rendered))
		return;

	for (at = 0; drm_rect_visible(&frame->rendered) && at < frame->renderer_bytes;
	     at += PAGE_SIZE) {
		clear_page((void *)frame->renderer + at);
		cond_resched();
	}
	tinyink_renderer_init(frame->renderer, frame->traits->panel->palette, frame->size.width,
			      frame->size.height, tinyink_worker_has_partial(frame));
	frame->rendered = area;
}

/* Copy what the worker needs from under the lock. Returns false if there is nothing to do. */
static bool tinyink_worker_take(struct tinyink_frame *frame, struct tinyink_job *job,
				enum tinyink_request *request)
{
	bool taken;

	mutex_lock(&frame->lock);
	taken = tinyink_frame_step(frame, EVENT_WAKE) == EFFECT_TAKE;
	if (taken) {
		bool last = frame->machine.gate == GATE_LAST;

		/* Closing has time for one more refresh, and that goes to the picture. */
		*request = min_t(int, frame->request, last ? TINYINK_REDRAW : TINYINK_CLEAN);
		*job = (struct tinyink_job){
			.settings = tinyink_frame_settings(frame),
			.typed = frame->drawn_by == TINYINK_CONSOLE,
			.deghost = *request == TINYINK_DEGHOST,
			.redraw = *request >= TINYINK_REDRAW,
			.clean = *request == TINYINK_CLEAN,
			.urgent = last,
			.next_is_waiting = &frame->machine.changed,
		};
		if (frame->drawn_by == TINYINK_NOBODY)
			job->picture = tinyink_display_remembered(frame->display, &job->settings);
		tinyink_worker_fit_renderer(frame);
		if (drm_rect_visible(&frame->damage))
			tinyink_renderer_take(frame->renderer, frame->pixels, &frame->damage);
		frame->damage = (struct drm_rect){};
		frame->request = TINYINK_UPDATE;
	}
	mutex_unlock(&frame->lock);

	return taken;
}

static void tinyink_worker_count(struct tinyink_frame *frame, const struct tinyink_job *job,
				 const struct tinyink_plan *plan, int error)
{
	struct tinyink_counters *counters = &frame->counters;

	mutex_lock(&frame->lock);
	if (error) {
		counters->errors++;
		counters->timeouts += error == -ETIMEDOUT;
		strscpy(counters->last_error, tinyink_display_error(frame->display),
			sizeof(counters->last_error));
	} else if (plan->decision.action == TINYINK_SKIP) {
		counters->skipped++;
	} else if (!plan->wipe) {
		counters->refreshes[plan->decision.waveform]++;
		counters->cleans += job->clean;
	}
	mutex_unlock(&frame->lock);
}

static int tinyink_worker_draw(struct tinyink_frame *frame, const struct tinyink_job *job,
			       const struct tinyink_plan *plan)
{
	int ret;

	mutex_lock(&frame->lock);
	frame->due_ms = 0;
	tinyink_frame_step(frame, EVENT_START);
	mutex_unlock(&frame->lock);

	trace_tinyink_refresh_start(frame->dev, tinyink_waveform_names[plan->decision.waveform],
				    plan->changed_pixels);
	ret = tinyink_display_draw(frame->display, job, plan);
	trace_tinyink_refresh_end(frame->dev, ret);
	if (frame->traits->awake_ms)
		mod_delayed_work(frame->queue, &frame->doze,
				 msecs_to_jiffies(frame->traits->awake_ms));

	return ret;
}

/* Returns how the job ended, and with %EVENT_HOLD sets @wait_ms. */
static enum tinyink_event tinyink_worker_run(struct tinyink_frame *frame, struct tinyink_job *job,
					     u64 *wait_ms)
{
	struct tinyink_look look = tinyink_settings_look(&job->settings);
	struct tinyink_plan plan;
	int ret;

	/* The renderer keeps the picture for when the display is switched on again. */
	if (!frame->traits->epaper && (job->settings.blank || !job->settings.brightness)) {
		tinyink_display_rest(frame->display);
		return EVENT_FINISH;
	}

	if (!job->picture)
		job->picture = tinyink_display_mount(frame->display,
						     tinyink_render(frame->renderer, &look),
						     &job->settings);
	tinyink_display_plan(frame->display, job, &plan);
	if (plan.decision.action == TINYINK_DRAW)
		ret = tinyink_worker_draw(frame, job, &plan);
	else
		ret = tinyink_display_end_run(frame->display);
	if (!ret && plan.decision.action == TINYINK_WAIT) {
		*wait_ms = plan.decision.wait_ms;
		return EVENT_HOLD;
	}

	tinyink_worker_count(frame, job, &plan, ret);
	if (!ret)
		return plan.wipe ? EVENT_HOLD : EVENT_FINISH;

	return tinyink_display_may_retry(frame->display, job) ? EVENT_HOLD : EVENT_FAIL;
}

static void tinyink_worker_work(struct work_struct *work)
{
	struct tinyink_frame *frame = container_of(work, struct tinyink_frame, work.work);
	enum tinyink_request request;
	enum tinyink_event outcome;
	struct tinyink_job job;
	u64 wait_ms = 0;

	if (!tinyink_worker_take(frame, &job, &request))
		return;

	outcome = tinyink_worker_run(frame, &job, &wait_ms);

	mutex_lock(&frame->lock);
	frame->due_ms = wait_ms ? tinyink_now_ms() + wait_ms : 0;
	if (outcome == EVENT_HOLD)
		frame->request = max(frame->request, request);
	tinyink_frame_step(frame, outcome);
	mutex_unlock(&frame->lock);
}

/* This and the next share the worker's ordered queue, so they never meet on the bus. */
static void tinyink_worker_tick(struct work_struct *work)
{
	struct tinyink_frame *frame = container_of(work, struct tinyink_frame, tick.work);

	queue_delayed_work(frame->queue, &frame->tick, msecs_to_jiffies(frame->traits->tick_ms));
	tinyink_display_tick(frame->display);
}

static void tinyink_worker_doze(struct work_struct *work)
{
	struct tinyink_frame *frame = container_of(work, struct tinyink_frame, doze.work);

	tinyink_display_rest(frame->display);
}

/* Let the worker use the hardware: at the end of probe, and at resume. */
void tinyink_frame_open(struct tinyink_frame *frame)
{
	mutex_lock(&frame->lock);
	/* An OLED or LCD lost its picture when it was switched off. */
	if (!frame->traits->epaper && frame->drawn_by != TINYINK_NOBODY)
		tinyink_frame_step(frame, EVENT_CHANGE);
	tinyink_frame_step(frame, EVENT_OPEN);
	mutex_unlock(&frame->lock);

	if (frame->traits->tick_ms)
		queue_delayed_work(frame->queue, &frame->tick, 0);
}

/*
 * Finish the running refresh, draw the newest frame, and switch off. Later frames
 * wait for tinyink_frame_open(). So does the newest if the wear limit of fragile
 * glass holds it back, and then this returns true.
 */
bool tinyink_frame_close(struct tinyink_frame *frame)
{
	bool was_open = READ_ONCE(frame->machine.gate) == GATE_OPEN;

	wait_event_idle_timeout(frame->stepped, !READ_ONCE(frame->machine.expected),
				msecs_to_jiffies(COMMIT_LIMIT_MS));
	tinyink_frame_event(frame, EVENT_CLOSE);

	/* Not flush_work(): after a few slow refreshes that would count as a hung task. */
	wait_event_idle(frame->stepped, READ_ONCE(frame->machine.gate) == GATE_CLOSED);
	cancel_delayed_work_sync(&frame->work);
	cancel_delayed_work_sync(&frame->tick);
	cancel_delayed_work_sync(&frame->doze);
	tinyink_display_off(frame->display);

	return was_open && frame->machine.phase == PHASE_HELD;
}

static int tinyink_frame_alloc_pixels(struct tinyink_frame *frame, struct drm_device *drm)
{
	const struct tinyink_traits *traits = frame->traits;
	const struct tinyink_palette *palette = traits->panel->palette;
	unsigned int width = traits->width, height = traits->height;
	bool partial = tinyink_worker_has_partial(frame);
	struct tinyink_image pixels;

	frame->renderer_bytes = max(tinyink_renderer_size(palette, width, height, partial),
				    tinyink_renderer_size(palette, height, width, partial));
	frame->renderer = tinyink_alloc(drm, frame->renderer_bytes);
	frame->pixels = tinyink_alloc(drm, width * height * sizeof(u32));
	if (!frame->renderer || !frame->pixels)
		return -ENOMEM;

	tinyink_mounted_size(traits, &frame->mounting, &frame->size);
	tinyink_worker_fit_renderer(frame);
	/* Cleaning draws this if no client has drawn yet, and white is best for storage. */
	pixels = tinyink_image_init((u8 *)frame->pixels, width, height, sizeof(u32));
	tinyink_image_fill(&pixels, 0xff);
	frame->damage = frame->rendered;

	return 0;
}

static void tinyink_frame_destroy_queue(void *queue)
{
	destroy_workqueue(queue);
}

/* The frame starts closed. Returns an ERR_PTR() on failure. */
struct tinyink_frame *tinyink_frame_create(struct drm_device *drm, struct tinyink_display *display)
{
	struct tinyink_frame *frame = drmm_kzalloc(drm, sizeof(*frame), GFP_KERNEL);
	unsigned int flags;
	int ret;

	if (!frame)
		return ERR_PTR(-ENOMEM);

	frame->dev = drm->dev;
	frame->display = display;
	frame->traits = tinyink_display_traits(display);
	frame->machine.gate = GATE_CLOSED;
	mutex_init(&frame->lock);
	init_waitqueue_head(&frame->stepped);
	INIT_DELAYED_WORK(&frame->work, tinyink_worker_work);
	INIT_DELAYED_WORK(&frame->tick, tinyink_worker_tick);
	INIT_DELAYED_WORK(&frame->doze, tinyink_worker_doze);
	tinyink_display_defaults(display, &frame->settings);

	ret = tinyink_frame_alloc_pixels(frame, drm);
	if (ret)
		return ERR_PTR(ret);

	/* A client that never pauses would otherwise delay each message of an LCD's frame. */
	flags = frame->traits->epaper ? 0 : WQ_HIGHPRI;
	frame->queue = alloc_ordered_workqueue("tinyink-%s", flags, dev_name(frame->dev));
	if (!frame->queue)
		return ERR_PTR(-ENOMEM);

	ret = devm_add_action_or_reset(frame->dev, tinyink_frame_destroy_queue, frame->queue);

	return ret ? ERR_PTR(ret) : frame;
}
