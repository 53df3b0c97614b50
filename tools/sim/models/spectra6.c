// SPDX-License-Identifier: GPL-2.0-only
/* E Ink Spectra 6. Facts: Pimoroni's and Waveshare's drivers. */
#include "colour.h"

static const struct controller spectra6 = { COLOUR_CONTROLLER("Spectra 6", 4, NULL) };

/* Here command a5 is part of the set-up. */
static const struct command el133uf1_commands[] = {
	{ SET_UP(0xa5, "undocumented", TUNED) },
	{ SET_UP(0xf0, "unlock", KEY) },
	{}
};

#define EL133UF1 \
	COLOUR_CONTROLLER("EL133UF1", 4, el133uf1_commands, colour_two_select_commands)

static const struct controller el133uf1 = { EL133UF1 };
static const struct controller el133uf1_no_dc = { EL133UF1, .no_dc = true };

/* As epdoptimize measured them */
static const struct ink inks[] = {
	{ "black", BLACK, 0x1f2226 },
	{ "white", WHITE, 0xb9c7c9 },
	{ "yellow", YELLOW, 0xc1bb1e },
	{ "red", RED, 0x62201e },
	{ "", MUDDY, MUDDY },
	{ "blue", BLUE, 0x233f8e },
	{ "green", GREEN, 0x35563a },
	{}
};

/* GxEPD2 measured 12.5 s on like glass and Pimoroni allows 32; the rest is the AC073TC1A's. */
#define TIMES	.times = { 172, 20000, 145 }
static const struct colour_glass glass = { TIMES, .unlock_ms = 50 };
static const struct colour_glass small_glass = { TIMES, .unlock_ms = 50, .booster_ms = 200 };

#define SPECTRA(rest) RECIPES({ FULL,							\
	"aa=495520080918 01=3f 00=5f69 03=00540044 05=401f1f2c 08=6f1f1f22 50=3f 60=0200"	\
	" e3=2f " rest })
/* The booster's last phase changes between power-on and the refresh. */
#define BOOSTER(last)	"06=6f1f1717 on 06=6f1f17" last
#define WAVESHARE_73	SPECTRA("30=03 84=01 06=6f1f1749")

/* The first chip of a 13.3" has the supplies. Each is told its pixel count, not its shape. */
#define HALF_13(controller, wiring, settings) (&(const struct panel) {			\
	"half of a 13.3 inch", 600, 1600, 0, &(controller), &(wiring), inks,		\
	COLOUR_GLASS({ 172, 19000, 145 }, .declared = { 1200, 800 }),			\
	RECIPES({ FULL, settings }) })
#define BOTH_13		"f0=4955135d0510 60=0303 86=10 e3=22 e0=01 "
#define SUPPLIES_13	" 01=0f00282c2838 b6=07 b7=01 b0=01 b1=02"
#define INKY_13		BOTH_13 "00=df6b 30=08 50=37 "
#define INKY_FIRST	"74=000c0cd9dddd151555 " INKY_13 "a5=445400 03=00c003a8 06=e020 05=e020" \
			" a4=030001030003000000" SUPPLIES_13
#define WAVESHARE_13	BOTH_13 "00=df69 50=f7"
#define WAVESHARE_FIRST	"74=c01c1ccccccc151555 " WAVESHARE_13 " 06=e828 05=e828" SUPPLIES_13

const struct panel spectra6_panels[] = {
	{ "inky-impression-7.3-spectra", 800, 480, 0, &spectra6, &inky_wiring, inks, &glass,
	  SPECTRA("30=08 82=01 " BOOSTER("49") " then 00=4f6e") },
	{ "inky-impression-4-spectra", 600, 400, TURNED_RIGHT, &spectra6, &inky_wiring, inks,
	  &small_glass, SPECTRA("30=08 82=01 " BOOSTER("47")) },
	/* The second booster setting is the 4.0e's in Python, and another in Waveshare's C. */
	{ "waveshare-3.6e", 600, 400, TURNED_LEFT, &spectra6, &waveshare_wiring, inks,
	  &small_glass, SPECTRA("30=08 84=01 " BOOSTER("27|6f1f1629")) },
	{ "waveshare-4.0e", 600, 400, TURNED_LEFT, &spectra6, &waveshare_wiring, inks,
	  &small_glass, SPECTRA("30=08 84=01 " BOOSTER("27")) },
	{ "waveshare-7.3e", 800, 480, 0, &spectra6, &waveshare_wiring, inks, &glass, WAVESHARE_73 },
	{ "waveshare-7.3e-photopainter", 800, 480, 0, &spectra6, &photopainter_wiring, inks,
	  &glass, WAVESHARE_73 },
	{ "inky-impression-13.3", 1600, 1200, TURNED_RIGHT, &el133uf1, &inky_pair_wiring, inks,
	  .halves = { HALF_13(el133uf1, inky_pair_wiring, INKY_FIRST),
		      HALF_13(el133uf1, inky_pair_wiring, INKY_13 "03=00c0039a") } },
	{ "waveshare-13.3e", 1600, 1200, TURNED_LEFT, &el133uf1_no_dc, &waveshare_13_wiring, inks,
	  .halves = { HALF_13(el133uf1_no_dc, waveshare_13_wiring, WAVESHARE_FIRST),
		      HALF_13(el133uf1_no_dc, waveshare_13_wiring, WAVESHARE_13) } },
	{}
};
