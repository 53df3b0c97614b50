// SPDX-License-Identifier: GPL-2.0-only
/* Lists of overlay parameters, and their values as the firmware reads them */
#include <ctype.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "config.h"

/* Closed by one with no name */
struct parameter *parameters_split(const char *list)
{
	char *rest = text("%s", list ?: ""), *value;
	struct parameter *all = allocate(strlen(rest) / 2 + 2, sizeof(*all)), *end = all;

	while ((value = strsep(&rest, ","))) {
		if (*value) {
			end->name = strsep(&value, "=");
			end++->value = value;
		}
	}

	return all;
}

/* The last that is given for @name: "on" if it has none, NULL if the name is not there */
const char *parameters_value(const char *list, const char *name)
{
	const char *found = NULL;

	for (const struct parameter *each = parameters_split(list); each->name; each++)
		if (!strcmp(each->name, name))
			found = each->value ?: "on";

	return found;
}

bool parameters_set(const char *list, const char *name)
{
	const char *value = parameters_value(list, name);

	return value && value_as_switch(value) > 0;
}

int parameters_chip_select(const char *list)
{
	int chip_select = 0;

	for (const struct parameter *each = parameters_split(list); each->name; each++)
		if (!strcmp(each->name, "spi0-0") || !strcmp(each->name, "spi0-1"))
			chip_select = !strcmp(each->name, "spi0-1");

	return chip_select;
}

/* As in C, so 0x10 and 020 are 16. Returns -1 if it is none, or too large for a cell. */
long long value_as_number(const char *value)
{
	unsigned long long number;
	char *end;

	if (!value || !isdigit((unsigned char)*value))
		return -1;
	number = strtoull(value, &end, 0);

	return *end || number > UINT32_MAX ? -1 : (long long)number;
}

/* Returns 1 for on, 0 for off, and -1 if it is neither. */
int value_as_switch(const char *value)
{
	static const char * const words[] = { "n", "y", "no", "yes", "off", "on", "false", "true" };
	long long number = value_as_number(value);

	for (size_t i = 0; value && i < ARRAY_SIZE(words); i++)
		if (!strcmp(value, words[i]))
			return i % 2;

	return !value || number > 0 ? 1 : number;
}
