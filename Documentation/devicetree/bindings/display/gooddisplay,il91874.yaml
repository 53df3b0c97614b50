# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/gooddisplay,il91874.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: E-paper panels with a Good Display IL91874

maintainers:
  - The tinyink project <maintainers@tinyink.invalid>

description:
  The controller is also sold as EK79652. BUSY is low while it is busy. Its chip
  select must rise after every byte, so it cannot be tied low.

properties:
  compatible:
    enum:
      # Written by "make panel-lists", for the controllers: il91874
      - adafruit,eink-2.7-tricolor  # 264x176
      - waveshare,epd-2.7  # 264x176
      - waveshare,epd-2.7b  # 264x176

required:
  - compatible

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
            compatible = "adafruit,eink-2.7-tricolor";
            reg = <0>;
            spi-max-frequency = <4000000>;
            dc-gpios = <&gpio 22 GPIO_ACTIVE_HIGH>;
            reset-gpios = <&gpio 27 GPIO_ACTIVE_LOW>;
            busy-gpios = <&gpio 17 GPIO_ACTIVE_LOW>;
        };
    };
