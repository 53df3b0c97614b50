// SPDX-License-Identifier: GPL-2.0-only
/*
 * Text, laid out by Pango and drawn by cairo. They are loaded only when needed,
 * since linking their two dozen libraries would slow the start of every command.
 */
#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>

#include <linux/minmax.h>

#include "picture.h"

#define LIBRARY		"libpangocairo-1.0.so.0"
/* In pixels: the least size, and the least that is worth keeping a long word whole for */
#define LEAST_SIZE	8
#define WHOLE_WORD_SIZE	16
/* The margin is this part of the shorter side. */
#define MARGIN_PARTS	32

/* From the libraries' headers */
#define PANGO_SCALE		1024
#define PANGO_ALIGN_LEFT	0
#define PANGO_ALIGN_CENTER	1
#define PANGO_ALIGN_RIGHT	2
#define PANGO_WRAP_WORD		0
#define PANGO_WRAP_WORD_CHAR	2
#define CAIRO_FORMAT_A8		2
#define CAIRO_ANTIALIAS_NONE	1
#define CAIRO_ANTIALIAS_GRAY	2
#define CAIRO_HINT_STYLE_FULL	4

struct rectangle {
	int x, y, width, height;
};

/* All of their objects are opaque. */
static int (*g_utf8_validate)(const char *text, ssize_t length, const char **end);
static void *(*cairo_create)(void *surface);
static void *(*cairo_font_options_create)(void);
static void (*cairo_font_options_set_antialias)(void *style, int antialias);
static void (*cairo_font_options_set_hint_style)(void *style, int hinting);
static void *(*cairo_image_surface_create)(int format, int width, int height);
static u8 *(*cairo_image_surface_get_data)(void *surface);
static int (*cairo_image_surface_get_stride)(void *surface);
static void (*cairo_move_to)(void *cairo, double x, double y);
static void (*cairo_set_font_options)(void *cairo, const void *style);
static void (*cairo_surface_flush)(void *surface);
static void *(*pango_cairo_create_layout)(void *cairo);
static void *(*pango_cairo_font_map_get_default)(void);
static void (*pango_cairo_show_layout)(void *cairo, void *layout);
static void *(*pango_font_description_from_string)(const char *name);
static const char *(*pango_font_description_get_family)(const void *font);
static void (*pango_font_description_set_absolute_size)(void *font, double size);
static const char *(*pango_font_family_get_name)(void *family);
static void (*pango_font_map_list_families)(void *map, void ***families, int *count);
static void (*pango_layout_get_pixel_extents)(void *layout, struct rectangle *ink,
					      struct rectangle *box);
static int (*pango_layout_get_unknown_glyphs_count)(void *layout);
static void (*pango_layout_set_alignment)(void *layout, int alignment);
static void (*pango_layout_set_font_description)(void *layout, const void *font);
static void (*pango_layout_set_text)(void *layout, const char *text, int length);
static void (*pango_layout_set_width)(void *layout, int width);
static void (*pango_layout_set_wrap)(void *layout, int wrap);

/**
 * struct page - text on its way into a frame
 * @width: of the frame as the text sees it, before --rotate
 * @height: likewise
 * @margin: all round
 * @layout: the text
 * @font: its font, of any size
 * @extent: what it covers, at the size that was tried last
 */
struct page {
	int width, height, margin;
	void *layout, *font;
	struct rectangle extent;
};

#define LOAD(library, function)	load(library, #function, (void **)&(function))

static void load(void *library, const char *name, void **function)
{
	*function = dlsym(library, name);
	if (!*function)
		errx(EXIT_FAILURE, "%s", dlerror());
}

static void load_library(void)
{
	void *library = dlopen(LIBRARY, RTLD_LAZY);

	if (!library)
		errx(EXIT_FAILURE, "text needs Pango: %s. Run: %s", dlerror(),
		     "sudo apt install libpangocairo-1.0-0");

	LOAD(library, g_utf8_validate);
	LOAD(library, cairo_create);
	LOAD(library, cairo_font_options_create);
	LOAD(library, cairo_font_options_set_antialias);
	LOAD(library, cairo_font_options_set_hint_style);
	LOAD(library, cairo_image_surface_create);
	LOAD(library, cairo_image_surface_get_data);
	LOAD(library, cairo_image_surface_get_stride);
	LOAD(library, cairo_move_to);
	LOAD(library, cairo_set_font_options);
	LOAD(library, cairo_surface_flush);
	LOAD(library, pango_cairo_create_layout);
	LOAD(library, pango_cairo_font_map_get_default);
	LOAD(library, pango_cairo_show_layout);
	LOAD(library, pango_font_description_from_string);
	LOAD(library, pango_font_description_get_family);
	LOAD(library, pango_font_description_set_absolute_size);
	LOAD(library, pango_font_family_get_name);
	LOAD(library, pango_font_map_list_families);
	LOAD(library, pango_layout_get_pixel_extents);
	LOAD(library, pango_layout_get_unknown_glyphs_count);
	LOAD(library, pango_layout_set_alignment);
	LOAD(library, pango_layout_set_font_description);
	LOAD(library, pango_layout_set_text);
	LOAD(library, pango_layout_set_width);
	LOAD(library, pango_layout_set_wrap);
}

/* Pango exchanges left and right for a script that runs the other way. */
static int alignment(void)
{
	const char *name = options.align;

	if (!name || !strcmp(name, "centre") || !strcmp(name, "center"))
		return PANGO_ALIGN_CENTER;
	if (!strcmp(name, "left"))
		return PANGO_ALIGN_LEFT;
	if (!strcmp(name, "right"))
		return PANGO_ALIGN_RIGHT;

	errx(EXIT_USAGE, "--align takes left, centre or right, not \"%s\"", name);
}

/* Pango would take another font in silence. */
static void *chosen_font(void)
{
	void *font = pango_font_description_from_string(options.font ?: "Sans"), **families;
	const char *wanted = pango_font_description_get_family(font);
	bool found;
	int count;

	if (!wanted)
		return pango_font_description_from_string(text("Sans %s", options.font));

	pango_font_map_list_families(pango_cairo_font_map_get_default(), &families, &count);
	for (found = !options.font || strchr(wanted, ','); count && !found;)
		found = !strcasecmp(wanted, pango_font_family_get_name(families[--count]));
	if (!found)
		errx(EXIT_USAGE, "there is no font \"%s\"; \"fc-list : family\" lists them",
		     wanted);

	return font;
}

static bool fits(struct page *page, int size, int wrap)
{
	struct rectangle ink, box;
	int left, top;

	pango_font_description_set_absolute_size(page->font, size * PANGO_SCALE);
	pango_layout_set_font_description(page->layout, page->font);
	pango_layout_set_wrap(page->layout, wrap);
	pango_layout_get_pixel_extents(page->layout, &ink, &box);

	/* Italics and accents reach beyond their lines' boxes. */
	left = min(ink.x, box.x);
	top = min(ink.y, box.y);
	page->extent = (struct rectangle){
		left, top, max(ink.x + ink.width, box.x + box.width) - left,
		max(ink.y + ink.height, box.y + box.height) - top,
	};

	return box.width <= page->width - 2 * page->margin && page->extent.width <= page->width &&
	       page->extent.height <= page->height - 2 * page->margin;
}

/* Leaves the layout at the largest size that fits, if that is at least @least. */
static bool fit_largest(struct page *page, int least, int wrap)
{
	int too_large = page->height + 1;

	if (!fits(page, least, wrap))
		return false;

	while (least + 1 < too_large) {
		int size = (least + too_large) / 2;

		*(fits(page, size, wrap) ? &least : &too_large) = size;
	}

	return fits(page, least, wrap);
}

static void lay_out(struct page *page)
{
	int size = options.size ? parse_number("--size", options.size, 4 * page->height) : 0;

	if (options.size && !size)
		errx(EXIT_USAGE, "--size must be at least 1");

	if (size ? fits(page, size, PANGO_WRAP_WORD_CHAR) :
		   fit_largest(page, WHOLE_WORD_SIZE, PANGO_WRAP_WORD) ||
		   fit_largest(page, LEAST_SIZE, PANGO_WRAP_WORD_CHAR))
		return;

	errx(EXIT_USAGE, "the text does not fit: at a size of %d it needs %dx%d pixels, of %dx%d",
	     size ?: LEAST_SIZE, page->extent.width + 2 * page->margin,
	     page->extent.height + 2 * page->margin, page->width, page->height);
}

/* The canvas turns it, and lays it over the background. */
static void put_page(struct frame *frame, const struct page *page, void *surface, u32 colour)
{
	struct canvas canvas = { .name = "the text", .format = "text", .frame = frame };
	const u8 *cover = checked(cairo_image_surface_get_data(surface));
	u32 background = frame->pixels[0];
	u8 *rgba = allocate(page->width, 4);

	canvas_open(&canvas, page->width, page->height, 0);
	canvas.backdrop = background;
	for (int x = 0; x < page->width; x++)
		memcpy(rgba + 4 * x, (u8[]){ colour >> 16, colour >> 8, colour }, 3);
	for (int y = 0; y < page->height; y++, cover += cairo_image_surface_get_stride(surface)) {
		for (int x = 0; x < page->width; x++)
			rgba[4 * x + 3] = cover[x];
		canvas_put_row(&canvas, y, rgba);
	}
	canvas_close(&canvas);
}

/*
 * Draws plain text in the middle of @frame, which is filled with the background.
 * Unless it is to be @smooth, each pixel gets one of the two colours.
 */
void text_draw(struct frame *frame, const char *words, size_t length, u32 colour, bool smooth)
{
	bool turned = options.rotate % 180;
	struct page page = {
		.width = turned ? frame->height : frame->width,
		.height = turned ? frame->width : frame->height,
		.margin = min(frame->width, frame->height) / MARGIN_PARTS,
	};
	void *surface, *cairo, *style;
	const char *end;
	int left;

	load_library();
	if (!g_utf8_validate(words, length, &end))
		errx(EXIT_USAGE, "the text is not UTF-8, from byte %td on", end - words + 1);

	surface = cairo_image_surface_create(CAIRO_FORMAT_A8, page.width, page.height);
	cairo = cairo_create(surface);
	style = cairo_font_options_create();
	cairo_font_options_set_antialias(style, smooth ? CAIRO_ANTIALIAS_GRAY :
							 CAIRO_ANTIALIAS_NONE);
	cairo_font_options_set_hint_style(style, CAIRO_HINT_STYLE_FULL);
	cairo_set_font_options(cairo, style);

	page.font = chosen_font();
	page.layout = pango_cairo_create_layout(cairo);
	pango_layout_set_text(page.layout, words, length);
	pango_layout_set_width(page.layout, (page.width - 2 * page.margin) * PANGO_SCALE);
	pango_layout_set_alignment(page.layout, alignment());
	lay_out(&page);
	if (pango_layout_get_unknown_glyphs_count(page.layout))
		warnx("no font has %d of the characters; they show as boxes",
		      pango_layout_get_unknown_glyphs_count(page.layout));

	left = clamp(page.margin, -page.extent.x, page.width - page.extent.x - page.extent.width);
	cairo_move_to(cairo, left, (page.height - page.extent.height) / 2 - page.extent.y);
	pango_cairo_show_layout(cairo, page.layout);
	cairo_surface_flush(surface);
	put_page(frame, &page, surface, colour);
}
