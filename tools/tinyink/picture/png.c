// SPDX-License-Identifier: GPL-2.0-only
#include <endian.h>
#include <stdlib.h>
#include <string.h>

#include <png.h>

#include "picture.h"

#define SIGNATURE_SIZE	8
#define CRC_SIZE	4
#define MAX_EXIF	MIB
/* The chunks that say what the colours mean, each with its NUL */
#define COLOUR_CHUNKS	"gAMA\0cHRM\0iCCP\0sRGB"

static void on_error(png_struct *png, const char *message)
{
	refuse_damaged(png_get_error_ptr(png), message);
}

/* These are about chunks that libpng then does without. */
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

/* It decides where rows go, yet may follow them. Damage is left for libpng to report. */
static int find_orientation(FILE *file)
{
	int orientation = 0;
	struct {
		u32 size;
		char type[4];
	} chunk;

	fseeko(file, SIGNATURE_SIZE, SEEK_SET);
	while (fread(&chunk, sizeof(chunk), 1, file) && memcmp(chunk.type, "IEND", 4)) {
		size_t size = be32toh(chunk.size);

		if (!memcmp(chunk.type, "eXIf", 4) && size <= MAX_EXIF) {
			u8 *exif = allocate(size, 1);

			orientation = exif_orientation(exif, fread(exif, 1, size, file));
			free(exif);
			break;
		}
		if (fseeko(file, (off_t)size + CRC_SIZE, SEEK_CUR))
			break;
	}
	rewind(file);

	return orientation;
}

/* A profile overrules the other chunks, and so does one that says sRGB. */
static void follow_colour_chunks(struct canvas *canvas, png_struct *png, png_info *info)
{
	png_uint_32 size;
	double gamma, xy[8];
	int compression;
	png_byte *icc;
	char *name;

	if (png_get_iCCP(png, info, &name, &compression, &icc, &size)) {
		profile_embed(canvas, icc, size, PIXELS_RGBA);
	} else if (!png_get_valid(png, info, PNG_INFO_sRGB)) {
		if (png_get_gAMA(png, info, &gamma))
			png_set_gamma(png, PNG_DEFAULT_sRGB, gamma);
		if (png_get_cHRM(png, info, xy, xy + 1, xy + 2, xy + 3, xy + 4, xy + 5, xy + 6,
				 xy + 7))
			profile_from_primaries(canvas, xy);
	}
}

void decode_png(struct canvas *canvas, FILE *file)
{
	png_struct *png = png_create_read_struct(PNG_LIBPNG_VER_STRING, canvas, on_error,
						 on_warning);
	png_info *info = png_create_info_struct(png);
	int orientation = find_orientation(file);
	u8 *row;

	if (!info)
		errx(EXIT_FAILURE, "out of memory");

	png_set_read_fn(png, file, on_read);
	/* The canvas has the limit, and the better message. */
	png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
#ifdef PNG_IGNORE_ADLER32
	/* Each chunk's CRC has already vouched for the same bytes. */
	png_set_option(png, PNG_IGNORE_ADLER32, PNG_OPTION_ON);
#endif
	/* Skip text, of which there can be any amount. libpng limits a profile to 8 MB. */
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_AS_DEFAULT, (png_byte *)COLOUR_CHUNKS,
				    sizeof(COLOUR_CHUNKS) / sizeof("gAMA"));
	png_read_info(png, info);
	canvas_open(canvas, png_get_image_width(png, info), png_get_image_height(png, info),
		    orientation);

	follow_colour_chunks(canvas, png, info);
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
