# SPDX-License-Identifier: GPL-2.0-only

KERNEL ?= $(shell uname -r)
KDIR ?= /lib/modules/$(KERNEL)/build
BUILD := build
OVERLAY_DIR ?= $(firstword $(wildcard $(DESTDIR)/boot/firmware/overlays $(DESTDIR)/boot/overlays) \
	$(DESTDIR)/boot/firmware/overlays)

.PHONY: all module install demo test clean help kernel-headers

all: module overlays

kernel-headers:
	@test -f $(KDIR)/Makefile || { \
		echo "tinyink: there are no kernel headers in $(KDIR)." >&2; \
		echo "Install linux-headers-$(KERNEL), or name them with KDIR=." >&2; \
		echo 'To try tinyink without a panel, run "make demo".' >&2; exit 1; }

module: kernel-headers
	$(MAKE) -C $(KDIR) M=$(CURDIR) modules

install: all
	$(MAKE) -C $(KDIR) M=$(CURDIR) INSTALL_MOD_PATH=$(DESTDIR) modules_install
	install -D -m 644 -t $(OVERLAY_DIR) $(OVERLAYS)

demo:
	@tools/demo $(PANEL)

test:
	@tests/run $(TESTS)

clean:
	rm -rf $(BUILD) Module.symvers modules.order .*.cmd .module-common.o
	find drivers \( -name '*.o' -o -name '*.ko' -o -name '*.mod' -o -name '*.mod.c' -o \
		-name '.*.cmd' -o -name '*.gen.h' -o -name modules.order \) -delete

help:
	@echo 'make            the module and the overlays, for this kernel or KDIR='
	@echo 'make install    installs them'
	@echo 'make demo       draws on simulated panels; PANEL= chooses one'
	@echo 'make test       KUnit, model and end-to-end tests; TESTS= names jobs, or is --every-panel'
	@echo 'make lint       checkpatch, W=1, sparse, kernel-doc, dt-validate, shellcheck'
	@echo 'make bench      measures the targets'
	@echo 'make fuzz       the pixel code under libFuzzer'
	@echo 'make stress     random operations on a kernel with every checker on'

include dts/rules.mk $(wildcard tools/*/rules.mk tests/*/rules.mk)
