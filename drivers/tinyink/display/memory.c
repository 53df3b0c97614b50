// SPDX-License-Identifier: GPL-2.0-only
/* The display's history, for userspace to keep across a boot. The worker must be stopped. */
#include <linux/string.h>

#include "display/internal.h"

static size_t tinyink_memory_size(const struct tinyink_display *display)
{
	return sizeof(struct tinyink_saved) + display->shown.width * display->shown.height;
}

/* Copy @len bytes at most, from @offset on. Returns their number. */
size_t tinyink_display_save(struct tinyink_display *display, u8 *to, size_t offset, size_t len)
{
	const struct tinyink_history *history = &display->history;
	struct tinyink_saved saved = {
		.version = TINYINK_SAVED_VERSION,
		.age_ms = min_t(u64, tinyink_now_ms() - history->refill_ms, U32_MAX),
		.spent = history->spent,
		.partials = history->partials,
		/* In the middle of a clean the glass is blank, which is not worth keeping. */
		.known = history->known && !history->wipes,
		.greys = history->greys,
		.border = history->border,
		.turn = display->turn,
	};
	size_t i;

	strscpy_pad(saved.panel, display->hw.panel->name, sizeof(saved.panel));
	for (i = 0; i < len && offset < tinyink_memory_size(display); i++, offset++)
		to[i] = offset < sizeof(saved) ? ((u8 *)&saved)[offset] :
			saved.known ? display->shown.origin[offset - sizeof(saved)] : 0;

	return i;
}

static void tinyink_memory_adopt(struct tinyink_display *display)
{
	const struct tinyink_saved *saved = &display->saved;

	tinyink_image_copy(&display->shown, &display->spare);
	display->history = (struct tinyink_history){
		.known = saved->known,
		.greys = saved->greys,
		.border = saved->border,
		.partials = saved->partials,
		.spent = saved->spent,
		.refill_ms = tinyink_now_ms() - saved->age_ms,
	};
	WRITE_ONCE(display->remembers, saved->known);
}

/**
 * tinyink_display_restore() - take back a part of what tinyink_display_save() gave
 * @display: the display, which has had tinyink_display_reserve()
 * @from: that part. The first has the whole &struct tinyink_saved.
 * @offset: where it belongs: 0, or where the last part ended
 * @len: its length
 *
 * Nothing counts until the last byte has come.
 *
 * Return: 0, -ESTALE if the glass was refreshed since probe, or -EINVAL.
 */
int tinyink_display_restore(struct tinyink_display *display, const u8 *from, size_t offset,
			    size_t len)
{
	const struct tinyink_panel *panel = display->hw.panel;
	struct tinyink_saved *saved = &display->saved;
	size_t header = offset ? 0 : sizeof(*saved), expected = display->restored;

	if (display->hw.bus.refresh_ms)
		return -ESTALE;

	display->restored = 0;
	if ((offset && offset != expected) || len < header ||
	    len > tinyink_memory_size(display) - offset)
		return -EINVAL;

	WRITE_ONCE(display->remembers, false);
	memcpy(saved, from, header);
	if (!tinyink_saved_fits(saved, panel, display->turn) ||
	    !tinyink_saved_pixels_fit(saved, panel, from + header, len - header))
		return -EINVAL;

	memcpy(display->spare.origin + offset + header - sizeof(*saved), from + header,
	       len - header);
	display->restored = offset + len;
	if (display->restored == tinyink_memory_size(display))
		tinyink_memory_adopt(display);

	return 0;
}

/* The picture from before this boot, if there is one that @settings can draw. Else NULL. */
const struct tinyink_image *tinyink_display_remembered(const struct tinyink_display *display,
						       const struct tinyink_settings *settings)
{
	if (!READ_ONCE(display->remembers) ||
	    display->saved.greys != tinyink_settings_greys(settings))
		return NULL;

	return &display->spare;
}
