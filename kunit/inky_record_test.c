// SPDX-License-Identifier: GPL-2.0-only
#include <kunit/test.h>

#include "chips/inky-record.h"

enum { AT_INKS = 4, AT_VARIANT = 6, AT_STAMP_LENGTH = 7, AT_STAMP = 8 };

/* Python's struct.pack("<HHBBB22p", 400, 300, 3, 12, 2, b"2021-02-08 14:39:18.812345") */
static const u8 yellow_what[] = "\x90\x01\x2c\x01\x03\x0c\x02\0252021-02-08 14:39:18.8";

/* Exactly @len bytes on the heap, so that KASAN sees a read beyond them */
static u8 *sample(struct kunit *test, size_t len)
{
	u8 *bytes = kunit_kzalloc(test, len, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, bytes);
	memcpy(bytes, yellow_what, min_t(size_t, len, 29));
	return bytes;
}

static enum inky_verdict parse_with(struct inky_record *record, u8 variant, u8 inks)
{
	u8 bytes[29];

	memcpy(bytes, yellow_what, sizeof(bytes));
	bytes[AT_VARIANT] = variant;
	bytes[AT_INKS] = inks;
	return tinyink_inky_parse(record, bytes, sizeof(bytes));
}

static void inky_reads_every_field(struct kunit *test)
{
	struct inky_record record;

	KUNIT_ASSERT_EQ(test, tinyink_inky_parse(&record, sample(test, 29), 29), INKY_FOUND);
	KUNIT_EXPECT_STREQ(test, record.panel, "inky-what-yellow");
	KUNIT_EXPECT_EQ(test, record.width, 400);
	KUNIT_EXPECT_EQ(test, record.height, 300);
	KUNIT_EXPECT_EQ(test, record.inks, 3);
	KUNIT_EXPECT_EQ(test, record.revision, 12);
	KUNIT_EXPECT_EQ(test, record.variant, 2);
	KUNIT_EXPECT_STREQ(test, &record.written[0], "2021-02-08 14:39:18.8");
}

/* The sample's size is wrong for most of these. */
static void inky_goes_by_variant_and_inks(struct kunit *test)
{
	static const struct {
		u8 variant, inks;
		const char *panel;
	} boards[] = {
		{ 1, 2, "inky-phat-red" },
		{ 1, 1, "inky-phat-black" },
		{ 5, 2, "inky-phat-red-early" },
		{ 6, 2, "inky-what-red-ht" },
		{ 6, 3, "inky-what-yellow" },
		{ 7, 2, "inky-what-red" },
		{ 10, 3, "inky-phat-ssd1608-yellow" },
		{ 19, 1, "inky-what-ssd1683-black" },
		{ 14, 4, "inky-impression-5.7" },
		{ 16, 0, "inky-impression-4" },
		{ 21, 6, "inky-impression-13.3" },
		{ 27, 6, "inky-impression-13.3" },
		{ 26, 255, "inky-impression-7.3-spectra" },
	};
	struct inky_record record;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(boards); i++) {
		KUNIT_ASSERT_EQ(test, parse_with(&record, boards[i].variant, boards[i].inks),
				INKY_FOUND);
		KUNIT_EXPECT_STREQ(test, record.panel, boards[i].panel);
	}
}

static enum inky_verdict expected_verdict(unsigned int variant, unsigned int inks)
{
	if (variant == 0 || variant == 9 || variant == 13 || variant > 27)
		return INKY_UNKNOWN_VARIANT;
	if ((variant <= 12 || (variant >= 17 && variant <= 19)) && (inks < 1 || inks > 3))
		return INKY_UNKNOWN_INKS;

	return INKY_FOUND;
}

static void inky_never_guesses(struct kunit *test)
{
	static const u8 inks[] = { 0, 1, 2, 3, 4, 7, 255 };
	struct inky_record record;
	unsigned int variant, i;

	for (variant = 0; variant < 256; variant++) {
		for (i = 0; i < ARRAY_SIZE(inks); i++) {
			enum inky_verdict verdict = parse_with(&record, variant, inks[i]);

			KUNIT_ASSERT_EQ_MSG(test, verdict, expected_verdict(variant, inks[i]),
					    "variant %u, inks %u", variant, inks[i]);
			KUNIT_ASSERT_EQ(test, !!record.panel, verdict == INKY_FOUND);
		}
	}
}

static void inky_refuses_a_blank(struct kunit *test)
{
	struct inky_record record;
	u8 *bytes = sample(test, 29);

	memset(bytes, 0xff, 29);
	KUNIT_EXPECT_EQ(test, tinyink_inky_parse(&record, bytes, 29), INKY_BLANK);
	memset(bytes, 0x00, 29);
	KUNIT_EXPECT_EQ(test, tinyink_inky_parse(&record, bytes, 29), INKY_BLANK);
}

static void inky_refuses_other_lengths(struct kunit *test)
{
	struct inky_record record;
	size_t len;

	KUNIT_EXPECT_EQ(test, tinyink_inky_parse(&record, NULL, 0), INKY_WRONG_LENGTH);
	for (len = 1; len < 40; len++)
		KUNIT_EXPECT_EQ_MSG(test, tinyink_inky_parse(&record, sample(test, len), len),
				    len == 29 ? INKY_FOUND : INKY_WRONG_LENGTH, "%zu bytes", len);
}

static void inky_bounds_the_stamp(struct kunit *test)
{
	struct inky_record record;
	u8 *bytes = sample(test, 29);
	unsigned int length;

	for (length = 0; length < 256; length++) {
		bytes[AT_STAMP_LENGTH] = length;
		KUNIT_ASSERT_EQ(test, tinyink_inky_parse(&record, bytes, 29), INKY_FOUND);
		KUNIT_ASSERT_EQ(test, strlen(record.written), min(length, 21U));
	}

	memcpy(bytes + AT_STAMP, "\n\0\x1b\xe9", 4);
	tinyink_inky_parse(&record, bytes, 29);
	KUNIT_EXPECT_STREQ(test, &record.written[0], "???\?-02-08 14:39:18.8");
}

static struct kunit_case inky_tests[] = {
	KUNIT_CASE(inky_reads_every_field),
	KUNIT_CASE(inky_goes_by_variant_and_inks),
	KUNIT_CASE(inky_never_guesses),
	KUNIT_CASE(inky_refuses_a_blank),
	KUNIT_CASE(inky_refuses_other_lengths),
	KUNIT_CASE(inky_bounds_the_stamp),
	{}
};

static struct kunit_suite inky_suite = {
	.name = "tinyink-inky-record",
	.test_cases = inky_tests,
};

kunit_test_suite(inky_suite);
