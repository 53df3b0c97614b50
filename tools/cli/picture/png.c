// SPDX-License-Identifier: GPL-2.0-only
#include <stdlib.h>

#include <png.h>

#include "picture.h"

static void on_error(png_struct *png, const char *message)
{
	refuse_damaged(png_get_error_ptr(png), message);
}

/* These are about colour profiles and comments, which we do not use. */
static void on_warning(png_struct *png, const char *message)
{
}

static void on_read(png_struct *png, png_byte *data, size_t size)
{
	read_exactly(png_get_error_ptr(png), png_get_io_ptr(png), data, size);
}

static void read_passes(struct canvas *canvas, png_struct *png, u8 *row)
{
	for (int pass = 0; pass < PNG_INTERLACE_ADAM7_PASSES; pass++) {
		unsigned int columns = PNG_PASS_COLS((int)canvas->x.size, pass);
		unsigned int rows = PNG_PASS_ROWS((int)canvas->y.size, pass);

		for (unsigned int y = 0; columns && y < rows; y++) {
			png_read_row(png, row, NULL);
			canvas_put(canvas, PNG_ROW_FROM_PASS_ROW(y, pass), row,
				   PNG_PASS_START_COL(pass), PNG_PASS_COL_OFFSET(pass), columns);
		}
	}
}

void decode_png(struct canvas *canvas, FILE *file)
{
	png_struct *png = png_create_read_struct(PNG_LIBPNG_VER_STRING, canvas, on_error,
						 on_warning);
	png_info *info = png_create_info_struct(png);
	png_uint_32 exif_size;
	int orientation = 0;
	png_byte *exif;
	u8 *row;

	if (!info)
		errx(EXIT_FAILURE, "out of memory");

	png_set_read_fn(png, file, on_read);
	/* The canvas has the limit, and the better message. */
	png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
	/* Skip text and profiles, which can unpack to any size. */
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_AS_DEFAULT, (png_byte *)"eXIf", 1);
	png_read_info(png, info);
	if (png_get_eXIf_1(png, info, &exif_size, &exif))
		orientation = exif_orientation(exif, exif_size);
	canvas_open(canvas, png_get_image_width(png, info), png_get_image_height(png, info),
		    orientation);

	png_set_expand(png);
	png_set_scale_16(png);
	png_set_gray_to_rgb(png);
	png_set_add_alpha(png, 0xff, PNG_FILLER_AFTER);
	png_read_update_info(png, info);
	row = allocate(png_get_rowbytes(png, info), 1);

	if (png_get_interlace_type(png, info) == PNG_INTERLACE_ADAM7) {
		read_passes(canvas, png, row);
	} else {
		for (unsigned int y = 0; y < canvas->y.size; y++) {
			png_read_row(png, row, NULL);
			canvas_put_row(canvas, y, row);
		}
	}

	png_read_end(png, NULL);
	png_destroy_read_struct(&png, &info, NULL);
	free(row);
}
