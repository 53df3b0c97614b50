// SPDX-License-Identifier: GPL-2.0-only
/*
 * Moves the text console to where it can be seen. Linux gives it to the first
 * frame buffer and leaves it there, and offers drivers no way to pass it on.
 */
#include <fcntl.h>
#include <linux/fb.h>
#include <linux/vt.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "cli.h"

#define VTCONSOLES	"/sys/class/vtconsole"

enum screen { ABSENT, PANEL_WITHOUT_CONSOLE, PANEL_WITH_CONSOLE, MONITOR };

static enum screen screen_of(unsigned int fb)
{
	const char *folder = rooted("/sys/class/graphics/fb%u", fb);
	const char *console = read_line(text("%s/device/console", folder));

	if (!exists(folder))
		return ABSENT;
	if (strcmp(read_line(text("%s/name", folder)) ?: "", "tinyinkdrmfb"))
		return MONITOR;

	return console && atoi(console) ? PANEL_WITH_CONSOLE : PANEL_WITHOUT_CONSOLE;
}

static int open_or_fail(const char *path)
{
	int fd = open(path, O_RDWR | O_NOCTTY | O_CLOEXEC);

	if (fd < 0)
		fail_on("open", path);

	return fd;
}

static void move_terminal(int fd, unsigned int terminal, unsigned int target)
{
	if (ioctl(fd, FBIOPUT_CON2FBMAP, &(struct fb_con2fbmap){ terminal, target }))
		fail_on("move the console to", rooted("/dev/fb%u", target));
}

/* Terminals that can be seen stay where they are. */
static void move_terminals(const enum screen *screens, int fd, unsigned int target)
{
	for (unsigned int terminal = 1; terminal <= MAX_NR_CONSOLES; terminal++) {
		struct fb_con2fbmap map = { .console = terminal };

		/* A kernel without a frame buffer console */
		if (ioctl(fd, FBIOGET_CON2FBMAP, &map))
			break;
		if (map.framebuffer < FB_MAX && screens[map.framebuffer] == PANEL_WITHOUT_CONSOLE)
			move_terminal(fd, terminal, target);
	}
}

static void set_bound(const char *path, bool bound)
{
	FILE *file = fopen(path, "we");

	if (!file || fprintf(file, "%d\n", bound) < 0 || fclose(file))
		fail_on("write", path);
}

/*
 * Linux unbinds the console when its frame buffer goes, even if another is left.
 *
 * Writing to "bind" is not enough. fbcon does not note that, so it would stay on
 * the panel after that has gone, and crash at shutdown. It does note a move of a
 * terminal, but skips one to where it believes the terminal to be. Unbinding
 * while the last terminal exists makes it forget that.
 */
static void bind_console(int fd, unsigned int target)
{
	for (char **folder = matches(rooted(VTCONSOLES), "/vtcon*"); *folder; folder++) {
		const char *path = text("%s/bind", *folder);
		int last;

		if (!strstr(read_line(text("%s/name", *folder)) ?: "", "frame buffer") ||
		    strcmp(read_line(path) ?: "", "0"))
			continue;

		last = open_or_fail(rooted("/dev/tty%u", MAX_NR_CONSOLES));
		set_bound(path, true);
		set_bound(path, false);
		move_terminal(fd, 1, target);
		close(last);
	}
}

int command_place_console(char **args)
{
	enum screen screens[FB_MAX];
	unsigned int best = 0;
	int fd;

	for (unsigned int fb = 0; fb < FB_MAX; fb++) {
		screens[fb] = screen_of(fb);
		if (screens[fb] > screens[best])
			best = fb;
	}

	if (screens[best] < PANEL_WITH_CONSOLE)
		return EXIT_SUCCESS;

	/* udev may run several of us at once. */
	fd = open_or_fail(rooted("/dev/fb%u", best));
	flock(fd, LOCK_EX);
	move_terminals(screens, fd, best);
	if (screens[best] == PANEL_WITH_CONSOLE)
		bind_console(fd, best);

	return EXIT_SUCCESS;
}
