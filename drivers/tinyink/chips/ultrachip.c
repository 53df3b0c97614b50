// SPDX-License-Identifier: GPL-2.0-only
#include <linux/math.h>
#include <linux/minmax.h>

#include "ultrachip.h"

#define DEEP_SLEEP_KEY	0xa5
/* Twice the longest that GxEPD2 measured on any of these controllers */
#define POWER_ON_MS	400
/* Nobody has timed this. */
#define LOAD_MS		1000

/* The smallest window around @changed: whole bytes across, and at least two rows. */
struct drm_rect ultrachip_window(const struct drm_rect *changed)
{
	struct drm_rect window = *changed;

	window.x1 = round_down(window.x1, BITS_PER_BYTE);
	window.x2 = round_up(window.x2, BITS_PER_BYTE);
	window.y2 = max(window.y2, 2);
	window.y1 = min(window.y1, window.y2 - 2);

	return window;
}

/* For controllers whose columns take two bytes. Returns the window. */
struct drm_rect ultrachip_enter_window(struct tinyink_bus *bus, const struct drm_rect *changed)
{
	struct drm_rect window = ultrachip_window(changed);
	unsigned int right = window.x2 - 1, bottom = window.y2 - 1;

	tinyink_command(bus, UC_ENTER_WINDOW);
	tinyink_command(bus, UC_WINDOW, window.x1 >> 8, window.x1 & 0xff, right >> 8, right & 0xff,
			window.y1 >> 8, window.y1 & 0xff, bottom >> 8, bottom & 0xff,
			UC_SCAN_ALL_GATES);

	return window;
}

/* As tinyink_bus_sequence(), but waits for those commands that make the controller busy. */
void ultrachip_sequence(struct tinyink_bus *bus, const struct tinyink_sequence *sequence,
			unsigned int power_on_ms)
{
	size_t at;

	for (at = 0; sequence && at < sequence->size;
	     at += 1 + (sequence->bytes[at] & ~TINYINK_IS_DELAY)) {
		const u8 *step = sequence->bytes + at;

		if (step[0] & TINYINK_IS_DELAY) {
			tinyink_bus_delay(bus, step[1]);
			continue;
		}
		tinyink_bus_write(bus, step[1], step + 2, step[0] - 1);
		if (step[1] == UC_POWER_ON)
			tinyink_wait_step(bus, "power-on", power_on_ms);
		else if (step[1] == UC_LOAD_WAVEFORM)
			tinyink_wait_step(bus, "loading a waveform", LOAD_MS);
	}
}

void ultrachip_resolution(struct tinyink_bus *bus, const struct tinyink_image *picture)
{
	tinyink_command(bus, UC_RESOLUTION, picture->width >> 8, picture->width & 0xff,
			picture->height >> 8, picture->height & 0xff);
}

void ultrachip_power_on(struct tinyink_bus *bus)
{
	tinyink_command(bus, UC_POWER_ON);
	tinyink_wait_step(bus, "power-on", POWER_ON_MS);
}

void ultrachip_refresh(struct tinyink_bus *bus, unsigned int longest_ms)
{
	tinyink_command(bus, UC_REFRESH);
	tinyink_wait_refresh(bus, longest_ms);
}

void ultrachip_power_off(struct tinyink_bus *bus)
{
	tinyink_command(bus, UC_POWER_OFF);
	tinyink_wait_power_off(bus, UC_POWER_OFF_MS);
}

/*
 * Without BUSY, cold glass may still be refreshing. Its controller then ignores power-off
 * and sleep, so a reset ends its high voltage once the longest time is over.
 */
void ultrachip_sleep_by(struct tinyink_hw *hw, void (*sleep)(struct tinyink_bus *bus))
{
	struct tinyink_bus *bus = &hw->bus;
	s64 left_ms = bus->refresh_ms + hw->panel->longest_ms[TINYINK_FULL] - tinyink_now_ms();

	sleep(bus);
	if (!bus->refreshes || (bus->busy.gpio && !bus->busy.silent))
		return;

	if (hw->panel->usual_ms && left_ms > 0)
		tinyink_bus_delay(bus, left_ms);
	tinyink_bus_reset(bus);
	sleep(bus);
}

static void ultrachip_deep_sleep(struct tinyink_bus *bus)
{
	tinyink_command(bus, UC_DEEP_SLEEP, DEEP_SLEEP_KEY);
}

void ultrachip_sleep(struct tinyink_hw *hw)
{
	ultrachip_sleep_by(hw, ultrachip_deep_sleep);
}
