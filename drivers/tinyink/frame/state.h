/* SPDX-License-Identifier: GPL-2.0-only */
/* The worker's state machine. kunit/state_test.c has it as a table. */
#ifndef TINYINK_STATE_H
#define TINYINK_STATE_H

#include <linux/types.h>

/* What the sysfs attribute "state" shows */
enum tinyink_state {
	TINYINK_IDLE,
	TINYINK_WAITING,
	TINYINK_REFRESHING,
	TINYINK_FAILED,
};

/**
 * enum tinyink_phase - what the worker is doing
 * @PHASE_IDLE: nothing; the last frame that it took is on the glass
 * @PHASE_FAILED: nothing; it gave up on that frame
 * @PHASE_RENDERING: dithering a frame and asking the policy about it
 * @PHASE_HELD: waiting for the wear limit, to try again after an error, or between
 *	the passes of a clean
 * @PHASE_REFRESHING: driving the panel
 */
enum tinyink_phase {
	PHASE_IDLE,
	PHASE_FAILED,
	PHASE_RENDERING,
	PHASE_HELD,
	PHASE_REFRESHING,
};

/**
 * enum tinyink_gate - whether the worker may use the hardware
 * @GATE_OPEN: it may
 * @GATE_DRAINING: a suspend, unbind or shutdown waits; one more frame may be taken
 * @GATE_LAST: that frame was taken; only fragile glass applies its wear limit to it
 * @GATE_CLOSED: it may not
 */
enum tinyink_gate {
	GATE_OPEN,
	GATE_DRAINING,
	GATE_LAST,
	GATE_CLOSED,
};

/**
 * struct tinyink_machine - the state
 * @phase: what the worker is doing
 * @gate: whether it may use the hardware
 * @changed: the frame or a setting changed after the worker last took them
 * @expected: number of clients whose drawing has yet to be copied to the frame
 */
struct tinyink_machine {
	enum tinyink_phase phase;
	enum tinyink_gate gate;
	bool changed;
	unsigned int expected;
};

/**
 * enum tinyink_event - what can happen
 * @EVENT_EXPECT: a client began to draw
 * @EVENT_ARRIVE: its drawing was copied, or dropped
 * @EVENT_CHANGE: the frame or a setting changed, or a refresh was requested
 * @EVENT_WAKE: the work item runs
 * @EVENT_START: the policy chose to refresh
 * @EVENT_HOLD: the policy chose to wait, a refresh failed and will be tried again, or a
 *	clean goes on
 * @EVENT_FINISH: the refresh succeeded, or none was needed
 * @EVENT_FAIL: its last try failed
 * @EVENT_CLOSE: suspend, unbind or shutdown
 * @EVENT_OPEN: resume
 */
enum tinyink_event {
	EVENT_EXPECT,
	EVENT_ARRIVE,
	EVENT_CHANGE,
	EVENT_WAKE,
	EVENT_START,
	EVENT_HOLD,
	EVENT_FINISH,
	EVENT_FAIL,
	EVENT_CLOSE,
	EVENT_OPEN,
};

/**
 * enum tinyink_effect - what the caller has to do about an event
 * @EFFECT_NONE: nothing
 * @EFFECT_WAKE_NOW: queue the work item
 * @EFFECT_WAKE_SOON: queue it with a short delay, which limits the rendering of held frames
 * @EFFECT_WAKE_WHEN_DUE: queue it for when the held frame may be drawn
 * @EFFECT_TAKE: take the frame and the settings, and render
 */
enum tinyink_effect {
	EFFECT_NONE,
	EFFECT_WAKE_NOW,
	EFFECT_WAKE_SOON,
	EFFECT_WAKE_WHEN_DUE,
	EFFECT_TAKE,
};

enum tinyink_effect tinyink_machine_step(struct tinyink_machine *machine, enum tinyink_event event);
enum tinyink_state tinyink_machine_state(const struct tinyink_machine *machine);

#endif
