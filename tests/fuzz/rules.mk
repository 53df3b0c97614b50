# SPDX-License-Identifier: GPL-2.0-only

FUZZ_PARTS ?= copy pack diff mono rgb565 colour
FUZZ_PARSERS ?= bmp netpbm png jpeg gif config overlay variables kept finder vcom margins memory bookmark links
# For each part and parser
FUZZ_SECONDS ?= 10

FUZZ_SOURCES := tests/fuzz/pixels.c kunit/pixel_properties.c kunit/pixel_render_properties.c \
	$(wildcard drivers/tinyink/pixel/*.c drivers/tinyink/pixel/auto/*.c)

# Tracing comparisons would slow the loops over pixels tenfold, and finds nothing in them.
$(BUILD)/fuzz/pixels: $(FUZZ_SOURCES) kunit/pixel_properties.h kunit/pixel_dice.h \
		$(wildcard drivers/tinyink/pixel/*.h drivers/tinyink/pixel/*/*.h tools/tinyink/include/*/*.h)
	@tools/need clang libclang-rt-dev
	@mkdir -p $(@D)
	clang -O2 -g -Wall -Wextra -Werror -Itools/tinyink/include -Idrivers/tinyink \
		-DCONFIG_DRM_TINYINK_AUTO_DITHER -fno-strict-aliasing -fsanitize=fuzzer,address,undefined \
		-fno-sanitize-recover=all -fno-sanitize-coverage=trace-cmp $(FUZZ_SOURCES) -o $@

.PHONY: fuzz fuzz-pixels fuzz-command
fuzz: fuzz-pixels fuzz-command

# A refusal ends the command, and only the run in the fuzzer.
fuzz-command:
	@tools/need clang libclang-rt-dev imagemagick
	@$(MAKE) -s -j$$(nproc) -f tools/tinyink/rules.mk CLI_BUILD=$(BUILD)/fuzz/command CC=clang \
		CLI_MAIN=tests/fuzz/command.c \
		LDFLAGS=-Wl,--wrap=exit,--wrap=err,--wrap=errx,--wrap=canvas_open \
		CFLAGS='-O1 -g -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all'
	@$(MAKE) -s $(BUILD)/overlays/tinyink-inky.dtbo $(BUILD)/overlays/tinyink-sharp-2_7.dtbo
	@tests/fuzz/command $(BUILD) $(FUZZ_SECONDS) $(FUZZ_PARSERS)

fuzz-pixels: $(BUILD)/fuzz/pixels
	@for part in $(FUZZ_PARTS); do \
		folder=$(BUILD)/fuzz/$$part; \
		mkdir -p $$folder/corpus; \
		TINYINK_FUZZ=$$part $< -max_total_time=$(FUZZ_SECONDS) -max_len=512 -len_control=0 \
			-artifact_prefix=$$folder/ $$folder/corpus 2>$$folder/log || \
			{ tail -n 60 $$folder/log; exit 1; }; \
		echo "$$part: $$(tail -n 1 $$folder/log)"; \
	done
