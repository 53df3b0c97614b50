// SPDX-License-Identifier: GPL-2.0-only
#include "planes.h"

/* Each is named after the pixels that get a 1. */
static const struct tinyink_packing none = { .bits = 1 };
static const struct tinyink_packing black = { .bits = 1, .code = { [TINYINK_BLACK] = 1 } };
static const struct tinyink_packing white = { .bits = 1, .code = { [TINYINK_WHITE] = 1 } };
static const struct tinyink_packing odd_greys = { .bits = 1, .code = { 0, 1, 0, 1 } };
static const struct tinyink_packing even_greys = { .bits = 1, .code = { 1, 0, 1, 0 } };
static const struct tinyink_packing light_greys = { .bits = 1, .code = { 0, 0, 1, 1 } };
static const struct tinyink_packing dark_greys = { .bits = 1, .code = { 1, 1, 0, 0 } };

static const struct tinyink_packing black_or_white = {
	.bits = 1, .code = { [TINYINK_BLACK] = 1, [TINYINK_WHITE] = 1 },
};

static const struct tinyink_packing colour = {
	.bits = 1, .code = { [TINYINK_RED] = 1, [TINYINK_YELLOW] = 1 },
};

static const struct tinyink_packing not_black = {
	.bits = 1, .code = { [TINYINK_WHITE] = 1, [TINYINK_RED] = 1, [TINYINK_YELLOW] = 1 },
};

/* Two inks on Solomon's controllers */
const struct tinyink_planes tinyink_planes_one_mono = { &white };
const struct tinyink_planes tinyink_planes_both_mono = { &white, &white };

/* On UltraChip's the first plane is the old picture, which a full refresh may make up. */
const struct tinyink_planes tinyink_planes_from_white = { &black_or_white, &white };
const struct tinyink_planes tinyink_planes_from_black = { &none, &white };
const struct tinyink_planes tinyink_planes_from_opposite = { &black, &white };
const struct tinyink_planes tinyink_planes_1_is_black = { &white, &black };
const struct tinyink_planes tinyink_planes_changes = { &black, &white, .compares = true };

/* Four greys. Unless the name says otherwise, the first plane has the low bit and 0 is black. */
const struct tinyink_planes tinyink_planes_greys = { &odd_greys, &light_greys };
const struct tinyink_planes tinyink_planes_greys_high_first = { &light_greys, &odd_greys };
const struct tinyink_planes tinyink_planes_greys_0_is_white = { &even_greys, &dark_greys };

/* Three inks, with the colour in the second plane */
const struct tinyink_planes tinyink_planes_0_is_colour = { &not_black, &black_or_white };
const struct tinyink_planes tinyink_planes_1_is_colour = { &not_black, &colour };
const struct tinyink_planes tinyink_planes_1_is_ink = { &black, &colour };

const struct tinyink_planes tinyink_planes_il0376f = {
	&(const struct tinyink_packing) { 2, { [TINYINK_WHITE] = 3, [TINYINK_RED] = 3 } },
	&black_or_white,
};

/* One plane of ink codes, in which black is 0 */
const struct tinyink_planes tinyink_planes_uc8159_few_inks = { &(const struct tinyink_packing) {
	.bits = 4,
	.code = { [TINYINK_WHITE] = 3, [TINYINK_RED] = 4, [TINYINK_YELLOW] = 4 },
} };

const struct tinyink_planes tinyink_planes_four_inks = { &(const struct tinyink_packing) {
	.bits = 2,
	.code = { [TINYINK_WHITE] = 1, [TINYINK_YELLOW] = 2, [TINYINK_RED] = 3 },
} };

const struct tinyink_planes tinyink_planes_six_inks = { &(const struct tinyink_packing) {
	.bits = 4,
	.code = { [TINYINK_WHITE] = 1, [TINYINK_YELLOW] = 2, [TINYINK_RED] = 3,
		  [TINYINK_BLUE] = 5, [TINYINK_GREEN] = 6 },
} };

const struct tinyink_planes tinyink_planes_seven_inks = { &(const struct tinyink_packing) {
	.bits = 4,
	.code = { [TINYINK_WHITE] = 1, [TINYINK_GREEN] = 2, [TINYINK_BLUE] = 3,
		  [TINYINK_RED] = 4, [TINYINK_YELLOW] = 5, [TINYINK_ORANGE] = 6 },
} };
