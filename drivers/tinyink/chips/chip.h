/* SPDX-License-Identifier: GPL-2.0-only */
/* The engines that drive controllers: what each provides, and what it is given. */
#ifndef TINYINK_CHIP_H
#define TINYINK_CHIP_H

#include <linux/mod_devicetable.h>

#include "bus/bus.h"
#include "panels/generic.h"

struct device;

/**
 * struct tinyink_hw - one panel, as its engine sees it
 * @bus: its SPI device and pins
 * @panel: its descriptor
 * @generic: holds @panel if the device tree describes it
 * @chip: its engine
 * @waveforms: a BIT() for each of the descriptor's modes; the engine's probe may clear some
 * @priv: the engine's private data
 */
struct tinyink_hw {
	struct tinyink_bus bus;
	const struct tinyink_panel *panel;
	struct tinyink_generic_panel generic;
	const struct tinyink_chip *chip;
	unsigned int waveforms;
	void *priv;
};

/**
 * struct tinyink_update - one refresh. The images are already rotated to match the RAM.
 * @waveform: one that the panel has
 * @mode: how the panel runs it; NULL on an OLED or LCD
 * @deghost: the refresh must remove ghosts, even if the speed setting asks for a quick one
 * @settings: the current settings, for the border, the speed and the grey levels
 * @old_is_known: @old is valid, and has neither the levels of %TINYINK_GREY nor those
 *	of another setting of "waveform"
 * @picture: what to show: grey levels with %TINYINK_GREY or a palette of greys,
 *	else inks or RGB565
 * @old: what is shown now. Always known with %TINYINK_PARTIAL.
 * @changed: encloses every pixel in which the two differ; all if @old is unknown
 */
struct tinyink_update {
	enum tinyink_waveform waveform;
	const struct tinyink_mode *mode;
	bool deghost;
	const struct tinyink_settings *settings;
	bool old_is_known;
	struct tinyink_image picture;
	struct tinyink_image old;
	struct drm_rect changed;
};

/**
 * struct tinyink_lcd_ops - what an OLED or LCD has that e-paper does not
 * @start: optional, called after a hardware reset: set the chip up, still dark
 * @light: show what was drawn, or change the brightness, which is 1 or more
 * @max_brightness: 0 if the chip cannot dim
 * @usual_brightness: the vendor's default, if it can dim
 * @tick: optional: called every @tick_ms while the panel has power, lit or not
 * @tick_ms: see @tick
 */
struct tinyink_lcd_ops {
	void (*start)(struct tinyink_hw *hw);
	void (*light)(struct tinyink_hw *hw, unsigned int brightness);
	unsigned int max_brightness;
	unsigned int usual_brightness;
	void (*tick)(struct tinyink_hw *hw);
	unsigned int tick_ms;
};

/**
 * struct tinyink_chip - the engine for one family of controllers
 * @computes_waveform: its waveforms follow the speed and grey_levels settings
 * @probe: optional: read the properties that only this chip has. Sends nothing.
 * @wake: optional, for a chip that takes seconds to reset: leave sleep. Such a
 *	chip is reset only when it gets power and after a failure. Any other is
 *	woken by a reset, and sleeps straight after each refresh.
 * @awake_ms: how long a chip with @wake stays awake for another refresh
 * @identify: optional, called awake at probe: check that the glass is the descriptor's
 * @power_up: optional, called awake: set the chip up for the update's waveform
 * @draw: on e-paper, load the picture and refresh. Else only send what changed. After
 *	one @power_up it may be called for several partial refreshes.
 * @power_down: optional: turn the high voltage off, if @draw leaves it on
 * @clean: optional, called awake: one de-ghosting pass. Without it, the core
 *	draws all black and then all white.
 * @cleans_in_one_pass: and not in two
 * @sleep: enter deep sleep, after @draw, @clean or just a reset
 * @step: run a step of a sequence that depends on the update
 * @lcd: for a display that shows a picture only while it is on; NULL on e-paper
 *
 * One thread at a time calls these. Those that return nothing leave errors in the bus.
 */
struct tinyink_chip {
	bool computes_waveform;
	int (*probe)(struct tinyink_hw *hw);
	void (*wake)(struct tinyink_hw *hw);
	unsigned int awake_ms;
	void (*identify)(struct tinyink_hw *hw);
	void (*power_up)(struct tinyink_hw *hw, const struct tinyink_update *update);
	void (*draw)(struct tinyink_hw *hw, const struct tinyink_update *update);
	void (*power_down)(struct tinyink_hw *hw);
	void (*clean)(struct tinyink_hw *hw);
	bool cleans_in_one_pass;
	void (*sleep)(struct tinyink_hw *hw);
	void (*step)(struct tinyink_hw *hw, struct tinyink_update *update,
		     const struct tinyink_step *step);
	const struct tinyink_lcd_ops *lcd;
};

extern const struct tinyink_chip tinyink_ultrachip, tinyink_solomon, tinyink_uc8151, tinyink_it8951;
extern const struct tinyink_chip tinyink_sharp, tinyink_ssd1331, tinyink_ssd1351;
extern const struct tinyink_chip tinyink_st7735r, tinyink_ili9341;

/* ids.c */
extern const struct of_device_id tinyink_of_ids[];
extern const struct spi_device_id tinyink_spi_ids[];

/* find.c */
int tinyink_hw_find(struct tinyink_hw *hw, struct device *dev, bool *identified);

/* sequence.c */
void tinyink_run(struct tinyink_hw *hw, struct tinyink_update *update,
		 const struct tinyink_step *steps);
void tinyink_run_setup(struct tinyink_hw *hw, const struct tinyink_update *update);
void tinyink_step_border(struct tinyink_hw *hw, const struct tinyink_update *update,
			 const struct tinyink_step *step);

#endif
