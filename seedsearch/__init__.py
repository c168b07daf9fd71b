"""Find, check, lift and use single-track Gray codes. Each command is a call here; see docs/library.md."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .appendices import appendix
    from .building import build
    from .checker.report import Report
    from .designing import design
    from .errors import ImpossibleError, NoAnswerError
    from .exporting import export
    from .files.contents import Hints
    from .loading import load, load_code
    from .results import Result, save
    from .searching import search
    from .solver.graphs import necklace_graph, sds_graph
    from .surveying import AtlasEntry, atlas
    from .verifying import verify

__all__ = [
    "AtlasEntry",
    "Hints",
    "ImpossibleError",
    "NoAnswerError",
    "Report",
    "Result",
    "appendix",
    "atlas",
    "build",
    "design",
    "export",
    "load",
    "load_code",
    "necklace_graph",
    "save",
    "sds_graph",
    "search",
    "verify",
]

# Names are imported on first use, so that a command pays only for the libraries that it needs.
_MODULES = {
    "appendices": ["appendix"],
    "building": ["build"],
    "checker.report": ["Report"],
    "designing": ["design"],
    "errors": ["ImpossibleError", "NoAnswerError"],
    "exporting": ["export"],
    "files.contents": ["Hints"],
    "loading": ["load", "load_code"],
    "results": ["Result", "save"],
    "searching": ["search"],
    "solver.graphs": ["necklace_graph", "sds_graph"],
    "surveying": ["AtlasEntry", "atlas"],
    "verifying": ["verify"],
}


def __getattr__(name: str) -> Any:
    for module, names in _MODULES.items():
        if name in names:
            return getattr(import_module(f".{module}", __name__), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return list(__all__)
