// SPDX-License-Identifier: GPL-2.0-only
/* Write a PNG, to a file or to "-". */
#include <stdlib.h>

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
	size_t size = PNG_IMAGE_PNG_SIZE_MAX(png);
	void *data = allocate(size, 1);

	if (!png_image_write_to_memory(&png, data, &size, false, rgb, 0, NULL))
		errx(EXIT_FAILURE, "cannot write %s: %s", path, png.message);
	write_output(path, data, size);
	free(data);
}
