# SPDX-License-Identifier: GPL-2.0-only
"""The harmful changes that can be made to a trace of e-paper traffic.

Harm is defined here from the datasheets' command tables and from the vendors' recordings.
Nothing here asks a model, or knows what the models check.
"""
import gzip
import random
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Dialect:
    """What the command codes mean to a family of controllers."""
    planes: set[int]
    tables: set[int]
    # Commands without which nothing is drawn, or the panel is left powered
    steps: set[int]
    # Commands after which the chip is busy
    slow: set[int]
    # For commands that are not electrical: the bits of each parameter that spoil the picture
    essential_bits: dict[int, list[int]]
    # Every other command with parameters sets a voltage, a supply or a waveform, except these.
    not_electrical: set[int]
    # Leaving a command out does no harm if it sets the datasheet's default.
    defaults: set[str]


SOLOMON = Dialect(
    planes={0x24, 0x26, 0xa4, 0xa6}, tables={0x32}, steps={0x10, 0x20}, slow={0x12, 0x20},
    essential_bits={0x01: [0, 0, 0x07], 0x10: [0x01], 0x11: [0x07], 0x21: [0x0c], 0x22: [0xc4]},
    not_electrical={0x37, 0x3c, 0x44, 0x45, 0x46, 0x47, 0x4e, 0x4f, 0x91, 0xc4, 0xc5, 0xce, 0xcf},
    defaults={"03 00", "04 41 a8 32", "0c 8b 9c 96 0f", "3f 02"})

ULTRACHIP = Dialect(
    planes={0x10, 0x13}, tables=set(range(0x20, 0x28)), steps={0x02, 0x04, 0x07, 0x12, 0x17},
    slow={0x02, 0x04, 0x12, 0x17, 0xa5},
    essential_bits={0x00: [0x0f], 0x07: [0xff], 0x61: [0xf8, 0xf8]},
    not_electrical={0x02, 0x12, 0x17, 0x50, 0x90, 0xa5},
    defaults={"01 03 00 26 26 03", "03 00", "06 17 17 17", "15 00", "2a 00 00", "30 06", "30 3c",
              "41 00", "52 02", "60 22", "65 00", "65 00 00 00 00", "82 00", "e0 00"})

# Codes this far apart differ by 0.1 V of VCOM, and by 0.4 V or more of any other voltage.
FAR = 5
# No plane is this short, and no other command this long.
PLANE_BYTES = 256
# The datasheets' and GxEPD2's pause for a supply, and how long a reset cuts Waveshare's
SUPPLY_MS = 10


@dataclass(frozen=True)
class Change:
    kind: str
    line: int
    # The line's replacement, or the new length of the wait that follows it
    text: str | None = None
    wait_ms: float | None = None


def command_in(line: str) -> bytes:
    """The code and parameters; a plane is cut short."""
    return bytes.fromhex(line[4:4 + 3 * PLANE_BYTES]) if line.startswith("cmd ") else b""


def spelled(command: bytes) -> str:
    return "cmd " + command.hex(" ")


class Vendors:
    """What the recordings of one panel send."""

    def __init__(self, recordings: list[Path]) -> None:
        self.values: dict[int, set[bytes]] = defaultdict(set)
        self.always: set[int] = set(range(256)) if recordings else set()
        for path in recordings:
            with gzip.open(path, "rt") as file:
                commands = list(filter(None, map(command_in, file)))
            for command in commands:
                self.values[command[0]].add(command)
            self.always &= {command[0] for command in commands}

    def come_near(self, command: bytes, at: int) -> bool:
        return any(at < len(theirs) and abs(theirs[at] - command[at]) < FAR
                   for theirs in self.values[command[0]])


def with_byte(command: bytes, at: int, value: int) -> bytes:
    return command[:at] + bytes([value]) + command[at + 1:]


class Changes:
    def __init__(self, lines: list[str], vendors: Vendors, dice: random.Random) -> None:
        self.lines, self.vendors, self.dice = lines, vendors, dice
        self.dialect = SOLOMON if "cmd 20" in lines else ULTRACHIP
        self.has_supply_pin = "#! power 1" in lines

    def __iter__(self) -> Iterator[Change]:
        for number, line in enumerate(self.lines):
            command = command_in(line)
            yield from self.waits(number, line, command)
            if not command:
                continue
            code = command[0]
            if code in self.dialect.planes and len(command) == PLANE_BYTES:
                yield Change("frame", number, line[:-3 * self.dice.randint(1, 64)])
                yield Change("frame", number, line + " ff" * self.dice.randint(1, 64))
            elif code in self.dialect.tables and len(command) > 1:
                yield from self.table_changes(number, command)
            else:
                yield from self.command_changes(number, command)

    def command_changes(self, number: int, command: bytes) -> Iterator[Change]:
        code = command[0]
        if code in self.dialect.steps and not self.is_repeated(number):
            yield Change("step left out", number, "")
        if code in self.dialect.essential_bits:
            for at, mask in enumerate(self.dialect.essential_bits[code][:len(command) - 1], 1):
                bits = [1 << n for n in range(8) if mask >> n & 1]
                # Of Solomon's update steps, only one that is dropped does harm for certain.
                bits = [bit for bit in bits if code != 0x22 or command[at] & bit]
                if bits:
                    flipped = with_byte(command, at, command[at] ^ self.dice.choice(bits))
                    yield Change("control bit", number, spelled(flipped))
        elif len(command) > 1 and code not in self.dialect.not_electrical:
            yield from self.electrical_changes(number, command)

    def electrical_changes(self, number: int, command: bytes) -> Iterator[Change]:
        at = self.dice.randrange(1, len(command))
        changed = with_byte(command, at, self.dice.randrange(256))
        if abs(changed[at] - command[at]) >= FAR and not self.vendors.come_near(changed, at):
            yield Change("far value", number, spelled(changed))
        if (command[0] in self.vendors.always and command.hex(" ") not in self.dialect.defaults
                and not self.is_repeated(number)):
            yield Change("set-up left out", number, "")

    def table_changes(self, number: int, command: bytes) -> Iterator[Change]:
        """Every byte that is not zero is a level, a time or a rate of a phase in use."""
        yield Change("table left out", number, "")
        used = [at for at in range(1, len(command)) if command[at]]
        for at in self.dice.sample(used, min(len(used), 2)):
            value = self.dice.randrange(256)
            if abs(value - command[at]) >= FAR:
                yield Change("table byte", number, spelled(with_byte(command, at, value)))

    def waits(self, number: int, line: str, command: bytes) -> Iterator[Change]:
        following = next((other for other in self.lines[number + 1:number + 3]
                          if not other.startswith("at ")), "")
        if command and command[0] in self.dialect.slow:
            yield Change("wait cut short", number, wait_ms=self.wait_after(number) * 0.3)
        elif line == "reset 1" and following.startswith(("cmd", "spi-hz")):
            yield Change("wait cut short", number, wait_ms=self.dice.uniform(0, 0.9))
        elif line == "#! power 1":
            yield Change("wait cut short", number, wait_ms=self.dice.uniform(0, SUPPLY_MS / 2))
        elif line == "reset 0" and following == "reset 1":
            yield Change("reset pulse", number, wait_ms=0.01)
            if self.has_supply_pin:
                yield Change("reset pulse", number, wait_ms=self.dice.uniform(5, 50) * SUPPLY_MS)

    def wait_after(self, number: int) -> float:
        before, after = times_around(self.lines, number)
        return after - before

    def is_repeated(self, number: int) -> bool:
        """Whether the same command comes twice between two resets."""
        for step in -1, 1:
            at = number + step
            while 0 <= at < len(self.lines) and self.lines[at] != "reset 0":
                if self.lines[at] == self.lines[number]:
                    return True
                at += step
        return False


def times_around(lines: list[str], number: int) -> tuple[float, float]:
    """When this line happens, and when the next does."""
    before = next(float(line[3:]) for line in reversed(lines[:number]) if line.startswith("at "))
    after = next((float(line[3:]) for line in lines[number:] if line.startswith("at ")), before)
    return before, after


def applied(lines: list[str], change: Change) -> list[str]:
    head, tail = lines[:change.line], lines[change.line + 1:]
    if change.text is not None:
        return [*head, change.text, *tail]

    before, after = times_around(lines, change.line)
    shift = before + (change.wait_ms or 0) - after
    return [*head, lines[change.line],
            *(f"at {max(float(line[3:]) + shift, before):.6f}" if line.startswith("at ") else line
              for line in tail)]
