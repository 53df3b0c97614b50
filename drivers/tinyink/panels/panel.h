/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Panel descriptors: all that differs from one panel to the next, as constant data.
 *
 * They are the only list of panels. They call nothing, so they also compile into the
 * command, from which the tests, the match tables, the bindings and the manual get them.
 */
#ifndef TINYINK_PANEL_H
#define TINYINK_PANEL_H

#include "../bus/wiring.h"
#include "../settings.h"
#include "sequence.h"

/* The code in chips/ that drives a controller */
enum tinyink_engine {
	TINYINK_ULTRACHIP,
	TINYINK_SOLOMON,
	TINYINK_UC8151,
	TINYINK_IT8951,
	/* OLEDs and LCDs, from here on */
	TINYINK_SHARP,
	TINYINK_SSD1331,
	TINYINK_SSD1351,
	TINYINK_ST7735R,
	TINYINK_ILI9341,
};

/**
 * struct tinyink_controller - a piece of silicon
 * @name: its part number in lower case, or "unknown"
 * @engine: the code that drives it
 * @max_hz: its fastest SPI clock
 * @power_on_ms: UltraChip: how long the high voltage can take to come up
 * @power_off_ms: UltraChip: and to go down
 * @refresh: UltraChip: loads and shows a picture, unless the mode has its own way
 * @power_down: UltraChip: ends the high voltage, unless the panel has its own way
 * @sleep: UltraChip: enters its lowest state
 * @x_in_pixels: Solomon: a column's address counts pixels in two bytes, not bytes in one
 */
struct tinyink_controller {
	const char *name;
	enum tinyink_engine engine;
	u32 max_hz;
	u16 power_on_ms, power_off_ms;
	const struct tinyink_step *refresh, *power_down, *sleep;
	bool x_in_pixels;
};

static inline bool tinyink_is_epaper(const struct tinyink_controller *controller)
{
	return controller->engine < TINYINK_SHARP;
}

/**
 * struct tinyink_planes - how a picture goes into the controller's RAM
 * @first: the bits of the first plane
 * @second: those of the second, or NULL if there is only one
 * @compares: UltraChip: the first plane is the old picture, packed as @second, if it is known
 */
struct tinyink_planes {
	const struct tinyink_packing *first, *second;
	bool compares;
};

/**
 * struct tinyink_border - how TINYINK_BORDER() selects an ink
 * @mask: the bits of the command's first argument that concern the border
 * @bits: their value for each ink
 */
struct tinyink_border {
	u8 mask;
	u8 bits[TINYINK_INKS];
};

/**
 * struct tinyink_mode - how one panel runs one waveform
 * @longest_ms: how long a refresh can take: the vendor's limit, or half as much again as
 *	the vendor states, as GxEPD2 measured on similar glass, or as the LUTs last
 * @usual_ms: optional, UltraChip: when to power off if BUSY is not wired
 * @setup: optional: follows the panel's set-up
 * @luts: follows that, and loads the waveform. Without it the waveform is in the OTP.
 * @refresh: optional, UltraChip: in place of the controller's
 * @planes: optional: in place of the panel's
 * @border: optional: in place of the panel's
 * @celsius: optional, Solomon: a forced temperature, which selects another OTP waveform
 * @mode_2: Solomon: @luts are for display mode 2
 * @needs_white: Solomon: the picture is only right if the glass was white before
 */
struct tinyink_mode {
	u32 longest_ms;
	u32 usual_ms;
	const struct tinyink_step *setup, *luts, *refresh;
	const struct tinyink_planes *planes;
	const struct tinyink_border *border;
	u8 celsius;
	bool mode_2;
	bool needs_white;
};

#define TINYINK_MODE(...)	(&(const struct tinyink_mode) { __VA_ARGS__ })

/**
 * struct tinyink_ultrachip_panel - the part of a descriptor for that engine
 * @power_down: optional: in place of the controller's
 * @spare_columns: in RAM, after the last that has glass over it
 * @resolution: optional: the width and height to declare, where they are not the RAM's
 * @cascaded: two chips under one chip select each drive half of the columns
 */
struct tinyink_ultrachip_panel {
	const struct tinyink_step *power_down;
	u8 spare_columns;
	u16 resolution[2];
	bool cascaded;
};

/**
 * struct tinyink_solomon_panel - the part of a descriptor for that engine
 * @offset: RAM columns before the first that has glass over it
 * @has_revisions: it was also sold with other glass, so the device tree may set @offset
 * @chip_columns: if two cascaded chips drive it, how many columns each of them gets
 * @spare_rows: in the RAM window, after the last that has glass over it
 * @gates: how many are scanned; 0 for as many as the window has rows
 * @scan: the order in which they are
 * @rows_descend: the picture's first row has the highest address
 * @default_update: Display Update Control 2 stays as the reset leaves it
 */
struct tinyink_solomon_panel {
	u8 offset;
	bool has_revisions;
	u16 chip_columns;
	u8 spare_rows;
	u16 gates;
	u8 scan;
	bool rows_descend;
	bool default_update;
};

/**
 * struct tinyink_it8951_panel - the part of a descriptor for that engine
 * @files: a BIT() for each waveform file that it is sold with; none if they are unknown
 * @mirrored: its columns run from right to left
 */
struct tinyink_it8951_panel {
	unsigned int files;
	bool mirrored;
};

/**
 * struct tinyink_tft_panel - the part of a descriptor for a TFT
 * @address_mode: makes addresses run as in the picture. The core turns pictures,
 *	so this and the offsets are right for every rotation.
 * @left: RAM columns before the glass, in that mode
 * @top: RAM rows above it
 */
struct tinyink_tft_panel {
	u8 address_mode;
	u8 left, top;
};

#define TFT_BGR		0x08	/* in the address mode */

/**
 * struct tinyink_panel - a panel descriptor: glass, its controller and the board around them
 * @name: as in the name of its overlay
 * @compatible: its compatible string
 * @label: what its maker calls the board
 * @evidence: what its register values were checked against, for the manual; NULL for
 *	a recording of the vendor's driver, which tools/check-traces then demands
 * @controller: the silicon
 * @wiring: the pins, and the timing of the reset
 * @palette: the inks
 * @width: of the picture, in pixels
 * @height: of the picture, in pixels
 * @width_mm: of the picture
 * @height_mm: of the picture
 * @ram_turn: degrees counter-clockwise from the picture to the controller's RAM
 * @usual_hz: the SPI clock, for a board that is identified by its EEPROM
 * @busy_pull_up: such a board needs a pull-up on BUSY; otherwise the bias is off
 * @fragile: frequent refreshes harm its glass, so not even a burst is allowed
 * @planes: the format of its RAM
 * @border: NULL if the border cannot be set
 * @border_undriven: its vendor does not drive the border, so that is the default
 * @border_black: its vendor drives the border black; otherwise the default is white
 * @setup: optional: the first commands after a reset
 * @modes: for each waveform that it has. An OLED or LCD has none.
 * @clean: optional: a pass that removes ghosts, in place of all black and all white
 * @ultrachip: for that engine
 * @solomon: for that engine
 * @it8951: for that engine
 * @tft: for the ST7735R and ILI9341
 */
struct tinyink_panel {
	const char *name, *compatible;
	const char *label, *evidence;
	const struct tinyink_controller *controller;
	const struct tinyink_wiring *wiring;
	const struct tinyink_palette *palette;
	u16 width, height;
	u16 width_mm, height_mm;
	u16 ram_turn;
	u32 usual_hz;
	bool busy_pull_up;
	bool fragile;
	const struct tinyink_planes *planes;
	const struct tinyink_border *border;
	bool border_undriven, border_black;
	const struct tinyink_step *setup;
	const struct tinyink_mode *modes[TINYINK_WAVEFORMS];
	const struct tinyink_mode *clean;
	union {
		struct tinyink_ultrachip_panel ultrachip;
		struct tinyink_solomon_panel solomon;
		struct tinyink_it8951_panel it8951;
		struct tinyink_tft_panel tft;
	};
};

/* A panel's label, and then what its name and its compatible end in */
#define WAVESHARE(title, ...)						\
	.label = "Waveshare " title, .name = "waveshare-" __VA_ARGS__,	\
	.compatible = "waveshare,epd-" __VA_ARGS__
#define PIMORONI(title, ...) \
	.label = title, .name = __VA_ARGS__, .compatible = "pimoroni," __VA_ARGS__

/* Stands for any of Pimoroni's Inky boards. The board's EEPROM names the descriptor. */
#define TINYINK_ANY_INKY	"pimoroni,inky"

/* Each file's descriptors, which end with an empty one */
extern const struct tinyink_panel tinyink_ac073tc1a_panels[], tinyink_el133uf1_panels[];
extern const struct tinyink_panel tinyink_hx8717_panels[], tinyink_il0376f_panels[];
extern const struct tinyink_panel tinyink_il3820_panels[], tinyink_il91874_panels[];
extern const struct tinyink_panel tinyink_it8951_panels[], tinyink_jd7966x_panels[];
extern const struct tinyink_panel tinyink_jd79686_panels[], tinyink_sharp_panels[];
extern const struct tinyink_panel tinyink_spectra6_panels[], tinyink_ssd13xx_panels[];
extern const struct tinyink_panel tinyink_ssd1608_panels[], tinyink_ssd1675_panels[];
extern const struct tinyink_panel tinyink_ssd1677_panels[], tinyink_ssd1680_panels[];
extern const struct tinyink_panel tinyink_ssd1683_panels[], tinyink_ssd2677_panels[];
extern const struct tinyink_panel tinyink_tft_panels[], tinyink_uc8151_panels[];
extern const struct tinyink_panel tinyink_uc8159_panels[], tinyink_uc8175_panels[];
extern const struct tinyink_panel tinyink_uc8176_panels[], tinyink_uc8179_panels[];
extern const struct tinyink_panel tinyink_uc8253_panels[], tinyink_unknown_panels[];

const struct tinyink_panel *tinyink_panel_next(const struct tinyink_panel *panel);

static inline unsigned int tinyink_panel_default_border(const struct tinyink_panel *panel)
{
	if (panel->border_undriven)
		return TINYINK_NO_BORDER;

	return panel->border_black ? TINYINK_BLACK : TINYINK_WHITE;
}

#endif
