// SPDX-License-Identifier: GPL-2.0-only
/* Open a picture, and tell its format from its first bytes. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include <linux/minmax.h>

#include "picture.h"

#define FORMATS		"PNG, JPEG, GIF, BMP, WebP, PBM, PGM, PPM, HEIC, AVIF, TIFF, JPEG XL, SVG or PDF"
#define SEEKS		true

/* In @magic, a ? stands for any byte. */
static const struct format {
	const char *name, *magic;
	void (*decode)(struct canvas *canvas, FILE *file);
	bool seeks;
} formats[] = {
	{ "PNG", "\x89PNG", decode_png, SEEKS },
	{ "JPEG", "\xff\xd8\xff", decode_jpeg },
	{ "GIF", "GIF8", decode_gif },
	{ "BMP", "BM", decode_bmp },
	{ "WebP", "RIFF????WEBP", decode_webp },
	{ "PBM", "P1", decode_netpbm },
	{ "PGM", "P2", decode_netpbm },
	{ "PPM", "P3", decode_netpbm },
	{ "PBM", "P4", decode_netpbm },
	{ "PGM", "P5", decode_netpbm },
	{ "PPM", "P6", decode_netpbm },
	{ "AVIF", "????ftypavi", decode_with_vips, SEEKS },
	{ "HEIC", "????ftyphe", decode_with_vips, SEEKS },
	{ "HEIF", "????ftypm?f", decode_with_vips, SEEKS },
	{ "TIFF", "II*", decode_with_vips, SEEKS },
	{ "TIFF", "II+", decode_with_vips, SEEKS },
	{ "TIFF", "MM?*", decode_with_vips, SEEKS },
	{ "TIFF", "MM?+", decode_with_vips, SEEKS },
	{ "JPEG XL", "\xff\x0a", decode_with_vips, SEEKS },
	{ "JPEG XL", "????JXL ", decode_with_vips, SEEKS },
	{ "PDF", "%PDF", draw_with_vips, SEEKS },
};

static const struct format svg = { "SVG", NULL, draw_svg, SEEKS };

/* A pipe cannot be rewound, so the decoder reads the first bytes from here. */
struct input {
	const struct canvas *canvas;
	FILE *file;
	char head[1024];
	size_t size, at;
};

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

static const char *markup_of(const struct input *input)
{
	const char *start = input->head + (starts_with(input->head, BOM) ? strlen(BOM) : 0);

	start += strspn(start, BLANKS);

	return *start == '<' ? start : NULL;
}

static const struct format *find_format(const struct input *input)
{
	const char *markup = markup_of(input);

	for (size_t i = 0; i < ARRAY_SIZE(formats); i++)
		if (has_magic(input, formats[i].magic))
			return &formats[i];

	return markup && strstr(markup, "<svg") && !strcasestr(markup, "<html") ? &svg : NULL;
}

static const struct format *format_of(const struct input *input)
{
	const struct format *format = find_format(input);

	if (!input->size)
		refuse(input->canvas, "the file is empty");
	if (!format && markup_of(input))
		refuse(input->canvas,
		       "this looks like HTML or XML. recipes.md says how to show a web page.");
	if (!format)
		refuse(input->canvas, "unknown format: this is not " FORMATS);
	if (options.page > 1 && strcmp(format->name, "PDF") && strcmp(format->name, "TIFF"))
		refuse(input->canvas, "--page is for PDF and TIFF, and this is %s", format->name);

	return format;
}

/* False only if the file can be opened, and does not start as any picture does */
bool picture_is_known(const char *path)
{
	struct input input = { .file = fopen(path, "re") };

	if (!input.file)
		return true;

	input.size = fread(input.head, 1, sizeof(input.head) - 1, input.file);
	fclose(input.file);

	return find_format(&input);
}

/* The file itself if it can be read again from its start, and else a copy */
static FILE *seekable(struct input *input)
{
	char chunk[16384];
	struct stat status;
	u64 total = 0;
	ssize_t size;
	FILE *copy;

	if (input->file != stdin && !fstat(fileno(input->file), &status) &&
	    S_ISREG(status.st_mode) && !fseek(input->file, 0, SEEK_SET))
		return input->file;

	for (copy = scratch_file(); (size = read_input(input, chunk, sizeof(chunk)));) {
		total += size;
		if (total > (u64)MAX_SPOOL_MIB * MIB)
			refuse(input->canvas, "the limit for a pipe is %d MiB", MAX_SPOOL_MIB);
		if (fwrite(chunk, 1, size, copy) != size || fflush(copy))
			err(EXIT_FAILURE, "cannot copy the picture to a temporary file");
	}
	rewind(copy);

	return copy;
}

void picture_read(struct frame *frame, const char *name, FILE *source)
{
	const cookie_io_functions_t reader = { .read = read_input };
	struct canvas canvas = { .name = name, .frame = frame };
	struct input input = { .canvas = &canvas, .file = source };
	const struct format *format;
	FILE *file;

	/* One byte is left, so that the head ends as a string does. */
	input.size = read_some(&input, input.head, sizeof(input.head) - 1);
	format = format_of(&input);
	file = format->seeks ? seekable(&input) : checked(fopencookie(&input, "r", reader));

	canvas.format = format->name;
	format->decode(&canvas, file);
	if (file != source)
		fclose(file);
	canvas_close(&canvas);
}

void picture_load(struct frame *frame, const char *path)
{
	bool piped = !strcmp(path, "-");
	const struct canvas canvas = { .name = piped ? "standard input" : path };
	FILE *file = piped ? stdin : fopen(path, "re");

	if (!file)
		refuse(&canvas, "%s", strerror(errno));
	if (isatty(fileno(file)))
		refuse(&canvas, "this is a terminal; pipe a picture in, or name a file");

	picture_read(frame, canvas.name, file);
	if (!piped)
		fclose(file);
}
