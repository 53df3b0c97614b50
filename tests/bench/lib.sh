# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# For benchmarks in the simulator. They print rows of
#   what | ours | beside | ratio | target | verdict
# and end with all_met.

set -euo pipefail

SESSION=$(mktemp -d)
work=$SESSION
# shellcheck source=tests/lib/sim.bash
. "$(dirname "${BASH_SOURCE[0]}")/../lib/sim.bash"
trap 'end_guest; rm -rf "$work"' EXIT
missed=0
# What "auto" takes to search a pixel for text, before it dithers. This was set from the result.
ANALYSIS_NS=65

# row WHAT OURS BESIDE TARGET UNIT [REGRESSION_LIMIT]: the target is met if OURS is within it. A
# regression limit was set from a result that misses the target, and only going over it fails.
row() {
	awk -v what="$1" -v ours="$2" -v beside="$3" -v target="$4" -v unit="$5" -v limit="${6:-$4}" '
	function amount(value) { return sprintf(value == int(value) || value >= 100 ? "%.0f %s" : "%.2f %s", value, unit) }
	function ratio(value) { return sprintf(value && value < 0.1 * beside ? "%.2g" : "%.2f", value / beside) }
	BEGIN {
		verdict = ours <= target ? "met" : "MISSED"
		if (ours > target && limit > target)
			verdict = verdict (ours <= limit ? ", within" : ", OVER") " the regression limit of " ratio(limit)
		printf "%s | %s | %s | %s | %s | %s\n", what, amount(ours), amount(beside),
			ratio(ours), ratio(target), verdict
		exit ours > target && ours > limit
	}' || missed=1
}

all_met() {
	return "$missed"
}

calculate() {
	awk "BEGIN { printf \"%.3f\", $* }"
}

# with_analysis MS: that, and ANALYSIS_NS for each pixel of the running guest's panel
with_analysis() {
	calculate "$1 + $(info width) * $(info height) * $ANALYSIS_NS / 1e6"
}

# Every pixel a colour of its own, so that none is spared the dithering
noise() {
	guest "for seed in 1 2; do card \$WIDTH \$HEIGHT rgb565 \$seed >\$seed.raw; done"
}

# time_start PANEL HZ BYTES WAITS_MS [TARGET [REGRESSION_LIMIT]]: the floor is those bytes on the
# wire, and those waits. The last two are ratios to it.
# With COLOURS=inks, the picture needs no dithering. Otherwise the regression limit grows by
# ANALYSIS_NS for each pixel.
time_start() {
	local floor target limit began start

	boot "$1"
	if [ "${COLOURS:-}" = inks ]; then cards 1; else noise; fi
	set_attribute min_interval_ms 0
	floor=$(calculate "$3 * 8000 / $2 + $4")
	target=$(calculate "($floor * ${5:-1.05} > $floor + 5 ? $floor * ${5:-1.05} : $floor + 5)")
	limit=$(calculate "($floor * ${6:-0} > $target ? $floor * ${6:-0} : $target)")
	[ "${COLOURS:-}" = inks ] || limit=$(with_analysis "$limit")
	began=$(guest "client load=1.raw set time run=settle" | cut -d ' ' -f 1)
	start=$(board starts-us)
	row "$1${COLOURS:+, in its $COLOURS}: commit to start of refresh, beside the floor" \
		"$(calculate "($start - $began) / 1000")" "$floor" "$target" ms "$limit"
	end_guest
}

# In KiB. MemFree would miss the pages that each processor keeps at hand.
free_memory() {
	guest "sleep 10; echo 3 >/proc/sys/vm/drop_caches; sleep 10;
		awk '/ pages free | count:/ { pages += \$NF } END { print pages * 4 }' /proc/zoneinfo"
}

# allocations COMMAND: how many any function of the module asks for while that runs, directly or
# through the kernel's allocators. A module's symbol is followed by its name in brackets.
allocations() {
	guest "cd /sys/kernel/tracing; echo >trace;
		for event in kmalloc kmem_cache_alloc; do echo 1 >events/kmem/\$event/enable; done;
		cd - >/dev/null"
	guest "$1"
	guest "echo 0 >/sys/kernel/tracing/events/enable;
		grep -cE 'call_site=([^ ]* \[tinyink]|__get_vm_area|__k?vmalloc)' /sys/kernel/tracing/trace" || true
}

# In KiB, without the frame buffer. Needs noise.
driver_memory() {
	local bound

	guest "cat 1.raw >/dev/fb0 && settle; echo 0 >/sys/class/vtconsole/vtcon1/bind"
	bound=$(free_memory)
	unbind
	echo $(($(free_memory) - bound - $(info width) * $(info height) * 4 / 1024))
	rebind
}

# no_allocation_per_frame PANEL: needs noise.
no_allocation_per_frame() {
	local probe frames

	unbind
	probe=$(allocations "echo spi0.0 >$DRIVER/bind")
	guest "client load=1.raw set sleep=60000 load=2.raw dirty sleep=60000 \
		load=1.raw dirty & sleep 50"
	frames=$(allocations "sleep 120")
	same "$(attribute counters/full)" 3
	row "$1: the driver's allocations for two frames, beside its probe" "$frames" "$probe" 0 calls
}

# In hundredths of a second, by all processors
busy_time() {
	guest "awk '\$1 == \"cpu\" { print \$2 + \$3 + \$4 + \$7 + \$8 }' /proc/stat"
}
