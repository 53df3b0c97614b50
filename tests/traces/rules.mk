# SPDX-License-Identifier: GPL-2.0-only

.PHONY: mutate

mutate:
	@tools/need python3
	@$(MAKE) -s -f tools/sim/host.mk
	@tests/traces/record
	@tests/traces/mutate.py --seed $(or $(SEED),1) build/sweep ../shared/reference ../shared/catalogue
