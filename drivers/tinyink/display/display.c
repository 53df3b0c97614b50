// SPDX-License-Identifier: GPL-2.0-only
/* Takes the hardware through one refresh, and leaves it safe whatever happens. */
#include <linux/device.h>
#include <linux/ratelimit.h>
#include <linux/regulator/consumer.h>

#include "display/internal.h"

#define POWER_UP_MS		10
/* Waveshare's drivers wait this long after deep sleep before they cut the supply. */
#define DISCHARGE_MS		2000

void tinyink_display_on(struct tinyink_display *display)
{
	struct tinyink_bus *bus = &display->hw.bus;
	int ret;

	if (!display->supply || display->powered)
		return;

	ret = regulator_enable(display->supply);
	if (ret)
		tinyink_bus_fail(bus, ret, "power-supply cannot be switched on (error %d)", ret);
	display->powered = !ret;
	tinyink_bus_delay(bus, POWER_UP_MS);
}

static void tinyink_display_wake(struct tinyink_display *display)
{
	const struct tinyink_chip *chip = display->hw.chip;

	if (display->awake)
		return;

	if (!chip->wake || !display->was_reset)
		tinyink_bus_reset(&display->hw.bus);
	if (chip->wake)
		chip->wake(&display->hw);
	display->was_reset = true;
	display->awake = true;
}

static void tinyink_display_sleep(struct tinyink_display *display)
{
	const struct tinyink_chip *chip = display->hw.chip;

	if (display->powered_up && chip->power_down)
		chip->power_down(&display->hw);
	chip->sleep(&display->hw);
	display->powered_up = false;
	display->awake = false;
	if (display->traits.epaper)
		display->discharged_at = ktime_add_ms(ktime_get(), DISCHARGE_MS);
}

/* The controller's state is unknown. A reset ends its high voltage even if SPI is dead. */
static void tinyink_display_recover(struct tinyink_display *display)
{
	struct tinyink_bus *bus = &display->hw.bus;
	char reason[TINYINK_REASON_SIZE];
	int error = bus->error;

	strscpy(reason, bus->reason, sizeof(reason));
	bus->error = 0;
	tinyink_bus_reset(bus);
	display->powered_up = false;
	tinyink_display_sleep(display);

	bus->error = 0;
	tinyink_bus_fail(bus, error, "%s", reason);
}

/* Switch an OLED or LCD off, or put e-paper to sleep if it is still awake. */
void tinyink_display_rest(struct tinyink_display *display)
{
	display->hw.bus.error = 0;
	tinyink_lcd_dark(display);
	if (display->awake)
		tinyink_display_sleep(display);
	if (display->hw.bus.error)
		tinyink_display_recover(display);
}

/* At probe: refuse other glass than the device tree names, if the controller can tell. */
int tinyink_display_identify(struct tinyink_display *display)
{
	struct tinyink_hw *hw = &display->hw;
	int ret;

	if (!hw->chip->identify)
		return 0;

	tinyink_display_wake(display);
	hw->chip->identify(hw);
	ret = hw->bus.error;
	if (ret)
		dev_err_probe(display->dev, ret, "%s\n", hw->bus.reason);
	tinyink_display_rest(display);

	return ret;
}

/* Cut the supply. Between refreshes it stays on, since deep sleep draws only a microampere. */
void tinyink_display_off(struct tinyink_display *display)
{
	s64 left_ms;

	tinyink_display_rest(display);
	if (!display->powered)
		return;

	display->hw.bus.error = 0;
	left_ms = ktime_ms_delta(display->discharged_at, ktime_get());
	if (left_ms >= 0)
		tinyink_bus_delay(&display->hw.bus, left_ms + 1);
	regulator_disable(display->supply);
	display->powered = false;
	display->was_reset = false;
}

static void tinyink_display_update(struct tinyink_display *display,
				   const struct tinyink_image *picture,
				   const struct drm_rect *changed,
				   const struct tinyink_decision *decision,
				   const struct tinyink_mode *mode,
				   const struct tinyink_settings *settings)
{
	unsigned int levels = settings->waveform == TINYINK_FAST ? settings->fast_levels : 0;
	struct drm_rect all = { 0, 0, picture->width, picture->height };
	struct tinyink_hw *hw = &display->hw;
	struct tinyink_update update = {
		.waveform = decision->waveform,
		.mode = mode,
		.deghost = decision->deghost,
		.settings = settings,
		.old_is_known = display->history.known && display->history.greys == levels,
		.picture = tinyink_image_turn(picture, display->turn),
		.old = tinyink_image_turn(&display->shown, display->turn),
		.changed = tinyink_rect_turn(display->history.known && changed ? changed : &all,
					     picture, display->turn),
	};

	if (!display->traits.epaper) {
		tinyink_lcd_draw(display, &update);
		return;
	}

	tinyink_display_wake(display);
	if (display->powered_up) {
		hw->chip->draw(hw, &update);
		/* A chip that has restarted since the last refresh ignores this one. */
		if (hw->bus.busy.silent && !atomic_read(&hw->bus.busy.edges))
			tinyink_bus_fail(&hw->bus, -EIO,
					 "the panel stopped answering between two refreshes: check its supply and BUSY");
		return;
	}

	if (hw->chip->power_up) {
		hw->chip->power_up(hw, &update);
		display->powered_up = true;
	}
	hw->chip->draw(hw, &update);
}

/* One pass of a clean: the chip's own, or else all black the first time and then all white */
static void tinyink_display_wipe(struct tinyink_display *display,
				 const struct tinyink_settings *settings)
{
	static const struct tinyink_decision wipe = { TINYINK_DRAW, TINYINK_FULL, .deghost = true };
	u8 ink = display->history.wipes ? TINYINK_WHITE : TINYINK_BLACK;
	struct tinyink_image solid =
		tinyink_image_solid(&ink, display->traits.width, display->traits.height);
	struct tinyink_hw *hw = &display->hw;

	if (hw->chip->clean) {
		tinyink_display_wake(display);
		hw->chip->clean(hw);
		tinyink_display_sleep(display);
		display->history.known = false;
		return;
	}

	tinyink_display_update(display, &solid, NULL, &wipe,
			       hw->panel->clean ?: hw->panel->modes[TINYINK_FULL], settings);
	tinyink_image_fill(&display->shown, ink);
	display->history.known = !hw->panel->clean;
}

void tinyink_display_plan(struct tinyink_display *display, const struct tinyink_job *job,
			  struct tinyink_plan *plan)
{
	const struct tinyink_history *history = &display->history;
	const struct tinyink_panel *panel = display->hw.panel;
	unsigned int passes = display->hw.chip->cleans_in_one_pass ? 1 : TINYINK_CLEAN_PASSES;
	bool overdue = job->deghost && tinyink_policy_ghosts_are_overdue(history, &job->settings);
	struct tinyink_change change = {
		.waveforms = display->traits.waveforms,
		.pixels = display->traits.width * display->traits.height,
		.changed = tinyink_image_diff(job->picture, &display->shown, &plan->changed),
		.redraw = job->redraw || overdue,
		.typed = job->typed,
		.urgent = job->urgent,
		.fragile = panel->fragile,
		.many_greys = panel->palette->greys,
	};

	plan->wipe = job->clean && history->wipes < passes;
	plan->changed_pixels = change.changed;
	plan->decision = tinyink_policy_decide(&change, history, &job->settings, tinyink_now_ms());
}

static bool tinyink_plan_is_partial(const struct tinyink_plan *plan)
{
	return !plan->wipe && plan->decision.waveform == TINYINK_PARTIAL;
}

/*
 * In a run of partial refreshes the chip stays powered up for the next frame, if that is
 * already waiting. Only BUSY can tell that the chip is still following.
 */
static bool tinyink_display_stays_up(const struct tinyink_display *display,
				     const struct tinyink_job *job, const struct tinyink_plan *plan)
{
	return tinyink_plan_is_partial(plan) && !job->urgent && READ_ONCE(*job->next_is_waiting) &&
	       !display->hw.bus.busy.silent;
}

/* For a job that draws nothing. Returns as tinyink_display_draw() does. */
int tinyink_display_end_run(struct tinyink_display *display)
{
	if (!display->powered_up)
		return 0;

	tinyink_display_rest(display);
	return display->hw.bus.error;
}

/* Returns 0 or a negative errno, which tinyink_display_error() explains. */
int tinyink_display_draw(struct tinyink_display *display, const struct tinyink_job *job,
			 const struct tinyink_plan *plan)
{
	const struct tinyink_settings *settings = &job->settings;
	struct tinyink_history *history = &display->history;
	struct tinyink_bus *bus = &display->hw.bus;

	bus->error = 0;
	bus->refreshes = 0;
	tinyink_display_on(display);
	if (bus->error)
		return bus->error;

	if (display->powered_up && !tinyink_plan_is_partial(plan))
		tinyink_display_sleep(display);
	if (plan->wipe)
		tinyink_display_wipe(display, settings);
	else
		tinyink_display_update(display, job->picture,
				       history->wipes ? NULL : &plan->changed, &plan->decision,
				       display->hw.panel->modes[plan->decision.waveform], settings);
	if (display->awake && !display->traits.awake_ms &&
	    !tinyink_display_stays_up(display, job, plan))
		tinyink_display_sleep(display);

	/* The passes of a grey picture count as one refresh. */
	if (bus->refreshes)
		tinyink_policy_charge(history, settings, bus->refresh_ms);
	if (bus->error) {
		tinyink_lcd_dark(display);
		tinyink_display_recover(display);
	} else if (plan->wipe) {
		tinyink_policy_wiped(history);
	} else {
		tinyink_image_copy(&display->shown, job->picture);
		tinyink_policy_drawn(history, settings, plan->decision.waveform);
	}

	return bus->error;
}

/* Record and log that tinyink_display_draw() failed. */
bool tinyink_display_may_retry(struct tinyink_display *display, const struct tinyink_job *job)
{
	bool first = !display->history.failures;
	bool again = tinyink_policy_failed(&display->history, job->urgent, tinyink_now_ms());

	if (first && __ratelimit(&display->log_limit))
		dev_err(display->dev, "%s; resetting the panel to try again\n",
			display->hw.bus.reason);
	if (!again && __ratelimit(&display->log_limit))
		dev_err(display->dev, "giving up until the next frame\n");

	return again;
}

void tinyink_display_tick(struct tinyink_display *display)
{
	struct tinyink_hw *hw = &display->hw;

	hw->bus.error = 0;
	tinyink_display_on(display);
	hw->chip->lcd->tick(hw);
	if (hw->bus.error && __ratelimit(&display->log_limit))
		dev_err(display->dev, "%s\n", hw->bus.reason);
}

const char *tinyink_display_error(const struct tinyink_display *display)
{
	return display->hw.bus.reason;
}

/* For sysfs; any thread may ask. */
const char *tinyink_display_busy_mode(const struct tinyink_display *display)
{
	return tinyink_busy_mode(&display->hw.bus);
}
