/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYINK_DEBOUNCE_H
#define TINYINK_DEBOUNCE_H

#include <linux/types.h>

/**
 * struct tinyink_drawing - drawing that has not been copied to the frame yet
 * @since_first_ms: time since its first write
 * @since_last_ms: time since its latest write
 * @typed: the console did all of it
 * @marks_frames: the program ends each frame with a pan or a wait for vsync
 * @epaper: the panel is e-paper
 * @has_partial: the panel has a partial refresh
 */
struct tinyink_drawing {
	unsigned int since_first_ms;
	unsigned int since_last_ms;
	bool typed;
	bool marks_frames;
	bool epaper;
	bool has_partial;
};

unsigned int tinyink_debounce_ms(const struct tinyink_drawing *drawing);

#endif
