/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What all controllers have in common: a supply, a reset pin, a BUSY pin, a
 * clock and a piece of glass. A model sees only bytes, pin levels and time.
 */
#ifndef SIM_CHIP_H
#define SIM_CHIP_H

#include "command.h"
#include "panel.h"

/* Solomon's SSD1680 datasheet asks for this; the others are silent. */
#define SUPPLY_SETTLES		(10 * MS)

struct refresh {
	enum refresh_kind kind;
	u64 start, end;
};

enum phase { PHASE_OFF, PHASE_ASLEEP, PHASE_IDLE, PHASE_LOADING, PHASE_POWERING, PHASE_REFRESHING };

enum busy_cause { BUSY_RESET, BUSY_SUPPLIES, BUSY_COMMAND, BUSY_REFRESH };

enum pin { PIN_RESET, PIN_POWER, PIN_BACKLIGHT, PIN_DISP, PIN_EXTCOMIN, PIN_COUNT };

/* Variants of the hardware */
#define OPTION_OFFSET_8		BIT(0)
#define OPTION_SWAP		BIT(1)
#define OPTION_NO_SWAP		BIT(2)
#define OPTION_LOW_AFTER_OFF	BIT(3)
#define OPTION_EXTCOMIN		BIT(4)
#define OPTION_SRAM		BIT(5)
#define OPTION_VENDOR		BIT(6)

#define FAULT_BUSY_LATE		BIT(0)
#define FAULT_BUSY_NEVER	BIT(1)
#define FAULT_BUSY_NO_IRQ	BIT(2)
#define FAULT_BUSY_INVERTED	BIT(3)
#define FAULT_BUSY_STUCK	BIT(4)
#define FAULT_BUSY_DEAD		BIT(5)
#define FAULT_SPI_ERROR		BIT(6)
#define FAULT_SPI_DEAD		BIT(7)
#define FAULT_POWER_CUT		BIT(8)
#define FAULT_MISO_DEAD		BIT(9)
#define FAULT_MISO_FLIP		BIT(10)
#define FAULT_BUSY_SPIKE	BIT(11)
#define FAULT_BUSY_NOISE	BIT(12)
#define FAULT_TOO_COLD		BIT(13)

/* The darkness of a black pixel; both 3 and 32 divide it. */
#define DARK			960

struct pixel {
	u32 colour;
	int darkness;
	int net_drive;		/* frames towards black less frames towards white, ever */
};

struct violation {
	bool is_error;
	const char *fmt;
	char *text;
	u64 time;
	unsigned long line;
};

/* The gaps around one chip-select period */
struct select_timing {
	u64 gap, setup, hold;
};

struct chip;

struct controller {
	const char *name;
	size_t state_size;
	/* Its own commands, then those of its nearer and wider families */
	const struct command *commands[3];
	const struct level *levels;
	const void *traits;		/* what else its family's code needs to know */
	u32 max_hz;
	unsigned int bits_per_pixel;
	u64 shortest_reset;
	u64 reset_time;
	bool live;			/* shows its RAM at once, and only while powered */
	bool undocumented;		/* its set-up commands are those in the panel's recipes */
	bool busy_is_high;
	bool busy_in_sleep;
	bool busy_means_not_ready;	/* the pin follows chip->ready_at */
	bool no_dc;			/* the first bytes after chip select say what follows */
	bool select_per_byte;
	bool parameters_as_commands;	/* parameters come with D/C low, and all else is pixels */
	bool slip_after_reset;		/* a vendor does not wait after a reset */
	bool slip_wait_asleep;		/* a vendor waits for BUSY in deep sleep */
	bool slip_no_parameters;	/* a vendor sends all parameters with the wrong D/C level */

	/* The supply was lost: RAM is noise. The registers already hold their defaults. */
	void (*forget)(struct chip *chip);
	void (*reset)(struct chip *chip);
	/* Bytes of a RAM write; chip->parser.count says how many came before. */
	void (*pixels)(struct chip *chip, const u8 *bytes, size_t count);
	void (*pixels_end)(struct chip *chip);

	/* In place of commands and pixels, for a chip that answers. @in may be NULL. */
	void (*exchange)(struct chip *chip, const u8 *out, u8 *in, size_t count);
	void (*deselected)(struct chip *chip);

	/* Live displays only */
	u32 (*colour)(const struct chip *chip, unsigned int source, unsigned int gate);
	/* 0 to 255, or -1 while the display is switched off */
	int (*brightness)(const struct chip *chip);

	/* Whether it is in its lowest state, where that is not deep sleep */
	bool (*dormant)(const struct chip *chip);

	/* Memory LCDs only. @timing is NULL when nobody recorded it. */
	void (*frame)(struct chip *chip, const u8 *bytes, size_t count,
		      const struct select_timing *timing);
	void (*pin_changed)(struct chip *chip, enum pin pin);
	void (*tick)(struct chip *chip);
};

struct chip {
	const struct panel *panel;
	const struct controller *controller;
	void *state;
	u64 now;
	u32 hz;
	u32 seed;
	unsigned int options, faults;
	unsigned long good_reads;	/* that come before FAULT_MISO_FLIP */
	bool vendor_trace;		/* known slips count as neglect, not as errors */

	bool pin[PIN_COUNT];
	u64 pin_since[PIN_COUNT];
	bool was_reset, touched, asleep, loading;
	bool reset_cut_supply;		/* the last pulse did, so the chip missed it */
	bool reset_too_early;		/* the last pulse ended before the supply had settled */
	u64 asleep_since;
	bool owes_sleep;		/* a refresh has ended since the last reset or sleep */
	bool transfer_failed;		/* since the last reset */
	bool cannot_sleep;		/* a fault stood in the host's way */
	char *cut_short;		/* an error that a reset will still forgive */

	enum busy_cause busy_cause;
	u64 busy_since, busy_until;
	u64 ready_at;
	bool busy_lingers;		/* the pin shows busy though the chip listens */
	u64 pause_until;		/* it needs to be left alone, though BUSY does not say so */
	const char *pause_after;
	bool high_voltage, voltage_ends_with_busy;
	u64 voltage_idle_since;

	unsigned int selected;		/* a bit for each chip select that is active */
	struct parser parser;
	u8 reg[256][MAX_PARAMETERS];
	bool reg_written[256];
	struct tuning tuning;
	bool host_tables;		/* the last refresh ran on them */
	unsigned int vcom_mv;		/* and with this VCOM, where the host must choose it */
	unsigned int display_mode;	/* and in this mode, where the chip has several */

	/* The picture's pixels, then the border. A running refresh will leave @next. */
	struct pixel *glass, *next;
	bool refreshing;
	struct refresh *refreshes;
	size_t refresh_count;
	void (*refreshed)(void *listener);
	void *listener;

	struct violation *violations;
	size_t violation_count;
	unsigned long line;		/* of the trace being replayed */

	/* With two chip selects this is no chip, but the sum of these. */
	struct chip *halves[2];
	size_t violations_taken[2];
};

/* Each of these files calls only those that follow it, and command.c comes after chip.c. */

/* chip.c */
struct chip *chip_create(const struct panel *panel);
void chip_destroy(struct chip *chip);
void chip_advance(struct chip *chip, u64 now);
void chip_set_pin(struct chip *chip, enum pin pin, bool level);
void chip_select(struct chip *chip, unsigned int selected);
void chip_receive(struct chip *chip, bool dc, const u8 *out, u8 *in, size_t count);
bool chip_expects_pixels(const struct chip *chip);
void chip_transfer_failed(struct chip *chip);
void chip_finish(struct chip *chip);
void chip_forget(struct chip *chip);

/* pair.c */
void pair_share(struct chip *pair);
void pair_gather(struct chip *pair);

/* glass.c */
void glass_create(struct chip *chip);
struct pixel *glass_next(struct chip *chip, unsigned int source, unsigned int gate);
struct pixel *glass_next_border(struct chip *chip);
void pixel_set_ink(struct pixel *pixel, u32 colour);
void glass_start_refresh(struct chip *chip, enum refresh_kind kind, u64 duration);
void glass_prolong_refresh(struct chip *chip, u64 time);
void glass_end_refresh(struct chip *chip);
void glass_abort_refresh(struct chip *chip, const char *how);
void glass_note_write(struct chip *chip, bool whole, u64 start, u64 end);
void glass_render(const struct chip *chip, bool settled, u32 *picture);
int glass_brightness(const struct chip *chip);
int glass_net_drive(const struct chip *chip);
const char *glass_border(const struct chip *chip);
const char *refresh_kind_name(enum refresh_kind kind);

/* status.c */
bool chip_is_busy(const struct chip *chip);
bool chip_shows_busy(const struct chip *chip);
bool chip_busy_level(const struct chip *chip);
u64 chip_next_change(const struct chip *chip);
enum phase chip_phase(const struct chip *chip);
void chip_busy(struct chip *chip, enum busy_cause cause, u64 duration);
void chip_pause(struct chip *chip, const char *after, u64 duration);
void chip_voltage_on(struct chip *chip);
void chip_sleep(struct chip *chip);

/* violation.c */
void chip_error(struct chip *chip, const char *fmt, ...) __printf(2, 3);
void chip_neglect(struct chip *chip, const char *fmt, ...) __printf(2, 3);
void chip_report(struct chip *chip, bool is_error, const char *fmt, ...) __printf(3, 4);
void chip_slip(struct chip *chip, bool known, const char *fmt, ...) __printf(3, 4);
void chip_cut_short(struct chip *chip, const char *fmt, ...) __printf(2, 3);
void chip_settle_cut_short(struct chip *chip, bool forgiven);

#endif
