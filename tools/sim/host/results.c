// SPDX-License-Identifier: GPL-2.0-only
#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "picture.h"
#include "results.h"

#define MAX_LIVE_PICTURES	200
#define MAX_PICTURES		2000

static u32 *render(const struct chip *chip)
{
	u32 *pixels = allocate(panel_area(chip->panel) * sizeof(*pixels));

	glass_render(chip, false, pixels);
	return pixels;
}

static void save(struct results *results, const char *name, const u32 *pixels)
{
	char *path = format("%s/%s.png", results->folder, name);

	results->failed |= !picture_write(path, results->chip->panel, pixels);
	free(path);
}

/* Frees @pixels. */
static void save_both(struct results *results, const char *name, const char *look, u32 *pixels)
{
	const struct panel *panel = results->chip->panel;

	save(results, name, pixels);
	for (size_t i = 0; i < panel_area(panel); i++)
		pixels[i] = panel_real_colour(panel, pixels[i]);
	save(results, look, pixels);
	free(pixels);
}

static void save_refresh(void *listener)
{
	struct results *results = listener;
	const struct chip *chip = results->chip;
	char name[32];
	u32 *pixels;

	if (chip->refresh_count > (chip->controller->live ? MAX_LIVE_PICTURES : MAX_PICTURES))
		return;
	snprintf(name, sizeof(name), "refresh-%zu", chip->refresh_count);
	pixels = render(chip);
	save(results, name, pixels);
	free(pixels);
}

static bool make_folders(char *path)
{
	for (char *slash = strchr(path, '/'); slash; slash = strchr(slash + 1, '/')) {
		*slash = '\0';
		mkdir(path, 0777);
		*slash = '/';
	}
	return (!mkdir(path, 0777) || errno == EEXIST) && !access(path, W_OK | X_OK);
}

/* An earlier run's pictures would pass for refreshes of this one. */
static void remove_old_refreshes(const char *folder)
{
	bool removed = true;

	for (unsigned int n = 1; removed; n++) {
		char *path = format("%s/refresh-%u.png", folder, n);

		removed = !unlink(path);
		free(path);
	}
}

bool results_open(struct results *results, struct chip *chip, const char *folder)
{
	*results = (struct results) { .chip = chip };
	if (!folder)
		return true;

	results->folder = format("%s", folder);
	if (!make_folders(results->folder)) {
		warn("cannot write to the folder %s", folder);
		free(results->folder);
		return false;
	}
	remove_old_refreshes(folder);
	chip->refreshed = save_refresh;
	chip->listener = results;
	return true;
}

void results_keep_final(struct results *results)
{
	if (!results->chip->controller->live)
		return;
	free(results->final);
	results->final = render(results->chip);
}

bool results_snapshot(struct results *results, const char *name)
{
	char *look = format("%s-look", name);

	save_both(results, name, look, render(results->chip));
	free(look);
	return !results->failed;
}

static void print_violation(FILE *file, const struct violation *violation)
{
	fprintf(file, "\"%s: ", violation->is_error ? "error" : "neglect");
	for (const u8 *c = (const u8 *)violation->text; *c; c++) {
		if (*c < ' ' || *c > '~' || *c == '"' || *c == '\\')
			fprintf(file, "\\u%04x", *c);
		else
			fputc(*c, file);
	}
	fprintf(file, " (at %.3f ms)\"", in_ms(violation->time));
}

static void print_report(FILE *file, const struct chip *chip)
{
	fprintf(file, "{\n  \"refreshes\": [");
	for (size_t i = 0; i < chip->refresh_count; i++) {
		const struct refresh *refresh = &chip->refreshes[i];

		fprintf(file, "%s\n    {\"kind\": \"%s\", \"start_ms\": %.3f, \"end_ms\": %.3f}",
			i ? "," : "", refresh_kind_name(refresh->kind), in_ms(refresh->start),
			in_ms(refresh->end));
	}
	fprintf(file, "%s],\n  \"violations\": [", chip->refresh_count ? "\n  " : "");
	for (size_t i = 0; i < chip->violation_count; i++) {
		fprintf(file, "%s\n    ", i ? "," : "");
		print_violation(file, &chip->violations[i]);
	}
	fprintf(file, "%s]\n}\n", chip->violation_count ? "\n  " : "");
}

static void save_report(struct results *results)
{
	char *path = format("%s/report.json", results->folder);
	FILE *file = fopen(path, "w");

	if (file)
		print_report(file, results->chip);
	if (!file || fclose(file)) {
		warn("cannot write %s", path);
		results->failed = true;
	}
	free(path);
}

/* Returns whether every file was written. */
bool results_close(struct results *results)
{
	if (!results->folder) {
		free(results->final);
		return true;
	}
	save_both(results, "glass", "look", results->final ?: render(results->chip));
	save_report(results);
	free(results->folder);
	return !results->failed;
}
