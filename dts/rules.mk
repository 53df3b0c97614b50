# SPDX-License-Identifier: GPL-2.0-only
# The Raspberry Pi overlays and their README. Also works alone: make -f dts/rules.mk

BUILD ?= build

OVERLAY_SOURCES := $(sort $(wildcard dts/tinyink-*-overlay.dts))
OVERLAY_INCLUDES := $(wildcard dts/include/*)
OVERLAYS := $(OVERLAY_SOURCES:dts/%-overlay.dts=$(BUILD)/overlays/%.dtbo)

.PHONY: overlays overlay-tools
overlays: $(OVERLAYS) $(BUILD)/overlays/README

# Any system that has the two tools will do, not only one that tools/need knows.
overlay-tools:
	@command -v cpp >/dev/null && command -v dtc >/dev/null || tools/need cpp device-tree-compiler

$(BUILD)/overlays/%.dtbo: dts/%-overlay.dts $(OVERLAY_INCLUDES) dts/compile | overlay-tools
	@mkdir -p $(@D)
	dts/compile $< $@

$(BUILD)/overlays/README: $(OVERLAY_SOURCES) $(OVERLAY_INCLUDES) dts/readme | overlay-tools
	@mkdir -p $(@D)
	dts/readme dts/tinyink-*-overlay.dts >$@.new
	@mv $@.new $@
