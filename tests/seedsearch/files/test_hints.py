import numpy as np
import pytest

from seedsearch import Hints


@pytest.mark.parametrize("name", ["m", "n", "bits", "positions", "heads"])
@pytest.mark.parametrize("value", [5.0, 1.5, np.float64(2)])
def test_a_number_that_is_not_an_integer_is_refused_by_name(name, value):
    with pytest.raises(ValueError, match=f"^{name} must be an integer"):
        Hints(**{name: value})


def test_no_offset_is_rounded():
    with pytest.raises(ValueError, match=r"heads must be an integer, not 1\.5"):
        Hints(heads=[0, 1.5])


def test_numpy_integers_become_plain_ones():
    hints = Hints(m=np.uint8(200), heads=np.arange(2))
    assert (hints.m**2, hints.heads) == (40_000, [0, 1])
