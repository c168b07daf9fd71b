"""A binary track packed into numbers, as a driver keeps it: bytes, longer words, or one long number."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from constructions.integers import Array

from ..files.asides import doubt_about_run
from ..files.grid import Grid
from ..files.hints import Hints
from .heads import heads_of
from .placing import place_heads
from .reading import Reading

_MOST_NUMBERS = 2**18
_MOST_DIGITS = 4000
_MOST_BITS = 2**24


def read(grid: Grid, hints: Hints) -> Iterator[Reading]:
    heads = heads_of(hints)
    if heads is None or hints.m not in (None, 2) or len(grid.cells) > _MOST_NUMBERS:
        return
    if hints.bits is None and grid.radix == 10 and _are_plain_digits(grid):
        return
    if grid.widths.max() > _MOST_DIGITS:
        raise grid.error(grid.cells[grid.widths.argmax()], f"is past the limit of {_MOST_DIGITS:,} digits in a number")
    grid.require_whole(grid.cells)
    values = [int(grid.text_of(cell), 2 if grid.radix == 2 else 10) for cell in grid.cells]
    width = _width(grid, values, hints)
    if width is None:
        return
    bits = np.frombuffer("".join(f"{value:0{width}b}" for value in values).encode(), np.uint8) - ord("0")
    doubt = doubt_about_run(grid)
    if hints.positions is None or (hints.bits is None and grid.radix == 10):
        doubt = f"give --bits {width} and --positions, which is {len(bits):,} if no bit is padding"

    for cells, first in ((bits, "highest"), (bits.reshape(-1, width)[:, ::-1].ravel(), "lowest")):
        track = _without_padding(cells, hints.positions)
        if track is None or (first == "lowest" and len(values) == 1):
            continue
        notes = [f"one track of {len(track):,} symbols", f"{width} to a number with the {first} bit first"]
        for reading in place_heads(track, heads, hints, notes):
            yield replace(reading, doubt=doubt or reading.doubt, is_fallback=first == "lowest")


def _are_plain_digits(grid: Grid) -> bool:
    """Whether the digits are plainly the cells themselves."""
    widest = grid.widths.max()
    return bool(widest == 1 or widest > 20 or grid.leading_zeros(grid.cells).any() or grid.all_digits().max() < 2)


def _width(grid: Grid, values: list[int], hints: Hints) -> int | None:
    """The bits in each number: as given, or as written, or the least usual size that holds them all."""
    needed = max(values).bit_length()
    if hints.bits is not None:
        width = hints.bits
    elif len(values) == 1:
        width = hints.positions or (int(grid.widths[0]) if grid.radix == 2 else -(-needed // 4) * 4)
    elif grid.radix == 2:
        width = int(grid.widths.max())
    else:
        width = next((size for size in (8, 16, 32, 64) if size >= needed), 0)
    if width < max(needed, 1) or width * len(values) > _MOST_BITS:
        if hints.bits is not None and hints.bits < needed:
            raise grid.error(grid.cells[values.index(max(values))], f"does not fit in {hints.bits} bits")
        return None
    return width


def _without_padding(bits: Array, positions: int | None) -> Array | None:
    if positions is None:
        return bits
    return bits[:positions] if 0 < positions <= len(bits) and not bits[positions:].any() else None
