/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * From a file to a frame. A decoder hands its rows to a canvas, in any order,
 * and the canvas scales them as they come. No picture is ever whole in memory.
 */
#ifndef TINYINK_PICTURE_H
#define TINYINK_PICTURE_H

#include "../cli.h"

#define MAX_SIDE		65535
#define MAX_MEGAPIXELS		200
/* What a decoder and the canvas may hold together, so that the command stays under 100 MiB */
#define MAX_MEMORY_MIB		88
#define MIB			(1024 * 1024)

/* A decoder that can shrink leaves this much more detail than the panel has, for the filter. */
#define SPARE_DETAIL		1.5

/**
 * struct axis - how the picture's columns or rows, as stored, reach the frame
 * @size: how many the decoder delivers
 * @start: where the part that shows begins among them
 * @length: how many of them it covers
 * @count: how many pixels of the frame it becomes
 * @reversed: it runs backwards in the frame
 * @taps: for each of those pixels, which of the decoder's make it
 */
struct axis {
	unsigned int size;
	double start, length;
	unsigned int count;
	bool reversed;
	struct taps *taps;
};

/**
 * struct canvas - a picture on its way into a frame
 * @name: of the file, for messages
 * @format: its name, for messages
 * @frame: where it goes
 * @x: its columns
 * @y: its rows
 * @transposed: its rows are the frame's columns
 * @sum: the scaled picture so far, as distance from white: what no row covers is white
 * @row: one row as delivered, in the same terms
 * @scaled: that row, scaled
 */
struct canvas {
	const char *name, *format;
	struct frame *frame;
	struct axis x, y;
	bool transposed;
	float *sum, *row, *scaled;
};

void picture_load(struct frame *frame, const char *path);

/* These exit. */
_Noreturn void refuse(const struct canvas *canvas, const char *format, ...) printf_like(2, 3);
_Noreturn void refuse_truncated(const struct canvas *canvas);
_Noreturn void refuse_damaged(const struct canvas *canvas, const char *reason);

void read_exactly(const struct canvas *canvas, FILE *file, void *data, size_t size);
bool fits_memory(const struct canvas *canvas, u64 bytes);
void check_memory(const struct canvas *canvas, u64 bytes, const char *kind);
int exif_orientation(const void *data, size_t size);

void canvas_open(struct canvas *canvas, u32 width, u32 height, int orientation);
void axis_reduce(struct axis *axis, unsigned int skipped, double scale, unsigned int size);
void canvas_put(struct canvas *canvas, unsigned int y, const u8 *rgba, unsigned int x,
		unsigned int step, unsigned int count);
void canvas_close(struct canvas *canvas);

static inline void canvas_put_row(struct canvas *canvas, unsigned int y, const u8 *rgba)
{
	canvas_put(canvas, y, rgba, 0, 1, canvas->x.size);
}

void decode_png(struct canvas *canvas, FILE *file);
void decode_jpeg(struct canvas *canvas, FILE *file);
void decode_gif(struct canvas *canvas, FILE *file);
void decode_bmp(struct canvas *canvas, FILE *file);
void decode_webp(struct canvas *canvas, FILE *file);

struct jpeg_decompress_struct;
u64 jpeg_store_size(struct jpeg_decompress_struct *jpeg);
void jpeg_keep_coefficients_small(struct jpeg_decompress_struct *jpeg);

#endif
