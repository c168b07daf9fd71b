"""A track and its heads, from text or from JSON."""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from constructions import TrackCode
from constructions.integers import Array
from constructions.words import check_size

from ..checker.words import check_words, require_listable
from ..files.columns import symbols, word_cells
from ..files.contents import Hints, Listing
from ..files.grid import Grid
from ..files.text import excerpt
from .words import listing


def read_track(grid: Grid, heads: int | Sequence[int], m: int | None, notes: list[str]) -> Listing:
    cells = grid.cells
    if len(grid.lines) > 3 and (grid.counts == 2).all() and (found := word_cells(grid, notes)) is not None:
        cells = found[:, 0]
    as_numbers = (m or 0) > 10 or (len(cells) > 1 and grid.are_symbols(cells))
    track = symbols(grid, cells) if as_numbers or cells is not grid.cells else grid.all_digits()
    notes.insert(0, f"one track of {len(track):,} symbols")
    m = listing(track[:, None], m).m
    if track.max() >= m:
        raise ValueError(f"the track has symbol {track.max()}, which is out of range: it must be from 0 to {m - 1}")
    n = heads if isinstance(heads, int) else len(heads)
    check_size(m, n)
    require_listable(len(track), n)
    if isinstance(heads, int):
        return _space_heads(track, m, n, notes)
    return Listing(TrackCode(track, heads, m).words(), m)


def _space_heads(track: Array, m: int, n: int, notes: list[str]) -> Listing:
    """Try heads evenly spaced round the whole track, as necklaces give, and round 1/m of it, as SDSs do."""
    period = len(track)
    spacings = [period // parts for parts in (n, m * n) if period % parts == 0]
    if not spacings:
        problem = f"the number of heads must divide the length of the track, and {n} does not divide {period:,}"
        return Listing(TrackCode(track, [0] * n, m).words(), m, problem=problem)
    readings = [TrackCode(track, range(0, n * spacing, spacing), m).words() for spacing in spacings]
    for spacing, words in zip(spacings, readings, strict=True):
        if check_words(words, m).valid:
            notes.append(f"{n} heads {spacing:,} apart")
            return Listing(words, m)
    # Show the failure of the reading that is nearer to Gray.
    nearest = int(np.argmin([np.count_nonzero(np.count_nonzero(w[1:] != w[:-1], axis=1) != 1) for w in readings]))
    tried = " or ".join(f"{spacing:,}" for spacing in spacings)
    notes.append(
        f"{n} heads {spacings[nearest]:,} apart (no even spacing of {tried} works; --heads also takes offsets)"
    )
    return Listing(readings[nearest], m)


def read_json_track(data: dict[str, Any], hints: Hints, notes: list[str]) -> Listing:
    if data.get("format") == "track" and data.get("version") != 1:
        raise ValueError(
            f"this track file has version {excerpt(str(data.get('version')))[1:-1]}, and this release reads version 1"
        )
    track, m = data["track"], data.get("m", hints.m)
    stated = data.get("heads", data.get("sensors"))
    if isinstance(track, list) and all(type(symbol) in (int, str) for symbol in track):
        track = " ".join(map(str, track))
    if not isinstance(track, str) or not re.fullmatch(r"[\s,]*[0-9][0-9\s,]*", track):
        raise ValueError('"track" must be a string of digits, or a list of whole numbers')
    if m is not None and type(m) is not int:
        raise ValueError('"m" must be a whole number')
    heads = _json_heads(stated) if stated is not None or hints.heads is None else hints.heads
    n = heads if isinstance(heads, int) else len(heads)
    # Offsets on the command line replace the file's; a count must only agree with them.
    if isinstance(hints.heads, list | tuple):
        heads = hints.heads
    elif hints.heads not in (None, n):
        raise ValueError(f"the file states {n} heads, which --heads contradicts; leave it out")
    if hints.bits or hints.layout or hints.m not in (None, m):
        raise ValueError("this is a track in JSON, which the flags contradict; leave them out")
    notes.append("from JSON")
    listed = read_track(Grid(track), heads, m, notes)
    for key, value in zip(("period", "n"), listed.words.shape, strict=True):
        if str(data.get(key, value)) != str(value):
            raise ValueError(f'"{key}" is {excerpt(str(data[key]))}, but the track and heads make it {value}')
    return listed


def _json_heads(stated: Any) -> int | Sequence[int]:
    if type(stated) is int:
        return stated
    if isinstance(stated, list) and all(re.fullmatch(r"-?[0-9]{1,18}(\.0)?", str(head)) for head in stated):
        return [int(str(head).removesuffix(".0")) for head in stated]
    raise ValueError('"sensors" or "heads" must be a count, or a list of whole offsets; or give --heads')
