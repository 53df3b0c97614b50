/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYINK_PAGES_H
#define TINYINK_PAGES_H

#include <linux/types.h>

struct page;

/**
 * struct tinyink_pages - a buffer whose end is allocated only when it is needed
 * @pages: all of them. Those that are not allocated yet are the first one again.
 * @total: number of @pages
 * @allocated: number of them that are allocated
 * @first_map: the mapping from before the buffer grew; readers may still use it
 * @whole_map: the mapping since then, or NULL
 */
struct tinyink_pages {
	struct page **pages;
	unsigned int total;
	unsigned int allocated;
	void *first_map;
	void *whole_map;
};

void *tinyink_pages_init(struct tinyink_pages *buffer, size_t first_size, size_t whole_size);
void *tinyink_pages_grow(struct tinyink_pages *buffer);
void tinyink_pages_free(struct tinyink_pages *buffer);

#endif
