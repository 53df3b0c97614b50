// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "board.h"
#include "board/link.h"

#define SECOND_SELECT	7
#define SPI_MODE_BITS	3

/* @otherwise is the level of a pin that is not wired or that the guest has never driven. */
static bool level_of(const struct board *board, unsigned int gpio, bool otherwise)
{
	return gpio && board->driven & BIT(gpio) ? board->outputs & BIT(gpio) : otherwise;
}

static void update_port(struct board *board, struct port *port)
{
	const struct wiring *wiring = port->wiring;
	bool selects_high = port->chip->controller->frame;
	bool first = level_of(board, wiring->select, !selects_high) == selects_high;
	bool second = !level_of(board, wiring->second_select, true);

	port_set_pin(port, PIN_POWER,
		     level_of(board, wiring->power, !wiring->power || wiring->power_pulled_up));
	port_set_pin(port, PIN_RESET, level_of(board, wiring->reset, true));
	port_set_pin(port, PIN_BACKLIGHT, level_of(board, wiring->backlight, !wiring->backlight));
	port_set_pin(port, PIN_DISP, level_of(board, wiring->disp, true));
	port_set_pin(port, PIN_EXTCOMIN, level_of(board, wiring->extcomin, false));
	port_select(port, first | second << 1);
}

static void update_ports(struct board *board)
{
	for (unsigned int i = 0; i < board->port_count; i++)
		update_port(board, &board->ports[i]);
}

void board_start(struct board *board)
{
	sram_forget(&board->sram);
	update_ports(board);
}

static u32 outputs_of(const struct wiring *wiring)
{
	return BIT(wiring->select) | BIT(wiring->dc) | BIT(wiring->reset);
}

/*
 * Judges the first panel, and puts a new one in its place. Its results start afresh, in
 * @subfolder if there is one. The guest does not tell us when it releases a pin, so every
 * pin but the second panel's counts as released here.
 */
int board_fit(struct board *board, const struct panel *panel, const char *subfolder)
{
	struct port *port = board->ports;
	u64 now = port->chip->now;
	char *folder;

	if (!panel)
		return -EINVAL;

	folder = format("%s/%s", board->folder, subfolder ?: ".");
	board->mistreated |= !port_close(port, "");
	if (!port_open(port, panel, panel->wiring, folder))
		exit(EXIT_FAILURE);
	free(folder);

	board->driven &= board->port_count > 1 ? outputs_of(board->ports[1].wiring) : 0;
	board->outputs &= board->driven;
	chip_advance(port->chip, now);
	board_start(board);
	return 0;
}

void board_advance(struct board *board, u64 now)
{
	for (unsigned int i = 0; i < board->port_count; i++) {
		chip_advance(board->ports[i].chip, now);
		noise_advance(&board->ports[i].noise, board->ports[i].chip);
	}
}

int board_drive(struct board *board, u32 gpio, bool level)
{
	struct port *first = board->ports;

	if (gpio >= LINK_GPIOS)
		return -EINVAL;
	board->driven |= BIT(gpio);
	board->outputs = (board->outputs & ~BIT(gpio)) | (u32)level << gpio;

	for (unsigned int i = 0; i < board->port_count; i++)
		if (gpio && gpio == board->ports[i].wiring->busy)
			port_error(&board->ports[i], "the host drives the panel's BUSY output");
	if (gpio == SECOND_SELECT && level)
		sram_select(&board->sram);
	if (gpio && gpio == first->wiring->power && !level)
		sram_forget(&board->sram);
	update_ports(board);
	return 0;
}

u32 board_levels(const struct board *board)
{
	/* A Pi pulls GPIO 0 to 8 up and the others down. */
	u32 levels = BIT(9) - 1;

	for (unsigned int i = 0; i < board->port_count; i++) {
		const struct port *port = &board->ports[i];
		const struct wiring *wiring = port->wiring;

		levels |= BIT(wiring->reset) | BIT(wiring->disp);
		if (wiring->power_pulled_up)
			levels |= BIT(wiring->power);
		if (wiring->busy &&
		    chip_busy_level(port->chip) != noise_inverts(&port->noise, port->chip))
			levels |= BIT(wiring->busy);
	}
	levels = (levels & ~board->held) | board->held_levels;
	return (levels & ~board->driven) | board->outputs;
}

u64 board_next_change(const struct board *board)
{
	u64 next = NEVER;

	for (unsigned int i = 0; i < board->port_count; i++) {
		const struct port *port = &board->ports[i];

		next = MIN(next, chip_next_change(port->chip));
		next = MIN(next, noise_next_change(&port->noise, port->chip));
	}
	return next;
}

static void sram_transfer(struct board *board, u32 hz, u32 mode, const u8 *out, u8 *in,
			  size_t count)
{
	struct port *first = board->ports;
	const char *mistake;

	if (!first->chip->pin[PIN_POWER])
		mistake = "bytes sent to the SRAM while ENA is low";
	else if (hz > SRAM_MAX_HZ || mode)
		mistake = "the SRAM takes SPI mode 0 at 20 MHz or less";
	else
		mistake = sram_exchange(&board->sram, out, in, count);
	if (mistake)
		port_error(first, mistake);
}

static int panel_transfer(struct board *board, struct port *port, u32 hz, u32 mode,
			  const u8 *out, u8 *in, size_t count)
{
	unsigned int dc = port->wiring->dc;

	if (mode)
		port_error(port, "bytes sent in an SPI mode other than 0");
	if (dc && !port->chip->controller->frame && !(board->driven & BIT(dc)))
		port_error(port, "bytes sent while nothing drives the D/C pin");
	return port_transfer(port, level_of(board, dc, false), hz, out, in, count);
}

int board_spi(struct board *board, u32 hz, u32 mode, const u8 *out, u8 *in, size_t count)
{
	/* Whatever hangs on the second chip select, if no panel does */
	bool other = board->port_count == 1 && !level_of(board, SECOND_SELECT, true) &&
		     board->ports->wiring->second_select != SECOND_SELECT;
	struct port *first = board->ports;
	unsigned int selected = other;
	int status = 0;

	if (!hz)
		return -EINVAL;
	mode &= SPI_MODE_BITS;
	memset(in, 0xff, count);
	if (other && first->chip->options & OPTION_SRAM)
		sram_transfer(board, hz, mode, out, in, count);

	for (unsigned int i = 0; i < board->port_count; i++) {
		if (board->ports[i].selected) {
			status = panel_transfer(board, &board->ports[i], hz, mode, out, in, count);
			selected++;
		}
	}
	if (count && !selected)
		port_error(first, "bytes sent with no chip selected");
	if (count && selected > 1)
		port_error(first, "bytes sent with two chips selected");
	return status;
}

int board_i2c(struct board *board, u32 address, const u8 *out, size_t out_count,
	      u8 *in, size_t in_count)
{
	const char *mistake;

	if (!board->has_eeprom || address != EEPROM_ADDRESS)
		return -ENXIO;
	mistake = eeprom_write(&board->eeprom, out, out_count);
	if (mistake)
		port_error(board->ports, mistake);
	eeprom_read(&board->eeprom, in, in_count);
	return 0;
}
