// SPDX-License-Identifier: GPL-2.0-only
/* WebP, or the first frame of an animated one */
#include <endian.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include <linux/minmax.h>
#include <webp/decode.h>
#include <webp/demux.h>

#include "picture.h"

#define RIFF_HEADER	8
#define FORMAT_LOSSLESS	2
/* More than the filter reaches, in the frame's pixels */
#define MARGIN		4

static WebPData read_all(const struct canvas *canvas, FILE *file)
{
	u32 header[RIFF_HEADER / sizeof(u32)];
	size_t size;
	u8 *bytes;

	read_exactly(canvas, file, header, RIFF_HEADER);
	size = le32toh(header[1]);
	check_memory(canvas, size, "WebP file");
	bytes = allocate(RIFF_HEADER + size, 1);
	memcpy(bytes, header, RIFF_HEADER);
	read_exactly(canvas, file, bytes + RIFF_HEADER, size);

	return (WebPData){ bytes, RIFF_HEADER + size };
}

/* Points into @data, or has no bytes. */
static WebPData find_chunk(const WebPData *data, const char *name)
{
	WebPDemuxer *demuxer = WebPDemux(data);
	WebPChunkIterator found = {};

	if (demuxer)
		WebPDemuxGetChunk(demuxer, name, 1, &found);
	WebPDemuxDelete(demuxer);

	return found.chunk;
}

static void put_rows(struct canvas *canvas, const u8 *rgba)
{
	for (size_t y = 0; y < canvas->y.size; y++)
		canvas_put_row(canvas, y, rgba + 4 * y * canvas->x.size);
}

static void decode_animation(struct canvas *canvas, const WebPData *data)
{
	WebPAnimDecoder *decoder;
	int timestamp;
	u8 *rgba;

	/* Two canvases and the frame */
	check_memory(canvas, data->size + 12ULL * canvas->x.size * canvas->y.size, "animated WebP");
	decoder = WebPAnimDecoderNew(data, NULL);
	if (!decoder || !WebPAnimDecoderGetNext(decoder, &rgba, &timestamp))
		refuse_damaged(canvas, "its first frame does not decode");
	put_rows(canvas, rgba);
	WebPAnimDecoderDelete(decoder);
}

/* libwebp gives its result in one piece, so let it crop and shrink that. */
static void reduce(struct axis *axis, double shrink, int *skipped, int *cropped, int *scaled)
{
	double step = fmax(axis->length / axis->count, 1);

	/* It crops at even pixels only. */
	*skipped = (int)fmax(axis->start - MARGIN * step, 0) & ~1;
	*cropped = fmin(ceil(axis->start + axis->length + MARGIN * step), axis->size) - *skipped;
	*scaled = ceil(*cropped / fmax(shrink, 1));
	axis_reduce(axis, *skipped, (double)*scaled / *cropped, *scaled);
}

static void decode_still(struct canvas *canvas, const WebPData *data, WebPDecoderConfig *config)
{
	bool lossless = config->input.format == FORMAT_LOSSLESS;
	u64 pixels = (u64)canvas->x.size * canvas->y.size;
	WebPDecoderOptions *wanted = &config->options;
	/* Lossless data refers back to any earlier pixel, and transparency is lossless too. */
	u64 held = pixels * (lossless ? 4 : config->input.has_alpha ? 5 : 0);
	double shrink = floor(canvas_spare_factor(canvas));

	if (!fits_memory(canvas, data->size + held + 4 * pixels / fmax(shrink * shrink, 1)))
		shrink = canvas->x.length / canvas->x.count / SPARE_DETAIL;

	/* Blocks are placed by the whole picture, which is then a small one. */
	if (!canvas->blocks) {
		reduce(&canvas->x, shrink, &wanted->crop_left, &wanted->crop_width,
		       &wanted->scaled_width);
		reduce(&canvas->y, shrink, &wanted->crop_top, &wanted->crop_height,
		       &wanted->scaled_height);
		wanted->use_cropping = true;
		wanted->use_scaling = shrink > 1;
	}
	check_memory(canvas, data->size + held + 4ULL * canvas->x.size * canvas->y.size,
		     lossless ? "lossless WebP" : held ? "transparent WebP" : "WebP file");

	config->output.colorspace = MODE_RGBA;
	if (WebPDecode(data->bytes, data->size, config) != VP8_STATUS_OK)
		refuse_damaged(canvas, "its pixels do not decode");
	put_rows(canvas, config->output.u.RGBA.rgba);
	WebPFreeDecBuffer(&config->output);
}

void decode_webp(struct canvas *canvas, FILE *file)
{
	WebPData data = read_all(canvas, file);
	WebPData exif = find_chunk(&data, "EXIF"), icc = find_chunk(&data, "ICCP");
	WebPDecoderConfig config;

	if (!WebPInitDecoderConfig(&config) ||
	    WebPGetFeatures(data.bytes, data.size, &config.input) != VP8_STATUS_OK)
		refuse_damaged(canvas, "bad header");

	canvas_open(canvas, config.input.width, config.input.height,
		    exif.size ? exif_orientation(exif.bytes, exif.size) : 0);
	if (icc.size)
		profile_embed(canvas, icc.bytes, icc.size, PIXELS_RGBA);
	if (config.input.has_animation)
		decode_animation(canvas, &data);
	else
		decode_still(canvas, &data, &config);
	free((void *)data.bytes);
}
