"""Trying every layout on a grid of cells. The list of layouts is here."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property

from ..checker.report import Report
from ..files.asides import describe_asides, doubt_about_rows
from ..files.contents import Track
from ..files.grid import Grid
from ..files.hints import Hints
from ..job import Job
from ..verdicts.listings import check_listing
from . import arcs, coordinates, decode, folded, numbers, packed, pairs, rows, track, transitions, words
from .heads import count_of, heads_of
from .reading import IncompleteError, Layout, Reading, is_nearly_gray

# Each layout, with the values of --layout that allow it.
LAYOUTS: dict[Layout, tuple[str, ...]] = {
    rows.read: (),
    words.read: ("words",),
    numbers.read: ("words",),
    folded.read: ("words",),
    coordinates.read: ("coordinates",),
    decode.read: ("decode",),
    pairs.read: ("decode",),
    transitions.read: ("transitions",),
    track.read: ("track",),
    packed.read: ("track",),
    arcs.read: ("arcs",),
}

# Past this many digits, a reading that is clearly the right one ends the search for others.
_MANY_DIGITS = 10**6


@dataclass(frozen=True, eq=False)
class Candidate:
    """Cells that may hold the code: those of a whole text, or of one array in source code.

    `array` is what --array would take to choose it. It is None if there is nothing left to choose.
    `is_alone` says that the file has no other cells, or that the user chose these.
    """

    grid: Grid
    hints: Hints
    notes: list[str] = field(default_factory=list)
    array: str | None = None
    doubt: str | None = None
    is_alone: bool = True


@dataclass
class Attempt:
    """A reading, and what the checker makes of it. It is `expected` if the flags point to its layout."""

    reading: Reading
    job: Job
    candidate: Candidate | None = None
    expected: bool = True
    flag: str | None = None

    @cached_property
    def report(self) -> Report:
        return check_listing(self.reading.contents, self.job)

    @cached_property
    def is_near(self) -> bool:
        return is_nearly_gray(self.reading.contents)


@dataclass
class Trials:
    """All that came of the layouts. `misfits` says why the expected ones did not fit."""

    attempts: list[Attempt] = field(default_factory=list)
    misfits: list[str] = field(default_factory=list)
    incomplete: list[str] = field(default_factory=list)


def try_layouts(candidate: Candidate, trials: Trials, job: Job) -> None:
    expected = _expected_layout(candidate.grid, candidate.hints)
    allowed = [layout for layout, names in LAYOUTS.items() if candidate.hints.layout in (None, *names)]
    is_long = candidate.grid.widths.sum() > _MANY_DIGITS
    for layout in sorted(allowed, key=lambda layout: layout is not expected):
        flag = next((f"--layout {name}" for name in LAYOUTS[layout] if candidate.hints.layout is None), None)
        try:
            for reading in _readings(layout, candidate):
                attempt = Attempt(reading, job, candidate, layout is expected, flag)
                trials.attempts.append(attempt)
                if is_long and attempt.is_near and (attempt.report.valid or reading.doubt is None):
                    return
        except IncompleteError as error:
            trials.incomplete.append(", ".join([*candidate.notes[:1], str(error)]))
        except ValueError as error:
            if layout is expected:
                trials.misfits.append(": ".join([*candidate.notes[:1], str(error)]))


def _expected_layout(grid: Grid, hints: Hints) -> Layout:
    if hints.layout not in (None, "words", "track"):
        return next(layout for layout, names in LAYOUTS.items() if hints.layout in names)
    if hints.layout == "track" or (hints.layout is None and hints.heads is not None):
        return packed.read if hints.bits and hints.heads and grid.radix != 2 else track.read
    if grid.radix == 16 or (hints.bits is not None and grid.radix == 10):
        return numbers.read
    if (
        hints.layout is None
        and hints.m is not None
        and hints.n is not None
        and rows.could_be_rows(grid, hints.m, hints.n)
    ):
        return rows.read
    return words.read


def _readings(layout: Layout, candidate: Candidate) -> Iterator[Reading]:
    """The layout's readings, held to the flags, and with what is known of the text around the cells."""
    grid, hints = candidate.grid, candidate.hints
    for reading in layout(grid, hints):
        require_size(reading, hints)
        objection = reading.objection or _flag_for_a_track(reading, hints)
        doubt = doubt_about_rows(grid) or candidate.doubt or reading.doubt or _flag_for_a_track(reading, hints)
        notes = reading.notes + candidate.notes + describe_asides(grid)
        yield replace(reading, notes=notes, doubt=doubt, objection=objection)


def require_size(reading: Reading, hints: Hints) -> None:
    contents, heads = reading.contents, heads_of(hints)
    lengths = {"--n": hints.n, "--heads": None if heads is None else count_of(heads)}
    if not isinstance(contents, Track):
        lengths["--bits"] = hints.bits
    for flag, n in lengths.items():
        if n not in (None, contents.n):
            raise ValueError(f"the words have {contents.n} symbols, but {flag} is {n}")
    if hints.positions not in (None, len(contents)):
        raise ValueError(f"the file has {len(contents):,} positions, but --positions is {hints.positions:,}")


def _flag_for_a_track(reading: Reading, hints: Hints) -> str | None:
    if isinstance(reading.contents, Track):
        return None
    if hints.reverse:
        return "this is no track, so leave out --reverse"
    if not isinstance(hints.heads, int | None):
        return "this is no track, so leave out --heads"
    return None
