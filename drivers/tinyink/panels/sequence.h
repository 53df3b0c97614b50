/* SPDX-License-Identifier: GPL-2.0-only */
/* Commands as data. A sequence is an array of steps that ends with an empty one. */
#ifndef TINYINK_SEQUENCE_H
#define TINYINK_SEQUENCE_H

#include <linux/types.h>

enum tinyink_step_kind {
	TINYINK_STEP_END,
	TINYINK_STEP_COMMAND,
	TINYINK_STEP_INCLUDE,		/* run another sequence */
	TINYINK_STEP_DELAY,
	TINYINK_STEP_RESET,		/* pulse the reset line */
	TINYINK_STEP_WAIT_READY,	/* until BUSY is idle, as after a reset */
	TINYINK_STEP_SELECT,		/* choose which of two chips get what follows */

	/* A command, and then a wait for it to end */
	TINYINK_STEP_POWER_ON,
	TINYINK_STEP_LOAD_LUT,
	TINYINK_STEP_REFRESH,
	TINYINK_STEP_POWER_OFF,

	/* The engine fills these in, from the descriptor and the update. */
	TINYINK_STEP_SIZE,
	TINYINK_STEP_BORDER,
	TINYINK_STEP_WINDOW,
	TINYINK_STEP_PICTURE,
};

/**
 * struct tinyink_step - one line of a sequence
 * @kind: an &enum tinyink_step_kind
 * @command: the opcode
 * @len: the number of its arguments
 * @value: milliseconds for a delay; an &enum tinyink_chips for a select
 * @arguments: of the command
 * @steps: the sequence to include
 */
struct tinyink_step {
	u8 kind;
	u8 command;
	u8 len;
	u16 value;
	union {
		const u8 *arguments;
		const struct tinyink_step *steps;
	};
};

/* The most that a border step may have */
#define TINYINK_BORDER_ARGUMENTS	2

#define TINYINK_STEP(step_kind, opcode, ...) {		\
	.kind = (step_kind),				\
	.command = (opcode),				\
	.len = sizeof((const u8[]) { __VA_ARGS__ }),	\
	.arguments = (const u8[]) { __VA_ARGS__ },	\
}

/* An opcode and its arguments, as the datasheet lists them */
#define TINYINK_CMD(...)	TINYINK_STEP(TINYINK_STEP_COMMAND, __VA_ARGS__)
/* The same, for the command whose first argument holds the border's bits */
#define TINYINK_BORDER(...)	TINYINK_STEP(TINYINK_STEP_BORDER, __VA_ARGS__)
/* A command whose arguments are the bytes of @table */
#define TINYINK_LUT(opcode, table) {		\
	.kind = TINYINK_STEP_COMMAND,		\
	.command = (opcode),			\
	.len = sizeof(table),			\
	.arguments = (const u8 *)&(table),	\
}

/* A sequence that has no name */
#define TINYINK_STEPS(...)	((const struct tinyink_step[]) { __VA_ARGS__, { } })
#define TINYINK_INCLUDE(other)	{ .kind = TINYINK_STEP_INCLUDE, .steps = (other) }
#define TINYINK_DELAY(ms)	{ .kind = TINYINK_STEP_DELAY, .value = (ms) }
#define TINYINK_SELECT(chips)	{ .kind = TINYINK_STEP_SELECT, .value = (chips) }
#define TINYINK_RESET		{ .kind = TINYINK_STEP_RESET }
#define TINYINK_WAIT_READY	{ .kind = TINYINK_STEP_WAIT_READY }

#endif
