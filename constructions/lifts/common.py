"""What the length lift and the alphabet lift have in common. See docs/lifts.md."""

import operator
from collections.abc import Sequence

import numpy as np

from ..arrangement import Arrangement
from ..errors import PremiseError
from ..integers import Array, brief
from ..steps import Step
from ..words import shifted

Ports = Sequence[Sequence[int]]


class Lift(Arrangement):
    """A seed that goes round a smaller seed many times, and departs from it only at its ports.

    Row lap * base.size + i lies over row i of the base. `ports` holds groups of step times of the base.
    """

    base: Arrangement
    factor: int
    ports: tuple[tuple[int, ...], ...]

    def _read_ports(self, ports: Ports, groups: int) -> list[list[Step]]:
        self.ports = tuple(tuple(map(operator.index, group)) for group in ports)
        times = [time for group in self.ports for time in group]
        if len(self.ports) != groups:
            raise PremiseError(f"this lift needs {groups} groups of ports, not {len(self.ports)}")
        if len(set(times)) != len(times):
            raise PremiseError("no step may serve as a port twice")
        for time in times:
            if not 0 <= time < self.base.size - 1:
                raise PremiseError(f"a port must be a step of the base but not its wrap; {brief(time)} is none")
        return [[self.base.step(time) for time in group] for group in self.ports]

    def _base_moves(self, start: int, stop: int) -> Array:
        return self.base.cyclic_moves(start % self.base.size, stop - start, self.base.wrap_move)


def require_seed(arrangement: Arrangement) -> None:
    premises = {
        "its rows stand for necklaces, not SDSs": arrangement.self_dual,
        "it does not hold every SDS": arrangement.full,
        "it lacks P1 (the last row must differ from the first in one coordinate)": arrangement.p1,
        "it lacks P2 (every coordinate must change)": arrangement.p2,
    }
    broken = [premise for premise, holds in premises.items() if not holds]
    if broken:
        raise PremiseError(f"only a seed can be lifted, and this arrangement is none: {'; '.join(broken)}")


def solve_shift(difference: Array, shift: int, m: int, first_symbol: int) -> Array:
    """The word V with T^shift V = V + difference, given V[0] and a shift prime to the length."""
    n = len(difference)
    growth = difference - shifted(np.zeros(n, np.int64), shift, m)
    visited = np.arange(n) * shift % n
    word = np.empty(n, np.int64)
    word[visited] = first_symbol + np.cumsum(growth[visited]) - growth[visited]
    return word % m
