/* SPDX-License-Identifier: GPL-2.0-only */
/* The values that userspace can set. Every layer reads them, and so does the command. */
#ifndef TINYINK_SETTINGS_H
#define TINYINK_SETTINGS_H

#include <linux/types.h>

#include "mounting.h"

enum tinyink_waveform {
	TINYINK_AUTO,
	TINYINK_FULL,
	TINYINK_FAST,
	TINYINK_PARTIAL,
	TINYINK_GREY,
	TINYINK_WAVEFORMS
};

extern const char *const tinyink_waveform_names[TINYINK_WAVEFORMS];

/* A border is an &enum tinyink_ink, or this where it is not driven. */
#define TINYINK_NO_BORDER	TINYINK_INKS

extern const char *const tinyink_border_names[TINYINK_NO_BORDER + 1];

#define TINYINK_SPEED_UNIT	100

/*
 * Documentation/ABI describes each of these, but for the last three. fast_levels
 * is 2 on glass with greys, which its fast waveform cannot draw, and else 0.
 * brightness comes from the backlight device, and blank from DPMS or FBIOBLANK.
 */
struct tinyink_settings {
	unsigned int waveform;
	unsigned int full_every;
	unsigned int min_interval_ms;
	unsigned int burst;
	unsigned int dither;
	unsigned int saturation;
	unsigned int lightness;
	unsigned int invert;
	u32 inks[TINYINK_INKS];
	unsigned int border;
	unsigned int speed;
	unsigned int grey_levels;
	struct tinyink_mounting mounting;
	unsigned int remember;
	unsigned int fast_levels;
	unsigned int brightness;
	unsigned int blank;
};

unsigned int tinyink_settings_greys(const struct tinyink_settings *settings);
struct tinyink_look tinyink_settings_look(const struct tinyink_settings *settings);

#endif
