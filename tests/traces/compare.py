#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Replay the vendors' traces, and compare the chip's state at each refresh with ours.

tools/check-traces runs this. Each of our refreshes is set beside the nearest of the same
kind in that panel's recordings, and every register that differs needs an entry in the
list of differences. So does a kind of refresh that a vendor has and we lack.
"""
import argparse
import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path
from typing import NamedTuple

from traces import JOBS, is_doubtful, own_traces, recordings, replay

UNSET = "-"


class Difference(NamedTuple):
    panel: str
    kind: str
    register: str
    theirs: str
    ours: str


class State(NamedTuple):
    kind: str
    registers: dict[str, str]


@dataclass
class Entry:
    line: int
    patterns: list[str]
    used: bool = False

    def covers(self, difference: Difference) -> bool:
        return all(map(matches, difference, self.patterns))


def matches(word: str, patterns: str) -> bool:
    return any(fnmatchcase(word, pattern) for pattern in patterns.split(","))


def read_list(path: Path) -> list[Entry]:
    entries: list[Entry] = []
    waiting = 0
    for number, line in enumerate(path.read_text().splitlines(), 1):
        if not line.strip() or line.startswith("#"):
            if waiting:
                break
        elif line[0].isspace():
            waiting = 0
        elif len(line.split()) == len(Difference._fields):
            entries.append(Entry(number, line.split()))
            waiting = number
        else:
            sys.exit(f"{path}:{number}: expected PANELS KINDS REGISTERS THEIRS OURS")
    if waiting:
        sys.exit(f"{path}:{waiting}: no indented reason follows this entry")
    return entries


def states_in(output: str) -> list[State]:
    lines = [line.split() for line in output.splitlines() if line.startswith("state ")]
    states = [State(kind, dict(word.split("=") for word in words)) for _, kind, *words in lines]
    # A live display counts as it was when last lit.
    return states[-1:] if states and states[-1].kind == "live" else states


def differences(panel: str, theirs: State, ours: State) -> list[Difference]:
    pairs = ((name, theirs.registers.get(name, UNSET), ours.registers.get(name, UNSET))
             for name in sorted({*theirs.registers, *ours.registers}))
    return [Difference(panel, ours.kind, name, a, b) for name, a, b in pairs if a != b]


def compare(panel: str, theirs: list[State], ours: list[State],
            entries: list[Entry]) -> Iterator[Difference]:
    def distance(found: list[Difference]) -> tuple[int, int]:
        return sum(not any(entry.covers(one) for entry in entries) for one in found), len(found)

    for state in ours:
        like = [differences(panel, other, state) for other in theirs if other.kind == state.kind]
        yield from min(like, key=distance, default=[
            Difference(panel, state.kind, "waveform", UNSET, state.kind)])
    for kind in {state.kind for state in theirs} - {state.kind for state in ours}:
        yield Difference(panel, kind, "waveform", kind, UNSET)


def replay_recordings(found: dict[str, list[Path]]) -> tuple[dict[str, list[State]], bool]:
    """Returns each panel's states, and whether all the traces passed."""
    states: dict[str, list[State]] = {panel: [] for panel in found}
    traces = [trace for panel in found for trace in found[panel]]
    counts = {"ok": 0, "FAILED": 0, "doubtful": 0}

    with ThreadPoolExecutor(JOBS) as pool:
        results = pool.map(lambda trace: replay(trace.parent.name, trace, "--states"), traces)
        for trace, result in zip(traces, results):
            verdict = "doubtful" if is_doubtful(trace) else "FAILED" if result.returncode else "ok"
            print(f"{verdict:8} {trace.parent.name}/{trace.name}", flush=True)
            if verdict == "FAILED":
                print(result.stderr, end="", file=sys.stderr)
            counts[verdict] += 1
            states[trace.parent.name] += states_in(result.stdout)
    print(f"{counts['ok']} traces passed, {counts['FAILED']} failed, "
          f"{counts['doubtful']} are doubtful and need not pass")
    return states, not counts["FAILED"]


def compare_all(theirs: dict[str, list[State]], folder: Path, list_path: Path) -> bool:
    traces = {panel: trace for panel, trace in own_traces(folder).items() if panel in theirs}
    entries = read_list(list_path)
    found: set[Difference] = set()
    problems = []

    if not traces:
        sys.exit(f"check-traces: no PANEL/wire.trace in {folder} for a panel with a recording")
    with ThreadPoolExecutor(JOBS) as pool:
        results = pool.map(lambda panel: replay(panel, traces[panel], "--states"), traces)
        for panel, result in zip(traces, results):
            if result.returncode or result.stderr:
                problems.append(f"our own trace fails:\n{result.stderr.rstrip()}")
            found.update(compare(panel, theirs[panel], states_in(result.stdout), entries))

    for difference in sorted(found):
        covering = [entry for entry in entries if entry.covers(difference)]
        for entry in covering:
            entry.used = True
        if not covering:
            problems.append(f"not in {list_path.name}: {' '.join(difference)}")
    for entry in entries:
        named = [panel for panel in theirs if matches(panel, entry.patterns[0])]
        if not entry.used and named and all(panel in traces for panel in named):
            problems.append(f"{list_path.name}:{entry.line}: there is no such difference")

    for problem in problems:
        print(problem, file=sys.stderr)
    print(f"{len(traces)} panels compared with their vendors: "
          f"{len(found)} differences, {len(problems)} problems")
    return not problems


def main() -> bool:
    parser = argparse.ArgumentParser(prog="check-traces", description=__doc__)
    parser.add_argument("folders", nargs="+", type=Path, help="each holds PANEL/CASE.trace.gz")
    parser.add_argument("--ours", type=Path, help="holds our driver's PANEL/wire.trace")
    parser.add_argument("--differences", type=Path,
                        default=Path(__file__).with_name("differences.txt"))
    arguments = parser.parse_args()

    found = recordings(arguments.folders)
    if not found:
        parser.error(f"no PANEL/CASE.trace.gz in {' '.join(map(str, arguments.folders))}")

    theirs, passed = replay_recordings(found)
    if arguments.ours:
        passed &= compare_all(theirs, arguments.ours, arguments.differences)
    return passed


if __name__ == "__main__":
    sys.exit(not main())
