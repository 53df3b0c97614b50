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
#define CHANNELS	3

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

static struct axis place(unsigned int size, unsigned int room, double scale, bool reversed)
{
	struct axis axis = { .size = size, .length = size, .reversed = reversed };
	double wanted = fmax(round(size * scale), 1);

	axis.count = fmin(wanted, room);
	if (wanted > room)
		axis.length = room / scale;
	axis.start = (size - axis.length) / 2;
	/* Half a pixel would blur a picture that is not scaled. */
	if (scale == 1)
		axis.start = reversed ? ceil(axis.start) : floor(axis.start);

	return axis;
}

void canvas_open(struct canvas *canvas, u32 width, u32 height, int orientation)
{
	struct turn turn = turn_for(orientation);
	unsigned int room_x = turn.transposed ? canvas->frame->height : canvas->frame->width;
	unsigned int room_y = turn.transposed ? canvas->frame->width : canvas->frame->height;
	double scale = 1;

	if (!width || !height)
		refuse_damaged(canvas, "it has no pixels");
	if (width > MAX_SIDE || height > MAX_SIDE || (u64)width * height > MAX_MEGAPIXELS * 1000000)
		refuse(canvas,
		       "%ux%u is too large: the limit is %d megapixels, and %d pixels a side",
		       width, height, MAX_MEGAPIXELS, MAX_SIDE);

	if (options.layout == LAYOUT_FIT)
		scale = fmin((double)room_x / width, (double)room_y / height);
	else if (options.layout == LAYOUT_FILL)
		scale = fmax((double)room_x / width, (double)room_y / height);

	canvas->transposed = turn.transposed;
	canvas->x = place(width, room_x, scale, turn.transposed ? turn.mirror_y : turn.mirror_x);
	canvas->y = place(height, room_y, scale, turn.transposed ? turn.mirror_x : turn.mirror_y);
	canvas->sum = allocate(canvas->x.count * canvas->y.count, CHANNELS * sizeof(float));
	canvas->scaled = allocate(canvas->x.count, CHANNELS * sizeof(float));
	canvas->row = allocate(width, CHANNELS * sizeof(float));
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
	float *out = canvas->scaled;

	for (unsigned int x = 0; x < canvas->x.count; x++) {
		const struct taps *taps = &canvas->x.taps[x];
		const float *in = canvas->row + CHANNELS * taps->first;
		float red = 0, green = 0, blue = 0;

		for (unsigned int tap = 0; tap < taps->count; tap++) {
			red += taps->weights[tap] * *in++;
			green += taps->weights[tap] * *in++;
			blue += taps->weights[tap] * *in++;
		}
		*out++ = red;
		*out++ = green;
		*out++ = blue;
	}
}

static void take_row(struct canvas *canvas, const u8 *rgba, unsigned int x, unsigned int step,
		     unsigned int count)
{
	if (count != canvas->x.size || x)
		memset(canvas->row, 0, canvas->x.size * CHANNELS * sizeof(float));

	for (; count-- && x < canvas->x.size; x += step, rgba += 4) {
		float opacity = rgba[3] * (1.0f / 255);

		for (int channel = 0; channel < CHANNELS; channel++)
			canvas->row[CHANNELS * x + channel] = (255 - rgba[channel]) * opacity;
	}
	scale_row(canvas);
}

/* @count pixels of row @y, from column @x and @step columns apart. Each may come only once. */
void canvas_put(struct canvas *canvas, unsigned int y, const u8 *rgba, unsigned int x,
		unsigned int step, unsigned int count)
{
	unsigned int values = CHANNELS * canvas->x.count;
	bool taken = false;

	if (!canvas->x.taps) {
		make_taps(&canvas->x);
		make_taps(&canvas->y);
	}

	for (unsigned int line = 0; line < canvas->y.count; line++) {
		const struct taps *taps = &canvas->y.taps[line];
		float *sum = canvas->sum + line * values, weight;

		if (y < taps->first || y >= taps->first + taps->count)
			continue;
		if (!taken)
			take_row(canvas, rgba, x, step, count);
		taken = true;

		weight = taps->weights[y - taps->first];
		for (unsigned int i = 0; i < values; i++)
			sum[i] += weight * canvas->scaled[i];
	}
}

static unsigned int position(const struct axis *axis, unsigned int index, unsigned int room)
{
	return (room - axis->count) / 2 + (axis->reversed ? axis->count - 1 - index : index);
}

void canvas_close(struct canvas *canvas)
{
	bool turned = canvas->transposed;
	const struct axis *across = turned ? &canvas->y : &canvas->x;
	const struct axis *down = turned ? &canvas->x : &canvas->y;
	struct frame *frame = canvas->frame;
	const float *sum = canvas->sum;

	for (unsigned int y = 0; y < canvas->y.count; y++) {
		for (unsigned int x = 0; x < canvas->x.count; x++) {
			unsigned int left = position(across, turned ? y : x, frame->width);
			unsigned int top = position(down, turned ? x : y, frame->height);
			u32 colour = 0;

			for (int channel = 0; channel < CHANNELS; channel++) {
				int value = 255.5f - *sum++;

				colour = colour << 8 | clamp(value, 0, 255);
			}
			frame->pixels[top * frame->width + left] = colour;
		}
	}
	free(canvas->sum);
}
