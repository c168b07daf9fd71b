import pytest
from hypothesis import given
from hypothesis import strategies as st

import seedsearch
from constructions import AlphabetLift, Code, Table, TrackCode, lift, paper, sds
from constructions.integers import brief, from_digits, is_prime, to_decimal, to_digits


@given(st.integers(2, 1000), st.integers(0, 10**300), st.integers(0, 400))
def test_digits(base, value, count):
    digits = to_digits(value, base, count)
    assert digits.tolist() == [value // base**place % base for place in range(count)]
    assert from_digits(digits, base) == value % base**count


@pytest.mark.parametrize("count", [639, 640, 641, 3000])
def test_digits_across_the_pieces_of_a_long_number(count):
    value = 3**4000
    assert to_digits(value, 7, count).tolist() == [value // 7**place % 7 for place in range(count)]


def test_integers_past_pythons_limit():
    assert to_decimal(10**5000) == "1" + "0" * 5000
    assert brief(7 * 10**5000) == "about 7.00e5000"
    assert [value for value in range(-2, 12) if is_prime(value)] == [2, 3, 5, 7, 11]


@pytest.mark.parametrize(
    ("call", "name"),
    [
        (lambda: TrackCode([0, 0, 1, 1], [0, 1.5], 2), "heads"),
        (lambda: TrackCode([0, 0.5, 1, 1], [0, 1], 2), "track"),
        (lambda: TrackCode([0, 0, 1, 1], [0, 1], 2.0), "m"),
        (lambda: Table([[0, 0]], 3, shift=1.0), "shift"),
        (lambda: Table([[0, 0.5]], 3), "rows"),
        (lambda: paper.example_3().row(1.5), "row"),
        (lambda: paper.example_3().rows(0, 1.5), "count"),
        (lambda: Code(paper.example_3()).word(2.0), "position"),
        (lambda: Code(paper.example_3()).words(0, 2.5), "count"),
        (lambda: Code(paper.example_3()).position([0, 0, 1, 1.5]), "word"),
        (lambda: AlphabetLift(paper.example_3(), 2.5), "factor"),
        (lambda: AlphabetLift(paper.example_3(), 2, [[0.5], [1], [2]]), "port"),
        (lambda: lift(paper.example_3(), t=2.0), "t"),
        (lambda: sds([0, 1], 2.5), "m"),
        (lambda: seedsearch.search(p=7.0), "p"),
        (lambda: seedsearch.search(7, random_seed=0.5), "random_seed"),
        (lambda: seedsearch.build(m=5, n="5"), "n"),
        (lambda: seedsearch.design(360.0), "positions"),
        (lambda: seedsearch.atlas(max_n=9.5), "max_n"),
        (lambda: seedsearch.sds_graph(4, 4.0), "n"),
    ],
)
def test_a_number_that_is_not_an_integer_is_refused_by_name(call, name):
    with pytest.raises(ValueError, match=rf"\b{name}\b.*integer"):
        call()


def test_whole_offsets_may_come_from_a_division():
    assert TrackCode([0, 0, 1, 1], [0 / 4, 4 / 4], 2).heads == (0, 1)
