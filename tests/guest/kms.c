// SPDX-License-Identifier: GPL-2.0-only
#include <drm_fourcc.h>
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <time.h>
#include <unistd.h>
#include <xf86drm.h>

#include "kms.h"

uint64_t now_us(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000 + now.tv_nsec / 1000;
}

void *read_file(const char *path, size_t size)
{
	FILE *file = fopen(path, "r");
	void *data = malloc(size);

	if (!file || fread(data, 1, size, file) != size || getc(file) != EOF)
		errx(1, "%s does not hold %zu bytes", path, size);
	fclose(file);
	return data;
}

/* @device: the name of the SPI device; @driver: another DRM driver's name instead */
static int open_card(const char *device, const char *driver)
{
	char path[128];
	glob_t found;

	if (driver)
		snprintf(path, sizeof(path), "/sys/devices/*/%s/drm/card*", driver);
	else
		snprintf(path, sizeof(path), "/sys/bus/spi/devices/%s/drm/card*", device);
	if (glob(path, 0, NULL, &found))
		return -1;

	snprintf(path, sizeof(path), "/dev/dri%s", strrchr(found.gl_pathv[0], '/'));
	globfree(&found);
	return open(path, O_RDWR | O_CLOEXEC);
}

int kms_open(struct kms *kms, const char *device)
{
	drmModeConnector *connector = NULL;
	drmModeRes *resources;

	kms->fd = open_card(device, NULL);
	resources = drmModeGetResources(kms->fd);
	if (resources)
		connector = drmModeGetConnector(kms->fd, resources->connectors[0]);
	if (!connector || !connector->count_modes)
		return -ENODEV;

	kms->crtc = resources->crtcs[0];
	kms->connector = connector->connector_id;
	kms->mode = connector->modes[0];
	drmModeFreeConnector(connector);
	drmModeFreeResources(resources);
	return 0;
}

static unsigned int bits_of(uint32_t format)
{
	switch (format) {
	case DRM_FORMAT_XRGB8888:
	case DRM_FORMAT_ARGB8888:
		return 32;
	case DRM_FORMAT_RGB565:
		return 16;
	case fourcc_code('C', '4', ' ', ' '):
		return 4;
	case fourcc_code('R', '1', ' ', ' '):
		return 1;
	default:
		return 8;
	}
}

static int map_memory(int fd, struct kms_buffer *buffer)
{
	uint64_t size, offset;
	uint32_t pitch;
	int ret;

	ret = drmModeCreateDumbBuffer(fd, 1024, buffer->size / 4096, 32, 0, &buffer->handle, &pitch,
				      &size) ?: drmModeMapDumbBuffer(fd, buffer->handle, &offset);
	if (ret)
		return ret;

	buffer->map = mmap(NULL, buffer->size, PROT_READ | PROT_WRITE, MAP_SHARED, fd, offset);
	return buffer->map == MAP_FAILED ? -errno : 0;
}

static int import_memory(int fd, struct kms_buffer *buffer)
{
	int exporter = open_card(NULL, "vgem"), dmabuf = -1;
	int ret = map_memory(exporter, buffer);

	if (!ret && (drmPrimeHandleToFD(exporter, buffer->handle, DRM_RDWR, &dmabuf) ||
		     drmPrimeFDToHandle(fd, dmabuf, &buffer->handle)))
		ret = -errno;
	close(dmabuf);
	close(exporter);
	return ret;
}

int kms_buffer_create(struct kms *kms, struct kms_buffer *buffer, const struct kms_layout *layout)
{
	uint32_t width = kms->mode.hdisplay + 2 * layout->margin;
	uint32_t height = kms->mode.vdisplay + 2 * layout->margin;
	int ret;

	*buffer = (struct kms_buffer){ .layout = *layout };
	buffer->pitch = (width * bits_of(layout->format) + 7) / 8 + layout->skew;
	buffer->size = (layout->skew + buffer->pitch * height + 4095) & ~4095;
	ret = layout->imported ? import_memory(kms->fd, buffer) : map_memory(kms->fd, buffer);
	if (ret)
		return ret;

	memset(buffer->map, 0x5a, buffer->size);
	return drmModeAddFB2(kms->fd, width, height, layout->format,
			     (uint32_t[4]) { buffer->handle }, (uint32_t[4]) { buffer->pitch },
			     (uint32_t[4]) { layout->skew }, &buffer->fb, 0);
}

void kms_buffer_destroy(struct kms *kms, struct kms_buffer *buffer)
{
	drmModeRmFB(kms->fd, buffer->fb);
	drmCloseBufferHandle(kms->fd, buffer->handle);
	munmap(buffer->map, buffer->size);
	*buffer = (struct kms_buffer){};
}

static uint32_t encode(struct kms_buffer *buffer, uint32_t rgb)
{
	unsigned int red = rgb >> 16 & 0xff, green = rgb >> 8 & 0xff, blue = rgb & 0xff, i;

	switch (buffer->layout.format) {
	case DRM_FORMAT_XRGB8888:
	case DRM_FORMAT_ARGB8888:
		return rgb | 0xa5000000;
	case DRM_FORMAT_RGB565:
		return red >> 3 << 11 | green >> 2 << 5 | blue >> 3;
	case DRM_FORMAT_RGB332:
		return red >> 5 << 5 | green >> 5 << 2 | blue >> 6;
	case DRM_FORMAT_R8:
		return green;
	case fourcc_code('R', '1', ' ', ' '):
		return green >> 7;
	}

	for (i = 0; i < buffer->colours && buffer->palette[i] != rgb; i++)
		;
	if (i == 1U << bits_of(buffer->layout.format))
		errx(1, "the picture has too many colours for a palette");
	buffer->palette[i] = rgb;
	buffer->colours += i == buffer->colours;
	return i;
}

void kms_buffer_load(struct kms *kms, struct kms_buffer *buffer, const uint32_t *picture)
{
	unsigned int bits = bits_of(buffer->layout.format), margin = buffer->layout.margin;

	for (unsigned int y = margin; y < kms->mode.vdisplay + margin; y++) {
		uint8_t *row = buffer->map + buffer->layout.skew + y * buffer->pitch;

		for (unsigned int x = margin; x < kms->mode.hdisplay + margin; x++) {
			uint32_t value = encode(buffer, *picture++);
			unsigned int shift = 8 - bits - x * bits % 8;
			uint8_t *at = row + x * bits / 8;

			if (bits == 32)
				memcpy(at, &value, 4);
			else if (bits == 16)
				memcpy(at, &value, 2);
			else
				*at = (*at & ~(((1 << bits) - 1) << shift)) | value << shift;
		}
	}
}

static int set_palette(struct kms *kms, const struct kms_buffer *buffer)
{
	uint16_t channels[3][256];

	for (int channel = 0; channel < 3; channel++)
		for (int i = 0; i < 256; i++)
			channels[channel][i] = (buffer->palette[i] >> 8 * channel & 0xff) * 0x101;

	return drmModeCrtcSetGamma(kms->fd, kms->crtc, 256, channels[2], channels[1], channels[0]);
}

int kms_set(struct kms *kms, struct kms_buffer *buffer)
{
	int ret = buffer->colours ? set_palette(kms, buffer) : 0;

	return ret ?: drmModeSetCrtc(kms->fd, kms->crtc, buffer->fb, buffer->layout.margin,
				     buffer->layout.margin, &kms->connector, 1, &kms->mode);
}

int kms_flip(struct kms *kms, struct kms_buffer *buffer)
{
	return drmModePageFlip(kms->fd, kms->crtc, buffer->fb, DRM_MODE_PAGE_FLIP_EVENT, NULL);
}

int kms_wait_flip(struct kms *kms)
{
	return drmHandleEvent(kms->fd, &(drmEventContext) { .version = 2 }) ? -errno : 0;
}

/* Returns its id, or 0. */
uint32_t kms_property(struct kms *kms, uint32_t object, const char *name)
{
	drmModeObjectProperties *all = drmModeObjectGetProperties(kms->fd, object, 0);
	uint32_t id = 0;

	for (uint32_t i = 0; all && i < all->count_props; i++) {
		drmModePropertyRes *property = drmModeGetProperty(kms->fd, all->props[i]);

		if (property && !strcmp(property->name, name))
			id = property->prop_id;
		drmModeFreeProperty(property);
	}
	drmModeFreeObjectProperties(all);
	return id;
}

int kms_dpms(struct kms *kms, bool on)
{
	return drmModeConnectorSetProperty(kms->fd, kms->connector,
					   kms_property(kms, kms->connector, "DPMS"),
					   on ? DRM_MODE_DPMS_ON : DRM_MODE_DPMS_OFF);
}
