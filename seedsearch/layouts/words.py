"""A list of words, as digits or as separated symbols, perhaps beside their positions."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from constructions.integers import Array
from constructions.words import check_size

from ..files.asides import doubt_about_run
from ..files.columns import digit_words, down_columns, rectangle, symbols, usual_width
from ..files.contents import listing
from ..files.grid import Grid
from ..files.hints import Hints
from ..files.positions import below_numeric_header, by_position, counts_up, word_columns
from .reading import Reading


def read(grid: Grid, hints: Hints) -> Iterator[Reading]:
    notes: list[str] = []
    if grid.radix == 16 and grid.widths.max() > 1:
        return
    grid = below_numeric_header(grid, notes)
    if grid.header and _are_whole_words(grid):
        # A title such as "Gray code" may pass for the names of two columns.
        doubt = f"start line {grid.tidied.titles[-1].line} with #, if it is a title"
        yield from (replace(reading, doubt=doubt) for reading in _several_to_a_line(grid, hints))
    several_to_a_line = not grid.header and _are_whole_words(grid)
    if len(grid.lines) == 1 and not grid.are_symbols(grid.cells):
        yield from_cells(grid, grid.cells[:, None], hints, notes)
    elif (table := by_position(grid)) is not None and not several_to_a_line:
        yield from_cells(grid, table.cells, hints, notes + table.notes)
    elif several_to_a_line:
        yield from _several_to_a_line(grid, hints)
    elif len(grid.lines) == 1 and hints.layout is None:
        raise ValueError("a single line can be a track (give --heads) or decimal words (give --bits)")
    else:
        cells = rectangle(grid)
        yield from_cells(grid, word_columns(grid, cells, list(range(cells.shape[1])), notes), hints, notes)


def from_cells(grid: Grid, cells: Array, hints: Hints, notes: list[str]) -> Reading:
    """One word from each row of `cells`."""
    notes, doubt = list(notes), None
    if cells.shape[1] > 1:
        notes.insert(0, "words of separated symbols")
        words = symbols(grid, cells)
        if len(words) == 2 and hints.layout is None and counts_up(words[:, 0]):
            doubt = "give --layout words, or remove the first column if it numbers the rows"
    else:
        notes.insert(0, "words of digits")
        words, doubt = _digit_column(grid, cells[:, 0], hints, notes)
    if len(words) > 2 and (words[0] == words[-1]).all():
        notes.append("the last of which repeats the first (if it only closes the cycle, remove it)")
    return Reading(listing(words, hints.m, grid.line_of(cells[:, 0])), notes, doubt)


def _digit_column(grid: Grid, cells: Array, hints: Hints, notes: list[str]) -> tuple[Array, str | None]:
    """The words, and any doubt that they are words."""
    n = hints.n or hints.bits
    if n is not None:
        check_size(2, n)
    if (hints.m or 0) > 10 or hints.n == 1:
        return symbols(grid, cells[:, None]), None
    if len(cells) == 1 and hints.layout is None:
        raise ValueError("a single line can be a track (give --heads) or decimal words (give --bits)")
    width = usual_width(grid, cells)
    words = digit_words(grid, cells, max(width, n or 0) if grid.radix == 2 else n or width, notes)
    if grid.radix == 2:
        return _without_padding(words, n, notes), None
    if n is None and words.shape[1] == 1:
        raise ValueError(
            "one digit a line can be decimal words (give --bits), a track (give --heads) "
            "or a code with one head (give --n 1)"
        )
    if len(cells) > 10 and grid.widths[cells].max() == 1 < words.shape[1]:
        raise ValueError(f"each entry is one digit; if every {n} make a word, put each word on a line of its own")
    if hints.bits is not None and words.max() > 1:
        raise ValueError("these are not binary words")
    if n is None and words.max() > 1 and grid.widths[cells].min() < words.shape[1]:
        return words, f"give --n {words.shape[1]}"
    return words, None


def _without_padding(words: Array, n: int | None, notes: list[str]) -> Array:
    """A literal such as 0b00011010 may be wider than its word."""
    padding = min(int(words.any(axis=0).argmax()), words.shape[1] - (n or 1))
    if padding:
        notes.append(f"of which the lowest {words.shape[1] - padding} bits are used")
    return words[:, padding:]


def _are_whole_words(grid: Grid) -> bool:
    """Whether lines hold several strings of digits that are all as long, of which the first is no position."""
    if grid.columns == 1 or grid.widths.min() != grid.widths.max() or grid.are_symbols(grid.cells):
        return False
    steps = np.diff(grid.reals(grid.firsts))
    return len(steps) < 2 or steps.min() != steps.max()


def _several_to_a_line(grid: Grid, hints: Hints) -> Iterator[Reading]:
    doubt = doubt_about_run(grid)
    across = from_cells(grid, grid.cells[:, None], hints, ["several to a line"])
    yield replace(across, doubt=doubt or across.doubt)
    if (cells := down_columns(grid)) is not None:
        down = from_cells(grid, cells[:, None], hints, [f"down each of {grid.columns} columns in turn"])
        yield replace(down, doubt="put each word on a line of its own")
