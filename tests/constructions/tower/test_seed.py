import random

import numpy as np
import pytest

import seedsearch
from constructions import shift_word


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
