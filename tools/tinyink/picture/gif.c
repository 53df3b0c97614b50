// SPDX-License-Identifier: GPL-2.0-only
/* The first frame of a GIF */
#include <stdlib.h>

#include <gif_lib.h>
#include <linux/minmax.h>

#include "picture.h"

struct reader {
	struct canvas *canvas;
	FILE *file;
	GifFileType *gif;
	int transparent;
};

static int on_read(GifFileType *gif, GifByteType *data, int size)
{
	struct reader *reader = gif->UserData;

	read_exactly(reader->canvas, reader->file, data, size);
	return size;
}

static void check(const struct reader *reader, int result)
{
	if (result == GIF_ERROR)
		refuse_damaged(reader->canvas, GifErrorString(reader->gif->Error) ?: "bad data");
}

static void read_extension(struct reader *reader)
{
	GraphicsControlBlock control;
	GifByteType *block;
	int code;

	check(reader, DGifGetExtension(reader->gif, &code, &block));
	if (code == GRAPHICS_EXT_FUNC_CODE && block &&
	    DGifExtensionToGCB(block[0], block + 1, &control) == GIF_OK)
		reader->transparent = control.TransparentColor;
	while (block)
		check(reader, DGifGetExtensionNext(reader->gif, &block));
}

static void read_row(const struct reader *reader, int y, u8 *indices, u8 *rgba)
{
	const GifImageDesc *image = &reader->gif->Image;
	const ColorMapObject *map = image->ColorMap ?: reader->gif->SColorMap;

	if (!map)
		refuse_damaged(reader->canvas, "it has no palette");

	check(reader, DGifGetLine(reader->gif, indices, image->Width));
	for (int x = 0; x < image->Width; x++) {
		GifColorType colour = map->Colors[indices[x] < map->ColorCount ? indices[x] : 0];

		rgba[4 * x] = colour.Red;
		rgba[4 * x + 1] = colour.Green;
		rgba[4 * x + 2] = colour.Blue;
		rgba[4 * x + 3] = indices[x] == reader->transparent ? 0 : 0xff;
	}
	canvas_put(reader->canvas, image->Top + y, rgba, image->Left, 1, image->Width);
}

static void read_frame(const struct reader *reader)
{
	static const struct pass {
		int first, step;
	} plain[] = { { 0, 1 }, { } };
	static const struct pass interlaced[] = { { 0, 8 }, { 4, 8 }, { 2, 4 }, { 1, 2 }, { } };
	const GifImageDesc *image = &reader->gif->Image;
	u8 *indices = allocate(image->Width, 1), *rgba = allocate(image->Width, 4);

	if (!image->Width || !image->Height)
		refuse_damaged(reader->canvas, "it has no pixels");

	canvas_open(reader->canvas, max(reader->gif->SWidth, image->Left + image->Width),
		    max(reader->gif->SHeight, image->Top + image->Height), 0);
	for (const struct pass *pass = image->Interlace ? interlaced : plain; pass->step; pass++)
		for (int y = pass->first; y < image->Height; y += pass->step)
			read_row(reader, y, indices, rgba);

	free(indices);
	free(rgba);
}

static void skip_frame(const struct reader *reader)
{
	GifByteType *block;
	int size;

	check(reader, DGifGetCode(reader->gif, &size, &block));
	while (block)
		check(reader, DGifGetCodeNext(reader->gif, &block));
}

void decode_gif(struct canvas *canvas, FILE *file)
{
	struct reader reader = { canvas, file, NULL, NO_TRANSPARENT_COLOR };
	unsigned int frames = 0;
	GifRecordType record;
	int error;

	reader.gif = DGifOpen(&reader, on_read, &error);
	if (!reader.gif)
		refuse_damaged(canvas, GifErrorString(error) ?: "bad header");

	/* On to the end, to notice a file that was cut short. */
	do {
		check(&reader, DGifGetRecordType(reader.gif, &record));
		if (record == EXTENSION_RECORD_TYPE) {
			read_extension(&reader);
		} else if (record == IMAGE_DESC_RECORD_TYPE) {
			check(&reader, DGifGetImageHeader(reader.gif));
			if (frames++)
				skip_frame(&reader);
			else
				read_frame(&reader);
		}
	} while (record != TERMINATE_RECORD_TYPE);

	if (!frames)
		refuse_damaged(canvas, "it has no picture");
	DGifCloseFile(reader.gif, &error);
}
