// SPDX-License-Identifier: GPL-2.0-only
/* Modesetting. A commit copies its damage into the frame, and waits for a vblank at most. */
#include <linux/dma-direction.h>
#include <linux/module.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_blend.h>
#include <drm/drm_color_mgmt.h>
#include <drm/drm_damage_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_gem_shmem_helper.h>
#include <drm/drm_managed.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_print.h>
#include <drm/drm_probe_helper.h>
#include <drm/drm_vblank.h>

#include "front/front.h"
#include "front/pipe.h"
#include "front/vblank.h"
#include "quirks.h"

#define MAX_BUFFER_SIDE		4096
#define PALETTE_SIZE		256
/* Timings are ignored; only modes above these limits are refused. */
#define MAX_MODE_HZ		1000
#define MAX_MODE_KHZ		600000
/* How long a client may take from removing its last buffer to closing the card */
#define EXIT_MS			500

struct tinyink_kms {
	struct drm_simple_display_pipe pipe;
	struct drm_connector connector;
	struct drm_display_mode mode;
	struct tinyink_vblank vblank;
	u32 palette[PALETTE_SIZE];
	struct delayed_work blank_work;
	bool switched_off;
};

static struct tinyink_kms *pipe_to_kms(struct drm_simple_display_pipe *pipe)
{
	return container_of(pipe, struct tinyink_kms, pipe);
}

static const u32 tinyink_formats[] = {
	DRM_FORMAT_XRGB8888,
	DRM_FORMAT_ARGB8888,
	DRM_FORMAT_RGB565,
	DRM_FORMAT_RGB332,
	DRM_FORMAT_R8,
	DRM_FORMAT_R1,
	DRM_FORMAT_C8,
	DRM_FORMAT_C4,
};

/* The table is a palette only. As a gamma curve it would spoil the exact ink colours. */
static const u32 *tinyink_pipe_palette(struct tinyink_kms *kms, const struct drm_framebuffer *fb)
{
	const struct drm_property_blob *blob = kms->pipe.crtc.state->gamma_lut;
	const struct drm_color_lut *lut;
	unsigned int i;

	if (!blob || !fb->format->is_color_indexed)
		return NULL;

	lut = blob->data;
	for (i = 0; i < PALETTE_SIZE; i++)
		kms->palette[i] = (lut[i].red >> 8) << 16 | (lut[i].green >> 8) << 8 |
				  lut[i].blue >> 8;

	return kms->palette;
}

/* DPMS reports the whole plane as damaged, but nobody drew, and fbdev may have since. */
static bool tinyink_pipe_only_dpms(struct drm_simple_display_pipe *pipe,
				   const struct drm_plane_state *old_state)
{
	struct tinyink_device *tink = to_tinyink(pipe->crtc.dev);
	const struct drm_crtc_state *crtc_state = pipe->crtc.state;

	return crtc_state->active_changed && !crtc_state->mode_changed &&
	       pipe->plane.state->fb == old_state->fb &&
	       (!crtc_state->active || tinyink_fbdev_is_newest(tink->fbdev));
}

static void tinyink_kms_blank_work(struct work_struct *work)
{
	struct tinyink_kms *kms = container_of(work, struct tinyink_kms, blank_work.work);

	tinyink_frame_blank(to_tinyink(kms->pipe.crtc.dev)->frame, READ_ONCE(kms->switched_off));
}

static void tinyink_kms_switch(struct tinyink_kms *kms, bool off, unsigned int delay_ms)
{
	WRITE_ONCE(kms->switched_off, off);
	mod_delayed_work(system_long_wq, &kms->blank_work, msecs_to_jiffies(delay_ms));
	if (!delay_ms)
		flush_delayed_work(&kms->blank_work);
}

/*
 * A compositor blanks by disabling the CRTC. But so does any client's exit, and
 * then its picture must stay. So an OLED or LCD goes dark if the client does not leave.
 */
static void tinyink_pipe_power(struct tinyink_kms *kms)
{
	const struct drm_crtc_state *state = kms->pipe.crtc.state;
	struct drm_device *drm = kms->pipe.crtc.dev;

	if (!to_tinyink(drm)->traits->epaper && drm_atomic_crtc_needs_modeset(state))
		tinyink_kms_switch(kms, !state->active && READ_ONCE(drm->master),
				   state->enable ? 0 : EXIT_MS);
}

/* No drm_dev_enter(): this touches only memory that lives as long as the DRM device. */
static void tinyink_pipe_update(struct drm_simple_display_pipe *pipe,
				struct drm_plane_state *old_state)
{
	struct tinyink_kms *kms = pipe_to_kms(pipe);
	struct tinyink_device *tink = to_tinyink(pipe->crtc.dev);
	struct drm_plane_state *state = pipe->plane.state;
	struct iosys_map *map = &to_drm_shadow_plane_state(state)->data[0];
	struct drm_framebuffer *fb = state->fb;
	struct tinyink_source source;
	struct drm_rect damage;

	tinyink_console_cover(tink->fbdev, fb);
	tinyink_pipe_power(kms);
	if (!fb || tinyink_pipe_only_dpms(pipe, old_state) ||
	    !drm_atomic_helper_damage_merged(old_state, state, &damage))
		return;

	if (map->is_iomem || tinyink_gem_begin_read(fb)) {
		drm_err_ratelimited(&tink->drm, "the imported buffer cannot be read by the CPU\n");
		return;
	}

	source = (struct tinyink_source){
		.pixels = map->vaddr,
		/* Over a black background, premultiplied alpha changes no colour. */
		.format = fb->format->has_alpha ? DRM_FORMAT_XRGB8888 : fb->format->format,
		.pitch = fb->pitches[0],
		.x = state->src.x1 >> 16,
		.y = state->src.y1 >> 16,
		.lut = tinyink_pipe_palette(kms, fb),
	};
	drm_rect_translate(&damage, -source.x, -source.y);
	if (source.lut && pipe->crtc.state->color_mgmt_changed)
		damage = state->dst;

	tinyink_fbdev_discard(tink->fbdev);
	tinyink_frame_submit(tink->frame, TINYINK_KMS, &source, &state->dst, &damage);
	drm_gem_fb_end_cpu_access(fb, DMA_FROM_DEVICE);
}

static enum drm_mode_status tinyink_pipe_mode_valid(struct drm_simple_display_pipe *pipe,
						    const struct drm_display_mode *mode)
{
	if (mode->vscan > 1)
		return MODE_NO_VSCAN;
	if (mode->clock > MAX_MODE_KHZ || drm_mode_vrefresh(mode) > MAX_MODE_HZ)
		return MODE_CLOCK_HIGH;

	return drm_crtc_helper_mode_valid_fixed(&pipe->crtc, mode, &pipe_to_kms(pipe)->mode);
}

static void tinyink_pipe_enable(struct drm_simple_display_pipe *pipe,
				struct drm_crtc_state *crtc_state,
				struct drm_plane_state *plane_state)
{
	drm_crtc_vblank_on(&pipe->crtc);
}

static void tinyink_pipe_disable(struct drm_simple_display_pipe *pipe)
{
	drm_crtc_vblank_off(&pipe->crtc);
}

static int tinyink_pipe_enable_vblank(struct drm_simple_display_pipe *pipe)
{
	tinyink_vblank_enable(&pipe_to_kms(pipe)->vblank, true);
	return 0;
}

static void tinyink_pipe_disable_vblank(struct drm_simple_display_pipe *pipe)
{
	tinyink_vblank_enable(&pipe_to_kms(pipe)->vblank, false);
}

static const struct drm_simple_display_pipe_funcs tinyink_pipe_funcs = {
	.mode_valid = tinyink_pipe_mode_valid,
	.update = tinyink_pipe_update,
	.enable = tinyink_pipe_enable,
	.disable = tinyink_pipe_disable,
	.enable_vblank = tinyink_pipe_enable_vblank,
	.disable_vblank = tinyink_pipe_disable_vblank,
	TINYINK_PIPE_SHADOW_PLANE_FUNCS
};

static int tinyink_connector_get_modes(struct drm_connector *connector)
{
	struct tinyink_kms *kms = container_of(connector, struct tinyink_kms, connector);

	return drm_connector_helper_get_modes_fixed(connector, &kms->mode);
}

static const struct drm_connector_helper_funcs tinyink_connector_helper_funcs = {
	.get_modes = tinyink_connector_get_modes,
};

static const struct drm_connector_funcs tinyink_connector_funcs = {
	TINYINK_FIRST_STATE(connector),
	.fill_modes = drm_helper_probe_single_connector_modes,
	.destroy = drm_connector_cleanup,
	.atomic_duplicate_state = drm_atomic_helper_connector_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_connector_destroy_state,
};

/* Not the pipe's check, which is the plane's, and so misses a commit to the CRTC alone. */
static int tinyink_check(struct drm_device *drm, struct drm_atomic_commit_state *state)
{
	struct drm_crtc *crtc = &to_tinyink(drm)->kms->pipe.crtc;
	struct drm_crtc_state *crtc_state = drm_atomic_get_new_crtc_state(state, crtc);

	if (crtc_state && crtc_state->gamma_lut &&
	    drm_color_lut_size(crtc_state->gamma_lut) != PALETTE_SIZE)
		return -EINVAL;

	return drm_atomic_helper_check(drm, state);
}

/* A non-blocking commit returns before its damage is copied. That is not idle. */
static int tinyink_commit(struct drm_device *drm, struct drm_atomic_commit_state *state,
			  bool nonblock)
{
	int ret;

	tinyink_frame_expect(to_tinyink(drm)->frame);
	ret = drm_atomic_helper_commit(drm, state, nonblock);
	if (ret)
		tinyink_frame_arrive(to_tinyink(drm)->frame);

	return ret;
}

/* The usual tail gives a vblank only 100 ms, so this one waits for the flip instead. */
static void tinyink_commit_tail(struct drm_atomic_commit_state *state)
{
	struct drm_device *drm = state->dev;
	struct tinyink_kms *kms = to_tinyink(drm)->kms;
	struct drm_crtc_state *crtc_state = drm_atomic_get_new_crtc_state(state, &kms->pipe.crtc);

	drm_atomic_helper_commit_modeset_disables(drm, state);
	drm_atomic_helper_commit_planes(drm, state, 0);
	drm_atomic_helper_commit_modeset_enables(drm, state);
	tinyink_frame_arrive(to_tinyink(drm)->frame);

	if (crtc_state)
		tinyink_vblank_queue_event(&kms->vblank, crtc_state);
	drm_atomic_helper_commit_hw_done(state);
	drm_atomic_helper_wait_for_flip_done(drm, state);
	drm_atomic_helper_cleanup_planes(drm, state);
}

static const struct drm_mode_config_funcs tinyink_mode_config_funcs = {
	.fb_create = drm_gem_fb_create_with_dirty,
	.atomic_check = tinyink_check,
	.atomic_commit = tinyink_commit,
};

static const struct drm_mode_config_helper_funcs tinyink_mode_config_helper_funcs = {
	.atomic_commit_tail = tinyink_commit_tail,
};

static void tinyink_kms_release(struct drm_device *drm, void *blank_work)
{
	cancel_delayed_work_sync(blank_work);
}

static void tinyink_kms_set_mode(struct tinyink_device *tink, const struct tinyink_size *size)
{
	struct drm_display_mode *mode = &tink->kms->mode;

	*mode = (struct drm_display_mode){
		DRM_MODE_INIT(1, size->width, size->height, size->width_mm, size->height_mm)
	};
	mode->clock = DIV_ROUND_UP(size->width * size->height * 1000, tink->traits->frame_us);
}

/* Returns -EBUSY while a client has the card. The caller sends the hotplug event. */
int tinyink_kms_resize(struct tinyink_device *tink, const struct tinyink_size *size)
{
	struct drm_device *drm = &tink->drm;
	struct drm_modeset_acquire_ctx ctx;
	int ret;

	DRM_MODESET_LOCK_ALL_BEGIN(drm, ctx, 0, ret);
	/* A client that has gone may have left its buffer on. */
	ret = READ_ONCE(drm->master) ? -EBUSY : drm_atomic_helper_disable_all(drm, &ctx);
	if (!ret)
		tinyink_kms_set_mode(tink, size);
	DRM_MODESET_LOCK_ALL_END(drm, ctx, ret);
	if (ret)
		return ret;

	mutex_lock(&drm->mode_config.mutex);
	drm_helper_probe_single_connector_modes(&tink->kms->connector, MAX_BUFFER_SIDE,
						MAX_BUFFER_SIDE);
	mutex_unlock(&drm->mode_config.mutex);

	return 0;
}

int tinyink_kms_init(struct tinyink_device *tink, const struct tinyink_size *size)
{
	struct drm_device *drm = &tink->drm;
	struct tinyink_kms *kms;
	int ret;

	kms = drmm_kzalloc(drm, sizeof(*kms), GFP_KERNEL);
	if (!kms)
		return -ENOMEM;

	tink->kms = kms;
	INIT_DELAYED_WORK(&kms->blank_work, tinyink_kms_blank_work);
	tinyink_kms_set_mode(tink, size);

	ret = drmm_mode_config_init(drm);
	if (ret)
		return ret;

	drm->mode_config.max_width = MAX_BUFFER_SIDE;
	drm->mode_config.max_height = MAX_BUFFER_SIDE;
	drm->mode_config.preferred_depth = 24;
	drm->mode_config.funcs = &tinyink_mode_config_funcs;
	drm->mode_config.helper_private = &tinyink_mode_config_helper_funcs;

	ret = drm_connector_init(drm, &kms->connector, &tinyink_connector_funcs,
				 DRM_MODE_CONNECTOR_SPI);
	if (ret)
		return ret;
	drm_connector_helper_add(&kms->connector, &tinyink_connector_helper_funcs);

	ret = drm_simple_display_pipe_init(drm, &kms->pipe, &tinyink_pipe_funcs, tinyink_formats,
					   ARRAY_SIZE(tinyink_formats), NULL, &kms->connector);
	if (ret)
		return ret;
	drm_plane_enable_fb_damage_clips(&kms->pipe.plane);

	ret = drm_plane_create_blend_mode_property(&kms->pipe.plane, BIT(DRM_MODE_BLEND_PREMULTI));
	if (ret)
		return ret;

	ret = tinyink_vblank_init(&kms->vblank, &kms->pipe.crtc, tink->traits->frame_us);
	if (ret)
		return ret;

	ret = drm_mode_crtc_set_gamma_size(&kms->pipe.crtc, PALETTE_SIZE);
	if (ret)
		return ret;
	drm_crtc_enable_color_mgmt(&kms->pipe.crtc, 0, false, PALETTE_SIZE);

	/* This cannot report that it ran out of memory. */
	drm_mode_config_reset(drm);
	if (!kms->pipe.plane.state || !kms->pipe.crtc.state || !kms->connector.state)
		return -ENOMEM;

	return drmm_add_action(drm, tinyink_kms_release, &kms->blank_work);
}

/* A compositor that hands the display back leaves its plane on. */
static void tinyink_master_drop(struct drm_device *drm, struct drm_file *file)
{
	struct tinyink_device *tink = to_tinyink(drm);

	tinyink_console_cover(tink->fbdev, false);
	if (READ_ONCE(tink->kms->switched_off))
		tinyink_kms_switch(tink->kms, false, 0);
}

static int tinyink_open(struct drm_device *drm, struct drm_file *file)
{
	return tinyink_quirk_admit_client(to_tinyink(drm)->traits->epaper);
}

DEFINE_DRM_GEM_FOPS(tinyink_fops);

const struct drm_driver tinyink_drm_driver = {
	.driver_features = DRIVER_GEM | DRIVER_MODESET | DRIVER_ATOMIC,
	.fops = &tinyink_fops,
	DRM_GEM_SHMEM_DRIVER_OPS,
	.gem_create_object = tinyink_gem_create_object,
	.open = tinyink_open,
	.master_drop = tinyink_master_drop,
	.name = "tinyink",
	.desc = "Small SPI displays",
	TINYINK_DRIVER_DATE
	.major = 1,
};
