// SPDX-License-Identifier: GPL-2.0-only
/* Hand one frame to the driver, as any DRM client would. */
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include <xf86drm.h>
#include <xf86drmMode.h>

#include "cli.h"

/* Another tinyink has the card for a moment only. A compositor has it for good. */
#define MASTER_TRIES		20
#define MASTER_PAUSE_US		100000

static int open_as_master(const struct device *device)
{
	const char *path = rooted("%s", device->card);

	for (int try = 0; try < MASTER_TRIES; try++) {
		int fd = open(path, O_RDWR | O_CLOEXEC);

		if (fd < 0 && errno == EACCES)
			errx(EXIT_DENIED, "cannot open %s: join the group video, or use sudo",
			     path);
		if (fd < 0)
			err(EXIT_NO_PANEL, "cannot open %s", path);
		if (drmIsMaster(fd))
			return fd;
		close(fd);
		usleep(MASTER_PAUSE_US);
	}

	errx(EXIT_DENIED, "%s is in use by %s; see \"sudo tinyink doctor\"", path,
	     device_holders(device));
}

bool kms_is_taken(const struct device *device)
{
	int fd = open(rooted("%s", device->card), O_RDWR | O_CLOEXEC);
	bool taken;

	if (fd < 0)
		return false;
	taken = !drmIsMaster(fd);
	close(fd);

	return taken;
}

static uint32_t make_framebuffer(int fd, const struct frame *frame)
{
	uint32_t handle, pitch, framebuffer;
	uint64_t size, offset;
	char *map;

	if (drmModeCreateDumbBuffer(fd, frame->width, frame->height, 32, 0, &handle, &pitch,
				    &size) ||
	    drmModeMapDumbBuffer(fd, handle, &offset) ||
	    drmModeAddFB(fd, frame->width, frame->height, 24, 32, pitch, handle, &framebuffer))
		err(EXIT_FAILURE, "cannot make a framebuffer");

	map = mmap(NULL, size, PROT_WRITE, MAP_SHARED, fd, offset);
	if (map == MAP_FAILED)
		err(EXIT_FAILURE, "cannot map the framebuffer");
	for (unsigned int y = 0; y < frame->height; y++)
		memcpy(map + y * pitch, frame->pixels + y * frame->width,
		       frame->width * sizeof(u32));
	munmap(map, size);

	return framebuffer;
}

/* The driver keeps the picture, so the card is free again while the glass refreshes. */
void kms_show(const struct device *device, const struct frame *frame, const char *choices)
{
	int fd = open_as_master(device);
	drmModeRes *card = drmModeGetResources(fd);
	drmModeConnector *connector = NULL;
	uint32_t framebuffer;
	int error;

	if (card && card->count_connectors && card->count_crtcs)
		connector = drmModeGetConnector(fd, card->connectors[0]);
	if (!connector || !connector->count_modes)
		errx(EXIT_NO_PANEL, "%s has no display", device->card);

	framebuffer = make_framebuffer(fd, frame);
	/* Only now, as master, so that no other client's frame can take them. */
	error = *choices ? device_write(device, "next_frame", choices) : 0;
	if (error)
		errx(EXIT_FAILURE, "cannot choose %s: %s", choices, strerror(error));

	error = -drmModeSetCrtc(fd, card->crtcs[0], framebuffer, 0, 0, &connector->connector_id, 1,
				connector->modes);
	if (error && *choices)
		device_write(device, "next_frame", "");
	if (error)
		errx(EXIT_FAILURE, "%s refused the picture: %s", device->card, strerror(error));

	drmModeFreeConnector(connector);
	drmModeFreeResources(card);
	close(fd);
}
