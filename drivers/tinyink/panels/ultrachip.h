/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * UltraChip's commands, which Good Display, Jadard and E Ink's colour panels use too.
 *
 * The mnemonics are those of the UC8179's datasheet where it has the command, and otherwise
 * the vendors' own. A command that has no public name is a number in the descriptors.
 */
#ifndef TINYINK_PANELS_ULTRACHIP_H
#define TINYINK_PANELS_ULTRACHIP_H

#include "planes.h"

#define UC_PSR		0x00	/* panel setting */
#define UC_PWR		0x01	/* power setting */
#define UC_POF		0x02	/* power off */
#define UC_PFS		0x03	/* power-off sequence */
#define UC_PON		0x04	/* power on */
#define UC_BTST		0x06	/* booster soft start */
#define UC_DSLP		0x07	/* deep sleep */
#define UC_DTM1		0x10	/* first plane */
#define UC_DRF		0x12	/* display refresh */
#define UC_DTM2		0x13	/* second plane */
#define UC_DUSPI	0x15	/* dual SPI */
#define UC_LUTC		0x20	/* LUT for VCOM */
#define UC_LUTWW	0x21	/* LUT from white to white */
#define UC_LUTKW	0x22	/* from black to white; with three inks, the colour */
#define UC_LUTWK	0x23	/* from white to black; with three inks, white */
#define UC_LUTKK	0x24	/* from black to black; with three inks, black */
#define UC_LUTBD	0x25	/* LUT for the border */
#define UC_LUTOPT	0x2a	/* LUT options */
#define UC_PLL		0x30	/* frame rate */
#define UC_TSE		0x41	/* temperature sensor selection */
#define UC_CDI		0x50	/* border, data polarity, and VCOM-to-data interval */
#define UC_EVS		0x52	/* end voltage */
#define UC_TCON		0x60	/* gate and source non-overlap time */
#define UC_TRES		0x61	/* resolution */
#define UC_GSST		0x65	/* first gate and source */
#define UC_VDCS		0x82	/* VCOM's DC level */
#define UC_PTL		0x90	/* partial window */
#define UC_PTIN		0x91	/* enter partial mode */
#define UC_PTOUT	0x92	/* leave it */
#define UC_CCSET	0xe0	/* cascade setting; bit 1 forces the temperature */
#define UC_PWS		0xe3	/* power saving */
#define UC_TSSET	0xe5	/* forced temperature, which selects an OTP waveform */

/* On the controllers of four, six and seven inks, but for the UC8159 */
#define COLOUR_BTST1	0x05	/* soft start of another booster */
#define COLOUR_BTST3	0x08	/* and of a third */
#define COLOUR_IPC	0x13
#define COLOUR_T_VDCS	0x84
#define COLOUR_AGID	0x86
#define COLOUR_CMDH	0xaa	/* unlocks the other commands */
#define COLOUR_TSSET	0xe6	/* forced temperature, which selects an OTP waveform */
#define COLOUR_LOAD_LUT	0xa5	/* four inks: loads that waveform */
#define HX8717_SELECT	0xa2	/* which of two cascaded chips take what follows */

#define HX8717_BOTH	0x00
#define HX8717_RIGHT	0x01
#define HX8717_LEFT	0x02
#define UC_SCAN_ALL_GATES 0x01	/* the last byte of UC_PTL */

/* Steps */
#define UC_POWER_ON		TINYINK_STEP(TINYINK_STEP_POWER_ON, UC_PON)
#define UC_REFRESH(...)		TINYINK_STEP(TINYINK_STEP_REFRESH, UC_DRF, __VA_ARGS__)
#define UC_POWER_OFF(...)	TINYINK_STEP(TINYINK_STEP_POWER_OFF, UC_POF, __VA_ARGS__)
#define UC_LOAD_LUT(...)	TINYINK_STEP(TINYINK_STEP_LOAD_LUT, COLOUR_LOAD_LUT, __VA_ARGS__)
/* Waveshare waits 50 or 230 ms from the reset to this, of which the wiring has 10. */
#define UC_UNLOCK		TINYINK_CMD(COLOUR_CMDH, 0x49, 0x55, 0x20, 0x08, 0x09, 0x18)
/* Selects the OTP's waveform for that temperature. */
#define UC_FORCE_TEMPERATURE(celsius) \
	TINYINK_INCLUDE(TINYINK_STEPS(TINYINK_CMD(UC_CCSET, 0x02), TINYINK_CMD(UC_TSSET, celsius)))
#define COLOUR_FORCE_TEMPERATURE(celsius)				\
	TINYINK_INCLUDE(TINYINK_STEPS(TINYINK_CMD(UC_CCSET, 0x02),	\
				      TINYINK_CMD(COLOUR_TSSET, celsius)))
/* UC_TRES in 4 bytes; in 3, where the width takes one; or in 2 */
#define UC_RESOLUTION(bytes)	{ .kind = TINYINK_STEP_SIZE, .len = (bytes) }
/* Confines the picture and the refresh to what has changed. Small glass would gain little. */
#define UC_WINDOW		{ .kind = TINYINK_STEP_WINDOW }
#define UC_PICTURE		{ .kind = TINYINK_STEP_PICTURE }

/* The time for power-on is twice the longest that GxEPD2 measured, which was on the UC8175. */
#define UC_TWO_PLANE_CONTROLLER(part) {						\
	.name = (part), .engine = TINYINK_ULTRACHIP, .max_hz = 10000000,	\
	.power_on_ms = 420, .power_off_ms = 300,				\
	.refresh = tinyink_uc_refresh, .power_down = tinyink_uc_power_off,	\
	.sleep = tinyink_uc_deep_sleep,						\
}

/*
 * One plane of ink codes. No datasheet gives a limit for the clock, so it is the fastest that
 * a vendor uses. The time for power-on is twice GxEPD2's longest, on early glass of four inks.
 */
#define UC_COLOUR_CONTROLLER(part) {						\
	.name = (part), .engine = TINYINK_ULTRACHIP, .max_hz = 10000000,	\
	.power_on_ms = 1200, .power_off_ms = 1000,				\
	.refresh = tinyink_uc_colour_refresh,					\
	.power_down = tinyink_uc_colour_power_off,				\
	.sleep = tinyink_uc_deep_sleep,						\
}

/* Each of these sets of inks has one format of RAM. */
#define UC_FOUR_INKS	.palette = &tinyink_palette_red_yellow, .planes = &tinyink_planes_four_inks
#define UC_SIX_INKS	.palette = &tinyink_palette_spectra, .planes = &tinyink_planes_six_inks

#define UC_WIRING(pulse_us, settle_ms, ...) {				\
	.reset_us = (pulse_us), .reset_settle_ms = (settle_ms),		\
	.has_busy = true, .busy_active_low = true, __VA_ARGS__		\
}

/* ultrachip.c */
extern const struct tinyink_wiring tinyink_uc_short_reset, tinyink_uc_long_reset;
extern const struct tinyink_wiring tinyink_uc_two_selects;

extern const struct tinyink_step tinyink_uc_refresh[], tinyink_uc_power_off[];
extern const struct tinyink_step tinyink_uc_colour_refresh[], tinyink_uc_colour_power_off[];
extern const struct tinyink_step tinyink_uc_colour_power_on_and_refresh[];
extern const struct tinyink_step tinyink_uc_float_border_and_power_off[];
extern const struct tinyink_step tinyink_uc_deep_sleep[];

extern const struct tinyink_border tinyink_uc_mono_border, tinyink_uc_three_ink_border;

/* ultrachip-luts.c */
extern const struct tinyink_step tinyink_lut_waveshare_1_02_full[];
extern const struct tinyink_step tinyink_lut_waveshare_1_02_partial[];
extern const struct tinyink_step tinyink_lut_waveshare_1_54b_full[];
extern const struct tinyink_step tinyink_lut_waveshare_2_13d_full[];
extern const struct tinyink_step tinyink_lut_waveshare_flexible_partial[];
extern const struct tinyink_step tinyink_lut_waveshare_2_7_full[];
extern const struct tinyink_step tinyink_lut_waveshare_2_7_greys[];
extern const struct tinyink_step tinyink_lut_waveshare_2_7b_full[];
extern const struct tinyink_step tinyink_lut_waveshare_3_52_full[];
extern const struct tinyink_step tinyink_lut_waveshare_4_2_full[];
extern const struct tinyink_step tinyink_lut_waveshare_4_2_greys[];
extern const struct tinyink_step tinyink_lut_waveshare_7_5_v2_old_full[];
extern const struct tinyink_step tinyink_lut_waveshare_7_5_v2_old_fast[];
extern const struct tinyink_step tinyink_lut_waveshare_7_5_v2_old_partial[];

#endif
