"""Design a code with a given number of positions. See docs/encoders.md."""

import random
from collections.abc import Iterator, Sequence
from itertools import islice

from constructions import Table, count_necklaces, count_sds
from constructions.integers import brief, exact_integers
from constructions.orbits import orbit_size

from ..errors import ImpossibleError, NoAnswerError
from ..job import Job
from ..results import Result, checked
from ..sizes.impossible import why_no_code

MAX_HEADS = 128
MAX_LEVELS = 36
MAX_POSITIONS = 200_000
_ATTEMPTS = 12
_NEAR_ATTEMPTS = 4
_NEAR_SECONDS = 3.0


@exact_integers
def design(
    positions: int,
    heads: int | None = None,
    levels: int = 2,
    *,
    timeout: float | None = 60,
    random_seed: int = 0,
    progress: bool = False,
) -> Result:
    """A checked code of exactly `positions` words; by default with the fewest heads that it can find.

    Raises ImpossibleError or NoAnswerError, whose message offers the nearest sizes that work.
    """
    job, rng = Job(timeout, progress), random.Random(random_seed)
    for name, value, least, most in (
        ("positions", positions, 2, MAX_POSITIONS),
        ("heads", 1 if heads is None else heads, 1, MAX_HEADS),
        ("levels", levels, 2, MAX_LEVELS),
    ):
        if not least <= value <= most:
            raise ValueError(f"{name} must be from {least} to the limit of {most:,}, not {brief(value)}")
    try:
        table = _find(levels, heads, positions, job, rng)
    except (ImpossibleError, NoAnswerError) as error:
        verdict = "impossible" if isinstance(error, ImpossibleError) else "not found"
        offers = _nearest(levels, heads, positions, min(_NEAR_SECONDS, job.timeout / 10), rng)
        raise type(error)(f"{verdict}: {error}{offers}") from None
    fewer = [n for n in range(1, table.n) if heads is None and not why_no_code(levels, n, positions)]
    notes = [f"no code was found with {', '.join(map(str, fewer))} heads, but none is ruled out"] if fewer else []
    route = f"{table.size:,} {'SDS' if table.self_dual else 'necklace'}{'s' * (table.size > 1)} of length {table.n}"
    return Result(table, checked(table), route, tuple(notes))


def _find(m: int, heads: int | None, positions: int, job: Job, rng: random.Random) -> Table:
    if heads is not None and (reason := why_no_code(m, heads, positions)):
        raise ImpossibleError(reason)
    if m == 2 and positions % 2:
        raise ImpossibleError("each step of a binary code changes the parity of its word, so the period is even")
    if all(why_no_code(m, n, positions) for n in range(1, positions + 1) if positions % n == 0):
        raise ImpossibleError(
            f"the number of heads must divide {positions:,}, leave each head two changes or more, "
            f"and be enough for that many words with {m} levels; none does"
        )
    choices = [heads] if heads else _head_counts(m, positions)
    searches = [_attempts(m, n, positions, job, rng) for n in choices]
    # A bounded try at each count, fewest heads first; then all of them in turn until time is up.
    bounded = (table for search in searches for table in islice(search, _ATTEMPTS))
    if table := next(filter(None, bounded), None) or next(filter(None, _in_turn(searches)), None):
        return table
    where = f"with {heads} heads" if heads else f"with up to {MAX_HEADS} heads"
    raise NoAnswerError(
        f"no circuit of necklaces or SDSs has {positions:,} positions {where}, but a code of another kind may"
    )


def _head_counts(m: int, positions: int) -> list[int]:
    return [n for n in range(1, MAX_HEADS + 1) if _worth_trying(m, n, positions)]


def _worth_trying(m: int, n: int, positions: int) -> bool:
    return not why_no_code(m, n, positions) and bool(_kinds(m, n, positions))


def _kinds(m: int, n: int, positions: int) -> list[bool]:
    """Which of SDSs (True) and necklaces (False) counting allows. The solver cannot see these arguments."""
    kinds = []
    for self_dual in (True, False):
        rows, rest = divmod(positions, orbit_size(m, n, self_dual))
        most = count_sds(m, n) if self_dual else count_necklaces(m, n)
        if m == 2 and not self_dual:
            # A circuit alternates between odd and even weight. The odd ones are the SDSs' differences.
            odd = count_sds(2, n)
            most = 2 * min(odd, most - odd)
        if not rest and rows <= most and (m > 2 or rows % 2 == self_dual):
            kinds.append(self_dual)
    return kinds


def _attempts(m: int, n: int, positions: int, job: Job, rng: random.Random) -> Iterator[Table | None]:
    if kinds := _kinds(m, n, positions):
        from ..solver.tables import table_attempts

        yield from _in_turn(
            [table_attempts(m, n, positions // orbit_size(m, n, kind), kind, job, rng) for kind in kinds]
        )


def _in_turn(searches: Sequence[Iterator[Table | None]]) -> Iterator[Table | None]:
    waiting = list(searches)
    while waiting:
        search = waiting.pop(0)
        for table in islice(search, 1):
            waiting.append(search)
            yield table


def _nearest(m: int, heads: int | None, positions: int, seconds: float, rng: random.Random) -> str:
    """The nearest sizes below and above, and other heads for this one. Only a checked code counts as working."""
    top = min(MAX_POSITIONS, m**heads) if heads else MAX_POSITIONS
    groups = [
        ((size, n) for size in sizes for n in ([heads] if heads else _head_counts(m, size)))
        for sizes in (range(min(positions - 1, top), 1, -1), range(positions + 1, top + 1))
    ]
    groups.append((positions, n) for n in (_head_counts(m, positions) if heads else ()) if n != heads)
    offers, untried = [], []
    for group in groups:
        job = Job(seconds)
        for size, n in group:
            if not _worth_trying(m, n, size):
                continue
            try:
                table = next(filter(None, islice(_attempts(m, n, size, job, rng), _NEAR_ATTEMPTS)), None)
            except NoAnswerError:
                untried.append(f"--positions {size} --heads {n}")
                break
            if table:
                offers.append(f"--positions {checked(table).period} --heads {n}")
                break
    lists = {"The nearest sizes found to work": offers, "Worth trying, but not settled in time": untried}
    return "".join(f".\n{label}: {'; '.join(sizes)}" for label, sizes in lists.items() if sizes)
