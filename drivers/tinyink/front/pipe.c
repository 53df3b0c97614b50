// SPDX-License-Identifier: GPL-2.0-only
/* One plane, CRTC and encoder, for kernels that no longer have drm_simple_display_pipe. */
#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_modeset_helper_vtables.h>

#include "compat.h"
#include "front/pipe.h"

#define pipe_of(object, member) container_of(object, struct drm_simple_display_pipe, member)

static int pipe_plane_atomic_check(struct drm_plane *plane, struct drm_atomic_commit_state *state)
{
	struct drm_plane_state *plane_state = drm_atomic_get_new_plane_state(state, plane);
	struct drm_simple_display_pipe *pipe = pipe_of(plane, plane);
	struct drm_crtc_state *crtc_state = drm_atomic_get_new_crtc_state(state, &pipe->crtc);

	return drm_atomic_helper_check_plane_state(plane_state, crtc_state, DRM_PLANE_NO_SCALING,
						   DRM_PLANE_NO_SCALING, false, false);
}

static void pipe_plane_atomic_update(struct drm_plane *plane, struct drm_atomic_commit_state *state)
{
	struct drm_simple_display_pipe *pipe = pipe_of(plane, plane);

	pipe->funcs->update(pipe, drm_atomic_get_old_plane_state(state, plane));
}

static const struct drm_plane_helper_funcs pipe_plane_helper_funcs = {
	DRM_GEM_SHADOW_PLANE_HELPER_FUNCS,
	.atomic_check = pipe_plane_atomic_check,
	.atomic_update = pipe_plane_atomic_update,
};

static const struct drm_plane_funcs pipe_plane_funcs = {
	.update_plane = drm_atomic_helper_update_plane,
	.disable_plane = drm_atomic_helper_disable_plane,
	.destroy = drm_plane_cleanup,
	DRM_GEM_SHADOW_PLANE_FUNCS,
};

static enum drm_mode_status pipe_crtc_mode_valid(struct drm_crtc *crtc,
						 const struct drm_display_mode *mode)
{
	struct drm_simple_display_pipe *pipe = pipe_of(crtc, crtc);

	return pipe->funcs->mode_valid(pipe, mode);
}

static int pipe_crtc_atomic_check(struct drm_crtc *crtc, struct drm_atomic_commit_state *state)
{
	struct drm_crtc_state *crtc_state = drm_atomic_get_new_crtc_state(state, crtc);

	if (crtc_state->enable && !crtc_state->plane_mask)
		return -EINVAL;

	/* So that the pipe's update sees every commit */
	return drm_atomic_add_affected_planes(state, crtc);
}

static void pipe_crtc_atomic_enable(struct drm_crtc *crtc, struct drm_atomic_commit_state *state)
{
	struct drm_simple_display_pipe *pipe = pipe_of(crtc, crtc);

	pipe->funcs->enable(pipe, crtc->state, pipe->plane.state);
}

static void pipe_crtc_atomic_disable(struct drm_crtc *crtc, struct drm_atomic_commit_state *state)
{
	struct drm_simple_display_pipe *pipe = pipe_of(crtc, crtc);

	pipe->funcs->disable(pipe);
}

static int pipe_crtc_enable_vblank(struct drm_crtc *crtc)
{
	struct drm_simple_display_pipe *pipe = pipe_of(crtc, crtc);

	return pipe->funcs->enable_vblank(pipe);
}

static void pipe_crtc_disable_vblank(struct drm_crtc *crtc)
{
	struct drm_simple_display_pipe *pipe = pipe_of(crtc, crtc);

	pipe->funcs->disable_vblank(pipe);
}

static const struct drm_crtc_helper_funcs pipe_crtc_helper_funcs = {
	.mode_valid = pipe_crtc_mode_valid,
	.atomic_check = pipe_crtc_atomic_check,
	.atomic_enable = pipe_crtc_atomic_enable,
	.atomic_disable = pipe_crtc_atomic_disable,
};

static const struct drm_crtc_funcs pipe_crtc_funcs = {
	TINYINK_FIRST_STATE(crtc),
	.destroy = drm_crtc_cleanup,
	.set_config = drm_atomic_helper_set_config,
	.page_flip = drm_atomic_helper_page_flip,
	.atomic_duplicate_state = drm_atomic_helper_crtc_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_crtc_destroy_state,
	.enable_vblank = pipe_crtc_enable_vblank,
	.disable_vblank = pipe_crtc_disable_vblank,
};

static const struct drm_encoder_funcs pipe_encoder_funcs = {
	.destroy = drm_encoder_cleanup,
};

int tinyink_pipe_init(struct drm_device *drm, struct drm_simple_display_pipe *pipe,
		      const struct drm_simple_display_pipe_funcs *funcs, const u32 *formats,
		      unsigned int format_count, const u64 *modifiers,
		      struct drm_connector *connector)
{
	int ret;

	pipe->funcs = funcs;

	ret = drm_universal_plane_init(drm, &pipe->plane, 0, &pipe_plane_funcs, formats,
				       format_count, modifiers, DRM_PLANE_TYPE_PRIMARY, NULL);
	if (ret)
		return ret;
	drm_plane_helper_add(&pipe->plane, &pipe_plane_helper_funcs);

	ret = drm_crtc_init_with_planes(drm, &pipe->crtc, &pipe->plane, NULL, &pipe_crtc_funcs,
					NULL);
	if (ret)
		return ret;
	drm_crtc_helper_add(&pipe->crtc, &pipe_crtc_helper_funcs);

	pipe->encoder.possible_crtcs = drm_crtc_mask(&pipe->crtc);

	ret = drm_encoder_init(drm, &pipe->encoder, &pipe_encoder_funcs, DRM_MODE_ENCODER_NONE,
			       NULL);
	if (ret)
		return ret;

	return drm_connector_attach_encoder(connector, &pipe->encoder);
}
