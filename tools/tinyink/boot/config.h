/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A Raspberry Pi's config.txt, read by the rules in Raspberry Pi's documentation.
 * Every byte that is not changed on purpose is kept.
 */
#ifndef TINYINK_CONFIG_H
#define TINYINK_CONFIG_H

#include "tree.h"

#define OVERLAY_PREFIX	"tinyink-"
#define INKY_OVERLAY	OVERLAY_PREFIX "inky"
#define NO_CS_OVERLAY	"spi0-0cs"

/* The firmware ignores the rest of a longer line. Older firmware stops sooner. */
#define MAX_LINE	98
#define OLD_MAX_LINE	78

/* Whether the firmware reads a line, from the least sure to the most */
enum reach {
	READ_NEVER,
	READ_ELSEWHERE,		/* on another model, or in a trial boot */
	READ_PERHAPS,
	READ_HERE,
};

/**
 * struct line - of config.txt, or of a file that it includes
 * @next: in the order in which the firmware reads them
 * @path: its file
 * @number: in that file, from 1
 * @raw: as it is stored, with its line end
 * @text: without the line end and outer blanks
 * @lost: the end of @text that is past the firmware's limit, or NULL
 * @filter: the conditions on it, such as "[pi4][gpio4=1]"; NULL if there are none
 * @reach: whether those hold
 * @overlay: the overlay that it loads, or NULL
 * @parameters: of @overlay, with those of later dtparam lines, and commas between them
 * @scope: of a dtparam line: the line of the overlay above it, or NULL
 * @owner: @scope, if that is a panel's and has one of the line's parameters
 * @for_base: of a dtparam line: the parameters that are left for the base device tree
 * @dropped: it is to go
 * @replacement: the text that then takes its place, or NULL
 */
struct line {
	struct line *next;
	const char *path;
	int number;
	const char *raw, *text, *lost, *filter;
	enum reach reach;
	const char *overlay, *parameters;
	struct line *scope, *owner;
	const char *for_base;
	bool dropped;
	const char *replacement;
};

/**
 * struct config - config.txt and the changes to it
 * @folder: the boot partition
 * @path: config.txt
 * @overlays: what the firmware puts before an overlay's name, as a path
 * @bom: the byte-order mark that it starts with, or ""
 * @line_end: LF or CRLF, as it has them
 * @data: all of it, as it was read
 * @added: the lines that are to follow
 * @lines: the first
 */
struct config {
	const char *folder, *path, *overlays;
	const char *bom, *line_end;
	const char *data, *added;
	struct line *lines;
};

static inline bool line_is_read(const struct line *line)
{
	return line->reach >= READ_PERHAPS;
}

static inline bool line_names_panel(const struct line *line)
{
	return line->overlay && starts_with(line->overlay, OVERLAY_PREFIX);
}

static inline bool line_loads_panel(const struct line *line)
{
	return line_names_panel(line) && line_is_read(line);
}

/* filters.c */

enum filter_type { FILTER_NONE, FILTER_MODEL, FILTER_TRYBOOT, FILTER_OTHER, FILTER_TYPES };

struct filters {
	const char *of_type[FILTER_TYPES];
};

const char *board_model(void);
void filters_take(struct filters *filters, const char *line);
const char *filters_text(const struct filters *filters);
enum reach filters_reach(const struct filters *filters);

/* parameters.c: lists such as "rotate=90,spi0-1" */

struct parameter {
	const char *name, *value;	/* The value is NULL if only the name is given. */
};

struct parameter *parameters_split(const char *list);
const char *parameters_value(const char *list, const char *name);
bool parameters_set(const char *list, const char *name);
int parameters_chip_select(const char *list);
int value_as_switch(const char *value);
long long value_as_number(const char *value);

/* overlay.c: our compiled overlays */

struct pin {
	const char *parameter;
	long long gpio;
	bool shareable;
};

char *overlay_path(const char *place, const char *overlay);
bool overlay_is_installed(const char *place, const char *overlay);
bool overlay_takes(const char *place, const char *overlay, const char *name);
const char *value_objection(const struct parameter *parameter);
const char *overlay_objection(const char *place, const char *overlay,
			      const struct parameter *parameter);
bool overlay_frees_chip_selects(const char *place, const char *overlay);
struct pin *overlay_pins(const char *place, const char *overlay, const char *parameters);

/* vcom.c */

#define VCOM_PARAMETER	"vcom-mv"
#define LEAST_VCOM_MV	200
#define MOST_VCOM_MV	5000
#define VCOM_ADVICE	"It is printed on the ribbon cable of the glass, as in -1.50."

const char *vcom_for_overlay(const char *word);
bool vcom_is_missing(const char *overlay, const char *parameters);

/* config.c */

char *config_folder(void);
bool config_read(struct config *config);
void config_parse(struct config *config, const char *data);
const char **config_overlay_places(const struct config *config);
char *config_place(const struct line *line);

/* change.c */

/**
 * struct change - to a file
 * @next: the change that must come after it
 * @path: the file
 * @old: what it holds, or NULL if it is not there
 * @data: what it is to hold, or NULL if it is to go
 * @old_size: of @old
 * @size: of @data
 * @summary: lines for the owner, such as "+ dtoverlay=tinyink-inky"
 * @keeps_backup: of @old
 */
struct change {
	struct change *next;
	const char *path, *old, *data;
	size_t old_size, size;
	const char *summary;
	bool keeps_backup;
};

struct change *change_own(const char *path);
struct change *change_settings(const char *path);
void change_to(struct change *change, const char *data);
bool change_is_due(const struct change *change);
bool changes_save(const struct change *change);

/* edit.c */

void config_drop(struct config *config, struct line *panel);
void config_append(struct config *config, const char *overlay, const char *parameters);
char *config_text(const struct config *config);
struct config config_edited(const struct config *config);
void config_change(const struct config *config, struct change *change);

/* claims.c */

/**
 * struct claim - a pin, or a chip select of SPI0, that another device has
 * @next: in the order of the tree
 * @line: that brings it about, or NULL if the base tree does
 * @device: its node's name
 * @gpio: or -1
 * @chip_selects: a bit for each
 */
struct claim {
	struct claim *next;
	const struct line *line;
	const char *device;
	long long gpio;
	unsigned int chip_selects;
};

bool lines_meet(const struct line *line, const struct line *panel);
struct claim *config_claims(const struct config *config, const struct line *panel);

/* findings.c */

enum severity {
	REMARK,		/* The panel's overlay deals with it. */
	DOUBT,
	FAULT,
	UNDONE,		/* by a later line, so moving the panel's line to the end cures it */
	BAD_PARAMETER,
};

struct finding {
	struct finding *next;
	enum severity severity;
	const char *what, *remedy;
};

void findings_join(struct finding **list, struct finding *more);
void findings_add(struct finding **list, enum severity severity, const char *what,
		  const char *remedy);
const struct finding *findings_first(const struct finding *finding, enum severity severity);
void findings_print(const struct finding *finding);

/* review.c */

struct finding *review_values(const char *overlay, const char *parameters);
struct finding *review_panel(const struct config *config, const struct line *panel);
struct finding *review_lengths(const struct config *config);

#endif
