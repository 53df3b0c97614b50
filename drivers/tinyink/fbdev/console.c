// SPDX-License-Identifier: GPL-2.0-only
/*
 * The text console. A driver cannot refuse it, but only the console draws
 * through these operations, so they can keep it off the glass.
 */
#include <linux/console.h>

#include <drm/drm_device.h>

#include "compat.h"
#include "fbdev/caller.h"
#include "fbdev/internal.h"

#define CURSOR_ROWS	2
#define WHITE		0xffffff

static void tinyink_console_damage(struct tinyink_fbdev *fbdev, struct drm_rect area)
{
	if (!READ_ONCE(fbdev->console.covered) && drm_rect_visible(&area))
		tinyink_damage_add(fbdev, area, true);
}

/* Inverts the cursor's pixels, so doing it twice leaves no trace. */
static void tinyink_console_invert(struct fb_info *info, const struct drm_rect *area)
{
	unsigned int cpp = info->var.bits_per_pixel / BITS_PER_BYTE;
	unsigned int x, y;

	for (y = area->y1; y < area->y2; y++)
		for (x = area->x1 * cpp; x < area->x2 * cpp; x++)
			info->screen_buffer[y * info->fix.line_length + x] ^= 0xff;
	tinyink_console_damage(info->par, *area);
}

static void tinyink_console_move_cursor(struct fb_info *info, struct drm_rect to)
{
	struct tinyink_fbdev *fbdev = info->par;

	if (drm_rect_equals(&fbdev->console.cursor, &to))
		return;

	tinyink_console_invert(info, &fbdev->console.cursor);
	tinyink_console_invert(info, &to);
	fbdev->console.cursor = to;
}

/* Returns whether the console may draw. The cursor comes back if it is still wanted. */
static bool tinyink_console_begin(struct fb_info *info)
{
	struct tinyink_fbdev *fbdev = info->par;

	if (!fbdev->console.enabled)
		return false;

	/* The console repaints a whole screen without a pause, which is long on large glass. */
	tinyink_console_yield();
	tinyink_console_move_cursor(info, (struct drm_rect){});

	return true;
}

void tinyink_console_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
	if (!tinyink_console_begin(info))
		return;

	sys_fillrect(info, rect);
	tinyink_console_damage(info->par,
			       DRM_RECT_INIT(rect->dx, rect->dy, rect->width, rect->height));
}

void tinyink_console_copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
	if (!tinyink_console_begin(info))
		return;

	sys_copyarea(info, area);
	tinyink_console_damage(info->par,
			       DRM_RECT_INIT(area->dx, area->dy, area->width, area->height));
}

static bool tinyink_console_has_inks(const struct tinyink_fbdev *fbdev)
{
	return fbdev->traits->panel->palette->inks;
}

/* In black and white, text of any other colour than its background is the opposite of that. */
static void tinyink_console_set_contrast(const struct tinyink_console *console,
					 struct fb_image *text)
{
	if (text->fg_color < CONSOLE_COLOURS && text->bg_color < CONSOLE_COLOURS &&
	    console->colours[text->fg_color] != console->colours[text->bg_color])
		text->fg_color = console->palette[text->bg_color] ? CONSOLE_BLACK : CONSOLE_WHITE;
}

void tinyink_console_imageblit(struct fb_info *info, const struct fb_image *image)
{
	struct tinyink_fbdev *fbdev = info->par;
	struct fb_image drawn = *image;

	if (!tinyink_console_begin(info))
		return;

	if (image->depth == 1 && tinyink_console_has_inks(fbdev))
		tinyink_console_set_contrast(&fbdev->console, &drawn);
	sys_imageblit(info, &drawn);
	tinyink_console_damage(info->par,
			       DRM_RECT_INIT(image->dx, image->dy, image->width, image->height));
}

/* A steady underline. The console blinks it from a work item, and that is ignored. */
int tinyink_console_cursor(struct fb_info *info, struct fb_cursor *cursor)
{
	const struct fb_image *cell = &cursor->image;
	struct tinyink_fbdev *fbdev = info->par;
	struct drm_rect screen = tinyink_size_rect(&fbdev->size);
	struct drm_rect line = DRM_RECT_INIT(cell->dx, cell->dy + cell->height - CURSOR_ROWS,
					     cell->width, CURSOR_ROWS);

	if (!fbdev->console.enabled)
		return 0;

	if (cursor->enable && drm_rect_intersect(&line, &screen))
		tinyink_console_move_cursor(info, line);
	else if (!tinyink_caller_is_console_work())
		tinyink_console_move_cursor(info, (struct drm_rect){});

	return 0;
}

static u32 tinyink_console_channel(u8 value, const struct fb_bitfield *field)
{
	return value >> (8 - field->length) << field->offset;
}

static u32 tinyink_console_pixel(const struct fb_info *info, u32 rgb)
{
	return tinyink_console_channel(rgb >> 16, &info->var.red) |
	       tinyink_console_channel(rgb >> 8, &info->var.green) |
	       tinyink_console_channel(rgb, &info->var.blue);
}

int tinyink_console_setcolreg(unsigned int index, unsigned int red, unsigned int green,
			      unsigned int blue, unsigned int alpha, struct fb_info *info)
{
	u32 rgb = (red >> 8) << 16 | (green >> 8) << 8 | blue >> 8;
	struct tinyink_fbdev *fbdev = info->par;
	struct tinyink_console *console = &fbdev->console;

	if (index >= CONSOLE_COLOURS)
		return 0;

	console->colours[index] = rgb;
	/* Dithering makes small text unreadable, so inks go by the luma of ITU-R BT.601. */
	if (tinyink_console_has_inks(fbdev))
		rgb = 299 * red + 587 * green + 114 * blue >= 1000 * 0x8000 ? WHITE : 0;
	console->palette[index] = tinyink_console_pixel(info, rgb);
	console->palette[CONSOLE_WHITE] = tinyink_console_pixel(info, WHITE);

	return 0;
}

/* Call with the console lock held. */
void tinyink_console_repaint(struct tinyink_fbdev *fbdev)
{
	struct fb_info *info = fbdev->info;
	size_t at;

	fbdev->console.cursor = (struct drm_rect){};
	if (!fbdev->console.enabled || !info)
		return;

	for (at = 0; at < info->screen_size; at += PAGE_SIZE) {
		size_t left = info->screen_size - at;

		memset(info->screen_buffer + at, 0, min_t(size_t, left, PAGE_SIZE));
		tinyink_console_yield();
	}
	/* The console repaints all of its screen when that resumes. */
	fb_set_suspend(info, 1);
	fb_set_suspend(info, 0);
}

/* Called from sysfs, which is gone before the frame buffer is. */
void tinyink_console_enable(struct tinyink_fbdev *fbdev, bool enable)
{
	struct tinyink_console *console = &fbdev->console;

	console_lock();
	if (enable != console->enabled) {
		WRITE_ONCE(console->enabled, enable);
		tinyink_console_repaint(fbdev);
		if (console->blanked)
			tinyink_frame_blank(fbdev->frame, false);
		console->blanked = false;
	}
	console_unlock();

	/* Only userspace can move the console here, or away to a monitor. Our udev rule does. */
	kobject_uevent_env(&fbdev->drm->dev->kobj, KOBJ_CHANGE,
			   (char *[]){ "TINYINK_EVENT=console", NULL });
}

bool tinyink_console_enabled(struct tinyink_fbdev *fbdev)
{
	return READ_ONCE(fbdev->console.enabled);
}

/* The console stays behind a KMS client, and shows again when that has gone. */
void tinyink_console_cover(struct tinyink_fbdev *fbdev, bool covered)
{
	bool was_covered = READ_ONCE(fbdev->console.covered);

	WRITE_ONCE(fbdev->console.covered, covered);
	if (was_covered && tinyink_console_enabled(fbdev))
		tinyink_console_damage(fbdev, tinyink_size_rect(&fbdev->size));
}
