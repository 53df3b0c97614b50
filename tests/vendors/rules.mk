# SPDX-License-Identifier: GPL-2.0-only

.PHONY: vendors vendors-checkouts vendors-glass vendors-speed
vendors:
	@$(MAKE) -s -k -j1 vendors-glass vendors-speed

vendors-checkouts:
	@test -d "$(DIR)/e-Paper" -a -d "$(DIR)/inky" || { \
		echo "tinyink: DIR= must name a folder that holds e-Paper and inky, the checkouts" >&2; \
		echo "of waveshareteam/e-Paper and pimoroni/inky." >&2; exit 2; }

vendors-glass: vendors-checkouts
	@tools/need python3-pil python3-numpy
	@tests/traces/record
	@PYTHONDONTWRITEBYTECODE=1 tests/vendors/glass.py "$(DIR)" $(PANEL)

vendors-speed: vendors-checkouts
	@tests/vendors/speed "$(DIR)"
