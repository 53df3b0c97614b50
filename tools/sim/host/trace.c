// SPDX-License-Identifier: GPL-2.0-only
#include <err.h>
#include <stdarg.h>
#include <stdlib.h>

#include "trace.h"

/* Data joins the line of its command unless the host paused for longer than this. */
#define PAUSE	(1 * MS)

const char *const pin_names[PIN_COUNT] = { "reset", "power", "backlight", "disp", "extcomin" };

bool trace_open(struct trace *trace, const char *folder, const struct panel *panel)
{
	*trace = (struct trace) { .path = format("%s/wire.trace", folder), .time = NEVER };
	trace->file = fopen(trace->path, "w");
	if (!trace->file) {
		warn("cannot write %s", trace->path);
		free(trace->path);
		return false;
	}
	fprintf(trace->file, "# %s in tinyink's simulator\n", panel->name);
	return true;
}

void trace_end_line(struct trace *trace)
{
	if (trace->line_open)
		fputc('\n', trace->file);
	trace->line_open = false;
}

static void start_line(struct trace *trace, u64 now)
{
	trace_end_line(trace);
	if (now != trace->time)
		fprintf(trace->file, "at %llu.%06llu\n", now / MS, now % MS);
	trace->time = now;
}

void trace_line(struct trace *trace, u64 now, const char *fmt, ...)
{
	va_list args;

	start_line(trace, now);
	va_start(args, fmt);
	vfprintf(trace->file, fmt, args);
	va_end(args);
	fputc('\n', trace->file);
}

void trace_clock(struct trace *trace, u64 now, u32 hz)
{
	if (hz != trace->hz)
		trace_line(trace, now, "spi-hz %u", hz);
	trace->hz = hz;
}

static void append(struct trace *trace, u64 now, const u8 *bytes, size_t count)
{
	static const char digits[] = "0123456789abcdef";

	for (size_t i = 0; i < count; i++) {
		putc_unlocked(' ', trace->file);
		putc_unlocked(digits[bytes[i] >> 4], trace->file);
		putc_unlocked(digits[bytes[i] & 15], trace->file);
	}
	trace->line_open = true;
	trace->line_end = now + wire_time(count, trace->hz);
}

void trace_bytes(struct trace *trace, u64 now, const char *word, const u8 *bytes, size_t count)
{
	start_line(trace, now);
	fputs(word, trace->file);
	append(trace, now, bytes, count);
}

void trace_data(struct trace *trace, u64 now, const u8 *bytes, size_t count)
{
	if (trace->line_open && now < trace->line_end + PAUSE)
		append(trace, now, bytes, count);
	else
		trace_bytes(trace, now, "data", bytes, count);
}

bool trace_close(struct trace *trace)
{
	bool failed;

	trace_end_line(trace);
	failed = ferror(trace->file);
	failed |= fclose(trace->file) != 0;
	if (failed)
		warn("cannot write %s", trace->path);
	free(trace->path);
	return !failed;
}
