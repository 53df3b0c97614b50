/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Black and white ink under a waveform. Darkness follows the time for which a
 * pixel is pushed, and stops at black and at white. So a table is judged by
 * what it drives, whatever its register is called.
 */
#ifndef SIM_WAVEFORM_H
#define SIM_WAVEFORM_H

#include "chip.h"

/* The four tables, by the colour that the RAM says a pixel has and the one that it is to get */
enum transition { STAYS_BLACK, TO_WHITE, TO_BLACK, STAYS_WHITE, TRANSITIONS };

/* The table of the electrode that all pixels share */
#define VCOM_TABLE	TRANSITIONS

enum push { PUSH_WHITE = -1, PUSH_NONE, PUSH_BLACK };

/* A table's sum: it takes darkness d to d + @shift, held between @lightest and @darkest. */
struct drive {
	s64 shift, lightest, darkest;
	int net_frames;
	enum push last;
	u64 last_run;		/* how long it has pushed that way since it last turned */
	bool flashes;		/* it pushes both ways */
	u64 duration;
};

struct waveform {
	struct drive drives[TRANSITIONS + 1];
	u64 swing;		/* the push that takes a pixel from white to black */
	u64 duration;
	enum refresh_kind kind;
};

/* A LUT of the SSD1683 or the UC8253 is an array of these. */
struct paired_group {
	u8 repeats;
	u8 phases[4];		/* two bits of level, six of frames */
	u8 pair_repeats[2];
};

/* An OTP's waveform that a forced temperature picks. A list ends with an empty entry. */
struct forced_waveform {
	u8 temperature;
	enum refresh_kind kind;
	unsigned int ms;
	u8 greys[TRANSITIONS];	/* what each table gives, from 0 for white to 3 for black */
};

#define FORCED(...)	((const struct forced_waveform []) { __VA_ARGS__, {} })

void waveform_push(struct waveform *waveform, unsigned int table, enum push push,
		   unsigned int frames, u64 frame_time);
void waveform_from_host(struct waveform *waveform, struct chip *chip, u64 swing,
			void (*decode)(struct chip *chip, struct waveform *waveform));
void waveform_from_otp(struct waveform *waveform, enum refresh_kind kind, u64 duration);
bool waveform_from_forced(struct waveform *waveform, const struct forced_waveform *list,
			  u8 temperature);
bool waveform_check(const struct waveform *waveform, struct chip *chip);
void waveform_snap_to_four_greys(struct waveform *waveform);
bool waveform_needs_old_plane(const struct waveform *waveform);
void waveform_apply(const struct waveform *waveform, enum transition transition,
		    struct pixel *pixel);
bool waveform_wipes_the_past(const struct waveform *waveform);
u32 grey(unsigned int darkness, unsigned int black);

#endif
