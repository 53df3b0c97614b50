/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * From a client's pixels to a controller's bytes. Nothing here allocates
 * or knows a device, and all of it also compiles in userspace.
 */
#ifndef TINYINK_PIXEL_H
#define TINYINK_PIXEL_H

#include <linux/types.h>

#include <drm/drm_rect.h>

/* Inks */

enum tinyink_ink {
	TINYINK_BLACK,
	TINYINK_WHITE,
	TINYINK_RED,
	TINYINK_YELLOW,
	TINYINK_GREEN,
	TINYINK_BLUE,
	TINYINK_ORANGE,
	TINYINK_INKS
};

#define TINYINK_MAX_GREYS		32
#define TINYINK_DEFAULT_SATURATION	50
#define TINYINK_DEFAULT_LIGHTNESS	50

/**
 * struct tinyink_palette - what one kind of glass can show
 * @inks: a BIT() for each &enum tinyink_ink; none on RGB565 glass
 * @real: how each ink looks, as sRGB 0xRRGGBB
 * @greys: the number of levels from black to white, if every refresh has them; else 0
 */
struct tinyink_palette {
	unsigned int inks;
	u32 real[TINYINK_INKS];
	unsigned int greys;
};

extern const char *const tinyink_ink_names[TINYINK_INKS];
/* The colour, as 0xRRGGBB, by which a client asks for exactly that ink */
extern const u32 tinyink_ink_ideal[TINYINK_INKS];

extern const struct tinyink_palette tinyink_palette_mono;
extern const struct tinyink_palette tinyink_palette_grey16;
extern const struct tinyink_palette tinyink_palette_red;
extern const struct tinyink_palette tinyink_palette_yellow;
extern const struct tinyink_palette tinyink_palette_red_yellow;
extern const struct tinyink_palette tinyink_palette_acep;
extern const struct tinyink_palette tinyink_palette_gallery;
extern const struct tinyink_palette tinyink_palette_spectra;
extern const struct tinyink_palette tinyink_palette_rgb565;

/* Room for the text of tinyink_inks_print() */
#define TINYINK_INKS_TEXT		(7 * TINYINK_INKS)

const char *tinyink_inks_parse(u32 real[TINYINK_INKS], const struct tinyink_palette *palette,
			       const char *text);
void tinyink_inks_print(char text[TINYINK_INKS_TEXT], const struct tinyink_palette *palette,
			const u32 real[TINYINK_INKS]);
struct tinyink_palette tinyink_palette_with(const struct tinyink_palette *palette,
					    const u32 real[TINYINK_INKS]);

/* Formats */

/**
 * struct tinyink_source - a client's buffer
 * @pixels: its first byte
 * @format: DRM_FORMAT_XRGB8888, RGB565, RGB332, R1, R8, C4 or C8
 * @pitch: bytes from one row to the next; need not be aligned
 * @x: the buffer's column that is the frame's first
 * @y: the buffer's row that is the frame's first
 * @lut: the palette of C4 and C8: 256 entries of 0xRRGGBB, or NULL for a grey ramp
 */
struct tinyink_source {
	const void *pixels;
	u32 format;
	unsigned int pitch;
	unsigned int x, y;
	const u32 *lut;
};

void tinyink_copy(u32 *frame, unsigned int width, const struct tinyink_source *source,
		  const struct drm_rect *area);

/* Images */

/**
 * struct tinyink_image - a view of what the glass is to show
 * @origin: the top left pixel
 * @x_step: bytes to the pixel on the right
 * @y_step: bytes to the pixel below
 * @width: in pixels
 * @height: in pixels
 * @cpp: 1 if a pixel is an &enum tinyink_ink or a grey level (0 is black),
 *	2 if it is RGB565, high byte first
 *
 * Turning and cropping change only the view; no pixel moves until it is packed.
 */
struct tinyink_image {
	u8 *origin;
	int x_step, y_step;
	unsigned int width, height;
	unsigned int cpp;
};

static inline u8 *tinyink_image_at(const struct tinyink_image *image, int x, int y)
{
	return image->origin + (long)y * image->y_step + (long)x * image->x_step;
}

/* A view in which every pixel is the one at @pixel */
static inline struct tinyink_image tinyink_image_solid(u8 *pixel, unsigned int width,
						       unsigned int height)
{
	return (struct tinyink_image){
		.origin = pixel, .width = width, .height = height, .cpp = 1
	};
}

struct tinyink_image tinyink_image_init(u8 *pixels, unsigned int width, unsigned int height,
					unsigned int cpp);
struct tinyink_image tinyink_image_turn(const struct tinyink_image *image, unsigned int degrees);
struct tinyink_image tinyink_image_crop(const struct tinyink_image *image,
					const struct drm_rect *area);
struct drm_rect tinyink_rect_turn(const struct drm_rect *rect, const struct tinyink_image *image,
				  unsigned int degrees);
void tinyink_rect_join(struct drm_rect *rect, const struct drm_rect *other);
unsigned int tinyink_image_diff(const struct tinyink_image *a, const struct tinyink_image *b,
				struct drm_rect *changed);
void tinyink_image_copy(const struct tinyink_image *to, const struct tinyink_image *from);
void tinyink_image_fill(const struct tinyink_image *image, u8 byte);
u32 tinyink_image_values(const struct tinyink_image *image);

/**
 * struct tinyink_packing - how a controller wants a row of pixels
 * @bits: for each pixel: 1, 2 or 4, leftmost in the highest bits; 16 for RGB565
 * @code: the bits for each ink or grey level
 * @pad: the bits for RAM that has no glass over it
 * @lead: pixels of padding before the first
 * @trail: pixels of padding after the last; more follows, up to a whole byte
 */
struct tinyink_packing {
	u8 bits;
	u8 code[TINYINK_MAX_GREYS];
	u8 pad;
	u8 lead;
	u8 trail;
};

extern const struct tinyink_packing tinyink_packing_rgb565;

size_t tinyink_pack_pitch(const struct tinyink_packing *packing, unsigned int width);
void tinyink_pack(u8 *dst, const struct tinyink_image *image,
		  const struct tinyink_packing *packing);

/* Rendering */

enum tinyink_dither {
	TINYINK_DITHER_AUTO,
	TINYINK_DITHER_NONE,
	TINYINK_DITHER_ORDERED,
	TINYINK_DITHER_DIFFUSION,
	TINYINK_DITHERS
};

extern const char *const tinyink_dither_names[TINYINK_DITHERS];

/**
 * struct tinyink_look - how colours become inks
 * @dither: the method
 * @saturation: 0 to 100, for colour glass
 * @greys: 0 for what the palette has, or 4, 8, 16 or 32 grey levels on mono glass
 * @lighter: the lightness, 0 to 100, less %TINYINK_DEFAULT_LIGHTNESS
 * @invert: exchange dark and light
 * @real: the owner's colours for the inks, from tinyink_inks_parse(); zeros for the palette's
 */
struct tinyink_look {
	enum tinyink_dither dither;
	unsigned int saturation;
	unsigned int greys;
	int lighter;
	bool invert;
	u32 real[TINYINK_INKS];
};

struct tinyink_renderer;

size_t tinyink_renderer_size(const struct tinyink_palette *palette, unsigned int width,
			     unsigned int height, bool partial);
struct tinyink_renderer *tinyink_renderer_init(void *memory, const struct tinyink_palette *palette,
					       unsigned int width, unsigned int height,
					       bool partial);
void tinyink_renderer_take(struct tinyink_renderer *renderer, const u32 *frame,
			   const struct drm_rect *damage);
const struct tinyink_image *tinyink_render(struct tinyink_renderer *renderer,
					   const struct tinyink_look *look);

#endif
