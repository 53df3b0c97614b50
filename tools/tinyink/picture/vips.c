// SPDX-License-Identifier: GPL-2.0-only
/*
 * HEIC, AVIF, TIFF, JPEG XL, SVG and PDF, by way of a PNG that libvips makes.
 * Linking it would cost every picture 30 MiB, so a child process loads it, under
 * limits. The child gets the file as its standard input, and never sees its name.
 */
#include <dlfcn.h>
#include <math.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <linux/minmax.h>

#include "picture.h"

#define LIBRARY		"libvips.so.42"
#define INPUT		"/dev/fd/0"
#define OUTPUT		"/dev/fd/1"
#define FAIL_ON_ERROR	2
#define HELPER_SECONDS	60
/* HEIC, AVIF and JPEG XL cannot be streamed. This holds a photograph of 50 megapixels. */
#define HELPER_MIB	768
/* Each of a decoder's threads has a stack of this size, which counts as data. */
#define STACK_MIB	2
#define NOT_INSTALLED	127

struct box {
	int width, height;
};

/* What the child knows of libvips. An image is opaque. */
static struct {
	int (*init)(const char *program);
	void (*operation_block_set)(const char *name, int blocked);
	const char *(*error_buffer)(void);
	void *(*image_new_from_file)(const char *path, ...);
	int (*image_get_width)(const void *image);
	int (*image_get_height)(const void *image);
	int (*image_get_orientation_swap)(void *image);
	int (*thumbnail)(const char *path, void **image, int width, ...);
	int (*pngsave)(void *image, const char *path, ...);
} vips;

/* libvips would pass a file that these do not recognise on to others, such as ImageMagick. */
static const char * const loaders[] = {
	"VipsForeignLoadHeif", "VipsForeignLoadTiff", "VipsForeignLoadJxl", "VipsForeignLoadSvg",
	"VipsForeignLoadPdf",
};

static unsigned int time_limit(void)
{
	return options.timeout_s ?: HELPER_SECONDS;
}

static void limit(int resource, rlim_t mib)
{
	struct rlimit limit;

	/* A lower limit that is there already stays. */
	if (!getrlimit(resource, &limit) && limit.rlim_cur > mib * MIB)
		setrlimit(resource, &(struct rlimit){ mib * MIB, mib * MIB });
}

static void confine(FILE *in, FILE *out, FILE *errors)
{
	pthread_attr_t threads;
	sigset_t none;

	dup2(fileno(in), STDIN_FILENO);
	dup2(fileno(out), STDOUT_FILENO);
	dup2(fileno(errors), STDERR_FILENO);
	pthread_attr_init(&threads);
	pthread_attr_setstacksize(&threads, STACK_MIB * MIB);
	pthread_setattr_default_np(&threads);
	limit(RLIMIT_DATA, HELPER_MIB);
	limit(RLIMIT_FSIZE, MAX_SPOOL_MIB);
	limit(RLIMIT_CORE, 0);
	prctl(PR_SET_PDEATHSIG, SIGKILL);
	/* Each further thread would take memory of its own. */
	setenv("VIPS_CONCURRENCY", "1", true);
	setenv("VIPS_WARNING", "0", true);

	/* The alarm ends the child. */
	sigemptyset(&none);
	sigprocmask(SIG_SETMASK, &none, NULL);
	signal(SIGALRM, SIG_DFL);
	alarm(time_limit());
}

static _Noreturn void give_up(const char *why)
{
	fputs(why, stderr);
	_exit(EXIT_FAILURE);
}

static void *symbol(void *library, const char *name)
{
	void *address = dlsym(library, name);

	if (!address)
		give_up("it is older than version 8.13");

	return address;
}

static void load_library(void)
{
	void *library = dlopen(LIBRARY, RTLD_LAZY | RTLD_GLOBAL);
	const char *why = library ? "" : dlerror();

	if (starts_with(why, LIBRARY ": cannot open shared object file: No such file"))
		_exit(NOT_INSTALLED);
	if (!library)
		give_up(why);

	vips.init = symbol(library, "vips_init");
	vips.operation_block_set = symbol(library, "vips_operation_block_set");
	vips.error_buffer = symbol(library, "vips_error_buffer");
	vips.image_new_from_file = symbol(library, "vips_image_new_from_file");
	vips.image_get_width = symbol(library, "vips_image_get_width");
	vips.image_get_height = symbol(library, "vips_image_get_height");
	vips.image_get_orientation_swap = symbol(library, "vips_image_get_orientation_swap");
	vips.thumbnail = symbol(library, "vips_thumbnail");
	vips.pngsave = symbol(library, "vips_pngsave");
	if (vips.init("tinyink"))
		give_up(vips.error_buffer());

	vips.operation_block_set("VipsForeignLoad", true);
	for (size_t i = 0; i < ARRAY_SIZE(loaders); i++)
		vips.operation_block_set(loaders[i], false);
}

static const char *input_page(void)
{
	return options.page > 1 ? text(INPUT "[page=%u]", options.page - 1) : INPUT;
}

/* Writes the upright size, as a struct box. */
static bool write_size(const struct box *unused)
{
	void *image = vips.image_new_from_file(input_page(), NULL);
	struct box size;

	if (!image)
		return false;

	size = (struct box){ vips.image_get_width(image), vips.image_get_height(image) };
	if (vips.image_get_orientation_swap(image))
		size = (struct box){ size.height, size.width };

	return write(STDOUT_FILENO, &size, sizeof(size)) == sizeof(size);
}

/*
 * Turns the picture upright and fits it into @box. The option "linear" would let it
 * shrink further, but blackens the shadows of a picture that has a colour profile.
 */
static bool write_png(const struct box *box)
{
	void *image;

	return !vips.thumbnail(input_page(), &image, box->width, "height", box->height,
			       "fail_on", FAIL_ON_ERROR, NULL) &&
	       !vips.pngsave(image, OUTPUT, "compression", 0, NULL);
}

static char *start_of(FILE *file, size_t size)
{
	char *start = allocate(size + 1, 1);

	return pread(fileno(file), start, size, 0) < 0 ? text("%s", "") : start;
}

static _Noreturn void refuse_status(const struct canvas *canvas, int status, FILE *errors)
{
	char *rest = start_of(errors, 1024), *line;
	const char *words = "";

	while ((line = strsep(&rest, "\n")))
		words = joined(words, "; ", trimmed(line));

	if (WIFEXITED(status) && WEXITSTATUS(status) == NOT_INSTALLED)
		refuse(canvas, "%s needs libvips. Run: sudo apt install libvips-tools",
		       canvas->format);
	if (WIFSIGNALED(status) && WTERMSIG(status) == SIGALRM)
		refuse(canvas,
		       "this %s file takes over %u s to decode. Save it smaller, or raise --timeout.",
		       canvas->format, time_limit());
	if (WIFSIGNALED(status) || strcasestr(words, "alloc") || strcasestr(words, "memory"))
		refuse(canvas,
		       "this %s file is damaged, or needs over %d MiB to decode. Save it smaller.",
		       canvas->format, HELPER_MIB);
	if (options.page > 1 && (strstr(words, "page") || strstr(words, "directory")))
		refuse(canvas, "this %s file has no page %u", canvas->format, options.page);
	if (strstr(words, "operation is blocked"))
		words = "it is damaged";
	refuse(canvas, "libvips cannot read this %s file: %s", canvas->format, words);
}

static FILE *output_of(const struct canvas *canvas, FILE *file,
		       bool (*job)(const struct box *box), const struct box *box)
{
	FILE *out = scratch_file(), *errors = scratch_file();
	pid_t child;
	int status;

	/* Whoever started us may have set this to be ignored, which would lose the status. */
	signal(SIGCHLD, SIG_DFL);
	child = fork();
	if (!child) {
		confine(file, out, errors);
		load_library();
		if (!job(box))
			give_up(vips.error_buffer());
		_exit(EXIT_SUCCESS);
	}
	if (child < 0 || waitpid(child, &status, 0) < 0)
		err(EXIT_FAILURE, "cannot run libvips");
	if (status)
		refuse_status(canvas, status, errors);

	fclose(errors);
	rewind(out);
	return out;
}

static struct box box_for(struct canvas *canvas, u32 width, u32 height, bool drawn)
{
	unsigned int room_x, room_y, shrink;

	canvas_place(canvas, width, height, 0);
	room_x = canvas->x.room;
	room_y = canvas->y.room;
	shrink = fmax(canvas_spare_factor(canvas), 1);
	if (!drawn || options.layout == LAYOUT_CENTRE)
		return (struct box){ DIV_ROUND_UP(width, shrink), DIV_ROUND_UP(height, shrink) };

	/* A drawing comes at the very size that it is shown in. */
	if (options.layout == LAYOUT_FIT)
		return (struct box){ room_x, room_y };
	if ((u64)width * room_y > (u64)height * room_x)
		return (struct box){ MAX_SIDE, room_y };
	return (struct box){ room_x, MAX_SIDE };
}

static void convert(struct canvas *canvas, FILE *file, bool drawn)
{
	FILE *out = output_of(canvas, file, write_size, NULL);
	struct box box;

	if (fread(&box, sizeof(box), 1, out) != 1)
		refuse(canvas, "libvips gave no size for this %s file", canvas->format);
	fclose(out);

	box = box_for(canvas, box.width, box.height, drawn);
	out = output_of(canvas, file, write_png, &box);
	decode_png(canvas, out);
	fclose(out);
}

void decode_with_vips(struct canvas *canvas, FILE *file)
{
	convert(canvas, file, false);
}

void draw_with_vips(struct canvas *canvas, FILE *file)
{
	convert(canvas, file, true);
}

/* The first href of an element that draws another file, or NULL. Embedded data is no file. */
char *svg_linked_file(char *svg, size_t size)
{
	char *end = svg + size;

	for (char *tag = memchr(svg, '<', size), *next; tag; tag = next) {
		char *href, start[80] = "", link[64] = "";

		next = memchr(tag + 1, '<', end - tag - 1);
		href = memmem(tag, (next ?: end) - tag, "href", 4);
		/* The comparisons end at that, at the latest. */
		if (!href || (strncmp(tag, "<image", 6) && strncmp(tag, "<use", 4) &&
			      strncmp(tag, "<feImage", 8)))
			continue;

		memcpy(start, href, min((size_t)(end - href), sizeof(start) - 1));
		if (sscanf(start, "href = %*1[\"'] %63[^\"']", link) == 1 && *link != '#' &&
		    !starts_with(link, "data:"))
			return text("%s", link);
	}

	return NULL;
}

/* libvips sees no other file, and would leave out in silence what the drawing links to. */
void draw_svg(struct canvas *canvas, FILE *file)
{
	off_t size = lseek(fileno(file), 0, SEEK_END);
	char *svg = mmap(NULL, size, PROT_READ, MAP_PRIVATE, fileno(file), 0);
	const char *link = svg == MAP_FAILED ? NULL : svg_linked_file(svg, size);

	lseek(fileno(file), 0, SEEK_SET);
	convert(canvas, file, true);
	if (link)
		warnx("%s: linked files such as \"%s\" are left out. Embed them, or run: %s",
		      canvas->name, link, "rsvg-convert FILE | tinyink show -");
}
