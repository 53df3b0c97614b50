// SPDX-License-Identifier: GPL-2.0-only
/* dtparam: applies parameters to a Raspberry Pi overlay, for systems without dtmerge. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "dtparam.h"

static const char usage[] =
	"Usage: dtparam IN.dtbo OUT.dtbo [NAME[=VALUE]]...\n"
	"           Apply parameters, giving an overlay for fdtoverlay or the kernel.\n"
	"       dtparam --check IN.dtbo\n"
	"           Check that each parameter points at a real property or fragment.\n";

static void *load(const char *path)
{
	static uint64_t blob[TREE_SIZE / sizeof(uint64_t)];
	FILE *file = fopen(path, "rb");
	size_t size;
	int ret;

	if (!file)
		err(1, "%s", path);
	size = fread(blob, 1, sizeof(blob), file);
	if (ferror(file))
		err(1, "%s", path);
	fclose(file);

	ret = fdt_check_full(blob, size);
	if (ret)
		errx(1, "%s is not a compiled overlay: %s", path, fdt_strerror(ret));
	return tree_clone(blob);
}

static void save(void *fdt, const char *path)
{
	FILE *file;

	must(fdt_pack(fdt));
	file = fopen(path, "wb");
	if (!file || fwrite(fdt, fdt_totalsize(fdt), 1, file) != 1 || fclose(file))
		err(1, "%s", path);
}

int main(int argc, char **argv)
{
	bool check = argc == 3 && !strcmp(argv[1], "--check");
	void *fdt;

	if (!check && (argc < 3 || argv[1][0] == '-')) {
		fputs(usage, stderr);
		return 2;
	}

	if (check) {
		fdt = load(argv[2]);
		param_check_all(fdt);
	} else {
		fdt = load(argv[1]);
		for (int i = 3; i < argc; i++) {
			char *value = argv[i];
			const char *name = strsep(&value, "=");

			param_apply(fdt, name, value);
		}
		tree_fold_fragments(fdt);
		save(fdt, argv[2]);
	}
	free(fdt);
	return 0;
}
