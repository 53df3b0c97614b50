// SPDX-License-Identifier: GPL-2.0-only
/* Open a picture, tell its format from its first bytes, and refuse what cannot be shown. */
#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <libexif/exif-data.h>
#include <linux/minmax.h>

#include "picture.h"

#define EXIF_MARK	"Exif\0"
#define FORMATS		"PNG, JPEG, GIF, BMP or WebP"

/* In @magic, a ? stands for any byte. Those with no decoder only make the refusal clearer. */
static const struct format {
	const char *name, *magic;
	void (*decode)(struct canvas *canvas, FILE *file);
} formats[] = {
	{ "PNG", "\x89PNG", decode_png },
	{ "JPEG", "\xff\xd8\xff", decode_jpeg },
	{ "GIF", "GIF8", decode_gif },
	{ "BMP", "BM", decode_bmp },
	{ "WebP", "RIFF????WEBP", decode_webp },
	{ "AVIF", "????ftypavi" },
	{ "HEIC", "????ftyphei" },
	{ "HEIF", "????ftypmif" },
	{ "TIFF", "II*" },
	{ "TIFF", "MM?*" },
	{ "PDF", "%PDF" },
	{ "SVG", "<svg" },
	{ "HTML, XML or SVG", "<" },
	{ }
};

/* A pipe cannot be rewound, so the decoder reads the first bytes from here. */
struct input {
	const struct canvas *canvas;
	FILE *file;
	char head[12];
	size_t size, at;
};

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
		       (sizeof(*canvas->frame->pixels) + 3 * sizeof(*canvas->sum));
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

static size_t read_some(const struct input *input, char *data, size_t size)
{
	size = fread(data, 1, size, input->file);
	if (ferror(input->file))
		refuse(input->canvas, "%s", strerror(errno));

	return size;
}

static ssize_t read_input(void *cookie, char *data, size_t size)
{
	struct input *input = cookie;

	if (input->at == input->size)
		return read_some(input, data, size);

	size = min(size, input->size - input->at);
	memcpy(data, input->head + input->at, size);
	input->at += size;

	return size;
}

static bool has_magic(const struct input *input, const char *magic)
{
	for (size_t i = 0; magic[i]; i++)
		if (i == input->size || (magic[i] != '?' && magic[i] != input->head[i]))
			return false;

	return true;
}

void picture_load(struct frame *frame, const char *path)
{
	bool piped = !strcmp(path, "-");
	struct canvas canvas = { .name = piped ? "standard input" : path, .frame = frame };
	struct input input = { .canvas = &canvas, .file = piped ? stdin : fopen(path, "re") };
	const struct format *format = formats;
	FILE *file;

	if (!input.file)
		refuse(&canvas, "%s", strerror(errno));
	if (isatty(fileno(input.file)))
		refuse(&canvas, "this is a terminal; pipe a picture in, or name a file");

	input.size = read_some(&input, input.head, sizeof(input.head));
	if (!input.size)
		refuse(&canvas, "the file is empty");
	while (format->name && !has_magic(&input, format->magic))
		format++;
	if (!format->name)
		refuse(&canvas, "unknown format: this is not " FORMATS);
	if (!format->decode)
		refuse(&canvas, "this looks like %s; convert it to " FORMATS, format->name);

	file = fopencookie(&input, "r", (cookie_io_functions_t){ .read = read_input });
	if (!file)
		errx(EXIT_FAILURE, "out of memory");

	canvas.format = format->name;
	format->decode(&canvas, file);
	fclose(file);
	canvas_close(&canvas);
}
