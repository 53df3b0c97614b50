// SPDX-License-Identifier: GPL-2.0-only
/* Sets the display up from the device tree. Draws nothing, so e-paper keeps its picture. */
#include <linux/property.h>
#include <linux/ratelimit.h>
#include <linux/regulator/consumer.h>
#include <linux/spi/spi.h>

#include <drm/drm_device.h>
#include <drm/drm_managed.h>

#include "display/internal.h"

/* Waveshare's and Adafruit's advice */
#define COLOUR_INTERVAL_MS	180000
#define DEFAULT_BURST		5
#define DEFAULT_FULL_EVERY	5

/* Frames a second. E-paper is slower still, but these let it start from a recent frame. */
#define COLOUR_EPAPER_HZ	4
#define MONO_EPAPER_HZ		10
#define FASTEST_HZ		60

static bool has_colour_ink(const struct tinyink_panel *panel)
{
	return panel->palette->inks & ~tinyink_palette_mono.inks;
}

void tinyink_display_defaults(struct tinyink_display *display, struct tinyink_settings *settings)
{
	const struct tinyink_panel *panel = display->hw.panel;
	const struct tinyink_lcd_ops *lcd = display->hw.chip->lcd;

	*settings = (struct tinyink_settings){
		.waveform = TINYINK_AUTO,
		.full_every = DEFAULT_FULL_EVERY,
		.min_interval_ms = has_colour_ink(panel) ? COLOUR_INTERVAL_MS : 0,
		.burst = panel->fragile ? 1 : DEFAULT_BURST,
		.dither = TINYINK_DITHER_AUTO,
		.saturation = TINYINK_DEFAULT_SATURATION,
		.lightness = TINYINK_DEFAULT_LIGHTNESS,
		.border = tinyink_panel_default_border(panel),
		.grey_levels = 4,
		.fast_levels = panel->palette->greys ? 2 : 0,
	};

	if (lcd) {
		settings->waveform = TINYINK_PARTIAL;
		settings->brightness = lcd->usual_brightness ?: 1;
	}

	/* Counting probe as a refresh stops even a crash loop from wearing the glass out. */
	if (panel->fragile)
		tinyink_policy_charge(&display->history, settings, tinyink_now_ms());
}

const struct tinyink_traits *tinyink_display_traits(const struct tinyink_display *display)
{
	return &display->traits;
}

static int tinyink_display_read_rotation(struct tinyink_display *display)
{
	const struct tinyink_panel *panel = display->hw.panel;
	struct tinyink_traits *traits = &display->traits;
	u32 rotation = 0;
	bool sideways;

	if (device_property_present(display->dev, "rotation") &&
	    (device_property_read_u32(display->dev, "rotation", &rotation) || rotation % 90 ||
	     rotation > 270))
		return dev_err_probe(display->dev, -EINVAL, "rotation must be 0, 90, 180 or 270\n");

	sideways = rotation % 180;
	traits->width = sideways ? panel->height : panel->width;
	traits->height = sideways ? panel->width : panel->height;
	traits->width_mm = sideways ? panel->height_mm : panel->width_mm;
	traits->height_mm = sideways ? panel->width_mm : panel->height_mm;
	display->turn = (rotation + panel->ram_turn) % 360;

	return 0;
}

static int tinyink_display_init_bus(struct tinyink_display *display, bool identified)
{
	const struct tinyink_panel *panel = display->hw.panel;
	u32 max_hz = panel->controller->max_hz;
	u32 hz = identified ? panel->usual_hz : 0;
	struct device *dev = display->dev;
	int ret;

	if (device_property_read_u32(dev, "spi-max-frequency", &hz) && !hz)
		return dev_err_probe(dev, -EINVAL, "spi-max-frequency is missing\n");
	/* Garbled commands can harm e-paper. On an OLED or LCD they only spoil the picture. */
	if (!hz || (hz > max_hz && tinyink_is_epaper(panel->controller)))
		return dev_err_probe(dev, -EINVAL,
				     "spi-max-frequency is %u, but this panel takes 1 to %u\n", hz,
				     max_hz);
	if (hz > max_hz)
		dev_warn(dev, "spi-max-frequency is %u, above the datasheet's %u; using it\n", hz,
			 max_hz);

	ret = tinyink_bus_init(&display->hw.bus, to_spi_device(dev), panel->wiring, hz);
	if (!ret && identified)
		tinyink_busy_adapt(&display->hw.bus, panel->busy_pull_up);

	return ret;
}

static int tinyink_display_init_chip(struct tinyink_display *display)
{
	const struct tinyink_panel *panel = display->hw.panel;
	const struct tinyink_chip *chip = display->hw.chip;
	struct tinyink_hw *hw = &display->hw;
	int ret;

	if (chip->lcd)
		hw->waveforms = BIT(TINYINK_FULL) | BIT(TINYINK_PARTIAL);

	ret = chip->probe ? chip->probe(hw) : 0;

	display->traits.panel = panel;
	display->traits.chip = chip;
	display->traits.epaper = !chip->lcd;
	display->traits.tick_ms = chip->lcd ? chip->lcd->tick_ms : 0;
	display->traits.awake_ms = chip->awake_ms;

	return ret;
}

/* No faster than the panel can show frames, but once a second at least. */
static void tinyink_display_choose_pace(struct tinyink_display *display)
{
	const struct tinyink_panel *panel = display->hw.panel;
	unsigned int pixels = panel->width * panel->height;
	unsigned int rate, khz;

	if (!display->traits.epaper)
		rate = min(display->hw.bus.hz / (panel->palette->inks ? 1 : 16),
			   pixels * FASTEST_HZ);
	else
		rate = pixels * (has_colour_ink(panel) ? COLOUR_EPAPER_HZ : MONO_EPAPER_HZ);

	khz = max(rate / 1000, DIV_ROUND_UP(pixels, 1000));
	display->traits.frame_us = DIV_ROUND_UP(pixels * 1000, khz);
}

static void tinyink_display_release(void *display)
{
	tinyink_display_off(display);
}

static int tinyink_display_init_supply(struct tinyink_display *display)
{
	struct device *dev = display->dev;

	if (!device_property_present(dev, "power-supply"))
		return 0;

	display->supply = devm_regulator_get_optional(dev, "power");
	if (IS_ERR(display->supply))
		return dev_err_probe(dev, PTR_ERR(display->supply),
				     "power-supply is not a regulator that is ready\n");

	tinyink_display_on(display);
	if (display->hw.bus.error)
		return dev_err_probe(dev, display->hw.bus.error, "%s\n", display->hw.bus.reason);

	return devm_add_action_or_reset(dev, tinyink_display_release, display);
}

static int tinyink_display_init_hardware(struct tinyink_display *display, bool identified)
{
	int ret;

	ret = tinyink_display_init_bus(display, identified);
	if (ret)
		return ret;

	ret = tinyink_display_init_chip(display);
	if (ret)
		return ret;

	ret = tinyink_display_init_supply(display);
	if (ret)
		return ret;

	ret = tinyink_lcd_find_backlight(display);
	if (ret)
		return ret;

	return tinyink_display_identify(display);
}

/* Returns an ERR_PTR() on failure. */
struct tinyink_display *tinyink_display_create(struct drm_device *drm)
{
	struct tinyink_display *display = drmm_kzalloc(drm, sizeof(*display), GFP_KERNEL);
	bool identified;
	int ret;

	if (!display)
		return ERR_PTR(-ENOMEM);

	display->drm = drm;
	display->dev = drm->dev;
	ret = tinyink_hw_find(&display->hw, display->dev, &identified);
	if (ret)
		return ERR_PTR(ret);

	ratelimit_state_init(&display->log_limit, 600 * HZ, 6);
	ratelimit_set_flags(&display->log_limit, RATELIMIT_MSG_ON_RELEASE);

	ret = tinyink_display_read_rotation(display);
	if (ret)
		return ERR_PTR(ret);

	ret = tinyink_display_alloc_image(display, &display->shown);
	if (ret)
		return ERR_PTR(ret);

	ret = tinyink_display_init_hardware(display, identified);
	if (ret)
		return ERR_PTR(ret);

	display->traits.waveforms = display->hw.waveforms;
	tinyink_display_choose_pace(display);
	return display;
}
