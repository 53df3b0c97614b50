/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYINK_POLICY_H
#define TINYINK_POLICY_H

#include <linux/types.h>

#include "pixel/pixel.h"

enum tinyink_waveform {
	TINYINK_AUTO,
	TINYINK_FULL,
	TINYINK_FAST,
	TINYINK_PARTIAL,
	TINYINK_GREY,
	TINYINK_WAVEFORMS
};

extern const char *const tinyink_waveform_names[TINYINK_WAVEFORMS];

#define TINYINK_CLEAN_PASSES	2
#define TINYINK_TRIES		4
#define TINYINK_SPEED_UNIT	100

/* What the owner chose. Documentation/ABI describes each of them. */
struct tinyink_settings {
	unsigned int waveform;
	unsigned int full_every;
	unsigned int min_interval_ms;
	unsigned int burst;
	unsigned int dither;
	unsigned int saturation;
	unsigned int border;
	unsigned int speed;
	unsigned int grey_levels;
	unsigned int brightness;
	unsigned int blank;
};

/**
 * struct tinyink_history - what has happened to the glass
 * @known: the driver knows what the glass shows
 * @greys: the number of grey levels that it shows, or 0 for plain inks
 * @border: the ink of its border
 * @brightness: that it shines with, if it is a live display
 * @partials: partial refreshes since the last that drove every pixel
 * @spent: tokens missing from the wear limit's bucket
 * @refill_ms: when the next token started to come back
 * @failures: tries that failed in a row
 * @failed_ms: when the last of them ended
 */
struct tinyink_history {
	bool known;
	unsigned int greys;
	unsigned int border;
	unsigned int brightness;
	unsigned int partials;
	unsigned int spent;
	u64 refill_ms;
	unsigned int failures;
	u64 failed_ms;
};

/**
 * struct tinyink_change - what is asked of the glass
 * @waveforms: a BIT() for each &enum tinyink_waveform that it has
 * @pixels: how many it has
 * @changed: how many of them differ from the new picture
 * @redraw: the owner asked for a refresh, changed or not
 * @urgent: this is the last chance, before a suspend or the end
 */
struct tinyink_change {
	unsigned int waveforms;
	unsigned int pixels;
	unsigned int changed;
	bool redraw;
	bool urgent;
};

enum tinyink_action {
	TINYINK_SKIP,
	TINYINK_WAIT,
	TINYINK_DRAW,
};

/**
 * struct tinyink_decision - what is to happen to the glass
 * @action: skip, wait or draw
 * @waveform: to draw with
 * @deghost: this full refresh is there to remove ghosts, so it must be thorough
 * @wait_ms: how long to wait
 */
struct tinyink_decision {
	enum tinyink_action action;
	enum tinyink_waveform waveform;
	bool deghost;
	u64 wait_ms;
};

unsigned int tinyink_policy_greys(const struct tinyink_settings *settings);
struct tinyink_decision tinyink_policy_decide(const struct tinyink_change *change,
					      const struct tinyink_history *history,
					      const struct tinyink_settings *settings, u64 now_ms);
void tinyink_policy_charge(struct tinyink_history *history, const struct tinyink_settings *settings,
			   unsigned int refreshes, u64 start_ms);
void tinyink_policy_drawn(struct tinyink_history *history, const struct tinyink_settings *settings,
			  enum tinyink_waveform waveform);
bool tinyink_policy_failed(struct tinyink_history *history, bool urgent, u64 now_ms);

#endif
