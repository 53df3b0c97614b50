// SPDX-License-Identifier: GPL-2.0-only
/*
 * HEIC, AVIF, TIFF, JPEG XL, SVG and PDF, by way of a PNG that libvips makes.
 * Linking it would cost every picture 30 MiB, so its programs are run. They get
 * the file as their standard input, and never see its name.
 */
#include <errno.h>
#include <math.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "picture.h"

#define INPUT		"/dev/fd/0"
#define HELPER_SECONDS	60
/* HEIC, AVIF and JPEG XL cannot be streamed. This holds a photograph of 50 megapixels. */
#define HELPER_MIB	768
/* Each of a decoder's threads has a stack of this size, which counts as data. */
#define STACK_MIB	2
#define NOT_STARTED	127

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

static _Noreturn void become(const char * const *argv, FILE *in, FILE *out, FILE *errors)
{
	sigset_t none;

	dup2(fileno(in), STDIN_FILENO);
	dup2(fileno(out), STDOUT_FILENO);
	dup2(fileno(errors), STDERR_FILENO);
	limit(RLIMIT_DATA, HELPER_MIB);
	limit(RLIMIT_STACK, STACK_MIB);
	limit(RLIMIT_FSIZE, MAX_SPOOL_MIB);
	limit(RLIMIT_CORE, 0);
	prctl(PR_SET_PDEATHSIG, SIGKILL);
	/* Each further thread would take memory of its own. */
	setenv("VIPS_CONCURRENCY", "1", true);
	setenv("VIPS_WARNING", "0", true);

	/* The alarm outlives exec, and ends the program. */
	sigemptyset(&none);
	sigprocmask(SIG_SETMASK, &none, NULL);
	signal(SIGALRM, SIG_DFL);
	alarm(time_limit());

	execvp(argv[0], (char **)argv);
	_exit(NOT_STARTED);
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
		if (!strstr(line, "unable to thumbnail"))
			words = joined(words, "; ", trimmed(line));

	if (WIFEXITED(status) && WEXITSTATUS(status) == NOT_STARTED)
		refuse(canvas, "%s needs vipsthumbnail. Run: sudo apt install libvips-tools",
		       canvas->format);
	if (WIFSIGNALED(status) && WTERMSIG(status) == SIGALRM)
		refuse(canvas,
		       "this %s file takes over %u s to decode. Save it smaller, or raise --timeout.",
		       canvas->format, time_limit());
	if (WIFSIGNALED(status) || strcasestr(words, "alloc") || strcasestr(words, "memory"))
		refuse(canvas,
		       "this %s file is damaged, or needs over %d MiB to decode. Save it smaller.",
		       canvas->format, HELPER_MIB);
	refuse(canvas, "libvips cannot read this %s file: %s", canvas->format, words);
}

static FILE *output_of(const struct canvas *canvas, const char * const *argv, FILE *file)
{
	FILE *out = scratch_file(), *errors = scratch_file();
	pid_t child;
	int status;

	/* Whoever started us may have set this to be ignored, which would lose the status. */
	signal(SIGCHLD, SIG_DFL);
	child = fork();
	if (!child)
		become(argv, file, out, errors);
	if (child < 0 || waitpid(child, &status, 0) < 0)
		err(EXIT_FAILURE, "cannot run %s", argv[0]);
	if (status)
		refuse_status(canvas, status, errors);

	fclose(errors);
	rewind(out);
	return out;
}

static u32 field(const char *header, const char *name)
{
	const char *line = strstr(header, text("\n%s: ", name));

	return line ? strtoul(line + strlen(name) + 3, NULL, 10) : 0;
}

/*
 * The box for vipsthumbnail, which turns the picture upright before it fits it
 * in. Its --linear would let it shrink further, but blackens the shadows of a
 * picture that has a colour profile.
 */
static const char *box_for(struct canvas *canvas, const char *header, bool drawn)
{
	u32 orientation = field(header, "orientation");
	bool on_its_side = orientation >= 5 && orientation <= 8;
	u32 width = field(header, on_its_side ? "height" : "width");
	u32 height = field(header, on_its_side ? "width" : "height");
	unsigned int room_x, room_y, shrink;

	canvas_place(canvas, width, height, 0);
	room_x = canvas->x.room;
	room_y = canvas->y.room;
	shrink = fmax(canvas_spare_factor(canvas), 1);
	if (!drawn || options.layout == LAYOUT_CENTRE)
		return text("%ux%u", DIV_ROUND_UP(width, shrink), DIV_ROUND_UP(height, shrink));

	/* A drawing comes at the very size that it is shown in. */
	if (options.layout == LAYOUT_FIT)
		return text("%ux%u", room_x, room_y);
	if ((u64)width * room_y > (u64)height * room_x)
		return text("%ux%u", MAX_SIDE, room_y);
	return text("%ux%u", room_x, MAX_SIDE);
}

static void convert(struct canvas *canvas, FILE *file, bool drawn)
{
	static const char * const describe[] = { "vipsheader", "--all", INPUT, NULL };
	FILE *header = output_of(canvas, describe, file), *png;
	const char *box = box_for(canvas, start_of(header, 64 * 1024), drawn);
	const char * const thumbnail[] = {
		"vipsthumbnail", INPUT "[fail_on=error]", "--size", box,
		"--output", ".png[compression=0]", NULL
	};

	fclose(header);
	png = output_of(canvas, thumbnail, file);
	decode_png(canvas, png);
	fclose(png);
}

void decode_with_vips(struct canvas *canvas, FILE *file)
{
	convert(canvas, file, false);
}

void draw_with_vips(struct canvas *canvas, FILE *file)
{
	convert(canvas, file, true);
}
