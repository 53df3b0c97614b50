// SPDX-License-Identifier: GPL-2.0-only
/*
 * Four inks: Jadard's JD7966x and the chips that are driven like it. Nearly every glass has
 * its own registers. Facts: Pimoroni's and Waveshare's drivers, GxEPD2's times, and the
 * border's bits from Linux's pixpaper.c.
 */
#include "colour.h"

/* Waveshare's driver for this pair ends with a command of Solomon's, which is a pixel here. */
static const struct command pair_commands[] = {
	{ COMMAND(UC_WRITE_1, 0, "write frame"), .flags = WRITES_RAM | SLIP_SHORT },
	{ SET_UP(COLOUR_SELECT, "select chip", KEY) },
	{}
};

/* Here command ef opens the register that follows it. */
static const struct command ssd2677_commands[] = { { SET_UP(0xef, "test mode", KEY) }, {} };

/* Owners found that a wait after deep sleep never ends. */
#define FOUR_INKS(model, own_commands) {					\
	COLOUR_CONTROLLER(model, 2, own_commands),				\
	.busy_in_sleep = true, .slip_wait_asleep = true,			\
}

static const struct controller jd7966x = FOUR_INKS("JD7966x", NULL);
static const struct controller ssd2677 = FOUR_INKS("SSD2677", ssd2677_commands);
static const struct controller hx8717_pair = FOUR_INKS("HX8717", pair_commands);
static const struct controller jd7966x_of_two = FOUR_INKS("JD7966x", colour_two_select_commands);
static const struct controller unnamed = FOUR_INKS("four-ink controller", NULL);

/* Pimoroni's figures, which are very dark, times three */
static const struct ink inks[] = {
	{ "black", BLACK, 0x272727 },
	{ "white", WHITE, 0xd5d5d5 },
	{ "yellow", YELLOW, 0xf3ba1e },
	{ "red", RED, 0x7e271e },
	{}
};

/* Jadard's chips drive the border with the ink whose code is in the top bits of command 50. */
#define BORDER		.border_follows_50 = true
#define ANY_BORDER	"50=37|17|57|77 "

/* No source times this glass; the refresh is half of what Pimoroni allows. */
static const struct colour_glass glass = { .times = { 100, 20000, 60 }, BORDER };

/* Nor does any time a fast refresh; 15 s is a guess. */
#define JADARD(ms, ...)	COLOUR_GLASS({ 157, ms, 81 }, .fast_ms = 15000, __VA_ARGS__)
#define SLOW(on, ms, off, ...) COLOUR_GLASS({ on, ms, off }, __VA_ARGS__)

#define ONLY_FULL(settings)	RECIPES({ FULL, settings })
#define FAST_AT(celsius)	" e0=02 e6=" celsius

#define UNLOCKED	"4d=78 00=0f29 " ANY_BORDER "e9=01 "
#define SMALL(booster)	UNLOCKED "01=0700 03=105444 60=0202 e7=1c e3=22 b4=d0 06=" booster
#define SET_UP_154	UNLOCKED "06=0d123020192a22 30=08"
#define SET_UP_29	SMALL("0f0a2f25222e21") " 41=00 65=00000000 b5=03 30=08"
#define SET_UP_30	"66=4955135d0510 b0=00 01=0f00 00=4f6b 06=d7de12 50=37 60=0c05 e3=ff" \
			" 84=00 12=01"
#define SET_UP_35	"66=4955135d0510 " SMALL("0f0a2f25222e21") " b6=6f 30=08"
#define SET_UP_583	"4d=78 00=2f29 e3=88 " ANY_BORDER "65=00100000 e9=01 30=08"
#define JD79668		UNLOCKED "06=0d122425122910 30=08 ae=cf b0=13 bd=07 be=fe"
#define LARGE(booster)	"00=0f29 41=00 50=37 60=0202 62=98989875cab2987e 65=00000000 e7=1c" \
			" e3=00 e9=01 30=08 06=" booster
#define EARLY(rest)	"66=4955135d 66=4955 b0=03 03=00 f0=f60d000000 41=00 50=30 60=0c05" \
			" 84=01 68=01 68=00 12=01 " rest
#define LIKE_SPECTRA(rest) "aa=495520080918 01=3f 00=4f69 05=401f1f2c 08=6f1f1f22" \
			" 03=00540044 60=0200 30=08 50=3f e3=2f 84=01 " rest
#define SET_UP_37	"00=0f29 01=070022780a22 03=105444 06=c0c0c0 30=08 41=00 50=37 60=0202" \
			" 65=00000000 e7=1c e3=22 ff=a5 ef=011e0a1b0b17 c3=fd dc=01 dd=08 de=41" \
			" fd=01 e8=03 da=07 c9=00 a8=0f ff=e3 e9=01" \
			" ff=a5 ef=031e0a1b0e15 dc=01 dd=08 de=41 ff=e3"
#define SET_UP_397	"00=2b29 06=0f8b93c1 50=37 30=08 62=7676765a9d8a7662 65=00000000 e0=10" \
			" e7=a4 e9=01"

#define WAVESHARE(name, width, height, layout, controller, ...) \
	{ "waveshare-" name, width, height, layout, &(controller), &waveshare_wiring, inks, \
	  __VA_ARGS__ }

static const struct panel half_1085 = {
	"half of waveshare-10.85g", 680, 480, 0, &jd7966x_of_two, &waveshare_pair_wiring, inks,
	SLOW(157, 21400, 81, BORDER),
	ONLY_FULL("4d=78 00=2f29 06=0d123020193d0c " ANY_BORDER
		  "65=00000000 e0=01 e3=08 e5=08 e9=01")
};

const struct panel jd7966x_panels[] = {
	{ "inky-phat-4colour", 250, 122, TURNED_RIGHT, &jd7966x, &inky_wiring, inks, &glass,
	  ONLY_FULL(SMALL("0f0a2f25222e21") " b6=6f 30=08") },
	{ "inky-what-4colour", 400, 300, 0, &jd7966x, &inky_wiring, inks, &glass,
	  ONLY_FULL(JD79668) },
	WAVESHARE("1.54g", 200, 200, 0, jd7966x, JADARD(21400, BORDER),
		  RECIPES({ FULL, SET_UP_154 }, { FAST, SET_UP_154 FAST_AT("5d") })),
	WAVESHARE("1.64g", 168, 168, 0, unnamed, SLOW(574, 12400, 41),
		  ONLY_FULL(EARLY("00=4f6b 06=cfdf0f 61=a800a8"))),
	WAVESHARE("2.13g", 250, 122, TURNED_LEFT, jd7966x, SLOW(157, 21400, 81, BORDER),
		  ONLY_FULL(SMALL("05003f0a25121a") " b5=03 30=08")),
	WAVESHARE("2.13g-v2", 250, 122, TURNED_LEFT, jd7966x, JADARD(21400, .ram_columns = 124),
		  RECIPES({ FULL, "e9=01" }, { FAST, "e9=01" FAST_AT("5a") }), "00=0f29"),
	WAVESHARE("2.15g", 296, 160, TURNED_LEFT, jd7966x, SLOW(157, 21400, 81, BORDER),
		  ONLY_FULL(SMALL("0f0a2f25222e21") " 30=02 41=00 65=00000000 e0=00 b5=03")),
	WAVESHARE("2.36g", 296, 168, TURNED_LEFT, unnamed, SLOW(574, 12400, 41),
		  ONLY_FULL(EARLY("00=4f69 06=cfde0f 61=a80128"))),
	WAVESHARE("2.66g", 360, 184, TURNED_LEFT, jd7966x, SLOW(158, 26000, 81, BORDER),
		  ONLY_FULL(SMALL("05003f0a25121a") " b5=03 30=08")),
	/* The temperature is that of Waveshare's C driver; its Python one has a slip. */
	WAVESHARE("2.9g", 296, 128, TURNED_LEFT, jd7966x, JADARD(21400, BORDER),
		  RECIPES({ FULL, SET_UP_29 }, { FAST, SET_UP_29 FAST_AT("5a") })),
	WAVESHARE("3.0g", 400, 168, TURNED_LEFT, unnamed, SLOW(574, 12400, 41),
		  ONLY_FULL(SET_UP_30)),
	WAVESHARE("3.5g", 384, 184, TURNED_LEFT, jd7966x, JADARD(21400, BORDER),
		  RECIPES({ FULL, SET_UP_35 }, { FAST, SET_UP_35 FAST_AT("5c") })),
	WAVESHARE("3.7g", 416, 240, TURNED_LEFT, unnamed, JADARD(21400),
		  RECIPES({ FULL, SET_UP_37 }, { FAST, SET_UP_37 FAST_AT("5b") })),
	WAVESHARE("3.97g", 800, 480, FLIP_SOURCES, ssd2677,
		  COLOUR_GLASS({ 83, 21900, 142 }, .fast_ms = 15000, .declared = { 800, 680 }),
		  RECIPES({ FULL, SET_UP_397 },
			  { FAST, SET_UP_397 " ef=01 f6=20 ef=00 e0=12 e6=5c" })),
	WAVESHARE("4.2g", 400, 300, 0, jd7966x, SLOW(65, 27700, 84, BORDER), ONLY_FULL(JD79668)),
	WAVESHARE("4.37g", 512, 368, 0, unnamed,
		  COLOUR_GLASS({ 172, 14000, 140 }, .unlock_ms = 230),
		  ONLY_FULL(LIKE_SPECTRA("06=6f1f1717"))),
	WAVESHARE("5.79g", 792, 272, 0, hx8717_pair,
		  COLOUR_GLASS({ 64, 20100, 61 }, .ram_columns = 396, .paired = true),
		  ONLY_FULL("a2=01 00=0329 a2=02 00=0729 a2=00 50=97 06=38383800 e9=01 e0=01")),
	WAVESHARE("5.83g", 648, 480, 0, jd7966x, JADARD(21400, BORDER),
		  RECIPES({ FULL, SET_UP_583 }, { FAST, SET_UP_583 FAST_AT("68") })),
	WAVESHARE("7.3g", 800, 480, 0, unnamed,
		  COLOUR_GLASS({ 172, 16000, 140 }, .unlock_ms = 230),
		  ONLY_FULL(LIKE_SPECTRA("06=6f1f1414 12=01"))),
	WAVESHARE("7.5h", 800, 480, 0, unnamed, SLOW(138, 20900, 82), ONLY_FULL(LARGE("0f8b93a1"))),
	WAVESHARE("10.2g", 960, 640, 0, ssd2677, SLOW(83, 19300, 142),
		  ONLY_FULL(LARGE("0f8b93c1"))),
	{ "waveshare-10.85g", 1360, 480, 0, &jd7966x_of_two, &waveshare_pair_wiring, inks,
	  .halves = { &half_1085, &half_1085 } },
	{}
};
