// SPDX-License-Identifier: GPL-2.0-only
/*
 * The engine for every controller with UltraChip's commands, of one plane or two.
 *
 * Nearly every glass has its own register values, and few have a public datasheet. So the
 * descriptors hold whole sequences, in the vendor's order, and this file adds only what
 * depends on the picture.
 */
#include <linux/math.h>
#include <linux/minmax.h>

#include "ultrachip.h"

static void ultrachip_send_resolution(struct tinyink_hw *hw, const struct tinyink_image *picture,
				      unsigned int bytes)
{
	const struct tinyink_ultrachip_panel *panel = &hw->panel->ultrachip;
	unsigned int chips = panel->cascaded || hw->panel->wiring->two_selects ? 2 : 1;
	unsigned int width = panel->resolution[0] ?: picture->width / chips + panel->spare_columns;
	unsigned int height = panel->resolution[1] ?: picture->height;
	struct tinyink_bus *bus = &hw->bus;

	if (bytes == 2)
		tinyink_command(bus, UC_TRES, width, height);
	else if (bytes == 3)
		tinyink_command(bus, UC_TRES, width, height >> 8, height & 0xff);
	else
		tinyink_command(bus, UC_TRES, width >> 8, width & 0xff, height >> 8, height & 0xff);
}

/* The smallest window around @changed: whole bytes across, and at least two rows. */
struct drm_rect tinyink_ultrachip_window(const struct drm_rect *changed)
{
	struct drm_rect window = *changed;

	window.x1 = round_down(window.x1, BITS_PER_BYTE);
	window.x2 = round_up(window.x2, BITS_PER_BYTE);
	window.y2 = max(window.y2, 2);
	window.y1 = min(window.y1, window.y2 - 2);

	return window;
}

/* For controllers whose columns take two bytes */
static void ultrachip_enter_window(struct tinyink_bus *bus, struct tinyink_update *update)
{
	struct drm_rect window = tinyink_ultrachip_window(&update->changed);
	unsigned int right = window.x2 - 1, bottom = window.y2 - 1;

	tinyink_command(bus, UC_PTIN);
	tinyink_command(bus, UC_PTL, window.x1 >> 8, window.x1 & 0xff, right >> 8, right & 0xff,
			window.y1 >> 8, window.y1 & 0xff, bottom >> 8, bottom & 0xff,
			UC_SCAN_ALL_GATES);
	update->picture = tinyink_image_crop(&update->picture, &window);
	update->old = tinyink_image_crop(&update->old, &window);
}

/* Each chip of a cascaded pair takes its rows from the top and the bottom in turn. */
static void ultrachip_load_half(struct tinyink_bus *bus, const struct tinyink_image *picture,
				const struct tinyink_packing *packing, u8 chip)
{
	struct tinyink_image rows = *picture;
	int y;

	rows.width /= 2;
	rows.height = 2;
	tinyink_command(bus, HX8717_SELECT, chip);
	tinyink_command(bus, UC_DTM1);
	for (y = 0; y < picture->height / 2; y++) {
		rows.origin = tinyink_image_at(picture, chip == HX8717_LEFT ? 0 : rows.width, y);
		rows.y_step = ((int)picture->height - 1 - 2 * y) * picture->y_step;
		tinyink_bus_pixels(bus, &rows, packing);
	}
}

static void ultrachip_load(struct tinyink_hw *hw, const struct tinyink_update *update)
{
	const struct tinyink_planes *planes = update->mode->planes ?: hw->panel->planes;
	struct tinyink_packing first = *planes->first;
	struct tinyink_bus *bus = &hw->bus;

	first.trail = hw->panel->ultrachip.spare_columns;
	if (hw->panel->ultrachip.cascaded) {
		ultrachip_load_half(bus, &update->picture, &first, HX8717_LEFT);
		ultrachip_load_half(bus, &update->picture, &first, HX8717_RIGHT);
		tinyink_command(bus, HX8717_SELECT, HX8717_BOTH);
	} else if (planes->compares && update->old_is_known) {
		tinyink_bus_plane(bus, UC_DTM1, &update->old, planes->second);
	} else {
		tinyink_bus_plane(bus, UC_DTM1, &update->picture, &first);
	}

	if (planes->second)
		tinyink_bus_plane(bus, UC_DTM2, &update->picture, planes->second);
}

static void ultrachip_step(struct tinyink_hw *hw, struct tinyink_update *update,
			   const struct tinyink_step *step)
{
	switch (step->kind) {
	case TINYINK_STEP_SIZE:
		ultrachip_send_resolution(hw, &update->picture, step->len);
		break;
	case TINYINK_STEP_BORDER:
		tinyink_step_border(hw, update, step);
		break;
	case TINYINK_STEP_WINDOW:
		ultrachip_enter_window(&hw->bus, update);
		break;
	case TINYINK_STEP_PICTURE:
		ultrachip_load(hw, update);
		break;
	}
}

static void ultrachip_draw(struct tinyink_hw *hw, const struct tinyink_update *update)
{
	struct tinyink_update cropped = *update;

	tinyink_run(hw, &cropped, update->mode->refresh ?: hw->panel->controller->refresh);
}

void tinyink_ultrachip_power_down(struct tinyink_hw *hw)
{
	tinyink_run(hw, NULL, hw->panel->ultrachip.power_down ?: hw->panel->controller->power_down);
}

/*
 * Without BUSY, cold glass may still be refreshing. Its controller then ignores power-off
 * and sleep, so a reset ends its high voltage once the longest time is over.
 */
void tinyink_ultrachip_sleep(struct tinyink_hw *hw)
{
	const struct tinyink_mode *full = hw->panel->modes[TINYINK_FULL];
	struct tinyink_bus *bus = &hw->bus;
	s64 left_ms = bus->refresh_ms + full->longest_ms - tinyink_now_ms();

	tinyink_run(hw, NULL, hw->panel->controller->sleep);
	if (!bus->refreshes || (bus->busy.gpio && !bus->busy.silent))
		return;

	if (full->usual_ms && left_ms > 0)
		tinyink_bus_delay(bus, left_ms);
	tinyink_bus_reset(bus);
	tinyink_run(hw, NULL, hw->panel->controller->sleep);
}

const struct tinyink_chip tinyink_ultrachip = {
	.power_up = tinyink_run_setup,
	.draw = ultrachip_draw,
	.power_down = tinyink_ultrachip_power_down,
	.sleep = tinyink_ultrachip_sleep,
	.step = ultrachip_step,
};
