import pytest

from constructions import PremiseError
from constructions.formulas.length_two import LengthTwo
from seedsearch.checker.table import check_table


def test_every_word_for_every_alphabet_up_to_100():
    for m in range(2, 101, 2):
        report = check_table(LengthTwo(m).rows(), m, 1)
        assert (report.full, report.is_seed) == (True, m >= 8)


def test_an_odd_alphabet_is_refused():
    with pytest.raises(PremiseError, match="even"):
        LengthTwo(9)
