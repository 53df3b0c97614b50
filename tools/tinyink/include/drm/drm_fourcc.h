/* SPDX-License-Identifier: GPL-2.0-only */
/* Userspace stand-in for the kernel's <drm/drm_fourcc.h> */
#ifndef TINYINK_USER_DRM_DRM_FOURCC_H
#define TINYINK_USER_DRM_DRM_FOURCC_H

#include <linux/types.h>

/* Where libdrm is installed, its definitions come first. */
#if __has_include("libdrm/drm_fourcc.h")
#include <libdrm/drm_fourcc.h>
#else
#define fourcc_code(a, b, c, d)	((u32)(a) | (u32)(b) << 8 | (u32)(c) << 16 | (u32)(d) << 24)
#define DRM_FORMAT_C8		fourcc_code('C', '8', ' ', ' ')
#define DRM_FORMAT_R8		fourcc_code('R', '8', ' ', ' ')
#define DRM_FORMAT_RGB332	fourcc_code('R', 'G', 'B', '8')
#define DRM_FORMAT_RGB565	fourcc_code('R', 'G', '1', '6')
#define DRM_FORMAT_XRGB8888	fourcc_code('X', 'R', '2', '4')
#endif

#ifndef DRM_FORMAT_R1
#define DRM_FORMAT_C4		fourcc_code('C', '4', ' ', ' ')
#define DRM_FORMAT_R1		fourcc_code('R', '1', ' ', ' ')
#endif

#endif
