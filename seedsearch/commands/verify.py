"""Check a file, or an object."""

from dataclasses import replace

from constructions import Arrangement, Code, SingleTrackCode

from ..checker.report import Report
from ..files.contents import Hints
from ..files.paths import PathLike, naming
from ..files.recipes import Recipe, describe
from ..job import Job
from ..layouts.choice import after_failure, read_source
from ..verdicts.listings import check_listed_code, check_listing
from ..verdicts.recipes import ENUMERATE_UP_TO, SOLVER_NEEDS_A_TABLE, check_recipe


def verify(
    source: PathLike | Arrangement | SingleTrackCode,
    hints: Hints | None = None,
    *,
    solver: bool = False,
    enumerate_up_to: int = ENUMERATE_UP_TO,
    progress: bool = False,
) -> Report:
    """Check a file, a shipped seed by name, an arrangement or a code.

    Tables and lists are always enumerated; towers and lifts are when they have at most `enumerate_up_to`
    words, and are otherwise proved and sampled. With `solver`, CP-SAT must agree about the table.
    """
    job = Job(progress=progress)
    if isinstance(source, Code):
        source = source.arrangement
    if isinstance(source, Arrangement):
        return check_recipe(describe(source), source, solver, enumerate_up_to, job)
    if isinstance(source, SingleTrackCode):
        if solver:
            raise ValueError(SOLVER_NEEDS_A_TABLE)
        return check_listed_code(source)
    with naming(source):
        contents, read_as = read_source(source, hints or Hints())
        if isinstance(contents, Recipe):
            report = check_recipe(contents, None, solver, enumerate_up_to, job)
        elif solver:
            raise ValueError(SOLVER_NEEDS_A_TABLE)
        else:
            report = check_listing(contents)
    return replace(report, read_as=read_as if report.valid else after_failure(read_as))
