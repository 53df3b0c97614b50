/* SPDX-License-Identifier: GPL-2.0-only */
/* The memories that share a board with a panel */
#ifndef SIM_MEMORY_H
#define SIM_MEMORY_H

#include "util.h"

/* Microchip 23K640, on Adafruit's breakouts */
#define SRAM_BYTES	8192
#define SRAM_MAX_HZ	(20 * MHZ)

struct sram {
	u8 bytes[SRAM_BYTES];
	u8 status;
	u8 instruction;
	u16 address;
	size_t position;	/* bytes since chip select fell */
};

void sram_forget(struct sram *sram);
void sram_select(struct sram *sram);
/* Returns NULL, or what the host did wrong. */
const char *sram_exchange(struct sram *sram, const u8 *in, u8 *out, size_t count);

/* The EEPROM of an Inky: a 24C32 or the like, with a two-byte address */
#define EEPROM_BYTES	4096
#define EEPROM_ADDRESS	0x50

struct eeprom {
	u8 bytes[EEPROM_BYTES];
	u16 address;
};

/* Returns NULL, or what the host did wrong. */
const char *eeprom_write(struct eeprom *eeprom, const u8 *bytes, size_t count);
void eeprom_read(struct eeprom *eeprom, u8 *bytes, size_t count);

#endif
