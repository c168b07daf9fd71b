from hypothesis import given
from hypothesis import strategies as st

from constructions import sds, sds_word, shift_word

words = st.sampled_from([2, 3, 6, 257, 1000]).flatmap(
    lambda m: st.tuples(st.just(m), st.lists(st.integers(0, m - 1), min_size=1, max_size=9))
)


@given(words, st.integers(-(10**20), 10**20))
def test_the_shift_slides_a_window_along_the_sds(case, power):
    m, word = case
    sequence = sds(word, m)
    assert shift_word(word, m, power) == (sequence * 2)[power % len(sequence) :][: len(word)]
    assert sds_word(sequence, m) == tuple(word)
