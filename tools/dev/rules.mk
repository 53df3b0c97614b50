# SPDX-License-Identifier: GPL-2.0-only

.PHONY: panel-lists
panel-lists: command overlays
	@tools/need python3
	@tools/dev/panel_lists.py

# make lint [FILES="..."], or one check: make lint-checkpatch
LINT_TARGETS := $(patsubst tools/dev/lint/checks/%,lint-%,$(wildcard tools/dev/lint/checks/*))

.PHONY: lint $(LINT_TARGETS)
lint:
	@tools/dev/lint/lint $(FILES)

$(LINT_TARGETS): lint-%:
	@tools/dev/lint/checks/$* $(FILES)
