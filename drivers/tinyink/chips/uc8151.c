// SPDX-License-Identifier: GPL-2.0-only
/*
 * UltraChip UC8151 (also sold as IL0373), in black and white and in greys.
 * The register values are those of antirez/uc8151_micropython.
 *
 * The two planes do no more than choose one of four LUTs for each pixel. So
 * every picture is drawn in passes, each a set of LUTs and such a choice.
 *
 * Quick LUTs and greys push ink more one way than the other, and a bias that
 * builds up burns a picture in. We keep each pixel's sum, and when one grows
 * too large, push it back just before a flash that hides this.
 */
#include <linux/bitops.h>
#include <linux/slab.h>
#include <linux/spi/spi.h>

#include "uc8151-luts.h"
#include "ultrachip.h"

#define SOURCES			128
#define GATES			296

#define MONO_128X296		0x9f
#define LUTS_FROM_HOST		BIT(5)
#define SOURCES_AT_10_V		0x26
#define RATE_100_HZ		0x3a
#define NO_BORDER_1_IS_BLACK	0xcc
/* A frame takes 10 ms; the rest is room for a slow oscillator. */
#define LONGEST_FRAME_MS	12
#define CLOSING_MS		50

#define WIPING_SPEED		(2 * TINYINK_SPEED_UNIT)
/* For fast and partial refreshes when speed is 0: the quickest that still gives full contrast */
#define STAND_IN_SPEED		(4 * TINYINK_SPEED_UNIT)

/**
 * struct uc8151 - one panel's state
 * @luts: of the next pass; zeros stand for the OTP's
 * @choices: of the next pass: each pixel's &enum uc8151_choice
 * @bias: each pixel's net drive toward black since probe, in frames
 * @powered: an earlier pass left the high voltage on
 * @windowed: and the chip in partial mode
 */
struct uc8151 {
	struct uc8151_luts luts;
	u8 choices[GATES * SOURCES];
	s16 bias[GATES * SOURCES];
	bool powered;
	bool windowed;
};

static const struct tinyink_packing uc8151_old_plane = { .bits = 1, .code = { 0, 1, 0, 1 } };
static const struct tinyink_packing uc8151_new_plane = { .bits = 1, .code = { 0, 0, 1, 1 } };

static const struct tinyink_step uc8151_setup[] = {
	TINYINK_CMD(UC_PWR, 0x03, 0x00, SOURCES_AT_10_V, SOURCES_AT_10_V, 0x03),
	TINYINK_CMD(UC_BTST, 0x17, 0x17, 0x17),
	TINYINK_CMD(UC_PFS, 0x30),
	TINYINK_CMD(UC_TSE, 0x00),
	TINYINK_CMD(UC_TCON, 0x22),
	TINYINK_CMD(UC_CDI, NO_BORDER_1_IS_BLACK),
	TINYINK_CMD(UC_PLL, RATE_100_HZ),
	{ }
};

static const struct tinyink_step uc8151_power_on[] = { UC_POWER_ON, { } };

/* The high voltage comes on later, once the first pass is loaded. */
static void uc8151_power_up(struct tinyink_hw *hw, const struct tinyink_update *update)
{
	struct uc8151 *uc = hw->priv;

	uc->powered = false;
	uc->windowed = false;
	tinyink_run(hw, NULL, uc8151_setup);
}

/* Returns how long the refresh can take. */
static unsigned int uc8151_load_luts(struct tinyink_hw *hw, const struct uc8151_luts *luts)
{
	unsigned int frames = tinyink_uc8151_length(luts->vcom.groups), choice;
	struct tinyink_bus *bus = &hw->bus;

	tinyink_command(bus, UC_PSR, MONO_128X296 | (frames ? LUTS_FROM_HOST : 0));
	if (!frames)
		return hw->panel->modes[TINYINK_FULL]->longest_ms;

	tinyink_bus_write(bus, UC_LUTC, (const u8 *)&luts->vcom, sizeof(luts->vcom));
	for (choice = 0; choice < UC8151_CHOICES; choice++)
		tinyink_bus_write(bus, UC_LUTWW + choice,
				  (const u8 *)luts->pixels[choice], sizeof(luts->pixels[0]));

	return frames * LONGEST_FRAME_MS + CLOSING_MS;
}

/* Always both planes: only some revisions copy the new one to the old. */
static void uc8151_load_choices(struct tinyink_bus *bus, u8 *choices, const struct drm_rect *area)
{
	struct tinyink_image image = tinyink_image_init(choices, SOURCES, GATES, 1);

	if (area) {
		struct drm_rect window = tinyink_ultrachip_window(area);
		unsigned int bottom = window.y2 - 1;

		tinyink_command(bus, UC_PTIN);
		tinyink_command(bus, UC_PTL, window.x1, window.x2 - 1, window.y1 >> 8,
				window.y1 & 0xff, bottom >> 8, bottom & 0xff, UC_SCAN_ALL_GATES);
		image = tinyink_image_crop(&image, &window);
	}
	tinyink_bus_plane(bus, UC_DTM1, &image, &uc8151_old_plane);
	tinyink_bus_plane(bus, UC_DTM2, &image, &uc8151_new_plane);
}

/* Runs the LUTs and empties them. @area: optional, holds every pixel that they drive. */
static void uc8151_pass(struct tinyink_hw *hw, const struct drm_rect *area)
{
	struct tinyink_bus *bus = &hw->bus;
	struct uc8151 *uc = hw->priv;
	unsigned int longest_ms = uc8151_load_luts(hw, &uc->luts);

	if (uc->windowed && !area)
		tinyink_command(bus, UC_PTOUT);
	uc->windowed = area;
	uc8151_load_choices(bus, uc->choices, area);
	if (!uc->powered)
		tinyink_run(hw, NULL, uc8151_power_on);
	uc->powered = true;
	tinyink_command(bus, UC_DRF);
	tinyink_wait_refresh(bus, longest_ms);

	if (!bus->error)
		tinyink_uc8151_add_up_bias(&uc->luts, uc->choices, uc->bias, ARRAY_SIZE(uc->bias));
	memset(&uc->luts, 0, sizeof(uc->luts));
}

static bool uc8151_add_balancing(struct uc8151 *uc, unsigned int most_frames, bool wipes)
{
	return tinyink_uc8151_balance(&uc->luts, uc->choices, uc->bias, ARRAY_SIZE(uc->bias),
				      most_frames, wipes);
}

/* All four LUTs end in white, so balancing needs no pass of its own. */
static void uc8151_whiten(struct tinyink_hw *hw)
{
	/* Whitening starts toward black, which adds to a balancing push that way. */
	unsigned int most_frames = UC8151_LONGEST_PUSH - 2 * tinyink_uc8151_period(WIPING_SPEED);
	struct uc8151 *uc = hw->priv;

	if (!uc8151_add_balancing(uc, most_frames, true))
		memset(uc->choices, UC8151_TO_WHITE, sizeof(uc->choices));
	tinyink_uc8151_add_whitening(&uc->luts, WIPING_SPEED);
	uc8151_pass(hw, NULL);
}

/* Darkens the lightest three of the levels in @left, and returns the others. */
static u32 uc8151_grey_pass(struct tinyink_hw *hw, const struct tinyink_update *update, u32 left)
{
	u8 by_level[TINYINK_MAX_GREYS], frames[UC8151_GREYS_A_PASS] = {};
	struct uc8151 *uc = hw->priv;
	unsigned int i, x, y;

	memset(by_level, UC8151_TO_WHITE, sizeof(by_level));
	for (i = 0; i < UC8151_GREYS_A_PASS && left; i++) {
		unsigned int level = __fls(left);

		by_level[level] = tinyink_uc8151_grey_choices[i];
		frames[i] = tinyink_uc8151_grey_frames(level, update->settings->grey_levels);
		left &= ~BIT(level);
	}
	for (y = 0; y < GATES; y++)
		for (x = 0; x < SOURCES; x++)
			uc->choices[y * SOURCES + x] =
				by_level[*tinyink_image_at(&update->picture, x, y)];

	tinyink_uc8151_add_greys(&uc->luts, frames);
	uc8151_pass(hw, NULL);
	return left;
}

static void uc8151_draw_greys(struct tinyink_hw *hw, const struct tinyink_update *update)
{
	u32 white = BIT(update->settings->grey_levels - 1);
	u32 left = tinyink_image_values(&update->picture) & ~white;

	uc8151_whiten(hw);
	while (left)
		left = uc8151_grey_pass(hw, update, left);
}

/* Where the old picture is not @known, every pixel is taken to change. */
static void uc8151_choose_inks(u8 *choices, const struct tinyink_update *update, bool known)
{
	unsigned int x, y;

	for (y = 0; y < GATES; y++) {
		for (x = 0; x < SOURCES; x++) {
			bool black = *tinyink_image_at(&update->picture, x, y) == TINYINK_BLACK;
			bool was_black = *tinyink_image_at(&update->old, x, y) == TINYINK_BLACK;

			*choices++ = black << 1 | (known ? was_black : !black);
		}
	}
}

/* The speed of the LUTs that are to run, where 0 is the OTP. */
static unsigned int uc8151_speed(const struct tinyink_update *update, bool known)
{
	bool full = update->waveform == TINYINK_FULL;
	unsigned int speed = update->settings->speed;

	if (!known || update->deghost)
		return tinyink_uc8151_speed_wipes(speed) ? speed : WIPING_SPEED;

	return speed || full ? speed : STAND_IN_SPEED;
}

static void uc8151_draw_inks(struct tinyink_hw *hw, const struct tinyink_update *update)
{
	bool known = update->old_is_known;
	bool partial = update->waveform == TINYINK_PARTIAL;
	struct uc8151 *uc = hw->priv;
	unsigned int speed = uc8151_speed(update, known);
	bool wipes = !partial && tinyink_uc8151_speed_wipes(speed);

	if (uc8151_add_balancing(uc, UC8151_LONGEST_PUSH, wipes)) {
		uc8151_pass(hw, NULL);
		known = false;
		partial = false;
		speed = uc8151_speed(update, known);
	}

	if (partial)
		tinyink_uc8151_add_push(&uc->luts, tinyink_uc8151_period(speed));
	else if (speed)
		tinyink_uc8151_add_flicker(&uc->luts, speed);
	uc8151_choose_inks(uc->choices, update, known);
	uc8151_pass(hw, partial ? &update->changed : NULL);
}

static void uc8151_draw(struct tinyink_hw *hw, const struct tinyink_update *update)
{
	if (update->waveform == TINYINK_GREY)
		uc8151_draw_greys(hw, update);
	else
		uc8151_draw_inks(hw, update);
}

/* The core's black and white pictures would run at the speed that is set, which may not wipe. */
static void uc8151_clean(struct tinyink_hw *hw)
{
	uc8151_power_up(hw, NULL);
	uc8151_whiten(hw);
	tinyink_ultrachip_power_down(hw);
}

static void uc8151_release(void *uc)
{
	kvfree(uc);
}

static int uc8151_probe(struct tinyink_hw *hw)
{
	struct uc8151 *uc = kvzalloc(sizeof(*uc), GFP_KERNEL);

	if (!uc)
		return -ENOMEM;
	hw->priv = uc;

	return devm_add_action_or_reset(&hw->bus.spi->dev, uc8151_release, uc);
}

const struct tinyink_chip tinyink_uc8151 = {
	.computes_waveform = true,
	.probe = uc8151_probe,
	.power_up = uc8151_power_up,
	.draw = uc8151_draw,
	.power_down = tinyink_ultrachip_power_down,
	.clean = uc8151_clean,
	.sleep = tinyink_ultrachip_sleep,
};
