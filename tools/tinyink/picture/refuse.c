// SPDX-License-Identifier: GPL-2.0-only
/* Refuse a picture that is cut short, damaged or too large. */
#include <stdarg.h>
#include <stdlib.h>

#include "picture.h"

void refuse(const struct canvas *canvas, const char *format, ...)
{
	va_list args;

	fprintf(stderr, "tinyink: %s: ", canvas->name);
	va_start(args, format);
	vfprintf(stderr, format, args);
	va_end(args);
	fputc('\n', stderr);
	exit(EXIT_BAD_PICTURE);
}

void refuse_truncated(const struct canvas *canvas)
{
	refuse(canvas, "this %s file is truncated", canvas->format);
}

void refuse_damaged(const struct canvas *canvas, const char *reason)
{
	refuse(canvas, "this %s file is damaged: %s", canvas->format, reason);
}

void read_exactly(const struct canvas *canvas, FILE *file, void *data, size_t size)
{
	if (fread(data, 1, size, file) != size)
		refuse_truncated(canvas);
}

static u64 with_canvas(const struct canvas *canvas, u64 bytes)
{
	return bytes + (u64)canvas->frame->width * canvas->frame->height *
		       (sizeof(*canvas->frame->pixels) + sizeof(*canvas->sum));
}

bool fits_memory(const struct canvas *canvas, u64 bytes)
{
	return with_canvas(canvas, bytes) <= MAX_MEMORY_MIB * MIB;
}

void check_memory(const struct canvas *canvas, u64 bytes, const char *kind)
{
	if (!fits_memory(canvas, bytes))
		refuse(canvas,
		       "this %s needs %llu MiB to decode, and the limit is %d. Save it smaller, or as PNG or baseline JPEG.",
		       kind, DIV_ROUND_UP(with_canvas(canvas, bytes), MIB), MAX_MEMORY_MIB);
}
