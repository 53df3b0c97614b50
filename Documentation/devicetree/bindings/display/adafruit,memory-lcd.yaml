# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/adafruit,memory-lcd.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Boards with a Sharp memory LCD

maintainers:
  - The tinyink project <maintainers@tinyink.invalid>

description:
  The panel has no D/C, reset or BUSY line, and its chip select is active high.
  The polarity of its common electrode, VCOM, has to alternate all the time.

properties:
  compatible:
    enum:
      # Written by "make panel-lists", for the controllers: ls027b7dh01 ls013b7dh05 ls013b4dn04
      - adafruit,memory-lcd-1.3  # 144x168
      - adafruit,memory-lcd-2.7  # 400x240
      - adafruit,memory-lcd-96x96  # 96x96

  spi-cs-high: true

  enable-gpios:
    maxItems: 1
    description: The DISP input. Absent if it is tied high.

  extcomin-gpios:
    maxItems: 1
    description:
      The EXTCOMIN input, on a board with EXTMODE tied high. Absent if EXTMODE
      is low, and VCOM goes by command.

required:
  - compatible
  - spi-cs-high

allOf:
  - $ref: spi-display-common.yaml#

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "adafruit,memory-lcd-2.7";
            reg = <0>;
            spi-max-frequency = <2000000>;
            spi-cs-high;
            enable-gpios = <&gpio 24 GPIO_ACTIVE_HIGH>;
        };
    };
