/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYINK_PANELS_IT8951_H
#define TINYINK_PANELS_IT8951_H

#include <linux/bits.h>

#include "panel.h"

/* The waveform files that Waveshare names */
enum it8951_waveform_file { M641, M841, M841_TFAB512, M841_TFA2812, M841_TFA5210 };

#endif
