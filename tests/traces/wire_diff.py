#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Compare each wire.trace below two folders: the same bytes, and no shorter wait.

usage: wire_diff.py BEFORE AFTER
"""
import sys
from itertools import zip_longest
from pathlib import Path
from typing import NamedTuple, Optional

# A pause also holds the host's own work, such as packing pixels, and the timer's slack.
SLACK_MS = 1.0
SLACK = 0.02
# A refresh begins with a reset, or by waking an IT8951. When it does is up to the client,
# so only this many milliseconds of the pause before it are a wait of the driver's.
BEGINNINGS = {"reset 0": 0, "raw 60 00 00 01": 250}
# The driver repeats a reset 20 ms later if the scheduler may have stretched it. Only the last
# one counts. The pulses of a panel that needs two are 100 ms apart.
REPEATED_RESET_MS = 50


class Event(NamedTuple):
    text: str
    pause_ms: float


def events(trace: Path) -> list[Event]:
    """What reached the chip, each with the time since the one before."""
    found: list[Event] = []
    now = last = 0.0
    for line in trace.read_text().splitlines():
        word, _, rest = line.partition(" ")
        if word == "at":
            now = float(rest)
        elif word == "data" and found:
            found[-1] = found[-1]._replace(text=f"{found[-1].text} {rest}")
        elif word in ("cmd", "raw", "reset", "cs", "spi-hz"):
            pause = now - last if found else 0
            if line == "reset 0" and found and found[-1].text == "reset 1" \
                    and pause < REPEATED_RESET_MS:
                del found[-2:]
            found.append(Event(line, min(pause, BEGINNINGS.get(line, pause))))
            last = now
    return found


def first_difference(before: list[Event], after: list[Event]) -> Optional[str]:
    for number, (old, new) in enumerate(zip_longest(before, after, fillvalue=Event("", 0)), 1):
        if old.text != new.text:
            return f'event {number} was "{old.text:.40}" and is "{new.text:.40}"'
        if new.pause_ms < old.pause_ms * (1 - SLACK) - SLACK_MS:
            return (f'the wait before event {number}, "{old.text:.40}", '
                    f"was {old.pause_ms:.1f} ms and is {new.pause_ms:.1f}")
    return None


def main() -> None:
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    before, after = map(Path, sys.argv[1:])
    traces = sorted(trace.relative_to(before) for trace in before.rglob("wire.trace"))
    if not traces:
        sys.exit(f"there is no wire.trace below {before}")

    differing = 0
    for trace in traces:
        difference = first_difference(events(before / trace), events(after / trace))
        if difference:
            differing += 1
            print(f"{trace.parent}: {difference}")
    print(f"{len(traces)} traces compared, {differing} differ")
    sys.exit(differing > 0)


if __name__ == "__main__":
    main()
