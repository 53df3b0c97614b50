/* SPDX-License-Identifier: GPL-2.0-only */
/* The writer of wire.trace. Documentation/developer/models.md has the format. */
#ifndef SIM_TRACE_H
#define SIM_TRACE_H

#include <stdio.h>

#include "models/chip.h"

/* Starts each comment that replay acts on, so that prose is never taken for one. */
#define TRACE_NOTE	"#! "

struct trace {
	FILE *file;
	char *path;
	u64 time;		/* of the last "at" line */
	u32 hz;
	bool line_open;		/* data may still be added to the last line */
	u64 line_end;		/* when that line's last byte left the wire */
};

extern const char *const pin_names[PIN_COUNT];

bool trace_open(struct trace *trace, const char *folder, const struct panel *panel);
void trace_line(struct trace *trace, u64 now, const char *fmt, ...) __printf(3, 4);
void trace_clock(struct trace *trace, u64 now, u32 hz);
void trace_bytes(struct trace *trace, u64 now, const char *word, const u8 *bytes, size_t count);
void trace_data(struct trace *trace, u64 now, const u8 *bytes, size_t count);
void trace_end_line(struct trace *trace);
bool trace_close(struct trace *trace);

#endif
