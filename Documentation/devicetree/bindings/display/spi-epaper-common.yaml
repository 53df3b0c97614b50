# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/spi-epaper-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of e-paper panels on SPI

maintainers:
  - The tinyink project <maintainers@tinyink.invalid>

description:
  The controller is bonded to the glass and cannot be identified over the bus,
  so the compatible names the whole panel or board. It listens on SPI in mode 0,
  takes a D/C line that tells commands from data, and reports on a BUSY line
  while it refreshes, which takes up to tens of seconds.

properties:
  dc-gpios:
    maxItems: 1
    description:
      The D/C input. Active means data and inactive a command, so it is
      GPIO_ACTIVE_HIGH unless the board inverts it.

  reset-gpios:
    maxItems: 1
    description:
      The reset input, which is the only way out of deep sleep. It is
      GPIO_ACTIVE_LOW unless the board inverts it.

  busy-gpios:
    maxItems: 1
    description:
      The BUSY output. Active means busy; the level depends on the controller.
      Absent if it is not wired.

  full-refresh-only:
    type: boolean
    description:
      The glass is another maker's, and shares only the full refresh with the
      panel that the compatible names. Its shorter waveforms are unknown.

required:
  - dc-gpios
  - reset-gpios

allOf:
  - $ref: spi-display-common.yaml#

additionalProperties: true
