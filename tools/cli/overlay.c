// SPDX-License-Identifier: GPL-2.0-only
/* Which parameters an installed overlay takes. The firmware skips a wrong one in silence. */
#include <stdlib.h>
#include <string.h>

#include <libfdt.h>

#include "config.h"

#define OVERRIDES	"/__overrides__"

char *overlay_path(const struct config *config, const char *overlay)
{
	return text("%s/overlays/%s.dtbo", config->folder, overlay);
}

/* Returns NULL if it is missing or damaged. */
static const void *overlay_read(const struct config *config, const char *overlay)
{
	size_t size;
	const void *fdt = read_file(overlay_path(config, overlay), &size);

	return fdt && size >= sizeof(struct fdt_header) && !fdt_check_full(fdt, size) ? fdt : NULL;
}

bool overlay_is_installed(const struct config *config, const char *overlay)
{
	return overlay_read(config, overlay);
}

/* What the first of @parameters does first, such as "rotation:0", or NULL */
static const char *target_of(const void *fdt, const char *parameters)
{
	int size;
	const char *value = fdt_getprop_namelen(fdt, fdt_path_offset(fdt, OVERRIDES), parameters,
						strcspn(parameters, "=,"), &size);

	return value && size > sizeof(fdt32_t) ? value + sizeof(fdt32_t) : NULL;
}

/* A dtparam line goes to the overlay before it if that knows the name, else to the base tree. */
bool overlay_takes(const struct config *config, const char *overlay, const char *parameters)
{
	const void *fdt = overlay_read(config, overlay);

	return fdt && target_of(fdt, parameters);
}

static const char *names_in(const void *fdt)
{
	const char *names = "", *name;
	int property;

	fdt_for_each_property_offset(property, fdt, fdt_path_offset(fdt, OVERRIDES))
		if (fdt_getprop_by_offset(fdt, property, &name, NULL))
			names = joined(names, " ", name);

	return names;
}

/* Says what is wrong with one NAME[=VALUE], or returns NULL. */
const char *overlay_objection(const struct config *config, const char *overlay,
			      const char *parameter)
{
	const void *fdt = overlay_read(config, overlay);
	char *value = text("%s", parameter), *end;
	const char *name = strsep(&value, "="), *target = fdt ? target_of(fdt, name) : "";
	unsigned long long number = strtoull(value ?: "", &end, 0);
	bool is_number = value && *value >= '0' && *value <= '9' && !*end && number <= UINT32_MAX;

	if (!target)
		return text("%s has no parameter \"%s\", only: %s", overlay, name, names_in(fdt));
	if (!strcmp(name, "rotate") && (!is_number || number % 90 || number > 270))
		return text("rotate takes 0, 90, 180 or 270, not \"%s\"", value ?: "");
	if (strchr(target, ':') && !strchr(target, '=') && !is_number)
		return text("%s takes a whole number, not \"%s\"", name, value ?: "");

	return NULL;
}
