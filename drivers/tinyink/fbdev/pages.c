// SPDX-License-Identifier: GPL-2.0-only
/*
 * The memory of the frame buffer device. Few programs ask for a second screen,
 * which can take 10 MiB, so it is allocated on demand. The pages of the first
 * stay where they are, since programs may have mapped them.
 */
#include <linux/mm.h>
#include <linux/slab.h>
#include <linux/vmalloc.h>

#include "fbdev/pages.h"

static void tinyink_pages_shrink(struct tinyink_pages *buffer, unsigned int count)
{
	while (buffer->allocated > count) {
		struct page *page = buffer->pages[--buffer->allocated];

		/* Deferred I/O sets this at each fault, but may clear it only after a write. */
		page_folio(page)->mapping = NULL;
		__free_page(page);
	}
}

/*
 * Returns a new mapping of all pages, the first @count of which are allocated, or NULL.
 * Any program may ask for this, so it must fail sooner than wake the OOM killer.
 */
static void *tinyink_pages_map(struct tinyink_pages *buffer, unsigned int count)
{
	const gfp_t flags = GFP_HIGHUSER | __GFP_ZERO | __GFP_RETRY_MAYFAIL | __GFP_NOWARN;
	unsigned int before = buffer->allocated, i;
	void *map;

	if (si_mem_available() < (long)(count - before))
		return NULL;

	for (; buffer->allocated < count; buffer->allocated++) {
		buffer->pages[buffer->allocated] = alloc_page(flags);
		if (!buffer->pages[buffer->allocated])
			goto err_shrink;
	}

	/* A reader that races with a change of mode may stray into the rest. */
	for (i = count; i < buffer->total; i++)
		buffer->pages[i] = buffer->pages[0];

	map = vmap(buffer->pages, buffer->total, VM_MAP, PAGE_KERNEL);
	if (map)
		return map;

err_shrink:
	tinyink_pages_shrink(buffer, before);
	return NULL;
}

/* Returns the buffer's address or NULL. Either way, end with tinyink_pages_free(). */
void *tinyink_pages_init(struct tinyink_pages *buffer, size_t first_size, size_t whole_size)
{
	buffer->total = PFN_UP(whole_size);
	buffer->pages = kvcalloc(buffer->total, sizeof(*buffer->pages), GFP_KERNEL);
	if (buffer->pages)
		buffer->first_map = tinyink_pages_map(buffer, PFN_UP(first_size));

	return buffer->first_map;
}

/* Allocate the rest. Returns the buffer's new address or NULL. Callers must take turns. */
void *tinyink_pages_grow(struct tinyink_pages *buffer)
{
	if (!buffer->whole_map)
		buffer->whole_map = tinyink_pages_map(buffer, buffer->total);

	return buffer->whole_map;
}

void tinyink_pages_free(struct tinyink_pages *buffer)
{
	vunmap(buffer->whole_map);
	vunmap(buffer->first_map);
	tinyink_pages_shrink(buffer, 0);
	kvfree(buffer->pages);
}
