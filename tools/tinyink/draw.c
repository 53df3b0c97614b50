// SPDX-License-Identifier: GPL-2.0-only
/* The commands that change the glass, or preview that */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "picture/picture.h"

/* Far more than any panel can show */
#define MAX_TEXT	(128 * 1024)

static struct frame frame_for(const struct device *device)
{
	return frame_for_panel(panel_find(device->panel), device->width, device->height);
}

static void commit(const struct device *device, const struct frame *frame)
{
	const char *choices = choices_for_frame(device);

	if (device_number(device, "console") && !options.quiet)
		warnx("the console will cover this picture; \"tinyink set console 0\" stops that");
	kms_show(device, frame, choices);
}

static int draw(const struct device *device, const struct frame *frame)
{
	commit(device, frame);

	return wait_for_glass(device);
}

/* Returns a bookmark that has a path only if @path is a folder. */
static struct bookmark load(struct frame *frame, const char *path)
{
	if (is_folder(path))
		return folder_load(frame, path);
	if (options.shuffle)
		errx(EXIT_USAGE, "--shuffle is for a folder, and %s is none", path);

	picture_load(frame, path);
	return (struct bookmark){};
}

int command_show(char **args)
{
	const struct device *device = device_chosen();
	struct frame frame = frame_for(device);
	struct bookmark mark = load(&frame, args[0]);

	commit(device, &frame);
	if (mark.path)
		folder_remember(&mark);

	return wait_for_glass(device);
}

static bool same_file(const char *a, const char *b)
{
	struct stat first, second;

	return !stat(a, &first) && !stat(b, &second) && S_ISREG(first.st_mode) &&
	       first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

int command_preview(char **args)
{
	const struct tinyink_panel *panel = panel_named(args[0]);
	struct frame frame = preview_frame(panel);

	if (same_file(args[1], args[2]))
		errx(EXIT_USAGE, "the preview would overwrite %s; give it another name", args[1]);

	load(&frame, args[1]);
	preview_save(panel, &frame, args[2]);

	return EXIT_SUCCESS;
}

/* Blanks at the end of a line would move it off centre. Returns the new length. */
static size_t trim_lines(char *words, size_t length)
{
	size_t kept = 0;

	for (size_t i = 0; i <= length; i++) {
		const char *blanks = i < length ? " \t\r" : BLANKS;

		if (i == length || words[i] == '\n')
			while (kept && words[kept - 1] && strchr(blanks, words[kept - 1]))
				kept--;
		words[kept] = words[i];
		kept += i < length;
	}

	return kept;
}

/* The arguments or else standard input, without a byte-order mark */
static char *text_to_draw(char **args, size_t *length)
{
	char *words = allocate(MAX_TEXT + 2, 1);

	if (!*args && isatty(STDIN_FILENO))
		errx(EXIT_USAGE, "give the text as arguments, or pipe it in");

	if (*args && (args[1] || strcmp(*args, "-"))) {
		for (words = text("%s", *args++); *args; args++)
			words = text("%s %s", words, *args);
		*length = strlen(words);
	} else {
		*length = fread(words, 1, MAX_TEXT + 1, stdin);
		if (ferror(stdin))
			err(EXIT_FAILURE, "cannot read standard input");
	}
	if (*length > MAX_TEXT)
		errx(EXIT_USAGE, "the text does not fit: it has over %d bytes", MAX_TEXT);

	if (starts_with(words, BOM)) {
		words += strlen(BOM);
		*length -= strlen(BOM);
	}
	*length = trim_lines(words, *length);
	if (!*length)
		errx(EXIT_USAGE, "there is no text; \"tinyink clear\" empties the glass");

	return words;
}

static void write_text(struct frame *frame, const struct tinyink_panel *panel, char **args)
{
	u32 paper = frame->pixels[0];
	/* Black, unless the background is dark */
	u32 colour = (paper >> 16) + 2 * (u8)(paper >> 8) + (u8)paper < 384 ? WHITE : 0;
	size_t length;
	const char *words = text_to_draw(args, &length);

	if (options.colour)
		colour = parse_colour(options.colour);
	if (colour == paper)
		errx(EXIT_USAGE, "the text would have the colour of its background");
	if (options.rotate_auto)
		errx(EXIT_USAGE, "--rotate auto is for pictures; text takes 0, 90, 180 or 270");

	text_draw(frame, words, length, colour,
		  panel && (!panel->palette->inks || panel->palette->greys));
}

int command_text(char **args)
{
	const struct tinyink_panel *panel;
	const struct device *device;
	struct frame frame;

	if (!options.preview != !options.out || (options.ideal && !options.preview))
		errx(EXIT_USAGE, "a preview of text needs --preview PANEL and --out FILE");

	if (options.preview) {
		panel = panel_named(options.preview);
		frame = preview_frame(panel);
		write_text(&frame, panel, args);
		preview_save(panel, &frame, options.out);
		return EXIT_SUCCESS;
	}

	device = device_chosen();
	frame = frame_for(device);
	write_text(&frame, panel_find(device->panel), args);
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
		warnx("the driver does not know the picture, so the glass will be left white");

	return wait_for_glass(device);
}
