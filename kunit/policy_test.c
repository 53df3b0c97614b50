// SPDX-License-Identifier: GPL-2.0-only
#include <kunit/test.h>
#include <linux/prandom.h>

#include "display/policy.h"

#define NOW_MS		1000000
#define MONO_GLASS	(BIT(TINYINK_FULL) | BIT(TINYINK_FAST) | BIT(TINYINK_PARTIAL) | \
			 BIT(TINYINK_GREY))
#define COLOUR_GLASS	BIT(TINYINK_FULL)

struct policy_case {
	const char *name;
	struct tinyink_change change;
	struct tinyink_history history;
	struct tinyink_settings settings;
	struct tinyink_decision expected;
};

/* Of 900 pixels */
#define MONO(count, ...)	{ MONO_GLASS, 900, count, __VA_ARGS__ }
#define KNOWN(...)		{ .known = true, __VA_ARGS__ }
#define SETTINGS(...)		{ .full_every = 5, .burst = 2, .grey_levels = 4, __VA_ARGS__ }
#define DRAW(waveform)		{ TINYINK_DRAW, TINYINK_##waveform }
#define DEGHOST			{ TINYINK_DRAW, TINYINK_FULL, .deghost = true }
#define WAIT(ms)		{ TINYINK_WAIT, .wait_ms = ms }
#define SKIP			{ TINYINK_SKIP }

static const struct policy_case policy_cases[] = {
	{ "equal_frame", MONO(0), KNOWN(), SETTINGS(), SKIP },
	{ "first_frame", MONO(1), {}, SETTINGS(), DRAW(FULL) },
	{ "first_frame_that_looks_equal", MONO(0), {}, SETTINGS(), DRAW(FULL) },
	{ "one_pixel", MONO(1), KNOWN(), SETTINGS(), DRAW(PARTIAL) },
	{ "a_third", MONO(300), KNOWN(), SETTINGS(), DRAW(PARTIAL) },
	{ "over_a_third", MONO(301), KNOWN(), SETTINGS(), DRAW(FULL) },
	{ "page_of_greys", MONO(450, .many_greys = true), KNOWN(), SETTINGS(), DRAW(PARTIAL) },
	{ "photograph_in_greys", MONO(451, .many_greys = true), KNOWN(), SETTINGS(), DRAW(FULL) },
	{ "colour_glass", { COLOUR_GLASS, 900, 1 }, KNOWN(), SETTINGS(), DRAW(FULL) },
	{ "fifth_partial", MONO(1), KNOWN(.partials = 4), SETTINGS(), DRAW(PARTIAL) },
	{ "after_five_partials", MONO(1), KNOWN(.partials = 5), SETTINGS(), DEGHOST },
	{ "typing_puts_it_off", MONO(1, .typed = true), KNOWN(.partials = 99), SETTINGS(),
	  DRAW(PARTIAL) },
	{ "but_not_for_ever", MONO(1, .typed = true), KNOWN(.partials = 100), SETTINGS(), DEGHOST },
	{ "much_after_four_partials", MONO(900), KNOWN(.partials = 4), SETTINGS(), DRAW(FULL) },
	{ "much_after_five_partials", MONO(900), KNOWN(.partials = 5), SETTINGS(), DEGHOST },
	{ "full_every_0", MONO(1), KNOWN(), { .burst = 1 }, DRAW(FULL) },
	{ "after_grey", MONO(0), KNOWN(.greys = 4), SETTINGS(), DRAW(FULL) },
	{ "new_border", MONO(0), KNOWN(), SETTINGS(.border = TINYINK_WHITE), DRAW(FULL) },
	{ "redraw", MONO(0, .redraw = true), KNOWN(), SETTINGS(), DEGHOST },
	{ "redraw_with_a_change", MONO(1, .redraw = true), KNOWN(), SETTINGS(), DEGHOST },

	{ "forced_full", MONO(1), KNOWN(), SETTINGS(.waveform = TINYINK_FULL), DRAW(FULL) },
	{ "forced_full_after_partials", MONO(1), KNOWN(.partials = 5),
	  SETTINGS(.waveform = TINYINK_FULL), DRAW(FULL) },
	{ "forced_fast", MONO(1), {}, SETTINGS(.waveform = TINYINK_FAST), DRAW(FAST) },
	{ "forced_partial", MONO(900), KNOWN(.partials = 99),
	  SETTINGS(.waveform = TINYINK_PARTIAL), DRAW(PARTIAL) },
	{ "forced_partial_on_unknown_glass", MONO(1), {}, SETTINGS(.waveform = TINYINK_PARTIAL),
	  DRAW(FULL) },
	{ "forced_partial_after_grey", MONO(1), KNOWN(.greys = 4),
	  SETTINGS(.waveform = TINYINK_PARTIAL), DRAW(FULL) },
	{ "forced_grey", MONO(0), KNOWN(), SETTINGS(.waveform = TINYINK_GREY), DRAW(GREY) },
	{ "equal_grey", MONO(0), KNOWN(.greys = 4), SETTINGS(.waveform = TINYINK_GREY), SKIP },
	{ "other_greys", MONO(0), KNOWN(.greys = 8), SETTINGS(.waveform = TINYINK_GREY),
	  DRAW(GREY) },

	{ "last_token", MONO(900), KNOWN(.spent = 1, .refill_ms = NOW_MS),
	  SETTINGS(.min_interval_ms = 1000), DRAW(FULL) },
	{ "no_token", MONO(900), KNOWN(.spent = 2, .refill_ms = NOW_MS - 300),
	  SETTINGS(.min_interval_ms = 1000), WAIT(700) },
	{ "token_just_back", MONO(900), KNOWN(.spent = 2, .refill_ms = NOW_MS - 1000),
	  SETTINGS(.min_interval_ms = 1000), DRAW(FULL) },
	{ "overdrawn", MONO(900), KNOWN(.spent = 4, .refill_ms = NOW_MS - 300),
	  SETTINGS(.min_interval_ms = 1000), WAIT(2700) },
	{ "limit_off", MONO(900), KNOWN(.spent = 4, .refill_ms = NOW_MS), SETTINGS(), DRAW(FULL) },
	{ "no_token_but_equal", MONO(0), KNOWN(.spent = 2, .refill_ms = NOW_MS),
	  SETTINGS(.min_interval_ms = 1000), SKIP },
	{ "no_token_but_urgent", MONO(900, .urgent = true), KNOWN(.spent = 2, .refill_ms = NOW_MS),
	  SETTINGS(.min_interval_ms = 1000), DRAW(FULL) },
	{ "no_token_but_cleaning", MONO(900), KNOWN(.wipes = 1, .spent = 2, .refill_ms = NOW_MS),
	  SETTINGS(.min_interval_ms = 1000), DRAW(FULL) },
	{ "fragile_and_urgent", MONO(900, .urgent = true, .fragile = true),
	  KNOWN(.spent = 2, .refill_ms = NOW_MS), SETTINGS(.min_interval_ms = 1000), WAIT(1000) },
	{ "fragile_and_cleaning", MONO(900, .fragile = true),
	  KNOWN(.wipes = 1, .spent = 2, .refill_ms = NOW_MS), SETTINGS(.min_interval_ms = 1000),
	  WAIT(1000) },

	{ "no_backoff_if_urgent", MONO(1, .urgent = true, .fragile = true),
	  { .failures = 1, .failed_ms = NOW_MS }, SETTINGS(), DRAW(FULL) },
	{ "first_backoff", MONO(1), { .failures = 1, .failed_ms = NOW_MS }, SETTINGS(), WAIT(500) },
	{ "third_backoff", MONO(1), { .failures = 3, .failed_ms = NOW_MS - 100 }, SETTINGS(),
	  WAIT(1900) },
	{ "backoff_over", MONO(1), { .failures = 1, .failed_ms = NOW_MS - 500 }, SETTINGS(),
	  DRAW(FULL) },
};

KUNIT_ARRAY_PARAM_DESC(policy, policy_cases, name);

static void policy_decides(struct kunit *test)
{
	const struct policy_case *c = test->param_value;
	struct tinyink_decision decision =
		tinyink_policy_decide(&c->change, &c->history, &c->settings, NOW_MS);

	KUNIT_EXPECT_EQ(test, decision.action, c->expected.action);
	KUNIT_EXPECT_EQ(test, decision.waveform, c->expected.waveform);
	KUNIT_EXPECT_EQ(test, decision.deghost, c->expected.deghost);
	KUNIT_EXPECT_EQ(test, decision.wait_ms, c->expected.wait_ms);
}

static void policy_gives_up_and_starts_again(struct kunit *test)
{
	struct tinyink_history history = KNOWN();
	int round;

	for (round = 0; round < 2; round++) {
		KUNIT_EXPECT_TRUE(test, tinyink_policy_failed(&history, false, NOW_MS));
		KUNIT_EXPECT_FALSE(test, history.known);
		KUNIT_EXPECT_TRUE(test, tinyink_policy_failed(&history, false, NOW_MS));
		KUNIT_EXPECT_TRUE(test, tinyink_policy_failed(&history, false, NOW_MS));
		KUNIT_EXPECT_FALSE(test, tinyink_policy_failed(&history, false, NOW_MS));
	}
	KUNIT_EXPECT_TRUE(test, tinyink_policy_failed(&history, true, NOW_MS));
	KUNIT_EXPECT_FALSE(test, tinyink_policy_failed(&history, true, NOW_MS));
}

/* However frames arrive, n refreshes take at least (n - burst) intervals. */
static void policy_keeps_the_wear_limit(struct kunit *test)
{
	struct tinyink_settings settings = { .min_interval_ms = 1000, .burst = 3 };
	struct tinyink_change change = MONO(900);
	struct tinyink_history history = {};
	u64 starts[100], now = 0;
	struct rnd_state random;
	int i, earlier;

	prandom_seed_state(&random, 1);
	for (i = 0; i < ARRAY_SIZE(starts); i++) {
		now += prandom_u32_state(&random) % (i % 10 ? 400 : 6000);
		now += tinyink_policy_decide(&change, &history, &settings, now).wait_ms;
		KUNIT_ASSERT_EQ(test,
				tinyink_policy_decide(&change, &history, &settings, now).action,
				TINYINK_DRAW);
		tinyink_policy_charge(&history, &settings, now);
		starts[i] = now;
		for (earlier = 0; earlier < i; earlier++)
			KUNIT_ASSERT_GE(test, (s64)(now - starts[earlier]),
					(i - earlier + 1 - 3) * 1000);
	}
}

static struct kunit_case policy_tests[] = {
	KUNIT_CASE_PARAM(policy_decides, policy_gen_params),
	KUNIT_CASE(policy_gives_up_and_starts_again),
	KUNIT_CASE(policy_keeps_the_wear_limit),
	{}
};

static struct kunit_suite policy_suite = {
	.name = "tinyink_policy",
	.test_cases = policy_tests,
};

kunit_test_suite(policy_suite);
