// SPDX-License-Identifier: GPL-2.0-only
/* An IT8951's VCOM. The owner reads volts off the glass, and an overlay takes whole numbers. */
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "config.h"

#define AS_PRINTED	"vcom"
/* What a web page or a PDF gives for "-" */
#define MINUS_SIGN	"\xe2\x88\x92"

/* Takes a minus, one digit, up to three decimals, and "V" or not. Returns 0 for all else. */
static unsigned int millivolts_in(const char *at)
{
	size_t sign = *at == '-' ? 1 : starts_with(at, MINUS_SIGN) ? strlen(MINUS_SIGN) : 0;
	unsigned int weight = 1000, millivolts;

	at += sign;
	if (!sign || strspn(at, DIGITS) != 1)
		return 0;

	millivolts = (*at++ - '0') * weight;
	if (*at == '.' && strspn(at + 1, DIGITS)) {
		for (at++; strspn(at, DIGITS) && weight > 1; at++) {
			weight /= 10;
			millivolts += (*at - '0') * weight;
		}
	}
	at += strspn(at, " ");

	return !*at || !strcasecmp(at, "v") ? millivolts : 0;
}

/* Turns "vcom=-1.50" into the overlay's parameter. Any other word stays as it is. */
const char *vcom_for_overlay(const char *word)
{
	size_t length = strcspn(word, "=");
	unsigned int millivolts;

	if (length != strlen(AS_PRINTED) || strncasecmp(word, AS_PRINTED, length))
		return word;

	word += length + !!word[length];
	millivolts = millivolts_in(word);
	if (millivolts < LEAST_VCOM_MV || millivolts > MOST_VCOM_MV)
		errx(EXIT_USAGE, "vcom=VOLTS takes -%.2f to -%.2f, not \"%s\". " VCOM_ADVICE,
		     LEAST_VCOM_MV / 1000.0, MOST_VCOM_MV / 1000.0, word);

	return text(VCOM_PARAMETER "=%u", millivolts);
}

bool vcom_is_missing(const char *overlay, const char *parameters)
{
	const struct tinyink_panel *descriptor = panel_find(overlay);

	return descriptor && descriptor->controller->engine == TINYINK_IT8951 &&
	       !parameters_value(parameters, VCOM_PARAMETER);
}
