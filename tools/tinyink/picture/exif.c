// SPDX-License-Identifier: GPL-2.0-only
/* Which way up a camera says that its picture is */
#include <stdlib.h>
#include <string.h>

#include <libexif/exif-data.h>

#include "picture.h"

#define EXIF_MARK	"Exif\0"

/* Returns 1 to 8, or 0 if it names none. JPEG has a mark before the data; others may. */
int exif_orientation(const void *data, size_t size)
{
	bool marked = size >= sizeof(EXIF_MARK) && !memcmp(data, EXIF_MARK, sizeof(EXIF_MARK));
	size_t added = marked ? 0 : sizeof(EXIF_MARK);
	u8 *copy = allocate(added + size, 1);
	const ExifEntry *entry = NULL;
	int orientation = 0;
	ExifData *exif;

	memcpy(copy, EXIF_MARK, added);
	memcpy(copy + added, data, size);
	exif = exif_data_new_from_data(copy, added + size);
	if (exif)
		entry = exif_content_get_entry(exif->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION);
	if (entry && entry->format == EXIF_FORMAT_SHORT && entry->size >= 2)
		orientation = exif_get_short(entry->data, exif_data_get_byte_order(exif));
	exif_data_unref(exif);
	free(copy);

	return orientation <= 8 ? orientation : 0;
}
