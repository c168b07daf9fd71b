import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from constructions import shift_word
from constructions.tower.motions import Motion, StoredMotions, apply_all, ground_node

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


@given(words, words, words)
def test_powers_are_the_map_applied_again_and_again(u, w, x):
    g, image = Motion.between(u, w), x
    for power in range(7):
        assert (apply_all([(StoredMotions(g.powers()), power)], x) == image).all()
        image = g.apply(image)


@given(words, words, words, words)
def test_maps_compose_and_are_undone(u, v, w, x):
    g, h = Motion.between(u, v), Motion.between(u, w)
    both = StoredMotions(Motion(np.array([g.turn, h.turn]), np.array([g.offset, h.offset])))
    assert (apply_all([(both, 0), (both, 1)], x) == g.apply(h.apply(x))).all()
    assert (g.after_undoing(both, 1).apply(h.apply(x)) == g.apply(x)).all()
