"""Check a file, or an object."""

import os
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from constructions import Arrangement, Code, SingleTrackCode
from seedsearch.arguments import argument
from seedsearch.checker.report import Report
from seedsearch.codes.recipes import Recipe, describe
from seedsearch.codes.verdicts.listings import check_listed_code
from seedsearch.codes.verdicts.recipes import ENUMERATE_UP_TO, SOLVER_NEEDS_A_TABLE, check_recipe
from seedsearch.codes.verdicts.spread import require_spread, with_spread
from seedsearch.files.hints import Hints
from seedsearch.files.paths import PathLike, naming
from seedsearch.front.results import Result
from seedsearch.job import Job

from ..opening.loading import read_file
from ..opening.words import Words, read_words

Checkable = PathLike | Arrangement | SingleTrackCode | Result | Words


def verify(
    source: Checkable,
    hints: Hints | None = None,
    *,
    solver: bool = False,
    enumerate_up_to: float = ENUMERATE_UP_TO,
    progress: bool = False,
    diameter: float | None = None,
    track_width: float | None = None,
    spread: int | None = None,
) -> Report:
    """Check a file, a shipped seed by name, an arrangement, a code or a list of words.

    Args:
        source: A path, "-" for standard input, a seed's name such as "p7", an arrangement, a code or a result.
            Or the words in order: an array of integers with a row for each, or a list of tuples, lists or strings
            of digits.
        hints: How to read a file that does not describe itself. For words, `m` states the alphabet size.
        solver: Have CP-SAT judge the table as well.
        enumerate_up_to: Towers and lifts with at most this many words are enumerated. Larger ones are proved and
            sampled. Tables, lists and tracks are always enumerated.
        progress: Show a progress bar on standard error during long work.
        diameter: Of the disk in mm, for the report's `tolerance_mm`. By default that of a design, or of its file.
        track_width: In mm. By default that of the design, or a tenth of any other diameter.
        spread: The code is valid only if it has this spread, and the tolerance is for it. By default that of a
            design or of its file, or else 1. If it is given, a long code's `greatest_spread` is measured.

    Returns:
        The report, which is true if the code is valid. Its `problem` names the first faults, and its `read_as` says
        how a file was read.

    Raises:
        ValueError: The file cannot be understood, its layout is not certain, or it is past a limit; or `solver`
            was asked of something that has no table; or the spread is no whole number from 1 up, or is over 1 for
            a code with more than two levels. Or the words are ragged or empty, or have a symbol that is negative
            or no integer. An invalid code raises nothing.
        OSError: The file cannot be read.

    >>> verify("p5").is_seed
    True
    >>> verify(["00", "01", "11", "10"]).valid
    True
    >>> from pathlib import Path
    >>> _ = Path("reflected.txt").write_text("0 1 3 2 6 7 5 4")
    >>> verify("reflected.txt", Hints(bits=3)).problem
    'Gray, but not single-track: coordinate 2 is no shift of coordinate 0'
    """
    if spread is not None:
        require_spread(spread)
    report, extras, code = _check(source, hints or Hints(), solver, enumerate_up_to, Job(progress=progress))
    in_force = require_spread(extras.get("spread", 1) if spread is None else spread, report.m)
    if report.valid and (spread is not None or in_force > 1):
        report = with_spread(report, code(), in_force)
    return _with_lengths(replace(report, spread=in_force), extras, diameter, track_width)


def _with_lengths(report: Report, extras: dict[str, Any], diameter: float | None, track_width: float | None) -> Report:
    """The report with its lengths in mm on the disk that `export` would draw, if a disk is stated."""
    if "disk" not in extras and diameter is None and track_width is None:
        return report
    from seedsearch.encoder.designed import Designed
    from seedsearch.encoder.parts.aperture import on_disk
    from seedsearch.encoder.parts.lengths import Lengths

    lengths = Lengths(diameter, track_width).on(Designed.from_extras(extras).disk)
    if lengths.diameter is None:
        raise ValueError(f"this code has no disk of its own, so {argument('track_width')} needs {argument('diameter')}")
    return on_disk(report, lengths.stated_disk())


def _check(
    source: Checkable, hints: Hints, solver: bool, enumerate_up_to: float, job: Job
) -> tuple[Report, dict[str, Any], Callable[[], SingleTrackCode]]:
    """The report for spread 1, what the code was designed for, and how to get the code if it is valid."""
    given = source.arrangement if isinstance(source, Code | Result) else source
    if isinstance(given, Arrangement):
        report = check_recipe(describe(given), given, solver, enumerate_up_to, job)
        return report, dict(given.extras), lambda: Code(given)
    if not isinstance(given, str | os.PathLike):
        if solver:
            raise ValueError(SOLVER_NEEDS_A_TABLE)
        if isinstance(given, SingleTrackCode):
            return check_listed_code(given, job), dict(given.extras), lambda: given
        found = read_words(given, hints, job)
        return found.listing_report(job), found.extras, found.code
    with naming(given):
        found = read_file(given, hints, job)
        if isinstance(found.contents, Recipe):
            report = check_recipe(found.contents, None, solver, enumerate_up_to, job)
        elif solver:
            raise ValueError(SOLVER_NEEDS_A_TABLE)
        else:
            report = found.listing_report(job)
    return replace(report, read_as=found.read_as), found.extras, replace(found, report=report).code
