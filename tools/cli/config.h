/* SPDX-License-Identifier: GPL-2.0-only */
/* A Raspberry Pi's config.txt. Every byte that is not changed on purpose is kept. */
#ifndef TINYINK_CONFIG_H
#define TINYINK_CONFIG_H

#include "cli.h"

#define OVERLAY_PREFIX	"tinyink-"
#define INKY_OVERLAY	OVERLAY_PREFIX "inky"
#define NO_CS_OVERLAY	"spi0-0cs"

/**
 * struct line - of config.txt, or of a file that it includes
 * @next: in the order in which the firmware reads them
 * @path: its file
 * @number: in that file, from 1
 * @raw: as it is stored, with its line end
 * @text: without the line end and outer blanks
 * @filter: the last condition before it, such as "[pi4]"; NULL if it always holds
 * @overlay: the overlay that it loads, or NULL
 * @parameters: those of @overlay or of a dtparam line, with commas between them
 * @owner: of a dtparam line: the tinyink overlay's line that it continues
 * @dropped: it is to go
 */
struct line {
	struct line *next;
	const char *path;
	int number;
	const char *raw, *text, *filter;
	const char *overlay, *parameters;
	struct line *owner;
	bool dropped;
};

struct config {
	const char *folder, *path;
	const char *bom, *line_end;
	const char *data, *added;
	struct line *lines;
};

/* config.c */

bool config_read(struct config *config);
bool config_is_panel(const struct line *line);
char *config_place(const struct line *line);
int parameters_chip_select(const char *parameters);
const struct line *config_spoiler(const struct line *panel);
void config_drop(struct config *config, struct line *panel);
void config_append(struct config *config, const char *overlay, const char *parameters);
char *config_text(const struct config *config);

/* overlay.c */

char *overlay_path(const struct config *config, const char *overlay);
bool overlay_is_installed(const struct config *config, const char *overlay);
bool overlay_takes(const struct config *config, const char *overlay, const char *parameters);
const char *overlay_objection(const struct config *config, const char *overlay,
			      const char *parameter);

#endif
