import pytest

from constructions import PremiseError, Table
from constructions.paper.examples import spelled


@pytest.mark.parametrize(
    ("rows", "settings", "premise"),
    [
        ("000 110 010", {}, "rows 0 and 1 differ in 2"),
        ("000 010 020", {}, "inequivalent"),
        ("000 010 000", {}, "inequivalent"),
        ("000 010 110", {"shift": 3}, "prime to 9"),
        ("000 010 110", {"shift": 1}, "closing shift 1"),
        ("00 02", {}, "full period"),
        ("0101 0111", {"self_dual": False}, "full period"),
        ("0001", {"self_dual": False}, "no closing shift"),
    ],
)
def test_a_broken_premise_is_named(rows, settings, premise):
    with pytest.raises(PremiseError, match=premise):
        Table(spelled(rows), 3, **settings)
