// SPDX-License-Identifier: GPL-2.0-only
/*
 * Other names of panels that the driver has. Each was compared with the start-up commands in
 * GxEPD2 1.6.9, Adafruit_EPD, Seeed_GFX or Waveshare's Touch_e-Paper_HAT. Glass that is driven
 * at other voltages there is left out. Where only the full refresh agrees, the alias leads to a
 * generic panel, or adds full-only.
 */
#include "cli.h"

#define WAVESHARE_PINS	"dc-gpio=25,reset-gpio=17,busy-gpio=24,power-gpio=18"
#define ADAFRUIT_PINS	"dc-gpio=22,reset-gpio=27,busy-gpio=17,no-power"

static const struct {
	const char *label, *panel;
	enum certainty certainty;
	const char *parameters;
} table[] = {
	/* Waveshare's answer in issue 239 of its e-Paper library, which predates fast on both */
	{ "Waveshare 7.5inch e-Paper V3", "waveshare-7.5-v2", LIKELY, "full-only" },
	{ "Waveshare 7.5inch e-Paper (B) V3", "waveshare-7.5b-v2", CERTAIN, "full-only" },

	{ "Waveshare 2.13inch Touch e-Paper HAT V2", "waveshare-2.13-v2", CERTAIN, "no-power" },
	{ "Waveshare 2.13inch Touch e-Paper HAT V3", "waveshare-2.13-v3", CERTAIN, "no-power" },
	{ "Waveshare 2.13inch Touch e-Paper HAT V4", "waveshare-2.13-v4", CERTAIN, "no-power" },
	{ "Waveshare 2.9inch Touch e-Paper HAT", "waveshare-2.9-v2", CERTAIN, "no-power" },

	{ "Good Display GDEW0102T4, 1.02 inch", "waveshare-1.02", CERTAIN },
	{ "Good Display GDEP015OC1, 1.54 inch", "waveshare-1.54", CERTAIN },
	{ "Good Display GDEH0154D67, 1.54 inch", "waveshare-1.54-v2", CERTAIN },
	{ "Good Display GDEY0154D67, 1.54 inch", "waveshare-1.54-v2", LIKELY },
	{ "Good Display GDEW0154Z04, 1.54 inch", "waveshare-1.54b", CERTAIN },
	{ "Good Display GDEH0154Z90, 1.54 inch", "waveshare-1.54b-v2", CERTAIN },
	{ "Good Display GDEM0154F51H, 1.54 inch", "waveshare-1.54g", LIKELY },
	{ "Good Display GDE0213B1, 2.13 inch", "waveshare-2.13", CERTAIN },
	{ "Good Display GDEH0213B72, 2.13 inch", "waveshare-2.13-v2", CERTAIN },
	{ "Good Display GDEM0213B74, 2.13 inch", "ssd1680-250x122", LIKELY },
	{ "Good Display GDEY0213B74, 2.13 inch", "waveshare-2.13-v4", LIKELY },
	{ "Good Display GDEW0213I5F, 2.13 inch", "waveshare-2.13d", CERTAIN },
	{ "Good Display GDEW0213Z16, 2.13 inch", "waveshare-2.13b", CERTAIN },
	{ "Good Display GDEW0213Z19, 2.13 inch", "waveshare-2.13b-v3", LIKELY },
	{ "Good Display GDEY0213Z98, 2.13 inch", "waveshare-2.13b-v4", LIKELY },
	{ "Good Display GDEY0213F51, 2.13 inch", "waveshare-2.13g", LIKELY },
	{ "Good Display GDEY0266T90, 2.66 inch", "ssd1680-296x152", LIKELY },
	{ "Good Display GDEY0266Z90, 2.66 inch", "waveshare-2.66b", CERTAIN },
	{ "Good Display GDEY0266F51H, 2.66 inch", "waveshare-2.66g", LIKELY },
	{ "Good Display GDEW027W3, 2.7 inch", "waveshare-2.7", CERTAIN },
	{ "Good Display GDEY027T91, 2.7 inch", "waveshare-2.7-v2", LIKELY },
	{ "Good Display GDEW027C44, 2.7 inch", "waveshare-2.7b", CERTAIN },
	{ "Good Display GDEH029A1, 2.9 inch", "waveshare-2.9", CERTAIN },
	{ "Good Display GDEM029T94, 2.9 inch", "ssd1680-296x128", LIKELY },
	{ "Good Display GDEY029T94, 2.9 inch", "ssd1680-296x128", LIKELY },
	{ "Good Display GDEW029T5, 2.9 inch", "waveshare-2.9d", POSSIBLE, "full-only" },
	{ "Good Display GDEW029T5D, 2.9 inch", "waveshare-2.9d", LIKELY, "full-only" },
	{ "Good Display GDEW029I6FD, 2.9 inch", "waveshare-2.9d", LIKELY, "full-only" },
	{ "Good Display GDEW029Z10, 2.9 inch", "waveshare-2.9b", CERTAIN },
	{ "Good Display GDEH029Z13, 2.9 inch", "waveshare-2.9b-v3", LIKELY },
	{ "Good Display GDEM029C90, 2.9 inch", "ssd1680-296x128-yellow", LIKELY },
	{ "Good Display GDEM035F51, 3.5 inch", "waveshare-3.5g", LIKELY },
	{ "Good Display GDEM0397T81, 3.97 inch", "waveshare-3.97", LIKELY },
	{ "Good Display GDEM0397F81, 3.97 inch", "waveshare-3.97g", LIKELY },
	{ "Good Display GDEW042T2, 4.2 inch", "waveshare-4.2", CERTAIN },
	{ "Good Display GDEY042T81, 4.2 inch", "waveshare-4.2-v2", LIKELY },
	{ "Good Display GDEW042Z15, 4.2 inch", "waveshare-4.2b", CERTAIN },
	{ "Good Display GDEQ042Z21, 4.2 inch", "waveshare-4.2b-v2-old", CERTAIN },
	{ "Good Display GDEY042Z98, 4.2 inch", "waveshare-4.2b-v2", LIKELY },
	{ "Good Display GDEQ0426T82, 4.26 inch", "waveshare-4.26", LIKELY },
	{ "Good Display GDEP0565D90, 5.65 inch", "waveshare-5.65f", LIKELY },
	{ "Good Display GDEY0579T93, 5.79 inch", "waveshare-5.79", POSSIBLE, "full-only" },
	{ "Good Display GDEY0579Z93, 5.79 inch", "waveshare-5.79b", POSSIBLE },
	{ "Good Display GDEW0583T7, 5.83 inch", "waveshare-5.83", CERTAIN },
	{ "Good Display GDEQ0583T31, 5.83 inch", "waveshare-5.83-v2", LIKELY },
	{ "Good Display GDEW0583Z21, 5.83 inch", "waveshare-5.83b", CERTAIN },
	{ "Good Display GDEW0583Z83, 5.83 inch", "waveshare-5.83b-v2", LIKELY },
	{ "Good Display GDEY073D46, 7.3 inch", "inky-impression-7.3", LIKELY, WAVESHARE_PINS },
	{ "Good Display GDEP073E01, 7.3 inch", "waveshare-7.3e", POSSIBLE },
	{ "Good Display GDEW075T8, 7.5 inch", "waveshare-7.5", CERTAIN },
	{ "Good Display GDEW075T7, 7.5 inch", "waveshare-7.5-v2-old", CERTAIN },
	{ "Good Display GDEY075T7, 7.5 inch", "waveshare-7.5-v2", LIKELY },
	{ "Good Display GDEW075Z09, 7.5 inch", "waveshare-7.5b", CERTAIN },
	{ "Good Display GDEW075Z08, 7.5 inch", "waveshare-7.5b-v2-old", CERTAIN },
	{ "Good Display GDEY075Z08, 7.5 inch", "waveshare-7.5b-v2", LIKELY },
	{ "Good Display GDEH075Z90, 7.5 inch", "waveshare-7.5b-hd", CERTAIN },
	{ "Good Display GDEM075F52, 7.5 inch", "waveshare-7.5h", LIKELY },
	{ "Good Display GDEM1085T51, 10.85 inch", "waveshare-10.85", LIKELY },
	{ "Good Display GDEM133T91, 13.3 inch", "ssd1677-960x680", LIKELY },
	{ "Good Display GDEM133Z91, 13.3 inch", "waveshare-13.3b", LIKELY },

	{ "DEPG0150BN, 1.54 inch", "ssd1681-200x200", LIKELY },
	{ "DEPG0213BN, 2.13 inch", "ssd1680-250x122", LIKELY },
	{ "DEPG0266BN, 2.66 inch", "ssd1680-296x152", LIKELY },
	{ "DEPG0290BS, 2.9 inch", "ssd1680-296x128", LIKELY },
	{ "GYE042A87, 4.2 inch", "ssd1683-400x300", LIKELY },
	{ "ED037TC1, 3.7 inch", "waveshare-3.7", CERTAIN },
	{ "ED060SCT, 6 inch", "waveshare-it8951-6", CERTAIN },
	{ "ED060KC1, 6 inch", "waveshare-it8951-6-hd", CERTAIN },
	{ "ED078KC2, 7.8 inch", "waveshare-it8951-7.8", CERTAIN },
	{ "ES103TC1, 10.3 inch", "waveshare-it8951-10.3d", CERTAIN },

	/* By the GxEPD2 classes in WeAct's examples; the last two by their owners' reports */
	{ "WeAct 1.54", "waveshare-1.54-v2", LIKELY, "no-power" },
	{ "WeAct 2.13", "ssd1680-250x122", LIKELY, "no-power" },
	{ "WeAct 2.13", "waveshare-2.13b-v4", LIKELY, "no-power" },
	{ "WeAct 2.9", "ssd1680-296x128", LIKELY, "no-power" },
	{ "WeAct 2.9", "ssd1680-296x128-red", LIKELY, "no-power" },
	{ "WeAct 4.2", "waveshare-4.2-v2", LIKELY, "no-power" },
	{ "WeAct 4.2", "waveshare-4.2b-v2", POSSIBLE, "no-power" },
	{ "WeAct 3.7", "gooddisplay-3.7", POSSIBLE, "no-power" },

	{ "Seeed 1.54", "ssd1681-200x200", LIKELY },
	{ "Seeed 1.54", "waveshare-1.54g", LIKELY, "full-only" },
	{ "Seeed 2.13", "ssd1680-250x122", POSSIBLE },
	{ "Seeed 2.9", "ssd1680-296x128", POSSIBLE },
	{ "Seeed 3.97", "waveshare-3.97", LIKELY, "full-only" },
	{ "Seeed 3.97", "waveshare-3.97g", LIKELY, "full-only" },
	{ "Seeed 4.2", "ssd1683-400x300", LIKELY },
	{ "Seeed 4.26", "waveshare-4.26", LIKELY, "full-only" },
	{ "Seeed 7.5", "waveshare-7.5-v2", LIKELY, "full-only" },

	/* A size that Adafruit has sold with several controllers needs the controller. */
	{ "Adafruit 1.54 SSD1681", "ssd1681-200x200", LIKELY, ADAFRUIT_PINS },
	{ "Adafruit 1.54 SSD1681", "ssd1681-200x200-red", LIKELY, ADAFRUIT_PINS },
	{ "Adafruit 2.13 Quad-Color", "waveshare-2.13g", LIKELY, ADAFRUIT_PINS },
	{ "Adafruit 2.66", "ssd1680-296x152", POSSIBLE, ADAFRUIT_PINS },
	{ "Adafruit 2.66", "ssd1680-296x152-red", POSSIBLE, ADAFRUIT_PINS },
	{ "Adafruit 2.9 SSD1680, Grayscale", "ssd1680-296x128", POSSIBLE, ADAFRUIT_PINS },
	{ "Adafruit 2.9 SSD1680", "ssd1680-296x128-red", POSSIBLE, ADAFRUIT_PINS },
	{ "Adafruit 2.9 IL0373, Grayscale", "waveshare-2.9d", LIKELY,
	  ADAFRUIT_PINS ",full-only" },
	{ "Adafruit 2.9 UC8151D", "waveshare-2.9b-v3", POSSIBLE, ADAFRUIT_PINS },
	{ "Adafruit 3.7", "gooddisplay-3.7", POSSIBLE, ADAFRUIT_PINS ",full-only" },
	{ "Adafruit 4.2 SSD1683", "ssd1683-400x300", LIKELY, ADAFRUIT_PINS },
	{ "Adafruit 4.2 SSD1683", "ssd1683-400x300-red", LIKELY, ADAFRUIT_PINS },
	{ "Adafruit 4.26", "waveshare-4.26", POSSIBLE, ADAFRUIT_PINS ",full-only" },
	{ "Adafruit 5.83", "waveshare-5.83b-v2", POSSIBLE, ADAFRUIT_PINS },
	{ "Adafruit 7.5", "waveshare-7.5-v2", POSSIBLE, ADAFRUIT_PINS ",full-only" },
	{ "Adafruit 7.5", "waveshare-7.5b-v2-old", POSSIBLE, ADAFRUIT_PINS },
};

/* Every panel under its own label, then the aliases. Closed by one with no panel. */
const struct name *names_all(void)
{
	static struct name *all;
	size_t count = 0;

	if (all)
		return all;

	while (panels_all()[count].name)
		count++;
	all = allocate(count + ARRAY_SIZE(table) + 1, sizeof(*all));
	for (size_t i = 0; i < count; i++)
		all[i] = name_of(&panels_all()[i]);

	for (size_t i = 0; i < ARRAY_SIZE(table); i++) {
		struct name *name = &all[count + i];

		*name = name_of(panel_find(table[i].panel));
		name->label = table[i].label;
		name->certainty = table[i].certainty;
		if (table[i].parameters)
			name->parameters = joined(name->parameters, ",", table[i].parameters);
	}

	return all;
}
