// SPDX-License-Identifier: GPL-2.0-only
/*
 * Place, turn and scale a picture with a Lanczos filter. The filter is linear,
 * so each row's share is added as it comes, and so is each pass of an
 * interlaced row. A picture that needs no scaling goes straight into the frame.
 */
#include <endian.h>
#include <math.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#include <linux/minmax.h>

#include "picture.h"

#define LOBES		3
/* A decoder shrinks in gamma space, so it gets only detail finer than this many pixels give. */
#define DETAIL_PIXELS	3e6

struct taps {
	unsigned int first, count;
	float *weights;
};

/* To show a picture: first swap its axes, then mirror those of the result. */
struct turn {
	bool transposed, mirror_x, mirror_y;
};

static struct turn turn_for(const struct frame *frame, u32 width, u32 height, int orientation)
{
	static const struct turn by_exif[] = {
		[2] = { false, true, false }, [3] = { false, true, true },
		[4] = { false, false, true }, [5] = { true, false, false },
		[6] = { true, true, false }, [7] = { true, true, true },
		[8] = { true, false, true },
	};
	struct turn turn = by_exif[orientation];
	bool wide = turn.transposed ? height > width : width > height;
	bool frame_is_wide = frame->width > frame->height;
	unsigned int rotate = options.rotate;

	/* A picture that lies across the frame is turned. */
	if (options.rotate_auto && width != height && frame->width != frame->height &&
	    wide != frame_is_wide)
		rotate = 90;

	for (unsigned int degrees = 0; degrees < rotate; degrees += 90)
		turn = (struct turn){ !turn.transposed, turn.mirror_y, !turn.mirror_x };

	return turn;
}

static void place(struct axis *axis, double scale)
{
	double wanted = fmax(round(axis->size * scale), 1);

	axis->count = fmin(wanted, axis->room);
	axis->length = wanted > axis->room ? axis->room / scale : axis->size;
	axis->start = (axis->size - axis->length) / 2;
	/* Half a pixel would blur a picture that is not scaled. */
	if (scale == 1)
		axis->start = axis->reversed ? ceil(axis->start) : floor(axis->start);
}

/* Refuses a size past the limits. Returns the scale, and leaves the axes placed. */
double canvas_place(struct canvas *canvas, u32 width, u32 height, int orientation)
{
	struct turn turn = turn_for(canvas->frame, width, height, orientation);
	struct axis across = { .room = canvas->frame->width, .reversed = turn.mirror_x };
	struct axis down = { .room = canvas->frame->height, .reversed = turn.mirror_y };
	double scale = 1;

	if (!width || !height)
		refuse_damaged(canvas, "it has no pixels");
	if (width > MAX_SIDE || height > MAX_SIDE || (u64)width * height > MAX_MEGAPIXELS * 1000000)
		refuse(canvas,
		       "%ux%u is too large: the limit is %d megapixels, and %d pixels a side",
		       width, height, MAX_MEGAPIXELS, MAX_SIDE);

	canvas->transposed = turn.transposed;
	canvas->x = turn.transposed ? down : across;
	canvas->y = turn.transposed ? across : down;
	canvas->x.size = width;
	canvas->y.size = height;

	if (options.layout == LAYOUT_FIT)
		scale = fmin((double)canvas->x.room / width, (double)canvas->y.room / height);
	else if (options.layout == LAYOUT_FILL)
		scale = fmax((double)canvas->x.room / width, (double)canvas->y.room / height);
	place(&canvas->x, scale);
	place(&canvas->y, scale);

	return scale;
}

static unsigned int position(const struct axis *axis, unsigned int index)
{
	return (axis->room - axis->count) / 2 + (axis->reversed ? axis->count - 1 - index : index);
}

/* From @canvas->colours. @run is of the picture as scaled and cropped, but not yet turned. */
static void put_in_frame(const struct canvas *canvas, const struct run *run)
{
	ptrdiff_t across = canvas->transposed ? canvas->frame->width : 1;
	ptrdiff_t down = canvas->transposed ? 1 : canvas->frame->width;
	ptrdiff_t step = (canvas->x.reversed ? -across : across) * (ptrdiff_t)run->step;
	u32 *first = canvas->frame->pixels + position(&canvas->x, run->x) * across +
		     position(&canvas->y, run->y) * down;
	const u32 *colours = canvas->colours;

	if (step == 1)
		memcpy(first, colours, run->count * sizeof(*first));
	else
		for (ptrdiff_t i = 0, count = run->count; i < count; i++)
			first[i * step] = colours[i];
}

void canvas_open(struct canvas *canvas, u32 width, u32 height, int orientation)
{
	double scale = canvas_place(canvas, width, height, orientation);

	/* With no colour asked for, paper: black drawings would vanish on a dark display. */
	canvas->backdrop = options.background ? canvas->frame->pixels[0] : WHITE;
	canvas->in_light = scale < 1;
	canvas->colours = allocate(max(width, canvas->x.room), sizeof(*canvas->colours));

	if (scale == 1) {
		/* For what no row covers */
		for (unsigned int x = 0; x < canvas->x.count; x++)
			canvas->colours[x] = canvas->backdrop;
		for (unsigned int y = 0; y < canvas->y.count; y++)
			put_in_frame(canvas, &(struct run){ y, 0, 1, canvas->x.count });
		return;
	}

	canvas->sum = allocate(canvas->x.count * canvas->y.count, sizeof(*canvas->sum));
	canvas->scaled = allocate(canvas->x.count, sizeof(*canvas->scaled));
	canvas->row = allocate(width, sizeof(*canvas->row));
	if (scale > 1 && options.enlarging != ENLARGE_SMOOTH)
		blocks_open(canvas, scale);
}

/* By how much a decoder should shrink the picture itself, which is quick but less exact */
double canvas_spare_factor(const struct canvas *canvas)
{
	return fmin(canvas->x.length / canvas->x.count / SPARE_DETAIL,
		    sqrt((double)canvas->x.size * canvas->y.size / DETAIL_PIXELS));
}

/* Before the first row: the decoder leaves out @skipped pixels, and shrinks the rest to @size. */
void axis_reduce(struct axis *axis, unsigned int skipped, double scale, unsigned int size)
{
	axis->start = (axis->start - skipped) * scale;
	axis->length *= scale;
	axis->size = size;
}

static double lanczos(double x)
{
	if (fabs(x) >= LOBES)
		return 0;
	x *= M_PI;

	return x ? LOBES * sin(x) * sin(x / LOBES) / (x * x) : 1;
}

static void make_taps(struct axis *axis)
{
	double step = axis->length / axis->count, stretch = fmax(step, 1);
	bool copy = step == 1 && axis->start == floor(axis->start);
	double reach = copy ? 0.5 : LOBES * stretch;

	axis->taps = allocate(axis->count, sizeof(*axis->taps));
	for (unsigned int i = 0; i < axis->count; i++) {
		double centre = axis->start + (i + 0.5) * step, total = 0;
		struct taps *taps = &axis->taps[i];

		taps->first = fmax(round(centre - reach), 0);
		taps->count = fmin(round(centre + reach), axis->size) - taps->first;
		taps->weights = allocate(taps->count, sizeof(float));
		for (unsigned int tap = 0; tap < taps->count; tap++) {
			taps->weights[tap] = lanczos((taps->first + tap + 0.5 - centre) / stretch);
			total += taps->weights[tap];
		}
		for (unsigned int tap = 0; tap < taps->count; tap++)
			taps->weights[tap] /= total;
	}
}

static void scale_row(struct canvas *canvas)
{
	const struct taps *taps = canvas->x.taps, *end = taps + canvas->x.count;
	struct sample *scaled = canvas->scaled;

	for (; taps < end; taps++) {
		const struct sample *samples = canvas->row + taps->first;
		/* Two sums, so that each addition need not wait for the last */
		struct sample even = {}, odd = {};
		size_t tap = 0;

		for (; tap + 1 < taps->count; tap += 2) {
			even.of += taps->weights[tap] * samples[tap].of;
			odd.of += taps->weights[tap + 1] * samples[tap + 1].of;
		}
		if (tap < taps->count)
			even.of += taps->weights[tap] * samples[tap].of;
		(scaled++)->of = even.of + odd.of;
	}
}

static void add_share(struct sample *sum, const struct sample *row, size_t count, float weight)
{
#pragma GCC unroll 4
	for (size_t i = 0; i < count; i++)
		sum[i].of += weight * row[i].of;
}

/* In gamma space, as browsers and editors do it */
static u32 over_backdrop(const u8 *rgba, u32 backdrop)
{
	u32 colour;

	memcpy(&colour, rgba, sizeof(colour));
	colour = be32toh(colour);
	if ((u8)colour == 0xff)
		return colour >> 8;

	colour = 0;
	for (int channel = 0; channel < 3; channel++) {
		u8 behind = backdrop >> (16 - 8 * channel);

		colour = colour << 8 |
			 (rgba[channel] * rgba[3] + behind * (255 - rgba[3]) + 127) / 255;
	}

	return colour;
}

static void take_colours(struct canvas *canvas, const u8 *rgba, size_t count)
{
	u32 *colours = canvas->colours, backdrop = canvas->backdrop;

	if (canvas->profile)
		rgba = profile_apply(canvas->profile, rgba, count);
	for (size_t i = 0; i < count; i++)
		colours[i] = over_backdrop(rgba + 4 * i, backdrop);
}

static void take_row(struct canvas *canvas, const u8 *rgba, const struct run *run)
{
	take_colours(canvas, rgba, run->count);
	if (canvas->blocks)
		blocks_put(canvas, run);
	if (run->count != canvas->x.size)
		memset(canvas->row, 0, canvas->x.size * sizeof(*canvas->row));
	light_take_row(canvas, run);
	scale_row(canvas);
}

/* Puts the part of a run that is seen into the frame, at its own size. */
static void copy_run(struct canvas *canvas, const u8 *rgba, const struct run *run)
{
	unsigned int left = canvas->x.start, right = left + canvas->x.count;
	unsigned int y = run->y - (unsigned int)canvas->y.start;
	unsigned int first = run->x < left ? DIV_ROUND_UP(left - run->x, run->step) : 0;
	unsigned int end = run->x < right ? DIV_ROUND_UP(right - run->x, run->step) : 0;
	struct run seen;

	end = min(end, run->count);
	if (y >= canvas->y.count || first >= end)
		return;

	take_colours(canvas, rgba + 4 * first, end - first);
	seen = (struct run){ y, run->x + first * run->step - left, run->step, end - first };
	put_in_frame(canvas, &seen);
}

/* A run of pixels, which must end inside the picture. Each may come only once. */
void canvas_put(struct canvas *canvas, unsigned int y, const u8 *rgba, unsigned int x,
		unsigned int step, unsigned int count)
{
	const struct run run = { y, x, step, count };
	bool taken = false;

	if (!canvas->sum) {
		copy_run(canvas, rgba, &run);
		return;
	}

	if (!canvas->x.taps) {
		make_taps(&canvas->x);
		make_taps(&canvas->y);
		/* A page that is first read and then written would fault twice. */
		memset(canvas->sum, 0, canvas->x.count * canvas->y.count * sizeof(*canvas->sum));
	}

	for (unsigned int line = 0; line < canvas->y.count; line++) {
		const struct taps *taps = &canvas->y.taps[line];
		struct sample *sum = canvas->sum + line * canvas->x.count;

		if (y < taps->first || y >= taps->first + taps->count)
			continue;
		if (!taken)
			take_row(canvas, rgba, &run);
		taken = true;
		add_share(sum, canvas->scaled, canvas->x.count, taps->weights[y - taps->first]);
	}
}

void canvas_close(struct canvas *canvas)
{
	bool sharp = canvas->blocks && blocks_choose(canvas);

	if (!canvas->sum)
		return;
	if (!sharp)
		light_finish(canvas);

	for (unsigned int y = 0; y < canvas->y.count; y++) {
		for (unsigned int x = 0; sharp && x < canvas->x.count; x++)
			canvas->colours[x] = blocks_colour(canvas, x, y);
		if (!sharp)
			light_give_row(canvas, canvas->colours, y);
		put_in_frame(canvas, &(struct run){ y, 0, 1, canvas->x.count });
	}
	free(canvas->sum);
}
