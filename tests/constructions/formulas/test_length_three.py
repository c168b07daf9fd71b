import pytest
from hypothesis import given
from hypothesis import strategies as st

from constructions import PremiseError, lift, shift_word
from constructions.formulas.length_three import LengthThree
from seedsearch.checker.table import check_table


@pytest.mark.parametrize("m", range(6, 101, 3))
def test_every_word(m):
    assert check_table(LengthThree(m).rows(), m, 1).is_seed


@given(st.integers(2, 333), st.data())
def test_any_word_is_a_shift_of_the_row_that_locate_names(q, data):
    seed, word = LengthThree(3 * q), data.draw(st.tuples(*[st.integers(0, 3 * q - 1)] * 3))
    index, power = seed.locate(word)
    assert shift_word(seed.row(index), seed.m, power) == word


def test_it_can_be_lifted():
    lifted = lift(LengthThree(6), m=12)
    assert check_table(lifted.rows(), 12, lifted.shift).is_seed


@pytest.mark.parametrize("m", [3, 10])
def test_other_alphabets_are_refused(m):
    with pytest.raises(PremiseError, match="multiple of 3"):
        LengthThree(m)
