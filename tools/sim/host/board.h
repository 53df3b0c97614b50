/* SPDX-License-Identifier: GPL-2.0-only */
/* A Raspberry Pi's header, with one or two panels and their memories wired to it */
#ifndef SIM_BOARD_H
#define SIM_BOARD_H

#include "models/memory.h"
#include "port.h"

struct board {
	struct port ports[2];
	unsigned int port_count;
	const char *folder;	/* for the results */
	u32 driven, outputs;	/* one bit for each GPIO */
	u32 held, held_levels;	/* inputs that the control port has set, as a button does */
	struct sram sram;
	struct eeprom eeprom;
	bool has_eeprom;
	bool mistreated;	/* a panel that was replaced since */
};

void board_start(struct board *board);
int board_fit(struct board *board, const struct panel *panel, const char *subfolder);
void board_advance(struct board *board, u64 now);
int board_drive(struct board *board, u32 gpio, bool level);
u32 board_levels(const struct board *board);
u64 board_next_change(const struct board *board);
int board_spi(struct board *board, u32 hz, u32 mode, const u8 *out, u8 *in, size_t count);
int board_i2c(struct board *board, u32 address, const u8 *out, size_t out_count,
	      u8 *in, size_t in_count);

/* control.c: writes the answer to @answer, and returns 0 or a negative errno. */
int board_control(struct board *board, char *line, FILE *answer);

/* serve.c: answers the guest until it goes away; false if the link broke. */
bool board_serve(struct board *board, const char *link_folder);

#endif
