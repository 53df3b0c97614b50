// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: card WIDTH HEIGHT INK[,INK]... SEED [STEP]...
 *
 * Writes a test card in XRGB8888. It has no symmetry and only the given inks:
 * names, rgb565 for any such colour, or greysN for N levels. Steps change it:
 *   box=X,Y,W,H,RRGGBB   ramp=X,Y,W,H   turn=DEGREES (counter-clockwise)
 */
#include <err.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const struct {
	const char *name;
	uint32_t rgb;
} named_inks[] = {
	{ "black", 0x000000 }, { "white", 0xffffff }, { "red", 0xff0000 }, { "green", 0x00ff00 },
	{ "blue", 0x0000ff }, { "yellow", 0xffff00 }, { "orange", 0xff8c00 }, {}
};

static uint32_t *pixels, inks[256], seed;
static int width, height, count;

static uint32_t next_random(void)
{
	seed = seed * 1664525 + 1013904223;
	return seed >> 12;
}

static uint32_t random_channel(int bits)
{
	uint32_t value = next_random() % (1 << bits);

	return value << (8 - bits) | value >> (2 * bits - 8);
}

static void add_inks(const char *name)
{
	int before = count;

	if (!strcmp(name, "rgb565"))
		while (count < 256)
			inks[count++] = random_channel(5) << 16 | random_channel(6) << 8 |
					random_channel(5);
	if (!strncmp(name, "greys", 5))
		for (int levels = atoi(name + 5); count < levels; count++)
			inks[count] = (count * 255 + levels / 2 - 1) / (levels - 1) * 0x010101;
	for (int i = 0; named_inks[i].name; i++)
		if (!strcmp(name, named_inks[i].name))
			inks[count++] = named_inks[i].rgb;
	if (count == before)
		errx(2, "unknown ink %s", name);
}

static void box(int left, int top, int across, int down, uint32_t rgb)
{
	for (int y = top; y < top + down && y < height; y++)
		for (int x = left; x < left + across && x < width; x++)
			pixels[y * width + x] = rgb;
}

/* Noise from edge to edge, so that two seeds differ all over, and a flag at the top left. */
static void paint(void)
{
	int unit = height / 12;

	for (int i = 0; i < width * height; i++)
		pixels[i] = inks[next_random() % count];
	box(unit, unit, 6 * unit, 6 * unit, 0xffffff);
	box(2 * unit, 2 * unit, unit, 4 * unit, 0);
	box(2 * unit, 2 * unit, 3 * unit, 2 * unit, 0);
	for (int i = 0; i < count; i++)
		box(i * width / count, 8 * unit, width / count, unit, inks[i]);
}

static void quarter_turn(void)
{
	uint32_t *turned = malloc(width * height * 4);
	int old_width = width;

	for (int y = 0; y < height; y++)
		for (int x = 0; x < width; x++)
			turned[(width - 1 - x) * height + y] = pixels[y * width + x];
	free(pixels);
	pixels = turned;
	width = height;
	height = old_width;
}

static void take_step(const char *step)
{
	int x, y, across, down, degrees;
	uint32_t rgb;

	if (sscanf(step, "box=%d,%d,%d,%d,%x", &x, &y, &across, &down, &rgb) == 5)
		box(x, y, across, down, rgb);
	else if (sscanf(step, "ramp=%d,%d,%d,%d", &x, &y, &across, &down) == 4)
		for (int i = 0; i < across; i++)
			box(x + i, y, 1, down, (1 + i * 254 / across) * 0x010100 + 0x40);
	else if (sscanf(step, "turn=%d", &degrees) == 1)
		for (; degrees > 0; degrees -= 90)
			quarter_turn();
	else
		errx(2, "unknown step %s", step);
}

int main(int argc, char **argv)
{
	if (argc < 5)
		errx(2, "usage: card WIDTH HEIGHT INK[,INK]... SEED [STEP]...");

	width = atoi(argv[1]);
	height = atoi(argv[2]);
	seed = atoi(argv[4]) * 2654435761U;
	while (argv[3])
		add_inks(strsep(&argv[3], ","));

	pixels = malloc(width * height * 4);
	paint();
	for (int i = 5; i < argc; i++)
		take_step(argv[i]);

	return fwrite(pixels, width * height * 4, 1, stdout) != 1;
}
