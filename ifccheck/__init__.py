"""Check an IFC building model against India's earthquake standards.

The names in `__all__` are the whole library interface. The modules below are internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from ifccheck.errors import CheckError

if TYPE_CHECKING:
    from ifccheck.pipeline.check import check
    from ifccheck.report.model import Report
    from ifccheck.report.outputs import write

__all__ = ["CheckError", "Report", "check", "write"]
__version__ = "0.1.0"

# Imported on first use, so that `ifccheck --help` does not wait for numpy and the IFC libraries.
_HOMES = {
    "check": "ifccheck.pipeline.check",
    "Report": "ifccheck.report.model",
    "write": "ifccheck.report.outputs",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_HOMES[name]), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
