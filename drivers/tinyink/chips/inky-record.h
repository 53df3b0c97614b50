/* SPDX-License-Identifier: GPL-2.0-only */
/* The record in the EEPROM of Pimoroni's Inky boards, as its eeprom.py writes it. */
#ifndef TINYINK_INKY_RECORD_H
#define TINYINK_INKY_RECORD_H

#include <linux/types.h>

#define INKY_RECORD_SIZE	29
#define INKY_STAMP_SIZE		21

enum inky_verdict {
	INKY_FOUND,
	INKY_WRONG_LENGTH,
	INKY_BLANK,
	INKY_UNKNOWN_VARIANT,
	INKY_UNKNOWN_INKS,
};

/**
 * struct inky_record - what a board says of itself
 * @panel: the panel's name with %INKY_FOUND, else NULL
 * @width: as claimed; boards in the field carry wrong sizes
 * @height: as claimed
 * @inks: 1 for black, 2 for red, 3 for yellow; other values tell nothing reliable
 * @revision: of the board, in tenths
 * @variant: Pimoroni's number for the glass and its controller
 * @written: the time of writing, as printable text
 */
struct inky_record {
	const char *panel;
	u16 width, height;
	u8 inks;
	u8 revision;
	u8 variant;
	char written[INKY_STAMP_SIZE + 1];
};

enum inky_verdict tinyink_inky_parse(struct inky_record *record, const u8 *bytes, size_t len);

#endif
