"""The verdict on a seed and the lifts above it."""

import random
from dataclasses import replace
from itertools import accumulate
from typing import Any

from constructions import Arrangement, Code, LengthLift, PremiseError, Tower
from constructions.lifts.chains import unstack

from ..checker import certificate
from ..checker.lifts import Level, lift_problem
from ..checker.probes import Laps, probe_positions, probe_problem
from ..checker.report import Report
from ..checker.table import with_properties
from ..checker.words import check_words, require_listable
from ..files.contents import Rows
from ..files.recipes import Recipe, assemble
from ..job import Job
from .listings import check_listing

ENUMERATE_UP_TO = 10**7
SOLVER_NEEDS_A_TABLE = "--solver judges a table of rows, and this holds none; leave it out"


def check_recipe(recipe: Recipe, built: Arrangement | None, solver: bool, limit: int, job: Job) -> Report:
    base = recipe.base
    if solver and not isinstance(base, Rows):
        raise ValueError(SOLVER_NEEDS_A_TABLE)
    report = check_listing(base) if isinstance(base, Rows) else _check_certificate(base)
    if solver and isinstance(base, Rows):
        report = _with_second_opinion(report, base, job)
    if not report.valid or (isinstance(base, Rows) and not recipe.lifts):
        return report
    try:
        built = built or assemble(recipe)
    except PremiseError as error:
        return Report(report.m, report.n, report.period, str(error))
    return _check_built(built, recipe, report, limit, job)


def _check_certificate(data: dict[str, Any]) -> Report:
    try:
        p = certificate.check(data)
    except certificate.InvalidError as error:
        p = max(data["p"], 0)
        return Report(p, p, p**p, str(error))
    proof = f"proved: the certificate meets every condition for a seed of {p}^{p - 2} rows (docs/tower.md)"
    return Report(p, p, p**p, evidence=(proof,), p1=True, p2=True, head_spacing=p ** (p - 2))


def _with_second_opinion(report: Report, table: Rows, job: Job) -> Report:
    from ..solver.pinned import Verdict, judge_table

    verdict = judge_table(table.words, table.m, table.shift, table.self_dual, job)
    finding = "finds a circuit" if verdict.valid else "proves that they are no circuit"
    if verdict.valid and table.self_dual:
        finding += f", {'with' if verdict.p1 else 'without'} P1 and {'with' if verdict.p2 else 'without'} P2"
    said = f"solver: with the table's arcs pinned, CP-SAT {finding}"
    report = replace(report, evidence=(*report.evidence, said))
    if not table.problem and verdict != Verdict(report.valid, report.full, bool(report.p1), bool(report.p2)):
        return replace(report, problem="the checker and the solver disagree, which is a bug; please report it")
    return report


def _check_built(built: Arrangement, recipe: Recipe, seed: Report, limit: int, job: Job) -> Report:
    """Given a report on the seed at the bottom: check the lifts, and then the words that the program gives."""
    m, n, period = built.m, built.n, built.m**built.n
    evidence, lifts = seed.evidence, unstack(built)[1]
    if lifts:
        levels = [
            Level(record.kind, record.factor, lift.ports, lift.base.row)
            for record, lift in zip(recipe.lifts, lifts, strict=True)
        ]
        problem = lift_problem(seed.m, seed.n, levels) if seed.is_seed else "the base of the lifts is not a seed"
        if problem:
            return Report(m, n, period, problem)
        which = "the lift meets its" if len(lifts) == 1 else f"each of {len(lifts)} lifts meets its"
        evidence = (
            *(f"{line}, in the seed with m = {seed.m}, n = {seed.n}" for line in evidence),
            f"proved: {which} conditions, so the result is a seed too (docs/lifts.md)",
        )

    code, size = Code(built), period // (m * n)
    if period <= limit:
        require_listable(period, n)
        words = code.words()
        report = with_properties(check_words(words, m), words[:size])
        return replace(report, evidence=(*evidence, *report.evidence))

    rng, spacing = random.Random(0), size * pow(built.shift, -1, m * n)
    positions = probe_positions(code, _laps(built), min(200, 20 + 100_000 // (n + 10 * m)), rng)
    if problem := probe_problem(code, spacing, job.each(positions, "probes"), rng):
        return Report(m, n, period, problem)
    sampled = (
        f"sampled: {len(positions)} positions, at random and at ports, carries and lap ends, pass every rule and decode"
    )
    return Report(m, n, period, evidence=(*evidence, sampled), p1=True, p2=True, head_spacing=spacing)


def _laps(built: Arrangement) -> list[Laps]:
    base, lifts = unstack(built)
    # A tower has no ports, but its pieces meet at steps that are as special.
    joins = list(accumulate((piece.length for piece in base.floors[-1]), initial=-1)) if isinstance(base, Tower) else []
    levels = [Laps(built.size, built.m, joins)]
    for lift in lifts:
        ports = [time for group in lift.ports for time in group]
        counting = (lift.m, ports, lift.factor - 1) if isinstance(lift, LengthLift) else (lift.factor, ports, 1)
        levels.append(Laps(lift.base.size, *counting))
    return levels
