// SPDX-License-Identifier: GPL-2.0-only
/*
 * Copying, packing and comparing. The references go a pixel or a bit at a time and share
 * nothing with the code under test. Buffers have their exact size, for the sanitizers' sake.
 */

#include <drm/drm_fourcc.h>

#include "pixel_dice.h"

#define UNTOUCHED	0x5a

/* Formats */

static u32 widen(u32 value, unsigned int bits)
{
	u32 wide = 0;
	unsigned int i;

	for (i = 0; i < 8; i++)
		wide = wide << 1 | (value >> (bits - 1 - i % bits) & 1);

	return wide;
}

/* The bits of each channel; a format with only @red has a single channel. */
static const struct format {
	u32 fourcc;
	u8 bits, red, green, blue;
} formats[] = {
	{ DRM_FORMAT_XRGB8888, 32, 8, 8, 8 },
	{ DRM_FORMAT_RGB565, 16, 5, 6, 5 },
	{ DRM_FORMAT_RGB332, 8, 3, 3, 2 },
	{ DRM_FORMAT_R1, 1, 1, 0, 0 },
	{ DRM_FORMAT_R8, 8, 8, 0, 0 },
	{ DRM_FORMAT_C4, 4, 4, 0, 0 },
	{ DRM_FORMAT_C8, 8, 8, 0, 0 },
};

static u32 plain_pixel(const struct tinyink_source *source, const struct format *format, int x,
		       int y)
{
	const u8 *row = (const u8 *)source->pixels + (source->y + y) * source->pitch;
	size_t first = (source->x + x) * format->bits;
	u32 raw = 0, red, green, blue, i;

	for (i = 0; i < format->bits; i += 8)
		raw |= bits_at(row, first + i, min_t(u32, format->bits, 8)) << i;

	if (source->lut && (format->fourcc == DRM_FORMAT_C4 || format->fourcc == DRM_FORMAT_C8))
		return source->lut[raw] & 0xffffff;

	red = widen(raw >> (format->green + format->blue), format->red);
	green = format->green ? widen(raw >> format->blue, format->green) : red;
	blue = format->blue ? widen(raw, format->blue) : red;

	return red << 16 | green << 8 | blue;
}

const char *pixel_check_copy(struct pixel_dice *dice)
{
	const struct format *format = &formats[roll(dice, ARRAY_SIZE(formats))];
	int width = 1 + roll(dice, MAX_WIDTH), height = 1 + roll(dice, MAX_HEIGHT), i;
	struct drm_rect area = roll_rect(dice, width, height);
	struct tinyink_source source = { .format = format->fourcc };
	const char *fault = NO_MEMORY;
	size_t row_size, skew;
	u32 *frame, *lut;
	bool use_lut;
	u8 *buffer;

	source.x = roll(dice, 10);
	source.y = roll(dice, 3);
	row_size = DIV_ROUND_UP((source.x + width) * format->bits, 8);
	source.pitch = row_size + roll(dice, 8);
	skew = roll(dice, 4);
	use_lut = roll(dice, 2);

	buffer = roll_bytes(dice, skew + (source.y + height - 1) * source.pitch + row_size, 256);
	lut = roll_bytes(dice, 256 * sizeof(*lut), 256);
	frame = kvzalloc(width * height * sizeof(*frame), GFP_KERNEL);
	if (!buffer || !lut || !frame)
		goto out;

	source.pixels = buffer + skew;
	source.lut = use_lut ? lut : NULL;
	memset(frame, UNTOUCHED, width * height * sizeof(*frame));
	tinyink_copy(frame, width, &source, &area);

	fault = NULL;
	for (i = 0; i < width * height; i++) {
		if (!inside(&area, i % width, i / width)) {
			if (frame[i] != UNTOUCHED * 0x01010101)
				fault = "a pixel outside the area changed";
		} else if ((frame[i] & 0xffffff) !=
			   plain_pixel(&source, format, i % width, i / width)) {
			fault = "a pixel has the wrong colour";
		}
	}
out:
	kvfree(frame);
	kvfree(lut);
	kvfree(buffer);

	return fault;
}

/* Images */

static struct tinyink_image roll_image(struct pixel_dice *dice, unsigned int cpp)
{
	unsigned int width = 1 + roll(dice, MAX_WIDTH), height = 1 + roll(dice, MAX_HEIGHT);
	unsigned int values = cpp == 2 ? 256 : 1 + roll(dice, TINYINK_MAX_GREYS);

	return tinyink_image_init(roll_bytes(dice, width * height * cpp, values), width, height,
				  cpp);
}

/* The pixel at (@x, @y) of @area of @image, once that part is turned by itself */
static u32 plain_turned(const struct tinyink_image *image, const struct drm_rect *area,
			unsigned int degrees, int x, int y)
{
	const int column[] = { area->x1 + x, area->x2 - 1 - y, area->x2 - 1 - x, area->x1 + y };
	const int row[] = { area->y1 + y, area->y1 + x, area->y2 - 1 - y, area->y2 - 1 - x };
	size_t index = row[degrees / 90] * image->width + column[degrees / 90];

	return bits_at(image->origin, index * image->cpp * 8, image->cpp * 8);
}

static const char *check_packed(const struct tinyink_image *image, const struct drm_rect *area,
				unsigned int degrees, const struct tinyink_packing *packing)
{
	int width = degrees % 180 ? drm_rect_height(area) : drm_rect_width(area);
	int height = degrees % 180 ? drm_rect_width(area) : drm_rect_height(area);
	size_t pitch = ((packing->lead + width + packing->trail) * packing->bits + 7) / 8, bit;
	struct tinyink_image view = tinyink_image_turn(image, degrees);
	struct drm_rect turned = tinyink_rect_turn(area, image, degrees);
	const char *fault = NULL;
	u32 values = 0;
	u8 *packed;

	view = tinyink_image_crop(&view, &turned);
	if ((int)view.width != width || (int)view.height != height)
		return "the view has the wrong size";
	if (tinyink_pack_pitch(packing, width) != pitch)
		return "the pitch is wrong";

	packed = kvzalloc(pitch * height, GFP_KERNEL);
	if (!packed)
		return NO_MEMORY;
	memset(packed, UNTOUCHED, pitch * height);
	tinyink_pack(packed, &view, packing);

	for (bit = 0; bit < pitch * height * 8; bit += packing->bits) {
		int x = (int)(bit % (pitch * 8) / packing->bits) - packing->lead;
		u32 expected = image->cpp == 2 ? packing->pad * 0x0101 : packing->pad;

		if (x >= 0 && x < width) {
			expected = plain_turned(image, area, degrees, x, bit / 8 / pitch);
			if (image->cpp == 1) {
				values |= BIT(expected);
				expected = packing->code[expected];
			}
		}
		if (bits_at(packed, bit, packing->bits) != expected)
			fault = "a packed pixel is wrong";
	}
	kvfree(packed);

	if (image->cpp == 1 && tinyink_image_values(&view) != values)
		return "the set of values is wrong";

	return fault;
}

const char *pixel_check_pack(struct pixel_dice *dice)
{
	static const u8 depths[] = { 1, 2, 4, 16 };
	struct tinyink_packing packing = { .bits = depths[roll(dice, ARRAY_SIZE(depths))] };
	unsigned int codes = packing.bits == 16 ? 256 : BIT(packing.bits), degrees, i;
	struct tinyink_image image;
	const char *fault = NULL;
	struct drm_rect area;

	packing.lead = roll(dice, 20);
	packing.trail = roll(dice, 2) * roll(dice, 20);
	packing.pad = roll(dice, codes);
	for (i = 0; i < TINYINK_MAX_GREYS; i++)
		packing.code[i] = roll(dice, codes);

	image = roll_image(dice, packing.bits == 16 ? 2 : 1);
	if (!image.origin)
		return NO_MEMORY;

	/* Runs of black and white take a path of their own. */
	if (roll(dice, 2))
		for (i = 0; i < image.width * image.height; i++)
			image.origin[i] &= roll(dice, 32) ? 1 : 0xff;

	area = roll_rect(dice, image.width, image.height);
	for (degrees = 0; degrees < 360 && !fault; degrees += 90)
		fault = check_packed(&image, &area, degrees, &packing);
	kvfree(image.origin);

	return fault;
}

const char *pixel_check_diff(struct pixel_dice *dice)
{
	unsigned int cpp = 1 + roll(dice, 2), rarity = 1 + roll(dice, 32), count = 0;
	struct tinyink_image a = roll_image(dice, cpp), b = a;
	struct drm_rect area = roll_rect(dice, a.width, a.height), found;
	struct drm_rect box = { INT_MAX, INT_MAX, 0, 0 };
	int pixels = a.width * a.height, i;
	const char *fault = NO_MEMORY;

	b.origin = kvzalloc(pixels * cpp, GFP_KERNEL);
	if (!a.origin || !b.origin)
		goto out;
	memcpy(b.origin, a.origin, pixels * cpp);

	for (i = 0; i < pixels; i++) {
		int x = i % a.width, y = i / a.width;
		u8 *byte;

		if (!inside(&area, x, y) || roll(dice, rarity))
			continue;

		byte = b.origin + i * cpp + roll(dice, cpp);
		*byte ^= BIT(roll(dice, 8));
		box.x1 = min(box.x1, x);
		box.y1 = min(box.y1, y);
		box.x2 = max(box.x2, x + 1);
		box.y2 = y + 1;
		count++;
	}
	if (!count)
		box = DRM_RECT_INIT(0, 0, 0, 0);

	if (tinyink_image_diff(&a, &b, &found) != count)
		fault = "the count of changes is wrong";
	else
		fault = memcmp(&found, &box, sizeof(box)) ? "the box of changes is wrong" : NULL;
out:
	kvfree(b.origin);
	kvfree(a.origin);

	return fault;
}
