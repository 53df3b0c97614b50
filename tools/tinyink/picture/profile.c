// SPDX-License-Identifier: GPL-2.0-only
/* From a picture's own colours to sRGB, with Little CMS */
#include <stdlib.h>

#include <lcms2.h>

#include "picture.h"

/* A profile that moves no colour further is sRGB by another name. */
#define SAME_WITHIN	2
#define PROBE_STEP	51

struct profile {
	cmsHTRANSFORM transform;
	enum pixels pixels;
	u8 *rgba;
};

const u8 *profile_apply(struct profile *profile, const u8 *pixels, unsigned int count)
{
	cmsDoTransform(profile->transform, pixels, profile->rgba, count);
	for (unsigned int i = 3; i < 4 * count; i += 4)
		profile->rgba[i] = profile->pixels == PIXELS_RGBA ? pixels[i] : 0xff;

	return profile->rgba;
}

/* Leaving such a profile out keeps pure inks pure, and saves time. */
static bool changes_nothing(struct profile *profile, bool grey)
{
	const int levels = 255 / PROBE_STEP + 1;

	for (int i = 0; i < levels * levels * levels; i++) {
		u8 probe[4] = { i % levels * PROBE_STEP };
		const u8 *result;

		probe[1] = grey ? probe[0] : i / levels % levels * PROBE_STEP;
		probe[2] = grey ? probe[0] : i / levels / levels * PROBE_STEP;
		result = profile_apply(profile, probe, 1);
		for (int channel = 0; channel < 3; channel++)
			if (abs(result[channel] - probe[channel]) > SAME_WITHIN)
				return false;
	}

	return true;
}

/* Returns 0 if a profile for that colour space does not fit such pixels. */
static cmsUInt32Number input_format(cmsColorSpaceSignature space, enum pixels pixels)
{
	if (space == cmsSigCmykData && pixels != PIXELS_RGBA)
		return pixels == PIXELS_CMYK ? TYPE_CMYK_8 : TYPE_CMYK_8_REV;
	if (space == cmsSigRgbData && pixels == PIXELS_RGBA)
		return TYPE_RGBA_8;
	/* A grey comes as three equal bytes, of which the first will do. */
	if (space == cmsSigGrayData && pixels == PIXELS_RGBA)
		return TYPE_GRAY_8 | EXTRA_SH(3);

	return 0;
}

static void use(struct canvas *canvas, cmsHPROFILE own, enum pixels pixels)
{
	cmsColorSpaceSignature space = own ? cmsGetColorSpace(own) : 0;
	cmsUInt32Number format = input_format(space, pixels);
	struct profile *profile = allocate(1, sizeof(*profile));
	cmsHPROFILE srgb = checked(cmsCreate_sRGBProfile());

	profile->pixels = pixels;
	profile->rgba = allocate(canvas->x.size, 4);
	if (format)
		profile->transform = cmsCreateTransform(own, format, srgb, TYPE_RGBA_8,
							INTENT_PERCEPTUAL,
							cmsFLAGS_BLACKPOINTCOMPENSATION);
	cmsCloseProfile(srgb);
	cmsCloseProfile(own);

	if (!profile->transform && !options.quiet)
		warnx("%s: its colour profile cannot be used; assuming sRGB", canvas->name);
	if (profile->transform &&
	    (pixels != PIXELS_RGBA || !changes_nothing(profile, space == cmsSigGrayData)))
		canvas->profile = profile;
}

/* After canvas_open(). With CMYK, the decoder must convert if @canvas->profile stays NULL. */
void profile_embed(struct canvas *canvas, const void *icc, size_t size, enum pixels pixels)
{
	use(canvas, cmsOpenProfileFromMem(icc, size), pixels);
}

/* The x and y of white, red, green and blue, for a picture with sRGB's curve */
void profile_from_primaries(struct canvas *canvas, const double xy[8])
{
	static const double srgb_curve[] = { 2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045 };
	cmsToneCurve *curve = checked(cmsBuildParametricToneCurve(NULL, 4, srgb_curve));
	cmsToneCurve *curves[] = { curve, curve, curve };
	const cmsCIExyY white = { xy[0], xy[1], 1 };
	const cmsCIExyYTRIPLE primaries = {
		{ xy[2], xy[3], 1 }, { xy[4], xy[5], 1 }, { xy[6], xy[7], 1 }
	};

	use(canvas, cmsCreateRGBProfile(&white, &primaries, curves), PIXELS_RGBA);
	cmsFreeToneCurve(curve);
}
