// SPDX-License-Identifier: GPL-2.0-only
/* Supply, reset, BUSY, high voltage and sleep */
#include <stdlib.h>

#include "chip.h"

#define LATE_BUSY		(2 * MS)
/* Many Waveshare boards switch the panel's supply from the reset pin (GxEPD2's README). */
#define SUPPLY_HOLDS_FOR	(10 * MS)
#define VOLTAGE_IDLE_LIMIT	(10 * SECOND)
/* A host that cannot see BUSY must sit out its longest time limit. */
#define BLIND_IDLE_LIMIT	(120 * SECOND)
#define FAULTS_THAT_BLIND	(FAULT_BUSY_NEVER | FAULT_BUSY_INVERTED | FAULT_BUSY_DEAD)
#define FAULTS_THAT_BLOCK	(FAULT_BUSY_INVERTED | FAULT_BUSY_DEAD | FAULT_SPI_DEAD)

struct chip *chip_create(const struct panel *panel)
{
	struct chip *chip = allocate(sizeof(*chip));

	chip->panel = panel;
	chip->controller = panel->controller;
	chip->state = allocate(chip->controller->state_size);
	chip->seed = 1;
	for (int pin = 0; pin < PIN_COUNT; pin++)
		chip->pin[pin] = pin != PIN_EXTCOMIN;
	command_init(chip);
	glass_create(chip);
	chip_forget(chip);
	return chip;
}

void chip_destroy(struct chip *chip)
{
	for (size_t i = 0; i < chip->violation_count; i++)
		free(chip->violations[i].text);
	free(chip->violations);
	free(chip->cut_short);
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

bool chip_is_busy(const struct chip *chip)
{
	return chip->now < chip->busy_until;
}

void chip_busy(struct chip *chip, enum busy_cause cause, u64 duration)
{
	chip->busy_cause = cause;
	chip->busy_since = chip->now;
	chip->busy_until = duration == NEVER ? NEVER : chip->now + duration;
}

void chip_voltage_on(struct chip *chip)
{
	if (!chip->high_voltage)
		chip->voltage_idle_since = chip->now;
	chip->high_voltage = true;
	chip->voltage_ends_with_busy = false;
}

void chip_sleep(struct chip *chip)
{
	if (chip->high_voltage)
		chip_neglect(chip, "put to sleep with the high voltage on");
	chip->high_voltage = false;
	chip->asleep = true;
	chip->cannot_sleep = false;
}

void chip_advance(struct chip *chip, u64 now)
{
	u64 limit = chip->faults & FAULTS_THAT_BLIND ? BLIND_IDLE_LIMIT : VOLTAGE_IDLE_LIMIT;

	chip->now = MAX(chip->now, now);
	if (!chip_is_busy(chip)) {
		if (chip->refreshing)
			glass_end_refresh(chip);
		if (chip->voltage_ends_with_busy)
			chip->high_voltage = false;
		if (chip->high_voltage && chip->now - chip->voltage_idle_since > limit)
			chip_neglect(chip, "high voltage left on for over %.0f s with no refresh",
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
	chip->busy_lingers = false;
	chip->high_voltage = false;
	chip->loading = false;
}

static void release_reset(struct chip *chip)
{
	const struct controller *controller = chip->controller;
	u64 width = chip->now - chip->pin_since[PIN_RESET];

	if (width < controller->shortest_reset) {
		chip_error(chip, "reset pulse of %.3f ms is too short: the %s needs %.3f ms",
			   in_ms(width), controller->name, in_ms(controller->shortest_reset));
		return;
	}
	if (chip->panel->wiring->reset_cuts_power && width > SUPPLY_HOLDS_FOR)
		chip_forget(chip);
	chip->asleep = false;
	chip->was_reset = true;
	controller->reset(chip);
	chip_busy(chip, BUSY_RESET, controller->reset_time);
}

static void cut_power(struct chip *chip)
{
	if (chip->high_voltage && !chip->refreshing)
		chip_neglect(chip, "supply cut with the high voltage on");
	stop(chip, "supply cut");
	chip_forget(chip);
	chip->asleep = false;
	chip->was_reset = false;
	chip->touched = false;
}

void chip_set_pin(struct chip *chip, enum pin pin, bool level)
{
	if (chip->pin[pin] == level)
		return;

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

void chip_transfer_failed(struct chip *chip)
{
	chip->transfer_failed = true;
}

/* Lets the chip complete what it is doing, and judges the state that the host left it in. */
void chip_finish(struct chip *chip)
{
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

/* What a sound BUSY wire would tell */
bool chip_shows_busy(const struct chip *chip)
{
	return !chip->pin[PIN_RESET] || chip_is_busy(chip) || chip->busy_lingers ||
	       (chip->asleep && chip->controller->busy_in_sleep);
}

static bool busy_is_late(const struct chip *chip)
{
	return chip->faults & FAULT_BUSY_LATE && chip_is_busy(chip) &&
	       chip->now < chip->busy_since + LATE_BUSY;
}

bool chip_busy_level(const struct chip *chip)
{
	bool busy_level = chip->controller->busy_is_high;
	bool busy = chip_shows_busy(chip) && !busy_is_late(chip);

	if (chip->faults & FAULT_BUSY_DEAD)
		return busy_level;
	if (chip->faults & FAULT_BUSY_NEVER)
		return !busy_level;
	if (!chip->pin[PIN_POWER])
		return false;
	if (chip->faults & FAULT_BUSY_INVERTED)
		busy = !busy;
	return busy == busy_level;
}

u64 chip_next_change(const struct chip *chip)
{
	if (busy_is_late(chip))
		return MIN(chip->busy_since + LATE_BUSY, chip->busy_until);
	return chip_is_busy(chip) ? chip->busy_until : NEVER;
}

enum phase chip_phase(const struct chip *chip)
{
	if (!chip->pin[PIN_POWER] || !chip->pin[PIN_RESET])
		return PHASE_OFF;
	if (chip->asleep || (chip->controller->dormant && chip->controller->dormant(chip)))
		return PHASE_ASLEEP;
	if (chip->refreshing)
		return PHASE_REFRESHING;
	if (chip_is_busy(chip) && chip->busy_cause == BUSY_SUPPLIES)
		return PHASE_POWERING;
	if (chip->loading)
		return PHASE_LOADING;
	return chip->high_voltage ? PHASE_POWERING : PHASE_IDLE;
}
