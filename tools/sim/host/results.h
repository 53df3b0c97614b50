/* SPDX-License-Identifier: GPL-2.0-only */
/* The files that a run leaves for one panel */
#ifndef SIM_RESULTS_H
#define SIM_RESULTS_H

#include "models/chip.h"

struct results {
	struct chip *chip;
	char *folder;		/* NULL to write nothing */
	u32 *final;		/* a live display's glass before the shutdown switched it off */
	bool failed;		/* a file could not be written */
};

bool results_open(struct results *results, struct chip *chip, const char *folder);
void results_keep_final(struct results *results);
bool results_snapshot(struct results *results, const char *name);
bool results_close(struct results *results);

#endif
