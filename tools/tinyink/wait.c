// SPDX-License-Identifier: GPL-2.0-only
/* Follow the state attribute until the picture is on the glass. */
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "cli.h"

/* The state stays "waiting" when the driver decides to hold a frame, so that is looked for. */
#define DECISION_POLL_MS	50
/* The driver looks at a newer frame within 250 ms. Until then, wait_ms is an older frame's. */
#define DECISION_DUE_MS		300
/* How long --no-wait stays to learn of that decision */
#define DECISION_LIMIT_MS	1000
#define TICK_MS			1000

static long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_BOOTTIME, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

static unsigned int seconds(unsigned int ms)
{
	return DIV_ROUND_UP(ms, 1000);
}

/* Returns NULL unless the wear limit holds a frame back now. */
char *wear_limit_advice(const struct device *device)
{
	unsigned int interval_ms = device_number(device, "min_interval_ms");
	unsigned int wait_ms = device_number(device, "wait_ms");

	if (!wait_ms || !interval_ms)
		return NULL;

	return text("the wear limit holds this picture back for %u s: %s.\n%s", seconds(wait_ms),
		    text("it allows %u at once, then one every %u s",
			 device_number(device, "burst"), seconds(interval_ms)),
		    "To change that: tinyink set min_interval_ms MILLISECONDS (0 for no limit)");
}

static bool has_progress(void)
{
	return !options.quiet && !options.no_wait && isatty(STDERR_FILENO);
}

static void erase_progress(void)
{
	if (has_progress())
		fputs("\r\033[K", stderr);
}

static void print_progress(const struct device *device, const char *state, long long spent_ms)
{
	unsigned int wait_ms = device_number(device, "wait_ms");

	erase_progress();
	if (wait_ms)
		fprintf(stderr, "%s: starts in %u s ", device->panel, seconds(wait_ms));
	else
		fprintf(stderr, "%s: %s, %lld s ", device->panel, state, spent_ms / 1000);
}

#define NO_SUPPLY \
	"Its node has no power-supply, and a Waveshare HAT with a PWR pin stays off without one. Use the parameter power-gpio, or the overlay that \"tinyink overlay PANEL\" prints."

/* Returns NULL unless the panel may be one that its overlay leaves without power. */
const char *supply_advice(const struct device *device)
{
	const char *compatible = read_line(text("%s/of_node/compatible", device->path)) ?: "";

	if (!starts_with(compatible, "waveshare,epd") ||
	    exists(text("%s/of_node/power-supply", device->path)))
		return NULL;

	return NO_SUPPLY;
}

static int conclude(const struct device *device, const char *state)
{
	erase_progress();
	if (!strcmp(state, "failed")) {
		warnx("the panel failed: %s", device_read(device, "counters/last_error") ?: "");
		if (supply_advice(device))
			warnx("%s", supply_advice(device));
		return EXIT_PANEL_FAILED;
	}

	if (strcmp(device_read(device, "busy_line") ?: "", "silent"))
		return EXIT_SUCCESS;
	if (supply_advice(device)) {
		warnx("BUSY never came. %s", supply_advice(device));
		return EXIT_PANEL_FAILED;
	}

	if (!options.quiet)
		warnx("BUSY never came, so the panel may show nothing; see \"tinyink doctor\"");
	return EXIT_SUCCESS;
}

int wait_for_glass(const struct device *device)
{
	struct pollfd file = { open(text("%s/state", device->path), O_RDONLY), POLLPRI, 0 };
	unsigned int errors = device_number(device, "counters/errors");
	long long start_ms = now_ms();
	bool held = false;

	for (;;) {
		long long spent_ms = now_ms() - start_ms;
		const char *advice = NULL;
		char state[16] = "";
		bool waiting;

		if (pread(file.fd, state, sizeof(state) - 1, 0) <= 0) {
			erase_progress();
			errx(EXIT_NO_PANEL, "%s has gone", device->name);
		}
		state[strcspn(state, "\n")] = '\0';
		waiting = !strcmp(state, "waiting");
		if (!waiting && strcmp(state, "refreshing"))
			return conclude(device, state);

		if (waiting && device_number(device, "frozen")) {
			erase_progress();
			errx(EXIT_DENIED,
			     "%s was saved for a shutdown, and draws nothing until \"sudo tinyink restore\"",
			     device->name);
		}

		/* After an error, the pause may be the one before another try. */
		if (waiting && !held && spent_ms >= DECISION_DUE_MS &&
		    errors == device_number(device, "counters/errors"))
			advice = wear_limit_advice(device);
		if (advice && !options.quiet) {
			erase_progress();
			warnx("%s", advice);
		}
		held |= !!advice;

		if (options.no_wait && (!waiting || held || spent_ms >= DECISION_LIMIT_MS))
			return EXIT_SUCCESS;
		if (options.timeout_s && spent_ms >= options.timeout_s * 1000LL) {
			erase_progress();
			warnx("still %s after %u s; the driver carries on", state,
			      options.timeout_s);
			return EXIT_TIMEOUT;
		}

		if (has_progress())
			print_progress(device, state, spent_ms);
		poll(&file, 1, waiting && !held ? DECISION_POLL_MS : TICK_MS);
	}
}

int command_wait(char **args)
{
	int status = EXIT_SUCCESS;

	for (const struct device *device = devices_chosen(); device->name; device++)
		status = wait_for_glass(device) ?: status;

	return status;
}
