/* SPDX-License-Identifier: GPL-2.0-only */
/* Faults and options by name, for the command line, the control port and traces alike */
#ifndef SIM_SETTINGS_H
#define SIM_SETTINGS_H

#include "models/chip.h"

/* These return whether the name is known. */
bool set_option(struct chip *chip, const char *name);
bool set_fault(struct chip *chip, const char *name, unsigned long *failing_transfer);

bool parse_number(const char *text, unsigned long most, unsigned long *value);
void complain_of_option(const char *name);
void complain_of_fault(const char *name);

#endif
