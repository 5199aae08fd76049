"""Every kind of subject, with all its facts."""

from importlib import import_module
from pkgutil import iter_modules
from typing import Any

from ifccheck import facts
from ifccheck.engine.vocabulary import Kind
from ifccheck.facts import subjects


def _gather() -> tuple[Kind[Any], ...]:
    """Importing a module adds its facts to their kinds. One with kinds of its own lists them in KINDS."""
    modules = [import_module(f"{facts.__name__}.{found.name}") for found in iter_modules(facts.__path__)]
    kinds = tuple(
        dict.fromkeys(kind for module in (subjects, *modules) for kind in getattr(module, "KINDS", ()))
    )
    names = [kind.name for kind in kinds]
    if twice := {name for name in names if names.count(name) > 1}:
        raise ValueError(f"These kinds are defined twice: {', '.join(sorted(twice))}.")
    return kinds


KINDS = _gather()
