# SPDX-License-Identifier: GPL-2.0-only
# Programs that the tests run in the guest.

TEST_BIN := $(BUILD)/guest/tests
TEST_SYSROOT = $(shell tools/sim/packages libdrm-dev)
TEST_PROGRAMS := $(filter-out kms,$(basename $(notdir $(wildcard tests/guest/*.c))))

.PHONY: test-programs test-compiler
test-programs: $(TEST_BIN)/serve $(addprefix $(TEST_BIN)/,$(TEST_PROGRAMS))

test-compiler:
	@tools/need gcc-aarch64-linux-gnu libc6-dev-arm64-cross

$(TEST_BIN)/serve: tests/guest/serve
	install -D $< $@

$(BUILD)/guest/kms.o: tests/guest/kms.c tests/guest/kms.h | test-compiler
	@mkdir -p $(TEST_BIN)
	$(GUEST_CC) -idirafter $(TEST_SYSROOT)/usr/include -I$(TEST_SYSROOT)/usr/include/libdrm \
		-c -o $@ $<

$(TEST_BIN)/%: tests/guest/%.c $(BUILD)/guest/kms.o
	$(GUEST_CC) -idirafter $(TEST_SYSROOT)/usr/include -I$(TEST_SYSROOT)/usr/include/libdrm \
		-o $@ $^ $(TEST_SYSROOT)/usr/lib/aarch64-linux-gnu/libdrm.so
