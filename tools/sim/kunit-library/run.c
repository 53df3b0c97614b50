// SPDX-License-Identifier: GPL-2.0-only
/*
 * The stock module loader does not look for suites. Writing "ADDRESS COUNT" of a
 * module's section .kunit_test_suites to the parameter "run" runs them.
 */
#include <kunit/test.h>
#include <linux/moduleparam.h>

static int run_suites(const char *value, const struct kernel_param *param)
{
	struct kunit_suite_set suites;
	unsigned long address;
	unsigned int count;

	if (sscanf(value, "%lx %u", &address, &count) != 2 || !address)
		return -EINVAL;

	suites.start = (struct kunit_suite **)address;
	suites.end = suites.start + count;
	kunit_exec_run_tests(&suites, false);

	return 0;
}
module_param_call(run, run_suites, NULL, NULL, 0200);
