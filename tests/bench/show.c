// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: show PANEL FILE
 *
 * Print the processor time, in seconds, that "tinyink show --fill" and the
 * driver take from a file to inks. The driver sets up its tables at probe.
 */
#include <stdlib.h>
#include <time.h>

#include "../../tools/tinyink/picture/picture.h"

int main(int argc, char **argv)
{
	const struct tinyink_panel *panel = panel_named(argc == 3 ? argv[1] : "");
	const struct tinyink_look look = { .saturation = TINYINK_DEFAULT_SATURATION };
	unsigned int width = panel->width, height = panel->height;
	void *memory = allocate(tinyink_renderer_size(panel->palette, width, height, false), 1);
	struct tinyink_renderer *renderer = tinyink_renderer_init(memory, panel->palette, width,
								  height, false);
	clock_t start = clock();
	struct frame frame = frame_for_panel(panel, width, height);

	options.layout = LAYOUT_FILL;
	picture_load(&frame, argv[2]);
	tinyink_renderer_take(renderer, frame.pixels, &DRM_RECT_INIT(0, 0, width, height));
	tinyink_render(renderer, &look);
	printf("%f\n", (double)(clock() - start) / CLOCKS_PER_SEC);

	return EXIT_SUCCESS;
}
