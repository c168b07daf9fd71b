from collections import Counter
from itertools import product

import numpy as np
import pytest

import seedsearch
from constructions import PrimeSeed
from seedsearch.checker import prime_formula
from seedsearch.checker.seed import ConditionError
from seedsearch.checker.table import check_table


@pytest.mark.parametrize("p", [5, 7])
def test_the_checker_has_the_programs_rows(p):
    own = prime_formula.check_prime_formula(p)
    assert [own.row(index).tolist() for index in range(own.size)] == PrimeSeed(p).rows().tolist()


@pytest.mark.slow
def test_any_ground_path_is_refused_or_gives_a_seed(monkeypatch):
    """All 16,000 paths for p = 5 whose first move adds 2 or 3 at the last coordinate."""
    outcomes, moves = Counter(), [delta * np.eye(5, dtype=np.int64)[c] for c in range(5) for delta in range(1, 5)]
    for chosen in product(moves[17:19], moves, moves, moves):
        path = list(np.cumsum([np.zeros(5, np.int64), *chosen], axis=0) % 5)
        monkeypatch.setattr(prime_formula, "ground_path", lambda _, path=path: path)
        try:
            seed = prime_formula.check_prime_formula(5)
        except ConditionError as error:
            outcomes[str(error)] += 1
        else:
            outcomes["accepted"] += 1
            assert check_table(np.array([seed.row(index) for index in range(125)]), 5, 1).is_seed
    for outcome in ("accepted", "each node", "must start", "must be in V_2", "must not be in V_3"):
        assert any(outcome in text for text in outcomes), outcome


@pytest.mark.parametrize("p", [7, 101])
def test_a_wrong_formula_in_the_program_is_caught(p):
    seed = PrimeSeed(p)
    seed._turned_offsets = seed._turned_offsets.copy()
    seed._turned_offsets[-2] = 2 * seed._turned_offsets[-2] % p
    assert not seedsearch.verify(seed)


@pytest.mark.parametrize(
    ("moves", "condition"),
    [
        ([(4, 3), (4, 4), (0, 4), (1, 3)], "each node"),
        ([(1, 3), (4, 4), (3, 3), (2, 4)], "must start"),
        ([(4, 3), (1, 4), (2, 3), (3, 1)], "must be in V_2"),
        ([(4, 3), (2, 1), (0, 3), (1, 2)], "must not be in V_3"),
        ([(6, 3), (0, 5), (6, 1), (4, 3), (0, 6), (0, 2)], "P2"),
    ],
)
def test_a_ground_path_that_breaks_one_condition(moves, condition, monkeypatch):
    p = len(moves) + 1
    path = np.cumsum([delta * np.eye(p, dtype=np.int64)[c] for c, delta in [(0, 0), *moves]], axis=0) % p
    monkeypatch.setattr(prime_formula, "ground_path", lambda _: list(path))
    with pytest.raises(ConditionError, match=condition):
        prime_formula.check_prime_formula(p)
