/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYINK_INKY_H
#define TINYINK_INKY_H

#include "chip.h"

const struct tinyink_panel *tinyink_inky_identify(struct device *dev);

#endif
