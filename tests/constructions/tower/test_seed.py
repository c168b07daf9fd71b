import random

import numpy as np
import pytest

import seedsearch
from constructions import PremiseError, Tower, shift_word
from constructions.errors import NotAnIntegerError

GROUND = [(1, 1), (4, 1), (3, 1), (3, 1), (4, 1)]
FLOOR_3 = [(0, 1, 1, 1), (10, 2, 4, 1), (11, 24, 0, 1)]
FLOOR_4 = [(0, 16, 1, 1), (48, 17, 1, 1), (49, 49, 0, 2), (67, 50, 0, 2), (68, 124, 4, 1)]
PARTS = {"ground": GROUND, "floors": [FLOOR_3, FLOOR_4], "changes": [11, 0, 2, 19, 6]}


@pytest.mark.parametrize("p", [11, 13, 43, 97])
def test_runs_rows_and_locate_agree_across_the_joins(p):
    tower, rng = seedsearch.load(f"p{p}"), random.Random(p)
    joins = np.cumsum([abs(last - first) + 1 for first, last, *_ in tower.floors[-1]], dtype=object)
    for start in [0, *(join - 3000 for join in joins), rng.randrange(tower.size - 5000)]:
        rows = tower.rows(start, min(5000, tower.size - start))
        for offset in (1, 2999, len(rows) - 1):
            power = rng.randrange(p * p)
            assert tower.row(start + offset) == tuple(rows[offset])
            assert tower.locate(shift_word(rows[offset], p, power)) == (start + offset, power)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("ground", [(1.0, 1), *GROUND[1:]]),
        ("floors", [[("0", 1, 1, 1), *FLOOR_3[1:]], FLOOR_4]),
        ("floors", [[(0, 1, 1, 1.5), *FLOOR_3[1:]], FLOOR_4]),
        ("changes", [11.0, 0, 2, 19, 6]),
    ],
)
def test_a_number_that_is_not_an_integer_is_refused_by_name(name, value):
    with pytest.raises(NotAnIntegerError, match=f"in {name} must be an integer"):
        Tower(**PARTS | {name: value})


def test_numpy_integers_become_exact_ones():
    tower = Tower(np.array(GROUND), [np.array(FLOOR_3), np.array(FLOOR_4)], np.array(PARTS["changes"]))
    assert {type(number) for number in (*tower.ground[0], *tower.floors[0][0], *tower.changes)} == {int}
    assert np.array_equal(tower.rows(), Tower(**PARTS).rows())


@pytest.mark.parametrize(
    ("name", "value", "condition"),
    [
        ("ground", GROUND[:4], "for a prime p"),
        ("ground", [(1, 1, 1), *GROUND[1:]], "coordinate, delta"),
        ("ground", [(1, 5), *GROUND[1:]], "each move must add"),
        ("ground", [(0, 1), (0, 4), *GROUND[2:]], "different nodes"),
        ("ground", [*GROUND[:4], (4, 3)], "floor 2 must close"),
        ("floors", [[(0, 24, 4)], FLOOR_4], "first, last"),
        ("floors", [FLOOR_3[:2], FLOOR_4], "floor 3 must tile"),
        ("floors", [[(0, 24, 4, 1)], FLOOR_4], "floor 3 must close, with a nonzero voltage"),
        ("floors", [[(0, 1, 1, 2), *FLOOR_3[1:]], FLOOR_4], "node just reached"),
        ("floors", [FLOOR_3, [(0, 124, 4, 1)]], "P1"),
        ("changes", [0] * 5, "P2"),
    ],
)
def test_a_broken_condition_is_named(name, value, condition):
    with pytest.raises(PremiseError, match=condition):
        Tower(**PARTS | {name: value})
