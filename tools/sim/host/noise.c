// SPDX-License-Identifier: GPL-2.0-only
/* Spikes on the BUSY wire. The chip knows nothing of them. */
#include "noise.h"

#define SPIKE_AFTER	(300 * MS)
#define SPIKE_WIDTH	(20 * US)
#define NOISE_PERIOD	(1 * MS)
#define NOISE_WIDTH	(1 * US)

static u64 spike_due(const struct noise *noise, const struct chip *chip)
{
	if (!(chip->faults & FAULT_BUSY_SPIKE) || !chip->refreshing ||
	    noise->spiked_refresh == chip->refresh_count)
		return NEVER;
	return chip->refreshes[chip->refresh_count - 1].start + SPIKE_AFTER;
}

/* Nobody reads the wire of a sleeping chip, and its noise would only slow the guest's sleep. */
static u64 noise_due(const struct noise *noise, const struct chip *chip)
{
	if (!(chip->faults & FAULT_BUSY_NOISE) || chip_phase(chip) <= PHASE_ASLEEP)
		return NEVER;
	return noise->since + NOISE_PERIOD;
}

/* A spike starts when the guest first looks, or its timer's latency would hide the short ones. */
void noise_advance(struct noise *noise, const struct chip *chip)
{
	if (chip->now >= spike_due(noise, chip)) {
		noise->spiked_refresh = chip->refresh_count;
		noise->until = chip->now + SPIKE_WIDTH;
	} else if (chip->now >= noise_due(noise, chip)) {
		noise->since = chip->now;
		noise->until = MAX(noise->until, chip->now + NOISE_WIDTH);
	}
}

bool noise_inverts(const struct noise *noise, const struct chip *chip)
{
	return chip->now < noise->until;
}

u64 noise_next_change(const struct noise *noise, const struct chip *chip)
{
	if (noise_inverts(noise, chip))
		return noise->until;
	return MIN(spike_due(noise, chip), noise_due(noise, chip));
}
