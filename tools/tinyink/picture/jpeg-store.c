// SPDX-License-Identifier: GPL-2.0-only
/*
 * Storage for a progressive JPEG's coefficients, in place of libjpeg's.
 *
 * Each scan refines the whole picture, so libjpeg keeps all 64 coefficients of
 * every block: up to 275 MiB for 48 megapixels. A picture that is decoded
 * smaller needs only the lowest frequencies, and rows that are cropped away
 * need none. Of the others, parsing a later scan needs one bit: whether they
 * are zero. So only that is stored, and rows are unpacked as they are asked for.
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <jpeglib.h>
#include <linux/minmax.h>

#include "picture.h"

/* More than the filter reaches beyond the part that shows, in the frame's pixels */
#define MARGIN		32

/**
 * struct jvirt_barray_control - one component's blocks
 * @columns: blocks in a row
 * @rows: of blocks
 * @side: the square of lowest frequencies that is kept is this wide
 * @first_kept: the first row that keeps any
 * @end_kept: the row after the last that does
 * @nonzero: for each block, a bit for each coefficient; NULL after the last scan
 * @kept: the squares
 * @window: the rows that libjpeg has now
 * @first: the first of those
 * @changed: how many of them must be packed again
 */
struct jvirt_barray_control {
	size_t columns, rows;
	unsigned int side, first_kept, end_kept;
	u64 *nonzero;
	JCOEF *kept;
	JBLOCKARRAY window;
	unsigned int first, changed;
};

static unsigned int components;

static unsigned int side_in_row(jvirt_barray_ptr store, unsigned int row)
{
	return row >= store->first_kept && row < store->end_kept ? store->side : 0;
}

static JCOEF *kept_in_row(jvirt_barray_ptr store, unsigned int row)
{
	unsigned int side = side_in_row(store, row);

	return store->kept + (row - store->first_kept) * store->columns * side * side;
}

static void pack(jvirt_barray_ptr store, unsigned int row, JBLOCKROW blocks)
{
	unsigned int side = side_in_row(store, row);
	JCOEF *kept = kept_in_row(store, row);

	for (size_t column = 0; column < store->columns; column++) {
		const JCOEF *block = blocks[column];
		u64 nonzero = 0;

		for (int i = DCTSIZE2 - 1; i >= 0; i--)
			nonzero = nonzero << 1 | !!block[i];
		store->nonzero[row * store->columns + column] = nonzero;

		for (unsigned int y = 0; y < side; y++)
			for (unsigned int x = 0; x < side; x++)
				*kept++ = block[y * DCTSIZE + x];
	}
}

/* For a scan, a dropped coefficient is 1 if it was not zero. For the output, it is 0. */
static void unpack(jvirt_barray_ptr store, unsigned int row, JBLOCKROW blocks, bool for_scan)
{
	unsigned int side = side_in_row(store, row);
	const JCOEF *kept = kept_in_row(store, row);

	memset(blocks, 0, store->columns * sizeof(*blocks));
	for (size_t column = 0; column < store->columns; column++) {
		u64 nonzero = for_scan ? store->nonzero[row * store->columns + column] : 0;
		JCOEF *block = blocks[column];

		for (; nonzero; nonzero &= nonzero - 1)
			block[__builtin_ctzll(nonzero)] = 1;

		for (unsigned int y = 0; y < side; y++)
			for (unsigned int x = 0; x < side; x++)
				block[y * DCTSIZE + x] = *kept++;
	}
}

static JBLOCKARRAY access_rows(j_common_ptr jpeg, jvirt_barray_ptr store, JDIMENSION first,
			       JDIMENSION count, boolean writable)
{
	for (unsigned int i = 0; i < store->changed; i++)
		pack(store, store->first + i, store->window[i]);
	/* Output has begun, and the canvas needs the room. */
	if (!writable) {
		free(store->nonzero);
		store->nonzero = NULL;
	}
	for (unsigned int i = 0; i < count; i++)
		unpack(store, first + i, store->window[i], writable);
	store->first = first;
	store->changed = writable ? count : 0;

	return store->window;
}

/* Its size and what it keeps, at the scale that @jpeg has now */
static struct jvirt_barray_control store_for(j_decompress_ptr jpeg,
					     const jpeg_component_info *component)
{
	const struct canvas *canvas = jpeg->client_data;
	double rows_per_pixel = (double)component->height_in_blocks / canvas->y.size;
	double margin = MARGIN * fmax(canvas->y.length / canvas->y.count, 1);
	struct jvirt_barray_control store = {
		.columns = component->width_in_blocks + component->h_samp_factor,
		.rows = component->height_in_blocks + component->v_samp_factor,
#if JPEG_LIB_VERSION >= 70
		.side = min(component->DCT_h_scaled_size, DCTSIZE),
#else
		.side = min(component->DCT_scaled_size, DCTSIZE),
#endif
		.first_kept = fmax(canvas->y.start - margin, 0) * rows_per_pixel,
	};

	store.end_kept = fmin((canvas->y.start + canvas->y.length + margin) * rows_per_pixel + 1,
			      store.rows);
	return store;
}

static u64 kept_count(jvirt_barray_ptr store)
{
	return (u64)(store->end_kept - store->first_kept) * store->columns *
	       store->side * store->side;
}

/* Beyond the canvas's own memory, which the bits for scans can borrow */
u64 jpeg_store_size(struct jpeg_decompress_struct *jpeg)
{
	const struct canvas *canvas = jpeg->client_data;
	u64 borrowed = (u64)canvas->x.count * canvas->y.count * sizeof(*canvas->sum);
	u64 kept = 0, bits = 0;

	for (int i = 0; jpeg_has_multiple_scans(jpeg) && i < jpeg->num_components; i++) {
		struct jvirt_barray_control store = store_for(jpeg, &jpeg->comp_info[i]);

		bits += (u64)store.rows * store.columns * sizeof(u64);
		kept += kept_count(&store) * sizeof(JCOEF);
	}

	return kept + bits - min(bits, borrowed);
}

/* libjpeg asks once for each component, in order, and rounds its size up to whole MCUs. */
static jvirt_barray_ptr request_store(j_common_ptr common, int pool, boolean zeroed,
				      JDIMENSION columns, JDIMENSION rows, JDIMENSION most_at_once)
{
	j_decompress_ptr jpeg = (j_decompress_ptr)common;
	jvirt_barray_ptr store = allocate(1, sizeof(*store));

	*store = store_for(jpeg, &jpeg->comp_info[components++]);
	store->nonzero = allocate(store->rows * store->columns, sizeof(u64));
	store->kept = allocate(kept_count(store), sizeof(JCOEF));
	store->window = jpeg->mem->alloc_barray(common, pool, store->columns, most_at_once);

	return store;
}

void jpeg_keep_coefficients_small(struct jpeg_decompress_struct *jpeg)
{
	check_memory(jpeg->client_data, jpeg_store_size(jpeg), "progressive JPEG");
	components = 0;
	jpeg->mem->request_virt_barray = request_store;
	jpeg->mem->access_virt_barray = access_rows;
}
