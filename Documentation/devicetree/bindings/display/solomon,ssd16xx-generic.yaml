# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/solomon,ssd16xx-generic.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: E-paper panels that are known only by their Solomon controller

maintainers:
  - The tinyink project <maintainers@tinyink.invalid>

description:
  For a panel that has no compatible of its own. The controller's OTP must hold
  the voltages and the full waveform of the glass. The longer side of the glass
  lies along the longer side of the controller's RAM. BUSY is high while the
  controller is busy.

properties:
  compatible:
    enum:
      - solomon,ssd1677  # up to 960x680
      - solomon,ssd1680  # up to 296x176
      - solomon,ssd1681  # up to 200x200
      - solomon,ssd1683  # up to 400x300

  spi-max-frequency:
    maximum: 20000000

  solomon,width:
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 16
    maximum: 960
    description: Pixels across the glass, before any rotation.

  solomon,height:
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 16
    maximum: 960
    description: Pixels down the glass, before any rotation.

  solomon,third-ink:
    $ref: /schemas/types.yaml#/definitions/string
    enum: [none, red, yellow]
    default: none
    description: The ink that the glass has besides black and white.

required:
  - compatible
  - solomon,width
  - solomon,height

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
            compatible = "solomon,ssd1680";
            reg = <0>;
            spi-max-frequency = <4000000>;
            dc-gpios = <&gpio 25 GPIO_ACTIVE_HIGH>;
            reset-gpios = <&gpio 17 GPIO_ACTIVE_LOW>;
            busy-gpios = <&gpio 24 GPIO_ACTIVE_HIGH>;
            solomon,width = <296>;
            solomon,height = <128>;
            solomon,third-ink = "red";
        };
    };
