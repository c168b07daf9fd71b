"""Binary words written as numbers, in order, with the highest bit as coordinate 0."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from constructions.integers import Array

from ..files.asides import doubt_about_run
from ..files.contents import listing
from ..files.grid import Grid
from ..files.hints import Hints
from ..files.positions import by_position
from .reading import Reading

MAX_BITS = 63
_FEW_ROWS = 10


def read(grid: Grid, hints: Hints) -> Iterator[Reading]:
    if grid.radix == 2 or hints.m not in (None, 2):
        return
    table = by_position(grid, decimal=True)
    if table is not None and table.cells.shape[1] == 1:
        yield from from_cells(grid, table.cells[:, 0], hints, table.notes)
    # In a few wrapped lines, a column can rise by chance.
    if table is None or (len(grid.lines) < _FEW_ROWS and not grid.header):
        doubt = doubt_about_run(grid)
        for reading in from_cells(grid, grid.cells, hints, []):
            yield replace(reading, doubt=doubt or reading.doubt, is_fallback=table is not None and _counts_evenly(grid))
    elif table.cells.shape[1] > 1 and hints.bits is not None:
        raise ValueError("the table has several columns beside its positions; keep only the decimal words")


def from_cells(grid: Grid, cells: Array, hints: Hints, notes: list[str]) -> Iterator[Reading]:
    """The words in these cells. With no --bits, they are read only if they do not look like symbols or digits."""
    bits, doubt = hints.bits, None
    if bits is None:
        values = grid.integers(cells, 2**MAX_BITS, f"does not fit in {MAX_BITS} bits")
        bits = max(1, int(values.max()).bit_length())
        if grid.radix == 10:
            if values.max() < 10 or grid.leading_zeros(cells).any() or _only_binary_digits(grid, cells):
                return
            doubt = f"give --bits {bits}"
    require_bits(bits)
    values = grid.integers(cells, 2**bits, f"does not fit in {bits} bits")
    if hints.layout is None and np.unique(values, return_counts=True)[1].max() > max(2, len(values) // 8):
        doubt = f"give --bits {bits} --layout words"
    if hints.layout is None and 0 < (needed := int(values.max()).bit_length()) < bits:
        doubt = doubt or f"give --layout words; but no number here needs more than --bits {needed}"
    how = f"{'decimal ' if grid.radix == 10 else ''}numbers of {bits} bits, the highest bit being coordinate 0"
    yield Reading(listing(as_words(values, bits), hints.m, grid.line_of(cells)), [how, *notes], doubt)


def require_bits(bits: int) -> None:
    if not 1 <= bits <= MAX_BITS:
        raise ValueError(f"--bits must be from 1 to the limit of {MAX_BITS}, not {bits}")


def as_words(values: Array, bits: int) -> Array:
    octets = values.astype(">u8").view(np.uint8).reshape(-1, 8)[:, -((bits + 7) // 8) :]
    return np.unpackbits(octets, axis=1)[:, -bits:]


def _only_binary_digits(grid: Grid, cells: Array) -> bool:
    return bool(grid.digits(cells, int(grid.widths[cells].max())).max() < 2)


def _counts_evenly(grid: Grid) -> bool:
    """Whether the first column is too regular to be anything but positions."""
    return len(set(np.diff(grid.reals(grid.firsts)))) == 1
