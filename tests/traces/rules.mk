# SPDX-License-Identifier: GPL-2.0-only

.PHONY: mutate wire-diff

wire-diff:
	@tests/traces/wire-diff $(or $(REV),HEAD) $(PANELS)

mutate:
	@tools/need python3
	@$(MAKE) -s -f tools/sim/host.mk
	@tests/traces/record
	@tests/traces/mutate.py --seed $(or $(SEED),1) build/sweep ../shared/reference ../shared/catalogue
