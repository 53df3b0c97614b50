# SPDX-License-Identifier: GPL-2.0-only
# What stands in for a Pi's firmware. Also works alone: make -f tools/sim/dtparam/rules.mk

BUILD ?= build

DTPARAM_SOURCES := $(wildcard tools/sim/dtparam/*.c)

.PHONY: dtparam
dtparam: $(BUILD)/sim/dtparam $(BUILD)/overlays-sim/spi0-0cs.dtbo

$(BUILD)/sim/dtparam: $(DTPARAM_SOURCES) tools/sim/dtparam/dtparam.h
	@tools/need gcc libc6-dev libfdt-dev
	@tools/sim/need-gcc $(CC)
	@mkdir -p $(@D)
	$(CC) -std=gnu23 -O2 -Wall -Wextra -Werror -D_GNU_SOURCE -o $@ $(DTPARAM_SOURCES) -lfdt

$(BUILD)/overlays-sim/%.dtbo: tools/sim/dtparam/%-overlay.dts dts/compile
	@tools/need cpp device-tree-compiler
	@mkdir -p $(@D)
	dts/compile $< $@
