/* SPDX-License-Identifier: GPL-2.0-only */
/* Shared by the files of this folder. */
#ifndef TINYINK_DISPLAY_INTERNAL_H
#define TINYINK_DISPLAY_INTERNAL_H

#include <linux/ratelimit_types.h>

#include "display/display.h"
#include "saved.h"

struct backlight_device;
struct regulator;

/**
 * struct tinyink_display - lives as long as the DRM device; its pins and supply go at unbind
 * @drm: the DRM device
 * @dev: the SPI device
 * @hw: the controller and its bus
 * @traits: the panel's size and abilities
 * @turn: degrees counter-clockwise from the frame to the controller's RAM
 * @supply: the panel's regulator, or NULL
 * @powered: @supply is enabled
 * @was_reset: the controller was reset since it got power
 * @awake: an e-paper controller was woken, and has not been put to sleep since
 * @powered_up: it is also set up for a waveform, and its high voltage may be on
 * @discharged_at: the earliest time at which @supply may be disabled
 * @shown: the inks on the glass, as the device tree turns it
 * @spare: like @shown, but allocated only on demand. Until a client draws it holds a
 *	picture from before this boot, and then each picture as it is mounted.
 * @saved: the rest of what was handed back from that boot
 * @restored: how many bytes of both have come so far
 * @remembers: all have, and the picture is valid
 * @history: past refreshes and failures, for the policy
 * @log_limit: rate-limits error messages
 * @lit: an OLED or LCD is switched on
 * @backlight: the lamp behind an LCD, or NULL
 */
struct tinyink_display {
	struct drm_device *drm;
	struct device *dev;
	struct tinyink_hw hw;
	struct tinyink_traits traits;
	unsigned int turn;
	struct regulator *supply;
	bool powered;
	bool was_reset;
	bool awake;
	bool powered_up;
	ktime_t discharged_at;
	struct tinyink_image shown, spare;
	struct tinyink_saved saved;
	size_t restored;
	bool remembers;
	struct tinyink_history history;
	struct ratelimit_state log_limit;
	bool lit;
	struct backlight_device *backlight;
};

/* display.c */
void tinyink_display_on(struct tinyink_display *display);
int tinyink_display_identify(struct tinyink_display *display);

/* shown.c */
int tinyink_display_alloc_image(struct tinyink_display *display, struct tinyink_image *image);

/* lcd.c */
int tinyink_lcd_find_backlight(struct tinyink_display *display);
void tinyink_lcd_draw(struct tinyink_display *display, const struct tinyink_update *update);
void tinyink_lcd_dark(struct tinyink_display *display);

#endif
