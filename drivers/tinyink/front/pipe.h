/* SPDX-License-Identifier: GPL-2.0-only */
/* drm_simple_display_pipe: the kernel's, or from Linux 7.5 on, the stand-in of pipe.c. */
#ifndef TINYINK_PIPE_H
#define TINYINK_PIPE_H

#include <drm/drm_gem_atomic_helper.h>

#ifdef HAVE_DRM_SIMPLE_DISPLAY_PIPE

#include <drm/drm_simple_kms_helper.h>

#define TINYINK_PIPE_SHADOW_PLANE_FUNCS	DRM_GEM_SIMPLE_DISPLAY_PIPE_SHADOW_PLANE_FUNCS

#else

#include <drm/drm_crtc.h>
#include <drm/drm_encoder.h>
#include <drm/drm_plane.h>

/* The stand-in's plane is always a shadow plane. */
#define TINYINK_PIPE_SHADOW_PLANE_FUNCS

struct drm_simple_display_pipe {
	struct drm_crtc crtc;
	struct drm_plane plane;
	struct drm_encoder encoder;
	const struct drm_simple_display_pipe_funcs *funcs;
};

/* Those that kms.c uses. None is optional. */
struct drm_simple_display_pipe_funcs {
	enum drm_mode_status (*mode_valid)(struct drm_simple_display_pipe *pipe,
					   const struct drm_display_mode *mode);
	void (*update)(struct drm_simple_display_pipe *pipe, struct drm_plane_state *old_state);
	void (*enable)(struct drm_simple_display_pipe *pipe, struct drm_crtc_state *crtc_state,
		       struct drm_plane_state *plane_state);
	void (*disable)(struct drm_simple_display_pipe *pipe);
	int (*enable_vblank)(struct drm_simple_display_pipe *pipe);
	void (*disable_vblank)(struct drm_simple_display_pipe *pipe);
};

#define drm_simple_display_pipe_init tinyink_pipe_init

int tinyink_pipe_init(struct drm_device *drm, struct drm_simple_display_pipe *pipe,
		      const struct drm_simple_display_pipe_funcs *funcs, const u32 *formats,
		      unsigned int format_count, const u64 *modifiers,
		      struct drm_connector *connector);

#endif
#endif
