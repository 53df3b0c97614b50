/* SPDX-License-Identifier: GPL-2.0-only */
/* Shared by the files of this folder. */
#ifndef TINYINK_FBDEV_INTERNAL_H
#define TINYINK_FBDEV_INTERNAL_H

#include <linux/fb.h>
#include <linux/spinlock.h>

#include "fbdev/fbdev.h"
#include "fbdev/pages.h"

/* The buffer holds so many screens at most, for double buffering. */
#define TINYINK_FBDEV_SCREENS	2
#define CONSOLE_COLOURS		16

/* Two more entries of the console's palette, for glass that has inks */
enum { CONSOLE_BLACK = CONSOLE_COLOURS, CONSOLE_WHITE, CONSOLE_PALETTE_SIZE };

/**
 * struct tinyink_damage - what was drawn into the buffer, but not yet copied to the frame
 * @work: copies it once the writer has stopped
 * @pause_work: removes ghosts once typing has stopped
 * @expected: the frame has been told that drawing is under way. Under the fbdev's lock.
 * @lock: protects the members below; the console draws from any context
 * @listening: damage may queue @work
 * @top: the row of the buffer that is at the top of the screen
 * @area: the damage, in the screen's coordinates
 * @typed: all of @area was drawn by the console
 * @marks_frames: the program ends each frame with a pan or a wait for vsync
 * @first: when @area began, in jiffies
 * @last: when it last grew, in jiffies
 */
struct tinyink_damage {
	struct delayed_work work;
	struct delayed_work pause_work;
	bool expected;

	spinlock_t lock;	/* see above */
	bool listening;
	unsigned int top;
	struct drm_rect area;
	bool typed;
	bool marks_frames;
	unsigned long first;
	unsigned long last;
};

/**
 * struct tinyink_console - the text console. It changes under the console lock.
 * @enabled: the sysfs attribute "console": the console may draw
 * @covered: a KMS client hides the console
 * @blanked: its idle timer has blanked the display
 * @cursor: where the cursor is drawn, or empty
 * @colours: its colours, as 0xRRGGBB
 * @palette: the pixel values for them
 */
struct tinyink_console {
	bool enabled;
	bool covered;
	bool blanked;
	struct drm_rect cursor;
	u32 colours[CONSOLE_COLOURS];
	u32 palette[CONSOLE_PALETTE_SIZE];
};

/**
 * struct tinyink_fbdev - the frame buffer device
 * @drm: the DRM device, which it keeps alive
 * @frame: takes its pictures
 * @traits: the panel's size and abilities
 * @size: of its screen, which changes only while it is not registered
 * @depth: its bits a pixel, which outlast that
 * @alive: its fb_info has not been destroyed yet
 * @buffer: its memory
 * @defio: notices writes through mmap
 * @lock: protects @info, and orders the copying of damage
 * @info: NULL unless it is registered
 * @damage: tracks drawing
 * @console: the text console
 * @users: number of open files. This and the next three are under the fb_info's lock.
 * @withdrawn: no more may be opened
 * @flipped_by: the process that last panned away from the first screen, or 0
 * @vsync: when the latest wait for vsync ends
 */
struct tinyink_fbdev {
	struct drm_device *drm;
	struct tinyink_frame *frame;
	const struct tinyink_traits *traits;
	struct tinyink_size size;
	unsigned int depth;
	bool alive;
	struct tinyink_pages buffer;
	struct fb_deferred_io defio;
	struct mutex lock;	/* see above */
	struct fb_info *info;
	struct tinyink_damage damage;
	struct tinyink_console console;
	unsigned int users;
	bool withdrawn;
	pid_t flipped_by;
	ktime_t vsync;
};

/* mode.c */
size_t tinyink_mode_screen_size(const struct tinyink_fbdev *fbdev);
void tinyink_mode_round(struct fb_var_screeninfo *var, const struct tinyink_size *size);
int tinyink_mode_check(struct fb_var_screeninfo *var, struct fb_info *info);
int tinyink_mode_set(struct fb_info *info);
int tinyink_mode_pan(struct fb_var_screeninfo *var, struct fb_info *info);
void tinyink_mode_release(struct fb_info *info);

/* damage.c */
void tinyink_damage_init(struct tinyink_fbdev *fbdev);
void tinyink_damage_attach(struct tinyink_fbdev *fbdev, struct fb_info *info);
void tinyink_damage_add(struct tinyink_fbdev *fbdev, struct drm_rect area, bool typed);
void tinyink_damage_bytes(struct fb_info *info, size_t offset, size_t len);
void tinyink_damage_pan(struct tinyink_fbdev *fbdev, unsigned int top);
void tinyink_damage_end_frame(struct tinyink_fbdev *fbdev, unsigned int top);
void tinyink_damage_end_program(struct tinyink_fbdev *fbdev, unsigned int top);

/* console.c */
void tinyink_console_repaint(struct tinyink_fbdev *fbdev);
void tinyink_console_fillrect(struct fb_info *info, const struct fb_fillrect *rect);
void tinyink_console_copyarea(struct fb_info *info, const struct fb_copyarea *area);
void tinyink_console_imageblit(struct fb_info *info, const struct fb_image *image);
int tinyink_console_cursor(struct fb_info *info, struct fb_cursor *cursor);
int tinyink_console_setcolreg(unsigned int index, unsigned int red, unsigned int green,
			      unsigned int blue, unsigned int alpha, struct fb_info *info);

#endif
