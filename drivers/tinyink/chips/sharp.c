// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sharp memory LCDs. One chip select frames one command, of whole lines.
 *
 * The protocol is in Sharp's note "Programming Sharp's Memory LCDs". It is
 * least significant bit first, which a Pi cannot send, so the bits are reversed here.
 */
#include <linux/bitrev.h>
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "chip.h"
#include "compat.h"

#define MODE_HOLD		0
#define MODE_CLEAR		BIT(5)
#define MODE_VCOM		BIT(6)
#define MODE_WRITE		BIT(7)

/* A command has a mode byte and a closing one; a line has an address and a closing one. */
#define FRAMING_BYTES		2
/* Half a period, with room for a late timer at 1 Hz */
#define VCOM_MS			400
#define EXTCOMIN_US		10

/**
 * struct sharp - one panel
 * @enable: its DISP pin, or NULL if that is tied high
 * @extcomin: its EXTCOMIN pin, or NULL if VCOM goes by command
 * @vcom: MODE_VCOM or 0
 * @showing: its memory holds a picture
 */
struct sharp {
	struct gpio_desc *enable;
	struct gpio_desc *extcomin;
	u8 vcom;
	bool showing;
};

static const struct tinyink_packing sharp_inks = { .bits = 1, .code = { [TINYINK_WHITE] = 1 } };

static size_t sharp_line_bytes(const struct tinyink_hw *hw)
{
	return tinyink_pack_pitch(&sharp_inks, hw->panel->width) + FRAMING_BYTES;
}

/* The lines, if any, are in the bus's buffer already, after room for the mode. */
static void sharp_command(struct tinyink_hw *hw, u8 mode, size_t lines_bytes)
{
	struct sharp *sharp = hw->priv;

	hw->bus.buffer[0] = mode | sharp->vcom;
	hw->bus.buffer[1 + lines_bytes] = 0;
	tinyink_bus_message(&hw->bus, lines_bytes + FRAMING_BYTES);
}

static bool sharp_line_changed(const struct tinyink_update *update, int y)
{
	int x;

	for (x = update->changed.x1; x < update->changed.x2; x++)
		if (*tinyink_image_at(&update->picture, x, y) !=
		    *tinyink_image_at(&update->old, x, y))
			return true;

	return false;
}

static void sharp_draw(struct tinyink_hw *hw, const struct tinyink_update *update)
{
	size_t line_bytes = sharp_line_bytes(hw), used = 0;
	int y;

	for (y = update->changed.y1; y < update->changed.y2; y++) {
		struct drm_rect area = DRM_RECT_INIT(0, y, update->picture.width, 1);
		struct tinyink_image row = tinyink_image_crop(&update->picture, &area);
		u8 *line = hw->bus.buffer + 1 + used;

		if (update->waveform == TINYINK_PARTIAL && !sharp_line_changed(update, y))
			continue;

		line[0] = bitrev8(y + 1);
		tinyink_pack(line + 1, &row, &sharp_inks);
		line[line_bytes - 1] = 0;
		used += line_bytes;
		if (used + line_bytes + FRAMING_BYTES > hw->bus.piece) {
			sharp_command(hw, MODE_WRITE, used);
			used = 0;
		}
	}
	if (used)
		sharp_command(hw, MODE_WRITE, used);
}

static void sharp_light(struct tinyink_hw *hw, unsigned int brightness)
{
	struct sharp *sharp = hw->priv;

	gpiod_set_value_cansleep(sharp->enable, 1);
	sharp->showing = true;
}

static void sharp_sleep(struct tinyink_hw *hw)
{
	struct sharp *sharp = hw->priv;

	sharp_command(hw, MODE_CLEAR, 0);
	gpiod_set_value_cansleep(sharp->enable, 0);
	sharp->showing = false;
}

/*
 * VCOM must alternate for as long as there is power, or pixels stick. Only this
 * timer flips it, so both levels last equally long however often frames come.
 * Until the first of those, clearing hides the noise that the memory starts with.
 */
static void sharp_tick(struct tinyink_hw *hw)
{
	struct sharp *sharp = hw->priv;

	if (sharp->extcomin) {
		gpiod_set_value_cansleep(sharp->extcomin, 1);
		fsleep(EXTCOMIN_US);
		gpiod_set_value_cansleep(sharp->extcomin, 0);
	} else {
		sharp->vcom ^= MODE_VCOM;
	}

	if (!sharp->showing)
		sharp_command(hw, MODE_CLEAR, 0);
	else if (!sharp->extcomin)
		sharp_command(hw, MODE_HOLD, 0);
}

static void sharp_delay_at_least(struct spi_delay *delay, u16 us)
{
	if (spi_delay_to_ns(delay, NULL) < us * (int)NSEC_PER_USEC)
		*delay = (struct spi_delay){ us, SPI_DELAY_UNIT_USECS };
}

static int sharp_check_bus(struct tinyink_hw *hw)
{
	struct spi_device *spi = hw->bus.spi;
	struct gpio_desc *select = spi_get_csgpiod(spi, 0);
	struct device *dev = &spi->dev;

	if (!device_property_read_bool(dev, "spi-cs-high"))
		return dev_err_probe(dev, -EINVAL, "spi-cs-high is missing\n");
	/* The SPI controller read its pins' polarity before a run-time overlay could set it. */
	if (select && gpiod_is_active_low(select))
		return dev_err_probe(dev, -EINVAL,
				     "chip select is still active low: reboot with the overlay\n");
	if (spi_max_transfer_size(spi) < sharp_line_bytes(hw) + FRAMING_BYTES)
		return dev_err_probe(dev, -EINVAL, "the SPI controller cannot send a whole line\n");

	/* The longest that any of these panels needs */
	sharp_delay_at_least(&spi->cs_setup, 6);
	sharp_delay_at_least(&spi->cs_hold, 2);
	sharp_delay_at_least(&spi->cs_inactive, 6);

	return spi_setup(spi);
}

static int sharp_probe(struct tinyink_hw *hw)
{
	struct device *dev = &hw->bus.spi->dev;
	struct sharp *sharp = devm_kzalloc(dev, sizeof(*sharp), GFP_KERNEL);

	if (!sharp)
		return -ENOMEM;
	hw->priv = sharp;

	sharp->enable = devm_gpiod_get_optional(dev, "enable", GPIOD_OUT_LOW);
	if (IS_ERR(sharp->enable))
		return dev_err_probe(dev, PTR_ERR(sharp->enable),
				     "enable-gpios is wrong, or its pin is in use\n");

	sharp->extcomin = devm_gpiod_get_optional(dev, "extcomin", GPIOD_OUT_LOW);
	if (IS_ERR(sharp->extcomin))
		return dev_err_probe(dev, PTR_ERR(sharp->extcomin),
				     "extcomin-gpios is wrong, or its pin is in use\n");

	return sharp_check_bus(hw);
}

static const struct tinyink_lcd_ops sharp_lcd = {
	.light = sharp_light,
	.tick = sharp_tick,
	.tick_ms = VCOM_MS,
};

const struct tinyink_chip tinyink_sharp = {
	.probe = sharp_probe,
	.draw = sharp_draw,
	.sleep = sharp_sleep,
	.lcd = &sharp_lcd,
};
