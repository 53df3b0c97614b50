# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/gooddisplay,il3820.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: E-paper panels with a Good Display IL3820, IL3829 or IL3895

maintainers:
  - The tinyink project <maintainers@tinyink.invalid>

description:
  The glass is black and white. BUSY is high while the controller is busy.

properties:
  compatible:
    enum:
      # Written by "make panel-lists", for the controllers: il3820 il3829 il3895
      - waveshare,epd-1.54  # 200x200
      - waveshare,epd-2.13  # 250x122
      - waveshare,epd-2.9  # 296x128

  spi-max-frequency:
    maximum: 4000000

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
            compatible = "waveshare,epd-2.9";
            reg = <0>;
            spi-max-frequency = <4000000>;
            dc-gpios = <&gpio 25 GPIO_ACTIVE_HIGH>;
            reset-gpios = <&gpio 17 GPIO_ACTIVE_LOW>;
            busy-gpios = <&gpio 24 GPIO_ACTIVE_HIGH>;
        };
    };
