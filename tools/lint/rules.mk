# SPDX-License-Identifier: GPL-2.0-only
# make lint [FILES="..."], or one check: make lint-checkpatch

LINT_TARGETS := $(patsubst tools/lint/checks/%,lint-%,$(wildcard tools/lint/checks/*))

.PHONY: lint $(LINT_TARGETS)
lint:
	@tools/lint/lint $(FILES)

$(LINT_TARGETS): lint-%:
	@tools/lint/checks/$* $(FILES)
