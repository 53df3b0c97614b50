// SPDX-License-Identifier: GPL-2.0-only
/* Sharp memory LCDs. Facts: Sharp's programming note, and Adafruit's and .NET's drivers. */
#include <stdlib.h>
#include <string.h>

#include "chip.h"

/* In a command's first byte */
#define WRITE		BIT(7)
#define VCOM		BIT(6)
#define CLEAR		BIT(5)

/* The largest figures that any source gives */
#define SELECT_GAP	(6 * US)
#define SELECT_SETUP	(6 * US)
#define SELECT_HOLD	(2 * US)
#define EXTCOMIN_PULSE	(2 * US)
/* Sharp asks for a change each second; the rest is for the host's timers. */
#define VCOM_LONGEST	(1200 * MS)
/* One part in this many of the time may be spent at one level rather than the other. */
#define VCOM_TOLERANCE	20

struct sharp_glass {
	u32 max_hz;
};

struct sharp {
	u8 memory[240][400 / 8];
	bool cleared;
	bool vcom;
	u64 vcom_since;
	u64 lit_since, counted_to;
	s64 bias;		/* time at one level less time at the other */
};

static void forget(struct chip *chip)
{
	struct sharp *sharp = chip->state;

	fill_with_noise(sharp->memory, sizeof(sharp->memory), &chip->seed);
}

static void restart_vcom_watch(struct chip *chip)
{
	struct sharp *sharp = chip->state;

	sharp->vcom_since = chip->now;
	sharp->lit_since = chip->now;
	sharp->counted_to = chip->now;
	sharp->bias = 0;
}

static void tick(struct chip *chip)
{
	struct sharp *sharp = chip->state;

	if (!chip->touched || !chip->pin[PIN_DISP] || chip->faults & FAULT_SPI_DEAD) {
		restart_vcom_watch(chip);
		return;
	}
	sharp->bias += (s64)(chip->now - sharp->counted_to) * (sharp->vcom ? 1 : -1);
	sharp->counted_to = chip->now;

	if (chip->now - sharp->vcom_since > VCOM_LONGEST)
		chip_neglect(chip, "VCOM unchanged for over a second with the display on");
	else if ((u64)llabs(sharp->bias) >
		 VCOM_LONGEST + (chip->now - sharp->lit_since) / VCOM_TOLERANCE)
		chip_neglect(chip, "VCOM is uneven: one level lasts longer than the other");
}

static void set_vcom(struct chip *chip, bool level)
{
	struct sharp *sharp = chip->state;

	if (level != sharp->vcom)
		sharp->vcom_since = chip->now;
	sharp->vcom = level;
}

static void pin_changed(struct chip *chip, enum pin pin)
{
	const struct sharp *sharp = chip->state;

	if (pin != PIN_EXTCOMIN || !(chip->options & OPTION_EXTCOMIN))
		return;
	if (chip->pin[pin])
		set_vcom(chip, !sharp->vcom);
	else if (chip->now - chip->pin_since[pin] < EXTCOMIN_PULSE)
		chip_error(chip, "EXTCOMIN pulse shorter than 2 us");
}

static void check_time(struct chip *chip, const char *name, u64 time, u64 least)
{
	if (time < least)
		chip_error(chip, "chip select %s of %.1f us is too short: the panel needs %.0f us",
			   name, (double)time / US, (double)least / US);
}

/* Takes the whole lines that are there, and returns how many. */
static unsigned int write_lines(struct chip *chip, const u8 *bytes, size_t count, bool was_cut)
{
	size_t width = chip->panel->width / 8, line = 1 + width + 1;
	struct sharp *sharp = chip->state;
	unsigned int lines = 0;

	for (; count >= line; bytes += line, count -= line, lines++) {
		unsigned int address = reverse_bits(bytes[0]);

		if (!address || address > chip->panel->height) {
			chip_error(chip, "line address %u is not from 1 to %u", address,
				   chip->panel->height);
			return lines;
		}
		memcpy(sharp->memory[address - 1], bytes + 1, width);
		sharp->cleared = false;
	}
	if (was_cut)
		return 0;
	if (count > 1 || !lines)
		chip_error(chip, "short frame: a line has %zu of its %zu bytes", count, line);
	else if (!count)
		chip_error(chip, "the last line is not followed by 16 dummy bits");
	return lines;
}

static void frame(struct chip *chip, const u8 *bytes, size_t count,
		  const struct select_timing *timing)
{
	const struct sharp_glass *glass = chip->panel->glass;
	/* There is no reset: the fall of chip select is what ends a failed command. */
	bool was_cut = chip->transfer_failed;
	struct sharp *sharp = chip->state;
	unsigned int lines = 0;

	chip_settle_cut_short(chip, true);
	if (was_cut)
		restart_vcom_watch(chip);
	chip->touched = true;
	command_check_clock(chip, glass->max_hz);
	if (timing && !was_cut) {
		check_time(chip, "gap", timing->gap, SELECT_GAP);
		check_time(chip, "setup", timing->setup, SELECT_SETUP);
		check_time(chip, "hold", timing->hold, SELECT_HOLD);
	}
	if (!(chip->options & OPTION_EXTCOMIN))
		set_vcom(chip, bytes[0] & VCOM);

	if (bytes[0] & WRITE && bytes[0] & CLEAR) {
		chip_error(chip, "write and clear in one command");
	} else if (bytes[0] & WRITE) {
		lines = write_lines(chip, bytes + 1, count - 1, was_cut);
	} else if (count != 2 && !was_cut) {
		chip_error(chip, "a command with no lines has %zu bytes, not 2", count);
	} else if (bytes[0] & CLEAR) {
		memset(sharp->memory, 0xff, sizeof(sharp->memory));
		sharp->cleared = true;
	}
	if (lines)
		glass_note_write(chip, lines >= chip->panel->height,
				 chip->now - MIN(chip->now, wire_time(count, chip->hz)), chip->now);
}

static u32 colour(const struct chip *chip, unsigned int source, unsigned int gate)
{
	const struct sharp *sharp = chip->state;

	return sharp->memory[gate][source / 8] & 0x80 >> source % 8 ? WHITE : BLACK;
}

static int brightness(const struct chip *chip)
{
	return chip->pin[PIN_DISP] ? 255 : -1;
}

/* Clearing is all that a host can do where DISP is not wired. */
static bool dormant(const struct chip *chip)
{
	const struct sharp *sharp = chip->state;

	return !chip->pin[PIN_DISP] || sharp->cleared;
}

static const struct controller sharp = {
	.name = "memory LCD",
	.state_size = sizeof(struct sharp),
	.bits_per_pixel = 1,
	.live = true,
	.forget = forget,
	.frame = frame,
	.pin_changed = pin_changed,
	.tick = tick,
	.colour = colour,
	.brightness = brightness,
	.dormant = dormant,
};

static const struct sharp_glass ls027b7dh01 = { 2 * MHZ };
static const struct sharp_glass ls013b7dh05 = { 1100000 };
static const struct sharp_glass ls013b4dn04 = { 1 * MHZ };

const struct panel sharp_panels[] = {
	{ "sharp-2.7", 400, 240, 0, &sharp, &sharp_wiring, mono_inks, &ls027b7dh01 },
	{ "sharp-1.3", 144, 168, 0, &sharp, &sharp_wiring, mono_inks, &ls013b7dh05 },
	{ "sharp-96x96", 96, 96, 0, &sharp, &sharp_wiring, mono_inks, &ls013b4dn04 },
	{}
};
