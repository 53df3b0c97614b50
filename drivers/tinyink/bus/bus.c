// SPDX-License-Identifier: GPL-2.0-only
/* Commands and pixels, over SPI. */
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/spi/spi.h>

#include "bus/bus.h"

#define MAX_SINGLE_BYTES	256
#define DESELECT_NS		200
/* The DMA engine of a Raspberry Pi 5 refuses any other start address. */
#define DMA_ALIGNMENT		4
/*
 * A Pi 5 with a kernel from before February 2025 ends a write that is longer than its
 * FIFO while the last byte is still being shifted out. Chip select must wait for that.
 */
#define FIFO_BYTES		64
#define LAST_BYTE_CLOCKS	9

/*
 * Another device gets the bus after two of our messages at worst, because a
 * mutex is handed over only to a waiter that has lost it once. So messages of
 * 4 ms keep its wait under 10 ms.
 */
#define MESSAGES_A_SECOND	250

void tinyink_bus_fail(struct tinyink_bus *bus, int error, const char *format, ...)
{
	va_list args;

	if (bus->error)
		return;

	bus->error = error;
	va_start(args, format);
	vsnprintf(bus->reason, sizeof(bus->reason), format, args);
	va_end(args);
}

/* Idle sleep, so that a long one counts neither as load nor as a hung task. */
void tinyink_bus_delay_us(struct tinyink_bus *bus, unsigned long us)
{
	if (!bus->error)
		usleep_range_state(us, us + 50, TASK_IDLE);
}

void tinyink_bus_delay(struct tinyink_bus *bus, unsigned int ms)
{
	tinyink_bus_delay_us(bus, ms * USEC_PER_MSEC);
}

/* Send one SPI message. Its buffers must lie in the bus's own. */
void tinyink_bus_transfer(struct tinyink_bus *bus, struct spi_transfer *transfers, size_t count)
{
	struct spi_transfer *last = &transfers[count - 1];
	struct spi_message message;
	int ret;

	if (bus->error)
		return;

	if (last->len > FIFO_BYTES)
		last->delay = (struct spi_delay){ LAST_BYTE_CLOCKS, SPI_DELAY_UNIT_SCK };
	spi_message_init_with_transfers(&message, transfers, count);
	ret = bus->selects ? spi_sync_locked(bus->spi, &message) : spi_sync(bus->spi, &message);
	if (ret)
		tinyink_bus_fail(bus, ret,
				 "an SPI transfer failed (error %d): try a lower speed, and check the other devices on the bus",
				 ret);
}

static void set_selects(struct tinyink_bus *bus, unsigned long chips)
{
	gpiod_set_array_value_cansleep(bus->selects->ndescs, bus->selects->desc, bus->selects->info,
				       &chips);
}

/*
 * The SPI core cannot assert two chip selects at once on a Raspberry Pi, so they
 * are our own GPIOs. The bus is locked meanwhile, to keep other devices' bytes out.
 */
static void begin_command(struct tinyink_bus *bus, enum tinyink_chips chips)
{
	struct spi_transfer empty = {};

	if (!bus->selects)
		return;

	spi_bus_lock(bus->spi->controller);
	/* The lock does not wait for messages that were queued before it. This does. */
	tinyink_bus_transfer(bus, &empty, 1);
	if (!bus->error)
		set_selects(bus, chips);
}

static void end_command(struct tinyink_bus *bus)
{
	if (!bus->selects)
		return;

	set_selects(bus, 0);
	spi_bus_unlock(bus->spi->controller);
}

static void send_message(struct tinyink_bus *bus, const u8 *bytes, size_t len)
{
	size_t count = bus->wiring->select_each_byte ? len : 1;
	size_t i;

	for (i = 0; i < count; i++)
		bus->transfers[i] = (struct spi_transfer){
			.tx_buf = bytes + i,
			.len = len / count,
			.speed_hz = bus->hz,
			.cs_change = i + 1 < count,
			.cs_change_delay = { DESELECT_NS, SPI_DELAY_UNIT_NSECS },
		};

	tinyink_bus_transfer(bus, bus->transfers, count);
}

static void send_buffer(struct tinyink_bus *bus, bool is_data, size_t len)
{
	size_t sent;

	if (!bus->error)
		gpiod_set_value_cansleep(bus->dc, is_data && !bus->wiring->dc_stays_low);
	for (sent = 0; sent < len && !bus->error; sent += bus->piece)
		send_message(bus, bus->buffer + sent, min(len - sent, bus->piece));
}

static void send_command(struct tinyink_bus *bus, u8 command, const u8 *arguments, size_t len)
{
	dev_dbg(&bus->spi->dev, "%02x %*ph\n", command, (int)len, arguments);
	tinyink_busy_restart(bus);
	bus->buffer[0] = command;
	send_buffer(bus, false, 1);
	if (len) {
		memcpy(bus->buffer, arguments, len);
		send_buffer(bus, !bus->wiring->arguments_as_commands, len);
	}
}

/* @arguments may be on the stack or constant: they are copied before DMA sees them. */
void tinyink_bus_write(struct tinyink_bus *bus, u8 command, const u8 *arguments, size_t len)
{
	if (bus->error || WARN_ON(len > TINYINK_BUFFER_SIZE))
		return;

	begin_command(bus, bus->chips);
	send_command(bus, command, arguments, len);
	end_command(bus);
}

/* For a controller without D/C: the start of the buffer, under one chip select. */
void tinyink_bus_message(struct tinyink_bus *bus, size_t len)
{
	send_message(bus, bus->buffer, len);
}

/*
 * Pack as many rows from @y on as the buffer holds, and advance @y. So no buffer
 * ever holds a whole frame. Returns the number of bytes, which is 0 at the end.
 */
size_t tinyink_bus_pack_band(struct tinyink_bus *bus, const struct tinyink_image *image,
			     const struct tinyink_packing *packing, unsigned int *y)
{
	size_t pitch = tinyink_pack_pitch(packing, image->width);
	unsigned int rows = min_t(unsigned int, TINYINK_BAND_SIZE / pitch, image->height - *y);
	struct drm_rect area = DRM_RECT_INIT(0, *y, image->width, rows);
	struct tinyink_image band = tinyink_image_crop(image, &area);

	if (bus->error)
		return 0;

	tinyink_pack(bus->buffer, &band, packing);
	*y += rows;

	return rows * pitch;
}

void tinyink_bus_pixels(struct tinyink_bus *bus, const struct tinyink_image *image,
			const struct tinyink_packing *packing)
{
	unsigned int y = 0;
	size_t len;

	while ((len = tinyink_bus_pack_band(bus, image, packing, &y)))
		send_buffer(bus, true, len);
}

/* Send a command with @image as its data. Each of two chips gets its own half. */
void tinyink_bus_plane(struct tinyink_bus *bus, u8 command, const struct tinyink_image *image,
		       const struct tinyink_packing *packing)
{
	unsigned int chips = bus->selects ? bus->selects->ndescs : 1, width = image->width / chips;
	unsigned int chip;

	for (chip = 0; chip < chips && !bus->error; chip++) {
		struct drm_rect columns = DRM_RECT_INIT(chip * width, 0, width, image->height);
		struct tinyink_image part = tinyink_image_crop(image, &columns);

		begin_command(bus, BIT(chip));
		send_command(bus, command, NULL, 0);
		tinyink_bus_pixels(bus, &part, packing);
		end_command(bus);
	}
}

int tinyink_bus_alloc_buffers(struct tinyink_bus *bus)
{
	struct device *dev = &bus->spi->dev;
	size_t transfers = 1;

	bus->piece = max_t(size_t, bus->hz / BITS_PER_BYTE / MESSAGES_A_SECOND, 1);
	/* We hold the bus lock, so shorter messages would not help other devices. */
	if (bus->wiring->two_selects)
		bus->piece = TINYINK_BUFFER_SIZE;
	bus->piece = min(bus->piece, spi_max_transfer_size(bus->spi));
	if (bus->piece > DMA_ALIGNMENT)
		bus->piece = round_down(bus->piece, DMA_ALIGNMENT);
	if (bus->wiring->select_each_byte) {
		bus->piece = min_t(size_t, bus->piece, MAX_SINGLE_BYTES);
		transfers = bus->piece;
	}

	bus->buffer = devm_kmalloc(dev, TINYINK_BUFFER_SIZE, GFP_KERNEL);
	bus->transfers = devm_kcalloc(dev, transfers, sizeof(*bus->transfers), GFP_KERNEL);

	return bus->buffer && bus->transfers ? 0 : -ENOMEM;
}
