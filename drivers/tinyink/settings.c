// SPDX-License-Identifier: GPL-2.0-only
#include <linux/string.h>

#include "settings.h"

const char *const tinyink_waveform_names[TINYINK_WAVEFORMS] = {
	[TINYINK_AUTO] = "auto",
	[TINYINK_FULL] = "full",
	[TINYINK_FAST] = "fast",
	[TINYINK_PARTIAL] = "partial",
	[TINYINK_GREY] = "grey",
};

const char *const tinyink_border_names[TINYINK_NO_BORDER + 1] = {
	[TINYINK_BLACK] = "black",
	[TINYINK_WHITE] = "white",
	[TINYINK_RED] = "red",
	[TINYINK_YELLOW] = "yellow",
	[TINYINK_GREEN] = "green",
	[TINYINK_BLUE] = "blue",
	[TINYINK_ORANGE] = "orange",
	[TINYINK_NO_BORDER] = "none",
};

/* The number of grey levels to draw with, or 0 for the panel's plain inks */
unsigned int tinyink_settings_greys(const struct tinyink_settings *settings)
{
	if (settings->waveform == TINYINK_FAST)
		return settings->fast_levels;

	return settings->waveform == TINYINK_GREY ? settings->grey_levels : 0;
}

struct tinyink_look tinyink_settings_look(const struct tinyink_settings *settings)
{
	struct tinyink_look look = {
		.dither = settings->dither,
		.saturation = settings->saturation,
		.greys = tinyink_settings_greys(settings),
		.lighter = (int)settings->lightness - TINYINK_DEFAULT_LIGHTNESS,
		.invert = settings->invert,
	};

	memcpy(look.real, settings->inks, sizeof(look.real));

	return look;
}
