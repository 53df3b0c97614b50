// SPDX-License-Identifier: GPL-2.0-only
/* Claiming the controller's pins, and resetting it. */
#include <linux/gpio/consumer.h>
#include <linux/spi/spi.h>

#include "bus/bus.h"

/* Some Waveshare boards cut the supply during a long reset. Its drivers keep to 5 ms. */
#define SHORT_PULSE_US		5000
#define SUPPLY_RETURNS_MS	20
#define PULSE_TRIES		8

/* Returns how long the pulse lasted at most, in microseconds. */
static s64 pulse_reset(struct tinyink_bus *bus)
{
	ktime_t start = ktime_get();

	gpiod_set_value_cansleep(bus->reset, 1);
	tinyink_bus_delay_us(bus, bus->wiring->reset_us);
	gpiod_set_value_cansleep(bus->reset, 0);

	return ktime_us_delta(ktime_get(), start);
}

/* This also turns the high voltage off, whatever the controller was doing. */
void tinyink_bus_reset(struct tinyink_bus *bus)
{
	unsigned int tries = bus->wiring->reset_us < SHORT_PULSE_US ? PULSE_TRIES : 1;

	if (bus->error || !bus->reset)
		return;

	bus->busy.trial = false;
	/* A busy system can stretch a short pulse. Then the controller needs another. */
	while (pulse_reset(bus) > SHORT_PULSE_US && --tries)
		tinyink_bus_delay(bus, SUPPLY_RETURNS_MS);

	tinyink_bus_delay(bus, bus->wiring->reset_settle_ms);
	if (bus->wiring->has_busy)
		tinyink_wait_ready(bus);
}

static int refuse_pin(struct device *dev, const char *name, int error)
{
	return dev_err_probe(dev, error, "%s-gpios is %s\n", name,
			     error == -ENOENT ? "missing" : "wrong, or its pin is in use");
}

static int get_output(struct device *dev, const char *name, struct gpio_desc **gpio)
{
	*gpio = devm_gpiod_get(dev, name, GPIOD_OUT_LOW);

	return IS_ERR(*gpio) ? refuse_pin(dev, name, PTR_ERR(*gpio)) : 0;
}

static int get_selects(struct tinyink_bus *bus)
{
	struct device *dev = &bus->spi->dev;

	bus->selects = devm_gpiod_get_array(dev, "select", GPIOD_OUT_LOW);
	if (IS_ERR(bus->selects))
		return refuse_pin(dev, "select", PTR_ERR(bus->selects));
	if (bus->selects->ndescs != 2)
		return dev_err_probe(dev, -EINVAL, "select-gpios must name two pins\n");

	bus->chips = TINYINK_BOTH_CHIPS;
	return 0;
}

int tinyink_bus_init(struct tinyink_bus *bus, struct spi_device *spi,
		     const struct tinyink_wiring *wiring, u32 hz)
{
	int ret;

	bus->spi = spi;
	bus->wiring = wiring;
	bus->hz = hz;

	ret = tinyink_bus_alloc_buffers(bus);
	if (!ret && wiring->two_selects)
		ret = get_selects(bus);
	if (!ret && !wiring->no_dc)
		ret = get_output(&spi->dev, "dc", &bus->dc);
	if (!ret && wiring->reset_us)
		ret = get_output(&spi->dev, "reset", &bus->reset);
	if (!ret && wiring->has_busy)
		ret = tinyink_busy_init(bus);

	return ret;
}
