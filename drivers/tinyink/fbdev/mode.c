// SPDX-License-Identifier: GPL-2.0-only
/* The frame buffer's mode: its depth, its second screen, and which screen is shown. */
#include <linux/console.h>
#include <linux/mm.h>

#include "fbdev/caller.h"
#include "fbdev/internal.h"

/* One screen of 32-bit pixels, which the buffer always has room for */
size_t tinyink_mode_screen_size(const struct tinyink_fbdev *fbdev)
{
	return fbdev->size.width * fbdev->size.height * sizeof(u32);
}

static size_t tinyink_mode_size(const struct fb_var_screeninfo *var)
{
	return var->xres * var->yres_virtual * var->bits_per_pixel / BITS_PER_BYTE;
}

/* SDL 1.2 maps the buffer before it asks for a second screen, and would write past its mapping. */
static bool tinyink_mode_outgrows_mapping(const struct fb_info *info, size_t size)
{
	struct mm_struct *mm = current->mm;
	struct vm_area_struct *vma;
	size_t mapped = 0;

	VMA_ITERATOR(vmi, mm, 0);

	if (size <= info->screen_size || size <= tinyink_mode_screen_size(info->par))
		return false;

	mmap_read_lock(mm);
	for_each_vma(vmi, vma)
		if (vma->vm_file && vma->vm_file->private_data == info)
			mapped += vma->vm_end - vma->vm_start;
	mmap_read_unlock(mm);

	return mapped && mapped < size;
}

/* Only the depth, 16 or 32 bits, and the height of the buffer can vary. */
void tinyink_mode_round(struct fb_var_screeninfo *var, const struct tinyink_size *size)
{
	bool rgb565 = var->bits_per_pixel == 15 || var->bits_per_pixel == 16;
	unsigned int rows = size->height;

	/* A taller screen than ours is no request for a second one. */
	if (var->yres_virtual > var->yres)
		rows = clamp(var->yres_virtual, rows, TINYINK_FBDEV_SCREENS * rows);

	*var = (struct fb_var_screeninfo){
		.xres = size->width,
		.yres = size->height,
		.xres_virtual = size->width,
		.yres_virtual = rows,
		.yoffset = min(var->yoffset, rows - size->height),
		.bits_per_pixel = rgb565 ? 16 : 32,
		.red = { rgb565 ? 11 : 16, rgb565 ? 5 : 8 },
		.green = { rgb565 ? 5 : 8, rgb565 ? 6 : 8 },
		.blue = { 0, rgb565 ? 5 : 8 },
		.activate = var->activate,
	};
	tinyink_mark_var(var, size->width_mm, size->height_mm);
}

int tinyink_mode_check(struct fb_var_screeninfo *var, struct fb_info *info)
{
	struct tinyink_fbdev *fbdev = info->par;
	void *buffer;

	/* The console sets a terminal's mode at each redraw. That must not undo a program's. */
	if (tinyink_var_is_from_console(var, info)) {
		var->bits_per_pixel = info->var.bits_per_pixel;
		var->yres_virtual = info->var.yres_virtual;
		if (!fbdev->console.enabled)
			var->yoffset = info->var.yoffset;
	}

	tinyink_mode_round(var, &fbdev->size);
	if (current->mm && tinyink_mode_outgrows_mapping(info, tinyink_mode_size(var))) {
		var->yres_virtual = var->yres;
		var->yoffset = 0;
	}
	if ((var->activate & FB_ACTIVATE_MASK) != FB_ACTIVATE_NOW ||
	    tinyink_mode_size(var) <= tinyink_mode_screen_size(fbdev))
		return 0;

	buffer = tinyink_pages_grow(&fbdev->buffer);
	if (!buffer)
		return -ENOMEM;

	WRITE_ONCE(info->screen_buffer, buffer);
	return 0;
}

int tinyink_mode_set(struct fb_info *info)
{
	struct tinyink_fbdev *fbdev = info->par;
	/* A mapping that reaches past the memory gets SIGBUS, so that shrinks only when unused. */
	size_t least = READ_ONCE(fbdev->users) ? info->fix.smem_len :
						 tinyink_mode_screen_size(fbdev);

	WRITE_ONCE(info->fix.line_length,
		   info->var.xres * info->var.bits_per_pixel / BITS_PER_BYTE);
	WRITE_ONCE(fbdev->depth, info->var.bits_per_pixel);
	info->screen_size = tinyink_mode_size(&info->var);
	info->fix.smem_len = max_t(size_t, info->screen_size, least);

	return 0;
}

int tinyink_mode_pan(struct fb_var_screeninfo *var, struct fb_info *info)
{
	struct tinyink_fbdev *fbdev = info->par;
	bool by_program = tinyink_pan_is_from_program(var);
	bool by_new_mode = var == &info->var;

	if (!by_program && !by_new_mode && !fbdev->console.enabled)
		return -EBUSY;

	if ((by_program || by_new_mode) && var->yoffset &&
	    var->yoffset != READ_ONCE(fbdev->damage.top))
		fbdev->flipped_by = task_tgid_nr(current);
	if (by_program)
		tinyink_damage_end_frame(fbdev, var->yoffset);
	else
		tinyink_damage_pan(fbdev, var->yoffset);

	return 0;
}

/*
 * A file was closed. Once the program that flipped has gone, the next expects the
 * picture on the first screen, even if a bystander still has the device open.
 */
void tinyink_mode_release(struct fb_info *info)
{
	struct tinyink_fbdev *fbdev = info->par;
	size_t pitch = info->fix.line_length;

	if (fbdev->users && fbdev->flipped_by != task_tgid_nr(current))
		return;

	if (fbdev->flipped_by) {
		memmove(info->screen_buffer, info->screen_buffer + info->var.yoffset * pitch,
			info->var.yres * pitch);
		info->var.yoffset = 0;
	}
	if (fbdev->flipped_by && !fbdev->users) {
		info->var.yres_virtual = info->var.yres;
		fbdev->flipped_by = 0;
	}
	tinyink_mode_set(info);
	tinyink_damage_end_program(fbdev, info->var.yoffset);
}

/* Called from sysfs, which is gone before the frame buffer is. */
int tinyink_fbdev_set_depth(struct tinyink_fbdev *fbdev, unsigned int depth)
{
	struct fb_info *info = fbdev->info;
	struct fb_var_screeninfo var;
	bool changed;
	int ret;

	if (!info)
		return -ENODEV;

	console_lock();
	lock_fb_info(info);
	var = info->var;
	changed = depth != var.bits_per_pixel;
	var.bits_per_pixel = depth;
	var.activate = FB_ACTIVATE_NOW;
	ret = fb_set_var(info, &var);
	unlock_fb_info(info);
	if (!ret && changed)
		tinyink_console_repaint(fbdev);
	console_unlock();

	return ret;
}

unsigned int tinyink_fbdev_depth(struct tinyink_fbdev *fbdev)
{
	return READ_ONCE(fbdev->depth);
}
