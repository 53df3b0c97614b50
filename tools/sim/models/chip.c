// SPDX-License-Identifier: GPL-2.0-only
/* A chip's life: its supply, its reset pin and the passing of time */
#include <stdlib.h>

#include "chip.h"

/* Many Waveshare boards switch the panel's supply from the reset pin (GxEPD2's README). */
#define SUPPLY_HOLDS_FOR	(10 * MS)
/* All of Waveshare's drivers give the panel this long to discharge. */
#define SLEEP_BEFORE_CUT	(2 * SECOND)
#define VOLTAGE_IDLE_LIMIT	(10 * SECOND)
/* A host that cannot see BUSY must sit out its longest time limit. */
#define BLIND_IDLE_LIMIT	(120 * SECOND)
#define FAULTS_THAT_BLIND	(FAULT_BUSY_NEVER | FAULT_BUSY_INVERTED | FAULT_BUSY_DEAD)
#define FAULTS_THAT_BLOCK	(FAULT_BUSY_INVERTED | FAULT_BUSY_DEAD | FAULT_SPI_DEAD)

static unsigned int half_count(const struct chip *chip)
{
	return chip->halves[0] ? 2 : 0;
}

struct chip *chip_create(const struct panel *panel)
{
	struct chip *chip = allocate(sizeof(*chip));

	chip->panel = panel;
	chip->controller = panel->controller;
	chip->state = allocate(chip->controller->state_size);
	chip->seed = 1;
	for (int pin = 0; pin < PIN_COUNT; pin++)
		chip->pin[pin] = pin != PIN_EXTCOMIN;
	glass_create(chip);
	if (panel->halves[0]) {
		chip->halves[0] = chip_create(panel->halves[0]);
		chip->halves[1] = chip_create(panel->halves[1]);
		return chip;
	}
	command_init(chip);
	chip_forget(chip);
	return chip;
}

void chip_destroy(struct chip *chip)
{
	for (unsigned int n = 0; n < half_count(chip); n++)
		chip_destroy(chip->halves[n]);
	for (size_t i = 0; i < chip->violation_count; i++)
		free(chip->violations[i].text);
	free(chip->violations);
	free(chip->cut_short);
	free(chip->tuning.writes);
	free(chip->refreshes);
	free(chip->glass);
	free(chip->next);
	free(chip->state);
	free(chip);
}

void chip_forget(struct chip *chip)
{
	command_default_registers(chip);
	chip->controller->forget(chip);
}

static bool is_left_awake(const struct chip *chip)
{
	return chip->owes_sleep && !chip->cannot_sleep && !chip->transfer_failed &&
	       chip_phase(chip) == PHASE_IDLE;
}

static void advance_pair(struct chip *pair)
{
	bool power_cut = pair->faults & FAULT_POWER_CUT && pair->asleep;

	pair_share(pair);
	for (int n = 0; n < 2; n++) {
		chip_advance(pair->halves[n], pair->now);
		if (power_cut)
			chip_forget(pair->halves[n]);
	}
	if (power_cut)
		pair->faults &= ~FAULT_POWER_CUT;
	if (pair->refreshing && !chip_is_busy(pair))
		glass_end_refresh(pair);
	pair_gather(pair);
}

void chip_advance(struct chip *chip, u64 now)
{
	u64 limit = chip->faults & FAULTS_THAT_BLIND ? BLIND_IDLE_LIMIT : VOLTAGE_IDLE_LIMIT;

	chip->now = MAX(chip->now, now);
	if (half_count(chip)) {
		advance_pair(chip);
		return;
	}
	if (!chip_is_busy(chip)) {
		if (chip->refreshing)
			glass_end_refresh(chip);
		if (chip->voltage_ends_with_busy)
			chip->high_voltage = false;
		if (chip->high_voltage && chip->now - chip->voltage_idle_since > limit)
			chip_neglect(chip, "high voltage left on for over %.0f s with no refresh",
				     in_ms(limit) / 1000);
		if (is_left_awake(chip) && chip->now - chip->voltage_idle_since > limit)
			chip_neglect(chip, "not put to sleep within %.0f s of a refresh",
				     in_ms(limit) / 1000);
	}
	if (chip->faults & FAULTS_THAT_BLOCK)
		chip->cannot_sleep = true;
	if (chip->faults & FAULT_POWER_CUT && chip->asleep) {
		chip->faults &= ~FAULT_POWER_CUT;
		chip_forget(chip);
	}
	if (chip->controller->tick)
		chip->controller->tick(chip);
}

/* What a reset and a loss of power both do */
static void stop(struct chip *chip, const char *how)
{
	command_end(chip);
	chip_settle_cut_short(chip, true);
	if (chip->refreshing)
		glass_abort_refresh(chip, how);
	chip->busy_until = 0;
	chip->pause_until = 0;
	chip->busy_lingers = false;
	chip->high_voltage = false;
	chip->loading = false;
	chip->owes_sleep = false;
}

static void release_reset(struct chip *chip)
{
	const struct controller *controller = chip->controller;
	u64 width = chip->now - chip->pin_since[PIN_RESET];
	bool cut_supply = chip->panel->wiring->reset_cuts_power && width > SUPPLY_HOLDS_FOR;

	if (width < controller->shortest_reset) {
		chip_error(chip, "reset pulse of %.3f ms is too short: the %s needs %.3f ms",
			   in_ms(width), controller->name, in_ms(controller->shortest_reset));
		return;
	}
	/* The datasheet asks for a reset once the supply has settled, and forbids none before. */
	chip->reset_too_early = chip->pin_since[PIN_POWER] &&
				chip->now - chip->pin_since[PIN_POWER] < SUPPLY_SETTLES;
	/* A supply that comes back with the end of the pulse is too late for it. */
	if (cut_supply)
		chip_forget(chip);
	chip->reset_cut_supply = cut_supply;
	chip->was_reset = true;
	chip->asleep = false;
	controller->reset(chip);
	chip_busy(chip, BUSY_RESET, controller->reset_time);
	if (chip->panel->wiring->reset_cuts_power)
		chip_pause(chip, "a reset", SUPPLY_SETTLES);
}

static void cut_power(struct chip *chip)
{
	if (chip->high_voltage && !chip->refreshing)
		chip_neglect(chip, "supply cut with the high voltage on");
	if (is_left_awake(chip))
		chip_neglect(chip, "not put to sleep before the supply was cut");
	if (chip->asleep && chip->panel->wiring->cut_needs_pause &&
	    chip->now - chip->asleep_since < SLEEP_BEFORE_CUT)
		chip_neglect(chip, "supply cut within 2 s of deep sleep");
	stop(chip, "supply cut");
	chip_forget(chip);
	chip->asleep = false;
	chip->was_reset = false;
	chip->reset_cut_supply = false;
	chip->reset_too_early = false;
	chip->touched = false;
}

static void set_pin_of_pair(struct chip *pair, enum pin pin, bool level)
{
	bool stops = !level && (pin == PIN_POWER || pin == PIN_RESET);

	pair_share(pair);
	chip_set_pin(pair->halves[0], pin, level);
	chip_set_pin(pair->halves[1], pin, level);
	if (stops && pair->refreshing)
		glass_abort_refresh(pair, pin == PIN_POWER ? "supply cut" : "reset");
	pair->pin[pin] = level;
	pair_gather(pair);
}

void chip_set_pin(struct chip *chip, enum pin pin, bool level)
{
	if (chip->pin[pin] == level)
		return;
	if (half_count(chip)) {
		set_pin_of_pair(chip, pin, level);
		return;
	}

	if (pin == PIN_POWER && !level)
		cut_power(chip);
	if (pin == PIN_RESET && chip->pin[PIN_POWER] && chip->panel->wiring->reset) {
		if (level)
			release_reset(chip);
		else
			stop(chip, "reset");
	}
	chip->pin[pin] = level;
	if (chip->controller->pin_changed)
		chip->controller->pin_changed(chip, pin);
	chip->pin_since[pin] = chip->now;
}

/* Each chip of a pair sees both bits of @selected, but listens only to its own. */
static void select_one(struct chip *chip, unsigned int selected, unsigned int own)
{
	if (chip->selected & ~selected & own && chip->controller->deselected)
		chip->controller->deselected(chip);
	if (selected & ~chip->selected & own)
		chip->parser.bytes_in_select = 0;
	chip->selected = selected;
}

void chip_select(struct chip *chip, unsigned int selected)
{
	for (unsigned int n = 0; n < half_count(chip); n++)
		select_one(chip->halves[n], selected, BIT(n));
	select_one(chip, selected, BIT(0));
}

/* @in gets what the chip answers, if it is not NULL and the chip does. */
void chip_receive(struct chip *chip, bool dc, const u8 *out, u8 *in, size_t count)
{
	if (!half_count(chip)) {
		command_receive(chip, dc, out, in, count);
		return;
	}
	pair_share(chip);
	for (int n = 0; n < 2; n++)
		if (chip->selected & BIT(n))
			command_receive(chip->halves[n], dc, out, in, count);
	pair_gather(chip);
}

/* Whether data would now go to the RAM. A chip that answers is taken to be loading. */
bool chip_expects_pixels(const struct chip *chip)
{
	if (half_count(chip))
		return command_expects_pixels(chip->halves[chip->selected == BIT(1)]);
	return chip->controller->exchange ? chip->loading : command_expects_pixels(chip);
}

void chip_transfer_failed(struct chip *chip)
{
	for (unsigned int n = 0; n < half_count(chip); n++)
		chip_transfer_failed(chip->halves[n]);
	chip->transfer_failed = true;
}

static void finish_pair(struct chip *pair)
{
	if (pair->busy_until != NEVER)
		chip_advance(pair, pair->busy_until);
	chip_finish(pair->halves[0]);
	chip_finish(pair->halves[1]);
	pair_gather(pair);
	if (pair->refreshing)
		glass_abort_refresh(pair, "the end");
}

/* Lets the chip complete what it is doing, and judges the state that the host left it in. */
void chip_finish(struct chip *chip)
{
	if (half_count(chip)) {
		finish_pair(chip);
		return;
	}
	command_end(chip);
	chip_settle_cut_short(chip, false);
	if (chip->busy_until != NEVER)
		chip_advance(chip, chip->busy_until);

	if (chip->high_voltage)
		chip_neglect(chip, "high voltage left on at the end");
	if (chip->touched && !chip->cannot_sleep && chip_phase(chip) > PHASE_ASLEEP)
		chip_neglect(chip, "not put to sleep at the end");
	if (chip->refreshing)
		glass_abort_refresh(chip, "the end");
}
