// SPDX-License-Identifier: GPL-2.0-only
/* Formats, turning and packing, against literal bytes */

#include <kunit/test.h>

#include <drm/drm_fourcc.h>

#include "pixel/pixel.h"

static const u32 sparse_lut[256] = {
	[0x00] = 0x010203, [0x01] = 0x123456, [0x0f] = 0xabcdef, [0xff] = 0xf0e0d0,
};

static const struct copy_case {
	const char *name;
	u32 format;
	unsigned int x;
	const u32 *lut;
	u8 source[16];
	u32 expected[4];
} copy_cases[] = {
	{ "xrgb8888", DRM_FORMAT_XRGB8888, 0, NULL,
	  { 0x56, 0x34, 0x12, 0x99, 0xff, 0, 0, 0, 0, 0xff, 0, 0, 0, 0, 0xff, 0xff },
	  { 0x123456, 0x0000ff, 0x00ff00, 0xff0000 } },
	{ "rgb565", DRM_FORMAT_RGB565, 0, NULL,
	  { 0x00, 0xf8, 0xe0, 0x07, 0x1f, 0x00, 0x10, 0x84 },
	  { 0xff0000, 0x00ff00, 0x0000ff, 0x848284 } },
	{ "rgb332", DRM_FORMAT_RGB332, 0, NULL, { 0xe0, 0x1c, 0x03, 0x49 },
	  { 0xff0000, 0x00ff00, 0x0000ff, 0x494955 } },
	{ "r1_across_a_byte", DRM_FORMAT_R1, 6, NULL, { 0x02, 0xc0 },
	  { 0xffffff, 0x000000, 0xffffff, 0xffffff } },
	{ "r8", DRM_FORMAT_R8, 1, NULL, { 0x77, 0x00, 0x55, 0x80, 0xff },
	  { 0x000000, 0x555555, 0x808080, 0xffffff } },
	{ "c4_ramp_from_a_low_nibble", DRM_FORMAT_C4, 1, NULL, { 0x70, 0x5a, 0xf7 },
	  { 0x000000, 0x555555, 0xaaaaaa, 0xffffff } },
	{ "c4", DRM_FORMAT_C4, 0, sparse_lut, { 0x1f, 0x02 },
	  { 0x123456, 0xabcdef, 0x010203, 0x000000 } },
	{ "c8", DRM_FORMAT_C8, 0, sparse_lut, { 0xff, 0x01, 0x0f, 0x00 },
	  { 0xf0e0d0, 0x123456, 0xabcdef, 0x010203 } },
};

static void describe_copy(const struct copy_case *row, char *description)
{
	strscpy(description, row->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(copy, copy_cases, describe_copy);

static void copy_gives_colours(struct kunit *test)
{
	const struct copy_case *row = test->param_value;
	const struct tinyink_source source = {
		.pixels = row->source, .format = row->format, .x = row->x, .lut = row->lut,
	};
	u32 frame[4];
	int i;

	tinyink_copy(frame, 4, &source, &DRM_RECT_INIT(0, 0, 4, 1));

	for (i = 0; i < 4; i++)
		KUNIT_EXPECT_EQ_MSG(test, frame[i] & 0xffffff, row->expected[i], "pixel %d", i);
}

static u8 three_by_two[] = {
	1, 2, 3,
	4, 5, 6,
};

#define NIBBLES		{ .bits = 4, .code = { 0, 1, 2, 3, 4, 5, 6 }, .pad = 0xf }

static const struct pack_case {
	const char *name;
	unsigned int width, height, degrees;
	struct tinyink_packing packing;
	size_t size;
	u8 expected[6];
} pack_cases[] = {
	{ "upright", 3, 2, 0, NIBBLES, 4, { 0x12, 0x3f, 0x45, 0x6f } },
	{ "turned_90", 3, 2, 90, NIBBLES, 3, { 0x36, 0x25, 0x14 } },
	{ "turned_180", 3, 2, 180, NIBBLES, 4, { 0x65, 0x4f, 0x32, 0x1f } },
	{ "turned_270", 3, 2, 270, NIBBLES, 3, { 0x41, 0x52, 0x63 } },
	{ "one_bit", 3, 2, 0, { .bits = 1, .code = { [1] = 1, [5] = 1, [6] = 1 } },
	  2, { 0x80, 0x60 } },
	{ "one_bit_with_lead", 6, 1, 0, { .bits = 1, .code = { [2] = 1 }, .pad = 1, .lead = 11 },
	  3, { 0xff, 0xe8, 0x7f } },
	{ "two_bits", 6, 1, 0, { .bits = 2, .code = { 0, 3, 2, 1, 0, 1, 2 }, .pad = 1 },
	  2, { 0xe4, 0x65 } },
	{ "rgb565", 3, 1, 0, { .bits = 16 }, 6, { 1, 2, 3, 4, 5, 6 } },
	{ "rgb565_turned_90", 3, 1, 90, { .bits = 16 }, 6, { 5, 6, 3, 4, 1, 2 } },
};

static void describe_pack(const struct pack_case *row, char *description)
{
	strscpy(description, row->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(pack, pack_cases, describe_pack);

static void pack_gives_bytes(struct kunit *test)
{
	const struct pack_case *row = test->param_value;
	struct tinyink_image image = tinyink_image_init(three_by_two, row->width, row->height,
							row->packing.bits == 16 ? 2 : 1);
	u8 packed[sizeof(row->expected)] = {};
	size_t i;

	image = tinyink_image_turn(&image, row->degrees);
	KUNIT_ASSERT_EQ(test, tinyink_pack_pitch(&row->packing, image.width) * image.height,
			row->size);
	tinyink_pack(packed, &image, &row->packing);

	for (i = 0; i < sizeof(packed); i++)
		KUNIT_EXPECT_EQ_MSG(test, packed[i], row->expected[i], "byte %zu", i);
}

static void rect_follows_the_turn(struct kunit *test)
{
	static const struct drm_rect expected[] = {
		{ 10, 1, 30, 5 }, { 1, 220, 5, 240 }, { 220, 117, 240, 121 }, { 117, 10, 121, 30 },
	};
	const struct tinyink_image image = { .width = 250, .height = 122 };
	int i;

	for (i = 0; i < 4; i++) {
		struct drm_rect turned = tinyink_rect_turn(&expected[0], &image, 90 * i);

		KUNIT_EXPECT_TRUE_MSG(test, drm_rect_equals(&turned, &expected[i]), "%d degrees",
				      90 * i);
	}
}

static struct kunit_case pixel_bytes_cases[] = {
	KUNIT_CASE_PARAM(copy_gives_colours, copy_gen_params),
	KUNIT_CASE_PARAM(pack_gives_bytes, pack_gen_params),
	KUNIT_CASE(rect_follows_the_turn),
	{}
};

static struct kunit_suite pixel_bytes_suite = {
	.name = "tinyink_pixel_bytes",
	.test_cases = pixel_bytes_cases,
};

kunit_test_suite(pixel_bytes_suite);
