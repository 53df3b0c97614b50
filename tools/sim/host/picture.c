// SPDX-License-Identifier: GPL-2.0-only
#include <err.h>
#include <png.h>
#include <stdlib.h>

#include "picture.h"

bool picture_write(const char *path, const struct panel *panel, const u32 *pixels)
{
	png_image image = {
		.version = PNG_IMAGE_VERSION,
		.width = panel->width,
		.height = panel->height,
		.format = PNG_FORMAT_RGB,
		.flags = PNG_IMAGE_FLAG_FAST,
	};
	u8 *rgb = allocate(3 * panel_area(panel));
	bool written;

	for (size_t i = 0; i < panel_area(panel); i++) {
		rgb[3 * i] = pixels[i] >> 16;
		rgb[3 * i + 1] = pixels[i] >> 8;
		rgb[3 * i + 2] = pixels[i];
	}
	written = png_image_write_to_file(&image, path, 0, rgb, 0, NULL);
	if (!written)
		warnx("cannot write %s: %s", path, image.message);
	free(rgb);
	return written;
}

bool picture_read(const char *path, const struct panel *panel, u32 *pixels)
{
	png_image image = { .version = PNG_IMAGE_VERSION };
	bool read;
	u8 *rgb;

	if (!png_image_begin_read_from_file(&image, path)) {
		warnx("cannot read %s: %s", path, image.message);
		return false;
	}
	if (image.width != panel->width || image.height != panel->height) {
		warnx("%s is %ux%u, but %s is %ux%u", path, image.width, image.height,
		      panel->name, panel->width, panel->height);
		png_image_free(&image);
		return false;
	}

	image.format = PNG_FORMAT_RGB;
	rgb = allocate(3 * panel_area(panel));
	read = png_image_finish_read(&image, NULL, rgb, 0, NULL);
	if (!read)
		warnx("cannot read %s: %s", path, image.message);
	for (size_t i = 0; i < panel_area(panel); i++)
		pixels[i] = rgb[3 * i] << 16 | rgb[3 * i + 1] << 8 | rgb[3 * i + 2];
	free(rgb);
	return read;
}
