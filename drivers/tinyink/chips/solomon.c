// SPDX-License-Identifier: GPL-2.0-only
/*
 * The engine for Solomon's e-paper controllers and their forerunners from Good Display.
 *
 * Sources disagree on what survives a reset or deep sleep, and on whether a partial refresh
 * swaps the planes. So a reset is followed by every register and all of both planes, and each
 * later refresh writes both planes too, which is right under any reading. A refresh switches
 * the high voltage on and off by itself.
 */
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "chip.h"
#include "panels/solomon.h"

/* For SSD_DATA_ENTRY_MODE */
#define COLUMNS_ASCEND		BIT(0)
#define ROWS_ASCEND		BIT(1)

/* For SSD_UPDATE_CONTROL_2. DISPLAY includes powering up before and down after. */
#define DISPLAY			0xc7
#define MEASURE_TEMPERATURE	BIT(5)
#define LOAD_OTP		BIT(4)
#define DISPLAY_MODE_2		BIT(3)

/*
 * With no waveform for the temperature in its OTP, the chip only switches its supplies
 * on and off (SSD1680 datasheet, p. 17). GxEPD2 measured 95 and 140 ms for those.
 */
#define SHORTEST_PARTIAL_MS	260
#define SHORTEST_FULL_MS	500

#define BORDER_AT_VCOM		0x80
#define SLEEP_KEEPING_RAM	0x01
/* Added to a command that concerns the RAM, for the second chip of a cascaded pair */
#define TO_SECOND_CHIP		0x80

/**
 * struct solomon_window - where one chip's part of the picture lies
 * @chip: 0 or %TO_SECOND_CHIP
 * @area: that part
 * @x1: the RAM address of its first column
 * @x2: of its last
 * @y1: of its first row
 * @y2: of its last
 * @last_gate: the number of gates that are scanned, less one
 */
struct solomon_window {
	u8 chip;
	struct drm_rect area;
	u16 x1, x2, y1, y2;
	u16 last_gate;
};

/**
 * struct solomon - one panel's state
 * @panel: from its descriptor, with what the device tree has changed
 * @loaded: both planes were written since the set-up
 * @stale: then outside these rows, both planes hold what the glass shows
 */
struct solomon {
	struct tinyink_solomon_panel panel;
	bool loaded;
	struct drm_rect stale;
};

static const struct tinyink_solomon_panel *solomon_panel(const struct tinyink_hw *hw)
{
	const struct solomon *solomon = hw->priv;

	return &solomon->panel;
}

static unsigned int solomon_chips(const struct tinyink_hw *hw)
{
	return solomon_panel(hw)->chip_columns ? 2 : 1;
}

static struct solomon_window solomon_window(const struct tinyink_hw *hw,
					    const struct tinyink_image *picture, bool second)
{
	const struct tinyink_solomon_panel *panel = solomon_panel(hw);
	unsigned int unit = hw->panel->controller->x_in_pixels ? 1 : BITS_PER_BYTE;
	unsigned int columns = panel->chip_columns ?: picture->width;
	unsigned int rows = picture->height + panel->spare_rows;
	struct solomon_window at = {
		.chip = second ? TO_SECOND_CHIP : 0,
		.area = DRM_RECT_INIT(second ? picture->width - columns : 0, 0, columns,
				      picture->height),
		.x1 = panel->offset / unit,
		.x2 = (panel->offset + columns - 1) / unit,
		.y2 = rows - 1,
		.last_gate = (panel->gates ?: rows) - 1,
	};

	if (second)
		swap(at.x1, at.x2);
	if (panel->rows_descend) {
		/* A reversed scan gives the first gate the last row that is scanned. */
		at.y1 = panel->scan & SSD_SCAN_REVERSED ? at.last_gate : at.y2;
		at.y2 = at.y1 - at.y2;
	}

	return at;
}

static void solomon_send_row_range(struct tinyink_bus *bus, const struct solomon_window *at)
{
	tinyink_command(bus, at->chip | SSD_RAM_Y_RANGE, at->y1 & 0xff, at->y1 >> 8,
			at->y2 & 0xff, at->y2 >> 8);
}

static void solomon_send_geometry(struct tinyink_hw *hw, const struct solomon_window *at)
{
	const struct tinyink_solomon_panel *panel = solomon_panel(hw);
	struct tinyink_bus *bus = &hw->bus;

	/* Both chips of a pair obey the commands that do not concern the RAM. */
	if (!at->chip)
		tinyink_command(bus, SSD_DRIVER_OUTPUT, at->last_gate & 0xff, at->last_gate >> 8,
				panel->scan);
	tinyink_command(bus, at->chip | SSD_DATA_ENTRY_MODE,
			(at->chip ? 0 : COLUMNS_ASCEND) | (panel->rows_descend ? 0 : ROWS_ASCEND));
	if (hw->panel->controller->x_in_pixels)
		tinyink_command(bus, at->chip | SSD_RAM_X_RANGE, at->x1 & 0xff, at->x1 >> 8,
				at->x2 & 0xff, at->x2 >> 8);
	else
		tinyink_command(bus, at->chip | SSD_RAM_X_RANGE, at->x1, at->x2);
	solomon_send_row_range(bus, at);
}

static void solomon_narrow(struct tinyink_hw *hw, struct solomon_window *at,
			   const struct drm_rect *rows)
{
	int step = solomon_panel(hw)->rows_descend ? -1 : 1;

	at->area.y1 = rows->y1;
	at->area.y2 = rows->y2;
	at->y2 = at->y1 + step * (rows->y2 - 1);
	at->y1 = at->y1 + step * rows->y1;
	solomon_send_row_range(&hw->bus, at);
}

static void solomon_send_plane(struct tinyink_hw *hw, const struct solomon_window *at, u8 command,
			       const struct tinyink_image *image,
			       const struct tinyink_packing *bits)
{
	struct tinyink_image part = tinyink_image_crop(image, &at->area);
	struct tinyink_packing packing = *bits;
	struct tinyink_bus *bus = &hw->bus;

	packing.pad = packing.code[TINYINK_WHITE];
	if (hw->panel->controller->x_in_pixels)
		tinyink_command(bus, at->chip | SSD_RAM_X_COUNTER, at->x1 & 0xff, at->x1 >> 8);
	else
		tinyink_command(bus, at->chip | SSD_RAM_X_COUNTER, at->x1);
	tinyink_command(bus, at->chip | SSD_RAM_Y_COUNTER, at->y1 & 0xff, at->y1 >> 8);
	tinyink_bus_plane(bus, at->chip | command, &part, &packing);
}

static void solomon_step(struct tinyink_hw *hw, struct tinyink_update *update,
			 const struct tinyink_step *step)
{
	unsigned int chip;

	switch (step->kind) {
	case TINYINK_STEP_SIZE:
		for (chip = 0; chip < solomon_chips(hw); chip++) {
			struct solomon_window at = solomon_window(hw, &update->picture, chip);

			solomon_send_geometry(hw, &at);
		}
		break;
	case TINYINK_STEP_BORDER:
		if (update->waveform == TINYINK_PARTIAL)
			tinyink_command(&hw->bus, SSD_BORDER_WAVEFORM, BORDER_AT_VCOM);
		else
			tinyink_step_border(hw, update, step);
		break;
	}
}

static u8 solomon_update_control(const struct tinyink_update *update)
{
	const struct tinyink_mode *mode = update->mode;

	if (mode->luts)
		return DISPLAY | (mode->mode_2 ? DISPLAY_MODE_2 : 0);
	if (mode->celsius)
		return DISPLAY | LOAD_OTP;

	return DISPLAY | MEASURE_TEMPERATURE | LOAD_OTP |
	       (update->waveform == TINYINK_PARTIAL ? DISPLAY_MODE_2 : 0);
}

static void solomon_draw(struct tinyink_hw *hw, const struct tinyink_update *update)
{
	const struct tinyink_planes *planes = update->mode->planes ?: hw->panel->planes;
	bool partial = update->waveform == TINYINK_PARTIAL;
	struct solomon *solomon = hw->priv;
	struct drm_rect rows = solomon->stale;
	struct tinyink_bus *bus = &hw->bus;
	unsigned int chip;

	/* Swapped or not, the planes differ only where the last refresh changed the glass. */
	tinyink_rect_join(&rows, &update->changed);
	solomon->stale = update->changed;

	for (chip = 0; chip < solomon_chips(hw); chip++) {
		struct solomon_window at = solomon_window(hw, &update->picture, chip);

		if (solomon->loaded)
			solomon_narrow(hw, &at, &rows);
		solomon_send_plane(hw, &at, SSD_WRITE_RAM_BW, &update->picture, planes->first);
		if (partial)
			solomon_send_plane(hw, &at, SSD_WRITE_RAM_RED, &update->old, planes->first);
		else if (planes->second)
			solomon_send_plane(hw, &at, SSD_WRITE_RAM_RED, &update->picture,
					   planes->second);
	}
	solomon->loaded = true;

	if (!solomon->panel.default_update)
		tinyink_command(bus, SSD_UPDATE_CONTROL_2, solomon_update_control(update));
	tinyink_command(bus, SSD_MASTER_ACTIVATION);
	tinyink_wait_refresh(bus, update->mode->longest_ms);
	tinyink_check_refresh_time(bus, partial ? SHORTEST_PARTIAL_MS : SHORTEST_FULL_MS);
}

static void solomon_set_up(struct tinyink_hw *hw, const struct tinyink_update *update)
{
	struct solomon *solomon = hw->priv;

	solomon->loaded = false;
	tinyink_run_setup(hw, update);
	if (update->mode->celsius)
		tinyink_command(&hw->bus, SSD_WRITE_TEMPERATURE, update->mode->celsius, 0);
}

static void solomon_whiten(struct tinyink_hw *hw, const struct tinyink_update *update)
{
	struct tinyink_update white = *update;
	u8 pixel = TINYINK_WHITE;

	white.waveform = TINYINK_FULL;
	white.mode = hw->panel->modes[TINYINK_FULL];
	white.picture = tinyink_image_solid(&pixel, white.picture.width, white.picture.height);
	solomon_set_up(hw, &white);
	solomon_draw(hw, &white);
}

static void solomon_power_up(struct tinyink_hw *hw, const struct tinyink_update *update)
{
	if (update->mode->needs_white)
		solomon_whiten(hw, update);
	solomon_set_up(hw, update);
}

/* BUSY stays high from here until the next reset. */
static void solomon_sleep(struct tinyink_hw *hw)
{
	tinyink_command(&hw->bus, SSD_DEEP_SLEEP, SLEEP_KEEPING_RAM);
}

static int solomon_probe(struct tinyink_hw *hw)
{
	struct device *dev = &hw->bus.spi->dev;
	struct solomon *solomon = devm_kzalloc(dev, sizeof(*solomon), GFP_KERNEL);
	u32 offset;

	if (!solomon)
		return -ENOMEM;
	solomon->panel = hw->panel->solomon;
	hw->priv = solomon;

	if (!device_property_present(dev, "solomon,col-offset"))
		return 0;
	if (!solomon->panel.has_revisions)
		return dev_err_probe(dev, -EINVAL, "solomon,col-offset is not for this panel\n");
	if (device_property_read_u32(dev, "solomon,col-offset", &offset) || offset & ~8)
		return dev_err_probe(dev, -EINVAL, "solomon,col-offset must be 0 or 8\n");
	solomon->panel.offset = offset;

	/* Boards with an offset have one of two panels. Only a full refresh works on both. */
	if (offset)
		hw->waveforms = BIT(TINYINK_FULL);

	return 0;
}

const struct tinyink_chip tinyink_solomon = {
	.probe = solomon_probe,
	.power_up = solomon_power_up,
	.draw = solomon_draw,
	.sleep = solomon_sleep,
	.step = solomon_step,
};
