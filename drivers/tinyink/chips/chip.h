/* SPDX-License-Identifier: GPL-2.0-only */
/* The chips: what a controller's file provides, and what it is given. */
#ifndef TINYINK_CHIP_H
#define TINYINK_CHIP_H

#include <linux/mod_devicetable.h>

#include "bus/bus.h"
#include "panel.h"

struct device;

/**
 * struct tinyink_hw - one panel, as its chip file sees it
 * @bus: its SPI device and pins
 * @panel: its row
 * @waveforms: a BIT() for each waveform of that row; the chip's probe may clear some
 * @priv: the chip file's private data
 */
struct tinyink_hw {
	struct tinyink_bus bus;
	const struct tinyink_panel *panel;
	unsigned int waveforms;
	void *priv;
};

/**
 * struct tinyink_update - one refresh. The images are already rotated to match the RAM.
 * @waveform: one that the panel has
 * @deghost: the refresh must remove ghosts, even if the speed setting asks for a quick one
 * @settings: the current settings, for the border, the speed and the grey levels
 * @glass_is_known: @glass is valid, and was not drawn with %TINYINK_GREY
 * @picture: what to show: grey levels with %TINYINK_GREY or a palette of greys,
 *	else inks or RGB565
 * @glass: what is shown now. Always known with %TINYINK_PARTIAL.
 * @changed: encloses every pixel in which the two differ; all if the glass is unknown
 */
struct tinyink_update {
	enum tinyink_waveform waveform;
	bool deghost;
	const struct tinyink_settings *settings;
	bool glass_is_known;
	struct tinyink_image picture;
	struct tinyink_image glass;
	struct drm_rect changed;
};

/**
 * struct tinyink_live - what an OLED or LCD has that e-paper does not
 * @start: optional, called after a hardware reset: set the chip up, still dark
 * @light: show what was drawn, or change the brightness, which is 1 or more
 * @max_brightness: 0 if the chip cannot dim
 * @usual_brightness: the vendor's default, if it can dim
 * @tick: optional: called every @tick_ms while the panel has power, lit or not
 * @tick_ms: see @tick
 */
struct tinyink_live {
	void (*start)(struct tinyink_hw *hw);
	void (*light)(struct tinyink_hw *hw, unsigned int brightness);
	unsigned int max_brightness;
	unsigned int usual_brightness;
	void (*tick)(struct tinyink_hw *hw);
	unsigned int tick_ms;
};

/**
 * struct tinyink_chip - a controller
 * @wiring: the pins that it has, and their timing
 * @has_border: it can drive the border to any of the panel's inks
 * @computes_waveform: its waveforms follow the speed and grey_levels settings
 * @probe: optional: read the properties that only this chip has. Sends nothing.
 * @wake: optional, for a chip that takes seconds to reset: leave sleep. Such a
 *	chip is reset only when it gets power and after a failure. Any other is
 *	woken by a reset, and sleeps straight after each refresh.
 * @awake_ms: how long a chip with @wake stays awake for another refresh
 * @identify: optional, called awake at probe: check that the glass is the row's
 * @draw: on e-paper, called awake: sets the chip up, shows the picture, and
 *	turns the high voltage off. Else it only sends what changed.
 * @clean: optional, called awake: one de-ghosting pass. Without it, the core
 *	draws all black and then all white.
 * @cleans_in_one_pass: and not in two
 * @sleep: enter deep sleep, after @draw, @clean or just a reset
 * @live: for a display that shows a picture only while it is on; NULL on e-paper
 *
 * One thread at a time calls these. Those that return nothing leave errors in the bus.
 */
struct tinyink_chip {
	struct tinyink_wiring wiring;
	bool has_border;
	bool computes_waveform;
	int (*probe)(struct tinyink_hw *hw);
	void (*wake)(struct tinyink_hw *hw);
	unsigned int awake_ms;
	void (*identify)(struct tinyink_hw *hw);
	void (*draw)(struct tinyink_hw *hw, const struct tinyink_update *update);
	void (*clean)(struct tinyink_hw *hw);
	bool cleans_in_one_pass;
	void (*sleep)(struct tinyink_hw *hw);
	const struct tinyink_live *live;
};

/* panels.c */
extern const struct of_device_id tinyink_of_ids[];
extern const struct spi_device_id tinyink_spi_ids[];
const struct tinyink_panel *tinyink_panel_find(struct device *dev, bool *identified);

#endif
