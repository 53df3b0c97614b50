/* SPDX-License-Identifier: GPL-2.0-only */
/* Every difference between kernels. Kbuild finds the HAVE_ features in their headers. */
#ifndef TINYINK_COMPAT_H
#define TINYINK_COMPAT_H

#include <linux/hrtimer.h>

/* Outside a kernel tree, no Kconfig sees to these. */
#if !IS_ENABLED(CONFIG_DRM_GEM_SHMEM_HELPER) || !IS_ENABLED(CONFIG_DRM_KMS_HELPER) || \
	!IS_ENABLED(CONFIG_SPI_MASTER) || \
	(defined(CONFIG_DRM_TINYINK_FBDEV) && !IS_ENABLED(CONFIG_FB_DEFERRED_IO))
#error "tinyink needs SPI_MASTER, DRM_KMS_HELPER, DRM_GEM_SHMEM_HELPER and DRM_FBDEV_EMULATION"
#endif

#ifdef HAVE_DRM_DRIVER_DATE
#define TINYINK_DRIVER_DATE	.date = "0",
#else
#define TINYINK_DRIVER_DATE
#endif

#ifndef HAVE_DRM_ATOMIC_COMMIT
#define drm_atomic_commit_state	drm_atomic_state
#else
#define drm_atomic_commit_state	drm_atomic_commit
#endif

#ifdef HAVE_DRM_CREATE_STATE
#define TINYINK_FIRST_STATE(object) \
	.atomic_create_state = drm_atomic_helper_##object##_create_state
#else
#define TINYINK_FIRST_STATE(object)	.reset = drm_atomic_helper_##object##_reset
#endif

#ifdef HAVE_CONST_BIN_ATTRS
#define TINYINK_BIN_CONST	const
#else
#define TINYINK_BIN_CONST
#endif

#ifndef HAVE_HRTIMER_SETUP
static inline void hrtimer_setup(struct hrtimer *timer,
				 enum hrtimer_restart (*function)(struct hrtimer *),
				 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#endif

/* Kernels without console_conditional_schedule() need no explicit yield. */
#ifdef HAVE_CONSOLE_CONDITIONAL_SCHEDULE
#define tinyink_console_yield()	console_conditional_schedule()
#else
#define tinyink_console_yield()	do { } while (0)
#endif

/* Only later releases of 6.1 have it. */
#ifndef HAVE_SPI_GET_CSGPIOD
#define spi_get_csgpiod(spi, index)	((&(spi)->cs_gpiod)[index])
#endif

#endif
