# SPDX-License-Identifier: GPL-2.0-only

# OPERATIONS and SEED reach the tests through the environment.
.PHONY: stress
stress:
	@VERBOSE=1 tests/run tests/stress/random.bats tests/stress/others.bats tests/stress/lifetime.bats
