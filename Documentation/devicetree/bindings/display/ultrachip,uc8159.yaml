# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/ultrachip,uc8159.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: E-paper panels with an UltraChip UC8159

maintainers:
  - The tinyink project <maintainers@tinyink.invalid>

description:
  The glass has two, three or seven inks. BUSY is low while the controller is
  busy.

properties:
  compatible:
    enum:
      # Written by "make panel-lists", for the controllers: uc8159
      - pimoroni,inky-impression-4  # 640x400
      - pimoroni,inky-impression-5.7  # 600x448
      - waveshare,epd-4.01f  # 640x400
      - waveshare,epd-5.65f  # 600x448
      - waveshare,epd-5.83  # 600x448
      - waveshare,epd-5.83b  # 600x448
      - waveshare,epd-5.83c  # 600x448
      - waveshare,epd-7.5  # 640x384
      - waveshare,epd-7.5b  # 640x384
      - waveshare,epd-7.5c  # 640x384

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
            compatible = "pimoroni,inky-impression-5.7";
            reg = <0>;
            spi-max-frequency = <3000000>;
            dc-gpios = <&gpio 22 GPIO_ACTIVE_HIGH>;
            reset-gpios = <&gpio 27 GPIO_ACTIVE_LOW>;
            busy-gpios = <&gpio 17 GPIO_ACTIVE_LOW>;
        };
    };
