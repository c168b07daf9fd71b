import random

import numpy as np
import pytest

import seedsearch
from constructions import (
    AlphabetLift,
    LengthLift,
    fold,
    paper,
)

CHAINS = [(f"p{p}", ((LengthLift, p),) * levels) for p in (3, 5, 7) for levels in (1, 2, 3)]

CHAINS += [
    ("m4", ((LengthLift, 2), (AlphabetLift, 3), (LengthLift, 3), (AlphabetLift, 5), (LengthLift, 2))),
    ("p5", ((AlphabetLift, 2), (LengthLift, 2), (LengthLift, 2), (LengthLift, 5), (LengthLift, 2))),
]


@pytest.mark.parametrize("p", [3, 5, 7])
def test_the_fold_is_theorem_3s_x(p):
    base = seedsearch.load(f"p{p}")
    lifted, rng = LengthLift(base, p), random.Random(p)
    rows = [(index, lifted.row(index)) for index in (rng.randrange(lifted.size) for _ in range(30))]
    assert all(paper.split_sds(row, p)[2] == fold(row, p, p) for _, row in rows)
    # The fold runs through the base, raised by one constant.
    assert len({tuple(np.subtract(fold(row, p, p), base.row(index % base.size)) % p) for index, row in rows}) == 1
