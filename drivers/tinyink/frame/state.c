// SPDX-License-Identifier: GPL-2.0-only
/* The worker's state machine. Pure: it takes no lock and queues no work. */
#include "state.h"

static enum tinyink_effect on_change(struct tinyink_machine *machine)
{
	bool already = machine->changed;

	machine->changed = true;
	/* A worker that is running looks at the flag when it has finished. */
	if (already || machine->gate != GATE_OPEN || machine->phase == PHASE_RENDERING ||
	    machine->phase == PHASE_REFRESHING)
		return EFFECT_NONE;

	return machine->phase == PHASE_HELD ? EFFECT_WAKE_SOON : EFFECT_WAKE_NOW;
}

static enum tinyink_effect on_wake(struct tinyink_machine *machine)
{
	bool has_work = machine->changed || machine->phase == PHASE_HELD;

	if (machine->gate == GATE_DRAINING)
		machine->gate = has_work ? GATE_LAST : GATE_CLOSED;
	if (!has_work || machine->gate == GATE_CLOSED)
		return EFFECT_NONE;

	machine->changed = false;
	machine->phase = PHASE_RENDERING;
	return EFFECT_TAKE;
}

static enum tinyink_effect on_hold(struct tinyink_machine *machine)
{
	bool tried = machine->phase == PHASE_REFRESHING;

	machine->phase = PHASE_HELD;
	/* Closing waits for another try, but not for the wear limit. */
	if (machine->gate == GATE_LAST && !tried) {
		machine->gate = GATE_CLOSED;
		return EFFECT_NONE;
	}
	if (machine->gate != GATE_OPEN)
		return EFFECT_WAKE_NOW;

	return machine->changed ? EFFECT_WAKE_SOON : EFFECT_WAKE_WHEN_DUE;
}

static enum tinyink_effect on_end(struct tinyink_machine *machine, enum tinyink_phase phase)
{
	machine->phase = phase;
	/* One last frame only, or a client that keeps drawing could hold up a shutdown. */
	if (machine->gate == GATE_LAST) {
		machine->gate = GATE_CLOSED;
		return EFFECT_NONE;
	}

	return machine->changed || machine->gate == GATE_DRAINING ? EFFECT_WAKE_NOW : EFFECT_NONE;
}

enum tinyink_effect tinyink_machine_step(struct tinyink_machine *machine, enum tinyink_event event)
{
	switch (event) {
	case EVENT_EXPECT:
		machine->expected++;
		break;
	case EVENT_ARRIVE:
		machine->expected--;
		break;
	case EVENT_CHANGE:
		return on_change(machine);
	case EVENT_WAKE:
		return on_wake(machine);
	case EVENT_START:
		machine->phase = PHASE_REFRESHING;
		break;
	case EVENT_HOLD:
		return on_hold(machine);
	case EVENT_FINISH:
		return on_end(machine, PHASE_IDLE);
	case EVENT_FAIL:
		return on_end(machine, PHASE_FAILED);
	case EVENT_CLOSE:
		/* spi-bcm2835 removes its devices after their shutdown, and so closes twice. */
		if (machine->gate != GATE_OPEN)
			break;
		machine->gate = GATE_DRAINING;
		return EFFECT_WAKE_NOW;
	case EVENT_OPEN:
		machine->gate = GATE_OPEN;
		return EFFECT_WAKE_NOW;
	}

	return EFFECT_NONE;
}

enum tinyink_state tinyink_machine_state(const struct tinyink_machine *machine)
{
	if (machine->phase == PHASE_REFRESHING)
		return TINYINK_REFRESHING;
	if (machine->changed || machine->expected || machine->phase == PHASE_RENDERING ||
	    machine->phase == PHASE_HELD)
		return TINYINK_WAITING;

	return machine->phase == PHASE_FAILED ? TINYINK_FAILED : TINYINK_IDLE;
}
