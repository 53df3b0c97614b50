# SPDX-License-Identifier: GPL-2.0-only

KERNEL ?= $(shell uname -r)
KDIR ?= /lib/modules/$(KERNEL)/build
BUILD := build

.PHONY: all module demo test test-all igt clients test-install matrix matrix-ci in-tree clean help kernel-headers

all: module overlays command

# Building for one's own machine names the packages that are missing, and never installs them.
all install: export TINYINK_NO_INSTALL := 1

kernel-headers:
	@test -f $(KDIR)/Makefile || { \
		echo "tinyink: there are no kernel headers in $(KDIR)." >&2; \
		echo "Install linux-headers-$(KERNEL), or name them with KDIR=." >&2; \
		echo 'To try tinyink without a panel, run "make demo".' >&2; exit 1; }

module: kernel-headers
	$(MAKE) -C $(KDIR) M=$(CURDIR) modules

demo:
	@tools/demo $(PANEL)

test:
	@tests/run $(TESTS)

test-all:
	@tests/run --every-panel

igt:
	@VERBOSE=1 tests/run tests/igt/igt.bats

clients:
	@tests/run tests/clients/*.bats

test-install:
	@tests/run tests/install/install.bats

matrix:
	@tests/matrix

matrix-ci:
	@tests/matrix --quick

in-tree:
	@tests/in-tree

clean:
	rm -rf $(BUILD) *tinyink*.deb Module.symvers modules.order .*.cmd .module-common.o
	find drivers \( -name '*.o' -o -name '*.ko' -o -name '*.mod' -o -name '*.mod.c' -o \
		-name '.*.cmd' -o -name modules.order \) -delete

help:
	@echo 'make            the command, the overlays, and the module for this kernel or KDIR='
	@echo 'make install    installs them, through DKMS if it is there; uninstall undoes that'
	@echo 'make deb        Debian packages of the same'
	@echo 'make demo       draws on simulated panels; PANEL= chooses one'
	@echo 'make test       KUnit, a picture on every panel and the main paths; TESTS= names jobs'
	@echo 'make test-all   that and all other tests, on every panel'
	@echo 'make panel-lists  writes the table of panels and the bindings after a change to a panel'
	@echo 'make clients    slow tests with real display programs'
	@echo 'make igt IGT=DIR  the KMS and fbdev tests of IGT, built for arm64 in DIR'
	@echo 'make test-install  the packages and make install, in a clean root; needs root'
	@echo 'make matrix     builds and tests on every kernel; matrix-ci is its quick part'
	@echo 'make in-tree    builds the driver inside the kernel source, and runs kunit.py there'
	@echo 'make vendors DIR=  compares with the checkouts DIR/e-Paper and DIR/inky, live'
	@echo 'make lint       checkpatch, W=1, sparse, kernel-doc, dt-validate, shellcheck, flake8, mypy'
	@echo 'make bench      measures the targets'
	@echo 'make wire-diff REV=  whether the driver still sends what that git revision sent'
	@echo 'make mutate     how many harmful changes to our traffic the models notice'
	@echo 'make fuzz       the pixel code and the parsers under libFuzzer'
	@echo 'make stress     random operations on a kernel with every checker on'

include dts/rules.mk $(wildcard tools/*/rules.mk tests/*/rules.mk) tools/tinyink/install.mk
