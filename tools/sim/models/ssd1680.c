// SPDX-License-Identifier: GPL-2.0-only
/* Solomon SSD1680, and the SSD1681, which differs only in the size of its RAM */
#include "ssd16xx.h"

#define GROUPS		12
#define TIMINGS		(5 * GROUPS)
#define RATES		(TIMINGS + 7 * GROUPS)

/* A group's timing is two of these and a repeat count. */
struct pair {
	u8 frames[2];
	u8 repeats;
};

static void decode_group(struct chip *chip, struct waveform *waveform, unsigned int table,
			 unsigned int group)
{
	const u8 *bytes = chip->reg[SSD_TABLE], *timing = bytes + TIMINGS + 7 * group;
	unsigned int rate = bytes[RATES + group / 2] >> (group % 2 ? 0 : 4) & 7;
	const struct pair *pairs = (const struct pair *)timing;
	u8 levels = bytes[table * GROUPS + group];

	for (int half = 0; half < 2; half++) {
		for (int i = 0; i < 2 * (pairs[half].repeats + 1); i++) {
			unsigned int frames = pairs[half].frames[i % 2];
			unsigned int shift = 6 - 4 * half - 2 * (i % 2);

			if (frames)
				ssd16xx_push(chip, waveform, table, levels >> shift & 3, frames,
					     ssd16xx_frame_time(chip, rate));
		}
	}
}

static void decode(struct chip *chip, struct waveform *waveform)
{
	for (int table = 0; table <= VCOM_TABLE; table++)
		for (int group = 0; group < GROUPS; group++)
			for (int i = 0; i <= chip->reg[SSD_TABLE][TIMINGS + 7 * group + 6]; i++)
				decode_group(chip, waveform, table, group);
}

static const struct command commands[] = { { SSD_WAVEFORM(153) }, {} };

/* Pimoroni drives this chip as an SSD1608, but it behaves as an SSD1680 that ignores the table. */
static const struct command ssd1608_commands[] = {
	{ COMMAND(SSD_TABLE, 30, "waveform"), .flags = NEEDED,
	  .known = "0202011112122222666969595899998800000000f8b41351355151190100" },
	{ COMMAND(0x3a, 1, "dummy lines"), .flags = TUNED },
	{ COMMAND(0x3b, 1, "gate line width"), .flags = TUNED },
	{}
};

static const struct controller ssd1680 =
	SSD16XX("SSD1680", commands, NULL, 176, 296, .ping_pong_byte = 5, .decode = decode);
static const struct controller ssd1681 =
	SSD16XX("SSD1681", commands, NULL, 200, 200, .ping_pong_byte = 5, .decode = decode);
static const struct controller ssd1608 = SSD16XX("SSD1608", ssd1608_commands, NULL, 176, 296);

#define HOST(rest)	NO_SENSOR " 03=17 " rest
/* Adafruit sets voltages that the OTP's then replace. */
#define ADAFRUIT	NO_SENSOR " 03=17? 04=410032? 2c=36?"
#define PIMORONI	RECIPES({ FULL, NO_SENSOR " 3a=1b 3b=0b 2c=70" })
#define PHAT(ms) \
	SSD_GLASS(OTP_EITHER_MODE(ms), .from_source_8 = true, .keeps_vcom = true, .pause_ms = 1000)

#define GREYS_29	{ GREY, HOST("3f=22 04=41ae32 2c=28"), 0x1a63b4f9 }

const struct panel ssd1680_panels[] = {
	{ "adafruit-2.13-mono", 250, 122, TURNED_LEFT, &ssd1680, &adafruit_wiring, mono_inks,
	  SSD_GLASS(2000, OTP_PARTIAL(460), .forced = FORCED({ 0x64, REFRESH_FAST, 1620 })),
	  RECIPES({ FULL | PARTIAL, ADAFRUIT " 1a=64?" }, { FAST, NO_SENSOR " 1a=64" }, GREYS_29) },
	{ "adafruit-2.13-tricolor", 250, 122, TURNED_LEFT, &ssd1680, &adafruit_wiring, red_inks,
	  SSD_GLASS(OTP_EITHER_MODE(14600)), RECIPES({ FULL, ADAFRUIT }) },
	{ "waveshare-2.13-v3", 250, 122, TURNED_LEFT, &ssd1680, &waveshare_wiring, mono_inks,
	  SSD_GLASS(),
	  RECIPES({ FULL, HOST("3f=22 04=410032 2c=36"), 0x816d49b8 },
		  { PARTIAL, HOST("3f=22 04=410032 2c=36"), 0xd50bdd6b }) },
	{ "waveshare-2.13-v4", 250, 122, TURNED_LEFT, &ssd1680, &waveshare_wiring, mono_inks,
	  SSD_GLASS(2000, OTP_PARTIAL(300), .forced = FORCED({ 0x64, REFRESH_FAST, 1620 })),
	  RECIPES({ FULL | PARTIAL, SENSOR }, { FAST, NO_SENSOR " 1a=64" }) },
	{ "waveshare-2.13b-v4", 250, 122, TURNED_LEFT, &ssd1680, &waveshare_wiring, red_inks,
	  SSD_GLASS(OTP_EITHER_MODE(15000)), RECIPES({ FULL, SENSOR }) },
	{ "waveshare-2.15b", 296, 160, TURNED_LEFT, &ssd1680, &waveshare_wiring, red_inks,
	  SSD_GLASS(OTP_EITHER_MODE(15000)), RECIPES({ FULL, SENSOR }) },
	{ "waveshare-2.66", 296, 152, TURNED_LEFT, &ssd1680, &waveshare_wiring, mono_inks,
	  SSD_GLASS(OTP_EITHER_MODE(3850), .from_source_8 = true),
	  RECIPES({ FULL, NO_SENSOR },
		  { PARTIAL, NO_SENSOR " 03=17? 3f=22? 04=41b032? 2c=36?", 0x2573269f }) },
	{ "waveshare-2.66b", 296, 152, TURNED_LEFT, &ssd1680, &waveshare_wiring, red_inks,
	  SSD_GLASS(OTP_EITHER_MODE(16900), .from_source_8 = true), RECIPES({ FULL, NO_SENSOR }) },
	{ "waveshare-2.7-v2", 264, 176, TURNED_LEFT, &ssd1680, &waveshare_wiring, mono_inks,
	  SSD_GLASS(3000, OTP_PARTIAL(460), .forced = FORCED({ 0x64, REFRESH_FAST, 1620 }),
		    .slip_copies = true),
	  RECIPES({ FULL | PARTIAL, NO_SENSOR }, { FAST, NO_SENSOR " 1a=64" },
		  { GREY, HOST("3f=22 04=410032 2c=1c"), 0x56c0102d }) },
	{ "waveshare-2.7b-v2", 264, 176, TURNED_LEFT, &ssd1680, &waveshare_wiring, red_inks,
	  SSD_GLASS(OTP_EITHER_MODE(15000)), RECIPES({ FULL, NO_SENSOR }) },
	{ "waveshare-2.9-v2", 296, 128, TURNED_LEFT, &ssd1680, &waveshare_wiring, mono_inks,
	  SSD_GLASS(4000, .from_source_8 = true),
	  RECIPES({ FULL, SENSOR }, { FULL, HOST("3f=22 04=410032 2c=36"), 0xb1e35670 },
		  { FAST, HOST("3f=22 04=41ae32 2c=38"), 0x06f7c6f2 },
		  { PARTIAL, HOST("3f=22 04=41b032 2c=36"), 0x54f18ab4 },
		  { PARTIAL, SENSOR, 0x2573269f }, GREYS_29) },
	{ "waveshare-2.9b-v4", 296, 128, TURNED_LEFT, &ssd1680, &waveshare_wiring, red_inks,
	  SSD_GLASS(15000, OTP_PARTIAL(1500), .forced = FORCED({ 0x5a, REFRESH_FAST, 11000 }),
		    .slip_copies = true),
	  RECIPES({ FULL | PARTIAL, SENSOR }, { FAST, NO_SENSOR " 1a=5a" }) },
	/* GxEPD2's settings and time. It has no descriptor, and tests the generic panel. */
	{ "gdem029c90", 296, 128, TURNED_LEFT, &ssd1680, &waveshare_wiring, yellow_inks,
	  SSD_GLASS(27000, .from_source_8 = true), RECIPES({ FULL, SENSOR }) },
	{ "waveshare-1.54-v2", 200, 200, 0, &ssd1681, &waveshare_wiring, mono_inks,
	  SSD_GLASS(2500, OTP_PARTIAL(460)),
	  RECIPES({ FULL | PARTIAL, SENSOR }, { FULL, HOST("3f=22 04=410032 2c=20"), 0x58f3f8e2 },
		  { PARTIAL, HOST("3f=02 04=41b032 2c=28"), 0x0ec2fc03 }) },
	{ "waveshare-1.54b-v2", 200, 200, 0, &ssd1681, &waveshare_wiring, red_inks,
	  SSD_GLASS(14000), RECIPES({ FULL, SENSOR }) },
	{ "inky-phat-ssd1608-black", 250, 122, TURNED_RIGHT, &ssd1608, &inky_wiring, mono_inks,
	  PHAT(4000), PIMORONI },
	{ "inky-phat-ssd1608-red", 250, 122, TURNED_RIGHT, &ssd1608, &inky_wiring, red_inks,
	  PHAT(15000), PIMORONI },
	{ "inky-phat-ssd1608-yellow", 250, 122, TURNED_RIGHT, &ssd1608, &inky_wiring, yellow_inks,
	  PHAT(15000), PIMORONI },
	{}
};
