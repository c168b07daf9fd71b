from itertools import permutations

import pytest

from tests.seedsearch.layouts.examples import TERNARY, lines, read


def table(names, order=range(27)):
    words = TERNARY.words()
    rows = (",".join(str(t if name == "position" else words[t][int(name[-1])]) for name in names) for t in order)
    return lines([",".join(names), *rows])


@pytest.mark.parametrize("names", list(permutations(["position", "head0", "head1", "head2"])), ids=",".join)
def test_a_head_is_the_same_wherever_its_column_stands(names):
    assert (read(table(names)).words() == TERNARY.words()).all()


def test_a_word_is_at_the_position_that_its_row_states():
    assert (read(table(["position", "head0", "head1", "head2"], range(26, -1, -1))).words() == TERNARY.words()).all()


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (table(["position", "head0", "head2"]), "no head1"),
        (table(["head0", "head1", "head1"]), "head1 twice"),
        ("position,head0,head1\n0,0\n1,1\n", "head1, which the rows lack"),
    ],
    ids=range(3),
)
def test_a_header_that_does_not_fit_is_refused(text, cause):
    with pytest.raises(ValueError, match=cause):
        read(text)
