# SPDX-License-Identifier: GPL-2.0-only
"""Where the traces are, and how to replay one."""
import os
import subprocess
from collections import defaultdict
from pathlib import Path

TOP = Path(__file__).resolve().parents[2]
BOARD = os.environ.get("TINYINK_BOARD", str(TOP / "build/sim/tinyink-board"))
JOBS = int(os.environ.get("JOBS", os.cpu_count() or 1))


def is_doubtful(trace: Path) -> bool:
    """The vendor's driver is broken there, so a model need not pass it."""
    return trace.name.endswith(".doubtful.gz")


def recordings(folders: list[Path]) -> dict[str, list[Path]]:
    """The vendors' traces, by panel."""
    found = defaultdict(list)
    for folder in folders:
        for trace in sorted([*folder.glob("*/*.trace.gz"), *folder.glob("*/*.doubtful.gz")]):
            found[trace.parent.name].append(trace)
    return dict(found)


def own_traces(folder: Path) -> dict[str, Path]:
    """Our driver's traces, by panel."""
    return {trace.parent.name: trace for trace in sorted(folder.glob("*/wire.trace"))}


def replay(panel: str, trace: Path, *options: str) -> "subprocess.CompletedProcess[str]":
    return subprocess.run([BOARD, "replay", panel, str(trace), *options],
                          capture_output=True, text=True, check=False)
