// SPDX-License-Identifier: GPL-2.0-only
#include "memory.h"

enum { WRITE_STATUS = 1, WRITE = 2, READ = 3, READ_STATUS = 5 };
enum { BYTE_MODE = 0, SEQUENTIAL_MODE = 1, PAGE_MODE = 2 };

#define SRAM_PAGE	32
#define SRAM_HEADER	3

void sram_forget(struct sram *sram)
{
	u32 seed = 23;

	fill_with_noise(sram->bytes, sizeof(sram->bytes), &seed);
	sram->status = 0;
	sram->position = 0;
}

void sram_select(struct sram *sram)
{
	sram->position = 0;
}

static const char *sram_access(struct sram *sram, size_t position, u8 in, u8 *out)
{
	unsigned int mode = sram->status >> 6, at = sram->address % SRAM_BYTES;

	if (position < SRAM_HEADER) {
		sram->address = sram->address << 8 | in;
		return NULL;
	}
	if (mode == BYTE_MODE && position > SRAM_HEADER)
		return "several bytes in one access to the SRAM, which is in byte mode";

	if (sram->instruction == WRITE)
		sram->bytes[at] = in;
	else
		*out = sram->bytes[at];
	sram->address = mode == PAGE_MODE ? at - at % SRAM_PAGE + (at + 1) % SRAM_PAGE : at + 1;
	return NULL;
}

const char *sram_exchange(struct sram *sram, const u8 *in, u8 *out, size_t count)
{
	const char *mistake = NULL;

	for (size_t i = 0; i < count && !mistake; i++) {
		size_t position = sram->position++;

		if (!position)
			sram->instruction = in[i];
		else if (sram->instruction == READ_STATUS)
			out[i] = sram->status;
		else if (sram->instruction == WRITE_STATUS)
			sram->status = in[i];
		else if (sram->instruction == READ || sram->instruction == WRITE)
			mistake = sram_access(sram, position, in[i], &out[i]);
		else
			mistake = "unknown instruction to the SRAM";
	}
	return mistake;
}

/* A lone byte sets only the high half of the address. */
const char *eeprom_write(struct eeprom *eeprom, const u8 *bytes, size_t count)
{
	if (count > 0)
		eeprom->address = bytes[0] << 8 | (eeprom->address & 0xff);
	if (count > 1)
		eeprom->address = big_endian(bytes);
	return count > 2 ? "data written to the EEPROM" : NULL;
}

void eeprom_read(struct eeprom *eeprom, u8 *bytes, size_t count)
{
	for (size_t i = 0; i < count; i++)
		bytes[i] = eeprom->bytes[eeprom->address++ % EEPROM_BYTES];
}
