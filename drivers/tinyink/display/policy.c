// SPDX-License-Identifier: GPL-2.0-only
/* Whether to refresh, when, and with which waveform. Pure: the time is an argument. */
#include <linux/bits.h>

#include "display/policy.h"

#define FIRST_BACKOFF_MS	500
#define URGENT_TRIES		2
/* A flash every few keys would make a terminal useless, so typing stretches full_every. */
#define TYPING_FACTOR		20

/* Tokens are counted, not time, so that a new interval applies to old refreshes too. */
static void refill(struct tinyink_history *history, const struct tinyink_settings *settings,
		   u64 now_ms)
{
	while (history->spent && now_ms - history->refill_ms >= settings->min_interval_ms) {
		history->refill_ms += settings->min_interval_ms;
		history->spent--;
	}
	if (!history->spent)
		history->refill_ms = now_ms;
}

static u64 earliest_start(const struct tinyink_change *change, struct tinyink_history history,
			  const struct tinyink_settings *settings, u64 now_ms)
{
	/* Neither a shutdown nor a clean should leave the glass without its picture. */
	bool overdraw = (change->urgent || history.wipes) && !change->fragile;
	u64 start = now_ms, retry;

	refill(&history, settings, now_ms);
	if (history.spent >= settings->burst && !overdraw)
		start = history.refill_ms +
			(u64)settings->min_interval_ms * (history.spent - settings->burst + 1);

	if (!history.failures || change->urgent)
		return start;
	retry = history.failed_ms + (FIRST_BACKOFF_MS << (history.failures - 1));

	return retry > start ? retry : start;
}

static enum tinyink_waveform choose_waveform(const struct tinyink_change *change,
					     const struct tinyink_history *history,
					     const struct tinyink_settings *settings)
{
	if (settings->waveform == TINYINK_GREY)
		return TINYINK_GREY;
	if (change->redraw)
		return TINYINK_FULL;
	if (settings->waveform == TINYINK_FULL || settings->waveform == TINYINK_FAST)
		return settings->waveform;

	/* A partial refresh must know each pixel's ink, and does not drive the border. */
	if (!(change->waveforms & BIT(TINYINK_PARTIAL)) || !history->known || history->greys ||
	    history->border != settings->border)
		return TINYINK_FULL;
	if (settings->waveform == TINYINK_PARTIAL)
		return TINYINK_PARTIAL;

	/*
	 * Two unrelated dithered pictures agree in half their pixels or more, by chance. In 16
	 * greys they hardly agree at all, while two pages of text still share most of their white.
	 */
	if (history->partials >= settings->full_every * (change->typed ? TYPING_FACTOR : 1) ||
	    change->changed > change->pixels / (change->many_greys ? 2 : 3))
		return TINYINK_FULL;

	return TINYINK_PARTIAL;
}

static bool ghosts_are_due(const struct tinyink_history *history,
			   const struct tinyink_settings *settings)
{
	return settings->waveform == TINYINK_AUTO && history->partials &&
	       history->partials >= settings->full_every;
}

/* Whether typing has put a full refresh off */
bool tinyink_policy_ghosts_are_overdue(const struct tinyink_history *history,
				       const struct tinyink_settings *settings)
{
	return settings->waveform == TINYINK_AUTO && history->partials > settings->full_every;
}

struct tinyink_decision tinyink_policy_decide(const struct tinyink_change *change,
					      const struct tinyink_history *history,
					      const struct tinyink_settings *settings, u64 now_ms)
{
	enum tinyink_waveform waveform = choose_waveform(change, history, settings);
	u64 wait_ms = earliest_start(change, *history, settings, now_ms) - now_ms;

	if (history->known && !change->changed && !change->redraw &&
	    history->greys == tinyink_settings_greys(settings) &&
	    history->border == settings->border && history->brightness == settings->brightness)
		return (struct tinyink_decision){ .action = TINYINK_SKIP };

	if (wait_ms)
		return (struct tinyink_decision){ .action = TINYINK_WAIT, .wait_ms = wait_ms };

	return (struct tinyink_decision){
		.action = TINYINK_DRAW,
		.waveform = waveform,
		.deghost = waveform == TINYINK_FULL &&
			   (change->redraw || ghosts_are_due(history, settings)),
	};
}

/* Count a refresh. The bucket is never overdrawn by more than one clean takes. */
void tinyink_policy_charge(struct tinyink_history *history, const struct tinyink_settings *settings,
			   u64 start_ms)
{
	refill(history, settings, start_ms);
	history->spent++;
	if (history->spent > settings->burst + TINYINK_CLEAN_PASSES)
		history->spent = settings->burst + TINYINK_CLEAN_PASSES;
}

void tinyink_policy_drawn(struct tinyink_history *history, const struct tinyink_settings *settings,
			  enum tinyink_waveform waveform)
{
	history->known = true;
	history->greys = tinyink_settings_greys(settings);
	history->border = settings->border;
	history->brightness = settings->brightness;
	history->partials = waveform == TINYINK_PARTIAL ? history->partials + 1 : 0;
	history->wipes = 0;
	history->failures = 0;
}

void tinyink_policy_wiped(struct tinyink_history *history)
{
	history->greys = 0;
	history->wipes++;
}

/* Returns whether to try again. If not, the next frame starts with all its tries. */
bool tinyink_policy_failed(struct tinyink_history *history, bool urgent, u64 now_ms)
{
	history->known = false;
	history->wipes = 0;
	history->failed_ms = now_ms;
	if (++history->failures >= (urgent ? URGENT_TRIES : TINYINK_TRIES))
		history->failures = 0;

	return history->failures;
}
