import random

import pytest

from constructions import AlphabetLift, LengthLift, PremiseError, paper
from seedsearch.checker.lifts import Level, lift_problem
from seedsearch.checker.table import check_table


@pytest.mark.parametrize("stacked", [False, True])
@pytest.mark.parametrize(("kind", "make"), [("length", LengthLift), ("alphabet", AlphabetLift)])
def test_the_checker_and_the_lifts_accept_the_same_ports(kind, make, stacked):
    seed = paper.example_3()
    base = LengthLift(seed, 2) if stacked else seed
    below = [Level("length", 2, base.ports, seed.row)] if stacked else []
    good, rng, outcomes = make(base, 2).ports, random.Random(0), set()
    for _ in range(300):
        ports = [list(group) for group in good]
        ports[rng.randrange(len(ports))] = [rng.randrange(min(base.size, 300)) for _ in range(rng.choice((0, 1, 1, 2)))]
        problem = lift_problem(4, 4, [*below, Level(kind, 2, ports, base.row)])
        outcomes.add(problem is None)
        if problem:
            with pytest.raises(PremiseError):
                make(base, 2, ports)
        elif not stacked:
            lifted = make(base, 2, ports)
            assert check_table(lifted.rows(), lifted.m, lifted.shift).is_seed
        else:
            assert make(base, 2, ports).p1
    assert outcomes == {True, False}
