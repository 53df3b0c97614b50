# SPDX-License-Identifier: GPL-2.0-only
"""An import hook that wraps the program's own copy of a vendor's library.

Programs rename their copies, so a module is known by its source. It is loaded as usual, but
without the libraries that claim pins, and then its methods that drive the panel are replaced.
"""
from __future__ import annotations

import importlib
import os
import re
import sys
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType
from typing import Any, Sequence

# An adapter's module and function, and the patterns that are all in the source that it is for
ADAPTERS = {
    ("it8951", "adapt"): (rb"\nclass EPD\b", rb"def load_img_area\("),
    ("waveshare", "adapt"): (rb"\nclass EPD\b", rb"import [^\n]*epdconfig", rb"def getbuffer\("),
    ("inky", "adapt"): (rb"\nclass Inky\b", rb"def set_image\(", rb"def _send_command\("),
    ("inky", "adapt_eeprom"): (rb"\nclass EPDType\b", rb"def read_eeprom\("),
}
PIN_LIBRARIES = ("RPi", "RPi.GPIO", "gpiod", "gpiod.line", "gpiodevice", "gpiozero", "lgpio",
                 "smbus", "smbus2", "spidev")
# Waveshare's epd2in9d imports this and never uses it. Python 3.12 dropped it.
UNUSED_LIBRARIES = ("distutils", "distutils.command", "distutils.command.build_scripts")


class Nothing(int):
    """Zero, as are its attributes and whatever it returns."""

    def __call__(self, *args: object, **kwargs: object) -> Nothing:
        return self

    def __getattr__(self, name: str) -> Nothing:
        if name.startswith("__"):
            raise AttributeError(name)
        return self


class Stub(ModuleType):
    """A module, or a package, that has every name and does nothing."""

    __path__: list[str] = []

    def __getattr__(self, name: str) -> Nothing:
        return Nothing().__getattr__(name)


def adapter(name: str) -> Any:
    """Imported late, since the adapters need Pillow and most Python processes need neither."""
    return importlib.import_module(f"{__package__}.{name}")


class StubLoader(SourceFileLoader):
    def create_module(self, spec: ModuleSpec) -> ModuleType:
        return Stub(spec.name)

    def exec_module(self, module: ModuleType) -> None:
        if "epdconfig" in module.__name__:
            adapter("waveshare").adapt_config(module)


class VendorLoader(SourceFileLoader):
    def __init__(self, name: str, path: str, vendor: str, function: str) -> None:
        super().__init__(name, path)
        self._adapt = getattr(adapter(vendor), function)
        self._stubs = [*PIN_LIBRARIES, *UNUSED_LIBRARIES]
        if vendor == "it8951":
            self._stubs.append(name.rpartition(".")[0] + ".spi")

    def exec_module(self, module: ModuleType) -> None:
        """Only this module gets the stubs. The program reads its buttons with the real ones."""
        real = {name: sys.modules[name] for name in self._stubs if name in sys.modules}
        sys.modules.update({name: Stub(name) for name in self._stubs})
        try:
            super().exec_module(module)
        finally:
            for name in self._stubs:
                del sys.modules[name]
            sys.modules.update(real)
        self._adapt(module)


def stub_spec(name: str) -> ModuleSpec:
    return ModuleSpec(name, StubLoader(name, ""))


class VendorFinder:
    """First on sys.meta_path. It leaves every other module to the finders after it."""

    def find_spec(self, name: str, path: Sequence[str] | None = None,
                  target: ModuleType | None = None) -> ModuleSpec | None:
        if name.partition(".")[0] in ("tinyink", "PIL", "numpy"):
            return None
        # The real one claims the pins as soon as it is imported.
        if name.rpartition(".")[2].startswith("epdconfig"):
            return stub_spec(name)

        spec = self._find_later(name, path, target)
        if spec and spec.origin and isinstance(spec.loader, SourceFileLoader):
            source = spec.loader.get_data(spec.origin)
            for (vendor, function), patterns in ADAPTERS.items():
                if all(re.search(pattern, source) for pattern in patterns):
                    spec.loader = VendorLoader(name, spec.origin, vendor, function)
                    break
        return spec

    def _find_later(self, name: str, path: Sequence[str] | None,
                    target: ModuleType | None) -> ModuleSpec | None:
        """Not PathFinder alone: "pip install -e" adds finders of its own."""
        for finder in sys.meta_path[sys.meta_path.index(self) + 1:]:
            spec = getattr(finder, "find_spec", PathFinder.find_spec)(name, path, target)
            if isinstance(spec, ModuleSpec):
                return spec
        return None


class MissingPinsFinder:
    """Last on sys.meta_path, in a preview: a laptop has no buttons, nor libraries for them."""

    def find_spec(self, name: str, path: Sequence[str] | None = None,
                  target: ModuleType | None = None) -> ModuleSpec | None:
        return stub_spec(name) if name in PIN_LIBRARIES else None


def install() -> None:
    if any(isinstance(finder, VendorFinder) for finder in sys.meta_path):
        return
    sys.meta_path.insert(0, VendorFinder())
    if "TINYINK_PREVIEW" in os.environ:
        sys.meta_path.append(MissingPinsFinder())
        os.environ.setdefault("GPIOZERO_PIN_FACTORY", "mock")
