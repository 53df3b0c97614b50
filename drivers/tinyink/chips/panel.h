/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A panel's row. The rows are in panels/, a file for each file of chips/.
 *
 * They are the only list of panels. The compiler reads them for the driver, for
 * its match tables, and in userspace for the command, the tests and the manual.
 */
#ifndef TINYINK_PANEL_H
#define TINYINK_PANEL_H

#include "../settings.h"

struct tinyink_chip;
struct tinyink_sequence;

/**
 * struct tinyink_panel - glass on a controller
 * @name: as in the name of its overlay
 * @compatible: its compatible string
 * @max_hz: the controller's fastest SPI clock
 * @palette: the inks
 * @width: of the picture, in pixels
 * @height: of the picture, in pixels
 * @width_mm: of the picture
 * @height_mm: of the picture
 * @ram_turn: degrees counter-clockwise from the picture to the controller's RAM
 * @usual_hz: the SPI clock, for a board that is identified by its EEPROM
 * @busy_pull_up: such a board needs a pull-up on BUSY; otherwise the bias is off
 * @fragile: frequent refreshes harm its glass, so not even a burst is allowed
 * @usual_ms: optional: how long its only waveform takes, unless the glass is cold
 * @longest_ms: for each waveform that the glass has, how long a refresh can take.
 *	An OLED or LCD leaves this empty.
 * @chip: the controller
 * @setup: optional: commands for this glass, which the chip file sends after a reset
 * @data: optional: anything else that the chip file needs to know of the glass
 * @controller: in userspace, the name of @chip
 * @label: in userspace, what its maker calls the board
 * @evidence: in userspace, what its register values were checked against
 */
struct tinyink_panel {
	const char *name;
	const char *compatible;
	u32 max_hz;
	const struct tinyink_palette *palette;
	u16 width, height;
	u16 width_mm, height_mm;
	u16 ram_turn;
	u32 usual_hz;
	bool busy_pull_up;
	bool fragile;
	u32 usual_ms;
	u32 longest_ms[TINYINK_WAVEFORMS];
#ifdef __KERNEL__
	const struct tinyink_chip *chip;
	const struct tinyink_sequence *setup;
	const void *data;
#else
	const char *controller;
	const char *label;
	const char *evidence;
#endif
};

/* Stands for any of Pimoroni's Inky boards. The row is chosen by the board's EEPROM. */
#define TINYINK_ANY_INKY	"inky"

#ifdef __KERNEL__
#define TINYINK_ROW_CHIP(name)		.chip = &(name)
#define TINYINK_DRIVER(...)	__VA_ARGS__,
#define TINYINK_MANUAL(...)
#else
#define TINYINK_ROW_CHIP(name)		.controller = #name
#define TINYINK_DRIVER(...)
#define TINYINK_MANUAL(board, checked)	.label = (board), .evidence = (checked),
#endif

#define TINYINK_SETUP(...)	TINYINK_DRIVER(.setup = TINYINK_SEQUENCE(__VA_ARGS__))

/* What a row expands to where it is defined. panels/all.h explains the others. */
#define TINYINK_DEFINE_CONTROLLER(chip, hz)	enum { chip##_max_hz = (hz) };
#define TINYINK_DEFINE_PANEL(id, chip, vendor, model, ...)		\
	extern const struct tinyink_panel tinyink_panel_##id;		\
	const struct tinyink_panel tinyink_panel_##id = {		\
		.compatible = vendor "," model,				\
		.max_hz = chip##_max_hz,				\
		TINYINK_ROW_CHIP(chip),					\
		__VA_ARGS__						\
	};

#define TINYINK_CONTROLLER	TINYINK_DEFINE_CONTROLLER
#define TINYINK_PANEL		TINYINK_DEFINE_PANEL

#endif
