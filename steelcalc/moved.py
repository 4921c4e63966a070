"""Released import paths that lead to where their names live now."""

import sys
from collections.abc import Callable, Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

_homes: dict[str, Sequence[str]] = {}


class _Forwarding:
    """Makes an old module, when it is first imported, out of the public names of its new homes."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in _homes else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        for home in map(import_module, reversed(_homes[module.__name__])):
            vars(module).update({name: value for name, value in vars(home).items() if not name.startswith("_")})


sys.meta_path.append(_Forwarding())


def moved(package: str, **modules: str | Sequence[str]) -> Callable[[str], ModuleType]:
    """Keep ``package.<keyword>`` importable from its new home, or homes. Returns the package's ``__getattr__``."""
    for name, homes in modules.items():
        _homes[f"{package}.{name}"] = [homes] if isinstance(homes, str) else homes

    def old_module(name: str) -> ModuleType:
        if name not in modules:
            raise AttributeError(f"module {package!r} has no attribute {name!r}")
        return import_module(f"{package}.{name}")

    return old_module
