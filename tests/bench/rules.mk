# SPDX-License-Identifier: GPL-2.0-only

BENCH_PIXELS_SOURCES := tests/bench/pixels.c \
	$(wildcard drivers/tinyink/pixel/*.c drivers/tinyink/pixel/auto/*.c)
# As the kernel is built: no vector or floating-point registers, no strict aliasing or overflow
BENCH_PIXELS_CFLAGS := -std=gnu11 -O2 -mgeneral-regs-only -fno-tree-vectorize \
	-fno-strict-aliasing -fno-strict-overflow -DCONFIG_DRM_TINYINK_AUTO_DITHER

$(BUILD)/bench/pixels.so: $(BENCH_PIXELS_SOURCES) \
		$(wildcard drivers/tinyink/pixel/*.h drivers/tinyink/pixel/*/*.h tools/tinyink/include/*/*.h)
	@tools/need gcc libc6-dev
	@mkdir -p $(@D)
	@gcc $(BENCH_PIXELS_CFLAGS) -Wall -Wextra -Werror -Itools/tinyink/include -shared -fPIC \
		$(BENCH_PIXELS_SOURCES) -o $@

# "pictures" draws the manual's pictures again.
.PHONY: bench-pixels pictures
pictures: BENCH_PIXELS_OPTIONS := --pictures Documentation/images
bench-pixels pictures: $(BUILD)/bench/pixels.so
	@tools/need python3-numpy python3-pil binutils fonts-dejavu-core
	@photographs=$$(tests/bench/pixels-photographs) && \
		PYTHONDONTWRITEBYTECODE=1 \
		tests/bench/pixels.py $< "$$photographs" $(BENCH_PIXELS_OPTIONS)

# The command's own objects, with another main()
$(BUILD)/bench/show: $(CLI_BUILD)/tests/bench/show.o $(filter-out %/main.o,$(CLI_OBJECTS))
	@mkdir -p $(@D)
	@$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(CLI_LIBS)

.PHONY: bench bench-driver bench-large bench-modes bench-command
bench-command: command $(BUILD)/bench/show
bench-driver bench-large bench-modes bench-command: bench-%:
	@tests/bench/$*

# One after another, or they would disturb the timing of the pixel code.
bench:
	@echo 'what | tinyink | beside | ratio | target | verdict'
	@$(MAKE) -s -k -j1 bench-pixels bench-driver bench-large bench-modes bench-command
