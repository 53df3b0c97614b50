/* SPDX-License-Identifier: GPL-2.0-only */
/* The commands of Solomon's e-paper controllers, by their titles in the SSD1680's datasheet. */
#ifndef TINYINK_PANELS_SOLOMON_H
#define TINYINK_PANELS_SOLOMON_H

#include "planes.h"

#define SSD_DRIVER_OUTPUT	0x01
#define SSD_GATE_VOLTAGE	0x03
#define SSD_SOURCE_VOLTAGE	0x04
#define SSD_BOOSTER_SOFT_START	0x0c
#define SSD_DEEP_SLEEP		0x10
#define SSD_DATA_ENTRY_MODE	0x11
#define SSD_SW_RESET		0x12
#define SSD_TEMPERATURE_SENSOR	0x18
#define SSD_WRITE_TEMPERATURE	0x1a
#define SSD_MASTER_ACTIVATION	0x20
#define SSD_UPDATE_CONTROL_1	0x21
#define SSD_UPDATE_CONTROL_2	0x22
#define SSD_WRITE_RAM_BW	0x24
#define SSD_WRITE_RAM_RED	0x26
#define SSD_WRITE_VCOM		0x2c
#define SSD_WRITE_LUT		0x32
#define SSD_DISPLAY_OPTION	0x37
#define SSD_BORDER_WAVEFORM	0x3c
#define SSD_END_OPTION		0x3f
#define SSD_RAM_X_RANGE		0x44
#define SSD_RAM_Y_RANGE		0x45
#define SSD_RAM_X_COUNTER	0x4e
#define SSD_RAM_Y_COUNTER	0x4f

/* From the SSD1675's */
#define SSD_DUMMY_LINE_PERIOD	0x3a
#define SSD_GATE_LINE_WIDTH	0x3b
#define SSD_ANALOG_BLOCK	0x74
#define SSD_DIGITAL_BLOCK	0x7e

/* In the last byte of SSD_DRIVER_OUTPUT */
#define SSD_SCAN_REVERSED	0x01
#define SSD_SCAN_INTERLACED	0x02

/* Steps */
#define SSD_SOFT_RESET		TINYINK_INCLUDE(tinyink_ssd_soft_reset)
/* The gates, the data entry mode and the RAM window */
#define SSD_GEOMETRY		{ .kind = TINYINK_STEP_SIZE }
/* The vendors' values are in the panel's border. With none chosen, nothing is sent. */
#define SSD_BORDER		TINYINK_BORDER(SSD_BORDER_WAVEFORM)
#define SSD_INTERNAL_SENSOR	TINYINK_CMD(SSD_TEMPERATURE_SENSOR, 0x80)

/* Between panels, only the booster's limit on the inrush current differs. */
#define SSD1677_SETUP(inrush) {							\
	SSD_SOFT_RESET,								\
	TINYINK_CMD(SSD_BOOSTER_SOFT_START, 0xae, 0xc7, 0xc3, 0xc0, inrush),	\
	SSD_GEOMETRY, SSD_BORDER, SSD_INTERNAL_SENSOR, { }			\
}

/* The inks, with their usual format of RAM */
#define SSD_MONO	.palette = &tinyink_palette_mono, .planes = &tinyink_planes_both_mono
#define SSD_RED		.palette = &tinyink_palette_red, .planes = &tinyink_planes_1_is_colour

#define SSD_CONTROLLER(part, ...) \
	{ .name = (part), .engine = TINYINK_SOLOMON, .max_hz = 20000000, __VA_ARGS__ }

/* solomon.c */
extern const struct tinyink_controller tinyink_ssd1677, tinyink_ssd1680, tinyink_ssd1681;
extern const struct tinyink_controller tinyink_ssd1683;
extern const struct tinyink_wiring tinyink_ssd_short_reset, tinyink_ssd_long_reset;
extern const struct tinyink_step tinyink_ssd_soft_reset[], tinyink_ssd_setup[];
extern const struct tinyink_step tinyink_ssd1680_narrow_setup[], tinyink_ssd1677_setup[];
extern const struct tinyink_border tinyink_ssd_border, tinyink_ssd_plain_border;
extern const struct tinyink_border tinyink_ssd_inky_border;
extern const struct tinyink_step tinyink_ssd_inky_setup[];

/* solomon-luts.c */
extern const struct tinyink_step tinyink_lut_waveshare_2_9_fast[];
extern const struct tinyink_step tinyink_lut_waveshare_2_9_partial[];
extern const struct tinyink_step tinyink_lut_waveshare_2_9_greys[];
extern const struct tinyink_step tinyink_lut_waveshare_4_2_v2_greys[];
extern const struct tinyink_step tinyink_lut_waveshare_2_13_v2_full[];
extern const struct tinyink_step tinyink_lut_waveshare_2_13_v2_partial[];
extern const struct tinyink_step tinyink_lut_waveshare_2_13_v3_full[];
extern const struct tinyink_step tinyink_lut_waveshare_2_13_v3_partial[];
extern const struct tinyink_step tinyink_lut_waveshare_2_66_partial[];
extern const struct tinyink_step tinyink_lut_waveshare_2_7_v2_greys[];
extern const struct tinyink_step tinyink_lut_waveshare_3_7_greys[];
extern const struct tinyink_step tinyink_lut_waveshare_3_7_partial[];
extern const struct tinyink_step tinyink_lut_waveshare_4_26_greys[];
extern const struct tinyink_step tinyink_lut_waveshare_13_3_greys[];
extern const struct tinyink_step tinyink_lut_waveshare_13_3_partial[];
extern const struct tinyink_step tinyink_lut_waveshare_5_79_greys[], tinyink_lut_ssd1608[];
extern const struct tinyink_step tinyink_lut_il3820[], tinyink_lut_il3895[];
extern const struct tinyink_step tinyink_lut_inky_black[], tinyink_lut_inky_red[];
extern const struct tinyink_step tinyink_lut_inky_red_ht[], tinyink_lut_inky_yellow[];

#endif
