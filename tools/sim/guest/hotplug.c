// SPDX-License-Identifier: GPL-2.0-only
/* Stands in for udev, for the lines of tools/tinyink/72-tinyink.rules that place the console. */
#include <linux/netlink.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#define KERNEL_EVENTS	1

static char event[4096];
static ssize_t len;

static bool has(const char *pair)
{
	return memmem(event, len, pair, strlen(pair) + 1);
}

int main(void)
{
	struct sockaddr_nl address = { .nl_family = AF_NETLINK, .nl_groups = KERNEL_EVENTS };
	int fd = socket(AF_NETLINK, SOCK_DGRAM | SOCK_CLOEXEC, NETLINK_KOBJECT_UEVENT);

	/* The debug kernel has no netlink. */
	if (fd < 0 || bind(fd, (struct sockaddr *)&address, sizeof(address)) || daemon(0, 1))
		return EXIT_FAILURE;

	for (;;) {
		len = recv(fd, event, sizeof(event), 0);
		if (len > 0 && (has("SUBSYSTEM=graphics") || has("TINYINK_EVENT=console")))
			(void)!system("exec tinyink place-console");
	}
}
