// SPDX-License-Identifier: GPL-2.0-only
/* Runs the sequences of commands that the descriptors hold. */
#include "chip.h"

/* Nobody has timed this. */
#define LOAD_LUT_MS	1000

static void tinyink_step_send(struct tinyink_bus *bus, const struct tinyink_step *step)
{
	tinyink_bus_write(bus, step->command, step->arguments, step->len);
}

/*
 * Without BUSY, waiting for the longest time would usually leave the high voltage on for many
 * idle seconds. So wait for the usual time; tinyink_ultrachip_sleep() handles a slower refresh.
 */
static unsigned int tinyink_step_refresh_ms(const struct tinyink_bus *bus,
					    const struct tinyink_mode *mode)
{
	return mode->usual_ms && !bus->busy.gpio ? mode->usual_ms : mode->longest_ms;
}

/* A border step has the vendor's arguments, or none if the vendor leaves the command out. */
void tinyink_step_border(struct tinyink_hw *hw, const struct tinyink_update *update,
			 const struct tinyink_step *step)
{
	const struct tinyink_border *border = update->mode->border ?: hw->panel->border;
	unsigned int ink = update->settings->border;
	u8 arguments[TINYINK_BORDER_ARGUMENTS] = {};

	if (ink == TINYINK_NO_BORDER) {
		if (step->len)
			tinyink_step_send(&hw->bus, step);
		return;
	}

	memcpy(arguments, step->arguments, min_t(size_t, step->len, sizeof(arguments)));
	arguments[0] = (arguments[0] & ~border->mask) | border->bits[ink];
	tinyink_bus_write(&hw->bus, step->command, arguments,
			  clamp_t(size_t, step->len, 1, sizeof(arguments)));
}

/**
 * tinyink_run() - run a sequence
 * @hw: the panel
 * @update: what is being drawn, which a window step crops. It may be NULL if @steps
 *	neither refresh nor depend on it.
 * @steps: the sequence, or NULL for none
 */
void tinyink_run(struct tinyink_hw *hw, struct tinyink_update *update,
		 const struct tinyink_step *steps)
{
	const struct tinyink_controller *controller = hw->panel->controller;
	struct tinyink_bus *bus = &hw->bus;
	const struct tinyink_step *step;

	for (step = steps; step && step->kind != TINYINK_STEP_END; step++) {
		switch (step->kind) {
		case TINYINK_STEP_COMMAND:
			tinyink_step_send(bus, step);
			break;
		case TINYINK_STEP_INCLUDE:
			tinyink_run(hw, update, step->steps);
			break;
		case TINYINK_STEP_DELAY:
			tinyink_bus_delay(bus, step->value);
			break;
		case TINYINK_STEP_RESET:
			tinyink_bus_reset(bus);
			break;
		case TINYINK_STEP_WAIT_READY:
			tinyink_wait_ready(bus);
			break;
		case TINYINK_STEP_SELECT:
			bus->chips = step->value;
			break;
		case TINYINK_STEP_POWER_ON:
			tinyink_step_send(bus, step);
			tinyink_wait_step(bus, "power-on", controller->power_on_ms);
			break;
		case TINYINK_STEP_LOAD_LUT:
			tinyink_step_send(bus, step);
			tinyink_wait_step(bus, "loading a waveform", LOAD_LUT_MS);
			break;
		case TINYINK_STEP_REFRESH:
			tinyink_step_send(bus, step);
			tinyink_wait_refresh(bus, tinyink_step_refresh_ms(bus, update->mode));
			break;
		case TINYINK_STEP_POWER_OFF:
			tinyink_step_send(bus, step);
			tinyink_wait_power_off(bus, controller->power_off_ms);
			break;
		default:
			hw->chip->step(hw, update, step);
		}
	}
}

/* Set the controller up for @update's waveform: the panel's sequence, and then the mode's. */
void tinyink_run_setup(struct tinyink_hw *hw, const struct tinyink_update *update)
{
	struct tinyink_update copy = *update;

	tinyink_run(hw, &copy, hw->panel->setup);
	tinyink_run(hw, &copy, update->mode->setup);
	tinyink_run(hw, &copy, update->mode->luts);
}
