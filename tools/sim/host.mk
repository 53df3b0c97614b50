# SPDX-License-Identifier: GPL-2.0-only
# The host's side of the simulator. From the top of the checkout: make -f tools/sim/host.mk

BUILD ?= build
SIM_CC ?= cc
SIM_CFLAGS ?= -O2 -g

board := $(BUILD)/sim/tinyink-board
sources := $(wildcard tools/sim/models/*.c tools/sim/host/*.c)
objects := $(sources:tools/sim/%.c=$(BUILD)/sim/objects/%.o)

# Linked under another name first, so that a simulator that is starting never sees half of it.
$(board): $(objects)
	$(SIM_CC) $(SIM_CFLAGS) -o $@.$$$$ $^ -lpng -lz && mv $@.$$$$ $@

$(BUILD)/sim/objects/%.o: tools/sim/%.c tools/sim/host.mk | $(BUILD)/sim/tools-found
	@mkdir -p $(@D)
	$(SIM_CC) -std=gnu23 -D_GNU_SOURCE -Wall -Wextra -Werror -Wno-missing-field-initializers \
		-Wno-unused-parameter $(SIM_CFLAGS) -Itools/sim -MMD -MP -c -o $@ $<

$(BUILD)/sim/tools-found:
	tools/need gcc libc6-dev libpng-dev zlib1g-dev
	tools/sim/need-gcc $(SIM_CC)
	@mkdir -p $(@D) && touch $@

-include $(objects:.o=.d)
