// SPDX-License-Identifier: GPL-2.0-only
/* UltraChip UC8179 on Waveshare's newer 7.5" glass. The times are GxEPD2's measurements. */
#include "uc81xx.h"

#define USES_FORCED_TEMPERATURE	BIT(1)
#define HOTTEST_CELSIUS		50

/* In the first byte of UC_DATA_INTERVAL */
#define BORDER_FLOATS		BIT(7)
#define COPY_NEW_TO_OLD		BIT(3)

/* Waveshare's partial set-up sends no size, so the OTP must hold it. */
static bool check_size(struct chip *chip)
{
	const u8 *size = chip->reg[UC_RESOLUTION];

	return uc_check_resolution(chip, big_endian(size), big_endian(size + 2));
}

/* A false temperature picks another waveform. */
static bool load_otp(struct chip *chip, struct waveform *waveform)
{
	const struct uc81xx_glass *glass = chip->panel->glass;
	u8 celsius = chip->reg[UC_TEMPERATURE][0];

	if (!(chip->reg[UC_CASCADE][0] & USES_FORCED_TEMPERATURE) || celsius <= HOTTEST_CELSIUS) {
		waveform_from_otp(waveform, REFRESH_FULL, glass->times.refresh_ms * MS);
	} else if (celsius == 0x5a) {
		waveform_from_otp(waveform, REFRESH_FAST, 1200 * MS);
	} else if (celsius == 0x6e) {
		waveform_from_otp(waveform, REFRESH_PARTIAL, 440 * MS);
	} else {
		chip_error(chip, "the model knows no OTP waveform of this glass for %u C", celsius);
		return false;
	}
	return true;
}

static void refresh(struct chip *chip)
{
	u8 interval = chip->reg[UC_DATA_INTERVAL][0], border = interval >> 4 & 3;
	struct uc_polarity polarity = { interval & BIT(0), interval & BIT(1) };
	struct waveform waveform;

	if (!uc81xx_can_refresh(chip, true))
		return;
	if (chip->reg[UC_PANEL_SETTING][0] & UC_HOST_TABLES) {
		chip_error(chip, "no host waveform is known to work on this glass");
		return;
	}
	if (!load_otp(chip, &waveform))
		return;

	glass_start_refresh(chip, waveform.kind, waveform.duration);
	uc81xx_draw(chip, &waveform, polarity);
	if (!(interval & BORDER_FLOATS) && (border == 1 || border == 2))
		pixel_set_ink(glass_next_border(chip),
			      (border == 2) == polarity.one_is_white ? WHITE : BLACK);
	if (interval & COPY_NEW_TO_OLD)
		uc81xx_copy_new_to_old(chip);
}

static void set_window(struct chip *chip)
{
	const u8 *edges = chip->reg[UC_WINDOW];

	uc81xx_set_window(chip, (struct uc_window) {
		big_endian(edges), big_endian(edges + 2),
		big_endian(edges + 4), big_endian(edges + 6)
	});
}

static const struct command commands[] = {
	{ COMMAND(UC_PANEL_SETTING, 1, "panel setting"), .initial = "0f", .run = uc_panel_setting },
	{ COMMAND(UC_POWER_SETTING, 4, "power setting"), .optional = 1 },
	{ COMMAND(0x06, 4, "booster soft start") },
	{ COMMAND(UC_REFRESH, 0, "refresh"), .run = refresh },
	{ COMMAND(0x15, 1, "dual SPI"), .known = "00" },
	{ COMMAND(UC_TABLE_VCOM, 42, "VCOM table"), .optional = 18 },
	{ COMMAND(UC_FRAME_RATE, 1, "frame rate") },
	{ COMMAND(UC_DATA_INTERVAL, 2, "border and data interval"), .initial = "3107",
	  .flags = SLIP_SHORT },
	{ COMMAND(UC_RESOLUTION, 4, "resolution"), .initial = "032001e0" },
	{ COMMAND(UC_WINDOW, 9, "window"), .run = set_window },
	{ COMMAND(0x91, 0, "enter partial mode"), .run = uc81xx_partial_in },
	{ COMMAND(0x92, 0, "leave partial mode"), .run = uc81xx_partial_out },
	{ COMMAND(0xe3, 1, "power saving") },
	{}
};

static const struct controller uc8179 = { UC81XX_CONTROLLER("UC8179", commands, 50 * US) };
static const struct uc81xx_glass glass_75 = { { 134, 4100, 40 }, check_size };

const struct panel uc8179_panels[] = {
	{ "waveshare-7.5-v2", 800, 480, 0, &uc8179, &waveshare_wiring, mono_inks, &glass_75 },
	{}
};
