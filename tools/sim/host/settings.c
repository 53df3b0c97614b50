// SPDX-License-Identifier: GPL-2.0-only
#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "settings.h"

#define NTH_TRANSFER	"spi-error="
#define NTH_READ	"miso-flip="
#define LOW_AFTER_OFF	"busy-low-after-off"

struct named_bit {
	const char *name;
	unsigned int bit;
};

static const struct named_bit options[] = {
	{ "offset-8", OPTION_OFFSET_8 },
	{ "swap", OPTION_SWAP },
	{ "no-swap", OPTION_NO_SWAP },
	{ LOW_AFTER_OFF, OPTION_LOW_AFTER_OFF },
	{ "extcomin", OPTION_EXTCOMIN },
	{ "sram", OPTION_SRAM },
	{ "vendor", OPTION_VENDOR },
	{}
};

static const struct named_bit faults[] = {
	{ "busy-late", FAULT_BUSY_LATE },
	{ "busy-never", FAULT_BUSY_NEVER },
	{ "busy-no-irq", FAULT_BUSY_NO_IRQ },
	{ "busy-inverted", FAULT_BUSY_INVERTED },
	{ "busy-stuck", FAULT_BUSY_STUCK },
	{ "busy-dead", FAULT_BUSY_DEAD },
	{ "busy-spike", FAULT_BUSY_SPIKE },
	{ "busy-noise", FAULT_BUSY_NOISE },
	{ "spi-error", FAULT_SPI_ERROR },
	{ "spi-dead", FAULT_SPI_DEAD },
	{ "power-cut", FAULT_POWER_CUT },
	{ "miso-dead", FAULT_MISO_DEAD },
	{ "miso-flip", FAULT_MISO_FLIP },
	{ "too-cold", FAULT_TOO_COLD },
	{}
};

static unsigned int find(const struct named_bit *list, const char *name)
{
	while (list->name && strcmp(list->name, name))
		list++;
	return list->bit;
}

bool parse_number(const char *text, unsigned long most, unsigned long *value)
{
	char *end;

	errno = 0;
	*value = strtoul(text, &end, 10);
	return isdigit((u8)*text) && !*end && !errno && *value <= most;
}

bool set_option(struct chip *chip, const char *name)
{
	unsigned int bit = find(options, name);

	if (bit & (OPTION_SWAP | OPTION_NO_SWAP))
		chip->options &= ~(OPTION_SWAP | OPTION_NO_SWAP);
	chip->options |= bit;
	chip->vendor_trace |= bit == OPTION_VENDOR;
	return bit;
}

/* Whether @name is @prefix and then a number above 0 */
static bool is_numbered(const char *name, const char *prefix, unsigned long *number)
{
	return !strncmp(name, prefix, strlen(prefix)) &&
	       parse_number(name + strlen(prefix), UINT32_MAX, number) && *number;
}

bool set_fault(struct chip *chip, const char *name, unsigned long *failing_transfer)
{
	unsigned long number;

	if (!strcmp(name, "none")) {
		chip->faults = 0;
		chip->good_reads = 0;
		*failing_transfer = 0;
		return true;
	}
	if (is_numbered(name, NTH_TRANSFER, &number)) {
		*failing_transfer = number;
		return true;
	}
	if (is_numbered(name, NTH_READ, &number)) {
		chip->faults |= FAULT_MISO_FLIP;
		chip->good_reads = number - 1;
		return true;
	}
	if (!strcmp(name, LOW_AFTER_OFF))
		return set_option(chip, name);

	chip->faults |= find(faults, name);
	return find(faults, name);
}

static void complain(const char *what, const char *name, const struct named_bit *list,
		     const char *more)
{
	fprintf(stderr, "tinyink-board: unknown %s '%s'; there are", what, name);
	for (; list->name; list++)
		fprintf(stderr, " %s", list->name);
	fprintf(stderr, "%s\n", more);
}

void complain_of_option(const char *name)
{
	complain("option", name, options, "");
}

void complain_of_fault(const char *name)
{
	complain("fault", name, faults, " " NTH_TRANSFER "N " NTH_READ "N " LOW_AFTER_OFF);
}
