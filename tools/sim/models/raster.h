/* SPDX-License-Identifier: GPL-2.0-only */
/* The RGB565 RAM of an OLED or TFT controller, written through a window */
#ifndef SIM_RASTER_H
#define SIM_RASTER_H

#include "chip.h"

#define RASTER_MAX_PIXELS	(320 * 240)

struct raster_axis {
	unsigned int start, end, at;
};

/* How the addresses and colours that the host sends land in RAM */
struct raster_mode {
	bool rows_first;	/* the row address is the one that counts fastest */
	bool exchange;		/* a column address means a row of RAM */
	bool mirror_columns, mirror_rows;
	bool blue_first;
};

struct raster {
	unsigned int columns, rows;
	struct raster_axis x, y;
	bool has_high_byte;
	u8 high_byte;
	size_t written;		/* pixels since the window was last complete */
	u64 since;
	u32 ram[RASTER_MAX_PIXELS];
};

void raster_forget(struct chip *chip, struct raster *raster, unsigned int columns,
		   unsigned int rows);
void raster_write(struct chip *chip, struct raster *raster, struct raster_mode mode,
		  const u8 *bytes, size_t count);
void raster_end_write(struct chip *chip, struct raster *raster);
void raster_check_lit(struct chip *chip);

#endif
