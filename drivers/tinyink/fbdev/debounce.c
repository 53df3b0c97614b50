// SPDX-License-Identifier: GPL-2.0-only
/* When drawing counts as a whole picture. Pure: the times are arguments. */
#include <linux/minmax.h>

#include "fbdev/debounce.h"

/* Until the writer has been quiet for @quiet_ms, but @limit_ms at most from its first write */
static unsigned int time_left(const struct tinyink_drawing *drawing, unsigned int quiet_ms,
			      unsigned int limit_ms)
{
	if (drawing->since_last_ms >= quiet_ms || drawing->since_first_ms >= limit_ms)
		return 0;

	return min(quiet_ms - drawing->since_last_ms, limit_ms - drawing->since_first_ms);
}

/* Returns how much longer to wait for more writes, or 0 if the picture is whole. */
unsigned int tinyink_debounce_ms(const struct tinyink_drawing *drawing)
{
	/* Only in case the program has stopped marking its frames */
	if (drawing->marks_frames)
		return time_left(drawing, 1000, drawing->epaper ? 5000 : 1000);
	if (!drawing->epaper)
		return 0;
	if (drawing->typed && drawing->has_partial)
		return time_left(drawing, 30, 100);

	return time_left(drawing, 300, 5000);
}
