// SPDX-License-Identifier: GPL-2.0-only
#include <stdio.h>
#include <stdlib.h>

#include <jpeglib.h>
#include <jerror.h>

#include "picture.h"

/* Encoders write about ten. Each costs a pass over the whole picture. */
#define MAX_SCANS	100
#define EXIF_MARKER	(JPEG_APP0 + 1)
#define ICC_MARKER	(JPEG_APP0 + 2)

static void on_error(j_common_ptr jpeg)
{
	char message[JMSG_LENGTH_MAX];

	if (jpeg->err->msg_code == JWRN_JPEG_EOF)
		refuse_truncated(jpeg->client_data);
	jpeg->err->format_message(jpeg, message);
	refuse(jpeg->client_data, "cannot read this JPEG file: %s", message);
}

/* libjpeg only warns when pixels are lost, and fills them with grey. */
static void on_message(j_common_ptr jpeg, int level)
{
	switch (jpeg->err->msg_code) {
	case JWRN_JPEG_EOF:
	case JWRN_HIT_MARKER:
	case JWRN_HUFF_BAD_CODE:
	case JWRN_MUST_RESYNC:
		on_error(jpeg);
	}
}

static void on_progress(j_common_ptr jpeg)
{
	if (((j_decompress_ptr)jpeg)->input_scan_number > MAX_SCANS)
		refuse(jpeg->client_data, "this JPEG file has more scans than the limit of %d",
		       MAX_SCANS);
}

static int orientation_of(const struct jpeg_decompress_struct *jpeg)
{
	int orientation = 0;

	for (jpeg_saved_marker_ptr at = jpeg->marker_list; at && !orientation; at = at->next)
		if (at->marker == EXIF_MARKER)
			orientation = exif_orientation(at->data, at->data_length);

	return orientation;
}

/* Adobe's programs store each ink inverted, and mark the file. */
static void take_profile(struct jpeg_decompress_struct *jpeg, struct canvas *canvas)
{
	enum pixels cmyk = jpeg->saw_Adobe_marker ? PIXELS_INVERTED_CMYK : PIXELS_CMYK;
	unsigned int size;
	JOCTET *icc;

	if (!jpeg_read_icc_profile(jpeg, &icc, &size))
		return;
	profile_embed(canvas, icc, size, jpeg->out_color_space == JCS_CMYK ? cmyk : PIXELS_RGBA);
	free(icc);
}

/* For want of a profile */
static void cmyk_to_rgba(u8 *pixel, unsigned int count, bool inverted)
{
	u8 flip = inverted ? 0 : 0xff;

	for (; count--; pixel += 4) {
		for (int channel = 0; channel < 3; channel++)
			pixel[channel] = ((pixel[channel] ^ flip) * (pixel[3] ^ flip) + 127) / 255;
		pixel[3] = 0xff;
	}
}

/* The decoder shrinks by up to eight at almost no cost. */
static void choose_scale(struct jpeg_decompress_struct *jpeg, struct canvas *canvas)
{
	double most = canvas->x.length / canvas->x.count / SPARE_DETAIL * 2;
	double shrink = canvas_spare_factor(canvas);

	jpeg->scale_num = 1;
	jpeg->scale_denom = shrink >= 8 ? 8 : shrink >= 4 ? 4 : shrink >= 2 ? 2 : 1;
	jpeg_calc_output_dimensions(jpeg);
	/* Better a slightly softer picture than none. */
	while (2 * jpeg->scale_denom <= most && jpeg->scale_denom < 8 &&
	       !fits_memory(canvas, jpeg_store_size(jpeg))) {
		jpeg->scale_denom *= 2;
		jpeg_calc_output_dimensions(jpeg);
	}
	axis_reduce(&canvas->x, 0, 1.0 / jpeg->scale_denom, jpeg->output_width);
	axis_reduce(&canvas->y, 0, 1.0 / jpeg->scale_denom, jpeg->output_height);
}

void decode_jpeg(struct canvas *canvas, FILE *file)
{
	struct jpeg_progress_mgr progress = { .progress_monitor = on_progress };
	struct jpeg_decompress_struct jpeg = { .client_data = canvas };
	struct jpeg_error_mgr errors;
	bool cmyk;
	u8 *row;

	jpeg.err = jpeg_std_error(&errors);
	errors.error_exit = on_error;
	errors.emit_message = on_message;
	jpeg_create_decompress(&jpeg);
	jpeg.progress = &progress;
	jpeg_stdio_src(&jpeg, file);
	jpeg_save_markers(&jpeg, EXIF_MARKER, 0xffff);
	jpeg_save_markers(&jpeg, ICC_MARKER, 0xffff);
	jpeg_read_header(&jpeg, true);
	canvas_open(canvas, jpeg.image_width, jpeg.image_height, orientation_of(&jpeg));

	take_profile(&jpeg, canvas);
	cmyk = jpeg.out_color_space == JCS_CMYK;
	if (!cmyk)
		jpeg.out_color_space = JCS_EXT_RGBA;
	choose_scale(&jpeg, canvas);
	jpeg_keep_coefficients_small(&jpeg);
	jpeg_start_decompress(&jpeg);

	row = allocate(jpeg.output_width, 4);
	for (unsigned int y = 0; y < jpeg.output_height; y++) {
		jpeg_read_scanlines(&jpeg, &row, 1);
		if (cmyk && !canvas->profile)
			cmyk_to_rgba(row, jpeg.output_width, jpeg.saw_Adobe_marker);
		canvas_put_row(canvas, y, row);
	}

	jpeg_finish_decompress(&jpeg);
	jpeg_destroy_decompress(&jpeg);
	free(row);
}
