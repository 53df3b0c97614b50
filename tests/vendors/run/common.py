# SPDX-License-Identifier: GPL-2.0-only
"""Run other people's code through "tinyink run --preview", with no network."""
import os
import shutil
import subprocess
from pathlib import Path
from typing import Iterable, NamedTuple, Optional

from PIL import Image

HERE = Path(__file__).resolve().parent
TOP = HERE.parents[2]
OUT = TOP / "build/vendors/run"
PYTHON = "/usr/bin/python3"
HURRY = PYTHON, str(HERE / "hurry.py")
PHOTO = str(TOP / "Documentation/images/photo.jpg")


class Result(NamedTuple):
    pictures: int
    fault: Optional[str]


def preview(name: str, panel: str, folder: Path, command: Iterable[object],
            path: Iterable[Path] = (), ideal: bool = False, **environment: str) -> Result:
    """Leaves the refreshes in OUT/NAME. Those of one colour do not count."""
    out = OUT / name
    shutil.rmtree(out, ignore_errors=True)
    environment.update(PYTHONPATH=":".join(map(str, path)), PYTHONDONTWRITEBYTECODE="1",
                       PATH="/usr/bin:/usr/sbin:" + os.environ["PATH"])
    done = subprocess.run(["unshare", "--map-root-user", "--net", str(TOP / "build/cli/tinyink"),
                           "run", "--preview", panel, "--out", str(out), *["--ideal"] * ideal,
                           "--", *map(str, command)],
                          cwd=folder, env=os.environ | environment, stdin=subprocess.DEVNULL,
                          capture_output=True, text=True)

    # Waveshare's examples log a missing file, and exit with 0.
    lines = done.stderr.splitlines()
    errors = [line for line in lines if "[Errno" in line]
    if done.returncode:
        errors += lines[-1:] or [f"exit status {done.returncode}"]
    pictures = sum(not Image.open(file).getcolors(1) for file in out.glob("*.png"))
    return Result(pictures, errors[-1] if errors else None)
