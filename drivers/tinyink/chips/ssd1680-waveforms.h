/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYINK_SSD1680_WAVEFORMS_H
#define TINYINK_SSD1680_WAVEFORMS_H

#include "ssd16xx.h"

/**
 * struct ssd1680_waveform - one that the host has to load
 * @table: for %SSD_WAVEFORM
 * @size: of @table
 * @end: for %SSD_WAVEFORM_END
 * @source: for %SSD_SOURCE_VOLTAGE
 * @vcom: for %SSD_VCOM
 * @booster: for %SSD_BOOSTER_START; zeros keep the default
 * @mode_2: it runs in the controller's second display mode
 * @greys: for a grey waveform, which table gives which level
 */
struct ssd1680_waveform {
	const void *table;
	size_t size;
	u8 end;
	u8 source[3];
	u8 vcom;
	u8 booster[4];
	bool mode_2;
	struct ssd16xx_coding greys;
};

extern const struct ssd1680_waveform ssd1680_waveshare_2_9_fast;
extern const struct ssd1680_waveform ssd1680_waveshare_2_9_partial;
extern const struct ssd1680_waveform ssd1680_four_greys;
extern const struct ssd1680_waveform ssd1683_four_greys;

#endif
