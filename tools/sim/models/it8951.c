// SPDX-License-Identifier: GPL-2.0-only
/* The IT8951's words, commands and registers. Its BUSY pin is called HRDY. */
#include <string.h>

#include "it8951.h"

/* The first word of a chip-select period */
#define COMMAND_FOLLOWS	0x6000
#define DATA_FOLLOWS	0x0000
#define READ_FOLLOWS	0x1000

#define RUN		0x0001
#define END_LOAD	0x0022
#define VCOM		0x0039

/* GxEPD2's measurements, but for the first, which is a guess */
#define WORD_TIME	(10 * US)
#define BOOT_TIME	(1700 * MS)
#define WAKE_TIME	(3 * MS)
#define POWER_DOWN_TIME	(210 * MS)
#define SET_VCOM_TIME	(450 * MS)

/* Waveshare's fastest clock. Only pixels are known to go faster. */
#define MAX_READ_HZ	12500000
/* What the HAT's flash holds, and the range of the figures on ribbons, with room to spare */
#define OWN_VCOM_MV	2000
#define LEAST_VCOM_MV	200
#define MOST_VCOM_MV	5000

struct it_command {
	u16 code;
	unsigned int arguments;
	void (*run)(struct chip *chip, const u16 *arguments);
};

static void not_ready_for(struct chip *chip, u64 time)
{
	chip->ready_at = MAX(chip->ready_at, chip->now + time);
}

static void answer_with(struct chip *chip, u16 word)
{
	struct it8951 *it = chip->state;

	it->answer[it->answer_count++] = word;
}

static void answer_with_name(struct chip *chip, const char *name)
{
	char text[16] = {};

	memcpy(text, name, MIN(strlen(name), sizeof(text)));
	for (size_t i = 0; i < sizeof(text); i += 2)
		answer_with(chip, text[i + 1] << 8 | text[i]);
}

static void wake(struct chip *chip, const u16 *arguments)
{
	if (chip->asleep)
		not_ready_for(chip, WAKE_TIME);
	chip->asleep = false;
}

static void rest(struct chip *chip, const u16 *arguments)
{
	if (chip->refreshing) {
		glass_abort_refresh(chip, "standby or sleep");
		chip->busy_until = 0;
	}
	chip_sleep(chip);
	not_ready_for(chip, POWER_DOWN_TIME);
}

/* Returns IT_REGISTERS, after a report, for one that no driver uses. */
static enum it_register register_at(struct chip *chip, u16 address)
{
	static const u16 addresses[IT_REGISTERS] = {
		0x0004, 0x0038, 0x0208, 0x020a, 0x113a, 0x1224, 0x1250
	};
	enum it_register n = 0;

	while (n < IT_REGISTERS && addresses[n] != address)
		n++;
	if (n == IT_REGISTERS)
		chip_error(chip, "register %04x is beyond this model", address);
	return n;
}

static void read_register(struct chip *chip, const u16 *arguments)
{
	enum it_register n = register_at(chip, arguments[0]);
	struct it8951 *it = chip->state;

	it->registers[IT_ENGINES_BUSY] = chip->refreshing;
	answer_with(chip, n < IT_REGISTERS ? it->registers[n] : 0);
}

static void write_register(struct chip *chip, const u16 *arguments)
{
	enum it_register n = register_at(chip, arguments[0]);
	struct it8951 *it = chip->state;

	if (chip->refreshing && (n == IT_UPDATE_HIGH || n == IT_ONE_BIT_GREYS))
		chip_error(chip, "register %04x written while a refresh uses it", arguments[0]);
	if (n == IT_DRIVE_STRENGTH && arguments[1] != 0x0602)
		chip_neglect(chip, "untried value for register 0038: the vendor has 0602");
	if (n < IT_REGISTERS)
		it->registers[n] = arguments[1];
}

static struct it_area area_in(const u16 *arguments)
{
	return (struct it_area) { arguments[0], arguments[1], arguments[2], arguments[3] };
}

static void load_all(struct chip *chip, const u16 *arguments)
{
	it8951_start_load(chip, arguments[0],
			  (struct it_area) { 0, 0, chip->panel->width, chip->panel->height });
}

static void load_area(struct chip *chip, const u16 *arguments)
{
	it8951_start_load(chip, arguments[0], area_in(arguments + 1));
}

static void end_load(struct chip *chip, const u16 *arguments)
{
	it8951_end_load(chip);
}

/* HRDY stays low until the refresh is over: GxEPD2 times it on that pin. */
static void refresh(struct chip *chip, const u16 *arguments)
{
	it8951_refresh(chip, area_in(arguments), arguments[4]);
	chip->ready_at = MAX(chip->ready_at, chip->busy_until);
}

/* Waveshare calls this the form that does not hold HRDY. */
static void refresh_from(struct chip *chip, const u16 *arguments)
{
	if (((u32)arguments[6] << 16 | arguments[5]) == IT_BUFFER)
		it8951_refresh(chip, area_in(arguments), arguments[4]);
	else
		chip_error(chip, "refresh from an address where the frame store is not");
}

static void read_vcom(struct chip *chip, const u16 *arguments)
{
	const struct it8951 *it = chip->state;

	if (arguments[0])
		chip_error(chip, "command 0039 with %u may alter the HAT's flash", arguments[0]);
	answer_with(chip, it->vcom_mv);
}

static void set_vcom(struct chip *chip, const u16 *arguments)
{
	struct it8951 *it = chip->state;

	if (arguments[1] < LEAST_VCOM_MV || arguments[1] > MOST_VCOM_MV)
		chip_error(chip, "VCOM of -%u mV, which no glass has", arguments[1]);
	if (chip->refreshing)
		chip_error(chip, "VCOM set while a refresh runs");
	it->vcom_mv = arguments[1];
	not_ready_for(chip, SET_VCOM_TIME);
}

static void describe(struct chip *chip, const u16 *arguments)
{
	const struct it_glass *glass = chip->panel->glass;

	answer_with(chip, chip->panel->width);
	answer_with(chip, chip->panel->height);
	answer_with(chip, IT_BUFFER & 0xffff);
	answer_with(chip, IT_BUFFER >> 16);
	answer_with_name(chip, "model");
	answer_with_name(chip, glass->waveform_name);
}

static const struct it_command commands[] = {
	{ RUN, 0, wake }, { 0x0002, 0, rest }, { 0x0003, 0, rest },
	{ 0x0010, 1, read_register }, { 0x0011, 2, write_register },
	{ 0x0020, 1, load_all }, { 0x0021, 5, load_area }, { END_LOAD, 0, end_load },
	{ 0x0034, 5, refresh }, { 0x0037, 7, refresh_from },
	{ VCOM, 1, read_vcom }, { 0x0302, 0, describe },
};

/* What VCOM becomes when its first argument is 1 */
static const struct it_command vcom_setting = { VCOM, 2, set_vcom };

static void run_if_complete(struct chip *chip)
{
	struct it8951 *it = chip->state;
	const struct it_command *command = it->command;

	if (it->argument_count < command->arguments)
		return;
	it->command = NULL;
	command->run(chip, it->arguments);
}

static void take_command(struct chip *chip, u16 code)
{
	struct it8951 *it = chip->state;

	if (it->command)
		chip_cut_short(chip, "command %04x got %u of its %u arguments", it->command->code,
			       it->argument_count, it->command->arguments);
	if (it->load.open && code != END_LOAD) {
		chip_cut_short(chip, "command %04x before command 0022 has ended the load", code);
		it->load.open = false;
	}
	it->command = NULL;
	it->argument_count = 0;
	it->answer_count = 0;
	it->answer_read = 0;
	if (chip->asleep && code != RUN) {
		chip_error(chip, "command %04x in standby or sleep, which only 0001 ends", code);
		return;
	}

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (commands[i].code == code)
			it->command = &commands[i];
	if (it->command)
		run_if_complete(chip);
	else
		chip_error(chip, "command %04x is beyond this model", code);
}

/* @index counts the words of this period, after the preamble. */
static void take_data(struct chip *chip, u16 word, size_t index)
{
	struct it8951 *it = chip->state;

	if (it->load.open) {
		if (index && !it->registers[IT_PACKED_WRITES])
			chip_error(chip, "a burst of pixels, though register 0004 is not 1");
		it8951_load_word(chip, word);
	} else if (!it->command) {
		chip_error(chip, "data with no command before it");
		it->deaf = true;
	} else {
		if (index)
			chip_neglect(chip, "arguments in a burst, which no vendor sends");
		it->arguments[it->argument_count++] = word;
		if (it->command->code == VCOM && it->arguments[0] == 1)
			it->command = &vcom_setting;
		run_if_complete(chip);
	}
}

static void take_word(struct chip *chip, u16 word, size_t index)
{
	struct it8951 *it = chip->state;

	if (!index) {
		it->preamble = word;
		it->deaf = word != COMMAND_FOLLOWS && word != DATA_FOLLOWS && word != READ_FOLLOWS;
		if (it->deaf)
			chip_error(chip, "chip select opens with %04x, which is no preamble", word);
	} else if (it->preamble == DATA_FOLLOWS) {
		take_data(chip, word, index - 1);
	} else if (it->preamble == COMMAND_FOLLOWS && index == 1) {
		take_command(chip, word);
	} else if (it->preamble == COMMAND_FOLLOWS) {
		chip_error(chip, "more than one word after a command's preamble");
	}
}

/* The bit that does most harm: the lowest of the frame address, or of a single word */
static void flip_bit(struct chip *chip)
{
	struct it8951 *it = chip->state;

	if (chip->good_reads) {
		chip->good_reads--;
		return;
	}
	it->answer[it->answer_count == IT_INFO_WORDS ? 2 : 0] ^= 1;
	chip->faults &= ~FAULT_MISO_FLIP;
}

/* The answer starts after the preamble and one dummy word. */
static u8 byte_read(struct chip *chip, size_t at)
{
	struct it8951 *it = chip->state;

	if (at < 4 || it->preamble != READ_FOLLOWS)
		return 0;
	command_check_clock(chip, MAX_READ_HZ);
	if (it->answer_read == it->answer_count) {
		chip_error(chip, "a read of more words than the last command has");
		return 0;
	}
	if (at == 4 && chip->faults & FAULT_MISO_FLIP)
		flip_bit(chip);
	return at % 2 ? it->answer[it->answer_read++] : it->answer[it->answer_read] >> 8;
}

static void exchange(struct chip *chip, const u8 *out, u8 *in, size_t count)
{
	size_t at = chip->parser.bytes_in_select - count;
	struct it8951 *it = chip->state;

	if (!at) {
		it->deaf = chip->now < chip->ready_at;
		if (it->deaf)
			chip_error(chip, "chip select while HRDY is low");
	}
	for (size_t i = 0; i < count; i++, at++) {
		u8 answer = it->deaf ? 0 : byte_read(chip, at);

		it->word = it->word << 8 | out[i];
		if (at % 2 && !it->deaf)
			take_word(chip, it->word, at / 2);
		if (in)
			in[i] = chip->faults & FAULT_MISO_DEAD ? 0 : answer;
	}
	not_ready_for(chip, wire_time(count, chip->hz) + WORD_TIME);
}

static void deselected(struct chip *chip)
{
	if (chip->parser.bytes_in_select % 2)
		chip_cut_short(chip, "chip select rose in the middle of a word");
}

static void forget(struct chip *chip)
{
	struct it8951 *it = chip->state;

	memset(it, 0, offsetof(struct it8951, store));
	memset(it->loaded, 0, panel_area(chip->panel));
	memset(it->known, 0, panel_area(chip->panel));
	it->vcom_mv = OWN_VCOM_MV;
}

static void reset(struct chip *chip)
{
	forget(chip);
	chip->ready_at = chip->now + BOOT_TIME;
}

/* The reset width is the shortest that a driver uses. */
static const struct controller it8951 = {
	.name = "IT8951",
	.state_size = sizeof(struct it8951),
	.max_hz = 24 * MHZ,
	.bits_per_pixel = 4,
	.shortest_reset = 10 * MS,
	.no_dc = true,
	.busy_means_not_ready = true,
	.forget = forget,
	.reset = reset,
	.exchange = exchange,
	.deselected = deselected,
};

/* The times are the ends of the ranges that GxEPD2 measured. */
#define HAT(name, width, height, layout, waveform, a2_mode)				\
	{ "waveshare-it8951-" name, width, height, layout, &it8951, &it8951_wiring,	\
	  mono_inks, &(const struct it_glass) { waveform, a2_mode, 830, 330 } }

const struct panel it8951_panels[] = {
	HAT("6", 800, 600, 0, "M641", 4),
	HAT("6-hd", 1448, 1072, 0, "M841_TFAB512", 6),
	HAT("7.8", 1872, 1404, 0, "M841_TFA2812", 6),
	HAT("9.7", 1200, 825, 0, "M841", 6),
	/* Waveshare mirrors the picture for this glass. */
	HAT("10.3", 1872, 1404, FLIP_SOURCES, "M841_TFA5210", 6),
	/* No source names their waveforms, so a driver must take one that it does not know. */
	HAT("10.3d", 1872, 1404, 0, "unnamed", 6),
	HAT("13.3", 1600, 1200, 0, "unnamed", 6),
	{}
};
