"""Check the conditions of a chain of lifts exactly. docs/lifts.md proves that they are enough."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

Row = Callable[[int], Sequence[int]]
# The coordinate and the delta of the step from a row to the next.
StepAt = Callable[[int], tuple[int, int]]


class Level(NamedTuple):
    """One lift as its file states it, and a way to read the rows of the seed that it lifts."""

    kind: str
    factor: int
    ports: Sequence[Sequence[int]]
    base_row: Row


class _ConditionError(Exception):
    pass


def lift_problem(m: int, n: int, levels: Sequence[Level]) -> str | None:
    """The first condition that fails, going up from a seed with alphabet size m and length n."""
    step_at = None
    for number, (kind, q, ports, base_row) in enumerate(levels, start=1):
        size = m**n // (m * n)
        step_at = step_at or _steps_of_rows(base_row, m)
        times = [time for group in ports for time in group]
        try:
            _require(len(set(times)) == len(times), "its ports must be different steps")
            _require(all(0 <= time < size - 1 for time in times), "a port must be a step, and not the wrap")
            if kind == "length":
                step_at, n = _check_length(m, n, q, ports, step_at, base_row), n * q
            else:
                changed = [[step_at(time)[0] for time in group] for group in ports]
                _require(q > 1, "its factor must be at least 2")
                _require(changed == [[c] for c in range(1, n)], "it needs one port on each coordinate but 0")
                step_at, m = None, m * q
        except _ConditionError as error:
            return f"lift {number} ({kind} by {q}): {error}"
    return None


def _check_length(m: int, n: int, q: int, ports: Sequence[Sequence[int]], base_step: StepAt, base_row: Row) -> StepAt:
    """Check one length lift, and return the steps of the seed that it makes."""
    _require(q > 1 and m % q == 0 and all(q % d for d in range(2, q)), f"its factor must be a prime factor of {m}")
    _require(len(ports) == n + 2, f"it needs {n + 2} groups of ports")
    h, size = m // q, m**n // (m * n)
    steps = [[base_step(time) for time in group] for group in ports]
    coordinates = [{coordinate for coordinate, _ in group} for group in steps]
    d0, d1, *sums = (sum(delta for _, delta in group) for group in steps)
    leads = coordinates[0] | coordinates[1]
    _require(
        [len(coordinates[0]), len(coordinates[1]), len(leads)] == [1, 1, 2],
        "two digits need a coordinate each",
    )
    _require(math.gcd(d0, h) == 1, f"d0 must be prime to {h}")
    _require(math.gcd(d1 - h * d0, m) == 1, f"d1 - {h} * d0 must be prime to {m}")
    for c in range(n):
        if q > 2 or c not in leads:
            holds = coordinates[c + 2] == {c} and math.gcd(sums[c], m) == 1
            _require(holds, f"the ports shared on coordinate {c} must change it by a sum prime to {m}")

    def step_at(time: int) -> tuple[int, int]:
        lap, row = divmod(time, size)
        c, delta = base_step(row) if row < size - 1 else _difference(base_row(row), base_row(0), m)
        rounds, block = divmod(lap, h * m)
        place = block * n + c
        if row in ports[0] or (row in ports[1] and lap % h == 0):
            return c, delta
        shares = row in ports[c + 2] and block < q - 1 and place not in leads
        if shares and (not rounds or rounds % m ** (place - sum(lead < place for lead in leads)) == 0):
            return place, delta
        return (q - 1) * n + c, delta

    return step_at


def _steps_of_rows(row: Row, m: int) -> StepAt:
    return lambda time: _difference(row(time), row(time + 1), m)


def _difference(before: Sequence[int], after: Sequence[int], m: int) -> tuple[int, int]:
    changes = [(c, (b - a) % m) for c, (a, b) in enumerate(zip(before, after, strict=True)) if a != b]
    _require(len(changes) == 1, "a port must change exactly one coordinate")
    return changes[0]


def _require(holds: bool, condition: str) -> None:
    if not holds:
        raise _ConditionError(condition)
