// SPDX-License-Identifier: GPL-2.0-only
/* libFuzzer's entry to the pixel code. TINYINK_FUZZ names the part to try. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include <linux/kernel.h>

#include "../../kunit/pixel_properties.h"

static const char *check_mono(struct pixel_dice *dice)
{
	return pixel_check_render(dice, dice->count % 4 ? &tinyink_palette_mono :
							  &tinyink_palette_grey16);
}

static const char *check_rgb565(struct pixel_dice *dice)
{
	return pixel_check_render(dice, &tinyink_palette_rgb565);
}

static const char *check_colour(struct pixel_dice *dice)
{
	size_t i = dice->count ? dice->bytes[dice->count - 1] : 0;

	while (!(pixel_palettes[i % PIXEL_PALETTES]->inks >> TINYINK_RED))
		i++;

	return pixel_check_render(dice, pixel_palettes[i % PIXEL_PALETTES]);
}

static const struct part {
	const char *name;
	const char *(*check)(struct pixel_dice *dice);
} parts[] = {
	{ "copy", pixel_check_copy },
	{ "pack", pixel_check_pack },
	{ "diff", pixel_check_diff },
	{ "mono", check_mono },
	{ "rgb565", check_rgb565 },
	{ "colour", check_colour },
};

static const struct part *chosen_part(void)
{
	const char *name = getenv("TINYINK_FUZZ") ?: "";
	size_t i;

	for (i = 0; i < ARRAY_SIZE(parts); i++)
		if (!strcmp(name, parts[i].name))
			return &parts[i];

	errx(EXIT_FAILURE, "set TINYINK_FUZZ to copy, pack, diff, mono, rgb565 or colour");
}

int LLVMFuzzerTestOneInput(const u8 *bytes, size_t count)
{
	struct pixel_dice dice = { .bytes = bytes, .count = count };
	const char *fault = chosen_part()->check(&dice);

	if (fault) {
		warnx("%s", fault);
		abort();
	}

	return 0;
}
