// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: fbclient STEP...   An fbdev client that takes these steps in order.
 *
 *   pieces=N, pause=MS   cut later pictures up, and pause after each piece
 *   write=FILE, map=FILE draw with write() or through mmap
 *   is=FILE              fail unless the mapping holds that picture
 *   pages=N              ask for a buffer of so many screens
 *   page=N, pan          draw to that screen from now on; show it
 *   put                  show it through FBIOPUT_VSCREENINFO instead
 *   remap=N              map so many screens, or none, in place of the first two
 *   rows                 print the height of the buffer, as the last request left it
 *   vsync=N              wait for so many, and print how long that took in ms
 *   blank=0|1, sleep=MS, run=COMMAND
 *   type=TEXT            print the time in us, and write that to the console
 *   state                print the state at once
 *   watch=MS             print each state that poll() announces, until it is quiet for MS
 */
#include <err.h>
#include <fcntl.h>
#include <inttypes.h>
#include <linux/fb.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include "kms.h"

static int fb, state_fd, pieces = 1, pause_ms;
static struct fb_var_screeninfo screen;
static size_t size, page, map_size;
static char *map;

static int draw(const char *path, bool mapped)
{
	char *picture = read_file(path, size);

	for (int i = 0; i < pieces; i++) {
		ssize_t from = size * i / pieces, len = size * (i + 1) / pieces - from;

		if (mapped)
			memcpy(map + page * size + from, picture + from, len);
		else if (pwrite(fb, picture + from, len, page * size + from) != len)
			return -1;
		if (pause_ms)
			usleep(pause_ms * 1000);
	}
	free(picture);
	return 0;
}

static void remap(int screens)
{
	munmap(map, map_size);
	map_size = screens * size;
	map = screens ? mmap(NULL, map_size, PROT_READ | PROT_WRITE, MAP_SHARED, fb, 0) : NULL;
}

static void print_state(void)
{
	char state[16];

	printf("%.*s", (int)pread(state_fd, state, sizeof(state), 0), state);
}

static int wait_for_vsyncs(int count)
{
	uint64_t began = now_us();

	while (count--)
		if (ioctl(fb, FBIO_WAITFORVSYNC, &(int){ 0 }))
			return -1;
	printf("%d\n", (int)((now_us() - began) / 1000));
	return 0;
}

static int type(const char *text)
{
	int tty = open("/dev/tty1", O_WRONLY | O_CLOEXEC);

	printf("%" PRIu64 "\n", now_us());
	return write(tty, text, strlen(text)) < 0;
}

static int take_step(const char *step, const char *value)
{
	if (!strcmp(step, "write") || !strcmp(step, "map"))
		return draw(value, !strcmp(step, "map"));
	if (!strcmp(step, "blank"))
		return ioctl(fb, FBIOBLANK, atoi(value) ? FB_BLANK_POWERDOWN : FB_BLANK_UNBLANK);
	if (!strcmp(step, "run"))
		return system(value);
	if (!strcmp(step, "type"))
		return type(value);
	if (!strcmp(step, "is"))
		return memcmp(map, read_file(value, size), size);
	if (!strcmp(step, "vsync"))
		return wait_for_vsyncs(atoi(value));
	if (!strcmp(step, "pages")) {
		screen.yres_virtual = atoi(value) * screen.yres;
		return ioctl(fb, FBIOPUT_VSCREENINFO, &screen);
	}
	if (!strcmp(step, "pan") || !strcmp(step, "put")) {
		screen.yoffset = page * screen.yres;
		return ioctl(fb, strcmp(step, "put") ? FBIOPAN_DISPLAY : FBIOPUT_VSCREENINFO,
			     &screen);
	}

	if (!strcmp(step, "page"))
		page = atoi(value);
	else if (!strcmp(step, "remap"))
		remap(atoi(value));
	else if (!strcmp(step, "rows"))
		printf("%u\n", screen.yres_virtual);
	else if (!strcmp(step, "pieces"))
		pieces = atoi(value);
	else if (!strcmp(step, "pause"))
		pause_ms = atoi(value);
	else if (!strcmp(step, "sleep"))
		usleep(atoi(value) * 1000);
	else if (!strcmp(step, "state"))
		print_state();
	else if (!strcmp(step, "watch"))
		while (poll(&(struct pollfd){ state_fd, POLLPRI, 0 }, 1, atoi(value)) > 0)
			print_state();
	else
		errx(2, "unknown step %s", step);

	return 0;
}

int main(int argc, char **argv)
{
	setlinebuf(stdout);
	state_fd = open("/sys/class/graphics/fb0/device/state", O_RDONLY | O_CLOEXEC);
	fb = open("/dev/fb0", O_RDWR | O_CLOEXEC);
	if (ioctl(fb, FBIOGET_VSCREENINFO, &screen))
		err(1, "/dev/fb0");
	size = screen.xres * screen.yres * screen.bits_per_pixel / 8;
	remap(2);

	for (int i = 1; i < argc; i++) {
		char *value = argv[i], *step = strsep(&value, "=");

		if (take_step(step, value ?: ""))
			err(1, "%s", step);
	}

	return 0;
}
