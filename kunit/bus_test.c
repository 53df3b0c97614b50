// SPDX-License-Identifier: GPL-2.0-only
/* bus.c on a fake SPI controller and GPIO bank, which write down what they see. */
#include <kunit/device.h>
#include <kunit/test.h>
#include <linux/delay.h>
#include <linux/gpio/driver.h>
#include <linux/gpio/machine.h>
#include <linux/seq_buf.h>
#include <linux/spi/spi.h>

#include "chips/chip.h"

#define MAX_TRANSFER	4

enum { DC_LINE, RESET_LINE, LINES };

/**
 * struct fake_bus - one test's world
 * @gpios: D/C and reset
 * @lookup: names them
 * @spi: the device under test
 * @bus: the code under test
 * @dc: the level of D/C
 * @messages: how many there were
 * @failing_message: which one fails, from 1
 * @slow_resets: how many of the next reset pulses take 12 ms
 * @wire: each chip-select period as "c" or "d" for D/C, then its bytes; "R" for a reset
 * @text: holds @wire
 */
struct fake_bus {
	struct gpio_chip gpios;
	struct gpiod_lookup_table *lookup;
	struct spi_device *spi;
	struct tinyink_bus bus;
	bool dc;
	unsigned int messages;
	unsigned int failing_message;
	unsigned int slow_resets;
	struct seq_buf wire;
	char text[256];
};

static int fake_output(struct gpio_chip *chip, unsigned int line, int level)
{
	struct fake_bus *fake = gpiochip_get_data(chip);

	if (line == DC_LINE)
		fake->dc = level;
	else if (!level)
		seq_buf_puts(&fake->wire, "R ");

	if (line == RESET_LINE && !level && fake->slow_resets) {
		fake->slow_resets--;
		mdelay(12);
	}

	return 0;
}

static void fake_set(struct gpio_chip *chip, unsigned int line, int level)
{
	fake_output(chip, line, level);
}

static size_t fake_max_transfer(struct spi_device *spi)
{
	return MAX_TRANSFER;
}

static int fake_message(struct spi_controller *host, struct spi_message *message)
{
	struct fake_bus *fake = spi_controller_get_devdata(host);
	struct spi_transfer *transfer;
	bool selected = false;

	message->status = ++fake->messages == fake->failing_message ? -EIO : 0;
	list_for_each_entry(transfer, &message->transfers, transfer_list) {
		bool last = list_is_last(&transfer->transfer_list, &message->transfers);

		if (!virt_addr_valid(transfer->tx_buf))
			message->status = -EFAULT;
		seq_buf_printf(&fake->wire, "%s%*phN", selected ? "" : fake->dc ? "d" : "c",
			       transfer->len, transfer->tx_buf);
		selected = last == transfer->cs_change;
		if (!selected)
			seq_buf_putc(&fake->wire, ' ');
	}
	spi_finalize_current_message(host);

	return 0;
}

static int fake_bus_init(struct kunit *test)
{
	struct fake_bus *fake = kunit_kzalloc(test, sizeof(*fake), GFP_KERNEL);
	struct device *parent = kunit_device_register(test, "fake-bus");
	struct spi_controller *host;

	KUNIT_ASSERT_NOT_NULL(test, fake);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, parent);
	seq_buf_init(&fake->wire, fake->text, sizeof(fake->text));

	fake->gpios = (struct gpio_chip){
		.label = "fake-gpio", .parent = parent, .base = -1, .ngpio = LINES,
		.direction_output = fake_output, .set = fake_set,
	};
	KUNIT_ASSERT_EQ(test, devm_gpiochip_add_data(parent, &fake->gpios, fake), 0);

	host = devm_spi_alloc_host(parent, 0);
	KUNIT_ASSERT_NOT_NULL(test, host);
	host->bus_num = 9;
	host->num_chipselect = 1;
	host->max_transfer_size = fake_max_transfer;
	host->transfer_one_message = fake_message;
	spi_controller_set_devdata(host, fake);
	KUNIT_ASSERT_EQ(test, devm_spi_register_controller(parent, host), 0);
	fake->spi = spi_new_device(host, &(struct spi_board_info){ .modalias = "fake-panel" });
	KUNIT_ASSERT_NOT_NULL(test, fake->spi);

	fake->lookup = kunit_kzalloc(test, struct_size(fake->lookup, table, LINES + 1), GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(test, fake->lookup);
	fake->lookup->dev_id = "spi9.0";
	fake->lookup->table[0] = GPIO_LOOKUP("fake-gpio", DC_LINE, "dc", GPIO_ACTIVE_HIGH);
	fake->lookup->table[1] = GPIO_LOOKUP("fake-gpio", RESET_LINE, "reset", GPIO_ACTIVE_LOW);
	gpiod_add_lookup_table(fake->lookup);

	test->priv = fake;
	return 0;
}

static void fake_bus_exit(struct kunit *test)
{
	struct fake_bus *fake = test->priv;

	if (fake)
		gpiod_remove_lookup_table(fake->lookup);
}

static struct tinyink_bus *connect(struct kunit *test, const struct tinyink_wiring *wiring, u32 hz)
{
	struct fake_bus *fake = test->priv;

	KUNIT_ASSERT_EQ(test, tinyink_bus_init(&fake->bus, fake->spi, wiring, hz), 0);
	return &fake->bus;
}

static const char *wire(struct kunit *test)
{
	return seq_buf_str(&((struct fake_bus *)test->priv)->wire);
}

static const struct tinyink_wiring plain = { .reset_us = 10 };

static void bus_sends_commands_low_and_arguments_high(struct kunit *test)
{
	/* A long pulse is never repeated, however coarse the timers are this early in a boot. */
	static const struct tinyink_wiring wiring = { .reset_us = 10 * USEC_PER_MSEC };
	struct tinyink_bus *bus = connect(test, &wiring, 1000000);

	KUNIT_EXPECT_STREQ(test, wire(test), "");
	tinyink_bus_reset(bus);
	tinyink_command(bus, 0x12);
	tinyink_command(bus, 0x61, 1, 2, 3, 4, 5, 6);
	KUNIT_EXPECT_STREQ(test, wire(test), "R c12 c61 d01020304 d0506 ");
	KUNIT_EXPECT_EQ(test, bus->error, 0);
}

static void bus_repeats_a_reset_that_was_stretched(struct kunit *test)
{
	struct tinyink_bus *bus = connect(test, &plain, 1000000);
	struct fake_bus *fake = test->priv;

	fake->slow_resets = 2;
	tinyink_bus_reset(bus);
	KUNIT_EXPECT_STREQ(test, wire(test), "R R R ");
}

static void bus_sends_a_sequence(struct kunit *test)
{
	static const u8 lut[3] = { 1, 2 };
	const struct tinyink_step inner[] = { TINYINK_CMD(0x04), { } };
	const struct tinyink_step steps[] = {
		TINYINK_CMD(0x00, 0x1f), TINYINK_INCLUDE(inner), TINYINK_LUT(0x20, lut), { }
	};
	static const struct tinyink_panel panel;
	struct tinyink_hw *hw = kunit_kzalloc(test, sizeof(*hw), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, hw);
	hw->bus = *connect(test, &plain, 1000000);
	hw->panel = &panel;
	tinyink_run(hw, NULL, NULL);
	tinyink_run(hw, NULL, steps);
	KUNIT_EXPECT_STREQ(test, wire(test), "c00 d1f c04 c20 d010200 ");
}

static void bus_holds_the_wire_for_4_ms_at_most(struct kunit *test)
{
	tinyink_command(connect(test, &plain, 4000), 0x61, 1, 2, 3);
	KUNIT_EXPECT_STREQ(test, wire(test), "c61 d0102 d03 ");
}

static void bus_sends_arguments_as_commands(struct kunit *test)
{
	static const struct tinyink_wiring wiring = { .arguments_as_commands = true };

	tinyink_command(connect(test, &wiring, 1000000), 0x15, 0, 0x5f);
	KUNIT_EXPECT_STREQ(test, wire(test), "c15 c005f ");
}

static void bus_deselects_after_each_byte_in_few_messages(struct kunit *test)
{
	static const struct tinyink_wiring wiring = { .select_each_byte = true };
	struct fake_bus *fake = test->priv;

	tinyink_command(connect(test, &wiring, 1000000), 0x10, 1, 2, 3, 4, 5);
	KUNIT_EXPECT_STREQ(test, wire(test), "c10 d01 d02 d03 d04 d05 ");
	KUNIT_EXPECT_EQ(test, fake->messages, 3);
}

static void bus_packs_a_plane(struct kunit *test)
{
	static const struct tinyink_packing packing = { .bits = 4, .code = { 0xa, 0xb }, .pad = 1 };
	u8 pixels[] = { 0, 1, 1, 1, 0, 0, 0, 0, 1 };
	struct tinyink_image image = tinyink_image_init(pixels, 3, 3, 1);

	tinyink_bus_plane(connect(test, &plain, 1000000), 0x10, &image, &packing);
	KUNIT_EXPECT_STREQ(test, wire(test), "c10 dabb1baa1 daab1 ");
}

static void bus_does_nothing_after_an_error(struct kunit *test)
{
	struct tinyink_bus *bus = connect(test, &plain, 1000000);
	struct fake_bus *fake = test->priv;

	fake->failing_message = 2;
	tinyink_command(bus, 0x61, 1, 2, 3, 4, 5, 6);
	tinyink_command(bus, 0x12);
	tinyink_bus_reset(bus);
	tinyink_wait_refresh(bus, 100000);
	tinyink_bus_fail(bus, -ETIMEDOUT, "a later failure");

	KUNIT_EXPECT_STREQ(test, wire(test), "c61 d01020304 ");
	KUNIT_EXPECT_EQ(test, bus->error, -EIO);
	KUNIT_EXPECT_EQ(test, bus->refreshes, 0);
	KUNIT_EXPECT_NOT_NULL(test, strstr(bus->reason, "SPI transfer failed"));
}

static struct kunit_case bus_tests[] = {
	KUNIT_CASE(bus_sends_commands_low_and_arguments_high),
	KUNIT_CASE(bus_repeats_a_reset_that_was_stretched),
	KUNIT_CASE(bus_sends_a_sequence),
	KUNIT_CASE(bus_holds_the_wire_for_4_ms_at_most),
	KUNIT_CASE(bus_sends_arguments_as_commands),
	KUNIT_CASE(bus_deselects_after_each_byte_in_few_messages),
	KUNIT_CASE(bus_packs_a_plane),
	KUNIT_CASE(bus_does_nothing_after_an_error),
	{}
};

static struct kunit_suite bus_suite = {
	.name = "tinyink_bus",
	.init = fake_bus_init,
	.exit = fake_bus_exit,
	.test_cases = bus_tests,
};

kunit_test_suite(bus_suite);
