/* SPDX-License-Identifier: GPL-2.0-only */
/* The bus: SPI and the pins of one controller. */
#ifndef TINYINK_BUS_H
#define TINYINK_BUS_H

#include <linux/atomic.h>
#include <linux/bits.h>
#include <linux/ktime.h>
#include <linux/sizes.h>
#include <linux/wait.h>

#include "bus/wiring.h"
#include "pixel/pixel.h"

struct gpio_desc;
struct gpio_descs;
struct spi_device;
struct spi_transfer;

#define TINYINK_REASON_SIZE	200
#define TINYINK_BUFFER_SIZE	SZ_16K
/* The part of the buffer that pixels are packed into. The rest is for framing. */
#define TINYINK_BAND_SIZE	(TINYINK_BUFFER_SIZE - 4)

/**
 * struct tinyink_busy - the BUSY line
 * @gpio: NULL if it is not wired
 * @irq: 0 if it has to be polled
 * @wake: woken at each edge
 * @edges: counted since the last command
 * @command_at: when that command was sent
 * @inverted: the device tree has its polarity the wrong way round
 * @trial: the opposite polarity is being tried
 * @silent: it did not assert when it last should have
 * @noted: a bit for each one-time message that was already logged
 */
struct tinyink_busy {
	struct gpio_desc *gpio;
	int irq;
	wait_queue_head_t wake;
	atomic_t edges;
	ktime_t command_at;
	bool inverted;
	bool trial;
	bool silent;
	unsigned long noted;
};

/**
 * struct tinyink_bus - the wires to one controller
 * @spi: its SPI device
 * @wiring: the pins that it has, and their timing
 * @hz: the SPI clock
 * @dc: its D/C line, high for data
 * @reset: its reset line
 * @selects: its chip selects if it has two, or NULL
 * @chips: which of those two get the next command
 * @busy: its BUSY line
 * @buffer: DMA-safe; everything that is sent goes through here
 * @piece: the most bytes in one SPI message
 * @transfers: the transfers of one SPI message
 * @refreshes: number of refresh commands sent, for the wear limit
 * @refresh_ms: when the last of them was sent, by tinyink_now_ms()
 * @error: the first failure since it was cleared. While it is set, every
 *	function here does nothing, so a sequence is checked once, at its end.
 * @reason: a message that describes that failure
 */
struct tinyink_bus {
	struct spi_device *spi;
	const struct tinyink_wiring *wiring;
	u32 hz;
	struct gpio_desc *dc;
	struct gpio_desc *reset;
	struct gpio_descs *selects;
	enum tinyink_chips chips;
	struct tinyink_busy busy;
	u8 *buffer;
	size_t piece;
	struct spi_transfer *transfers;
	unsigned int refreshes;
	u64 refresh_ms;
	int error;
	char reason[TINYINK_REASON_SIZE];
};

/* The clock of the wear limit, which goes on during suspend */
static inline u64 tinyink_now_ms(void)
{
	return ktime_to_ms(ktime_get_boottime());
}

/* Call before each command, so that what BUSY does next is known to be about that one. */
static inline void tinyink_busy_restart(struct tinyink_bus *bus)
{
	atomic_set(&bus->busy.edges, 0);
	bus->busy.command_at = ktime_get();
}

/* pins.c */
int tinyink_bus_init(struct tinyink_bus *bus, struct spi_device *spi,
		     const struct tinyink_wiring *wiring, u32 hz);
void tinyink_bus_reset(struct tinyink_bus *bus);

/* bus.c */
int tinyink_bus_alloc_buffers(struct tinyink_bus *bus);
__printf(3, 4) void tinyink_bus_fail(struct tinyink_bus *bus, int error, const char *format, ...);
void tinyink_bus_delay(struct tinyink_bus *bus, unsigned int ms);
void tinyink_bus_delay_us(struct tinyink_bus *bus, unsigned long us);
void tinyink_bus_transfer(struct tinyink_bus *bus, struct spi_transfer *transfers, size_t count);
void tinyink_bus_write(struct tinyink_bus *bus, u8 command, const u8 *arguments, size_t len);
void tinyink_bus_message(struct tinyink_bus *bus, size_t len);
size_t tinyink_bus_pack_band(struct tinyink_bus *bus, const struct tinyink_image *image,
			     const struct tinyink_packing *packing, unsigned int *y);
void tinyink_bus_pixels(struct tinyink_bus *bus, const struct tinyink_image *image,
			const struct tinyink_packing *packing);
void tinyink_bus_plane(struct tinyink_bus *bus, u8 command, const struct tinyink_image *image,
		       const struct tinyink_packing *packing);

/* Send a command and its arguments, as the datasheet lists them. */
#define tinyink_command(bus, command, ...) ({					\
	const u8 bytes_[] = { command, ##__VA_ARGS__ };				\
	tinyink_bus_write(bus, bytes_[0], bytes_ + 1, sizeof(bytes_) - 1);	\
})

/* busy.c */
int tinyink_busy_init(struct tinyink_bus *bus);
void tinyink_busy_adapt(struct tinyink_bus *bus, bool pull_up);
const char *tinyink_busy_mode(const struct tinyink_bus *bus);
void tinyink_wait_ready(struct tinyink_bus *bus);
void tinyink_wait_idle(struct tinyink_bus *bus, unsigned int limit_ms);
void tinyink_wait_step(struct tinyink_bus *bus, const char *step, unsigned int longest_ms);
void tinyink_wait_refresh(struct tinyink_bus *bus, unsigned int longest_ms);
void tinyink_check_refresh_time(struct tinyink_bus *bus, unsigned int shortest_ms);
void tinyink_wait_power_off(struct tinyink_bus *bus, unsigned int longest_ms);

#endif
