// SPDX-License-Identifier: GPL-2.0-only
/* The command's parsers under libFuzzer. TINYINK_FUZZ names one; tests/fuzz/command runs this. */
#include <assert.h>
#include <setjmp.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <sanitizer/allocator_interface.h>

#include "../../tools/tinyink/boot/board.h"
#include "../../tools/tinyink/picture/picture.h"

/* The command leaves its memory for the exit to free, so the fuzzer exits now and then. */
#define MOST_HELD	(256 * MIB)
#define FRAME_WIDTH	40
#define FRAME_HEIGHT	24
/* Larger pictures only take longer. */
#define MOST_PIXELS	(1 << 16)
#define PANEL_OVERLAY	OVERLAY_PREFIX "sharp-2_7"

static jmp_buf refused;
static bool running;

/* The linker sends the command's calls of exit(), err() and errx() here. */
_Noreturn void real_exit(int status) __asm__("__real_exit");
_Noreturn void wrapped_exit(int status) __asm__("__wrap_exit");
_Noreturn void wrapped_err(int status, const char *format, ...) __asm__("__wrap_err");
_Noreturn void wrapped_errx(int status, const char *format, ...) __asm__("__wrap_errx");

void wrapped_exit(int status)
{
	if (running)
		longjmp(refused, 1);
	real_exit(status);
}

void wrapped_err(int status, const char *format, ...)
{
	wrapped_exit(status);
}

void wrapped_errx(int status, const char *format, ...)
{
	wrapped_exit(status);
}

void real_canvas_open(struct canvas *canvas, u32 width, u32 height, int orientation)
	__asm__("__real_canvas_open");
void wrapped_canvas_open(struct canvas *canvas, u32 width, u32 height, int orientation)
	__asm__("__wrap_canvas_open");

void wrapped_canvas_open(struct canvas *canvas, u32 width, u32 height, int orientation)
{
	canvas_place(canvas, width, height, orientation);
	if ((u64)width * height > MOST_PIXELS)
		wrapped_exit(EXIT_BAD_PICTURE);
	real_canvas_open(canvas, width, height, orientation);
}

/* The size chooses how it is placed, so that an input stays an ordinary file. */
static void fuzz_picture(const char *data, size_t size)
{
	static FILE *file;
	struct frame frame = { FRAME_WIDTH, FRAME_HEIGHT };

	if (file)
		fclose(file);
	file = checked(fmemopen((void *)data, size, "r"));
	frame.pixels = allocate(FRAME_WIDTH * FRAME_HEIGHT, sizeof(u32));
	options.layout = size % 3;
	options.rotate = size / 3 % 4 * 90;
	options.enlarging = size / 12 % 3;
	picture_read(&frame, "input", file);
}

static void review_all(const struct config *config)
{
	review_lengths(config);
	config_overlay_places(config);
	for (const struct line *line = config->lines; line; line = line->next)
		if (line_loads_panel(line))
			review_panel(config, line);
}

static size_t count_filtered(const struct config *config)
{
	size_t count = 0;

	for (const struct line *line = config->lines; line; line = line->next)
		count += line->filter && *line->text && !strchr("#[", *line->text);

	return count;
}

/* Reading loses no byte, an edit loses no filtered line, and the new line is always read. */
static void fuzz_config(const char *data, size_t size)
{
	struct config config = { "boot", "boot/config.txt" }, edited;
	const struct line *last;

	/* An input must not name files outside the fuzzer's folder. */
	if (strstr(data, ".."))
		return;

	config_parse(&config, data);
	assert(!strcmp(config_text(&config), data));
	review_all(&config);

	for (struct line *line = config.lines; line; line = line->next)
		if (line_loads_panel(line) && !line->filter && line->path == config.path)
			config_drop(&config, line);
	config_append(&config, PANEL_OVERLAY, "rotate=90");
	edited = config_edited(&config);
	assert(count_filtered(&edited) == count_filtered(&config));
	for (last = edited.lines; last->next;)
		last = last->next;
	assert(line_loads_panel(last) && !last->filter && !strcmp(last->parameters, "rotate=90"));
}

static void fuzz_overlay(const char *data, size_t size)
{
	struct config config = { "boot", "boot/config.txt" };
	FILE *file = checked(fopen("boot/overlays/" OVERLAY_PREFIX "input.dtbo", "w"));

	fwrite(data, 1, size, file);
	fclose(file);
	config_parse(&config, "dtoverlay=" OVERLAY_PREFIX "input,spi0-1,extcomin-gpio=5,x\n"
			      "dtparam=no-power,rotate=90,keep-cs=off,power-gpio=6\n"
			      "dtoverlay=../overlays/" OVERLAY_PREFIX "input,spi0-1,disp-gpio=6\n");
	review_all(&config);
}

/* A word that is added is there, and one that is dropped is not. */
static void fuzz_variables(const char *data, size_t size)
{
	struct change change = { .data = data, .summary = "" };

	variable_add_word(&change, "list", "word", size % 2);
	assert(strstr(change.data, "word"));
	variable_drop_word(&change, "list", "word");
	assert(!variable_has_word(change.data, "list", "word"));
}

/* A value that gets through is one word, but for the lists. */
static void fuzz_kept(const char *data, size_t size)
{
	for (const struct kept *kept = kept_parse(data, size); kept->line; kept++)
		if (kept->name && !kept->error && !setting_is_list(kept->name))
			assert(*kept->value && !strpbrk(kept->value, BLANKS "#=\"'"));
}

static void fuzz_finder(const char *data, size_t size)
{
	name_resolve(data);
	panels_near(data);
}

/* Whatever gets through is the word itself, or a value that the overlay takes. */
static void fuzz_vcom(const char *data, size_t size)
{
	const char *word = vcom_for_overlay(data);
	long long millivolts = value_as_number(parameters_value(word, VCOM_PARAMETER));

	assert(word == data || (millivolts >= LEAST_VCOM_MV && millivolts <= MOST_VCOM_MV));
}

/* Whatever gets through stays within the glass. */
static void fuzz_margins(const char *data, size_t size)
{
	struct tinyink_mounting mounting = { .rotate = size % 4 * 90, .mirror = size / 4 % 2 };
	struct tinyink_image whole = tinyink_image_init(allocate(99, 64), 99, 64, 1), picture;
	unsigned int width = whole.width, height = whole.height;

	if (!tinyink_margins_parse(&mounting, data) ||
	    !tinyink_mounting_size(&mounting, &width, &height))
		return;

	picture = tinyink_image_init(allocate(width, height), width, height, 1);
	tinyink_mounting_place(&mounting, &whole, &picture, TINYINK_WHITE);
}

/* As a file, and as the driver checks its attribute: any pixel that passes can be packed. */
static void fuzz_memory(const char *data, size_t size)
{
	const struct tinyink_panel *panel = panel_find("waveshare-2.9-v2");
	struct tinyink_saved saved;
	char *rest = (char *)data;

	memory_unpack(&rest, &size, 1000);
	if (size < sizeof(saved))
		return;

	memcpy(&saved, rest, sizeof(saved));
	if (tinyink_saved_fits(&saved, panel, 0) &&
	    tinyink_saved_pixels_fit(&saved, panel, (u8 *)rest + sizeof(saved),
				     size - sizeof(saved)))
		for (size_t i = sizeof(saved); i < size; i++)
			assert((u8)rest[i] < TINYINK_MAX_GREYS);
}

static void fuzz_bookmark(const char *data, size_t size)
{
	const char *name = bookmark_parse(NULL, data).name;

	assert(!*name || (name > data && name < data + size));
}

/* The file is mapped, so no zero follows it. */
static void fuzz_links(const char *data, size_t size)
{
	const char *link = svg_linked_file(memcpy(allocate(size, 1), data, size), size);

	assert(!link || memmem(data, size, link, strlen(link)));
}

static const struct parser {
	const char *name;
	void (*run)(const char *data, size_t size);
} parsers[] = {
	{ "config", fuzz_config },
	{ "overlay", fuzz_overlay },
	{ "variables", fuzz_variables },
	{ "kept", fuzz_kept },
	{ "finder", fuzz_finder },
	{ "vcom", fuzz_vcom },
	{ "margins", fuzz_margins },
	{ "memory", fuzz_memory },
	{ "bookmark", fuzz_bookmark },
	{ "links", fuzz_links },
	{ NULL, fuzz_picture },
};

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	const struct parser *parser = parsers;

	if (__sanitizer_get_current_allocated_bytes() > MOST_HELD)
		_exit(EXIT_SUCCESS);
	while (parser->name && strcmp(parser->name, getenv("TINYINK_FUZZ") ?: ""))
		parser++;

	options.root = ".";
	running = true;
	if (size && !setjmp(refused))
		parser->run(memcpy(allocate(size + 1, 1), data, size), size);
	running = false;

	return 0;
}
