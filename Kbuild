# SPDX-License-Identifier: GPL-2.0-only
# Outside a kernel tree this stands in for drivers/tinyink/Kconfig. To leave a part out,
# pass make its symbol: CONFIG_DRM_TINYINK_QUIRKS=n.

export CONFIG_DRM_TINYINK := m
export CONFIG_DRM_TINYINK_FBDEV ?= y
export CONFIG_DRM_TINYINK_AUTO_DITHER ?= y
export CONFIG_DRM_TINYINK_QUIRKS ?= y

subdir-ccflags-$(CONFIG_DRM_TINYINK_FBDEV) += -DCONFIG_DRM_TINYINK_FBDEV
subdir-ccflags-$(CONFIG_DRM_TINYINK_AUTO_DITHER) += -DCONFIG_DRM_TINYINK_AUTO_DITHER
subdir-ccflags-$(CONFIG_DRM_TINYINK_QUIRKS) += -DCONFIG_DRM_TINYINK_QUIRKS

obj-m += drivers/tinyink/
