# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/adafruit,oled.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Colour OLED boards with a Solomon SSD1351 or SSD1331

maintainers:
  - The tinyink project <maintainers@tinyink.invalid>

description:
  The controller sets the brightness itself, so there is no backlight.

properties:
  compatible:
    enum:
      # Written by "make panel-lists", for the controllers: ssd1351 ssd1331
      - adafruit,oled-0.96-color  # 96x64
      - adafruit,oled-1.27-color  # 128x96
      - adafruit,oled-1.5-color  # 128x128

  dc-gpios:
    maxItems: 1
    description: The D/C input. Active means data.

  reset-gpios:
    maxItems: 1

  solomon,swap-red-blue:
    type: boolean
    description:
      The glass has red and blue on the opposite outputs to Adafruit's.

required:
  - compatible
  - dc-gpios
  - reset-gpios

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
            compatible = "adafruit,oled-1.5-color";
            reg = <0>;
            spi-max-frequency = <10000000>;
            dc-gpios = <&gpio 24 GPIO_ACTIVE_HIGH>;
            reset-gpios = <&gpio 25 GPIO_ACTIVE_LOW>;
        };
    };
