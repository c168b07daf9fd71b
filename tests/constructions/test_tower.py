import random

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import seedsearch
from constructions import shift_word
from constructions.tower.motions import Motion, ground_node

words = st.lists(st.integers(0, 6), min_size=7, max_size=7).map(np.array)


@given(words, words, words)
def test_maps_keep_distance_and_ground_nodes_are_the_orbits_of_g2(u, w, x):
    motion = Motion.between(u, w)
    assert (motion.apply(u) == w).all()
    assert np.count_nonzero(motion.apply(x) != w) == np.count_nonzero(x != u)
    assert motion.belongs_to(1)
    assert motion.belongs_to(2) == (ground_node(u) == ground_node(w))


@given(words, st.integers(0, 48))
def test_the_top_voltage_is_the_power_of_t(word, power):
    motion = Motion.between(word, np.array(shift_word(word, 7, power)))
    assert (motion.belongs_to(6), motion.voltage(6)) == (True, power)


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
