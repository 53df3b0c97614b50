# SPDX-License-Identifier: GPL-2.0-only


class EPDType:
    def __init__(self, width, height, color, pcb_variant, display_variant):
        self.resolution, self.color, self.display_variant = (width, height), color, display_variant


def read_eeprom(i2c_bus=None):
    raise RuntimeError("the driver holds the EEPROM")
