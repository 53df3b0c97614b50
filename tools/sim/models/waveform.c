// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "waveform.h"

/* The shortest push known to give a usable picture: uc8151_micropython's speed 6 */
#define QUICKEST_SWING	(80 * MS)
/* The vendors' full tables last 1.48 s or more, and their fast ones 1 s or less. */
#define FAST_BELOW	(1200 * MS)

static s64 held(s64 value, s64 least, s64 most)
{
	return MIN(MAX(value, least), most);
}

static void start(struct waveform *waveform, u64 swing)
{
	memset(waveform, 0, sizeof(*waveform));
	waveform->swing = swing;
	for (int i = 0; i < TRANSITIONS; i++)
		waveform->drives[i].darkest = swing;
}

void waveform_push(struct waveform *waveform, enum transition transition, enum push push,
		   unsigned int frames, u64 frame_time)
{
	struct drive *drive = &waveform->drives[transition];
	u64 time = frames * frame_time;
	s64 shift = push * (s64)time;

	drive->duration += time;
	waveform->duration = MAX(waveform->duration, drive->duration);
	if (!shift)
		return;

	drive->shift += shift;
	drive->lightest = held(drive->lightest + shift, 0, waveform->swing);
	drive->darkest = held(drive->darkest + shift, 0, waveform->swing);
	drive->net_frames += push * (int)frames;
	if (push != drive->last) {
		drive->flashes |= drive->last != PUSH_NONE;
		drive->last = push;
		drive->last_run = 0;
	}
	drive->last_run += time;
}

static bool wipes_the_past(const struct drive *drive)
{
	return drive->lightest == drive->darkest;
}

static bool ends_grey(const struct waveform *waveform, const struct drive *drive)
{
	return drive->darkest > 0 && drive->darkest < (s64)waveform->swing;
}

/* Runs the host's tables, which @decode feeds to waveform_push(), and names their kind. */
void waveform_from_host(struct waveform *waveform, struct chip *chip, u64 swing,
			void (*decode)(struct chip *chip, struct waveform *waveform))
{
	const struct drive *drives = waveform->drives;
	bool wipes = true, greys = false, flashes;

	start(waveform, swing);
	decode(chip, waveform);
	for (int i = 0; i < TRANSITIONS; i++) {
		wipes &= wipes_the_past(&drives[i]);
		greys |= ends_grey(waveform, &drives[i]);
	}

	if (wipes && !greys) {
		waveform->kind = waveform->duration < FAST_BELOW ? REFRESH_FAST : REFRESH_FULL;
	} else if (!wipes && drives[TO_WHITE].last == PUSH_WHITE &&
		   drives[TO_BLACK].last == PUSH_BLACK) {
		/* Quick tables settle for less contrast; what they reach counts as the ink. */
		u64 reach = MIN(drives[TO_WHITE].last_run, drives[TO_BLACK].last_run);

		flashes = drives[STAYS_WHITE].flashes || drives[STAYS_BLACK].flashes;
		start(waveform, held(reach, QUICKEST_SWING, swing));
		decode(chip, waveform);
		waveform->kind = flashes ? REFRESH_FAST : REFRESH_PARTIAL;
	} else {
		waveform->kind = REFRESH_GREY;
	}
}

/*
 * The makers do not publish these. A full or fast one is taken to be balanced
 * and to wipe the past; a partial one nudges the pixels that are to stay.
 */
void waveform_from_otp(struct waveform *waveform, enum refresh_kind kind, u64 duration)
{
	const unsigned int swing_frames = 10;

	start(waveform, swing_frames * MS);
	for (int i = 0; i < TRANSITIONS; i++) {
		enum push push = i == TO_WHITE || i == STAYS_WHITE ? PUSH_WHITE : PUSH_BLACK;
		bool stays = i == STAYS_BLACK || i == STAYS_WHITE;

		waveform_push(waveform, i, push,
			      kind == REFRESH_PARTIAL && stays ? 1 : swing_frames, MS);
		waveform->drives[i].net_frames = 0;
	}
	waveform->kind = kind;
	waveform->duration = duration;
}

/* Ink is not linear, so only the order of a four-grey table's results can be trusted. */
void waveform_snap_to_four_greys(struct waveform *waveform)
{
	s64 lightest = waveform->swing, darkest = 0, middle;

	for (int i = 0; i < TRANSITIONS; i++) {
		const struct drive *drive = &waveform->drives[i];

		if (wipes_the_past(drive) && ends_grey(waveform, drive)) {
			lightest = MIN(lightest, drive->darkest);
			darkest = MAX(darkest, drive->darkest);
		}
	}
	middle = lightest < darkest ? (lightest + darkest) / 2 : (s64)waveform->swing / 2;

	for (int i = 0; i < TRANSITIONS; i++) {
		struct drive *drive = &waveform->drives[i];

		if (wipes_the_past(drive) && ends_grey(waveform, drive)) {
			drive->darkest = waveform->swing * (drive->darkest > middle ? 2 : 1) / 3;
			drive->lightest = drive->darkest;
		}
	}
}

static bool same_effect(const struct drive *a, const struct drive *b)
{
	return a->lightest == b->lightest && a->darkest == b->darkest &&
	       a->net_frames == b->net_frames;
}

bool waveform_needs_old_plane(const struct waveform *waveform)
{
	return !same_effect(&waveform->drives[STAYS_BLACK], &waveform->drives[TO_BLACK]) ||
	       !same_effect(&waveform->drives[STAYS_WHITE], &waveform->drives[TO_WHITE]);
}

u32 grey(unsigned int darkness, unsigned int black)
{
	return (255 * (black - darkness) + black / 2) / black * 0x010101;
}

void waveform_apply(const struct waveform *waveform, enum transition transition,
		    struct pixel *pixel)
{
	const struct drive *drive = &waveform->drives[transition];
	s64 swing = waveform->swing;
	s64 darkness = held(pixel->darkness * swing / DARK + drive->shift,
			    drive->lightest, drive->darkest);

	if (drive->last == PUSH_NONE)
		return;
	pixel->darkness = (darkness * DARK + swing / 2) / swing;
	pixel->colour = grey(pixel->darkness, DARK);
	pixel->net_drive += drive->net_frames;
}
