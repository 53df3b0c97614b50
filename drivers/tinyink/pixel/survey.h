/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * How "auto" tells the parts of a picture apart. survey.c finds the paper and
 * the marks on it, and plan.c tells the ditherers what to do with each pixel.
 * Documentation/user/pictures.md explains the method.
 */
#ifndef TINYINK_SURVEY_H
#define TINYINK_SURVEY_H

#include "dither.h"

/*
 * A survey has a byte for each pixel. Paper is an area of one colour, and a
 * mark is anything thin that lies on or between such areas. Both carry their
 * tone. A pixel with neither bit belongs to a photograph or a gradient.
 */
#define TINYINK_PAPER		0x80
#define TINYINK_MARK		0x40
#define TINYINK_KNOWN		(TINYINK_PAPER | TINYINK_MARK)
#define TINYINK_TONE		0x3f

/* Contrast, in tones, below which only thin marks are drawn solid */
#define TINYINK_PALE		15

/* Colours that differ by more than this in a channel are different tints. */
#define TINYINK_TINT		40

/* How far from a mark plan.c looks for its paper */
#define TINYINK_MARK_REACH	20

/* Pixels @x1 to @x2 - 1 of row @y */
struct tinyink_span {
	u16 x1, x2, y;
};

/**
 * struct tinyink_survey - what each pixel of a picture belongs to
 * @picture: XRGB8888 pixels in contiguous rows
 * @kinds: the result, a byte for each pixel. It has a margin of zeros all round,
 *	%TINYINK_MARK_REACH wide, so that looking around a mark needs no checks.
 * @pitch: of @kinds
 * @width: in pixels
 * @height: in pixels
 * @queue: for flood fills
 */
struct tinyink_survey {
	const u32 *picture;
	u8 *kinds;
	long pitch;
	int width, height;
	struct tinyink_span *queue;
};

size_t tinyink_survey_size(unsigned int width, unsigned int height);
void tinyink_survey_init(struct tinyink_survey *survey, void *memory, const u32 *picture,
			 unsigned int width, unsigned int height);
void tinyink_survey(const struct tinyink_survey *survey);
void tinyink_plan_pixels(u8 *plan, const struct tinyink_survey *survey,
			 const struct tinyink_palette *palette, unsigned int levels);

/**
 * struct tinyink_mark - a pixel of a mark, and what surrounds it
 * @pixel: in the picture
 * @kind: in the survey
 * @width: from one row of the picture to the next
 * @pitch: the same in the survey
 * @dx: the way to the nearest paper
 * @dy: the same
 * @paper: that paper's colour
 * @paper_tone: its tone
 * @sign: 1 if the pixel is lighter than the paper, -1 if it is darker
 * @peak: the contrast of the stroke that it belongs to
 * @faint: whether that is too little for solid ink
 */
struct tinyink_mark {
	const u32 *pixel;
	const u8 *kind;
	long width, pitch;
	int dx, dy;
	u32 paper;
	int paper_tone;
	int sign;
	int peak;
	bool faint;
};

/* The survey's byte for the pixel (@dx, @dy) from @mark; beyond the picture, neither kind */
static __always_inline u8 tinyink_kind_near(const struct tinyink_mark *mark, int dx, int dy)
{
	return mark->kind[dy * mark->pitch + dx];
}

/* How many pixels of marks follow in one direction, up to @limit */
static __always_inline int tinyink_marks_along(const struct tinyink_mark *mark, int dx, int dy,
					       int limit)
{
	int steps = 1;

	while (steps <= limit && tinyink_kind_near(mark, dx * steps, dy * steps) & TINYINK_MARK)
		steps++;

	return steps - 1;
}

int tinyink_stroke_colour(const struct tinyink_palette *palette, const struct tinyink_mark *mark);
unsigned int tinyink_outline_ink(const struct tinyink_palette *palette,
				 const struct tinyink_mark *mark, int ink);

/* From 0 to TINYINK_TONE. Blue counts for more than in luminance, or yellow would hardly show. */
static inline int tinyink_tone(u32 colour)
{
	return (tinyink_channel(colour, 0) + 2 * tinyink_channel(colour, 1) +
		tinyink_channel(colour, 2)) >> 4;
}

#endif
