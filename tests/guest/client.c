// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: client STEP...   A KMS client that takes these steps in order, then exits.
 *
 *   device=NAME     first, if the panel is not spi0.0
 *   format=FOURCC, margin=PIXELS, skew=BYTES, import   the shape of the next buffer
 *   export          export the current buffer as a dma-buf, as for a GPU
 *   load=FILE       put an XRGB8888 picture into the current buffer
 *   other           change to the other of two buffers
 *   set, flip       SETCRTC; a page flip that is not waited for
 *   dirty[=X,Y,W,H] DIRTYFB
 *   clips=N         an atomic commit with N damage clips, many outside the buffer
 *   flips=SECONDS   flip between the two buffers on each flip event; print how often
 *   animate=SECONDS the same, with edges that differ in any four frames in a row
 *   vblanks=N       wait for so many, one at a time; "time" then tells how long that took
 *   clock=KHZ       for the mode of the next SETCRTC
 *   gamma=N         set GAMMA_LUT alone, to a table of N entries
 *   off             disable the CRTC, as a compositor does to blank
 *   dpms=0|1, sleep=MS, run=COMMAND
 *   state           print the state at once
 *   time            print when the last commit began and how long it took, in us
 *   fail            the next step must fail
 */
#include <drm_fourcc.h>
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <xf86drm.h>

#include "kms.h"

static struct kms kms;
static struct kms_layout layout = { .format = DRM_FORMAT_XRGB8888 };
static struct kms_buffer buffers[2], *buffer = buffers;
static uint64_t began, took;
static int state_fd;

static int load(const char *path)
{
	uint32_t *picture = read_file(path, kms.mode.hdisplay * kms.mode.vdisplay * 4);
	int ret = buffer->fb ? 0 : kms_buffer_create(&kms, buffer, &layout);

	if (!ret)
		kms_buffer_load(&kms, buffer, picture);
	free(picture);
	return ret;
}

static void change_buffer(void)
{
	buffer = buffers + (buffer == buffers);
}

static int dirty(const char *area)
{
	unsigned int x, y, width, height;

	if (sscanf(area, "%u,%u,%u,%u", &x, &y, &width, &height) != 4)
		return drmModeDirtyFB(kms.fd, buffer->fb, NULL, 0);

	return drmModeDirtyFB(kms.fd, buffer->fb,
			      &(drmModeClip) { x, y, x + width, y + height }, 1);
}

/* One clip for each row, reaching past the side; the rest are outside. */
static int clips(int count)
{
	struct drm_mode_rect *rects = calloc(count, sizeof(*rects));
	drmModeAtomicReq *request = drmModeAtomicAlloc();
	uint32_t plane, blob;

	for (int i = 0; i < count; i++)
		rects[i] = (struct drm_mode_rect){ 0, i, 100000, i + 1 };
	if (drmSetClientCap(kms.fd, DRM_CLIENT_CAP_ATOMIC, 1) ||
	    drmModeCreatePropertyBlob(kms.fd, rects, count * sizeof(*rects), &blob))
		return -errno;

	plane = drmModeGetPlaneResources(kms.fd)->planes[0];
	drmModeAtomicAddProperty(request, plane, kms_property(&kms, plane, "FB_ID"), buffer->fb);
	drmModeAtomicAddProperty(request, plane, kms_property(&kms, plane, "FB_DAMAGE_CLIPS"),
				 blob);
	return drmModeAtomicCommit(kms.fd, request, 0, NULL);
}

static int set_gamma(int entries)
{
	size_t size = entries * sizeof(struct drm_color_lut);
	uint32_t blob;

	return drmModeCreatePropertyBlob(kms.fd, calloc(1, size), size, &blob) ?:
	       drmModeObjectSetProperty(kms.fd, kms.crtc, DRM_MODE_OBJECT_CRTC,
					kms_property(&kms, kms.crtc, "GAMMA_LUT"), blob);
}

/* In black and white, so that no dithering is needed */
static void paint_edges(unsigned int frame)
{
	for (unsigned int y = 0; y < kms.mode.vdisplay; y++) {
		uint32_t *row = (uint32_t *)(buffer->map + y * buffer->pitch);

		row[0] = frame & (1 << y % 2) ? 0xffffff : 0;
		row[kms.mode.hdisplay - 1] = row[0];
		row[2] = frame & 2 ? 0xffffff : 0;
	}
}

/* Ends on the buffer that it began with. */
static int flips(unsigned int seconds, bool animate)
{
	uint64_t end = now_us() + seconds * 1000000ULL;
	unsigned int count;
	int ret = 0;

	for (count = 0; !ret && (count % 2 || now_us() < end); count++) {
		change_buffer();
		if (animate)
			paint_edges(count);
		ret = kms_flip(&kms, buffer) ?: kms_wait_flip(&kms);
	}
	printf("%u\n", count);
	return ret;
}

static int vblanks(int count)
{
	int ret = 0;

	while (count-- && !ret)
		ret = drmWaitVBlank(kms.fd, &(drmVBlank) { .request = { DRM_VBLANK_RELATIVE, 1 } });

	return ret ? -errno : 0;
}

static int commit(const char *step, const char *value)
{
	int ret;

	began = now_us();
	if (!strcmp(step, "set"))
		ret = kms_set(&kms, buffer);
	else if (!strcmp(step, "flip"))
		ret = kms_flip(&kms, buffer);
	else if (!strcmp(step, "dirty"))
		ret = dirty(value);
	else if (!strcmp(step, "clips"))
		ret = clips(atoi(value));
	else if (!strcmp(step, "flips") || !strcmp(step, "animate"))
		ret = flips(atoi(value), !strcmp(step, "animate"));
	else if (!strcmp(step, "vblanks"))
		ret = vblanks(atoi(value));
	else if (!strcmp(step, "gamma"))
		ret = set_gamma(atoi(value));
	else if (!strcmp(step, "off"))
		ret = drmModeSetCrtc(kms.fd, kms.crtc, 0, 0, 0, NULL, 0, NULL);
	else if (!strcmp(step, "dpms"))
		ret = kms_dpms(&kms, atoi(value));
	else
		errx(2, "unknown step %s", step);
	took = now_us() - began;

	return ret;
}

static int take_step(const char *step, const char *value)
{
	char text[16] = "    ";

	if (!strcmp(step, "load"))
		return load(value);
	if (!strcmp(step, "export"))
		return drmPrimeHandleToFD(kms.fd, buffer->handle, DRM_CLOEXEC, &(int){ 0 });
	if (!strcmp(step, "run"))
		return system(value) ? -ECHILD : 0;

	if (!strcmp(step, "format"))
		memcpy(&layout.format, memcpy(text, value, strnlen(value, 4)), 4);
	else if (!strcmp(step, "margin"))
		layout.margin = atoi(value);
	else if (!strcmp(step, "skew"))
		layout.skew = atoi(value);
	else if (!strcmp(step, "clock"))
		kms.mode.clock = atoi(value);
	else if (!strcmp(step, "import"))
		layout.imported = true;
	else if (!strcmp(step, "other"))
		change_buffer();
	else if (!strcmp(step, "sleep"))
		usleep(atoi(value) * 1000);
	else if (!strcmp(step, "state"))
		printf("%.*s", (int)pread(state_fd, text, sizeof(text), 0), text);
	else if (!strcmp(step, "time"))
		printf("%" PRIu64 " %" PRIu64 "\n", began, took);
	else
		return commit(step, value);

	return 0;
}

int main(int argc, char **argv)
{
	const char *device = "spi0.0";
	bool must_fail = false;
	char path[64];

	setlinebuf(stdout);
	if (argc > 1 && !strncmp(argv[1], "device=", 7))
		device = *++argv + 7;
	if (kms_open(&kms, device))
		errx(1, "%s has no card", device);
	snprintf(path, sizeof(path), "/sys/bus/spi/devices/%s/state", device);
	state_fd = open(path, O_RDONLY | O_CLOEXEC);

	while (*++argv) {
		char *value = *argv, *step = strsep(&value, "=");
		int ret;

		if (!strcmp(step, "fail")) {
			must_fail = true;
			continue;
		}
		ret = take_step(step, value ?: "");
		if (!ret == must_fail)
			errx(1, "%s: %s", step, strerror(-ret));
		must_fail = false;
	}

	return 0;
}
