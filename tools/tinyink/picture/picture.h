/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * From a file to a frame. A decoder hands its rows to a canvas, in any order,
 * and the canvas scales them as they come. A large picture is never whole in memory.
 */
#ifndef TINYINK_PICTURE_H
#define TINYINK_PICTURE_H

#include "../cli.h"

#define MAX_SIDE		65535
#define MAX_MEGAPIXELS		300
/* What a decoder and the canvas may hold together, so that the command stays under 100 MiB */
#define MAX_MEMORY_MIB		88
/* For a temporary file */
#define MAX_SPOOL_MIB		1024
#define MIB			(1024 * 1024)
#define WHITE			0xffffff

/* A decoder that can shrink leaves this much more detail than the panel has, for the filter. */
#define SPARE_DETAIL		1.5

/**
 * struct axis - how the picture's columns or rows, as stored, reach the frame
 * @size: how many the decoder delivers
 * @room: how many the frame has
 * @start: where the part that shows begins among them
 * @length: how many of them it covers
 * @count: how many pixels of the frame it becomes
 * @reversed: it runs backwards in the frame
 * @taps: for each of those pixels, which of the decoder's make it
 */
struct axis {
	unsigned int size, room;
	double start, length;
	unsigned int count;
	bool reversed;
	struct taps *taps;
};

/* Red, green, blue and lightness, each from 0 to 1. The compiler works on all four at once. */
struct sample {
	float of __attribute__((vector_size(16), aligned(4)));
};

/* @count pixels of row @y, from column @x and @step columns apart */
struct run {
	unsigned int y, x, step, count;
};

/**
 * struct canvas - a picture on its way into a frame
 * @name: of the file, for messages
 * @format: its name, for messages
 * @frame: where it goes, already filled with the background
 * @x: its columns
 * @y: its rows
 * @transposed: its rows are the frame's columns
 * @in_light: it shrinks, so samples are in linear light
 * @backdrop: the colour behind transparent pixels
 * @profile: turns its colours into sRGB; NULL if they are that
 * @blocks: its pixels, if it may be enlarged in blocks; else NULL
 * @colours: one run, in sRGB and laid over the backdrop
 * @row: the row of that run, as samples less the backdrop's
 * @scaled: that row, scaled
 * @sum: the scaled picture so far, in the same terms; NULL if it is not scaled, but copied
 */
struct canvas {
	const char *name, *format;
	struct frame *frame;
	struct axis x, y;
	bool transposed, in_light;
	u32 backdrop;
	struct profile *profile;
	struct blocks *blocks;
	u32 *colours;
	struct sample *row, *scaled, *sum;
};

/* picture.c and save.c */

void picture_load(struct frame *frame, const char *path);
bool picture_is_known(const char *path);
void picture_read(struct frame *frame, const char *name, FILE *source);
void picture_save(const char *path, const u8 *rgb, unsigned int width, unsigned int height);

/* folder.c */

/**
 * struct bookmark - how far a folder has been shown
 * @path: of the file that stores this
 * @round: goes up with each pass through the folder, and decides the shuffled order
 * @name: of the last picture, or ""
 */
struct bookmark {
	char *path;
	unsigned long long round;
	const char *name;
};

struct bookmark bookmark_parse(char *path, const char *stored);
struct bookmark folder_load(struct frame *frame, const char *folder);
void folder_remember(const struct bookmark *mark);

/* text.c */

void text_draw(struct frame *frame, const char *words, size_t length, u32 colour, bool smooth);

/* The decoders. Those for PNG and libvips need a file that can seek. */

void decode_png(struct canvas *canvas, FILE *file);
void decode_jpeg(struct canvas *canvas, FILE *file);
void decode_gif(struct canvas *canvas, FILE *file);
void decode_bmp(struct canvas *canvas, FILE *file);
void decode_webp(struct canvas *canvas, FILE *file);
void decode_netpbm(struct canvas *canvas, FILE *file);
void decode_with_vips(struct canvas *canvas, FILE *file);
void draw_with_vips(struct canvas *canvas, FILE *file);
void draw_svg(struct canvas *canvas, FILE *file);
char *svg_linked_file(char *svg, size_t size);

struct jpeg_decompress_struct;
u64 jpeg_store_size(struct jpeg_decompress_struct *jpeg);
void jpeg_keep_coefficients_small(struct jpeg_decompress_struct *jpeg);

int exif_orientation(const void *data, size_t size);

/* canvas.c */

double canvas_place(struct canvas *canvas, u32 width, u32 height, int orientation);
void canvas_open(struct canvas *canvas, u32 width, u32 height, int orientation);
double canvas_spare_factor(const struct canvas *canvas);
void axis_reduce(struct axis *axis, unsigned int skipped, double scale, unsigned int size);
void canvas_put(struct canvas *canvas, unsigned int y, const u8 *rgba, unsigned int x,
		unsigned int step, unsigned int count);
void canvas_close(struct canvas *canvas);

static inline void canvas_put_row(struct canvas *canvas, unsigned int y, const u8 *rgba)
{
	canvas_put(canvas, y, rgba, 0, 1, canvas->x.size);
}

/* profile.c */

enum pixels { PIXELS_RGBA, PIXELS_CMYK, PIXELS_INVERTED_CMYK };

void profile_embed(struct canvas *canvas, const void *icc, size_t size, enum pixels pixels);
void profile_from_primaries(struct canvas *canvas, const double xy[8]);
const u8 *profile_apply(struct profile *profile, const u8 *pixels, unsigned int count);

/* light.c */

void light_take_row(struct canvas *canvas, const struct run *run);
void light_finish(struct canvas *canvas);
void light_give_row(const struct canvas *canvas, u32 *colours, unsigned int y);

/* blocks.c */

void blocks_open(struct canvas *canvas, double scale);
void blocks_put(struct canvas *canvas, const struct run *run);
bool blocks_choose(struct canvas *canvas);
u32 blocks_colour(const struct canvas *canvas, unsigned int x, unsigned int y);

/* refuse.c */

_Noreturn void refuse(const struct canvas *canvas, const char *format, ...) printf_like(2, 3);
_Noreturn void refuse_truncated(const struct canvas *canvas);
_Noreturn void refuse_damaged(const struct canvas *canvas, const char *reason);
void read_exactly(const struct canvas *canvas, FILE *file, void *data, size_t size);
bool fits_memory(const struct canvas *canvas, u64 bytes);
void check_memory(const struct canvas *canvas, u64 bytes, const char *kind);

#endif
