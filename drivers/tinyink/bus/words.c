// SPDX-License-Identifier: GPL-2.0-only
/*
 * The IT8951's framing. It has no D/C line: each message opens with a word that
 * says what follows, and may be sent only while BUSY (its HRDY) is released.
 */
#include <linux/sizes.h>
#include <linux/spi/spi.h>

#include "bus/words.h"

#define COMMAND_FOLLOWS		0x6000
#define DATA_FOLLOWS		0x0000
#define READ_FOLLOWS		0x1000

/*
 * Waveshare waits for BUSY again after the opening word. GregDMeyer's driver
 * does not, but sends all except pixels at this clock, and so do we.
 */
#define COMMAND_HZ		1000000U
/* Twice its time to start, since a dip in the supply makes it start again */
#define IDLE_LIMIT_MS		3400
/* In the buffer, clear of the cache lines that are sent */
#define ANSWER_OFFSET		SZ_1K

static void exchange(struct tinyink_bus *bus, struct spi_transfer *transfers, size_t count)
{
	tinyink_wait_idle(bus, IDLE_LIMIT_MS);
	tinyink_bus_transfer(bus, transfers, count);
}

/* Exchange the first @count words of the buffer. */
static void exchange_slowly(struct tinyink_bus *bus, size_t count, void *answer)
{
	struct spi_transfer transfer = {
		.tx_buf = bus->buffer,
		.rx_buf = answer,
		.len = count * sizeof(__be16),
		.speed_hz = min(bus->hz, COMMAND_HZ),
	};

	exchange(bus, &transfer, 1);
}

static void send_word(struct tinyink_bus *bus, u16 opening, u16 word)
{
	__be16 *words = (__be16 *)bus->buffer;

	words[0] = cpu_to_be16(opening);
	words[1] = cpu_to_be16(word);
	exchange_slowly(bus, 2, NULL);
}

/* Each argument gets a message of its own, as in every vendor's driver. */
void tinyink_words_write(struct tinyink_bus *bus, u16 command, const u16 *arguments, size_t count)
{
	size_t i;

	dev_dbg(&bus->spi->dev, "%04x and %zu words\n", command, count);
	tinyink_busy_restart(bus);
	send_word(bus, COMMAND_FOLLOWS, command);
	for (i = 0; i < count; i++)
		send_word(bus, DATA_FOLLOWS, arguments[i]);
}

/* Read the answer to the last command. After a failure it is all zeros. */
void tinyink_words_read(struct tinyink_bus *bus, u16 *words, size_t count)
{
	__be16 *sent = (__be16 *)bus->buffer, *answer = (__be16 *)(bus->buffer + ANSWER_OFFSET);
	/* The opening word, and then a dummy */
	const size_t skipped = 2;
	size_t i;

	memset(sent, 0, (skipped + count) * sizeof(*sent));
	sent[0] = cpu_to_be16(READ_FOLLOWS);
	exchange_slowly(bus, skipped + count, answer);
	for (i = 0; i < count; i++)
		words[i] = bus->error ? 0 : be16_to_cpu(answer[skipped + i]);
}

static void send_burst(struct tinyink_bus *bus, const u8 *bytes, size_t len)
{
	__be16 *opening = (__be16 *)(bus->buffer + TINYINK_BAND_SIZE);
	struct spi_transfer transfers[] = {
		{ .tx_buf = opening, .len = sizeof(*opening), .speed_hz = bus->hz },
		{ .tx_buf = bytes, .len = len, .speed_hz = bus->hz },
	};

	*opening = cpu_to_be16(DATA_FOLLOWS);
	exchange(bus, transfers, ARRAY_SIZE(transfers));
}

/* A packed row of @image must be whole words. */
void tinyink_words_pixels(struct tinyink_bus *bus, const struct tinyink_image *image,
			  const struct tinyink_packing *packing)
{
	size_t piece = round_down(bus->piece, sizeof(__be16)) ?: sizeof(__be16);
	unsigned int y = 0;
	size_t len, sent;

	while ((len = tinyink_bus_pack_band(bus, image, packing, &y)))
		for (sent = 0; sent < len; sent += piece)
			send_burst(bus, bus->buffer + sent, min(len - sent, piece));
}
