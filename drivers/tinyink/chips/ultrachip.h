/* SPDX-License-Identifier: GPL-2.0-only */
/* What UltraChip's controllers, and those that copy their commands, have in common. */
#ifndef TINYINK_ULTRACHIP_H
#define TINYINK_ULTRACHIP_H

#include "chip.h"

#define UC_PANEL_SETTING	0x00
#define UC_POWER_SETTING	0x01
#define UC_POWER_OFF		0x02
#define UC_POWER_OFF_SEQUENCE	0x03
#define UC_POWER_ON		0x04
#define UC_BOOSTER_START	0x06
#define UC_DEEP_SLEEP		0x07
#define UC_DATA_1		0x10
#define UC_REFRESH		0x12
#define UC_DATA_2		0x13
#define UC_FRAME_RATE		0x30
#define UC_SENSOR_SELECT	0x41
#define UC_BORDER_AND_INTERVAL	0x50
#define UC_GATE_SOURCE_TIMING	0x60
#define UC_RESOLUTION		0x61
#define UC_VCOM			0x82
#define UC_WINDOW		0x90
#define UC_ENTER_WINDOW		0x91
#define UC_LOAD_WAVEFORM	0xa5
#define UC_CASCADE		0xe0
#define UC_POWER_SAVING		0xe3

#define UC_POWER_OFF_MS		300

/* The last byte of UC_WINDOW */
#define UC_SCAN_ALL_GATES	0x01

/* Some Waveshare boards cut the supply during a longer pulse. */
#define ULTRACHIP_WAVESHARE_WIRING(...) {	\
	.reset_us = 2000,			\
	.reset_settle_ms = 10,			\
	.has_busy = true,			\
	.busy_active_low = true,		\
	__VA_ARGS__				\
}

struct drm_rect ultrachip_window(const struct drm_rect *changed);
struct drm_rect ultrachip_enter_window(struct tinyink_bus *bus, const struct drm_rect *changed);
void ultrachip_sequence(struct tinyink_bus *bus, const struct tinyink_sequence *sequence,
			unsigned int power_on_ms);
void ultrachip_resolution(struct tinyink_bus *bus, const struct tinyink_image *picture);
void ultrachip_power_on(struct tinyink_bus *bus);
void ultrachip_refresh(struct tinyink_bus *bus, unsigned int longest_ms);
void ultrachip_power_off(struct tinyink_bus *bus);
void ultrachip_sleep_by(struct tinyink_hw *hw, void (*sleep)(struct tinyink_bus *bus));
void ultrachip_sleep(struct tinyink_hw *hw);

#endif
