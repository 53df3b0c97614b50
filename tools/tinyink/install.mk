# SPDX-License-Identifier: GPL-2.0-only
# make install, uninstall and deb. The packages are built from the same lists of files.

PREFIX ?= /usr/local
UDEV_RULES ?= $(PREFIX)/lib/udev/rules.d
DKMS := $(if $(DESTDIR),,$(shell PATH=$$PATH:/usr/sbin; command -v dkms))

ROOT := $(DESTDIR)$(PREFIX)
COMPLETION := $(ROOT)/share/bash-completion/completions/tinyink
RULE := $(DESTDIR)$(UDEV_RULES)/72-tinyink.rules
UNITS := $(ROOT)/lib/systemd/system
UNIT := tinyink-remember.service
# Each of these can replace the device trees, or the folder of overlays.
BOOT_HOOKS := $(addprefix $(DESTDIR)/etc/,kernel/postinst.d/zz-tinyink initramfs/post-update.d/zz-tinyink)
APT_HOOK := $(DESTDIR)/etc/apt/apt.conf.d/80tinyink
SOURCE := $(DESTDIR)/usr/src/tinyink-$(VERSION)
# "tinyink run" looks for the Python package here. Python finds it through a link in its own folder.
PYTHON_HOME := $(PREFIX)/share/tinyink/python
PYTHON_SITE ?= $(shell /usr/bin/python3 -c \
	'import site; print(site.getsitepackages(["$(PREFIX)"])[-1])' 2>/dev/null)
MODULE := $(DESTDIR)/lib/modules/$(KERNEL)/updates/tinyink.ko

.PHONY: install install-files install-python install-source install-dkms install-module uninstall uninstall-dkms deb

install: install-files install-python $(if $(DKMS),install-dkms,install-module)
	site=$(PYTHON_SITE); [ -z "$$site" ] || \
		{ mkdir -p $(DESTDIR)$$site && ln -sfT $(PYTHON_HOME)/tinyink $(DESTDIR)$$site/tinyink; }
ifeq ($(DESTDIR),)
	$(ROOT)/libexec/tinyink/integrate add
endif

install-files: command overlays
	install -D -t $(ROOT)/bin $(CLI_BUILD)/tinyink
	install -D -t $(ROOT)/libexec/tinyink tools/tinyink/integrate
	install -D -m 644 -t $(ROOT)/share/man/man1 tools/tinyink/tinyink.1
	install -D -m 644 tools/tinyink/completion.bash $(COMPLETION)
	@install -D -m 644 -t $(ROOT)/share/tinyink/overlays $(OVERLAYS)
	find Documentation -type f -printf '%P\n' | \
		xargs -I {} install -D -m 644 Documentation/{} $(ROOT)/share/doc/tinyink/{}
	install -m 644 $(BUILD)/overlays/README $(ROOT)/share/doc/tinyink/overlays.txt
	sed 's|@BINDIR@|$(PREFIX)/bin|' tools/tinyink/72-tinyink.rules | install -D -m 644 /dev/stdin $(RULE)
	sed 's|@BINDIR@|$(PREFIX)/bin|' tools/tinyink/$(UNIT) | install -D -m 644 /dev/stdin $(UNITS)/$(UNIT)
	for hook in $(BOOT_HOOKS); do \
		sed 's|@LIBEXEC@|$(PREFIX)/libexec/tinyink|' tools/tinyink/boot-hook | \
			install -D /dev/stdin $$hook || exit; \
	done
	sed 's|@LIBEXEC@|$(PREFIX)/libexec/tinyink|g' tools/tinyink/apt-hook | \
		install -D -m 644 /dev/stdin $(APT_HOOK)
	install -d $(UNITS)/sysinit.target.wants
	ln -sf ../$(UNIT) $(UNITS)/sysinit.target.wants

install-python:
	cd tools/tinyink/python && find tinyink \( -name '*.py' -o -name py.typed \) \
		-exec install -D -m 644 {} $(abspath $(DESTDIR)$(PYTHON_HOME))/{} \;
	install -t $(DESTDIR)$(PYTHON_HOME)/tinyink/run tools/tinyink/python/tinyink/run/show_img

install-source: $(if $(DKMS),uninstall-dkms)
	find Kbuild drivers \( -name Kbuild -o -name '*.[ch]' \) ! -name '*.mod.c' \
		-exec install -D -m 644 {} $(SOURCE)/{} \;
	sed 's/#MODULE_VERSION#/$(VERSION)/' debian/tinyink-dkms.dkms | \
		install -m 644 /dev/stdin $(SOURCE)/dkms.conf

# For every kernel that has headers, since the next boot may be of another. 77 means skipped.
install-dkms: kernel-headers install-source
	for headers in /lib/modules/*/build/Makefile; do \
		$(DKMS) install tinyink/$(VERSION) -k $$(echo $$headers | cut -d / -f 4) || \
			[ $$? = 77 ] || exit; \
	done

install-module: module
	install -D -m 644 drivers/tinyink/tinyink.ko $(MODULE)
ifeq ($(DESTDIR),)
	PATH=$$PATH:/sbin depmod $(KERNEL)
	@echo 'tinyink: without DKMS, "make && sudo make install" is due after each kernel update.' >&2
endif

# Every version, or an older one would be built for the next kernel too.
uninstall-dkms:
	@! dpkg-query -L tinyink-dkms 2>/dev/null | grep -q dkms.conf || { \
		echo 'tinyink: the package is installed. First run: apt purge tinyink tinyink-dkms' >&2; \
		exit 1; }
	for version in $$($(DKMS) status tinyink | sed -n 's|^tinyink/\([^,:]*\).*|\1|p' | sort -u); do \
		$(DKMS) remove tinyink/$$version --all && rm -rf /usr/src/tinyink-$$version || exit; \
	done
	rm -rf $(SOURCE)

uninstall: $(if $(DKMS),uninstall-dkms)
ifeq ($(DESTDIR),)
	[ ! -e $(ROOT)/libexec/tinyink/integrate ] || $(ROOT)/libexec/tinyink/integrate remove
	sh debian/tinyink.postrm purge
	for module in /lib/modules/*/updates/tinyink.ko; do \
		[ ! -e $$module ] || { rm $$module && \
			PATH=$$PATH:/sbin depmod $$(echo $$module | cut -d / -f 4); } || exit; \
	done
endif
	rm -f $(ROOT)/bin/tinyink $(ROOT)/share/man/man1/tinyink.1 $(COMPLETION) $(RULE) $(MODULE)
	rm -f $(UNITS)/$(UNIT) $(UNITS)/sysinit.target.wants/$(UNIT) $(BOOT_HOOKS) $(APT_HOOK)
	for link in $(ROOT)/lib*/python3*/*-packages/tinyink; do [ ! -L $$link ] || rm $$link || exit; done
	rm -rf $(ROOT)/libexec/tinyink $(ROOT)/share/tinyink $(ROOT)/share/doc/tinyink

# In a copy, since dpkg-buildpackage cleans its tree and writes beside it.
deb:
	@dpkg-checkbuilddeps $(DEB_ARCH:%=-a%) || tools/need build-essential debhelper dh-dkms dh-python \
		device-tree-compiler pkgconf $(CLI_PACKAGES)
	rm -rf $(BUILD)/deb *tinyink*.deb
	mkdir -p $(BUILD)/deb/tinyink
	cp -a Makefile Kbuild Documentation debian drivers dts tools $(BUILD)/deb/tinyink
	cd $(BUILD)/deb/tinyink && env -u MAKEFLAGS -u MAKELEVEL dpkg-buildpackage -b -uc $(DEB_ARCH:%=-a%)
	mv $(BUILD)/deb/*.deb .
