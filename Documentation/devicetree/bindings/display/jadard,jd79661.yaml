# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/jadard,jd79661.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: E-paper panels with a Jadard controller, or one that has the same commands

maintainers:
  - The tinyink project <maintainers@tinyink.invalid>

description:
  The glass has four inks, except on the JD79686, where it is black and white.
  BUSY is low while the controller is busy.

properties:
  compatible:
    enum:
      # Written by "make panel-lists", for the controllers: hx8717 jd79660 jd79661 jd79667 jd79668 jd7966x jd79686 ssd2677 unknown
      - pimoroni,inky-phat-4colour  # 250x122
      - pimoroni,inky-what-4colour  # 400x300
      - waveshare,epd-1.54g  # 200x200
      - waveshare,epd-1.64g  # 168x168
      - waveshare,epd-10.2g  # 960x640
      - waveshare,epd-10.85  # 1360x480
      - waveshare,epd-10.85g  # 1360x480
      - waveshare,epd-2.13g  # 250x122
      - waveshare,epd-2.13g-v2  # 250x122
      - waveshare,epd-2.15g  # 296x160
      - waveshare,epd-2.36g  # 296x168
      - waveshare,epd-2.66g  # 360x184
      - waveshare,epd-2.9g  # 296x128
      - waveshare,epd-3.0g  # 400x168
      - waveshare,epd-3.5g  # 384x184
      - waveshare,epd-3.7g  # 416x240
      - waveshare,epd-3.97g  # 800x480
      - waveshare,epd-4.2g  # 400x300
      - waveshare,epd-4.37g  # 512x368
      - waveshare,epd-5.79g  # 792x272
      - waveshare,epd-5.83g  # 648x480
      - waveshare,epd-7.3g  # 800x480
      - waveshare,epd-7.5h  # 800x480

  spi-max-frequency:
    maximum: 10000000

  select-gpios:
    minItems: 2
    maxItems: 2
    description:
      The chip selects of a panel with two controllers, as in eink,el133uf1.yaml.

required:
  - compatible

allOf:
  - $ref: spi-epaper-common.yaml#
  - if:
      properties:
        compatible:
          contains:
            enum:
              - waveshare,epd-10.85
              - waveshare,epd-10.85g
    then:
      required:
        - select-gpios
    else:
      properties:
        select-gpios: false

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "waveshare,epd-2.13g";
            reg = <0>;
            spi-max-frequency = <4000000>;
            dc-gpios = <&gpio 25 GPIO_ACTIVE_HIGH>;
            reset-gpios = <&gpio 17 GPIO_ACTIVE_LOW>;
            busy-gpios = <&gpio 24 GPIO_ACTIVE_LOW>;
        };
    };
