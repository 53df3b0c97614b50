# SPDX-License-Identifier: GPL-2.0-only
"""Redirect the vendors' libraries as Python starts.

"tinyink run" puts this folder on PYTHONPATH, and a virtualenv's tinyink.pth runs this file.
"""
import os
import sys
from importlib import machinery, util

HERE = os.path.dirname(os.path.abspath(__file__))


def load(spec: "machinery.ModuleSpec | None") -> None:
    if spec and spec.loader:
        sys.modules[spec.name] = util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules[spec.name])


def redirect() -> None:
    # By its path, since a virtualenv must not start to see the packages beside it.
    if "tinyink" not in sys.modules:
        load(util.spec_from_file_location("tinyink", os.path.dirname(HERE) + "/__init__.py"))
    from tinyink.vendors.hook import install
    install()


# A program's helpers may run on an older Python, which is left as it is.
if sys.hexversion >= 0x03090000:
    redirect()

# This file hides the system's own, which must run too.
if __name__ == "sitecustomize":
    others = [folder for folder in sys.path if os.path.abspath(folder) != HERE]
    load(machinery.PathFinder.find_spec("sitecustomize", others))
