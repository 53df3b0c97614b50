// SPDX-License-Identifier: GPL-2.0-only
/*
 * Collects what is drawn into the fbdev buffer, and copies it to the frame when
 * it is a whole picture. A pan or a wait for vsync says so. Most programs do
 * neither, and then a picture is taken to be whole when its writer has stopped.
 */
#include <drm/drm_fourcc.h>

#include "fbdev/debounce.h"
#include "fbdev/internal.h"

#define MMAP_DELAY_MS		20
/* Ghosts that typing has left are removed after a pause of this length. */
#define TYPING_PAUSE_MS		10000

static void tinyink_damage_grow(struct tinyink_fbdev *fbdev, const struct drm_rect *area,
				bool typed)
{
	struct tinyink_damage *damage = &fbdev->damage;

	lockdep_assert_held(&damage->lock);

	damage->last = jiffies;
	if (!drm_rect_visible(&damage->area)) {
		damage->first = jiffies;
		damage->typed = true;
		if (damage->listening)
			mod_delayed_work(system_long_wq, &damage->work, 0);
	}
	damage->typed &= typed;
	tinyink_rect_join(&damage->area, area);
}

/* @area is in the buffer's coordinates, and counts only where it is on screen. Any context. */
void tinyink_damage_add(struct tinyink_fbdev *fbdev, struct drm_rect area, bool typed)
{
	struct drm_rect screen = tinyink_size_rect(&fbdev->size);
	unsigned long flags;

	spin_lock_irqsave(&fbdev->damage.lock, flags);
	drm_rect_translate(&area, 0, -(int)fbdev->damage.top);
	if (drm_rect_intersect(&area, &screen))
		tinyink_damage_grow(fbdev, &area, typed);
	spin_unlock_irqrestore(&fbdev->damage.lock, flags);
}

void tinyink_damage_bytes(struct fb_info *info, size_t offset, size_t len)
{
	unsigned int pitch = READ_ONCE(info->fix.line_length);
	struct drm_rect rows = { 0, offset / pitch, info->var.xres,
				 DIV_ROUND_UP(offset + len, pitch) };

	tinyink_damage_add(info->par, rows, false);
}

/* Show the buffer from row @top on. Any context. */
void tinyink_damage_pan(struct tinyink_fbdev *fbdev, unsigned int top)
{
	struct drm_rect screen = tinyink_size_rect(&fbdev->size);
	unsigned long flags;

	spin_lock_irqsave(&fbdev->damage.lock, flags);
	if (top != fbdev->damage.top)
		tinyink_damage_grow(fbdev, &screen, false);
	fbdev->damage.top = top;
	spin_unlock_irqrestore(&fbdev->damage.lock, flags);
}

static void tinyink_damage_expect(struct tinyink_fbdev *fbdev, bool expected)
{
	if (expected && !fbdev->damage.expected)
		tinyink_frame_expect(fbdev->frame);
	else if (!expected && fbdev->damage.expected)
		tinyink_frame_arrive(fbdev->frame);
	WRITE_ONCE(fbdev->damage.expected, expected);
}

static void tinyink_damage_submit(struct tinyink_fbdev *fbdev, const struct drm_rect *area,
				  unsigned int top, bool typed)
{
	/* Read once, since the depth can change at any time. */
	unsigned int pitch = READ_ONCE(fbdev->info->fix.line_length);
	struct drm_rect screen = tinyink_size_rect(&fbdev->size);
	struct tinyink_source source = {
		.pixels = READ_ONCE(fbdev->info->screen_buffer),
		.format = pitch == 2 * fbdev->size.width ? DRM_FORMAT_RGB565 : DRM_FORMAT_XRGB8888,
		.pitch = pitch,
		.y = top,
	};

	tinyink_frame_submit(fbdev->frame, typed ? TINYINK_CONSOLE : TINYINK_FBDEV, &source,
			     &screen, area);
	if (typed && fbdev->traits->epaper)
		mod_delayed_work(system_long_wq, &fbdev->damage.pause_work,
				 msecs_to_jiffies(TYPING_PAUSE_MS));
}

/* Copy the damage if its picture is whole; else come back when it may be. */
static void tinyink_damage_settle(struct tinyink_fbdev *fbdev, bool whole)
{
	struct tinyink_damage *damage = &fbdev->damage;
	struct tinyink_drawing drawing;
	unsigned int top, wait_ms;
	struct drm_rect area;

	lockdep_assert_held(&fbdev->lock);

	spin_lock_irq(&damage->lock);
	area = damage->area;
	top = damage->top;
	drawing = (struct tinyink_drawing){
		.since_first_ms = jiffies_to_msecs(jiffies - damage->first),
		.since_last_ms = jiffies_to_msecs(jiffies - damage->last),
		.typed = damage->typed,
		.marks_frames = damage->marks_frames,
		.epaper = fbdev->traits->epaper,
		.has_partial = fbdev->traits->waveforms & BIT(TINYINK_PARTIAL),
	};
	wait_ms = tinyink_debounce_ms(&drawing);
	if (!whole && !wait_ms && drm_rect_visible(&area)) {
		damage->marks_frames = false;
		whole = true;
	}
	if (whole)
		damage->area = (struct drm_rect){};
	spin_unlock_irq(&damage->lock);

	if (!drm_rect_visible(&area))
		return;

	if (whole)
		tinyink_damage_submit(fbdev, &area, top, drawing.typed);
	else
		mod_delayed_work(system_long_wq, &damage->work, msecs_to_jiffies(wait_ms));
	tinyink_damage_expect(fbdev, !whole);
}

static void tinyink_damage_work(struct work_struct *work)
{
	struct tinyink_fbdev *fbdev = container_of(work, struct tinyink_fbdev, damage.work.work);

	mutex_lock(&fbdev->lock);
	if (fbdev->info)
		tinyink_damage_settle(fbdev, false);
	mutex_unlock(&fbdev->lock);
}

static void tinyink_damage_pause_work(struct work_struct *work)
{
	struct tinyink_fbdev *fbdev =
		container_of(work, struct tinyink_fbdev, damage.pause_work.work);

	tinyink_frame_request(fbdev->frame, TINYINK_DEGHOST);
}

/* As tinyink_damage_settle(), but also for what was drawn through mmap a moment ago. */
static void tinyink_damage_collect(struct tinyink_fbdev *fbdev, bool whole)
{
	mutex_lock(&fbdev->lock);
	if (fbdev->info) {
		flush_delayed_work(&fbdev->info->deferred_work);
		tinyink_damage_settle(fbdev, whole);
	}
	mutex_unlock(&fbdev->lock);
}

/* Make the frame's state account for all that was drawn so far. */
void tinyink_fbdev_sync(struct tinyink_fbdev *fbdev)
{
	tinyink_damage_collect(fbdev, false);
}

/* Copy all that was drawn so far, whole or not. */
void tinyink_fbdev_flush(struct tinyink_fbdev *fbdev)
{
	tinyink_damage_collect(fbdev, true);
}

/* The program says that the screen at row @top is whole, and will say so of the next. */
void tinyink_damage_end_frame(struct tinyink_fbdev *fbdev, unsigned int top)
{
	spin_lock_irq(&fbdev->damage.lock);
	fbdev->damage.marks_frames = true;
	spin_unlock_irq(&fbdev->damage.lock);

	tinyink_damage_pan(fbdev, top);
	tinyink_fbdev_flush(fbdev);
}

/* A program has gone. The same picture is now at row @top. */
void tinyink_damage_end_program(struct tinyink_fbdev *fbdev, unsigned int top)
{
	spin_lock_irq(&fbdev->damage.lock);
	fbdev->damage.marks_frames = false;
	fbdev->damage.top = top;
	spin_unlock_irq(&fbdev->damage.lock);

	tinyink_fbdev_sync(fbdev);
}

/* Whether the newest picture is fbdev's, whether it has been copied to the frame or not. */
bool tinyink_fbdev_is_newest(struct tinyink_fbdev *fbdev)
{
	struct tinyink_status status;

	tinyink_fbdev_sync(fbdev);
	tinyink_frame_status(fbdev->frame, &status);

	return READ_ONCE(fbdev->damage.expected) || tinyink_client_is_fbdev(status.drawn_by);
}

/* KMS has a newer picture, which older damage must not cover later. */
void tinyink_fbdev_discard(struct tinyink_fbdev *fbdev)
{
	mutex_lock(&fbdev->lock);
	if (fbdev->info)
		flush_delayed_work(&fbdev->info->deferred_work);
	spin_lock_irq(&fbdev->damage.lock);
	fbdev->damage.area = (struct drm_rect){};
	spin_unlock_irq(&fbdev->damage.lock);
	tinyink_damage_expect(fbdev, false);
	mutex_unlock(&fbdev->lock);
}

static void tinyink_damage_deferred_io(struct fb_info *info, struct list_head *pages)
{
	struct fb_deferred_io_pageref *page;

	list_for_each_entry(page, pages, list)
		tinyink_damage_bytes(info, page->offset, PAGE_SIZE);
}

/* Start to track @info, or with NULL stop. */
void tinyink_damage_attach(struct tinyink_fbdev *fbdev, struct fb_info *info)
{
	mutex_lock(&fbdev->lock);
	fbdev->info = info;
	spin_lock_irq(&fbdev->damage.lock);
	fbdev->damage.listening = info;
	fbdev->damage.area = (struct drm_rect){};
	fbdev->damage.top = 0;
	spin_unlock_irq(&fbdev->damage.lock);
	tinyink_damage_expect(fbdev, false);
	mutex_unlock(&fbdev->lock);

	if (!info) {
		cancel_delayed_work_sync(&fbdev->damage.work);
		cancel_delayed_work_sync(&fbdev->damage.pause_work);
	}
}

void tinyink_damage_init(struct tinyink_fbdev *fbdev)
{
	fbdev->defio.delay = msecs_to_jiffies(MMAP_DELAY_MS);
	fbdev->defio.deferred_io = tinyink_damage_deferred_io;
	mutex_init(&fbdev->lock);
	spin_lock_init(&fbdev->damage.lock);
	INIT_DELAYED_WORK(&fbdev->damage.work, tinyink_damage_work);
	INIT_DELAYED_WORK(&fbdev->damage.pause_work, tinyink_damage_pause_work);
}
