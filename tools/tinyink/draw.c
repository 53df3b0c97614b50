// SPDX-License-Identifier: GPL-2.0-only
/* The commands that change the glass */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "picture/picture.h"

static u32 parse_colour(const char *name)
{
	const char *digits = name + (*name == '#');

	for (int ink = 0; ink < TINYINK_INKS; ink++)
		if (!strcasecmp(name, tinyink_ink_names[ink]))
			return tinyink_ink_ideal[ink];

	if (strlen(digits) != 6 || strspn(digits, "0123456789abcdefABCDEF") != 6)
		errx(EXIT_USAGE,
		     "\"%s\" is no colour: use black, white, red, yellow, green, blue, orange or RRGGBB",
		     name);

	return strtoul(digits, NULL, 16);
}

/* Filled with the background: white paper, or black on a display that gives light. */
struct frame frame_for_panel(const struct tinyink_panel *panel, unsigned int width,
			     unsigned int height)
{
	struct frame frame = { width, height, allocate(width * height, sizeof(u32)) };
	bool glows = panel && !panel->palette->inks;
	u32 colour = parse_colour(options.background ?: glows ? "black" : "white");

	for (unsigned int i = 0; i < width * height; i++)
		frame.pixels[i] = colour;

	return frame;
}

static struct frame frame_for(const struct device *device)
{
	return frame_for_panel(panel_find(device->panel), device->width, device->height);
}

static int draw(const struct device *device, const struct frame *frame)
{
	const char *choices = choices_for_frame(device);

	if (device_number(device, "console") && !options.quiet)
		warnx("the console will cover this picture; \"tinyink set console 0\" stops that");
	kms_show(device, frame, choices);

	return wait_for_glass(device);
}

int command_show(char **args)
{
	const struct device *device = device_chosen();
	struct frame frame = frame_for(device);

	picture_load(&frame, args[0]);
	return draw(device, &frame);
}

int command_test(char **args)
{
	const struct device *device = device_chosen();
	const struct tinyink_panel *panel = panel_find(device->panel);
	struct frame frame = frame_for(device);

	pattern_draw(&frame, args[0] ?: "card", panel ? panel->palette : &tinyink_palette_mono);
	return draw(device, &frame);
}

int command_clear(char **args)
{
	const struct device *device = device_chosen();
	struct frame frame;

	options.background = args[0];
	frame = frame_for(device);
	return draw(device, &frame);
}

int command_clean(char **args)
{
	const struct device *device = device_chosen();
	const char *has_picture = device_read(device, "has_picture");
	int error = device_write(device, "refresh", "clean");

	if (error == EINVAL)
		errx(EXIT_USAGE, "%s is not e-paper, and needs no cleaning", device->panel);
	if (error)
		errx(EXIT_FAILURE, "cannot clean %s: %s", device->panel, strerror(error));
	if (!strcmp(has_picture ?: "", "0") && !options.quiet)
		warnx("the picture is not known since the driver started, so the glass will be left white");

	return wait_for_glass(device);
}
