# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/solomon,ssd1680.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: E-paper panels with a Solomon SSD1680 or a relative

maintainers:
  - The tinyink project <maintainers@tinyink.invalid>

description:
  The glass is black and white, on some panels with red or yellow as a third
  ink. BUSY is high while the controller is busy.

properties:
  compatible:
    enum:
      # Written by "make panel-lists", for the controllers: ssd1608 ssd1619 ssd1675 ssd1677 ssd1680 ssd1681 ssd1683
      - adafruit,eink-2.13-mono  # 250x122
      - adafruit,eink-2.13-tricolor  # 250x122
      - pimoroni,inky-phat-black  # 212x104
      - pimoroni,inky-phat-red  # 212x104
      - pimoroni,inky-phat-red-early  # 212x104
      - pimoroni,inky-phat-ssd1608-black  # 250x122
      - pimoroni,inky-phat-ssd1608-red  # 250x122
      - pimoroni,inky-phat-ssd1608-yellow  # 250x122
      - pimoroni,inky-phat-yellow  # 212x104
      - pimoroni,inky-what-black  # 400x300
      - pimoroni,inky-what-red  # 400x300
      - pimoroni,inky-what-red-ht  # 400x300
      - pimoroni,inky-what-ssd1683-black  # 400x300
      - pimoroni,inky-what-ssd1683-red  # 400x300
      - pimoroni,inky-what-ssd1683-yellow  # 400x300
      - pimoroni,inky-what-yellow  # 400x300
      - waveshare,epd-1.54-v2  # 200x200
      - waveshare,epd-1.54b-v2  # 200x200
      - waveshare,epd-13.3b  # 960x680
      - waveshare,epd-13.3k  # 960x680
      - waveshare,epd-2.13-v2  # 250x122
      - waveshare,epd-2.13-v3  # 250x122
      - waveshare,epd-2.13-v4  # 250x122
      - waveshare,epd-2.13b-v4  # 250x122
      - waveshare,epd-2.15b  # 296x160
      - waveshare,epd-2.66  # 296x152
      - waveshare,epd-2.66b  # 296x152
      - waveshare,epd-2.7-v2  # 264x176
      - waveshare,epd-2.7b-v2  # 264x176
      - waveshare,epd-2.9-v2  # 296x128
      - waveshare,epd-2.9b-v4  # 296x128
      - waveshare,epd-3.7  # 480x280
      - waveshare,epd-3.97  # 800x480
      - waveshare,epd-4.2-v2  # 400x300
      - waveshare,epd-4.26  # 800x480
      - waveshare,epd-4.2b-v2  # 400x300
      - waveshare,epd-5.0  # 960x552
      - waveshare,epd-5.79  # 792x272
      - waveshare,epd-5.79b  # 792x272
      - waveshare,epd-7.5-hd  # 880x528
      - waveshare,epd-7.5b-hd  # 880x528

  spi-max-frequency:
    maximum: 20000000

  solomon,col-offset:
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 8]
    default: 0
    description:
      The source output to which the first column of the glass is wired.
      Adafruit has fitted both kinds of glass to the same boards; the older
      starts at 8.

required:
  - compatible

allOf:
  - $ref: spi-epaper-common.yaml#
  - if:
      not:
        properties:
          compatible:
            contains:
              enum:
                - adafruit,eink-2.13-mono
                - adafruit,eink-2.13-tricolor
    then:
      properties:
        solomon,col-offset: false

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "adafruit,eink-2.13-mono";
            reg = <0>;
            spi-max-frequency = <4000000>;
            dc-gpios = <&gpio 22 GPIO_ACTIVE_HIGH>;
            reset-gpios = <&gpio 27 GPIO_ACTIVE_LOW>;
            busy-gpios = <&gpio 17 GPIO_ACTIVE_HIGH>;
            power-supply = <&panel_3v3>;
            rotation = <180>;
            solomon,col-offset = <8>;
        };
    };
