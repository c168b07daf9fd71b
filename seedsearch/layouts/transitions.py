"""A first word, then the coordinate that changes at each step, and perhaps the spacing of the heads."""

from collections.abc import Iterator

import numpy as np

from constructions.integers import Array

from ..checker.words import require_listable
from ..files.asides import doubt_about_run
from ..files.contents import Listing, alphabet_size, listing
from ..files.grid import Grid
from ..files.hints import Hints
from .reading import IncompleteError, Reading

_NO_FIRST_WORD = "put the first word before them, as in 001 1,2,0,1,2,0"


def read(grid: Grid, hints: Hints) -> Iterator[Reading]:
    declared = hints.layout == "transitions"
    if grid.radix == 16 or len(grid.cells) < 2:
        return
    first, steps = _first_word_and_steps(grid, declared)
    if first is None:
        if declared:
            raise ValueError(f"line {grid.lines[0]}: transitions do not fix the words; {_NO_FIRST_WORD}")
        if _are_balanced(steps):
            raise IncompleteError(f"if these are transitions, {_NO_FIRST_WORD}, and give --layout transitions")
        return
    n, m = len(first), alphabet_size(first, hints.m)
    notes = ["a first word, then the coordinate that changes at each step"]
    spacing, listed = None, len(steps)
    if len(steps) > 2 and (steps[-1] > n or (_closes(steps[:-1], m) and not _closes(steps, m))):
        steps, spacing = steps[:-1], int(steps[-1])
        notes.append(f"then a head spacing of {spacing}")
    if steps.min() == 1 and steps.max() == n:
        steps = steps - 1
        notes.append("counting coordinates from 1")
    if steps.max() >= n:
        cell = grid.cells[steps.argmax() - listed if listed < len(grid.cells) else 1]
        raise grid.error(cell, f"is no coordinate of the first word, which has {n} symbols")
    doubt = doubt_about_run(grid) or (None if declared else "give --layout transitions")
    if m > 2:
        notes.append("each rising by 1")
        doubt = "list the words, since transitions do not say to which symbol a coordinate changes"
    for coordinates, from_the_right in ((steps, False), (n - 1 - steps, True)):
        contents = _walk(first, coordinates, m)
        side = ["counting coordinates from the right"] if from_the_right else []
        yield Reading(contents, notes + side, doubt, _wrong_spacing(contents, spacing), from_the_right)


def _first_word_and_steps(grid: Grid, declared: bool) -> tuple[Array | None, Array]:
    """The word is a string of digits, or separated symbols on a line of their own. So may the steps be."""
    cells = grid.cells
    if grid.widths[0] > 1 and (grid.widths[0] > 2 or grid.widths[1:].max() == 1 or len(cells) <= 3):
        first, rest = grid.all_digits(cells[:1]), cells[1:]
    elif declared and len(grid.lines) > 1 and grid.reals(cells[: grid.counts[0]]).max() < 2:
        first, rest = grid.all_digits(cells[: grid.counts[0]]), cells[grid.counts[0] :]
    else:
        return None, grid.integers(cells, 10**9, "is no coordinate").astype(np.int64)
    if len(rest) <= 2 and grid.widths[rest[0]] > len(first):
        spacing = [int(grid.integers(cell, 10**9, "is no head spacing")[0]) for cell in rest[1:, None]]
        return first, np.array([*grid.all_digits(rest[:1]), *spacing], np.int64)
    return first, grid.integers(rest, 10**9, "is no coordinate").astype(np.int64)


def _are_balanced(steps: Array) -> bool:
    """In a single-track code every coordinate changes as often, and in a binary one never twice running."""
    distinct, counts = np.unique(steps, return_counts=True)
    return bool(2 < len(distinct) >= distinct[-1] and counts.min() == counts.max() > 1 and np.diff(steps).all())


def _closes(steps: Array, m: int) -> bool:
    return not (np.unique(steps, return_counts=True)[1] % m).any()


def _walk(first: Array, steps: Array, m: int) -> Listing:
    """The step back to the first word may be listed or left out."""
    require_listable(len(steps) + 1, len(first))
    words = np.column_stack(
        [(symbol + np.cumsum(np.append(0, steps == c))) % m for c, symbol in enumerate(first.tolist())]
    ).astype(np.uint16)
    return listing(words[:-1] if (words[-1] == words[0]).all() else words, m)


def _wrong_spacing(contents: Listing, spacing: int | None) -> str | None:
    """A spacing, in cells or in degrees, holds if some head reads what head 0 reads that much later or sooner."""
    if spacing is None:
        return None
    columns = contents.words.T
    for cells in (spacing, round(spacing * len(contents) / 360)):
        if any((columns[1:] == np.roll(columns[0], turn)).all(axis=1).any() for turn in (cells, -cells)):
            return None
    return f"the last number, {spacing}, is neither a step nor the spacing of the heads; correct it or remove it"
