from itertools import product

import pytest

import seedsearch
from constructions import Code, lift, paper


@pytest.mark.parametrize("name", ["p3", "p5", "m4", "example1"])
def test_the_papers_tables_pass_both_checks(name):
    report = seedsearch.verify(name, solver=True)
    assert (report.full, report.is_seed) == (True, name != "example1")
    assert [line.partition(":")[0] for line in report.evidence] == ["enumerated", "solver"]


def test_necklaces_are_no_seed():
    report = seedsearch.verify(paper.necklace_code([[0], [1], [2]], 3), solver=True)
    assert (report.full, report.is_seed) == (True, False)


@pytest.mark.parametrize(("limit", "n"), list(product((0, 10**7), (8, 16))))
def test_verify_says_what_it_did(limit, n):
    lifted = lift(paper.example_3(), n=n)
    report = seedsearch.verify(lifted, enumerate_up_to=limit)
    last = "enumerated" if 4**n <= limit else "sampled"
    assert [line.partition(":")[0] for line in report.evidence] == ["enumerated", "proved", last]
    assert report.heads == Code(lifted).heads
