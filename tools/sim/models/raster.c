// SPDX-License-Identifier: GPL-2.0-only
#include "raster.h"

/* Above the colour in a pixel that the host has not written */
#define UNDEFINED	BIT(24)

void raster_forget(struct chip *chip, struct raster *raster, unsigned int columns,
		   unsigned int rows)
{
	raster->columns = columns;
	raster->rows = rows;
	raster->x = (struct raster_axis) { .end = columns - 1 };
	raster->y = (struct raster_axis) { .end = rows - 1 };
	fill_with_noise(raster->ram, columns * rows * sizeof(*raster->ram), &chip->seed);
	for (size_t i = 0; i < columns * rows; i++)
		raster->ram[i] |= UNDEFINED;
}

static u32 expand(unsigned int pixel, bool blue_first)
{
	u32 first = pixel >> 11, green = pixel >> 5 & 0x3f, last = pixel & 0x1f;
	u32 red = blue_first ? last : first, blue = blue_first ? first : last;

	return (red << 3 | red >> 2) << 16 | (green << 2 | green >> 4) << 8 | blue << 3 | blue >> 2;
}

/* Returns whether the address wrapped. */
static bool step(struct raster_axis *axis)
{
	bool wraps = axis->at >= axis->end;

	axis->at = wraps ? axis->start : axis->at + 1;
	return wraps;
}

static bool check_axis(struct chip *chip, struct raster_axis *axis, unsigned int size)
{
	bool one_past = axis->end == size && axis->start < size;

	if (axis->start <= axis->end && axis->end < size)
		return true;
	chip_slip(chip, one_past, "window from %u to %u does not fit in %u pixels of RAM",
		  axis->start, axis->end, size);
	axis->end -= one_past;
	return one_past;
}

static size_t window_area(const struct raster *raster)
{
	return (raster->x.end - raster->x.start + 1) * (raster->y.end - raster->y.start + 1);
}

static void store(struct raster *raster, struct raster_mode mode, unsigned int pixel)
{
	unsigned int column = mode.exchange ? raster->y.at : raster->x.at;
	unsigned int row = mode.exchange ? raster->x.at : raster->y.at;

	if (mode.mirror_columns)
		column = raster->columns - 1 - column;
	if (mode.mirror_rows)
		row = raster->rows - 1 - row;
	raster->ram[row * raster->columns + column] = expand(pixel, mode.blue_first);

	if (step(mode.rows_first ? &raster->y : &raster->x))
		step(mode.rows_first ? &raster->x : &raster->y);
}

void raster_write(struct chip *chip, struct raster *raster, struct raster_mode mode,
		  const u8 *bytes, size_t count)
{
	if (!check_axis(chip, &raster->x, mode.exchange ? raster->rows : raster->columns) ||
	    !check_axis(chip, &raster->y, mode.exchange ? raster->columns : raster->rows))
		return;

	for (size_t i = 0; i < count; i++) {
		raster->has_high_byte = !raster->has_high_byte;
		if (raster->has_high_byte) {
			raster->high_byte = bytes[i];
			if (!raster->written)
				raster->since = chip->now + wire_time(i, chip->hz);
			continue;
		}
		store(raster, mode, raster->high_byte << 8 | bytes[i]);
		if (++raster->written == window_area(raster)) {
			glass_note_write(chip, raster->written >= panel_area(chip->panel),
					 raster->since, chip->now + wire_time(i + 1, chip->hz));
			raster->written = 0;
		}
	}
}

void raster_end_write(struct chip *chip, struct raster *raster)
{
	size_t bytes = 2 * raster->written + raster->has_high_byte;

	if (bytes && chip->parser.count > bytes)
		chip_cut_short(chip, "long frame: %zu bytes for a window of %zu",
			       chip->parser.count, 2 * window_area(raster));
	else if (bytes)
		chip_cut_short(chip, "short frame: %zu bytes for a window of %zu",
			       bytes, 2 * window_area(raster));
	raster->written = 0;
	raster->has_high_byte = false;
	chip->loading = false;
}

/* Call whenever the display may have lit up. */
void raster_check_lit(struct chip *chip)
{
	u32 seen = 0;

	if (glass_brightness(chip) < 0)
		return;
	for (unsigned int gate = 0; gate < panel_gates(chip->panel); gate++)
		for (unsigned int source = 0; source < panel_sources(chip->panel); source++)
			seen |= chip->controller->colour(chip, source, gate);
	if (seen & UNDEFINED)
		chip_neglect(chip, "lit while the RAM still holds noise");
}
