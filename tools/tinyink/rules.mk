# SPDX-License-Identifier: GPL-2.0-only
# The tinyink command. Also works alone: make -f tools/tinyink/rules.mk

BUILD ?= build
VERSION := $(shell sed -n '1s/.*(\(.*\)).*/\1/p' debian/changelog)
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2 -g

CLI_BUILD ?= $(BUILD)/cli
CLI_PACKAGES := libdrm-dev libexif-dev libfdt-dev libgif-dev libjpeg-dev liblcms2-dev \
	libpng-dev libwebp-dev
CLI_INCLUDES ?= $(shell $(PKG_CONFIG) --cflags libdrm)
CLI_LIBS := -ldrm -lexif -lfdt -lgif -ljpeg -llcms2 -lpng -lwebp -lwebpdemux -lm
# C23, by the name that the compilers of Pi OS and the guest's cross compiler know too.
# The driver's code counts on the kernel's rules for aliasing and overflow.
# Without fused multiplication, every machine makes the same picture.
CLI_CFLAGS = -std=gnu2x -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -DVERSION='"$(VERSION)"' \
	-DCONFIG_DRM_TINYINK_AUTO_DITHER \
	-fno-strict-aliasing -fno-strict-overflow -fno-math-errno -ffp-contract=off \
	-Wall -Wextra -Wno-unused-parameter -Wno-missing-field-initializers -Wno-sign-compare \
	-Itools/tinyink/include -I$(CLI_BUILD) $(CLI_INCLUDES)

CLI_MAIN ?= tools/tinyink/main.c
CLI_SOURCES := $(CLI_MAIN) \
	$(filter-out tools/tinyink/main.c,$(wildcard tools/tinyink/*.c tools/tinyink/*/*.c)) \
	$(wildcard $(addprefix drivers/tinyink/,panels/*.c pixel/*.c pixel/auto/*.c)) \
	$(addprefix drivers/tinyink/,mounting.c saved.c settings.c)
CLI_OBJECTS := $(CLI_SOURCES:%.c=$(CLI_BUILD)/%.o)

.PHONY: command
command: $(CLI_BUILD)/tinyink

$(CLI_BUILD)/tinyink: $(CLI_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(CLI_LIBS)

$(CLI_BUILD)/%.o: %.c | $(CLI_BUILD)/tools-found
	@mkdir -p $(@D)
	$(CC) $(CLI_CFLAGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

# Any system that has the libraries will do, not only one that tools/need knows.
$(CLI_BUILD)/tools-found: tools/tinyink/rules.mk
	@mkdir -p $(@D)
	@echo 'int main(void) { return 0; }' | \
		$(CC) $(LDFLAGS) -o $@.new -x c - $(CLI_LIBS) 2>/dev/null && \
		command -v $(PKG_CONFIG) >/dev/null || tools/need gcc libc6-dev pkgconf $(CLI_PACKAGES)
	@rm -f $@.new && touch $@

$(CLI_BUILD)/tools/tinyink/main.o: $(CLI_BUILD)/help.gen.h debian/changelog
$(CLI_BUILD)/tools/tinyink/boot/doctor.o: $(CLI_BUILD)/real-glass.gen.h debian/changelog

$(CLI_BUILD)/help.gen.h: tools/tinyink/help.txt
$(CLI_BUILD)/real-glass.gen.h: Documentation/user/real-glass.md
$(CLI_BUILD)/help.gen.h $(CLI_BUILD)/real-glass.gen.h: | $(CLI_BUILD)/tools-found
	sed 's/["\\]/\\&/g; s/.*/"&\\n"/' $^ >$@

-include $(CLI_OBJECTS:.o=.d)
