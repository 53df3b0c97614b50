# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/ultrachip,uc8179.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: E-paper panels with an UltraChip UC8179 or a relative

maintainers:
  - The tinyink project <maintainers@tinyink.invalid>

description:
  The glass has two or three inks. BUSY is low while the controller is busy. Its
  clock is at most 10 MHz, or 4 MHz on the IL0376F of waveshare,epd-1.54b.

properties:
  compatible:
    enum:
      # Written by "make panel-lists", for the controllers: il0376f uc8151 uc8175 uc8176 uc8179 uc8253 uc8276
      - gooddisplay,gdey037t03  # 416x240
      - pimoroni,pico-inky-pack  # 296x128
      - waveshare,epd-1.02  # 128x80
      - waveshare,epd-1.54b  # 200x200
      - waveshare,epd-1.54c  # 152x152
      - waveshare,epd-2.13b  # 212x104
      - waveshare,epd-2.13b-v3  # 212x104
      - waveshare,epd-2.13c  # 212x104
      - waveshare,epd-2.13d  # 212x104
      - waveshare,epd-2.9b  # 296x128
      - waveshare,epd-2.9b-v3  # 296x128
      - waveshare,epd-2.9c  # 296x128
      - waveshare,epd-2.9d  # 296x128
      - waveshare,epd-3.52  # 360x240
      - waveshare,epd-3.52b  # 360x240
      - waveshare,epd-4.2  # 400x300
      - waveshare,epd-4.2b  # 400x300
      - waveshare,epd-4.2b-v2-old  # 400x300
      - waveshare,epd-4.2b-v2-uc  # 400x300
      - waveshare,epd-4.2c  # 400x300
      - waveshare,epd-5.83-v2  # 648x480
      - waveshare,epd-5.83b-v2  # 648x480
      - waveshare,epd-7.5-v2  # 800x480
      - waveshare,epd-7.5-v2-old  # 800x480
      - waveshare,epd-7.5b-v2  # 800x480
      - waveshare,epd-7.5b-v2-old  # 800x480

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
            compatible = "waveshare,epd-7.5-v2";
            reg = <0>;
            spi-max-frequency = <4000000>;
            dc-gpios = <&gpio 25 GPIO_ACTIVE_HIGH>;
            reset-gpios = <&gpio 17 GPIO_ACTIVE_LOW>;
            busy-gpios = <&gpio 24 GPIO_ACTIVE_LOW>;
        };
    };
