/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYINK_SEQUENCE_H
#define TINYINK_SEQUENCE_H

#include <linux/types.h>

/**
 * struct tinyink_sequence - commands as data, for a panel's row
 * @bytes: for each command, its length, its opcode and its arguments
 * @size: of @bytes
 *
 * Write one as TINYINK_SEQUENCE(TINYINK_STEP(command, arguments...), ...).
 */
struct tinyink_sequence {
	const u8 *bytes;
	size_t size;
};

#define TINYINK_STEP(...)	sizeof((const u8[]){ __VA_ARGS__ }), __VA_ARGS__
/* A pause of up to 255 ms, for ultrachip_sequence() */
#define TINYINK_DELAY(ms)	1 | TINYINK_IS_DELAY, ms
#define TINYINK_IS_DELAY	0x80
#define TINYINK_SEQUENCE(...)	(&(const struct tinyink_sequence){	\
	.bytes = (const u8[]){ __VA_ARGS__ },				\
	.size = sizeof((const u8[]){ __VA_ARGS__ }),			\
})

#endif
