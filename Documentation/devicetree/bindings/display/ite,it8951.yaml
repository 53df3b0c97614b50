# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/ite,it8951.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: E-paper panels of 16 greys behind an ITE IT8951

maintainers:
  - The tinyink project <maintainers@tinyink.invalid>

description:
  The IT8951 is a timing controller with its own frame store. It has no D/C line
  and must be read, so MISO has to be wired. It reports the size of its glass,
  but not whether that is mirrored, so the compatible names the glass.

properties:
  compatible:
    enum:
      # Written by "make panel-lists", for the controllers: it8951
      - waveshare,it8951-10.3  # 1872x1404
      - waveshare,it8951-10.3d  # 1872x1404
      - waveshare,it8951-13.3  # 1600x1200
      - waveshare,it8951-6  # 800x600
      - waveshare,it8951-6-hd  # 1448x1072
      - waveshare,it8951-7.8  # 1872x1404
      - waveshare,it8951-9.7  # 1200x825

  spi-max-frequency:
    maximum: 24000000
    description: For pixels. Commands and reads go at 1 MHz or less.

  reset-gpios:
    maxItems: 1

  busy-gpios:
    maxItems: 1
    description:
      The HRDY output, which is low while the chip cannot take a message. Active
      means busy. Absent if it is not wired.

  ite,vcom-millivolt:
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 200
    maximum: 5000
    description:
      The voltage that is printed on the ribbon cable of the glass, without its
      minus sign. If it is absent, the chip keeps the value in its firmware.

required:
  - compatible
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
            compatible = "waveshare,it8951-10.3";
            reg = <0>;
            spi-max-frequency = <12000000>;
            reset-gpios = <&gpio 17 GPIO_ACTIVE_LOW>;
            busy-gpios = <&gpio 24 GPIO_ACTIVE_LOW>;
            ite,vcom-millivolt = <1500>;
        };
    };
