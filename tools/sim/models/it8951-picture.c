// SPDX-License-Identifier: GPL-2.0-only
/* The IT8951's frame store, and what each of its modes does to the glass */
#include "it8951.h"
#include "waveform.h"

#define WHITE_LEVEL	15
/* Waveshare's and PaperTTY's drivers align one-bit pictures to this many pixels. */
#define ONE_BIT_STEP	32
/* A guess */
#define INIT_TIME	(2500 * MS)

enum mode { INIT, DU, GC16, GL16, A2, DU4, NO_MODE };

static bool is_on_glass(struct chip *chip, struct it_area area)
{
	if (area.width && area.height && area.x + area.width <= chip->panel->width &&
	    area.y + area.height <= chip->panel->height)
		return true;
	chip_error(chip, "area of %ux%u at %u,%u is not on the glass", area.width, area.height,
		   area.x, area.y);
	return false;
}

static bool is_idle(struct chip *chip, const char *what)
{
	if (chip->refreshing)
		chip_error(chip, "%s while a refresh runs: poll register 1224 first", what);
	return !chip->refreshing;
}

void it8951_start_load(struct chip *chip, u16 format, struct it_area area)
{
	static const u8 depths[] = { 2, 3, 4, 8 };
	unsigned int bits = depths[format >> 4 & 3];
	struct it8951 *it = chip->state;
	u32 address = it->registers[IT_ADDRESS_HIGH] << 16 | it->registers[IT_ADDRESS_LOW];

	if (!is_idle(chip, "load") || !is_on_glass(chip, area))
		return;
	if (bits < 4 || format & ~0x130) {
		chip_error(chip, "format %04x is not 4 or 8 bits, unturned: beyond this model",
			   format);
	} else if (address != IT_BUFFER) {
		chip_error(chip, "load to address %06x, where the frame store is not", address);
	} else if (area.x * bits % 16 || area.width * bits % 16) {
		chip_error(chip, "load of %u columns from %u, which are not whole words",
			   area.width, area.x);
	} else {
		it->load = (struct it_load) { true, format & BIT(8), bits, area };
		chip->loading = true;
	}
}

void it8951_load_word(struct chip *chip, u16 word)
{
	struct it8951 *it = chip->state;
	struct it_load *load = &it->load;
	size_t n = load->pixels, at;

	load->pixels += 16 / load->bits;
	if (n >= load->area.width * load->area.height)
		return;
	at = (load->area.y + n / load->area.width) * chip->panel->width + load->area.x +
	     n % load->area.width;
	for (unsigned int shift = 0; shift < 16; shift += load->bits, at++) {
		it->store[at] = word >> (load->big_endian ? 16 - load->bits - shift : shift)
				<< (8 - load->bits);
		it->loaded[at] = true;
	}
}

void it8951_end_load(struct chip *chip)
{
	struct it8951 *it = chip->state;
	struct it_load *load = &it->load;
	size_t wanted = load->area.width * load->area.height;

	if (!load->open)
		chip_error(chip, "command 0022 ends a load that has not begun");
	else if (load->pixels < wanted)
		chip_cut_short(chip, "short frame: %zu of %zu pixels", load->pixels, wanted);
	else if (load->pixels > wanted)
		chip_error(chip, "long frame: %zu pixels, with room for %zu", load->pixels, wanted);
	load->open = false;
}

/* The numbers above 2 belong to the waveform file. */
static enum mode mode_of(const struct it_glass *glass, unsigned int number)
{
	if (number <= GC16)
		return number;
	if (number <= glass->a2_mode)
		return number == glass->a2_mode ? A2 : GL16;
	return number == 7 && glass->a2_mode == 6 ? DU4 : NO_MODE;
}

/* Returns -1 where nothing was loaded. */
static int level_at(const struct chip *chip, unsigned int x, unsigned int y)
{
	const struct it8951 *it = chip->state;
	bool one_bit = it->registers[IT_UPDATE_HIGH] & IT_ONE_BIT;
	size_t at = y * chip->panel->width + (one_bit ? x / 8 : x);
	u16 greys = it->registers[IT_ONE_BIT_GREYS];

	if (!it->loaded[at])
		return -1;
	if (one_bit)
		return (it->store[at] >> x % 8 & 1 ? greys >> 4 : greys >> 12) & 15;
	return it->store[at] >> 4;
}

static bool can_drive(enum mode mode, int from, int to)
{
	if (mode == DU4)
		return to % 5 == 0;
	if (mode == A2 && from % WHITE_LEVEL)
		return false;
	return (mode != A2 && mode != DU) || to % WHITE_LEVEL == 0;
}

/* Returns what went wrong, or NULL. */
static const char *drive_pixel(struct chip *chip, unsigned int x, unsigned int y, enum mode mode)
{
	int to = level_at(chip, x, y);
	struct pixel *pixel = glass_next(chip, x, y);
	int from = WHITE_LEVEL - pixel->darkness * WHITE_LEVEL / DARK;
	struct it8951 *it = chip->state;
	bool *known = &it->known[y * chip->panel->width + x];
	const char *mistake = NULL;

	*known |= mode == INIT || mode == GC16;
	if (to < 0)
		mistake = "refresh from undefined RAM: the area was not loaded in full";
	else if (mode == INIT && to != WHITE_LEVEL)
		mistake = "INIT with a picture in the frame store: load white first";
	else if (!*known)
		mistake = "a mode that does not flash, on pixels not flashed since the reset";
	else if (from != to && !can_drive(mode, from, to))
		mistake = "a quick mode on greys that it cannot drive";

	pixel->darkness = mistake ? DARK / 2 : (WHITE_LEVEL - to) * DARK / WHITE_LEVEL;
	pixel->colour = mistake ? MUDDY : grey(WHITE_LEVEL - to, WHITE_LEVEL);
	return mistake;
}

void it8951_refresh(struct chip *chip, struct it_area area, unsigned int number)
{
	const struct it_glass *glass = chip->panel->glass;
	enum mode mode = mode_of(glass, number);
	const struct it8951 *it = chip->state;
	const char *mistake = NULL;

	if (!is_idle(chip, "refresh") || !is_on_glass(chip, area))
		return;
	if (mode == NO_MODE) {
		chip_error(chip, "the waveform %s has no mode %u", glass->waveform_name, number);
		return;
	}
	if (it->registers[IT_UPDATE_HIGH] & IT_ONE_BIT && (area.x | area.width) % ONE_BIT_STEP)
		chip_error(chip, "one-bit area that is not aligned to %d pixels", ONE_BIT_STEP);

	if (mode == INIT)
		glass_start_refresh(chip, REFRESH_FULL, INIT_TIME);
	else if (mode == GC16)
		glass_start_refresh(chip, REFRESH_FULL, glass->full_ms * MS);
	else if (mode == GL16)
		glass_start_refresh(chip, REFRESH_PARTIAL, glass->full_ms * MS);
	else if (mode == A2)
		glass_start_refresh(chip, REFRESH_FAST, glass->partial_ms * MS);
	else
		glass_start_refresh(chip, REFRESH_PARTIAL, glass->partial_ms * MS);
	chip->display_mode = number;
	chip->vcom_mv = it->vcom_mv;

	for (unsigned int y = area.y; y < area.y + area.height; y++)
		for (unsigned int x = area.x; x < area.x + area.width; x++)
			mistake = drive_pixel(chip, x, y, mode) ?: mistake;
	if (mistake)
		chip_error(chip, "%s", mistake);
}
