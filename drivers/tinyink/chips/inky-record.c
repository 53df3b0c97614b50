// SPDX-License-Identifier: GPL-2.0-only
/* From the bytes of an Inky's EEPROM to a panel's name. Knows no device. */
#include <linux/build_bug.h>
#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "inky-record.h"

enum { INKS_BLACK = 1, INKS_RED, INKS_YELLOW };

/* There is no magic number and no checksum. */
struct inky_layout {
	__le16 width, height;
	u8 inks;
	u8 revision;
	u8 variant;
	u8 stamp_length;
	u8 stamp[INKY_STAMP_SIZE];
} __packed;

static_assert(sizeof(struct inky_layout) == INKY_RECORD_SIZE);

/**
 * struct inky_variant - one of these is set, or none if the number is unassigned
 * @panel: its name
 * @by_inks: its names with black, red and yellow. As in Pimoroni's library the
 *	ink byte decides, since yellow boards were sold with a "black" variant.
 */
struct inky_variant {
	const char *panel;
	const char *by_inks[3];
};

static const struct inky_variant inky_variants[] = {
	[1] = { .by_inks = { "inky-phat-black", "inky-phat-red", "inky-phat-yellow" } },
	[2 ... 3] = { .by_inks = { "inky-what-black", "inky-what-red", "inky-what-yellow" } },
	[4 ... 5] = { .by_inks = { "inky-phat-black", "inky-phat-red-early", "inky-phat-yellow" } },
	/* Pimoroni calls 7 "High-Temp", but it is 6 that its library gives that waveform. */
	[6] = { .by_inks = { "inky-what-black", "inky-what-red-ht", "inky-what-yellow" } },
	[7 ... 8] = { .by_inks = { "inky-what-black", "inky-what-red", "inky-what-yellow" } },
	[10 ... 12] = { .by_inks = { "inky-phat-ssd1608-black", "inky-phat-ssd1608-red",
				     "inky-phat-ssd1608-yellow" } },
	[14] = { "inky-impression-5.7" },
	[15 ... 16] = { "inky-impression-4" },
	[17 ... 19] = { .by_inks = { "inky-what-ssd1683-black", "inky-what-ssd1683-red",
				     "inky-what-ssd1683-yellow" } },
	[20] = { "inky-impression-7.3" },
	[21] = { "inky-impression-13.3" },
	[22] = { "inky-impression-7.3-spectra" },
	[23] = { "inky-phat-4colour" },
	[24] = { "inky-what-4colour" },
	[25] = { "inky-impression-4-spectra" },
	[26] = { "inky-impression-7.3-spectra" },
	[27] = { "inky-impression-13.3" },
};

static enum inky_verdict inky_record_find_panel(struct inky_record *record)
{
	const struct inky_variant *variant;

	if (record->variant >= ARRAY_SIZE(inky_variants))
		return INKY_UNKNOWN_VARIANT;

	variant = &inky_variants[record->variant];
	if (!variant->panel && !variant->by_inks[0])
		return INKY_UNKNOWN_VARIANT;
	if (!variant->panel && (record->inks < INKS_BLACK || record->inks > INKS_YELLOW))
		return INKY_UNKNOWN_INKS;

	record->panel = variant->panel ?: variant->by_inks[record->inks - INKS_BLACK];
	return INKY_FOUND;
}

enum inky_verdict tinyink_inky_parse(struct inky_record *record, const u8 *bytes, size_t len)
{
	const struct inky_layout *layout = (const void *)bytes;
	unsigned int i;

	memset(record, 0, sizeof(*record));
	if (len != sizeof(*layout))
		return INKY_WRONG_LENGTH;
	if (!memchr_inv(bytes, 0xff, len) || !memchr_inv(bytes, 0x00, len))
		return INKY_BLANK;

	record->width = le16_to_cpu(layout->width);
	record->height = le16_to_cpu(layout->height);
	record->inks = layout->inks;
	record->revision = layout->revision;
	record->variant = layout->variant;

	/* The stamp is only for the log, so a bad one is no reason to refuse the board. */
	for (i = 0; i < layout->stamp_length && i < INKY_STAMP_SIZE; i++) {
		u8 c = layout->stamp[i];

		record->written[i] = isascii(c) && isprint(c) ? c : '?';
	}

	return inky_record_find_panel(record);
}
