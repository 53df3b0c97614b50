/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * ITE IT8951, a timing controller with a frame store, on Waveshare's HATs. Facts: the
 * drivers of Waveshare, GregDMeyer, PaperTTY and GxEPD2. Its datasheet was not read.
 */
#ifndef SIM_IT8951_H
#define SIM_IT8951_H

#include "chip.h"

#define IT_MAX_PIXELS	(1872 * 1404)
#define IT_INFO_WORDS	20
/* Where the frame store is; a driver must ask, since it differs by firmware. */
#define IT_BUFFER	0x001236e0

/* The 16-bit registers that the drivers use */
enum it_register {
	IT_PACKED_WRITES, IT_DRIVE_STRENGTH, IT_ADDRESS_LOW, IT_ADDRESS_HIGH, IT_UPDATE_HIGH,
	IT_ENGINES_BUSY, IT_ONE_BIT_GREYS, IT_REGISTERS
};

/* In IT_UPDATE_HIGH */
#define IT_ONE_BIT	BIT(2)

struct it_area {
	unsigned int x, y, width, height;
};

struct it_glass {
	const char *waveform_name;
	unsigned int a2_mode;		/* the modes from 3 up to it are GL16 and its kin */
	unsigned int full_ms, partial_ms;
};

struct it_load {
	bool open, big_endian;
	unsigned int bits;
	struct it_area area;
	size_t pixels;			/* so far */
};

struct it_command;

struct it8951 {
	/* The present chip-select period */
	u16 preamble, word;
	bool deaf;

	const struct it_command *command;
	u16 arguments[7];
	unsigned int argument_count;
	u16 answer[IT_INFO_WORDS];
	unsigned int answer_count, answer_read;

	u16 registers[IT_REGISTERS];
	unsigned int vcom_mv;
	struct it_load load;

	u8 store[IT_MAX_PIXELS];
	bool loaded[IT_MAX_PIXELS];
	bool known[IT_MAX_PIXELS];	/* the chip has flashed this pixel since its reset */
};

/* it8951-picture.c */
void it8951_start_load(struct chip *chip, u16 format, struct it_area area);
void it8951_load_word(struct chip *chip, u16 word);
void it8951_end_load(struct chip *chip);
void it8951_refresh(struct chip *chip, struct it_area area, unsigned int mode);

#endif
