# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Inky boards share their pins, so one guest can have one after another. Needs sim.bash.

STAMP='2021-02-08 14:39:18.8'

# record WIDTH HEIGHT INKS VARIANT: in hex, as Pimoroni's eeprom.py writes it for a board 1.2.
record() {
	printf %02x $(($1 & 255)) $(($1 >> 8)) $(($2 & 255)) $(($2 >> 8)) "$3" 12 "$4" ${#STAMP}
	printf %s "$STAMP" | od -An -v -tx1 | tr -d ' \n'
}

# boot_inky [OPTION]...: with the overlay tinyink-inky, and a black pHAT to begin with.
boot_inky() {
	printf %b "$(record 212 104 1 4 | sed 's/../\\x&/g')" >"$BATS_FILE_TMPDIR/eeprom"
	boot inky-phat-black --eeprom "$BATS_FILE_TMPDIR/eeprom" "$@"
}

# probe_with PANEL RECORD: another board. Fails if the driver refuses it.
probe_with() {
	guest "[ ! -e $SYS/driver ] || echo spi0.0 >$DRIVER/unbind; board fit $1 && board eeprom $2" || return
	describe "$1"
	mark
	rebind
}
