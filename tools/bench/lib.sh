# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# For benchmarks in the simulator. They print rows of
#   what | ours | beside | ratio | target | verdict
# and end with all_met.

set -euo pipefail

SESSION=$(mktemp -d)
work=$SESSION
# shellcheck source=tests/sim.bash
. "$(dirname "${BASH_SOURCE[0]}")/../../tests/sim.bash"
trap 'end_guest; rm -rf "$work"' EXIT
missed=0

# row WHAT OURS BESIDE LIMIT UNIT: the target is met if OURS is within LIMIT.
row() {
	awk -v what="$1" -v ours="$2" -v beside="$3" -v limit="$4" -v unit="$5" '
	function amount(value) { return sprintf(value == int(value) || value >= 100 ? "%.0f %s" : "%.2f %s", value, unit) }
	function ratio(value) { return sprintf(value && value < 0.1 * beside ? "%.2g" : "%.2f", value / beside) }
	BEGIN {
		printf "%s | %s | %s | %s | %s | %s\n", what, amount(ours), amount(beside),
			ratio(ours), ratio(limit), ours <= limit ? "met" : "MISSED"
		exit ours > limit
	}' || missed=1
}

all_met() {
	return "$missed"
}

calculate() {
	awk "BEGIN { printf \"%.3f\", $* }"
}
