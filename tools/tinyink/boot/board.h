/* SPDX-License-Identifier: GPL-2.0-only */
/* Overlays that are written for one board, and the systems that load them */
#ifndef TINYINK_BOARD_H
#define TINYINK_BOARD_H

#include "config.h"

#define HEADER_PINS	40

/*
 * boards.c. A node is given by a label, an alias, a path or a pattern for its name.
 * A pin is its controller and its cells, as in "pio:7:2" for Allwinner's PH2.
 */

/**
 * struct board_bus - an SPI or I2C controller, and how it reaches the header
 * @controller: its node
 * @pinctrl: the node that takes @group
 * @group: the source of a pin group with the label tinyink_spi_pins or tinyink_i2c_pins
 * @gpios: a Pi's numbers for the data and clock pins, closed by 0
 * @selects: the same for the two chip selects
 * @takes_select: its driver takes the first of those if the device has no other
 */
struct board_bus {
	const char *controller, *pinctrl, *group;
	int gpios[4], selects[2];
	bool takes_select;
};

/**
 * struct board - one with a Pi's header
 * @compatibles: a pattern for any of the root's
 * @pins: how many its header has
 * @spi: the bus on pins 19, 21 and 23
 * @spi1: that on 35, 38 and 40, or NULL
 * @i2c: that on 3 and 5
 * @pi_gpio: on a Pi: the controller that has each pin by its usual number
 * @header: the pins, by their place on the header; on a Pi only those that differ
 * @shared_pin: one that the board also uses, or 0
 * @shared_with: the node that is then disabled
 * @advice: what the owner must do about that
 */
struct board {
	const char *compatibles;
	int pins;
	const struct board_bus *spi, *spi1, *i2c;
	const char *pi_gpio;
	const char *header[HEADER_PINS + 1];
	int shared_pin;
	const char *shared_with, *advice;
};

const struct board *board_of(const struct node *tree);
int header_pin(long long gpio);
const char *board_pin(const struct board *board, long long gpio);

/* wiring.c */

/**
 * struct wire - a pin of the board that the overlay uses
 * @next: in the order in which they were chosen
 * @use: the parameter, or what else it is for
 * @gpio: what stands for it in the Pi's overlay
 * @controller: its GPIO controller
 * @cells: that name it there, with blanks between them
 */
struct wire {
	struct wire *next;
	const char *use;
	long long gpio;
	struct node *controller;
	const char *cells;
};

/**
 * struct link - a bus that the overlay switches on
 * @node: its controller, or NULL if the panel does not need it
 * @pinctrl: the node that takes @group
 * @group: the source of a new pin group, or NULL
 * @named_group: or else a group of the tree that the owner named, or NULL
 */
struct link {
	struct node *node, *pinctrl;
	const char *group;
	struct node *named_group;
};

/**
 * struct wiring - a panel on a board
 * @tree: the board's
 * @board: NULL if it is not in the table
 * @nodes: the Pi's overlay with its parameters, merged into an empty tree
 * @wires: the first
 * @spi: the panel's bus
 * @i2c: that of an Inky's EEPROM
 * @chip_select: the panel's
 * @takes_both: the driver drives two chip selects itself
 * @has_sram: the other chip select goes to spidev
 * @select_count: the length of the bus's new list of chip selects; 0 leaves it as it is
 * @selects: that list; NULL stands for the controller's own
 * @disabled: nodes that are in the way, closed by NULL
 * @findings: what the owner should know
 */
struct wiring {
	struct node *tree;
	const struct board *board;
	struct node *nodes;
	struct wire *wires;
	struct link spi, i2c;
	int chip_select;
	bool takes_both, has_sram;
	int select_count;
	const struct wire *selects[2];
	struct node **disabled;
	struct finding *findings;
};

const char *shipped_overlays(void);
bool is_board_parameter(const char *name);
bool is_named_pin(const struct parameter *parameter);
const struct wire *wiring_find(const struct wiring *wiring, long long gpio);
struct wiring wiring_for(struct node *tree, const char *overlay, const char *parameters);

/* source.c */

char *wiring_source(const struct wiring *wiring, const char *overlay, const char *parameters);

/* dtc.c */

struct blob {
	const char *data;
	size_t size;
};

struct blob blob_read(const char *path);
struct blob blob_of_running_tree(void);
struct blob blob_compiled(const char *source);
const char *blob_apply(struct blob *tree, struct blob overlay);

/* variables.c: files of NAME=VALUE lines, as U-Boot and the shell read them */

char *variable_value(const char *data, const char *name);
bool variable_has_word(const char *data, const char *name, const char *word);
void variable_add_word(struct change *change, const char *name, const char *word, bool for_shell);
void variable_drop_word(struct change *change, const char *name, const char *word);

/* systems.c */

#define BOARD_OVERLAY	OVERLAY_PREFIX "panel"

/**
 * struct system - one whose boot loader is given a finished overlay
 * @name: for messages
 * @overlay: the path of ours
 * @trees: the folder of the next boot's device trees
 * @tree: the file that its settings name, or NULL if the boot loader chooses
 * @others: the paths of the other overlays that it loads, one to a line
 * @objection: why it could not load an overlay, or NULL
 * @advice: something that may be in the panel's way, or NULL
 * @menu: the file that u-boot-update writes, or NULL
 * @list_path: the file that lists the overlays, or NULL if every overlay is loaded
 * @list: makes the changes that put ours into its settings, or take it out
 */
struct system {
	const char *name, *overlay, *trees, *tree, *others;
	const char *objection, *advice, *menu, *list_path;
	struct change *(*list)(const struct system *system, bool wanted);
};

const struct system *system_here(void);
const char *system_tree(const struct system *system, const char *known_name);
struct blob system_boot_tree(const struct system *system, const char *path,
			     struct finding **findings);

/* request.c */

/**
 * struct request - what the owner asks for
 * @overlay: the Pi's overlay for the panel, or NULL if none is named
 * @parameters: with commas between them
 */
struct request {
	const char *overlay, *parameters;
};

const char *request_overlay(char ***args, bool advise);
const char *request_parameters(const char *place, const char *overlay, char **args);
bool names_chip_select(const char *parameters);
struct finding *request_keep(struct request *request, const struct request *earlier,
			     const char *place);

/* install.c */

void install_add(const struct system *system, const char *overlay, char **args);
void install_remove(const struct system *system, const char *overlay);
void install_refresh(const struct system *system);
bool install_check(const struct system *system, struct finding **findings);

#endif
