"""An import finder that answers an old path with the same module object as the new one."""

import sys
from collections.abc import Sequence
from functools import partial
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType

from gridsettle_contracts.released.names import EMPTIED_PACKAGES, MODULES, NAMES


class _Moved(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        # An import gives whatever is in `sys.modules` once the module has run.
        sys.modules[self.name] = import_module(MODULES[self.name])


class _WithFormerNames(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        vars(module)["__getattr__"] = partial(_former, self.name)
        super().exec_module(module)


def _former(module: str, name: str) -> object:
    if name not in NAMES[module]:
        raise AttributeError(f"module {module!r} has no attribute {name!r}")
    home, _, successor = NAMES[module][name].partition(":")
    return getattr(import_module(home), successor or name)


class _Finder:
    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        if name in MODULES:
            return ModuleSpec(name, _Moved(name, ""))
        if name in EMPTIED_PACKAGES:
            return ModuleSpec(name, None, is_package=True)
        if name in NAMES and (spec := PathFinder.find_spec(name, path)) and spec.origin:
            spec.loader = _WithFormerNames(name, spec.origin)
            return spec
        return None


def install() -> None:
    sys.meta_path.insert(0, _Finder())
