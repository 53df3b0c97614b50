// SPDX-License-Identifier: GPL-2.0-only
/* Wait until the state of every panel is idle or failed, or its driver is gone. */
#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <poll.h>
#include <stdbool.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#define LIMIT_S	3600

static bool settled(int fd)
{
	char state[16] = "";

	return pread(fd, state, sizeof(state) - 1, 0) < 0 || !strcmp(state, "idle\n") ||
	       !strcmp(state, "failed\n");
}

int main(void)
{
	time_t deadline = time(NULL) + LIMIT_S;
	glob_t found;

	if (glob("/sys/bus/spi/drivers/tinyink/spi*/state", 0, NULL, &found))
		return 0;

	for (size_t i = 0; i < found.gl_pathc; i++) {
		struct pollfd state = { open(found.gl_pathv[i], O_RDONLY), POLLPRI, 0 };

		while (!settled(state.fd))
			if (time(NULL) > deadline || !poll(&state, 1, LIMIT_S * 1000))
				errx(1, "%s is not idle after an hour", found.gl_pathv[i]);
	}

	return 0;
}
