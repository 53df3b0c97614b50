# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/pimoroni,inky.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Pimoroni Inky boards that name themselves in an EEPROM

maintainers:
  - The tinyink project <maintainers@tinyink.invalid>

description:
  Inky boards share their pins, and all but the earliest have an EEPROM at I2C
  address 0x50 whose first 29 bytes tell the glass and the controller. The
  polarity of BUSY follows from those, whatever busy-gpios says, and so does the
  clock unless spi-max-frequency is given.

properties:
  compatible:
    const: pimoroni,inky

  nvmem:
    maxItems: 1
    description: The board's EEPROM.

  select-gpios:
    minItems: 2
    maxItems: 2
    description:
      The chip selects of the 13.3 inch board, as in eink,el133uf1.yaml. On
      other boards these pins stay free.

required:
  - compatible
  - nvmem

allOf:
  - $ref: spi-epaper-common.yaml#

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "pimoroni,inky";
            reg = <0>;
            nvmem = <&inky_eeprom>;
            dc-gpios = <&gpio 22 GPIO_ACTIVE_HIGH>;
            reset-gpios = <&gpio 27 GPIO_ACTIVE_LOW>;
            busy-gpios = <&gpio 17 (GPIO_ACTIVE_LOW | GPIO_PULL_UP)>;
        };
    };
