# SPDX-License-Identifier: GPL-2.0-only

# OPERATIONS and SEED reach the tests through the environment.
.PHONY: stress stress-long
stress:
	@VERBOSE=1 tests/run tests/stress/random.bats tests/stress/others.bats tests/stress/lifetime.bats

# Five times the operations, on the ordinary kernel
stress-long:
	@KERNEL_NAME=6.12 OPERATIONS=$${OPERATIONS:-50000} VERBOSE=1 \
		tests/run tests/stress/random.bats tests/stress/others.bats
