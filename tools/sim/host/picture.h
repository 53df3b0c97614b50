/* SPDX-License-Identifier: GPL-2.0-only */
/* PNG files, to and from one 0xRRGGBB word a pixel. Both print why they fail. */
#ifndef SIM_PICTURE_H
#define SIM_PICTURE_H

#include "models/panel.h"

bool picture_write(const char *path, const struct panel *panel, const u32 *pixels);
bool picture_read(const char *path, const struct panel *panel, u32 *pixels);

#endif
