/* SPDX-License-Identifier: GPL-2.0-only */
/* The parts of the UltraChip engine that the UC8151's computed waveforms use too. */
#ifndef TINYINK_ULTRACHIP_H
#define TINYINK_ULTRACHIP_H

#include "chip.h"
#include "panels/ultrachip.h"

struct drm_rect tinyink_ultrachip_window(const struct drm_rect *changed);
void tinyink_ultrachip_power_down(struct tinyink_hw *hw);
void tinyink_ultrachip_sleep(struct tinyink_hw *hw);

#endif
