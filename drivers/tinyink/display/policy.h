/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYINK_POLICY_H
#define TINYINK_POLICY_H

#include <linux/types.h>

#include "settings.h"

#define TINYINK_CLEAN_PASSES	2
#define TINYINK_TRIES		4

/**
 * struct tinyink_history - past refreshes, as far as the policy needs them
 * @known: the driver knows what the glass shows
 * @greys: the number of grey levels that it shows, or 0 for plain inks
 * @border: the ink of its border
 * @brightness: the brightness that an OLED was last set to
 * @partials: partial refreshes since the last that drove every pixel
 * @wipes: passes of a clean that were drawn since the last picture
 * @spent: refreshes counted against the wear limit, which is a token bucket
 * @refill_ms: when the bucket last got a token back; it wraps if that was before this boot
 * @failures: tries that failed in a row
 * @failed_ms: when the last of them ended
 */
struct tinyink_history {
	bool known;
	unsigned int greys;
	unsigned int border;
	unsigned int brightness;
	unsigned int partials;
	unsigned int wipes;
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
 * @redraw: userspace asked for a refresh, even if no pixel changed
 * @typed: the console drew it
 * @urgent: a suspend, unbind or shutdown is waiting
 * @many_greys: all its pictures have 16 greys
 * @fragile: nothing may overdraw the wear limit of this glass
 */
struct tinyink_change {
	unsigned int waveforms;
	unsigned int pixels;
	unsigned int changed;
	bool redraw;
	bool typed;
	bool urgent;
	bool many_greys;
	bool fragile;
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

bool tinyink_policy_ghosts_are_overdue(const struct tinyink_history *history,
				       const struct tinyink_settings *settings);
struct tinyink_decision tinyink_policy_decide(const struct tinyink_change *change,
					      const struct tinyink_history *history,
					      const struct tinyink_settings *settings, u64 now_ms);
void tinyink_policy_charge(struct tinyink_history *history, const struct tinyink_settings *settings,
			   u64 start_ms);
void tinyink_policy_drawn(struct tinyink_history *history, const struct tinyink_settings *settings,
			  enum tinyink_waveform waveform);
void tinyink_policy_wiped(struct tinyink_history *history);
bool tinyink_policy_failed(struct tinyink_history *history, bool urgent, u64 now_ms);

#endif
