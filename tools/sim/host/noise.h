/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SIM_NOISE_H
#define SIM_NOISE_H

#include "models/chip.h"

struct noise {
	u64 since;		/* the start of the last spike of busy-noise */
	u64 until;		/* the end of the last spike of either fault */
	size_t spiked_refresh;	/* the last refresh that busy-spike has hit, from 1 */
};

void noise_advance(struct noise *noise, const struct chip *chip);
bool noise_inverts(const struct noise *noise, const struct chip *chip);
u64 noise_next_change(const struct noise *noise, const struct chip *chip);

#endif
