"""Check a list of words against the definition of a single-track Gray code."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .report import Report

Array = NDArray[Any]

MAX_SYMBOLS = 400_000_000


def require_listable(period: int, n: int) -> None:
    if period * n > MAX_SYMBOLS:
        raise ValueError(f"the code is too large to list: the limit is {MAX_SYMBOLS:,} symbols in all its words")


def spell(word: Array, m: int) -> str:
    return ("" if m <= 10 else " ").join(map(str, word.tolist()))


def check_words(words: Array, m: int, name: Callable[[int], str] = "position {}".format) -> Report:
    """Are the words distinct, Gray and single-track? `name` says where a position is, for messages."""
    period, n = words.shape
    columns = np.ascontiguousarray(words.T)
    problems = []

    def show(position: int) -> str:
        return f"{name(position)} is {spell(words[position % period], m)}"

    if outside := np.flatnonzero(((columns < 0) | (columns >= m)).any(axis=0))[:1].tolist():
        return Report(m, n, period, f"a symbol is not from 0 to {m - 1}: {show(outside[0])}")

    if repeat := _first_repeat(columns, m):
        problems.append(f"not distinct: {show(repeat[1])}, and so is {name(repeat[0])}")

    distances = np.zeros(period, np.uint16)
    for column in columns:
        distances += column != np.roll(column, -1)
    for bad in np.flatnonzero(distances != 1)[:1].tolist():
        problems.append(f"not Gray: {show(bad)} and {show(bad + 1)}, which differ in {distances[bad]} places")

    # A column is a shift of the track just when it occurs in the track written twice.
    twice = _as_text(columns[0]) * 2
    heads = tuple(twice.find(_as_text(column)) for column in columns)
    if -1 in heads:
        gray = "" if problems else "Gray, but "
        problems.append(f"{gray}not single-track: coordinate {heads.index(-1)} is no shift of coordinate 0")
    if problems:
        return Report(m, n, period, "; ".join(problems))

    track = columns[0].astype(np.int16)
    edges = np.flatnonzero(track != np.roll(track, -1))
    even = all(head == coordinate * heads[1 % n] % period for coordinate, head in enumerate(heads))
    return Report(
        m,
        n,
        period,
        evidence=(f"enumerated: all {period:,} words are distinct, Gray and single-track",),
        shortest_run=int(np.diff(edges, append=edges[0] + period).min()),
        largest_jump=int(np.abs(track - np.roll(track, -1)).max()),
        head_spacing=heads[1 % n] if even else None,
        _uneven_heads=None if even else heads,
    )


def _first_repeat(columns: Array, m: int) -> tuple[int, int] | None:
    """The two positions of the word that is first to come a second time."""
    n, period = columns.shape
    if m**n < 2**63:
        keys = np.zeros(period, np.int64)
        for column in columns:
            keys *= m
            keys += column
    else:
        keys = np.ascontiguousarray(columns.T).view(f"S{n * columns.itemsize}").ravel()
    ordered = np.sort(keys)
    if (ordered[1:] != ordered[:-1]).all():
        return None
    second = int(np.argsort(keys, kind="stable")[1:][ordered[1:] == ordered[:-1]].min())
    return int(np.argmax(keys == keys[second])), second


def _as_text(column: Array) -> str:
    return column.astype("<u4").tobytes().decode("utf-32-le")
