# SPDX-License-Identifier: GPL-2.0-only

.PHONY: vendors vendors-checkouts vendors-glass vendors-speed vendors-run
vendors:
	@$(MAKE) -s -k -j1 vendors-glass vendors-speed vendors-run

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

vendors-run: export PYTHONDONTWRITEBYTECODE := 1
vendors-run: vendors-checkouts command
	@tools/need python3-pil python3-numpy fonts-dejavu-core fonts-dejavu-extra ffmpeg iproute2 \
		$(addprefix python3-,babel configargparse dotenv future gpiozero humanize \
		importlib-resources requests tz)
	@tests/traces/record
	@tests/vendors/through_run.py "$(DIR)" $(PANEL)
	@tests/vendors/run/examples.py "$(DIR)"
	@tests/vendors/run/programs.py "$(DIR)"
