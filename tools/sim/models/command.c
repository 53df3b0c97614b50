// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "chip.h"

/* An optional parameter may follow this closely on a command that has made the chip busy. */
#define SAME_BREATH		(1 * MS)

/* Stands for the write command that some controllers do without. */
static const struct command bare_pixels = { .name = "pixels", .flags = WRITES_RAM };

/* With no datasheet, the vendor's traffic is all that says which commands there are. */
static void learn_from_recipes(struct chip *chip)
{
	struct command *table = chip->parser.table;

	for (const struct recipe *recipe = chip->panel->recipes; recipe->settings; recipe++) {
		for (struct setting setting = { recipe->settings }; setting_next(&setting);) {
			struct command *command = &table[setting.code];
			u8 bytes[MAX_SETTING];
			unsigned int count = setting_bytes(setting.values, bytes), most;

			if (!command->name || command->flags & VENDORS_OWN)
				command->length = count;
			most = MAX(command->length + command->optional, (int)count);
			command->code = setting.code;
			command->name = command->name ?: "undocumented";
			command->length = MIN(command->length, count);
			command->optional = most - command->length;
			command->flags = (command->flags | TUNED) & ~VENDORS_OWN;
			command->known = NULL;
		}
	}
	for (int code = 0; code < 256; code++)
		if (table[code].flags & VENDORS_OWN)
			table[code] = (struct command) {};
}

void command_init(struct chip *chip)
{
	for (int i = ARRAY_SIZE(chip->controller->commands) - 1; i >= 0; i--) {
		const struct command *command = chip->controller->commands[i];

		for (; command && command->name; command++)
			chip->parser.table[command->code] = *command;
	}
	if (chip->controller->undocumented)
		learn_from_recipes(chip);
	for (struct setting preset = { chip->panel->presets }; setting_next(&preset);)
		chip->parser.table[preset.code].initial = preset.values;
}

void command_default_registers(struct chip *chip)
{
	memset(chip->reg, 0, sizeof(chip->reg));
	memset(chip->reg_written, 0, sizeof(chip->reg_written));
	chip->tuning = (struct tuning) { .writes = chip->tuning.writes };
	for (int code = 0; code < 256; code++)
		if (chip->parser.table[code].initial)
			setting_bytes(chip->parser.table[code].initial, chip->reg[code]);
}

bool command_check_needed(struct chip *chip)
{
	for (int code = 0; code < 256; code++) {
		const struct command *command = &chip->parser.table[code];

		if (command->flags & NEEDED && !chip->reg_written[code]) {
			chip_error(chip, "not set up: no command %02x (%s) since the reset",
				   code, command->name);
			return false;
		}
	}
	return true;
}

void command_check_clock(struct chip *chip, u32 max_hz)
{
	if (chip->hz > max_hz)
		chip_neglect(chip, "clock too fast: %u Hz, and the %s takes %u", chip->hz,
			     chip->controller->name, max_hz);
}

static bool is_known(const struct command *command, const u8 *parameters)
{
	for (const char *hex = command->known; hex; hex = strchr(hex, '|')) {
		size_t i = 0;

		hex += *hex == '|';
		while (i < command->length && hex_byte(hex + 2 * i) == parameters[i])
			i++;
		if (i == command->length)
			return true;
	}
	return !command->known;
}

static void note(struct chip *chip, const struct command *command)
{
	if (command->flags & IN_RECIPES && !chip->parser.noted)
		recipe_note_write(chip, command->code, chip->parser.count);
	chip->parser.noted = true;
}

static void run(struct chip *chip, const struct command *command)
{
	if (!is_known(command, chip->reg[command->code]))
		chip_neglect(chip, "untried value for command %02x (%s): vendors send %s",
			     command->code, command->name, command->known);
	chip->reg_written[command->code] = true;
	if (command->run)
		command->run(chip);
}

void command_end(struct chip *chip)
{
	struct parser *parser = &chip->parser;
	const struct command *command = parser->current;

	if (command && command->flags & WRITES_RAM) {
		chip->controller->pixels_end(chip);
	} else if (command && parser->count < command->length) {
		bool known = command->flags & SLIP_SHORT ||
			     (chip->controller->slip_no_parameters && !parser->count);

		if (known && chip->vendor_trace)
			chip_neglect(chip, "command %02x (%s) lacks parameters",
				     command->code, command->name);
		else
			chip_cut_short(chip, "command %02x (%s) got %zu of its %u parameters",
				       command->code, command->name, parser->count,
				       command->length);
	} else if (command) {
		note(chip, command);
	}
	parser->current = NULL;
	parser->discarding = false;
	parser->noted = false;
	parser->count = 0;
}

static const char *busy_with(const struct chip *chip)
{
	static const char *const causes[] = {
		[BUSY_RESET] = "coming out of reset",
		[BUSY_SUPPLIES] = "switching its high voltage",
		[BUSY_COMMAND] = "carrying out a command",
		[BUSY_REFRESH] = "refreshing",
	};

	return causes[chip->busy_cause];
}

static bool hears(struct chip *chip, u8 code)
{
	unsigned int flags = chip->parser.table[code].flags;
	bool known;

	if (chip->asleep) {
		chip_slip(chip, flags & SLIP_ASLEEP,
			  "command %02x in deep sleep, which only a reset ends", code);
		return false;
	}
	if (!chip_is_busy(chip) || flags & WHILE_BUSY)
		return true;

	/* Waveshare polls one Solomon chip with a command that it does not have. */
	known = !chip->parser.table[code].name || (flags & SLIP_BUSY && !chip->refreshing) ||
		(chip->controller->slip_after_reset && chip->busy_cause == BUSY_RESET);
	chip_slip(chip, known, "command %02x while busy: the chip is %s", code, busy_with(chip));
	return known && chip->vendor_trace;
}

static void start(struct chip *chip, const struct command *command)
{
	chip->parser.current = command;
	chip->parser.since = chip->now;
	if (command->flags & WRITES_RAM)
		chip->loading = true;
}

static void take_code(struct chip *chip, u8 code)
{
	const struct command *command = &chip->parser.table[code];

	command_end(chip);
	if (!hears(chip, code)) {
		chip->parser.discarding = true;
		return;
	}
	chip->busy_lingers = false;

	if (chip->now < chip->pause_until)
		chip_slip(chip, true, "command %02x cuts short the vendor's pause after %s",
			  code, chip->pause_after);
	chip->pause_until = 0;
	if (command->flags & WITH_BOTH && chip->selected != (BIT(0) | BIT(1)))
		chip_error(chip, "command %02x (%s) to one chip, where the vendors select both",
			   code, command->name);

	if (!command->name) {
		chip_neglect(chip, "unknown command %02x", code);
	} else if (command->flags & BURNS_OTP) {
		chip_error(chip, "command %02x (%s) alters the chip for good", code, command->name);
	} else if (command->flags & NOT_MODELLED) {
		chip_error(chip, "command %02x (%s) is beyond this model", code, command->name);
	} else if (command->flags & READS) {
		chip_neglect(chip, "command %02x (%s) reads, but the board has no wire for that",
			     code, command->name);
	} else {
		start(chip, command);
		if (!command->length)
			run(chip, command);
		return;
	}
	chip->parser.discarding = true;
}

static void take_parameter(struct chip *chip, u8 byte)
{
	struct parser *parser = &chip->parser;
	const struct command *command = parser->current;
	bool expected = command && parser->count < (size_t)command->length + command->optional;

	if (chip_is_busy(chip) && !(expected && chip->now - parser->since < SAME_BREATH)) {
		chip_error(chip, "data byte while busy: the chip is %s", busy_with(chip));
	} else if (!command) {
		chip_error(chip, "data with no command before it");
	} else if (!expected) {
		chip_neglect(chip, "command %02x (%s) got more than its %u parameters",
			     command->code, command->name, command->length + command->optional);
	} else {
		chip->reg[command->code][parser->count++] = byte;
		if (parser->count == (size_t)command->length + command->optional)
			note(chip, command);
		if (parser->count == command->length)
			run(chip, command);
		return;
	}
	parser->discarding = true;
}

static bool writes_ram(const struct parser *parser)
{
	return parser->current && parser->current->flags & WRITES_RAM;
}

/* Whether bytes with D/C high would now go to the RAM */
bool command_expects_pixels(const struct chip *chip)
{
	return chip->controller->parameters_as_commands || writes_ram(&chip->parser);
}

static void take_data(struct chip *chip, const u8 *bytes, size_t count)
{
	struct parser *parser = &chip->parser;

	if (chip->controller->parameters_as_commands && !writes_ram(parser)) {
		command_end(chip);
		start(chip, &bare_pixels);
	}
	if (writes_ram(parser)) {
		chip->controller->pixels(chip, bytes, count);
		parser->count += count;
		return;
	}
	for (size_t i = 0; i < count && !parser->discarding; i++)
		take_parameter(chip, bytes[i]);
}

static bool listens(struct chip *chip)
{
	if (!chip->pin[PIN_POWER]) {
		chip_error(chip, "bytes sent while the panel has no supply");
		return false;
	}
	if (!chip->pin[PIN_RESET]) {
		chip_error(chip, "bytes sent while reset is held low");
		return false;
	}
	if (!chip->was_reset)
		chip_neglect(chip, "used with no reset since the supply came on");
	if (chip->reset_too_early)
		chip_error(chip, "used after a reset within 10 ms of the supply coming on");
	if (chip->reset_cut_supply)
		chip_error(chip, "used after a reset over 10 ms, which cuts this board's supply");
	if (chip->pin_since[PIN_POWER] && chip->now - chip->pin_since[PIN_POWER] < SUPPLY_SETTLES)
		chip_neglect(chip, "used within 10 ms of the supply coming on");
	return true;
}

/* With no D/C pin, a chip-select period is one command and its data. */
static void take_period(struct chip *chip, const u8 *bytes, size_t count)
{
	bool opens = chip->parser.bytes_in_select == count;

	if (opens)
		take_code(chip, *bytes);
	if (count > opens)
		take_data(chip, bytes + opens, count - opens);
}

void command_receive(struct chip *chip, bool dc, const u8 *bytes, u8 *answer, size_t count)
{
	const struct controller *controller = chip->controller;
	struct parser *parser = &chip->parser;

	if (!count || !listens(chip))
		return;
	chip->touched = true;
	command_check_clock(chip, controller->max_hz);

	parser->bytes_in_select += count;
	if (controller->select_per_byte && parser->bytes_in_select > 1) {
		chip_error(chip, "burst: the %s needs chip select to rise after every byte",
			   controller->name);
		return;
	}
	if (controller->exchange) {
		controller->exchange(chip, bytes, answer, count);
		return;
	}
	if (controller->no_dc) {
		take_period(chip, bytes, count);
		return;
	}
	if (dc) {
		take_data(chip, bytes, count);
		return;
	}
	for (size_t i = 0; i < count; i++) {
		if (controller->parameters_as_commands && parser->current &&
		    parser->count < parser->current->length)
			take_parameter(chip, bytes[i]);
		else
			take_code(chip, bytes[i]);
	}
}
