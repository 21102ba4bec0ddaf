"""Retrofit LCA. What this module exports is the public API, and keeps working in every later release."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

__version__ = "1.0.0"

if TYPE_CHECKING:
    from retrofit_lca.assessment.comparison import Comparison, compare
    from retrofit_lca.assessment.outcomes import Outcome
    from retrofit_lca.files.project.file import load, save
    from retrofit_lca.model.entry import Entry, Impact
    from retrofit_lca.model.errors import InputError
    from retrofit_lca.model.project import Case, Project, Scheme
    from retrofit_lca.model.records import Item, LumpSum, Process, Service
    from retrofit_lca.model.study import Method, Study

__all__ = [
    "Case",
    "Comparison",
    "Entry",
    "Impact",
    "InputError",
    "Item",
    "LumpSum",
    "Method",
    "Outcome",
    "Process",
    "Project",
    "Scheme",
    "Service",
    "Study",
    "compare",
    "load",
    "save",
]
_HOMES = (
    "model.errors",
    "model.entry",
    "model.records",
    "model.study",
    "model.project",
    "files.project_file",
    "assessment.comparison",
)


def __getattr__(name: str) -> Any:
    """Imports on first use, so that the window and `--help` do not wait for what they do not need."""
    for home in _HOMES if name in __all__ else ():
        if hasattr(module := import_module(f"{__name__}.{home}"), name):
            return getattr(module, name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
