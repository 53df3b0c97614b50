// SPDX-License-Identifier: GPL-2.0-only
/* PBM, PGM and PPM, as text or as bytes. Of several pictures in a file, the first. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "picture.h"

#define MAX_LEVEL	65535
/* Above any size or level, and small enough not to overflow on the way */
#define MAX_NUMBER	100000000

struct netpbm {
	struct canvas *canvas;
	FILE *file;
	bool plain, bits;
	unsigned int channels;
	u32 top;
	u8 *bytes;
};

/* A comment counts as the line end that closes it. */
static int next_character(const struct netpbm *netpbm)
{
	int character = getc_unlocked(netpbm->file);

	if (character == '#')
		while (character != '\n' && character != '\r' && character != EOF)
			character = getc_unlocked(netpbm->file);

	return character;
}

static u32 take_digit(const struct netpbm *netpbm)
{
	int character;

	do {
		character = next_character(netpbm);
	} while (isspace(character));

	if (character == EOF)
		refuse_truncated(netpbm->canvas);
	if (!isdigit(character))
		refuse_damaged(netpbm->canvas, "something else stands in place of a number");

	return character - '0';
}

/* Also takes the one blank that ends it. */
static u32 take_number(const struct netpbm *netpbm)
{
	u32 number = take_digit(netpbm);
	int character;

	while (isdigit(character = next_character(netpbm)) && number < MAX_NUMBER)
		number = 10 * number + character - '0';
	if (character != EOF && !isspace(character))
		refuse_damaged(netpbm->canvas, "it has a bad number");

	return number;
}

/* The @index-th value of the row, from 0 for black to 255 */
static u8 take_level(const struct netpbm *netpbm, size_t index)
{
	const u8 *bytes = netpbm->bytes;
	u32 value;

	if (netpbm->plain)
		value = netpbm->bits ? take_digit(netpbm) : take_number(netpbm);
	else if (netpbm->bits)
		value = bytes[index / 8] >> (7 - index % 8) & 1;
	else
		value = netpbm->top > 255 ? bytes[2 * index] << 8 | bytes[2 * index + 1] :
					    bytes[index];

	if (value > netpbm->top)
		refuse_damaged(netpbm->canvas, "a pixel is above its highest level");
	if (netpbm->bits)
		return value ? 0 : 255;

	return netpbm->top == 255 ? value : (value * 255 + netpbm->top / 2) / netpbm->top;
}

void decode_netpbm(struct canvas *canvas, FILE *file)
{
	struct netpbm netpbm = { canvas, file };
	u32 width, height;
	char magic[2];
	size_t pitch;
	u8 *rgba;

	read_exactly(canvas, file, magic, sizeof(magic));
	netpbm.plain = magic[1] <= '3';
	netpbm.bits = magic[1] == '1' || magic[1] == '4';
	netpbm.channels = magic[1] == '3' || magic[1] == '6' ? 3 : 1;
	width = take_number(&netpbm);
	height = take_number(&netpbm);
	netpbm.top = netpbm.bits ? 1 : take_number(&netpbm);
	if (!netpbm.top || netpbm.top > MAX_LEVEL)
		refuse_damaged(canvas, "its highest level is not from 1 to 65535");
	canvas_open(canvas, width, height, 0);

	pitch = netpbm.bits ? DIV_ROUND_UP(width, 8) :
			      width * netpbm.channels * (netpbm.top > 255 ? 2 : 1);
	netpbm.bytes = allocate(pitch, 1);
	rgba = memset(allocate(width, 4), 0xff, 4 * width);

	for (u32 y = 0; y < height; y++) {
		if (!netpbm.plain)
			read_exactly(canvas, file, netpbm.bytes, pitch);
		for (u32 x = 0; x < width; x++)
			for (unsigned int i = 0; i < 3; i++)
				rgba[4 * x + i] = i >= netpbm.channels ? rgba[4 * x] :
						  take_level(&netpbm, x * netpbm.channels + i);
		canvas_put_row(canvas, y, rgba);
	}
	free(netpbm.bytes);
	free(rgba);
}
