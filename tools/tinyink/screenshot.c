// SPDX-License-Identifier: GPL-2.0-only
/* Save what the glass shows, which the driver gives as a PPM. */
#include <errno.h>
#include <stdlib.h>

#include "picture/picture.h"

int command_screenshot(char **args)
{
	const struct device *device = device_chosen();
	const char *path = text("%s/picture", device->path), *ppm;
	int status = wait_for_glass(device), header = 0;
	unsigned int width, height;
	size_t size;

	if (status)
		return status;

	ppm = read_file(path, &size);
	if (!ppm && errno == ENODATA)
		errx(EXIT_FAILURE, "what %s shows is not known until it is drawn on",
		     device->panel);
	if (!ppm)
		fail_on("read", path);

	/* One blank ends the header. The pixels may start with more. */
	if (sscanf(ppm, "P6 %5u %5u 255%n", &width, &height, &header) != 2 || !header ||
	    size != header + 1 + 3ULL * width * height)
		errx(EXIT_FAILURE, "%s is not a whole picture", path);

	picture_save(args[0], (const u8 *)ppm + header + 1, width, height);
	return EXIT_SUCCESS;
}
