/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SIM_UTIL_H
#define SIM_UTIL_H

#include <stddef.h>
#include <stdint.h>
#include <sys/param.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define BIT(n)			(1U << (n))
#define __printf(f, a)		__attribute__((__format__(printf, f, a)))

/* All times are nanoseconds. */
#define US			1000ULL
#define MS			(1000 * US)
#define SECOND			(1000 * MS)
#define NEVER			UINT64_MAX

#define MHZ			1000000

typedef uint8_t u8;
typedef uint16_t u16;
typedef uint32_t u32;
typedef uint64_t u64;
typedef int64_t s64;

/* These end the program when memory runs out. */
void *allocate(size_t size);
void *resize(void *memory, size_t size);
char *format(const char *fmt, ...) __printf(1, 2);

/* Fills memory from a seeded generator, so that every run sees the same noise. */
void fill_with_noise(void *memory, size_t size, u32 *seed);
u8 reverse_bits(u8 byte);
int hex_byte(const char *text);
u64 wire_time(size_t bytes, u32 hz);

static inline unsigned int big_endian(const u8 *bytes)
{
	return bytes[0] << 8 | bytes[1];
}

static inline double in_ms(u64 time)
{
	return (double)time / MS;
}

#endif
