// SPDX-License-Identifier: GPL-2.0-only
/* Write a PNG, to a file or to "-". */
#include <stdlib.h>
#include <string.h>

#include <png.h>

#include "picture.h"

void picture_save(const char *path, const u8 *rgb, unsigned int width, unsigned int height)
{
	png_image png = {
		.version = PNG_IMAGE_VERSION,
		.width = width,
		.height = height,
		.format = PNG_FORMAT_RGB,
	};
	FILE *file = strcmp(path, "-") ? fopen(path, "we") : stdout;

	if (!file || !png_image_write_to_stdio(&png, file, false, rgb, 0, NULL) || fflush(file))
		err(EXIT_FAILURE, "cannot write %s", path);
}
