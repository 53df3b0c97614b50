# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/spi-display-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of small displays on SPI

maintainers:
  - The tinyink project <maintainers@tinyink.invalid>

properties:
  reg:
    maxItems: 1

  power-supply:
    description:
      The supply of the panel or its board. Absent if it is always on.

  rotation:
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 90, 180, 270]
    default: 0
    description:
      Degrees by which the picture must be turned counter-clockwise on the
      glass to be upright as the panel is mounted.

required:
  - compatible
  - reg

allOf:
  - $ref: /schemas/spi/spi-peripheral-props.yaml#
  # A board that names itself in an EEPROM has its usual clock by default.
  - anyOf:
      - required:
          - spi-max-frequency
      - required:
          - nvmem

additionalProperties: true
