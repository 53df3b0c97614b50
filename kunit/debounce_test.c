// SPDX-License-Identifier: GPL-2.0-only
/* The times that the manual promises to fbdev programs and the console. */
#include <kunit/test.h>

#include "fbdev/debounce.h"

struct debounce_case {
	const char *name;
	struct tinyink_drawing drawing;
	unsigned int wait_ms;
};

/* Each takes the times since the first and since the latest write. */
#define COLOUR(...)	{ __VA_ARGS__, .epaper = true }
#define MONO(...)	{ __VA_ARGS__, .epaper = true, .has_partial = true }
#define LCD(...)	{ __VA_ARGS__, .has_partial = true }

static const struct debounce_case debounce_cases[] = {
	{ "first_write", MONO(0, 0), 300 },
	{ "almost_quiet", MONO(2000, 299), 1 },
	{ "quiet", MONO(2000, 300), 0 },
	{ "writer_nears_the_limit", MONO(4900, 0), 100 },
	{ "writer_never_stops", MONO(5000, 0), 0 },
	{ "late_worker", MONO(UINT_MAX, UINT_MAX), 0 },

	{ "key", MONO(0, 0, .typed = true), 30 },
	{ "scrolling", MONO(90, 0, .typed = true), 10 },
	{ "endless_scrolling", MONO(100, 0, .typed = true), 0 },
	{ "key_without_partial_refresh", COLOUR(0, 0, .typed = true), 300 },

	{ "marked_frame_pauses", MONO(400, 400, .marks_frames = true), 600 },
	{ "marks_have_stopped", MONO(1000, 1000, .marks_frames = true), 0 },
	{ "marked_frame_stays_open", COLOUR(4500, 0, .marks_frames = true), 500 },

	{ "lcd", LCD(0, 0), 0 },
	{ "lcd_key", LCD(0, 0, .typed = true), 0 },
	{ "lcd_marked_frame_stays_open", LCD(900, 0, .marks_frames = true), 100 },
};

KUNIT_ARRAY_PARAM_DESC(debounce, debounce_cases, name);

static void debounce_waits(struct kunit *test)
{
	const struct debounce_case *c = test->param_value;

	KUNIT_EXPECT_EQ(test, tinyink_debounce_ms(&c->drawing), c->wait_ms);
}

static struct kunit_case debounce_tests[] = {
	KUNIT_CASE_PARAM(debounce_waits, debounce_gen_params),
	{}
};

static struct kunit_suite debounce_suite = {
	.name = "tinyink_debounce",
	.test_cases = debounce_tests,
};

kunit_test_suite(debounce_suite);
