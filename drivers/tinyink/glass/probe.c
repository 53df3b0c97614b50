// SPDX-License-Identifier: GPL-2.0-only
/* Sets the glass up from the device tree. Draws nothing, so e-paper keeps its picture. */
#include <linux/property.h>
#include <linux/ratelimit.h>
#include <linux/regulator/consumer.h>
#include <linux/spi/spi.h>

#include <drm/drm_device.h>
#include <drm/drm_managed.h>

#include "glass/internal.h"
#include "memory.h"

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

void tinyink_glass_defaults(struct tinyink_glass *glass, struct tinyink_settings *settings)
{
	const struct tinyink_panel *panel = glass->hw.panel;

	*settings = (struct tinyink_settings){
		.waveform = TINYINK_AUTO,
		.full_every = DEFAULT_FULL_EVERY,
		.min_interval_ms = has_colour_ink(panel) ? COLOUR_INTERVAL_MS : 0,
		.burst = panel->fragile ? 1 : DEFAULT_BURST,
		.dither = TINYINK_DITHER_AUTO,
		.saturation = TINYINK_DEFAULT_SATURATION,
		.lightness = TINYINK_DEFAULT_LIGHTNESS,
		.border = TINYINK_WHITE,
		.grey_levels = 4,
	};

	if (panel->chip->live) {
		settings->waveform = TINYINK_PARTIAL;
		settings->brightness = panel->chip->live->usual_brightness ?: 1;
	}

	/* Counting probe as a refresh stops even a crash loop from wearing the glass out. */
	if (panel->fragile)
		tinyink_policy_charge(&glass->history, settings, 1, tinyink_now_ms());
}

const struct tinyink_traits *tinyink_glass_traits(const struct tinyink_glass *glass)
{
	return &glass->traits;
}

static int tinyink_glass_read_rotation(struct tinyink_glass *glass)
{
	const struct tinyink_panel *panel = glass->hw.panel;
	struct tinyink_traits *traits = &glass->traits;
	u32 rotation = 0;
	bool sideways;

	if (device_property_present(glass->dev, "rotation") &&
	    (device_property_read_u32(glass->dev, "rotation", &rotation) || rotation % 90 ||
	     rotation > 270))
		return dev_err_probe(glass->dev, -EINVAL, "rotation must be 0, 90, 180 or 270\n");

	sideways = rotation % 180;
	traits->width = sideways ? panel->height : panel->width;
	traits->height = sideways ? panel->width : panel->height;
	traits->width_mm = sideways ? panel->height_mm : panel->width_mm;
	traits->height_mm = sideways ? panel->width_mm : panel->height_mm;
	traits->area = DRM_RECT_INIT(0, 0, traits->width, traits->height);
	glass->turn = (rotation + panel->ram_turn) % 360;

	return 0;
}

static int tinyink_glass_init_bus(struct tinyink_glass *glass, bool identified)
{
	const struct tinyink_panel *panel = glass->hw.panel;
	u32 hz = identified ? panel->usual_hz : 0;
	struct device *dev = glass->dev;
	int ret;

	if (device_property_read_u32(dev, "spi-max-frequency", &hz) && !hz)
		return dev_err_probe(dev, -EINVAL, "spi-max-frequency is missing\n");
	if (!hz || hz > panel->max_hz)
		return dev_err_probe(dev, -EINVAL,
				     "spi-max-frequency is %u, but this panel takes 1 to %u\n", hz,
				     panel->max_hz);

	ret = tinyink_bus_init(&glass->hw.bus, to_spi_device(dev), &panel->chip->wiring, hz);
	if (!ret && identified)
		tinyink_busy_adapt(&glass->hw.bus, panel->busy_pull_up);

	return ret;
}

static int tinyink_glass_init_chip(struct tinyink_glass *glass)
{
	const struct tinyink_panel *panel = glass->hw.panel;
	const struct tinyink_chip *chip = panel->chip;
	struct tinyink_hw *hw = &glass->hw;
	unsigned int waveform;
	int ret;

	for (waveform = 0; waveform < TINYINK_WAVEFORMS; waveform++)
		if (panel->longest_ms[waveform])
			hw->waveforms |= BIT(waveform);
	if (chip->live)
		hw->waveforms = BIT(TINYINK_FULL) | BIT(TINYINK_PARTIAL);

	ret = chip->probe ? chip->probe(hw) : 0;

	glass->traits.panel = panel;
	glass->traits.waveforms = hw->waveforms;
	glass->traits.live = chip->live;
	glass->traits.tick_ms = chip->live ? chip->live->tick_ms : 0;
	glass->traits.awake_ms = chip->awake_ms;

	return ret;
}

/* No faster than the panel can show frames, but once a second at least. */
static void tinyink_glass_choose_pace(struct tinyink_glass *glass)
{
	const struct tinyink_panel *panel = glass->hw.panel;
	unsigned int pixels = panel->width * panel->height;
	unsigned int rate;

	if (glass->traits.live)
		rate = min(glass->hw.bus.hz / (panel->palette->inks ? 1 : 16), pixels * FASTEST_HZ);
	else
		rate = pixels * (has_colour_ink(panel) ? COLOUR_EPAPER_HZ : MONO_EPAPER_HZ);

	glass->traits.pixel_khz = max(rate / 1000, DIV_ROUND_UP(pixels, 1000));
	glass->traits.frame_us = DIV_ROUND_UP(pixels * 1000, glass->traits.pixel_khz);
}

static int tinyink_glass_alloc_shown(struct tinyink_glass *glass, struct drm_device *drm)
{
	unsigned int width = glass->traits.width, height = glass->traits.height;
	unsigned int cpp = glass->hw.panel->palette->inks ? 1 : 2;
	u8 *pixels = tinyink_alloc(drm, width * height * cpp);

	if (!pixels)
		return -ENOMEM;

	glass->shown = tinyink_image_init(pixels, width, height, cpp);
	return 0;
}

static void tinyink_glass_release(void *glass)
{
	tinyink_glass_off(glass);
}

static int tinyink_glass_init_supply(struct tinyink_glass *glass)
{
	struct device *dev = glass->dev;

	if (!device_property_present(dev, "power-supply"))
		return 0;

	glass->supply = devm_regulator_get_optional(dev, "power");
	if (IS_ERR(glass->supply))
		return dev_err_probe(dev, PTR_ERR(glass->supply),
				     "power-supply is not a regulator that is ready\n");

	tinyink_glass_on(glass);
	if (glass->hw.bus.error)
		return dev_err_probe(dev, glass->hw.bus.error, "%s\n", glass->hw.bus.reason);

	return devm_add_action_or_reset(dev, tinyink_glass_release, glass);
}

/* Returns an ERR_PTR() on failure. */
struct tinyink_glass *tinyink_glass_create(struct drm_device *drm)
{
	struct tinyink_glass *glass = drmm_kzalloc(drm, sizeof(*glass), GFP_KERNEL);
	bool identified;
	int ret;

	if (!glass)
		return ERR_PTR(-ENOMEM);

	glass->dev = drm->dev;
	glass->hw.panel = tinyink_panel_find(glass->dev, &identified);
	if (IS_ERR(glass->hw.panel))
		return ERR_CAST(glass->hw.panel);

	ratelimit_state_init(&glass->log_limit, 600 * HZ, 6);
	ratelimit_set_flags(&glass->log_limit, RATELIMIT_MSG_ON_RELEASE);

	ret = tinyink_glass_read_rotation(glass) ?: tinyink_glass_init_bus(glass, identified) ?:
	      tinyink_glass_init_chip(glass) ?: tinyink_glass_alloc_shown(glass, drm) ?:
	      tinyink_glass_init_supply(glass) ?: tinyink_live_find_backlight(glass) ?:
	      tinyink_glass_identify(glass);
	if (ret)
		return ERR_PTR(ret);

	tinyink_glass_choose_pace(glass);
	return glass;
}
