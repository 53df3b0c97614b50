// SPDX-License-Identifier: GPL-2.0-only
/*
 * Place, turn and scale a picture with a Lanczos filter. The filter is linear,
 * so each row's share is added as it comes, and so is each pass of an
 * interlaced row.
 */
#include <math.h>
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

static struct turn turn_for(int orientation)
{
	static const struct turn by_exif[] = {
		[2] = { false, true, false }, [3] = { false, true, true },
		[4] = { false, false, true }, [5] = { true, false, false },
		[6] = { true, true, false }, [7] = { true, true, true },
		[8] = { true, false, true },
	};
	struct turn turn = by_exif[orientation];

	for (unsigned int degrees = 0; degrees < options.rotate; degrees += 90)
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
	struct turn turn = turn_for(orientation);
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

void canvas_open(struct canvas *canvas, u32 width, u32 height, int orientation)
{
	double scale = canvas_place(canvas, width, height, orientation);

	/* With no colour asked for, paper: black drawings would vanish on a dark display. */
	canvas->backdrop = options.background ? canvas->frame->pixels[0] : WHITE;
	canvas->in_light = scale < 1;
	canvas->sum = allocate(canvas->x.count * canvas->y.count, sizeof(*canvas->sum));
	canvas->scaled = allocate(canvas->x.count, sizeof(*canvas->scaled));
	canvas->row = allocate(width, sizeof(*canvas->row));
	canvas->colours = allocate(width, sizeof(*canvas->colours));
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

static void add_share(struct sample *sum, const struct sample *sample, float weight)
{
	for (int channel = 0; channel < SAMPLE_CHANNELS; channel++)
		sum->of[channel] += weight * sample->of[channel];
}

static void scale_row(struct canvas *canvas)
{
	for (unsigned int x = 0; x < canvas->x.count; x++) {
		const struct taps *taps = &canvas->x.taps[x];
		struct sample sum = {};

		for (unsigned int tap = 0; tap < taps->count; tap++)
			add_share(&sum, &canvas->row[taps->first + tap], taps->weights[tap]);
		canvas->scaled[x] = sum;
	}
}

/* In gamma space, as browsers and editors do it */
static u32 over_backdrop(const u8 *rgba, u32 backdrop)
{
	u32 colour = 0;

	if (rgba[3] == 0xff)
		return rgba[0] << 16 | rgba[1] << 8 | rgba[2];

	for (int channel = 0; channel < 3; channel++) {
		u8 behind = backdrop >> (16 - 8 * channel);

		colour = colour << 8 |
			 (rgba[channel] * rgba[3] + behind * (255 - rgba[3]) + 127) / 255;
	}

	return colour;
}

static void take_row(struct canvas *canvas, const u8 *rgba, const struct run *run)
{
	if (canvas->profile)
		rgba = profile_apply(canvas->profile, rgba, run->count);
	for (unsigned int i = 0; i < run->count; i++)
		canvas->colours[i] = over_backdrop(rgba + 4 * i, canvas->backdrop);

	if (canvas->blocks)
		blocks_put(canvas, run);
	if (run->count != canvas->x.size)
		memset(canvas->row, 0, canvas->x.size * sizeof(*canvas->row));
	light_take_row(canvas, run);
	scale_row(canvas);
}

/* A run of pixels, which must end inside the picture. Each may come only once. */
void canvas_put(struct canvas *canvas, unsigned int y, const u8 *rgba, unsigned int x,
		unsigned int step, unsigned int count)
{
	const struct run run = { y, x, step, count };
	bool taken = false;

	if (!canvas->x.taps) {
		make_taps(&canvas->x);
		make_taps(&canvas->y);
	}

	for (unsigned int line = 0; line < canvas->y.count; line++) {
		const struct taps *taps = &canvas->y.taps[line];
		struct sample *sum = canvas->sum + line * canvas->x.count;

		if (y < taps->first || y >= taps->first + taps->count)
			continue;
		if (!taken)
			take_row(canvas, rgba, &run);
		taken = true;

		for (unsigned int i = 0; i < canvas->x.count; i++)
			add_share(&sum[i], &canvas->scaled[i], taps->weights[y - taps->first]);
	}
}

static unsigned int position(const struct axis *axis, unsigned int index)
{
	return (axis->room - axis->count) / 2 + (axis->reversed ? axis->count - 1 - index : index);
}

void canvas_close(struct canvas *canvas)
{
	bool sharp = canvas->blocks && blocks_choose(canvas);
	struct frame *frame = canvas->frame;

	if (!sharp)
		light_finish(canvas);

	for (unsigned int y = 0; y < canvas->y.count; y++) {
		for (unsigned int x = 0; x < canvas->x.count; x++) {
			unsigned int column = position(&canvas->x, x);
			unsigned int row = position(&canvas->y, y);

			frame->pixels[canvas->transposed ? column * frame->width + row :
							   row * frame->width + column] =
				sharp ? blocks_colour(canvas, x, y) : light_colour(canvas, x, y);
		}
	}
	free(canvas->sum);
}
