// SPDX-License-Identifier: GPL-2.0-only
/* What the engines take for granted of every panel descriptor. */
#include <kunit/test.h>

#include "panels/ultrachip.h"

/* What a run of sequences did, with each step's kind as a letter */
struct walk {
	struct kunit *test;
	const struct tinyink_panel *panel;
	const struct tinyink_border *border;
	char kinds[16];
	unsigned int chips;
};

static const char letters[] = {
	[TINYINK_STEP_POWER_ON] = '+', [TINYINK_STEP_POWER_OFF] = '-',
	[TINYINK_STEP_WINDOW] = 'w', [TINYINK_STEP_PICTURE] = 'p', [TINYINK_STEP_REFRESH] = 'r',
	[TINYINK_STEP_SIZE] = 's', [TINYINK_STEP_BORDER] = 'b',
};

#define EXPECT(walk, condition)	expect(walk, condition, __stringify(condition))

static void expect(const struct walk *walk, bool holds, const char *condition)
{
	KUNIT_EXPECT_TRUE_MSG(walk->test, holds, "%s: %s, after \"%s\"", walk->panel->name,
			      condition, walk->kinds);
}

static bool runs_on(const struct tinyink_panel *panel, enum tinyink_engine engine)
{
	return panel->controller->engine == engine;
}

static void check_step(struct walk *walk, const struct tinyink_step *step)
{
	static const u8 have_own_steps[] = { UC_PON, UC_POF, UC_DRF, UC_TRES };
	const struct tinyink_panel *panel = walk->panel;

	/* As a plain command, none of these would wait or follow the descriptor. */
	if (step->kind == TINYINK_STEP_COMMAND && runs_on(panel, TINYINK_ULTRACHIP))
		EXPECT(walk, !memchr(have_own_steps, step->command, sizeof(have_own_steps)));

	if (step->kind == TINYINK_STEP_SELECT) {
		EXPECT(walk, panel->wiring->two_selects);
		walk->chips = step->value;
	}

	if (step->kind == TINYINK_STEP_BORDER) {
		EXPECT(walk, panel->border && step->len <= TINYINK_BORDER_ARGUMENTS);
		/* The default must be what the vendor sends. */
		if (walk->border && step->len && !panel->border_undriven)
			EXPECT(walk, (step->arguments[0] & walk->border->mask) ==
				     walk->border->bits[tinyink_panel_default_border(panel)]);
	}
}

static void follow(struct walk *walk, const struct tinyink_step *step)
{
	for (; step && step->kind != TINYINK_STEP_END; step++) {
		if (step->kind == TINYINK_STEP_INCLUDE)
			follow(walk, step->steps);
		check_step(walk, step);
		strlcat(walk->kinds, (char[]) { letters[step->kind], 0 }, sizeof(walk->kinds));
	}
}

/* Whether the steps whose letters are in @which came in just this @order */
static bool in_order(const struct walk *walk, const char *which, const char *order)
{
	const char *kind;

	for (kind = walk->kinds; *kind; kind++)
		if (strchr(which, *kind) && *kind != *order++)
			return false;

	return !*order;
}

static void check_planes(struct walk *walk, const struct tinyink_planes *planes, unsigned long inks)
{
	unsigned long a, b;

	for_each_set_bit(a, &inks, TINYINK_INKS)
		for_each_set_bit(b, &inks, a)
			EXPECT(walk, planes->first->code[a] != planes->first->code[b] ||
			       (planes->second &&
				planes->second->code[a] != planes->second->code[b]));
}

static void check_mode(struct kunit *test, const struct tinyink_panel *panel,
		       enum tinyink_waveform waveform)
{
	const struct tinyink_mode *mode = panel->modes[waveform];
	const struct tinyink_planes *planes = mode->planes ?: panel->planes;
	struct walk walk = {
		test, panel, mode->border ?: panel->border, .chips = TINYINK_BOTH_CHIPS
	};

	EXPECT(&walk, waveform != TINYINK_AUTO && mode->longest_ms > mode->usual_ms);
	if (!runs_on(panel, TINYINK_ULTRACHIP) && !runs_on(panel, TINYINK_SOLOMON))
		return;

	KUNIT_ASSERT_NOT_NULL_MSG(test, planes, "%s", panel->name);
	check_planes(&walk, planes, waveform == TINYINK_GREY ? 0xf : panel->palette->inks);

	follow(&walk, panel->setup);
	follow(&walk, mode->setup);
	follow(&walk, mode->luts);
	EXPECT(&walk, walk.chips == TINYINK_BOTH_CHIPS && in_order(&walk, "wpr-", ""));
	if (waveform == TINYINK_FULL)
		EXPECT(&walk, !panel->border == !strchr(walk.kinds, 'b'));
	if (runs_on(panel, TINYINK_SOLOMON)) {
		EXPECT(&walk, in_order(&walk, "s+", "s") && !(mode->luts && mode->celsius));
		return;
	}

	/* One partial refresh may follow another, with no power-up between. */
	if (waveform == TINYINK_PARTIAL)
		EXPECT(&walk, planes->compares && in_order(&walk, "+", "+"));
	follow(&walk, mode->refresh ?: panel->controller->refresh);
	follow(&walk, panel->ultrachip.power_down ?: panel->controller->power_down);
	EXPECT(&walk, in_order(&walk, "+r-", "+r-"));
	EXPECT(&walk, in_order(&walk, "wpr", "pr") ||
	       (waveform == TINYINK_PARTIAL && in_order(&walk, "wpr", "wpr")));
}

static void panels_have_complete_modes(struct kunit *test)
{
	const struct tinyink_panel *panel;
	unsigned int waveform, modes = 0;

	for (panel = tinyink_panel_next(NULL); panel; panel = tinyink_panel_next(panel)) {
		/* All e-paper has BUSY, and nothing else has. */
		KUNIT_EXPECT_EQ_MSG(test, !!panel->modes[TINYINK_FULL], panel->wiring->has_busy,
				    "%s", panel->name);
		for (waveform = 0; waveform < TINYINK_WAVEFORMS; waveform++) {
			if (panel->modes[waveform]) {
				check_mode(test, panel, waveform);
				modes++;
			}
		}
	}
	KUNIT_EXPECT_GT(test, modes, 100);
}

static void panels_have_names_of_their_own(struct kunit *test)
{
	const struct tinyink_panel *a, *b;

	for (a = tinyink_panel_next(NULL); a; a = tinyink_panel_next(a)) {
		KUNIT_ASSERT_TRUE_MSG(test, a->compatible && a->label, "%s", a->name);
		for (b = tinyink_panel_next(a); b; b = tinyink_panel_next(b)) {
			KUNIT_EXPECT_STRNEQ(test, a->name, b->name);
			KUNIT_EXPECT_STRNEQ(test, a->compatible, b->compatible);
		}
	}
}

static void panels_stay_within_their_controllers_clock(struct kunit *test)
{
	const struct tinyink_panel *panel;

	for (panel = tinyink_panel_next(NULL); panel; panel = tinyink_panel_next(panel)) {
		KUNIT_EXPECT_LE_MSG(test, panel->usual_hz, panel->controller->max_hz, "%s",
				    panel->name);
		/* An Inky that is found by its EEPROM gets no clock from the device tree. */
		if (str_has_prefix(panel->name, "inky-"))
			KUNIT_EXPECT_GT_MSG(test, panel->usual_hz, 0, "%s", panel->name);
	}
}

static struct kunit_case panel_tests[] = {
	KUNIT_CASE(panels_have_complete_modes),
	KUNIT_CASE(panels_have_names_of_their_own),
	KUNIT_CASE(panels_stay_within_their_controllers_clock),
	{}
};

static struct kunit_suite panel_suite = {
	.name = "tinyink-panels",
	.test_cases = panel_tests,
};

kunit_test_suite(panel_suite);
