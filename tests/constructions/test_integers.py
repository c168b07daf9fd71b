from hypothesis import given
from hypothesis import strategies as st

from constructions.integers import brief, from_digits, is_prime, to_decimal, to_digits


@given(st.integers(2, 1000), st.integers(0, 10**300), st.integers(0, 400))
def test_digits(base, value, count):
    digits = to_digits(value, base, count)
    assert digits.tolist() == [value // base**place % base for place in range(count)]
    assert from_digits(digits, base) == value % base**count


def test_integers_past_pythons_limit():
    assert to_decimal(10**5000) == "1" + "0" * 5000
    assert brief(7 * 10**5000) == "about 7.00e5000"
    assert [value for value in range(-2, 12) if is_prime(value)] == [2, 3, 5, 7, 11]
