// SPDX-License-Identifier: GPL-2.0-only
/* BMP. No small library reads it a row at a time. */
#include <stdlib.h>
#include <string.h>

#include "picture.h"

#define FILE_HEADER	14
#define CORE_HEADER	12
#define INFO_HEADER	40
#define V5_HEADER	124

enum { PLAIN, RLE8, RLE4, MASKS, ALPHA_MASKS = 6 };
enum { END_OF_ROW, END_OF_PICTURE, JUMP };

struct bmp {
	struct canvas *canvas;
	FILE *file;
	u32 position;
	u32 width, height, bits, compression;
	bool top_down;
	u32 masks[4];
	u8 palette[256][4];
	u8 *rgba;
};

static u32 little_endian(const u8 *bytes, unsigned int count)
{
	u32 value = 0;

	while (count--)
		value = value << 8 | bytes[count];

	return value;
}

static void take(struct bmp *bmp, void *data, size_t size)
{
	read_exactly(bmp->canvas, bmp->file, data, size);
	bmp->position += size;
}

static u32 take_number(struct bmp *bmp, unsigned int size)
{
	u8 bytes[4];

	take(bmp, bytes, size);
	return little_endian(bytes, size);
}

static void read_masks(struct bmp *bmp, const u8 *header, u32 header_size)
{
	static const u32 plain_16[4] = { 0x7c00, 0x3e0, 0x1f };
	static const u32 plain[4] = { 0xff0000, 0xff00, 0xff };

	if (bmp->compression != MASKS && bmp->compression != ALPHA_MASKS) {
		memcpy(bmp->masks, bmp->bits == 16 ? plain_16 : plain, sizeof(bmp->masks));
		return;
	}

	for (int i = 0; i < 4; i++) {
		if (header_size > INFO_HEADER)
			bmp->masks[i] = little_endian(header + INFO_HEADER + 4 * i, 4);
		else if (i < 3 || bmp->compression == ALPHA_MASKS)
			bmp->masks[i] = take_number(bmp, 4);
	}
}

static bool is_known(u32 compression, u32 bits)
{
	switch (compression) {
	case PLAIN:
		return bits == 24 || (bits && bits <= 32 && !(bits & (bits - 1)));
	case RLE8:
		return bits == 8;
	case RLE4:
		return bits == 4;
	case MASKS:
	case ALPHA_MASKS:
		return bits == 16 || bits == 32;
	}

	return false;
}

static void read_headers(struct bmp *bmp)
{
	u8 header[V5_HEADER] = {};
	u32 pixels_at, size, entry;

	take(bmp, header, FILE_HEADER);
	pixels_at = little_endian(header + 10, 4);
	size = take_number(bmp, 4);
	if (size != CORE_HEADER && (size < INFO_HEADER || size > V5_HEADER))
		refuse_damaged(bmp->canvas, "bad header");
	take(bmp, header + 4, size - 4);

	if (size == CORE_HEADER) {
		bmp->width = little_endian(header + 4, 2);
		bmp->height = little_endian(header + 6, 2);
		bmp->bits = little_endian(header + 10, 2);
	} else {
		bmp->width = little_endian(header + 4, 4);
		bmp->height = little_endian(header + 8, 4);
		bmp->bits = little_endian(header + 14, 2);
		bmp->compression = little_endian(header + 16, 4);
		bmp->top_down = (s32)bmp->height < 0;
		if (bmp->top_down)
			bmp->height = -bmp->height;
	}
	if (!is_known(bmp->compression, bmp->bits))
		refuse(bmp->canvas, "cannot read a BMP with compression %u and %u bits a pixel",
		       bmp->compression, bmp->bits);
	canvas_open(bmp->canvas, bmp->width, bmp->height, 0);
	read_masks(bmp, header, size);

	entry = size == CORE_HEADER ? 3 : 4;
	for (int i = 0; i < 256; i++) {
		u32 colour = bmp->position + entry <= pixels_at ? take_number(bmp, entry) : 0;

		memcpy(bmp->palette[i], (u8[]){ colour >> 16, colour >> 8, colour, 0xff }, 4);
	}
	if (bmp->position > pixels_at)
		refuse_damaged(bmp->canvas, "its pixels start inside its header");
	while (bmp->position < pixels_at)
		take_number(bmp, 1);
}

/* Leaves the row transparent, as the pixels are that a compressed file skips. */
static void put_row(struct bmp *bmp, u32 row)
{
	if (row < bmp->height)
		canvas_put_row(bmp->canvas, bmp->top_down ? row : bmp->height - 1 - row, bmp->rgba);
	memset(bmp->rgba, 0, 4 * bmp->width);
}

static void put_index(struct bmp *bmp, u32 x, const u8 *bytes, u32 index)
{
	u32 bit = index * bmp->bits;
	u8 value = bytes[bit / 8] >> (8 - bmp->bits - bit % 8) & ((1 << bmp->bits) - 1);

	if (x < bmp->width)
		memcpy(bmp->rgba + 4 * x, bmp->palette[value], 4);
}

static void put_colour(struct bmp *bmp, u32 x, u32 value)
{
	for (int i = 0; i < 4; i++) {
		u32 mask = bmp->masks[i], shift = mask ? __builtin_ctz(mask) : 0;
		u32 level = (value & mask) >> shift, top = mask >> shift;

		if (!mask)
			level = i == 3 ? 0xff : 0;
		else if (top != 0xff)
			level = (level * 255ULL + top / 2) / top;
		bmp->rgba[4 * x + i] = level;
	}
}

static void read_plain(struct bmp *bmp)
{
	size_t pitch = DIV_ROUND_UP(bmp->width * bmp->bits, 32) * 4, size = bmp->bits / 8;
	u8 *bytes = allocate(pitch, 1);

	for (u32 row = 0; row < bmp->height; row++) {
		take(bmp, bytes, pitch);
		for (u32 x = 0; x < bmp->width; x++) {
			if (bmp->bits <= 8)
				put_index(bmp, x, bytes, x);
			else
				put_colour(bmp, x, little_endian(bytes + x * size, size));
		}
		put_row(bmp, row);
	}
	free(bytes);
}

static void read_runs(struct bmp *bmp)
{
	u32 x = 0, row = 0;

	while (row < bmp->height) {
		u8 count = take_number(bmp, 1), code = take_number(bmp, 1), bytes[256];

		if (count) {
			for (u32 i = 0; i < count; i++)
				put_index(bmp, x++, &code, i % (8 / bmp->bits));
		} else if (code == END_OF_ROW || code == END_OF_PICTURE) {
			put_row(bmp, row);
			row = code == END_OF_ROW ? row + 1 : bmp->height;
			x = 0;
		} else if (code == JUMP) {
			x += take_number(bmp, 1);
			for (count = take_number(bmp, 1); count; count--)
				put_row(bmp, row++);
		} else {
			take(bmp, bytes, DIV_ROUND_UP(code * bmp->bits, 16) * 2);
			for (u32 i = 0; i < code; i++)
				put_index(bmp, x++, bytes, i);
		}
	}
}

void decode_bmp(struct canvas *canvas, FILE *file)
{
	struct bmp bmp = { .canvas = canvas, .file = file };

	read_headers(&bmp);
	bmp.rgba = allocate(bmp.width, 4);
	if (bmp.compression == RLE8 || bmp.compression == RLE4)
		read_runs(&bmp);
	else
		read_plain(&bmp);
	free(bmp.rgba);
}
