"""What a layout makes of a grid of cells.

A layout yields nothing if it does not apply, and raises ValueError with the reason if it does not fit.
It never gives a verdict.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from ..checker.report import Report
from ..files.contents import Listing, Track
from ..files.grid import Grid
from ..files.hints import Hints
from ..files.recipes import Recipe

_SAMPLED_STEPS = 4096
_CELLS_AT_ONCE = 2**20


@dataclass(frozen=True)
class Reading:
    """One way to take a file.

    Args:
        contents: The words, rows or track.
        notes: How the file was read, with all that was left out or reordered, for the report.
        doubt: Marks a guess, which may be VALID but never INVALID. It says what would settle the guess.
        objection: Something in the file that contradicts the reading, which may then be INVALID but never VALID.
        is_fallback: A rarer convention, which counts only if it gives a code and the usual one does not.
    """

    contents: Listing | Track
    notes: list[str]
    doubt: str | None = None
    objection: str | None = None
    is_fallback: bool = False

    @property
    def how(self) -> str:
        return ", ".join(self.notes)


@dataclass(frozen=True)
class Found:
    """What a file holds, and how it was read. Words and tracks have their `report`; a recipe is yet to be checked."""

    contents: Recipe | Listing | Track
    read_as: str
    report: Report | None = None


class IncompleteError(ValueError):
    """The cells fit a layout that needs more than was given. The message names it."""


Layout = Callable[[Grid, Hints], Iterator[Reading]]


def is_nearly_gray(contents: Listing | Track) -> bool:
    """Whether most steps are right, as in a code with a slip in it, and not in cells that were read the wrong way."""
    if isinstance(contents, Track):
        excess = count_changes(contents) * contents.n - len(contents)
        return abs(excess) <= max(len(contents) // 4, 2 * contents.n) and len(contents) > contents.n
    words = contents.words[: _SAMPLED_STEPS + 1]
    gray = np.count_nonzero(words[1:] != words[:-1], axis=1) == 1
    return bool(2 * np.count_nonzero(gray) > len(gray))


def count_changes(track: Track) -> int:
    """How often the symbol changes round the track. Each step moves one head, so a code has K/N changes."""
    cells = track.cells
    parts = (cells[start : start + _CELLS_AT_ONCE + 1] for start in range(0, len(cells), _CELLS_AT_ONCE))
    return sum(int(np.count_nonzero(part[1:] != part[:-1])) for part in parts) + int(cells[0] != cells[-1])
