# SPDX-License-Identifier: GPL-2.0-only
# The command for the simulator's guest, against Debian's libraries for that machine.

DEBIAN_ARCH := arm64
TRIPLET := aarch64-linux-gnu

CLI_BUILD := build/cli-$(DEBIAN_ARCH)
# Asked for once, and only if there is something to build.
SYSROOT = $(eval SYSROOT := $(shell tools/sim/packages --from $(DEBIAN_ARCH) $(CLI_PACKAGES)))$(SYSROOT)

CC := $(TRIPLET)-gcc
CFLAGS := -O2 -Werror
CPPFLAGS :=
CLI_INCLUDES = $(addprefix -idirafter $(SYSROOT)/usr/include/,. libdrm $(TRIPLET))
LDFLAGS = -s -B$(SYSROOT)/usr/lib/$(TRIPLET) --sysroot=$(SYSROOT)

include tools/tinyink/rules.mk

.PHONY: sysroot
sysroot:
	@echo $(SYSROOT)
