"""Check a file, or an object."""

from dataclasses import replace

from constructions import Arrangement, Code, SingleTrackCode

from ..checker.report import Report
from ..files.hints import Hints
from ..files.paths import PathLike, naming
from ..files.recipes import Recipe, describe
from ..job import Job
from ..layouts.entry import read_file
from ..results import Result
from ..verdicts.listings import check_listed_code
from ..verdicts.recipes import ENUMERATE_UP_TO, SOLVER_NEEDS_A_TABLE, check_recipe


def verify(
    source: PathLike | Arrangement | SingleTrackCode | Result,
    hints: Hints | None = None,
    *,
    solver: bool = False,
    enumerate_up_to: float = ENUMERATE_UP_TO,
    progress: bool = False,
) -> Report:
    """Check a file, a shipped seed by name, an arrangement or a code.

    Args:
        source: A path, "-" for standard input, a seed's name such as "p7", an arrangement, a code or a result.
        hints: How to read a file that does not describe itself.
        solver: Have CP-SAT judge the table as well.
        enumerate_up_to: Towers and lifts with at most this many words are enumerated. Larger ones are proved and
            sampled. Tables, lists and tracks are always enumerated.
        progress: Show a progress bar on standard error during long work.

    Returns:
        The report, which is true if the code is valid. Its `problem` names the first fault, and its `read_as` says
        how a file was read.

    Raises:
        ValueError: The file cannot be understood, its layout is not certain, or it is past a limit; or `solver`
            was asked of something that has no table. An invalid code raises nothing.
        OSError: The file cannot be read.

    >>> verify("p5").is_seed
    True
    >>> from pathlib import Path
    >>> _ = Path("reflected.txt").write_text("0 1 3 2 6 7 5 4")
    >>> verify("reflected.txt", Hints(bits=3)).problem
    'Gray, but not single-track: coordinate 2 is no shift of coordinate 0'
    """
    job = Job(progress=progress)
    if isinstance(source, Code | Result):
        source = source.arrangement
    if isinstance(source, Arrangement):
        return check_recipe(describe(source), source, solver, enumerate_up_to, job)
    if isinstance(source, SingleTrackCode):
        if solver:
            raise ValueError(SOLVER_NEEDS_A_TABLE)
        return check_listed_code(source, job)
    with naming(source):
        found = read_file(source, hints or Hints(), job)
        if isinstance(found.contents, Recipe):
            report = check_recipe(found.contents, None, solver, enumerate_up_to, job)
        elif solver:
            raise ValueError(SOLVER_NEEDS_A_TABLE)
        else:
            assert found.report is not None
            report = found.report
    return replace(report, read_as=found.read_as)
