# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/eink,el133uf1.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: E Ink EL133UF1 e-paper panels, with two controllers and two chip selects

maintainers:
  - The tinyink project <maintainers@tinyink.invalid>

description:
  Each controller drives half of the glass, and they share all other pins. Some
  commands must reach both at once, which few SPI controllers can do. So both
  chip selects are GPIOs of the panel, and the chip select that reg names must
  be one that nothing is wired to. BUSY is low while a controller is busy.

properties:
  compatible:
    enum:
      # Written by "make panel-lists", for the controllers: el133uf1
      - pimoroni,inky-impression-13.3  # 1600x1200
      - waveshare,epd-13.3e  # 1600x1200

  spi-max-frequency:
    maximum: 10000000

  select-gpios:
    items:
      - description: The chip select of the first controller, also called M.
      - description: The chip select of the second controller, also called S.

required:
  - compatible
  - select-gpios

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
            compatible = "pimoroni,inky-impression-13.3";
            reg = <0>;
            spi-max-frequency = <10000000>;
            select-gpios = <&gpio 26 GPIO_ACTIVE_LOW>, <&gpio 16 GPIO_ACTIVE_LOW>;
            dc-gpios = <&gpio 22 GPIO_ACTIVE_HIGH>;
            reset-gpios = <&gpio 27 GPIO_ACTIVE_LOW>;
            busy-gpios = <&gpio 17 (GPIO_ACTIVE_LOW | GPIO_PULL_UP)>;
        };
    };
