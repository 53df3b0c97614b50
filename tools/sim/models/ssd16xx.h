/* SPDX-License-Identifier: GPL-2.0-only */
/* What Solomon's e-paper controllers share. Facts: their datasheets. */
#ifndef SIM_SSD16XX_H
#define SIM_SSD16XX_H

#include "plane.h"
#include "waveform.h"

#define SSD_GATES		0x01
#define SSD_GATE_VOLTAGE	0x03
#define SSD_SOURCE_VOLTAGES	0x04
#define SSD_BOOSTER		0x0c
#define SSD_SLEEP		0x10
#define SSD_ENTRY_MODE		0x11
#define SSD_TEMPERATURE		0x1a
#define SSD_RAM_OPTIONS		0x21
#define SSD_STEPS		0x22
#define SSD_WRITE_NEW		0x24
#define SSD_WRITE_OLD		0x26
#define SSD_VCOM		0x2c
#define SSD_TABLE		0x32
#define SSD_DISPLAY_OPTIONS	0x37
#define SSD_BORDER		0x3c
#define SSD_WAVEFORM_END	0x3f
#define SSD_X_WINDOW		0x44
#define SSD_Y_WINDOW		0x45
#define SSD_X_COUNTER		0x4e
#define SSD_Y_COUNTER		0x4f
/* Added to a command for the RAM, it addresses the second chip of a pair. */
#define SSD_SECOND_CHIP		0x80

/* In SSD_STEPS */
#define SSD_MODE_2		BIT(3)

/* What the OTP holds for display mode 2 */
enum ssd_mode_2 { MODE_2_NOTHING, MODE_2_AS_MODE_1, MODE_2_PARTIAL };

/* How a controller differs from its relatives */
struct ssd_traits {
	unsigned int ram_columns, ram_rows;
	bool x_in_pixels;		/* and in two bytes, with ten bits for Y */
	bool paired;			/* two chips drive a half of the glass each */
	bool one_plane;			/* the other holds the picture before */
	bool red_table_in_mode_1;	/* even on black and white glass */
	unsigned int ping_pong_byte;	/* of SSD_DISPLAY_OPTIONS */
	/* Feeds a host table to waveform_push(). */
	void (*decode)(struct chip *chip, struct waveform *waveform);
};

struct ssd_glass {
	/* BUSY times of the OTP's waveforms; 0 where it has none */
	unsigned int full_ms;
	enum ssd_mode_2 mode_2;
	unsigned int partial_ms;
	const struct forced_waveform *forced;
	bool swaps;			/* the OTP turns ping-pong on */
	bool slip_copies;		/* a vendor counts on a copy of the plane, not a swap */

	bool from_source_8;
	bool interlaced;		/* its gates are wired for bit 1 of SSD_GATES' last byte */
	bool keeps_vcom;		/* nobody knows that the OTP's replaces the vendor's */
	unsigned int pause_ms;		/* after a software reset */

	/* For host tables */
	unsigned int swing_ms;		/* 0 for the usual */
	unsigned int frame_us;		/* where the table does not hold the rate */
	/* Where ink is beyond the model: checks the table and gives its time, or 0. */
	u64 (*recognise)(struct chip *chip, u32 *third_ink);
	const void *table;
};

#define SSD_GLASS(...)	(&(const struct ssd_glass) { __VA_ARGS__ })
/* For glass that a vendor refreshes with the default steps, which choose mode 2 */
#define OTP_EITHER_MODE(ms)	.full_ms = (ms), .mode_2 = MODE_2_AS_MODE_1
#define OTP_PARTIAL(ms)	.mode_2 = MODE_2_PARTIAL, .partial_ms = (ms), .swaps = true

struct ssd_bank {
	struct plane plane;
	unsigned int x, y;
};

struct ssd16xx {
	struct ssd_bank banks[2][2];	/* by chip, then by plane */
	bool swapped;
	bool write_began_at_corner;
	bool clock_on;
	bool temperature_known;
	bool otp_voltages;
	enum { LOADED_NOTHING, LOADED_OTP, LOADED_HOST, LOADED_OUT_OF_RANGE } loaded;
	struct waveform otp;
};

/* ssd16xx.c */
extern const struct command ssd16xx_commands[], ssd16xx_second_chip_commands[];

void ssd16xx_forget(struct chip *chip);
void ssd16xx_reset(struct chip *chip);
void ssd16xx_default_registers(struct chip *chip);
void ssd16xx_pixels(struct chip *chip, const u8 *bytes, size_t count);
void ssd16xx_pixels_end(struct chip *chip);
void ssd16xx_set_x_counter(struct chip *chip);
void ssd16xx_set_y_counter(struct chip *chip);
void ssd16xx_table_written(struct chip *chip);

/* ssd16xx-update.c */
void ssd16xx_activate(struct chip *chip);

/* ssd16xx-drive.c */
extern const struct level ssd16xx_levels[];

void ssd16xx_check_voltages(struct chip *chip);
void ssd16xx_push(struct chip *chip, struct waveform *waveform, unsigned int table,
		  unsigned int level, unsigned int frames, u64 frame_time);
u64 ssd16xx_frame_time(struct chip *chip, unsigned int code);
void ssd16xx_decode_group(struct chip *chip, struct waveform *waveform, unsigned int group,
			  unsigned int groups, u64 frame_time);

static inline const struct ssd_traits *ssd_traits(const struct chip *chip)
{
	return chip->controller->traits;
}

static inline unsigned int ssd_address(const struct chip *chip, const u8 *bytes)
{
	return (bytes[1] & (ssd_traits(chip)->x_in_pixels ? 3 : 1)) << 8 | bytes[0];
}

/* The datasheets give no reset width; 1 ms is the shortest that a vendor uses. */
#define SSD16XX_FAMILY(model, ...)					\
	.name = (model),						\
	.traits = &(const struct ssd_traits) { __VA_ARGS__ },		\
	.state_size = sizeof(struct ssd16xx),				\
	.bits_per_pixel = 1,						\
	.shortest_reset = 1 * MS,					\
	.reset_time = 3 * MS,						\
	.busy_is_high = true,						\
	.busy_in_sleep = true,						\
	.slip_after_reset = true,					\
	.forget = ssd16xx_forget,					\
	.pixels = ssd16xx_pixels,					\
	.pixels_end = ssd16xx_pixels_end

#define SSD16XX(model, own_commands, more_commands, ...) {			\
	SSD16XX_FAMILY(model, __VA_ARGS__),					\
	.commands = { (own_commands), (more_commands), ssd16xx_commands },	\
	.levels = ssd16xx_levels,						\
	.max_hz = 20 * MHZ,							\
	.reset = ssd16xx_reset,							\
}

/* In recipes. The sensor must be chosen where every vendor does; elsewhere the OTP has. */
#define SENSOR		"18=80"
#define NO_SENSOR	"18=80?"

#define SSD_WAVEFORM(length) \
	COMMAND(SSD_TABLE, length, "waveform"), .flags = TABLE, .run = ssd16xx_table_written

#endif
