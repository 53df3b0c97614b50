// SPDX-License-Identifier: GPL-2.0-only
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "util.h"

static void *or_die(void *memory)
{
	if (!memory) {
		fputs("tinyink-board: out of memory\n", stderr);
		exit(EXIT_FAILURE);
	}
	return memory;
}

void *allocate(size_t size)
{
	return or_die(calloc(1, MAX(size, 1)));
}

void *resize(void *memory, size_t size)
{
	return or_die(realloc(memory, MAX(size, 1)));
}

char *format(const char *fmt, ...)
{
	va_list args;
	char *text;

	va_start(args, fmt);
	if (vasprintf(&text, fmt, args) < 0)
		text = NULL;
	va_end(args);
	return or_die(text);
}

void fill_with_noise(void *memory, size_t size, u32 *seed)
{
	u8 *bytes = memory;

	for (size_t i = 0; i < size; i++) {
		*seed = *seed * 1664525 + 1013904223;
		bytes[i] = *seed >> 24;
	}
}

u8 reverse_bits(u8 byte)
{
	u8 reversed = 0;

	for (int i = 0; i < 8; i++)
		reversed |= (byte >> i & 1) << (7 - i);
	return reversed;
}

static int hex_digit(char digit)
{
	if (digit >= '0' && digit <= '9')
		return digit - '0';
	digit |= 'a' - 'A';
	return digit >= 'a' && digit <= 'f' ? digit - 'a' + 10 : -1;
}

/* The value of the two hex digits at @text, or -1 */
int hex_byte(const char *text)
{
	int high = hex_digit(text[0]);
	int low = high < 0 ? -1 : hex_digit(text[1]);

	return low < 0 ? -1 : high << 4 | low;
}

u64 wire_time(size_t bytes, u32 hz)
{
	return hz ? bytes * 8 * SECOND / hz : 0;
}
