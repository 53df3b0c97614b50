// SPDX-License-Identifier: GPL-2.0-only
/* How the glass will look, by the driver's own pixel code */
#include <stdlib.h>
#include <string.h>

#include <drm/drm_fourcc.h>

#include "picture/picture.h"

/* Returns NULL, or why @value will not do. */
static const char *set_look(struct tinyink_look *look, const struct tinyink_panel *panel,
			    const char *name, const char *value)
{
	unsigned long most = strcmp(name, "invert") ? 100 : 1, number = strtoul(value, NULL, 10);

	if (!strcmp(name, "inks"))
		return panel->palette->inks >> TINYINK_RED ?
		       inks_refusal(look->real, panel, value) :
		       text("%s has no coloured inks", panel->name);

	if (!strcmp(name, "dither")) {
		for (int dither = 0; dither < TINYINK_DITHERS; dither++) {
			if (!strcmp(value, tinyink_dither_names[dither])) {
				look->dither = dither;
				return NULL;
			}
		}
		return text("dither takes auto, none, ordered or diffusion, not \"%s\"", value);
	}

	if (!*value || value[strspn(value, DIGITS)] || number > most)
		return text("%s takes a whole number from 0 to %lu, not \"%s\"", name, most, value);

	if (!strcmp(name, "saturation"))
		look->saturation = number;
	else if (!strcmp(name, "lightness"))
		look->lighter = (int)number - TINYINK_DEFAULT_LIGHTNESS;
	else
		look->invert = number;

	return NULL;
}

/* A bad option is an error. A bad kept value is passed over, as it is at boot. */
static void choose(struct tinyink_look *look, const struct tinyink_panel *panel, const char *name,
		   const char *option)
{
	const char *value = option ?: setting_of_panel(panel, name);
	const char *fault = value ? set_look(look, panel, name, value) : NULL;

	if (fault && option)
		errx(EXIT_USAGE, "%s", fault);
	if (fault)
		warnx("skipped a kept setting: %s", fault);
}

static struct tinyink_look chosen_look(const struct tinyink_panel *panel)
{
	struct tinyink_look look = { .saturation = TINYINK_DEFAULT_SATURATION };

	choose(&look, panel, "dither", options.dither);
	choose(&look, panel, "saturation", options.saturation);
	choose(&look, panel, "lightness", options.lightness);
	choose(&look, panel, "invert", options.no_invert ? "0" : options.invert ? "1" : NULL);
	choose(&look, panel, "inks", options.inks);

	if (options.greys) {
		if (panel->palette->greys)
			errx(EXIT_USAGE, "%s always shows %u greys; leave --greys out", panel->name,
			     panel->palette->greys);
		if (!panel->modes[TINYINK_GREY])
			errx(EXIT_USAGE, "%s has no grey waveform", panel->name);
		look.greys = parse_number("--greys", options.greys, TINYINK_MAX_GREYS);
		if (look.greys < 4 || look.greys & (look.greys - 1))
			errx(EXIT_USAGE, "--greys takes 4, 8, 16 or 32, not \"%s\"", options.greys);
	}

	return look;
}

/* A preview is what is seen, so of the mounting only the size matters. */
struct frame preview_frame(const struct tinyink_panel *panel)
{
	unsigned int width = panel->width, height = panel->height;
	struct tinyink_mounting mounting = {
		.rotate = strtoul(setting_of_panel(panel, "rotate") ?: "0", NULL, 10),
	};

	if (!tinyink_margins_parse(&mounting, setting_of_panel(panel, "margins") ?: "0") ||
	    !tinyink_mounting_size(&mounting, &width, &height))
		warnx("skipped a kept setting: the margins do not fit");
	/* Only the driver knows how the overlay turns the panel. */
	if (!tinyink_mounting_is_plain(&mounting))
		sscanf(setting_of_panel(panel, "size") ?: "", "%ux%u", &width, &height);

	return frame_for_panel(panel, width, height);
}

static const struct tinyink_image *render(const struct tinyink_panel *panel,
					  const struct frame *frame,
					  const struct tinyink_look *look)
{
	struct drm_rect all = DRM_RECT_INIT(0, 0, frame->width, frame->height);
	bool partial = panel->modes[TINYINK_PARTIAL];
	size_t size = tinyink_renderer_size(panel->palette, frame->width, frame->height, partial);
	struct tinyink_renderer *renderer =
		tinyink_renderer_init(allocate(size, 1), panel->palette, frame->width,
				      frame->height, partial);

	tinyink_renderer_take(renderer, frame->pixels, &all);
	return tinyink_render(renderer, look);
}

static void colour_of(u8 *rgb, const u8 *pixel, const struct tinyink_palette *palette,
		      unsigned int greys)
{
	const u32 *inks = options.ideal ? tinyink_ink_ideal : palette->real;

	if (!palette->inks) {
		u8 red = pixel[0] >> 3, green = (pixel[0] & 7) << 3 | pixel[1] >> 5;
		u8 blue = pixel[1] & 31;

		rgb[0] = red << 3 | red >> 2;
		rgb[1] = green << 2 | green >> 4;
		rgb[2] = blue << 3 | blue >> 2;
		return;
	}

	for (int shift = 16; shift >= 0; shift -= 8) {
		u8 black = inks[TINYINK_BLACK] >> shift, white = inks[TINYINK_WHITE] >> shift;

		*rgb++ = greys ? black + (white - black) * *pixel / (greys - 1) :
				 inks[*pixel] >> shift;
	}
}

void preview_save(const struct tinyink_panel *panel, const struct frame *frame, const char *path)
{
	struct tinyink_look look = chosen_look(panel);
	struct tinyink_palette palette = tinyink_palette_with(panel->palette, look.real);
	const struct tinyink_image *image = render(panel, frame, &look);
	u8 *rgb = allocate(frame->width * frame->height, 3);

	for (unsigned int y = 0; y < frame->height; y++)
		for (unsigned int x = 0; x < frame->width; x++)
			colour_of(rgb + 3 * (y * frame->width + x), tinyink_image_at(image, x, y),
				  &palette, look.greys ?: palette.greys);
	picture_save(path, rgb, frame->width, frame->height);
}
