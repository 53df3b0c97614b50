# SPDX-License-Identifier: GPL-2.0-only

FUZZ_PARTS ?= copy pack diff mono rgb565 colour
# For each part
FUZZ_SECONDS ?= 10

FUZZ_SOURCES := tools/fuzz/pixels.c kunit/pixel_properties.c $(wildcard drivers/tinyink/pixel/*.c)

# Tracing comparisons would slow the loops over pixels tenfold, and finds nothing in them.
$(BUILD)/fuzz/pixels: $(FUZZ_SOURCES) kunit/pixel_properties.h \
		$(wildcard drivers/tinyink/pixel/*.h tools/include/*/*.h)
	@tools/need clang libclang-rt-dev
	@mkdir -p $(@D)
	clang -O2 -g -Wall -Wextra -Werror -Itools/include -fsanitize=fuzzer,address,undefined \
		-fno-sanitize-recover=all -fno-sanitize-coverage=trace-cmp $(FUZZ_SOURCES) -o $@

.PHONY: fuzz
fuzz: $(BUILD)/fuzz/pixels
	@for part in $(FUZZ_PARTS); do \
		folder=$(BUILD)/fuzz/$$part; \
		mkdir -p $$folder/corpus; \
		TINYINK_FUZZ=$$part $< -max_total_time=$(FUZZ_SECONDS) -max_len=512 -len_control=0 \
			-artifact_prefix=$$folder/ $$folder/corpus 2>$$folder/log || \
			{ tail -n 60 $$folder/log; exit 1; }; \
		echo "$$part: $$(tail -n 1 $$folder/log)"; \
	done
