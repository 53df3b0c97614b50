#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only

load ../lib/sim

teardown() {
	end_guest
}

# What the kernel holds, in KiB, less what its caches keep at hand
kernel_memory() {
	guest 'echo 2 >/proc/sys/vm/drop_caches; echo 1 | tee /sys/kernel/slab/*/shrink >/dev/null; sleep 2'
	guest "awk '/^(SUnreclaim|VmallocUsed|Shmem):/ { sum += \$2 } END { print sum }' /proc/meminfo"
}

@test "a client flips for ten minutes: its last frame shows, inside the limit, with no more memory" {
	boot inky-phat-red
	cards 1 2
	guest "client load=1.raw other load=2.raw set flips=10 >/dev/null; sleep 5"
	before=$(kernel_memory)

	flips=$(guest "client load=2.raw other load=1.raw set flips=600")
	shows 1
	between 2000 "$flips" $((5 * 600))
	# The least that a flip could leak, 64 bytes, would be twice this.
	between -10000 $(($(kernel_memory) - before)) $((flips / 32))

	# Five at once, then one each 180 s
	read -ra starts <<<"$(board starts-us)"
	between 8 ${#starts[@]} 10
	for ((i = 5; i < ${#starts[@]}; i++)); do
		((starts[i] - starts[0] >= (i - 4) * 180000000))
	done
}
