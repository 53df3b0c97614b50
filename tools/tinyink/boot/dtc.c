// SPDX-License-Identifier: GPL-2.0-only
/* Compiled trees and overlays: dtc makes them, and libfdt applies them as U-Boot does. */
#include <string.h>
#include <unistd.h>

#include <libfdt.h>

#include "board.h"

#define RUNNING_TREE	"/proc/device-tree"

static bool is_sound(struct blob blob)
{
	return blob.data && blob.size >= sizeof(struct fdt_header) &&
	       !fdt_check_full(blob.data, blob.size);
}

/* Its data is NULL if it cannot be read. */
struct blob blob_read(const char *path)
{
	struct blob blob = {};

	blob.data = read_file(path, &blob.size);
	return blob;
}

static struct blob compile(const char *format, const char *input)
{
	FILE *out = scratch_file();
	const char * const argv[] = { "dtc", "-q", "-I", format, "-O", "dtb", input, NULL };
	int status = run_program(argv, fileno(out), -1);
	struct blob blob = blob_read(text("/proc/self/fd/%d", fileno(out)));

	fclose(out);
	if (status < 0)
		errx(EXIT_FAILURE, "this needs dtc: sudo apt install device-tree-compiler");
	if (status || !is_sound(blob))
		errx(EXIT_FAILURE, "dtc failed, so nothing was written");

	return blob;
}

struct blob blob_of_running_tree(void)
{
	if (!is_folder(rooted(RUNNING_TREE)))
		errx(EXIT_USAGE,
		     "this machine has no device tree. Name the board's with --dtb FILE.");

	return compile("fs", rooted(RUNNING_TREE));
}

struct blob blob_compiled(const char *source)
{
	FILE *in = scratch_file();

	if (fputs(source, in) < 0 || fflush(in))
		err(EXIT_FAILURE, "cannot write a temporary file");

	return compile("dts", text("/proc/%d/fd/%d", getpid(), fileno(in)));
}

/* Returns NULL, or why it does not apply. @tree is then as it was. */
const char *blob_apply(struct blob *tree, struct blob overlay)
{
	/* Symbols grow as they move into the tree. */
	size_t size = tree->size + 4 * overlay.size;
	char *merged = allocate(size, 1);
	int error;

	if (!is_sound(overlay))
		return "it is damaged";

	error = fdt_open_into(tree->data, merged, size);
	if (!error)
		error = fdt_overlay_apply(merged, memcpy(allocate(overlay.size, 1), overlay.data,
							 overlay.size));
	if (error)
		return fdt_strerror(error);

	*tree = (struct blob){ merged, size };
	return NULL;
}
