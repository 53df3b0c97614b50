/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYINK_CLI_H
#define TINYINK_CLI_H

#include <err.h>
#include <stdio.h>

#include <linux/kernel.h>

#include "../../drivers/tinyink/panels/generic.h"
#include "../../drivers/tinyink/saved.h"

#define printf_like(format_at, first)	__attribute__((format(printf, format_at, first)))

/* Windows editors put this before UTF-8. */
#define BOM	"\xef\xbb\xbf"
#define DIGITS	"0123456789"
#define BLANKS	" \t\r\n"

/* Scripts rely on these numbers. The manual page lists them. */
enum exit_status {
	EXIT_USAGE = 2,
	EXIT_BAD_PICTURE,
	EXIT_NO_PANEL,
	EXIT_DENIED,
	EXIT_PANEL_FAILED,
	EXIT_TIMEOUT,
};

enum layout { LAYOUT_FIT, LAYOUT_FILL, LAYOUT_CENTRE };
enum enlarging { ENLARGE_AUTO, ENLARGE_SHARP, ENLARGE_SMOOTH };

/* Those that the command line does not give are NULL, false or 0. */
struct options {
	const char *device, *root, *background, *dither, *saturation, *lightness, *inks, *greys;
	const char *waveform, *preview, *out, *dtb;
	const char *font, *size, *align, *colour;
	enum layout layout;
	enum enlarging enlarging;
	unsigned int rotate, timeout_s, page;
	bool no_wait, quiet, json, keep, forget, dry_run, remove, refresh, where, ideal;
	bool invert, no_invert, rotate_auto, shuffle;
};

extern struct options options;

/* Each takes its arguments, closed by NULL, and returns the exit status. */
int command_show(char **args);
int command_text(char **args);
int command_test(char **args);
int command_clear(char **args);
int command_clean(char **args);
int command_wait(char **args);
int command_screenshot(char **args);
int command_status(char **args);
int command_get(char **args);
int command_set(char **args);
int command_save(char **args);
int command_restore(char **args);
int command_place_console(char **args);
int command_panels(char **args);
int command_preview(char **args);
int command_run(char **args);
int command_overlay(char **args);
int command_setup(char **args);
int command_doctor(char **args);

/* util.c. A run is short, so strings are left for the exit to free. */

void *checked(void *memory);
void *allocate(size_t count, size_t size);
char *text(const char *format, ...) printf_like(1, 2);
char *joined(const char *list, const char *separator, const char *word);
char *rooted(const char *format, ...) printf_like(1, 2);
char *trimmed(const char *string);
bool ends_with(const char *string, const char *suffix);
bool starts_with(const char *string, const char *prefix);
unsigned int parse_number(const char *what, const char *word, unsigned int max);
void print_json_string(const char *string);
int run_program(const char * const *argv, int output, int errors);

/* files.c */

bool exists(const char *path);
bool is_file(const char *path);
bool is_folder(const char *path);
char **matches(const char *prefix, const char *pattern);
char *own_path(void);
char *link_name(const char *path);
char *read_file(const char *path, size_t *size);
char *read_line(const char *path);
void lock_folder(const char *path);
void replace_file(const char *path, const void *data, size_t size);
void write_output(const char *path, const void *data, size_t size);
FILE *scratch_file(void);
_Noreturn void fail_on(const char *action, const char *path);

/* panels.c */

/* How sure it is that an alias means that panel */
enum certainty { OWN_NAME, CERTAIN, LIKELY, POSSIBLE };

/**
 * struct name - what a panel is sold as
 * @label: as its maker writes it. Only the part before a comma is needed to name an alias.
 * @panel: the descriptor that drives it
 * @parameters: those that its overlay then needs, with commas between them
 * @certainty: %OWN_NAME unless it is an alias
 */
struct name {
	const char *label;
	const struct tinyink_panel *panel;
	const char *parameters;
	enum certainty certainty;
};

const struct tinyink_panel *panel_find(const char *name);
const struct tinyink_panel *panels_all(void);
const struct tinyink_panel *panel_compatible(const char *compatible);
char *panel_overlay(const struct tinyink_panel *panel);
unsigned int overlay_max_hz(const char *overlay);
struct name name_of(const struct tinyink_panel *panel);
const struct tinyink_generic *generic_find(const char *name);
const char *generic_limits(const struct tinyink_generic *chip);
const char *generic_advice(const struct tinyink_generic *chip);

/* aliases.c */

const struct name *names_all(void);

/* finder.c */

bool name_matches(const struct name *name, const char *query);
const struct name *name_resolve(const char *query);
const struct tinyink_generic *generic_asked(const char *query);
const char *panels_near(const char *query);
_Noreturn void refuse_name(const char *query);
const struct tinyink_panel *panel_named(const char *query);

/* labels.c */

void print_choice(const struct name *name);

/* device.c */

#define RELOAD_ADVICE	"Reboot, or run: sudo modprobe -r tinyink && sudo modprobe tinyink"

struct device {
	const char *name, *path;
	const char *card, *fb;
	const char *panel;
	unsigned int width, height;
};

struct device *devices_all(void);
struct device *devices_chosen(void);
const struct device *device_chosen(void);
char *device_read(const struct device *device, const char *attribute);
unsigned int device_number(const struct device *device, const char *attribute);
int device_write(const struct device *device, const char *attribute, const char *value);
const char *device_holders(const struct device *device);
const char *module_objection(void);
bool spi_lacks_chip_selects(const char *bus);
const char *driver_last_words(const char *name);

/* wait.c */

int wait_for_glass(const struct device *device);
const char *supply_advice(const struct device *device);
char *wear_limit_advice(const struct device *device);

/* kept.c */

#define KEPT_FOLDER	"/etc/tinyink"

/**
 * struct kept - a line of a file of kept settings
 * @number: from 1
 * @line: as it is stored, without its newline
 * @name: in lower case; NULL for a comment or an empty line
 * @value: in lower case, without quotes
 * @error: why it cannot be read, or NULL
 */
struct kept {
	int number;
	const char *line, *name, *value, *error;
};

bool setting_is_list(const char *name);
struct kept *kept_parse(const char *data, size_t size);
struct kept *kept_read(const char *path);
char *kept_path(const struct device *device);
void kept_write(const char *path, const char *name, const char *value);

/* memory.c */

const char *memory_unpack(char **data, size_t *size, u64 now_s);
void memory_lock(void);
void memory_restore(const struct device *device);

/* settings.c */

const char *inks_refusal(u32 *real, const struct tinyink_panel *panel, const char *value);
const char *setting_of_panel(const struct tinyink_panel *panel, const char *name);
const char *kept_objection(const struct device *device, const struct kept *kept);
const char *choices_for_frame(const struct device *device);
void print_status(const struct device *device);

/* draw.c, frame.c, patterns.c, preview.c and kms.c */

struct frame {
	unsigned int width, height;
	u32 *pixels;
};

u32 parse_colour(const char *name);
struct frame frame_for_panel(const struct tinyink_panel *panel, unsigned int width,
			     unsigned int height);
struct frame preview_frame(const struct tinyink_panel *panel);
void preview_save(const struct tinyink_panel *panel, const struct frame *frame, const char *path);
void pattern_draw(struct frame *frame, const char *name, const struct tinyink_palette *palette);
void kms_show(const struct device *device, const struct frame *frame, const char *choices);
bool kms_is_taken(const struct device *device);

#endif
