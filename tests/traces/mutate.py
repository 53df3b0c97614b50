#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Make harmful changes to our driver's traffic, and count those that the models notice.

harm.py says what is harmful. A change is noticed if its replay reports an error or neglect,
or leaves other pictures on the glass. Each e-paper panel gets the same number of changes,
spread evenly over their kinds.
"""
import argparse
import random
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor
from itertools import zip_longest
from pathlib import Path

from harm import Change, Changes, Vendors, applied
from traces import BOARD, JOBS, own_traces, recordings, replay

TARGET_PERCENT = 95


def is_epaper(panel: str) -> bool:
    return "kind=epaper" in subprocess.check_output([BOARD, "info", panel], text=True)


def choose(changes: Changes, count: int, dice: random.Random) -> list[Change]:
    by_kind = defaultdict(list)
    for change in changes:
        by_kind[change.kind].append(change)
    shuffled = [dice.sample(some, len(some)) for some in by_kind.values()]
    dice.shuffle(shuffled)
    return [change for turn in zip_longest(*shuffled) for change in turn if change][:count]


def outcome(panel: str, lines: list[str], pictures: bool) -> tuple[str, list[bytes]]:
    """What a replay complains of, and what each refresh leaves on the glass."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "trace").write_text("\n".join(lines) + "\n")
        result = replay(panel, folder / "trace", *(["--out", name] if pictures else []))
        if result.returncode not in (0, 1) or "time runs backwards" in result.stderr:
            sys.exit(f"mutate: cannot replay a changed trace of {panel}: {result.stderr}")
        return result.stderr, [path.read_bytes() for path in sorted(folder.glob("refresh-*"))]


def try_panel(panel: str, trace: Path, vendors: list[Path], seed: int,
              count: int) -> list[tuple[Change, str, str]]:
    """Each change, the line that it changed, and what gave it away, if anything."""
    dice = random.Random(f"{seed} {panel}")
    lines = trace.read_text().splitlines()
    complaints, pictures = outcome(panel, lines, pictures=True)
    if complaints:
        sys.exit(f"mutate: {trace} fails as it is:\n{complaints}")

    def sign(change: Change) -> str:
        if outcome(panel, applied(lines, change), pictures=False)[0]:
            return "report"
        return "picture" if outcome(panel, applied(lines, change), True)[1] != pictures else ""

    changes = choose(Changes(lines, Vendors(vendors), dice), count, dice)
    return [(change, lines[change.line], sign(change)) for change in changes]


def describe(change: Change, old: str) -> str:
    if change.text is None:
        return f"{change.wait_ms:.2f} ms after {old[:40]}"
    pairs = zip_longest(old.split(), change.text.split(), fillvalue="nothing")
    at, (before, after) = next((n, pair) for n, pair in enumerate(pairs) if pair[0] != pair[1])
    return f"{old[:40]}: byte {at - 1} is {after} for {before}" if at else f"no {old[:40]}"


def main() -> bool:
    parser = argparse.ArgumentParser(prog="mutate", description=__doc__)
    parser.add_argument("ours", type=Path, help="holds our driver's PANEL/wire.trace")
    parser.add_argument("vendors", nargs="*", type=Path, help="each holds PANEL/CASE.trace.gz")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=16, help="changes for each panel")
    arguments = parser.parse_args()

    traces = {name: path for name, path in own_traces(arguments.ours).items() if is_epaper(name)}
    vendors = recordings(arguments.vendors)
    if not vendors:
        print("mutate: there are no vendors' recordings, so harm is judged without them "
              "and the score is not the manual's", flush=True)
    made: Counter[str] = Counter()
    noticed: Counter[str] = Counter()
    by_picture = 0

    with ThreadPoolExecutor(JOBS) as pool:
        results = pool.map(lambda panel: try_panel(panel, traces[panel], vendors.get(panel, []),
                                                   arguments.seed, arguments.count), traces)
        for panel, tried in zip(traces, results):
            for change, old, sign in tried:
                made[change.kind] += 1
                noticed[change.kind] += bool(sign)
                by_picture += sign == "picture"
                if not sign:
                    print(f"unnoticed: {panel}:{change.line + 1}: {change.kind}: "
                          f"{describe(change, old)}", flush=True)
    if not made:
        parser.error(f"no PANEL/wire.trace of e-paper in {arguments.ours}")

    for kind in sorted(made):
        print(f"{kind:16} {noticed[kind]:5} of {made[kind]}")
    percent = 100 * noticed.total() / made.total()
    print(f"{noticed.total()} of {made.total()} harmful changes on {len(traces)} panels noticed, "
          f"{by_picture} of them only by the picture: {percent:.1f}% "
          f"(target {TARGET_PERCENT}%, seed {arguments.seed})")
    return percent >= TARGET_PERCENT


if __name__ == "__main__":
    sys.exit(not main())
