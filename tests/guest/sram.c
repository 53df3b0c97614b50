// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: sram   Write and read back all of a 23K640 until the panel beside it is idle.
 *
 * Prints the number of rounds, and the longest that a transfer waited for the bus, in us.
 */
#include <err.h>
#include <fcntl.h>
#include <inttypes.h>
#include <linux/spi/spidev.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "kms.h"

#define SRAM_BYTES	8192
#define BLOCK		128
/* Not the panel's clock, so that the bus has to change between the two */
#define SRAM_HZ		2000000

enum { WRITE_STATUS = 1, WRITE = 2, READ = 3 };
#define SEQUENTIAL	0x40

static uint64_t longest_wait;
static int fd;

static void exchange(uint8_t *bytes, size_t len)
{
	struct spi_ioc_transfer transfer = {
		.tx_buf = (uintptr_t)bytes, .rx_buf = (uintptr_t)bytes, .len = len,
		.speed_hz = SRAM_HZ,
	};
	uint64_t began = now_us(), wait;

	if (ioctl(fd, SPI_IOC_MESSAGE(1), &transfer) < 0)
		err(1, "transfer");
	wait = now_us() - began - len * 8000000 / SRAM_HZ;
	if (wait > longest_wait)
		longest_wait = wait;
}

static void access_all(uint8_t instruction, uint8_t *data)
{
	for (unsigned int at = 0; at < SRAM_BYTES; at += BLOCK) {
		uint8_t bytes[3 + BLOCK] = { instruction, at >> 8, at & 0xff };

		memcpy(bytes + 3, data + at, BLOCK);
		exchange(bytes, sizeof(bytes));
		if (instruction == READ)
			memcpy(data + at, bytes + 3, BLOCK);
	}
}

static bool panel_is_idle(void)
{
	int state = open("/sys/bus/spi/devices/spi0.0/state", O_RDONLY);
	char first;

	if (read(state, &first, 1) != 1)
		err(1, "state");
	close(state);
	return first == 'i';
}

int main(void)
{
	unsigned int rounds = 0;

	fd = open("/dev/spidev0.1", O_RDWR);
	exchange((uint8_t[]){ WRITE_STATUS, SEQUENTIAL }, 2);
	while (!panel_is_idle()) {
		uint8_t written[SRAM_BYTES], found[SRAM_BYTES] = {};

		for (int i = 0; i < SRAM_BYTES; i++)
			written[i] = random();
		access_all(WRITE, written);
		access_all(READ, found);
		if (memcmp(written, found, SRAM_BYTES))
			errx(1, "round %u read back other bytes", rounds);
		rounds++;
	}

	printf("%u %" PRIu64 "\n", rounds, longest_wait);
	return 0;
}
