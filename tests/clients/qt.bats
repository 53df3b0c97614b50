#!/usr/bin/env bats
# SPDX-License-Identifier: GPL-2.0-only

load ../lib/clients

setup_file() {
	boot_clients qmlscene,qml-module-qtquick2,qml-module-qtquick-window2
}

@test "Qt shows a picture" {
	start Qt.1
	comes_to_show picture
	stop qmlscene
	shows picture
}
