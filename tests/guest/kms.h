/* SPDX-License-Identifier: GPL-2.0-only */
/* An ordinary KMS client, for the test programs. Calls return 0 or a negative errno. */
#ifndef TEST_KMS_H
#define TEST_KMS_H

#include <stdbool.h>
#include <stdint.h>
#include <xf86drmMode.h>

struct kms {
	int fd;
	uint32_t crtc, connector;
	drmModeModeInfo mode;
};

/**
 * struct kms_layout - the shape of a buffer
 * @format: a DRM fourcc
 * @margin: pixels of junk on every side of the picture
 * @skew: bytes added to the pitch and the offset
 * @imported: the memory is a dma-buf of another device
 */
struct kms_layout {
	uint32_t format;
	unsigned int margin, skew;
	bool imported;
};

struct kms_buffer {
	struct kms_layout layout;
	uint32_t handle, fb, pitch;
	uint8_t *map;
	size_t size;
	/* For the indexed formats: the colours seen so far */
	uint32_t palette[256];
	unsigned int colours;
};

uint64_t now_us(void);
void *read_file(const char *path, size_t size);

int kms_open(struct kms *kms, const char *device);
int kms_buffer_create(struct kms *kms, struct kms_buffer *buffer, const struct kms_layout *layout);
void kms_buffer_destroy(struct kms *kms, struct kms_buffer *buffer);
void kms_buffer_load(struct kms *kms, struct kms_buffer *buffer, const uint32_t *picture);
int kms_set(struct kms *kms, struct kms_buffer *buffer);
int kms_flip(struct kms *kms, struct kms_buffer *buffer);
int kms_wait_flip(struct kms *kms);
uint32_t kms_property(struct kms *kms, uint32_t object, const char *name);
int kms_dpms(struct kms *kms, bool on);

#endif
