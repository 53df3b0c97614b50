// SPDX-License-Identifier: GPL-2.0-only
/* The match tables. "make panel-lists" writes their entries, from the descriptors in panels/. */
#include <linux/module.h>

#include "chip.h"

#define ALL_IDS { \
	ID("eink-2.13-mono", "adafruit"), \
	ID("eink-2.13-tricolor", "adafruit"), \
	ID("eink-2.7-tricolor", "adafruit"), \
	ID("memory-lcd-1.3", "adafruit"), \
	ID("memory-lcd-2.7", "adafruit"), \
	ID("memory-lcd-96x96", "adafruit"), \
	ID("oled-0.96-color", "adafruit"), \
	ID("oled-1.27-color", "adafruit"), \
	ID("oled-1.5-color", "adafruit"), \
	ID("tft-1.44", "adafruit"), \
	ID("tft-1.8", "adafruit"), \
	ID("tft-2.4", "adafruit"), \
	ID("gdey037t03", "gooddisplay"), \
	ID("inky", "pimoroni"), \
	ID("inky-impression-13.3", "pimoroni"), \
	ID("inky-impression-4", "pimoroni"), \
	ID("inky-impression-4-spectra", "pimoroni"), \
	ID("inky-impression-5.7", "pimoroni"), \
	ID("inky-impression-7.3", "pimoroni"), \
	ID("inky-impression-7.3-spectra", "pimoroni"), \
	ID("inky-phat-4colour", "pimoroni"), \
	ID("inky-phat-black", "pimoroni"), \
	ID("inky-phat-red", "pimoroni"), \
	ID("inky-phat-red-early", "pimoroni"), \
	ID("inky-phat-ssd1608-black", "pimoroni"), \
	ID("inky-phat-ssd1608-red", "pimoroni"), \
	ID("inky-phat-ssd1608-yellow", "pimoroni"), \
	ID("inky-phat-yellow", "pimoroni"), \
	ID("inky-what-4colour", "pimoroni"), \
	ID("inky-what-black", "pimoroni"), \
	ID("inky-what-red", "pimoroni"), \
	ID("inky-what-red-ht", "pimoroni"), \
	ID("inky-what-ssd1683-black", "pimoroni"), \
	ID("inky-what-ssd1683-red", "pimoroni"), \
	ID("inky-what-ssd1683-yellow", "pimoroni"), \
	ID("inky-what-yellow", "pimoroni"), \
	ID("pico-inky-pack", "pimoroni"), \
	ID("ssd1677", "solomon"), \
	ID("ssd1680", "solomon"), \
	ID("ssd1681", "solomon"), \
	ID("ssd1683", "solomon"), \
	ID("epd-1.02", "waveshare"), \
	ID("epd-1.54", "waveshare"), \
	ID("epd-1.54-v2", "waveshare"), \
	ID("epd-1.54b", "waveshare"), \
	ID("epd-1.54b-v2", "waveshare"), \
	ID("epd-1.54c", "waveshare"), \
	ID("epd-1.54g", "waveshare"), \
	ID("epd-1.64g", "waveshare"), \
	ID("epd-10.2g", "waveshare"), \
	ID("epd-10.85", "waveshare"), \
	ID("epd-10.85g", "waveshare"), \
	ID("epd-13.3b", "waveshare"), \
	ID("epd-13.3e", "waveshare"), \
	ID("epd-13.3k", "waveshare"), \
	ID("epd-2.13", "waveshare"), \
	ID("epd-2.13-v2", "waveshare"), \
	ID("epd-2.13-v3", "waveshare"), \
	ID("epd-2.13-v4", "waveshare"), \
	ID("epd-2.13b", "waveshare"), \
	ID("epd-2.13b-v3", "waveshare"), \
	ID("epd-2.13b-v4", "waveshare"), \
	ID("epd-2.13c", "waveshare"), \
	ID("epd-2.13d", "waveshare"), \
	ID("epd-2.13g", "waveshare"), \
	ID("epd-2.13g-v2", "waveshare"), \
	ID("epd-2.15b", "waveshare"), \
	ID("epd-2.15g", "waveshare"), \
	ID("epd-2.36g", "waveshare"), \
	ID("epd-2.66", "waveshare"), \
	ID("epd-2.66b", "waveshare"), \
	ID("epd-2.66g", "waveshare"), \
	ID("epd-2.7", "waveshare"), \
	ID("epd-2.7-v2", "waveshare"), \
	ID("epd-2.7b", "waveshare"), \
	ID("epd-2.7b-v2", "waveshare"), \
	ID("epd-2.9", "waveshare"), \
	ID("epd-2.9-v2", "waveshare"), \
	ID("epd-2.9b", "waveshare"), \
	ID("epd-2.9b-v3", "waveshare"), \
	ID("epd-2.9b-v4", "waveshare"), \
	ID("epd-2.9c", "waveshare"), \
	ID("epd-2.9d", "waveshare"), \
	ID("epd-2.9g", "waveshare"), \
	ID("epd-3.0g", "waveshare"), \
	ID("epd-3.52", "waveshare"), \
	ID("epd-3.52b", "waveshare"), \
	ID("epd-3.5g", "waveshare"), \
	ID("epd-3.6e", "waveshare"), \
	ID("epd-3.7", "waveshare"), \
	ID("epd-3.7g", "waveshare"), \
	ID("epd-3.97", "waveshare"), \
	ID("epd-3.97g", "waveshare"), \
	ID("epd-4.01f", "waveshare"), \
	ID("epd-4.0e", "waveshare"), \
	ID("epd-4.2", "waveshare"), \
	ID("epd-4.2-v2", "waveshare"), \
	ID("epd-4.26", "waveshare"), \
	ID("epd-4.2b", "waveshare"), \
	ID("epd-4.2b-v2", "waveshare"), \
	ID("epd-4.2b-v2-old", "waveshare"), \
	ID("epd-4.2b-v2-uc", "waveshare"), \
	ID("epd-4.2c", "waveshare"), \
	ID("epd-4.2g", "waveshare"), \
	ID("epd-4.37g", "waveshare"), \
	ID("epd-5.0", "waveshare"), \
	ID("epd-5.65f", "waveshare"), \
	ID("epd-5.79", "waveshare"), \
	ID("epd-5.79b", "waveshare"), \
	ID("epd-5.79g", "waveshare"), \
	ID("epd-5.83", "waveshare"), \
	ID("epd-5.83-v2", "waveshare"), \
	ID("epd-5.83b", "waveshare"), \
	ID("epd-5.83b-v2", "waveshare"), \
	ID("epd-5.83c", "waveshare"), \
	ID("epd-5.83g", "waveshare"), \
	ID("epd-7.3e", "waveshare"), \
	ID("epd-7.3e-photopainter", "waveshare"), \
	ID("epd-7.3f", "waveshare"), \
	ID("epd-7.3g", "waveshare"), \
	ID("epd-7.5", "waveshare"), \
	ID("epd-7.5-hd", "waveshare"), \
	ID("epd-7.5-v2", "waveshare"), \
	ID("epd-7.5-v2-old", "waveshare"), \
	ID("epd-7.5b", "waveshare"), \
	ID("epd-7.5b-hd", "waveshare"), \
	ID("epd-7.5b-v2", "waveshare"), \
	ID("epd-7.5b-v2-old", "waveshare"), \
	ID("epd-7.5c", "waveshare"), \
	ID("epd-7.5h", "waveshare"), \
	ID("it8951-10.3", "waveshare"), \
	ID("it8951-10.3d", "waveshare"), \
	ID("it8951-13.3", "waveshare"), \
	ID("it8951-6", "waveshare"), \
	ID("it8951-6-hd", "waveshare"), \
	ID("it8951-7.8", "waveshare"), \
	ID("it8951-9.7", "waveshare"), \
	{ } \
}

#define ID(part, vendor)	{ .compatible = vendor "," part }
const struct of_device_id tinyink_of_ids[] = ALL_IDS;
MODULE_DEVICE_TABLE(of, tinyink_of_ids);
#undef ID

/* The SPI core asks for a module by these names, not by the compatibles. */
#define ID(part, ...)		{ .name = part }
const struct spi_device_id tinyink_spi_ids[] = ALL_IDS;
MODULE_DEVICE_TABLE(spi, tinyink_spi_ids);
