// SPDX-License-Identifier: GPL-2.0-only
/*
 * ITE's IT8951, a timing controller with its own frame store, on Waveshare's HATs.
 * The HAT's flash holds the waveforms and the size of one kind of glass.
 *
 * We have not had its datasheet. The facts are from the drivers of Waveshare,
 * GregDMeyer and PaperTTY, and the times are GxEPD2's.
 */
#include <linux/ctype.h>
#include <linux/property.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#include "bus/words.h"
#include "chip.h"
#include "panels/it8951.h"

#define IT8951_RUN		0x0001
#define IT8951_SLEEP		0x0003
#define IT8951_READ_REGISTER	0x0010
#define IT8951_WRITE_REGISTER	0x0011
#define IT8951_LOAD_AREA	0x0021
#define IT8951_END_LOAD		0x0022
#define IT8951_REFRESH_AREA	0x0034
#define IT8951_VCOM		0x0039
#define IT8951_DEVICE_INFO	0x0302

/* Registers */
#define IT8951_BURSTS		0x0004
#define IT8951_LOAD_ADDRESS_LOW	0x0208
#define IT8951_LOAD_ADDRESS_HIGH 0x020a
#define IT8951_REFRESHING	0x1224

#define BURSTS_ALLOWED		1
#define VCOM_READ		0
#define VCOM_SET		1
#define FOUR_BITS_BIG_ENDIAN	0x0120

/* These are the same in every waveform file. */
#define MODE_INIT		0	/* to white, through many flashes */
#define MODE_DU			1	/* to black or white, without a flash */
#define MODE_GC16		2	/* to 16 greys, with a flash */
/* These are used only with a file whose name we know. */
#define MODE_GL16		3	/* to 16 greys; what stays white does not flash */
#define MODE_A2			6	/* between black and white only, and quickest */
#define MODE_A2_OF_M641		4

#define WHITE_LEVEL		15
/* The widest alignment of an area that any of those drivers keeps to */
#define COLUMN_STEP		32

/* As in ESPHome, which also wakes it from sleep and not from standby */
#define WAKE_MS			10
#define SLEEP_MS		250
#define SET_VCOM_MS		500
#define POLL_MS			10
#define POLLS			1000
/* Nobody has timed this. */
#define INIT_MS			5000

#define LEAST_VCOM_MV		200
#define MOST_VCOM_MV		5000

#define NAME_WORDS		8
#define READ_TRIES		5

static const char *const it8951_waveform_files[] = {
	[M641] = "M641",
	[M841] = "M841",
	[M841_TFAB512] = "M841_TFAB512",
	[M841_TFA2812] = "M841_TFA2812",
	[M841_TFA5210] = "M841_TFA5210",
};

/* The answer to %IT8951_DEVICE_INFO */
struct it8951_info {
	u16 width, height;
	u16 address_low, address_high;
	u16 firmware[NAME_WORDS];
	u16 waveform_file[NAME_WORDS];
};

/**
 * struct it8951 - one panel's state
 * @vcom_mv: from the device tree, without its minus sign; 0 to keep the chip's own
 * @info: what the chip last said of itself
 * @waveform_file: the name in @info, as a string
 * @file: that name as an &enum it8951_waveform_file, or negative if it is unknown
 * @has_picture: its frame store was loaded since probe
 */
struct it8951 {
	u32 vcom_mv;
	struct it8951_info info;
	char waveform_file[2 * NAME_WORDS + 1];
	int file;
	bool has_picture;
};

static const struct tinyink_packing it8951_greys = {
	.bits = 4,
	.code = { 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15 },
};

static const struct tinyink_packing it8951_black_and_white = {
	.bits = 4,
	.code = { 0, WHITE_LEVEL },
};

/* No checksum guards a read, so ask until two answers in a row agree. */
static void it8951_read(struct tinyink_bus *bus, u16 command, const u16 *argument, void *answer,
			size_t size)
{
	u16 again[sizeof(struct it8951_info) / sizeof(u16)];
	unsigned int try;

	for (try = 0; try < READ_TRIES; try++) {
		tinyink_words_write(bus, command, argument, argument ? 1 : 0);
		tinyink_words_read(bus, again, size / sizeof(u16));
		if (try && !memcmp(answer, again, size))
			return;
		memcpy(answer, again, size);
	}

	tinyink_bus_fail(bus, -EIO,
			 "the IT8951 never gives the same answer twice: check MISO, or lower the speed");
}

static u16 it8951_ask(struct tinyink_bus *bus, u16 command, u16 argument)
{
	u16 answer;

	it8951_read(bus, command, &argument, &answer, sizeof(answer));

	return answer;
}

/* False after a dip in the supply, and if MISO is dead */
static bool it8951_is_set_up(struct tinyink_bus *bus)
{
	return it8951_ask(bus, IT8951_READ_REGISTER, IT8951_BURSTS) == BURSTS_ALLOWED;
}

static void it8951_read_info(struct tinyink_bus *bus, struct it8951 *it)
{
	unsigned int i;

	it8951_read(bus, IT8951_DEVICE_INFO, NULL, &it->info, sizeof(it->info));

	for (i = 0; i < 2 * NAME_WORDS; i++) {
		u8 c = it->info.waveform_file[i / 2] >> (i % 2 * BITS_PER_BYTE);

		it->waveform_file[i] = !c || (isascii(c) && isprint(c)) ? c : '?';
	}
	it->file = match_string(it8951_waveform_files, ARRAY_SIZE(it8951_waveform_files),
				it->waveform_file);
}

/* A name that we do not know passes, and gets the modes that every file has. */
static void it8951_check_info(struct tinyink_hw *hw)
{
	const struct tinyink_panel *panel = hw->panel;
	const struct it8951 *it = hw->priv;

	if (!memchr_inv(&it->info, 0, sizeof(it->info)) ||
	    !memchr_inv(&it->info, 0xff, sizeof(it->info)))
		tinyink_bus_fail(&hw->bus, -ENODEV,
				 "the IT8951 does not answer (all %s): check MISO, the HAT's 5 V, and that its switch is at SPI",
				 it->info.width ? "ones" : "zeros");
	else if (it->info.width != panel->width || it->info.height != panel->height)
		tinyink_bus_fail(&hw->bus, -ENODEV,
				 "the IT8951 is made for glass of %ux%u, but %s has %ux%u: choose the panel of that size",
				 it->info.width, it->info.height, panel->name, panel->width,
				 panel->height);
	else if (it->file >= 0 && panel->it8951.files && !(panel->it8951.files & BIT(it->file)))
		tinyink_bus_fail(&hw->bus, -ENODEV,
				 "the IT8951 has the waveform %s, which is for other glass than %s: check the size in inches",
				 it->waveform_file, panel->name);
}

static void it8951_set_vcom(struct tinyink_bus *bus, u16 vcom_mv)
{
	if (it8951_ask(bus, IT8951_VCOM, VCOM_READ) == vcom_mv)
		return;

	tinyink_words_command(bus, IT8951_VCOM, VCOM_SET, vcom_mv);
	tinyink_bus_delay(bus, SET_VCOM_MS);
	if (it8951_ask(bus, IT8951_VCOM, VCOM_READ) != vcom_mv)
		tinyink_bus_fail(bus, -EIO, "the IT8951 does not take a VCOM of -%u mV", vcom_mv);
}

/* Sets up all that a reset loses. %IT8951_BURSTS comes last, and marks that as done. */
static void it8951_set_up(struct tinyink_hw *hw)
{
	struct tinyink_bus *bus = &hw->bus;
	struct it8951 *it = hw->priv;

	it8951_read_info(bus, it);
	it8951_check_info(hw);
	if (it->vcom_mv)
		it8951_set_vcom(bus, it->vcom_mv);
	tinyink_words_command(bus, IT8951_WRITE_REGISTER, IT8951_BURSTS, BURSTS_ALLOWED);
}

static void it8951_identify(struct tinyink_hw *hw)
{
	struct device *dev = &hw->bus.spi->dev;
	const struct it8951 *it = hw->priv;
	unsigned int vcom_mv;

	it8951_set_up(hw);
	vcom_mv = it8951_ask(&hw->bus, IT8951_VCOM, VCOM_READ);
	if (hw->bus.error)
		return;

	if (it->file < 0)
		hw->waveforms &= ~BIT(TINYINK_FAST);
	dev_info(dev, "IT8951 with the waveform \"%s\" and a VCOM of -%u mV\n", it->waveform_file,
		 vcom_mv);
	if (!it->vcom_mv)
		dev_warn(dev,
			 "no ite,vcom-millivolt, so the chip keeps its own VCOM; the right one is printed on the glass's ribbon cable\n");
}

/* BUSY is held through the refresh. A register then confirms its end. */
static void it8951_refresh(struct tinyink_bus *bus, const struct drm_rect *area, u16 mode,
			   unsigned int longest_ms)
{
	unsigned int polls = 0;

	tinyink_words_command(bus, IT8951_REFRESH_AREA, area->x1, area->y1, drm_rect_width(area),
			      drm_rect_height(area), mode);
	tinyink_wait_refresh(bus, longest_ms);

	while (it8951_ask(bus, IT8951_READ_REGISTER, IT8951_REFRESHING)) {
		if (++polls == POLLS)
			tinyink_bus_fail(bus, -ETIMEDOUT,
					 "the IT8951 is stuck in a refresh: check the panel's ribbon cable and its supply");
		tinyink_bus_delay(bus, POLL_MS);
	}
	if (!it8951_is_set_up(bus))
		tinyink_bus_fail(bus, -EIO,
				 "the IT8951 restarted during a refresh, or does not answer: check the HAT's 5 V and MISO");
}

static void it8951_load(struct tinyink_hw *hw, const struct tinyink_image *picture,
			const struct drm_rect *area, const struct tinyink_packing *packing)
{
	struct tinyink_image part = tinyink_image_crop(picture, area);
	const struct it8951 *it = hw->priv;
	struct tinyink_bus *bus = &hw->bus;

	tinyink_words_command(bus, IT8951_WRITE_REGISTER, IT8951_LOAD_ADDRESS_HIGH,
			      it->info.address_high);
	tinyink_words_command(bus, IT8951_WRITE_REGISTER, IT8951_LOAD_ADDRESS_LOW,
			      it->info.address_low);
	tinyink_words_command(bus, IT8951_LOAD_AREA, FOUR_BITS_BIG_ENDIAN, area->x1, area->y1,
			      part.width, part.height);
	tinyink_words_pixels(bus, &part, packing);
	tinyink_words_command(bus, IT8951_END_LOAD);
}

/* The mode that draws the change with the least flashing. GL16 is made for text on white. */
static u16 it8951_partial_mode(const struct it8951 *it, const struct tinyink_update *update)
{
	const struct drm_rect *area = &update->changed;
	unsigned int paper = 0;
	bool greys = false;
	int x, y;

	for (y = area->y1; y < area->y2; y++) {
		for (x = area->x1; x < area->x2; x++) {
			u8 level = *tinyink_image_at(&update->picture, x, y);

			if (level == WHITE_LEVEL)
				paper++;
			else if (level && level != *tinyink_image_at(&update->old, x, y))
				greys = true;
		}
		cond_resched();
	}

	if (!greys)
		return MODE_DU;
	if (it->file >= 0 && paper > drm_rect_width(area) * drm_rect_height(area) / 4)
		return MODE_GL16;

	return MODE_GC16;
}

static void it8951_draw(struct tinyink_hw *hw, const struct tinyink_update *update)
{
	struct tinyink_image picture = update->picture;
	struct drm_rect all = DRM_RECT_INIT(0, 0, picture.width, picture.height);
	/* A redraw of the same picture sends it again, in case the frame store is damaged. */
	struct drm_rect changed = drm_rect_visible(&update->changed) ? update->changed : all;
	struct drm_rect area = changed;
	enum tinyink_waveform waveform = update->waveform, timing;
	struct it8951 *it = hw->priv;
	u16 mode = MODE_GC16;
	struct tinyink_bus *bus = &hw->bus;

	if (hw->panel->it8951.mirrored) {
		picture.origin = tinyink_image_at(&picture, picture.width - 1, 0);
		picture.x_step = -picture.x_step;
		area.x1 = picture.width - changed.x2;
		area.x2 = picture.width - changed.x1;
	}
	area.x1 = round_down(area.x1, COLUMN_STEP);
	area.x2 = min(round_up(area.x2, COLUMN_STEP), all.x2);

	/* A reset or a dip in the supply loses the frame store. */
	if (!update->old_is_known || !it->has_picture || !it8951_is_set_up(bus)) {
		it8951_set_up(hw);
		area = all;
		waveform = TINYINK_FULL;
	}

	if (waveform == TINYINK_PARTIAL)
		mode = it8951_partial_mode(it, update);
	else if (waveform == TINYINK_FAST)
		mode = it->file == M641 ? MODE_A2_OF_M641 : MODE_A2;

	it8951_load(hw, &picture, &area,
		    tinyink_settings_greys(update->settings) ? &it8951_black_and_white :
							       &it8951_greys);
	it->has_picture = true;
	timing = mode == MODE_GC16 || mode == MODE_GL16 ? TINYINK_FULL : waveform;
	it8951_refresh(bus, waveform == TINYINK_FULL ? &all : &area, mode,
		       hw->panel->modes[timing]->longest_ms);
}

/* After INIT the chip assumes that the glass shows its frame store, so load white first. */
static void it8951_clean(struct tinyink_hw *hw)
{
	struct drm_rect all = DRM_RECT_INIT(0, 0, hw->panel->width, hw->panel->height);
	u8 level = WHITE_LEVEL;
	struct tinyink_image white = tinyink_image_solid(&level, all.x2, all.y2);

	it8951_set_up(hw);
	it8951_load(hw, &white, &all, &it8951_greys);
	it8951_refresh(&hw->bus, &all, MODE_INIT, INIT_MS);
}

static void it8951_wake(struct tinyink_hw *hw)
{
	tinyink_words_command(&hw->bus, IT8951_RUN);
	tinyink_bus_delay(&hw->bus, WAKE_MS);
}

static void it8951_sleep(struct tinyink_hw *hw)
{
	tinyink_words_command(&hw->bus, IT8951_SLEEP);
	tinyink_bus_delay(&hw->bus, SLEEP_MS);
}

static int it8951_probe(struct tinyink_hw *hw)
{
	struct device *dev = &hw->bus.spi->dev;
	struct it8951 *it = devm_kzalloc(dev, sizeof(*it), GFP_KERNEL);

	if (!it)
		return -ENOMEM;
	hw->priv = it;

	if (device_property_present(dev, "ite,vcom-millivolt") &&
	    (device_property_read_u32(dev, "ite,vcom-millivolt", &it->vcom_mv) ||
	     it->vcom_mv < LEAST_VCOM_MV || it->vcom_mv > MOST_VCOM_MV))
		return dev_err_probe(dev, -EINVAL,
				     "ite,vcom-millivolt must be %u to %u: 1500 for a ribbon that says -1.50\n",
				     LEAST_VCOM_MV, MOST_VCOM_MV);

	return 0;
}

const struct tinyink_chip tinyink_it8951 = {
	.probe = it8951_probe,
	.wake = it8951_wake,
	/* Longer than the pause between two keys. Awake it draws 80 mA. */
	.awake_ms = 2000,
	.identify = it8951_identify,
	.draw = it8951_draw,
	.clean = it8951_clean,
	.cleans_in_one_pass = true,
	.sleep = it8951_sleep,
};
