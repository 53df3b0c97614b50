// SPDX-License-Identifier: GPL-2.0-only
/* The control port, through which a test in the guest looks at the panel and injects faults */
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "board.h"

#define BLANKS		" \t\r\n"
#define MAX_NAME	100

enum column { KINDS, STARTS, ENDS };

static void print_refreshes(const struct chip *chip, enum column column, FILE *answer)
{
	for (size_t i = 0; i < chip->refresh_count; i++) {
		const struct refresh *refresh = &chip->refreshes[i];
		u64 time = column == STARTS ? refresh->start : refresh->end;

		/* The one that is running has no end yet. */
		if (column == ENDS && chip->refreshing && i == chip->refresh_count - 1)
			break;
		if (i)
			fputc(' ', answer);
		if (column == KINDS)
			fputs(refresh_kind_name(refresh->kind), answer);
		else
			fprintf(answer, "%llu", time / US);
	}
}

static int get(const struct port *port, const char *name, FILE *answer)
{
	static const char *const phases[] = {
		"off", "asleep", "idle", "loading", "powering", "refreshing"
	};
	const struct chip *chip = port->chip;

	if (!strcmp(name, "refreshes"))
		fprintf(answer, "%zu", chip->refresh_count);
	else if (!strcmp(name, "kinds"))
		print_refreshes(chip, KINDS, answer);
	else if (!strcmp(name, "starts-us"))
		print_refreshes(chip, STARTS, answer);
	else if (!strcmp(name, "ends-us"))
		print_refreshes(chip, ENDS, answer);
	else if (!strcmp(name, "bytes"))
		fprintf(answer, "%" PRIu64, port->bytes);
	else if (!strcmp(name, "selects"))
		fprintf(answer, "%" PRIu64, port->selects);
	else if (!strcmp(name, "transfers"))
		fprintf(answer, "%" PRIu64, port->transfers);
	else if (!strcmp(name, "hz"))
		fprintf(answer, "%u", chip->hz);
	else if (!strcmp(name, "phase"))
		fputs(phases[chip_phase(chip)], answer);
	else if (!strcmp(name, "high-voltage"))
		fprintf(answer, "%d", chip->high_voltage);
	else if (!strcmp(name, "border"))
		fputs(glass_border(chip), answer);
	else if (!strcmp(name, "lit"))
		fprintf(answer, "%d", glass_brightness(chip) >= 0);
	else if (!strcmp(name, "brightness"))
		fprintf(answer, "%d", MAX(glass_brightness(chip), 0));
	else if (!strcmp(name, "net-drive"))
		fprintf(answer, "%d", glass_net_drive(chip));
	else if (!strcmp(name, "vcom-mv"))
		fprintf(answer, "%u", chip->vcom_mv);
	else if (!strcmp(name, "mode"))
		fprintf(answer, "%u", chip->display_mode);
	else if (!strcmp(name, "violations"))
		fprintf(answer, "%zu", chip->violation_count);
	else
		return -EINVAL;
	fputc('\n', answer);
	return 0;
}

static int print_glass(const struct chip *chip, FILE *answer)
{
	u32 *pixels = allocate(panel_area(chip->panel) * sizeof(*pixels));

	glass_render(chip, false, pixels);
	fwrite(pixels, sizeof(*pixels), panel_area(chip->panel), answer);
	free(pixels);
	return 0;
}

static bool is_file_name(const char *name)
{
	return !strchr(name, '/') && strcmp(name, "..") && strlen(name) <= MAX_NAME;
}

static int snapshot(struct port *port, const char *name)
{
	if (!is_file_name(name))
		return -EINVAL;
	return results_snapshot(&port->results, name) ? 0 : -EIO;
}

static int set_eeprom(struct board *board, const char *hex)
{
	bool fitted = strcmp(hex, "none");
	size_t digits = fitted ? strlen(hex) : 0;

	if (digits % 2 || digits / 2 > EEPROM_BYTES || strspn(hex, "0123456789abcdef") != digits)
		return -EINVAL;

	board->has_eeprom = fitted;
	memset(board->eeprom.bytes, 0xff, EEPROM_BYTES);
	for (size_t i = 0; i < digits; i += 2)
		board->eeprom.bytes[i / 2] = strtoul((char []){ hex[i], hex[i + 1], 0 }, NULL, 16);
	return 0;
}

static int hold_pin(struct board *board, const char *text)
{
	unsigned int gpio, level;

	if (sscanf(text, "%2u=%1u", &gpio, &level) != 2 || gpio >= 32 || level > 1)
		return -EINVAL;

	board->held |= BIT(gpio);
	board->held_levels = (board->held_levels & ~BIT(gpio)) | level << gpio;
	return 0;
}

int board_control(struct board *board, char *line, FILE *answer)
{
	char *rest, *verb = strtok_r(line, BLANKS, &rest), *name, *folder = NULL;
	struct port *port = board->ports;

	if (verb && !strcmp(verb, "second") && board->port_count > 1) {
		port++;
		verb = strtok_r(NULL, BLANKS, &rest);
	}
	name = strtok_r(NULL, BLANKS, &rest);
	if (verb && !strcmp(verb, "fit"))
		folder = strtok_r(NULL, BLANKS, &rest);
	if (!verb || strtok_r(NULL, BLANKS, &rest) || (folder && !is_file_name(folder)))
		return -EINVAL;

	if (!name && !strcmp(verb, "glass"))
		return print_glass(port->chip, answer);
	if (!name && !strcmp(verb, "final")) {
		/* The shutdown that follows switches both panels off. */
		while (port < board->ports + board->port_count)
			port_keep_final(port++);
		return 0;
	}
	if (name && !strcmp(verb, "get"))
		return get(port, name, answer);
	if (name && !strcmp(verb, "fault"))
		return port_set_fault(port, name) ? 0 : -EINVAL;
	if (name && !strcmp(verb, "option"))
		return port_set_option(port, name) ? 0 : -EINVAL;
	if (name && !strcmp(verb, "snapshot"))
		return snapshot(port, name);
	if (name && !strcmp(verb, "fit") && port == board->ports)
		return board_fit(board, panel_find(name), folder);
	if (name && !strcmp(verb, "pin"))
		return hold_pin(board, name);
	if (name && !strcmp(verb, "eeprom"))
		return set_eeprom(board, name);
	return -EINVAL;
}
