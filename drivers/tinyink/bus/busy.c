// SPDX-License-Identifier: GPL-2.0-only
/*
 * Waiting for the controller.
 *
 * An interrupt is only a wake-up: the level decides, once it is steady, since
 * jumper wires pick up spikes. BUSY's release counts only after its assertion
 * was seen, because some controllers assert it late and an open wire never
 * does. Without that evidence we wait as long as the step can take.
 */
#include <linux/gpio/consumer.h>
#include <linux/interrupt.h>
#include <linux/ktime.h>
#include <linux/pinctrl/pinconf-generic.h>
#include <linux/spi/spi.h>

#include "bus/bus.h"

#define ASSERT_LIMIT_MS		100
#define READY_LIMIT_MS		2000
#define READY_BLIND_MS		100
/* As in GxEPD2 */
#define IDLE_BLIND_MS		1
#define LATE_US			1000
/* Longer than a spike, and than an IT8951 takes to assert BUSY after a message */
#define DEBOUNCE_US		40
/* A loose contact opens for longer, so a release is checked after this fraction of its step. */
#define RECHECK_DIVISOR		256
/* GxEPD2's limit. Even a partial refresh is slow on cold glass. */
#define REFRESH_LIMIT_MS	10000
/* No refresh is this many times quicker than its longest time. */
#define QUICKEST_DIVISOR	32

enum busy_note {
	NOTE_LATE,
	NOTE_SILENT,
	NOTE_HELD_AFTER_OFF,
};

static bool first_time(struct tinyink_bus *bus, enum busy_note note)
{
	return !__test_and_set_bit(note, &bus->busy.noted);
}

static bool is_busy(struct tinyink_bus *bus)
{
	int value = gpiod_get_value_cansleep(bus->busy.gpio);

	if (value < 0)
		tinyink_bus_fail(bus, value, "the BUSY pin cannot be read (error %d)", value);

	return (value > 0) != (bus->busy.inverted != bus->busy.trial);
}

static bool is_steady(struct tinyink_bus *bus, bool level, int edges)
{
	if (is_busy(bus) != level)
		return false;

	tinyink_bus_delay_us(bus, DEBOUNCE_US);
	return is_busy(bus) == level && atomic_read(&bus->busy.edges) == edges;
}

/* Returns false if the line is not steady at @level within @limit_ms of @start. */
static bool wait_level(struct tinyink_bus *bus, bool level, ktime_t start, unsigned int limit_ms)
{
	struct tinyink_busy *busy = &bus->busy;

	while (!bus->error) {
		unsigned int waited_ms = ktime_ms_delta(ktime_get(), start);
		int edges = atomic_read(&busy->edges);

		if (is_steady(bus, level, edges))
			break;
		if (waited_ms >= limit_ms)
			return false;

		if (busy->irq)
			wait_event_idle_timeout(busy->wake, atomic_read(&busy->edges) != edges,
						msecs_to_jiffies(limit_ms - waited_ms));
		else
			tinyink_bus_delay(bus, clamp(waited_ms / 32, 1U, 50U));
	}

	return true;
}

/* Returns false, after @longest_ms, if BUSY has nothing to tell about this step. */
static bool wait_assertion(struct tinyink_bus *bus, unsigned int longest_ms)
{
	ktime_t start = ktime_get();
	s64 left_ms;

	if (bus->busy.gpio && wait_level(bus, true, start, ASSERT_LIMIT_MS))
		return true;

	left_ms = longest_ms - ktime_ms_delta(ktime_get(), start);
	if (left_ms > 0)
		tinyink_bus_delay(bus, left_ms);

	return false;
}

static bool wait_release(struct tinyink_bus *bus, unsigned int limit_ms)
{
	ktime_t start = ktime_get();

	while (wait_level(bus, false, start, limit_ms)) {
		unsigned long waited_us = ktime_us_delta(ktime_get(), start);

		tinyink_bus_delay_us(bus, waited_us / RECHECK_DIVISOR);
		if (bus->error || !is_busy(bus))
			return true;
	}

	return false;
}

static bool polarity_differs_from_chip(struct tinyink_bus *bus)
{
	return (!!gpiod_is_active_low(bus->busy.gpio) != bus->busy.inverted) !=
	       bus->wiring->busy_active_low;
}

/* Set the polarity and the bias, where the device tree cannot know which board is fitted. */
void tinyink_busy_adapt(struct tinyink_bus *bus, bool pull_up)
{
	enum pin_config_param bias = pull_up ? PIN_CONFIG_BIAS_PULL_UP : PIN_CONFIG_BIAS_DISABLE;

	if (!bus->busy.gpio)
		return;

	bus->busy.inverted = polarity_differs_from_chip(bus);
	/* As with the flags of a device tree, a pin that has no bias control is no error. */
	gpiod_set_config(bus->busy.gpio, pinconf_to_config_packed(bias, pull_up));
}

static void fail_as_stuck(struct tinyink_bus *bus)
{
	tinyink_bus_fail(bus, -ETIMEDOUT,
			 "BUSY is stuck even after a reset: the panel is loose or unpowered, or the line has the wrong polarity");
}

/* After a reset, when BUSY may or may not have been asserted. */
void tinyink_wait_ready(struct tinyink_bus *bus)
{
	if (!bus->busy.gpio || bus->busy.silent)
		tinyink_bus_delay(bus, READY_BLIND_MS);
	if (!bus->busy.gpio || wait_level(bus, false, ktime_get(), READY_LIMIT_MS))
		return;

	/*
	 * Either the device tree is wrong, or the board has an inverter and the chip is stuck.
	 * Try the chip's own polarity until the next reset; only a good refresh makes it last.
	 */
	if (!bus->busy.trial && polarity_differs_from_chip(bus))
		bus->busy.trial = true;
	else
		fail_as_stuck(bus);
}

/* For a controller whose BUSY says whether it can take the next message. */
void tinyink_wait_idle(struct tinyink_bus *bus, unsigned int limit_ms)
{
	if (!bus->busy.gpio)
		tinyink_bus_delay(bus, IDLE_BLIND_MS);
	else if (!wait_level(bus, false, ktime_get(), limit_ms))
		tinyink_bus_fail(bus, -ETIMEDOUT,
				 "BUSY is stuck, %u ms after a command: check the board's wires and its supply",
				 limit_ms);
}

static void wait_step(struct tinyink_bus *bus, const char *step, unsigned int longest_ms,
		      unsigned int limit_ms)
{
	struct tinyink_busy *busy = &bus->busy;
	struct device *dev = &bus->spi->dev;
	ktime_t start = ktime_get();
	bool at_once;

	if (bus->error)
		return;

	at_once = busy->gpio && is_busy(bus);
	busy->silent = !wait_assertion(bus, longest_ms);
	if (busy->silent) {
		if (busy->trial)
			fail_as_stuck(bus);
		/* With edges, the step was over before we got the processor back. */
		else if (busy->gpio && !atomic_read(&busy->edges) && first_time(bus, NOTE_SILENT))
			dev_warn(dev,
				 "BUSY never asserted during %s: check the wiring; waiting the panel's full time instead\n",
				 step);
		return;
	}

	if (!at_once && ktime_us_delta(ktime_get(), start) > LATE_US && first_time(bus, NOTE_LATE))
		dev_info(dev, "BUSY asserts late, as on some healthy panels; allowing for it\n");

	if (!wait_release(bus, limit_ms))
		tinyink_bus_fail(bus, -ETIMEDOUT,
				 "BUSY is stuck, %u ms into %s: check the panel's ribbon cable and its supply",
				 limit_ms, step);
}

/**
 * tinyink_wait_step() - wait out the command that was just sent
 * @bus: the controller's bus
 * @step: what the command does, for the log
 * @longest_ms: how long a healthy panel can take. Twice that is a failure.
 */
void tinyink_wait_step(struct tinyink_bus *bus, const char *step, unsigned int longest_ms)
{
	wait_step(bus, step, longest_ms, max_t(unsigned int, 2 * longest_ms, READY_LIMIT_MS));
}

/* Fail if the refresh that was just waited for took less than @shortest_ms. */
void tinyink_check_refresh_time(struct tinyink_bus *bus, unsigned int shortest_ms)
{
	unsigned int took_ms = ktime_ms_delta(ktime_get(), bus->busy.command_at);

	if (took_ms < shortest_ms)
		tinyink_bus_fail(bus, -EIO,
				 "a refresh ended after %u ms, too soon to have drawn anything: the panel may be too cold or too hot",
				 took_ms);
}

/* As tinyink_wait_step(), for the command that moves ink and so wears the glass. */
void tinyink_wait_refresh(struct tinyink_bus *bus, unsigned int longest_ms)
{
	struct tinyink_busy *busy = &bus->busy;

	if (bus->error)
		return;

	bus->refreshes++;
	bus->refresh_ms = tinyink_now_ms();
	wait_step(bus, "a refresh", longest_ms,
		  max_t(unsigned int, 2 * longest_ms, REFRESH_LIMIT_MS));
	tinyink_check_refresh_time(bus, longest_ms / QUICKEST_DIVISOR);
	if (bus->error || !busy->trial)
		return;

	busy->trial = false;
	busy->inverted = !busy->inverted;
	dev_warn(&bus->spi->dev,
		 "BUSY has the wrong polarity: busy-gpios should be active %s; going by that\n",
		 bus->wiring->busy_active_low ? "low" : "high");
}

/* For controllers that may leave BUSY asserted once their high voltage is off. */
void tinyink_wait_power_off(struct tinyink_bus *bus, unsigned int longest_ms)
{
	if (wait_assertion(bus, longest_ms) && !wait_level(bus, false, ktime_get(), longest_ms) &&
	    first_time(bus, NOTE_HELD_AFTER_OFF))
		dev_info(&bus->spi->dev,
			 "BUSY stays asserted after power-off, which is normal for this controller\n");
}

const char *tinyink_busy_mode(const struct tinyink_bus *bus)
{
	if (!bus->busy.gpio)
		return "unwired";
	if (READ_ONCE(bus->busy.silent))
		return "silent";

	return bus->busy.irq ? "interrupt" : "polled";
}

static irqreturn_t busy_edge(int irq, void *data)
{
	struct tinyink_busy *busy = data;

	atomic_inc(&busy->edges);
	wake_up(&busy->wake);

	return IRQ_HANDLED;
}

int tinyink_busy_init(struct tinyink_bus *bus)
{
	struct tinyink_busy *busy = &bus->busy;
	struct device *dev = &bus->spi->dev;
	int irq;

	init_waitqueue_head(&busy->wake);
	busy->gpio = devm_gpiod_get_optional(dev, "busy", GPIOD_IN);
	if (IS_ERR(busy->gpio))
		return dev_err_probe(dev, PTR_ERR(busy->gpio),
				     "busy-gpios is wrong, or its pin is in use\n");
	if (!busy->gpio) {
		dev_info(dev, "BUSY is not wired (no busy-gpios): waiting the panel's full time\n");
		return 0;
	}

	irq = gpiod_to_irq(busy->gpio);
	if (irq == -EPROBE_DEFER)
		return irq;

	/* Trigger flags are electrical, so only both edges suit either polarity. */
	if (irq > 0 && devm_request_any_context_irq(dev, irq, busy_edge,
						    IRQF_TRIGGER_RISING | IRQF_TRIGGER_FALLING,
						    "tinyink-busy", busy) >= 0)
		busy->irq = irq;
	else
		dev_info(dev, "the BUSY pin has no interrupt: polling it\n");

	return 0;
}
