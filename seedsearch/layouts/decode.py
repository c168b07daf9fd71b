"""A decode table: entry w is the position or the angle of word w, or a filler where w is no word of the code."""

import math
from collections.abc import Iterator

import numpy as np

from constructions.integers import Array

from ..files.asides import doubt_about_run
from ..files.contents import listing
from ..files.grid import Grid
from ..files.hints import Hints
from ..files.positions import counts_up
from .numbers import as_words, require_bits
from .reading import Reading

# What a whole turn is, in the units that drivers use for angles.
_TURNS = (360, 3600, 36000, 256, 1024, 4096, 65536)


def read(grid: Grid, hints: Hints) -> Iterator[Reading]:
    declared = hints.layout == "decode"
    if len(grid.lines) > 2 and (grid.counts == 2).all() and counts_up(grid.reals(grid.firsts)):
        return
    if len(grid.cells) < 4 or grid.widths.max() > 24:
        return
    bits = hints.bits or (len(grid.cells) - 1).bit_length()
    require_bits(bits)
    missing = 2**bits - len(grid.cells)
    miscounted = f"a decode table for {bits} bits has {2**bits:,} entries, and this has {len(grid.cells):,}"
    if not 0 <= missing <= min(2, 2**bits // 16):
        raise ValueError(miscounted)
    values = _values(grid)
    if not declared and (np.diff(values) > 0).all():
        return  # a list of the positions or angles themselves
    used, filler = without_filler(values)
    words = used[np.argsort(values[used], kind="stable")]
    if not declared and (len(np.unique(values)) < 2 * bits - 1 or (filler is None and np.ptp(np.diff(values[words])))):
        return

    doubt = doubt_about_run(grid)
    if missing:
        doubt = f"fill the table in: {miscounted}"
    elif not declared and (hints.bits is None or filler is None):
        doubt = doubt or "give --layout decode"
    notes = [f"a decode table for {bits} bits, the highest bit being coordinate 0"]
    if filler is not None:
        notes.append(f"with {filler:g} for the words outside the code")
    # The words of all 0s and all 1s are seldom in a code, so a table may leave out the first or the last.
    for start in range(min(missing, 1) + 1):
        started = [*notes, "starting at word 1"] if start else notes
        if filler == 0 and len(words) % 2:
            yield from _with_position_0(grid, words, values, bits, start, started)
        else:
            contents = listing(as_words(words + start, bits), hints.m, grid.line_of(grid.cells[words]))
            objection = unevenness(grid, grid.cells[words], values[words])
            if not declared and len(values) == 4:
                objection = objection or "four numbers can be read in many ways; give --layout decode"
            yield Reading(contents, started, doubt or _repeated(objection, values[words]), objection, bool(start))


def without_filler(values: Array) -> tuple[Array, float | None]:
    """The indices of the values that are positions, and the commonest filler. No position is negative."""
    distinct, counts = np.unique(values, return_counts=True)
    commonest = distinct[counts == counts.max()]
    filler = commonest[0] if commonest[0] < 0 else commonest[-1]
    if counts.max() == 1:
        return np.arange(len(values)), None
    # Angles may run from -180, and then more than one value is negative.
    is_filler = (values == filler) | ((values == -1) & (np.count_nonzero(distinct < 0) == 1))
    return np.flatnonzero(~is_filler), float(filler)


def unevenness(grid: Grid, cells: Array, positions: Array) -> str | None:
    """Why these sorted values do not count the positions of one turn; None if they do."""
    gaps = np.diff(positions)
    if len(gaps) == 0 or (gaps.min() > 0 and np.allclose(gaps, gaps[0])):
        return None
    rounding, turns = (1.0, _TURNS) if (positions % 1 == 0).all() else (0.1, (*_TURNS, math.tau))
    for turn in turns:
        step = turn / len(positions)
        error = np.abs(positions - positions[0] - step * np.arange(len(positions))).max()
        if gaps.min() > 0 and error < min(rounding + 1e-9, step):
            return None
    odd = int(np.abs(gaps - np.median(gaps)).argmax())
    cause = f"follows {positions[odd]:g} among the positions, which should be evenly spaced"
    if gaps.min() == 0:
        odd = int(gaps.argmin())
        cause = f"is a position that the table has twice, here and on line {grid.line_of(np.array(cells[odd]))}"
    return f"{grid.error(cells[odd + 1], cause)}; correct it"


def _repeated(objection: str | None, positions: Array) -> str | None:
    """With a position twice, the order of the words is not known."""
    return objection if (np.diff(positions) == 0).any() else None


def _values(grid: Grid) -> Array:
    if grid.radix == 2:
        return np.array([float(int(grid.text_of(cell), 2)) for cell in grid.cells])
    return grid.reals(grid.cells)


def _with_position_0(
    grid: Grid, words: Array, values: Array, bits: int, start: int, notes: list[str]
) -> Iterator[Reading]:
    """A filler of 0 hides position 0, as an odd count shows. Its word is one that lies next to both neighbours."""
    first, last = int(words[0]) + start, int(words[-1]) + start
    candidates = [first ^ 1 << bit for bit in range(bits) if (first ^ 1 << bit ^ last).bit_count() == 1]
    hidden = [word - start for word in candidates if 0 <= word - start < len(values) and values[word - start] == 0]
    doubt = "use a filler that is no position, such as 255"
    for entries in [np.append(entry, words) for entry in hidden] or [words]:
        contents = listing(as_words(entries + start, bits), 2, grid.line_of(grid.cells[entries]))
        objection = unevenness(grid, grid.cells[entries], values[entries])
        yield Reading(contents, [*notes, "and for position 0"], doubt, objection, bool(start))
