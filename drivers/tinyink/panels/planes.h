/* SPDX-License-Identifier: GPL-2.0-only */
/* The formats of RAM that e-paper controllers have. planes.c explains each. */
#ifndef TINYINK_PLANES_H
#define TINYINK_PLANES_H

#include "panel.h"

extern const struct tinyink_planes tinyink_planes_one_mono, tinyink_planes_both_mono;
extern const struct tinyink_planes tinyink_planes_from_white, tinyink_planes_from_black;
extern const struct tinyink_planes tinyink_planes_from_opposite, tinyink_planes_1_is_black;
extern const struct tinyink_planes tinyink_planes_changes;

extern const struct tinyink_planes tinyink_planes_greys, tinyink_planes_greys_high_first;
extern const struct tinyink_planes tinyink_planes_greys_0_is_white;

extern const struct tinyink_planes tinyink_planes_0_is_colour, tinyink_planes_1_is_colour;
extern const struct tinyink_planes tinyink_planes_1_is_ink, tinyink_planes_il0376f;

extern const struct tinyink_planes tinyink_planes_uc8159_few_inks, tinyink_planes_four_inks;
extern const struct tinyink_planes tinyink_planes_six_inks, tinyink_planes_seven_inks;

#endif
