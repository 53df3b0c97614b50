// SPDX-License-Identifier: GPL-2.0-only
/* The transitions of the worker's state machine. */
#include <kunit/test.h>

#include "frame/state.h"

struct state_case {
	const char *name;
	struct tinyink_machine before;
	enum tinyink_event event;
	struct tinyink_machine after;
	enum tinyink_effect effect;
	enum tinyink_state shown;
};

#define AT(phase, gate, ...)	{ PHASE_##phase, GATE_##gate, __VA_ARGS__ }
#define CHANGED			.changed = true

static const struct state_case state_cases[] = {
	{ "client_begins", AT(IDLE, OPEN), EVENT_EXPECT,
	  AT(IDLE, OPEN, .expected = 1), EFFECT_NONE, TINYINK_WAITING },
	{ "client_drew_nothing", AT(IDLE, OPEN, .expected = 1), EVENT_ARRIVE,
	  AT(IDLE, OPEN), EFFECT_NONE, TINYINK_IDLE },
	{ "client_begins_during_refresh", AT(REFRESHING, OPEN), EVENT_EXPECT,
	  AT(REFRESHING, OPEN, .expected = 1), EFFECT_NONE, TINYINK_REFRESHING },

	{ "first_change", AT(IDLE, OPEN), EVENT_CHANGE,
	  AT(IDLE, OPEN, CHANGED), EFFECT_WAKE_NOW, TINYINK_WAITING },
	{ "change_after_failure", AT(FAILED, OPEN), EVENT_CHANGE,
	  AT(FAILED, OPEN, CHANGED), EFFECT_WAKE_NOW, TINYINK_WAITING },
	{ "change_while_held", AT(HELD, OPEN), EVENT_CHANGE,
	  AT(HELD, OPEN, CHANGED), EFFECT_WAKE_SOON, TINYINK_WAITING },
	{ "second_change_does_not_postpone", AT(HELD, OPEN, CHANGED), EVENT_CHANGE,
	  AT(HELD, OPEN, CHANGED), EFFECT_NONE, TINYINK_WAITING },
	{ "change_while_rendering", AT(RENDERING, OPEN), EVENT_CHANGE,
	  AT(RENDERING, OPEN, CHANGED), EFFECT_NONE, TINYINK_WAITING },
	{ "change_while_refreshing", AT(REFRESHING, OPEN), EVENT_CHANGE,
	  AT(REFRESHING, OPEN, CHANGED), EFFECT_NONE, TINYINK_REFRESHING },
	{ "change_while_closed", AT(IDLE, CLOSED), EVENT_CHANGE,
	  AT(IDLE, CLOSED, CHANGED), EFFECT_NONE, TINYINK_WAITING },

	{ "wake_to_a_change", AT(IDLE, OPEN, CHANGED), EVENT_WAKE,
	  AT(RENDERING, OPEN), EFFECT_TAKE, TINYINK_WAITING },
	{ "wake_to_a_held_frame", AT(HELD, OPEN), EVENT_WAKE,
	  AT(RENDERING, OPEN), EFFECT_TAKE, TINYINK_WAITING },
	{ "wake_to_nothing", AT(FAILED, OPEN), EVENT_WAKE,
	  AT(FAILED, OPEN), EFFECT_NONE, TINYINK_FAILED },
	{ "wake_to_the_last_frame", AT(HELD, DRAINING), EVENT_WAKE,
	  AT(RENDERING, LAST), EFFECT_TAKE, TINYINK_WAITING },
	{ "wake_to_its_second_try", AT(HELD, LAST), EVENT_WAKE,
	  AT(RENDERING, LAST), EFFECT_TAKE, TINYINK_WAITING },
	{ "wake_to_no_last_frame", AT(IDLE, DRAINING), EVENT_WAKE,
	  AT(IDLE, CLOSED), EFFECT_NONE, TINYINK_IDLE },
	{ "wake_while_closed", AT(IDLE, CLOSED, CHANGED), EVENT_WAKE,
	  AT(IDLE, CLOSED, CHANGED), EFFECT_NONE, TINYINK_WAITING },

	{ "start", AT(RENDERING, OPEN), EVENT_START,
	  AT(REFRESHING, OPEN), EFFECT_NONE, TINYINK_REFRESHING },

	{ "hold", AT(RENDERING, OPEN), EVENT_HOLD,
	  AT(HELD, OPEN), EFFECT_WAKE_WHEN_DUE, TINYINK_WAITING },
	{ "hold_with_a_newer_frame", AT(RENDERING, OPEN, CHANGED), EVENT_HOLD,
	  AT(HELD, OPEN, CHANGED), EFFECT_WAKE_SOON, TINYINK_WAITING },
	{ "hold_while_draining", AT(RENDERING, DRAINING), EVENT_HOLD,
	  AT(HELD, DRAINING), EFFECT_WAKE_NOW, TINYINK_WAITING },
	{ "last_frame_is_tried_again", AT(REFRESHING, LAST), EVENT_HOLD,
	  AT(HELD, LAST), EFFECT_WAKE_NOW, TINYINK_WAITING },
	{ "last_frame_stays_held", AT(RENDERING, LAST), EVENT_HOLD,
	  AT(HELD, CLOSED), EFFECT_NONE, TINYINK_WAITING },

	{ "finish", AT(REFRESHING, OPEN), EVENT_FINISH,
	  AT(IDLE, OPEN), EFFECT_NONE, TINYINK_IDLE },
	{ "skip", AT(RENDERING, OPEN), EVENT_FINISH,
	  AT(IDLE, OPEN), EFFECT_NONE, TINYINK_IDLE },
	{ "finish_with_a_newer_frame", AT(REFRESHING, OPEN, CHANGED), EVENT_FINISH,
	  AT(IDLE, OPEN, CHANGED), EFFECT_WAKE_NOW, TINYINK_WAITING },
	{ "finish_while_draining", AT(REFRESHING, DRAINING), EVENT_FINISH,
	  AT(IDLE, DRAINING), EFFECT_WAKE_NOW, TINYINK_IDLE },
	{ "nothing_follows_the_last_frame", AT(REFRESHING, LAST, CHANGED), EVENT_FINISH,
	  AT(IDLE, CLOSED, CHANGED), EFFECT_NONE, TINYINK_WAITING },
	{ "fail", AT(REFRESHING, OPEN), EVENT_FAIL,
	  AT(FAILED, OPEN), EFFECT_NONE, TINYINK_FAILED },
	{ "last_frame_fails", AT(REFRESHING, LAST), EVENT_FAIL,
	  AT(FAILED, CLOSED), EFFECT_NONE, TINYINK_FAILED },

	{ "close", AT(HELD, OPEN), EVENT_CLOSE,
	  AT(HELD, DRAINING), EFFECT_WAKE_NOW, TINYINK_WAITING },
	{ "remove_after_shutdown", AT(IDLE, CLOSED, CHANGED), EVENT_CLOSE,
	  AT(IDLE, CLOSED, CHANGED), EFFECT_NONE, TINYINK_WAITING },
	{ "open", AT(IDLE, CLOSED, CHANGED), EVENT_OPEN,
	  AT(IDLE, OPEN, CHANGED), EFFECT_WAKE_NOW, TINYINK_WAITING },
};

KUNIT_ARRAY_PARAM_DESC(state, state_cases, name);

static void state_steps(struct kunit *test)
{
	const struct state_case *row = test->param_value;
	struct tinyink_machine machine = row->before;

	KUNIT_EXPECT_EQ(test, tinyink_machine_step(&machine, row->event), row->effect);
	KUNIT_EXPECT_EQ(test, machine.phase, row->after.phase);
	KUNIT_EXPECT_EQ(test, machine.gate, row->after.gate);
	KUNIT_EXPECT_EQ(test, machine.changed, row->after.changed);
	KUNIT_EXPECT_EQ(test, machine.expected, row->after.expected);
	KUNIT_EXPECT_EQ(test, tinyink_machine_state(&machine), row->shown);
}

static struct kunit_case state_tests[] = {
	KUNIT_CASE_PARAM(state_steps, state_gen_params),
	{}
};

static struct kunit_suite state_suite = {
	.name = "tinyink_state",
	.test_cases = state_tests,
};

kunit_test_suite(state_suite);
