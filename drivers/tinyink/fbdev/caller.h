/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The fbdev core does not tell a driver whether a program or the console is
 * calling, but only a program may change e-paper's picture. All that we infer
 * about the caller is here.
 */
#ifndef TINYINK_CALLER_H
#define TINYINK_CALLER_H

#include <linux/fb.h>
#include <linux/sched/task_stack.h>
#include <linux/videodev2.h>
#include <linux/workqueue.h>

/* The size in millimetres is never 0, and the colour space is always set. */
static inline void tinyink_mark_var(struct fb_var_screeninfo *var, u32 width_mm, u32 height_mm)
{
	var->width = width_mm ?: U32_MAX;
	var->height = height_mm ?: U32_MAX;
	var->colorspace = V4L2_COLORSPACE_SRGB;
}

/*
 * The mode that a terminal remembers has our size in millimetres, but no colour
 * space. A program's is either an edited copy of ours and has both, or is made
 * from nothing and has neither.
 */
static inline bool tinyink_var_is_from_console(const struct fb_var_screeninfo *var,
					       const struct fb_info *info)
{
	return var->width == info->var.width && var->height == info->var.height && !var->colorspace;
}

/* Userspace's request is a copy on the stack. The console pans with a mode that it keeps. */
static inline bool tinyink_pan_is_from_program(const struct fb_var_screeninfo *var)
{
	return object_is_on_stack(var);
}

/* The console's idle timer, the key press that ends it, and its cursor's blinking are work. */
static inline bool tinyink_caller_is_console_work(void)
{
	return current_work();
}

#endif
