import random

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import seedsearch
from constructions import AlphabetLift, LengthLift, PremiseError, paper
from constructions.lifts.chains import unstack
from constructions.steps import Step
from seedsearch.checker.lifts import check_lifts
from seedsearch.checker.seed import BaseSeed, ConditionError
from seedsearch.checker.table import check_table
from seedsearch.files.recipes import describe

SEED = paper.example_3()
CHECKERS_SEED = BaseSeed(4, 4, SEED.shift, SEED.rows().__getitem__)


def problem_of(lifts):
    try:
        check_lifts(CHECKERS_SEED, lifts)
    except ConditionError as error:
        return str(error)
    return None


@pytest.mark.parametrize("stacked", [False, True])
@pytest.mark.parametrize("make", [LengthLift, AlphabetLift])
def test_the_checker_and_the_lifts_accept_the_same_ports(make, stacked):
    base = LengthLift(SEED, 2) if stacked else SEED
    good, rng, outcomes = make(base, 2).ports, random.Random(0), set()
    for _ in range(300):
        ports = [list(group) for group in good]
        ports[rng.randrange(len(ports))] = [rng.randrange(min(base.size, 300)) for _ in range(rng.choice((0, 1, 1, 2)))]
        addresses = [[divmod(time, SEED.size)[::-1] if stacked else [time] for time in group] for group in ports]
        problem = problem_of([*describe(base).lifts, (make.kind, 2, addresses)])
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


@settings(max_examples=15)
@given(st.permutations([(LengthLift, 2), (AlphabetLift, 5), (LengthLift, 2), (AlphabetLift, 3)]), st.integers(0, 99))
def test_the_checker_works_out_the_same_rows_and_steps(chain, random_seed):
    lifted, rng = SEED, random.Random(random_seed)
    for make, factor in chain:
        lifted = make(lifted, factor)
    own = check_lifts(CHECKERS_SEED, describe(lifted).lifts)
    assert (own.m, own.n, own.size, own.shift) == (lifted.m, lifted.n, lifted.size, lifted.shift)
    for level in unstack(lifted)[1]:
        port = rng.choice([time for group in level.ports for time in group])
        for lap in (0, 1, level.m, level.m**3, rng.randrange(lifted.size)):
            time = (lap * level.base.size + port) % (lifted.size - 1)
            assert (tuple(own.row(time)), own.step(time)) == (lifted.row(time), lifted.step(time)[1:])
            assert tuple(own.symbol(time, c) for c in range(own.n)) == lifted.row(time)
    assert own.step(own.size - 1) == lifted.wrap_move


class LyingLift(AlphabetLift):
    """Broken on purpose: it reports that one of its steps is on coordinate 1."""

    false_time = None

    def step(self, time):
        return Step(time, 1, 1) if time == self.false_time else super().step(time)

    def unchecked_row(self, index):
        if index == self.false_time + 1:
            return np.add(super().unchecked_row(index - 1), (0, 1, 0, 0)) % self.m
        return super().unchecked_row(index)


def test_a_broken_lift_cannot_vouch_for_the_lift_above_it():
    honest = AlphabetLift(SEED, 2)
    ports = [list(group) for group in AlphabetLift(honest, 2).ports]
    liar = LyingLift(SEED, 2)
    liar.false_time = next(time for time in range(40, 99) if honest.step(time).coordinate == 0)
    ports[0] = [liar.false_time]
    report = seedsearch.verify(AlphabetLift(liar, 2, ports), enumerate_up_to=0)
    assert report.problem == "lift 2 (alphabet by 2): it needs one port on each coordinate but 0"


def test_the_conditions_are_checked_with_the_programs_lifts_out_of_order(monkeypatch):
    lifts = describe(LengthLift(AlphabetLift(LengthLift(SEED, 2), 3), 3)).lifts
    for broken in (LengthLift, AlphabetLift):
        for method in ("__init__", "unchecked_row", "moves", "step"):
            monkeypatch.setattr(broken, method, None)
    assert check_lifts(CHECKERS_SEED, lifts).n == 24
