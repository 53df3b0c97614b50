# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/adafruit,tft.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: TFT boards with a Sitronix ST7735R or an Ilitek ILI9341

maintainers:
  - The tinyink project <maintainers@tinyink.invalid>

description:
  The controller is wired for four-line SPI, and is never read.

properties:
  compatible:
    enum:
      # Written by "make panel-lists", for the controllers: st7735r ili9341
      - adafruit,tft-1.44  # 128x128
      - adafruit,tft-1.8  # 160x128
      - adafruit,tft-2.4  # 320x240

  dc-gpios:
    maxItems: 1
    description: The D/C input. Active means data.

  reset-gpios:
    maxItems: 1

  backlight:
    $ref: /schemas/types.yaml#/definitions/phandle
    description: The lamp behind the glass. Absent if it is always on.

  adafruit,swap-red-blue:
    type: boolean
    description:
      The glass has red and blue on the opposite outputs to Adafruit's.

  adafruit,invert:
    type: boolean
    description:
      The glass is black where Adafruit's is white, as IPS glass is.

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
            compatible = "adafruit,tft-1.8";
            reg = <0>;
            spi-max-frequency = <12000000>;
            dc-gpios = <&gpio 24 GPIO_ACTIVE_HIGH>;
            reset-gpios = <&gpio 25 GPIO_ACTIVE_LOW>;
            backlight = <&backlight>;
        };
    };
