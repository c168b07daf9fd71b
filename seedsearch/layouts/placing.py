"""Putting heads on a track: at the offsets or angles given, or wherever a count of them can stand."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from constructions.integers import Array
from constructions.words import check_size

from ..checker.track import check_track, count_wrong_steps, require_checkable
from ..files.contents import Track, track_alphabet
from ..files.hints import Hints
from .heads import Angles, Heads, count_of
from .reading import Reading, count_changes

_GIVE_OFFSETS = "give --heads the offset of each head, as in 0,6,12"
_SAMPLED_CELLS = 2**16
_MOST_SEARCHED_CELLS = 2**14
_MOST_SEARCH_STEPS = 20_000


def place_heads(cells: Array, heads: Heads, hints: Hints, notes: list[str]) -> Iterator[Reading]:
    """Each reading of a track with these heads. Every layout that holds a track ends here."""
    m, n = track_alphabet(cells, hints.m), count_of(heads)
    check_size(m, n)
    require_checkable(len(cells), n)
    if hints.reverse:
        cells, notes = cells[::-1], [*notes, "from its right end"]
    if isinstance(heads, int):
        yield _by_count(Track(cells, (0,) * n, m), notes)
    elif isinstance(heads, Angles):
        yield _at_angles(cells, heads.degrees, m, notes)
    elif len(cells) <= max(heads) <= 360:
        doubt = f"if the heads are angles, end them with deg; if they are offsets, keep them below {len(cells)}"
        yield Reading(Track(cells, heads, m), [*notes, f"heads at offsets modulo {len(cells)}"], doubt)
        if _stray_angle(heads, len(cells)) is None:
            yield replace(_at_angles(cells, heads, m, notes), doubt=doubt)
    else:
        yield Reading(Track(cells, heads, m), notes)


def even_heads(track: Track) -> list[tuple[int, ...]]:
    """Heads evenly spaced round the whole track, as necklaces give, and round 1/m of it, as SDSs do."""
    spacings = [len(track) // parts for parts in (track.n, track.m * track.n) if len(track) % parts == 0]
    return [tuple(range(0, track.n * spacing, spacing)) for spacing in spacings]


def _at_angles(cells: Array, angles: tuple[float, ...], m: int, notes: list[str]) -> Reading:
    stray = _stray_angle(angles, len(cells))
    if stray is not None:
        raise ValueError(
            f"the heads at {angles[0]:g} and {stray:g} degrees are not a whole number of cells apart, "
            f"on a track of {len(cells):,} cells of {360 / len(cells):.4g} degrees"
        )
    per_degree = len(cells) / 360
    first = int(np.floor(angles[0] * per_degree + 0.25))
    offsets = tuple(first + round((angle - angles[0]) * per_degree) for angle in angles)
    return Reading(Track(cells, offsets, m), [*notes, "heads at angles in degrees"])


def _stray_angle(angles: tuple[float, ...], period: int) -> float | None:
    """Angles are often rounded, so each may be a quarter of a cell out."""
    apart = [(angle - angles[0]) * period / 360 for angle in angles]
    return next((angle for angle, cells in zip(angles, apart, strict=True) if abs(cells - round(cells)) > 0.25), None)


def _by_count(track: Track, notes: list[str]) -> Reading:
    """Even spacings are tried first. The reading is certain to be invalid only if no other placing could work."""
    period, n = len(track), track.n
    if period % n:
        problem = f"the number of heads must divide the length of the track, and {n} does not divide {period:,}"
        return Reading(replace(track, problem=problem), notes)
    placings = sorted(even_heads(track), key=lambda heads: _wrong_steps(track, heads))
    nearest = replace(track, heads=placings[0])
    spaced = [*notes, _spacing(nearest.heads)]
    could_work = count_changes(track) == period // n
    if could_work and period <= _MOST_SEARCHED_CELLS:
        for heads in placings:
            if check_track(track.cells, heads, track.m).valid:
                return Reading(replace(track, heads=heads), [*notes, _spacing(heads)])
        if (found := _valid_placings(track)) is not None:
            return _uneven(track, found, notes) if found else Reading(nearest, [*spaced, "and no other placing works"])
    if could_work:
        return Reading(nearest, spaced, _GIVE_OFFSETS)
    return Reading(nearest, [*spaced, f"and no placing can work: the track must change {period // n:,} times"])


def _spacing(heads: tuple[int, ...]) -> str:
    return f"{len(heads)} heads {heads[1]:,} apart" if len(heads) > 1 else "1 head"


def _wrong_steps(track: Track, heads: tuple[int, ...]) -> int:
    """Counted on the stretch that each head sees first, if the track is long."""
    if len(track) <= _SAMPLED_CELLS * track.n:
        return count_wrong_steps(track.cells, heads)
    changes = np.zeros(_SAMPLED_CELLS, np.uint16)
    for head in heads:
        stretch = track.cells[np.arange(head, head + _SAMPLED_CELLS + 1) % len(track)]
        changes += stretch[1:] != stretch[:-1]
    return int(np.count_nonzero(changes != 1))


def _uneven(track: Track, found: list[tuple[int, ...]], notes: list[str]) -> Reading:
    offsets = [",".join(map(str, heads)) for heads in found]
    objection = None
    if len(found) > 1:
        objection = f"the heads can stand in more than one way; give --heads {offsets[0]} or --heads {offsets[1]}"
    notes = [*notes, f"{track.n} heads at the only offsets that work"]
    return Reading(replace(track, heads=found[0]), notes, objection=objection)


def _valid_placings(track: Track) -> list[tuple[int, ...]] | None:
    """Up to two placings that give a code and are no turns of each other; None if the search is too long.

    A head at offset h changes at the steps e - h, for each edge e of the track. The heads must cover each step once.
    """
    period = len(track)
    edges = np.flatnonzero(track.cells != np.roll(track.cells, -1)).tolist()
    every_step, steps_of_head_0 = 2**period - 1, sum(1 << edge for edge in edges)
    found: list[tuple[int, ...]] = []
    pending: list[tuple[tuple[int, ...], int]] = [((0,), steps_of_head_0)]
    work = 0
    while pending and len(found) < 2:
        heads, covered = pending.pop()
        work += len(edges)
        if work > _MOST_SEARCH_STEPS:
            return None
        if covered == every_step:
            turns = {tuple(sorted((head - first) % period for head in heads)) for first in heads}
            if turns.isdisjoint(found) and check_track(track.cells, heads, track.m).valid:
                found.append(min(turns))
            continue
        first_gap = (~covered & (covered + 1)).bit_length() - 1
        for edge in edges:
            head = (edge - first_gap) % period
            steps = (steps_of_head_0 >> head | steps_of_head_0 << period - head) & every_step
            if not steps & covered:
                pending.append(((*heads, head), covered | steps))
    return found
