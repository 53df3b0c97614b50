# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/eink,spectra6.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: E Ink Spectra 6 and AC073TC1A e-paper panels with one controller

maintainers:
  - The tinyink project <maintainers@tinyink.invalid>

description:
  The controllers hold their own waveforms and refresh whole frames only. BUSY
  is low while the controller is busy.

properties:
  compatible:
    enum:
      # Written by "make panel-lists", for the controllers: ac073tc1a spectra6
      - pimoroni,inky-impression-4-spectra  # 600x400
      - pimoroni,inky-impression-7.3  # 800x480
      - pimoroni,inky-impression-7.3-spectra  # 800x480
      - waveshare,epd-3.6e  # 600x400
      - waveshare,epd-4.0e  # 600x400
      - waveshare,epd-7.3e  # 800x480
      - waveshare,epd-7.3e-photopainter  # 800x480
      - waveshare,epd-7.3f  # 800x480

  spi-max-frequency:
    maximum: 10000000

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
            compatible = "pimoroni,inky-impression-7.3-spectra";
            reg = <0>;
            spi-max-frequency = <1000000>;
            dc-gpios = <&gpio 22 GPIO_ACTIVE_HIGH>;
            reset-gpios = <&gpio 27 GPIO_ACTIVE_LOW>;
            busy-gpios = <&gpio 17 (GPIO_ACTIVE_LOW | GPIO_PULL_UP)>;
        };
    };
