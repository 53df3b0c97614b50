// SPDX-License-Identifier: GPL-2.0-only
/*
 * fbdev emulation.
 *
 * DRM's generic emulation draws through commits, and a commit does not say who
 * drew or why. It would show the console, commit its own black buffer whenever
 * the last client closes the card, and drop writes while the CRTC is off. Each
 * of those loses an e-paper picture. So this one feeds the frame directly.
 */
#include <linux/module.h>
#include <linux/sizes.h>
#include <linux/wait_bit.h>

#include <drm/drm_drv.h>
#include <drm/drm_managed.h>

#include "fbdev/caller.h"
#include "fbdev/internal.h"
#include "quirks.h"

#define PIXMAP_SIZE	SZ_8K

/* The fb_infos that have not been destroyed yet */
static atomic_t tinyink_fbdev_count;

static ssize_t tinyink_fbdev_write(struct fb_info *info, const char __user *from, size_t len,
				   loff_t *pos)
{
	size_t offset = *pos;
	ssize_t ret = fb_sys_write(info, from, len, pos);

	if (ret > 0)
		tinyink_damage_bytes(info, offset, ret);

	return ret;
}

/* It keeps the pace of the vblanks, which do not run while there is no KMS client. */
static int tinyink_fbdev_wait_for_vsync(struct fb_info *info)
{
	struct tinyink_fbdev *fbdev = info->par;
	ktime_t vsync;
	int ret;

	tinyink_damage_end_frame(fbdev, info->var.yoffset);

	vsync = fbdev->vsync;
	if (ktime_after(ktime_get(), vsync))
		vsync = max(ktime_get(), ktime_add_us(vsync, fbdev->traits->frame_us));
	fbdev->vsync = vsync;

	unlock_fb_info(info);
	set_current_state(TASK_INTERRUPTIBLE);
	ret = schedule_hrtimeout(&vsync, HRTIMER_MODE_ABS);
	lock_fb_info(info);

	return ret ? -ERESTARTSYS : 0;
}

static int tinyink_fbdev_ioctl(struct fb_info *info, unsigned int command, unsigned long arg)
{
	return command == FBIO_WAITFORVSYNC ? tinyink_fbdev_wait_for_vsync(info) : -ENOTTY;
}

/* The core locks the fb_info for the native call only. */
static int tinyink_fbdev_compat_ioctl(struct fb_info *info, unsigned int command, unsigned long arg)
{
	int ret;

	lock_fb_info(info);
	ret = tinyink_fbdev_ioctl(info, command, arg);
	unlock_fb_info(info);

	return ret;
}

/* This never fails, or the console would blank by painting the picture black. */
static int tinyink_fbdev_blank(int mode, struct fb_info *info)
{
	struct tinyink_fbdev *fbdev = info->par;
	bool by_console = tinyink_caller_is_console_work();
	bool blank = mode != FB_BLANK_UNBLANK;

	if (READ_ONCE(fbdev->console.covered) || (by_console && !fbdev->console.enabled))
		return 0;

	fbdev->console.blanked = by_console && blank;
	tinyink_frame_blank(fbdev->frame, blank);

	return 0;
}

/* Not through .owner, or the console would pin the module for good. */
static int tinyink_fbdev_open(struct fb_info *info, int user)
{
	struct tinyink_fbdev *fbdev = info->par;
	int ret;

	if (!user)
		return 0;

	ret = tinyink_quirk_admit_client(fbdev->traits->epaper);
	if (ret)
		return ret;
	if (fbdev->withdrawn || !try_module_get(THIS_MODULE))
		return -ENODEV;

	fbdev->users++;
	return 0;
}

static int tinyink_fbdev_release(struct fb_info *info, int user)
{
	struct tinyink_fbdev *fbdev = info->par;

	if (!user)
		return 0;

	fbdev->users--;
	tinyink_mode_release(info);
	/* The core goes on to use our operations, but tinyink_fbdev_exit() waits for that. */
	module_put(THIS_MODULE);

	return 0;
}

static void tinyink_fbdev_destroy(struct fb_info *info)
{
	struct tinyink_fbdev *fbdev = info->par;

	fb_deferred_io_cleanup(info);
	fb_dealloc_cmap(&info->cmap);
	tinyink_pages_free(&fbdev->buffer);
	framebuffer_release(info);
	/* wake_up_var() needs the store to come before its look for a waiter. */
	smp_store_mb(fbdev->alive, false);
	wake_up_var(&fbdev->alive);
	drm_dev_put(fbdev->drm);
	if (atomic_dec_and_test(&tinyink_fbdev_count))
		wake_up_var(&tinyink_fbdev_count);
}

static const struct fb_ops tinyink_fb_ops = {
	.fb_open = tinyink_fbdev_open,
	.fb_release = tinyink_fbdev_release,
	.fb_read = fb_sys_read,
	.fb_write = tinyink_fbdev_write,
	.fb_mmap = fb_deferred_io_mmap,
	.fb_ioctl = tinyink_fbdev_ioctl,
	.fb_compat_ioctl = tinyink_fbdev_compat_ioctl,
	.fb_check_var = tinyink_mode_check,
	.fb_set_par = tinyink_mode_set,
	.fb_pan_display = tinyink_mode_pan,
	.fb_blank = tinyink_fbdev_blank,
	.fb_setcolreg = tinyink_console_setcolreg,
	.fb_fillrect = tinyink_console_fillrect,
	.fb_copyarea = tinyink_console_copyarea,
	.fb_imageblit = tinyink_console_imageblit,
	.fb_cursor = tinyink_console_cursor,
	.fb_destroy = tinyink_fbdev_destroy,
};

/* Returns an ERR_PTR() on failure. */
struct tinyink_fbdev *tinyink_fbdev_create(struct drm_device *drm, struct tinyink_frame *frame,
					   const struct tinyink_traits *traits)
{
	struct tinyink_fbdev *fbdev = drmm_kzalloc(drm, sizeof(*fbdev), GFP_KERNEL);

	if (!fbdev)
		return ERR_PTR(-ENOMEM);

	fbdev->drm = drm;
	fbdev->frame = frame;
	fbdev->traits = traits;
	tinyink_damage_init(fbdev);

	return fbdev;
}

int tinyink_fbdev_register(struct tinyink_fbdev *fbdev, const struct tinyink_size *size)
{
	size_t screen_size = size->width * size->height * sizeof(u32);
	struct fb_info *info;
	int ret = -ENOMEM;

	fbdev->size = *size;
	fbdev->buffer = (struct tinyink_pages){};
	fbdev->console.cursor = (struct drm_rect){};
	fbdev->withdrawn = false;

	info = framebuffer_alloc(PIXMAP_SIZE, fbdev->drm->dev);
	if (!info)
		return -ENOMEM;

	/* If the core fails to allocate one, it carries on, and the console loops for ever. */
	info->pixmap = (struct fb_pixmap){
		.addr = info->par,
		.size = PIXMAP_SIZE,
		.buf_align = 1,
		.scan_align = 1,
		.access_align = 32,
		.flags = FB_PIXMAP_SYSTEM,
	};
	info->par = fbdev;
	info->fbops = &tinyink_fb_ops;
	info->flags = FBINFO_VIRTFB | FBINFO_READS_FAST;
	info->pseudo_palette = fbdev->console.palette;
	info->fbdefio = &fbdev->defio;
	info->skip_vt_switch = true;
	info->fix = (struct fb_fix_screeninfo){
		.id = "tinyinkdrmfb",
		.smem_len = TINYINK_FBDEV_SCREENS * screen_size,
		.ypanstep = 1,
		.type = FB_TYPE_PACKED_PIXELS,
		.visual = FB_VISUAL_TRUECOLOR,
	};
	info->var.bits_per_pixel = fbdev->depth;
	tinyink_mode_round(&info->var, size);

	info->screen_buffer = tinyink_pages_init(&fbdev->buffer, screen_size, info->fix.smem_len);
	if (!info->screen_buffer || fb_alloc_cmap(&info->cmap, 256, 0))
		goto err_free;
	ret = fb_deferred_io_init(info);
	if (ret)
		goto err_free;
	/* After fb_deferred_io_init(), which must see the smem_len of two screens */
	tinyink_mode_set(info);

	/* From here tinyink_fbdev_destroy() cleans up, when the last user has gone. */
	drm_dev_get(fbdev->drm);
	fbdev->alive = true;
	atomic_inc(&tinyink_fbdev_count);
	tinyink_damage_attach(fbdev, info);
	ret = register_framebuffer(info);
	/* It also reports the console's failure to bind, but then stays registered. */
	if (!ret || refcount_read(&info->count))
		return 0;

	tinyink_damage_attach(fbdev, NULL);
	tinyink_fbdev_destroy(info);
	return ret;

err_free:
	fb_dealloc_cmap(&info->cmap);
	tinyink_pages_free(&fbdev->buffer);
	framebuffer_release(info);
	return ret;
}

void tinyink_fbdev_unregister(struct tinyink_fbdev *fbdev)
{
	struct fb_info *info = fbdev->info;

	tinyink_damage_attach(fbdev, NULL);
	if (info)
		unregister_framebuffer(info);
}

/* Make way for a device of another size. Returns -EBUSY while a program has this one open. */
int tinyink_fbdev_withdraw(struct tinyink_fbdev *fbdev)
{
	struct fb_info *info = fbdev->info;

	if (!info)
		return 0;

	lock_fb_info(info);
	fbdev->withdrawn = !fbdev->users;
	unlock_fb_info(info);
	if (!fbdev->withdrawn)
		return -EBUSY;

	tinyink_fbdev_flush(fbdev);
	tinyink_fbdev_unregister(fbdev);
	wait_var_event(&fbdev->alive, !READ_ONCE(fbdev->alive));

	return 0;
}

/*
 * Call before the module goes. The core drops a file's reference to the module
 * before that to the fb_info, so a process may still be on its way out of close().
 */
void tinyink_fbdev_exit(void)
{
	wait_var_event(&tinyink_fbdev_count, !atomic_read(&tinyink_fbdev_count));
}
