import re
from itertools import product

import pytest

import seedsearch
from seedsearch.sizes.impossible import why_no_code

SIZES = [(2, 6, 60), (2, 8, 240), (2, 9, 360), (2, 10, 720), (2, 12, 3600), (2, 13, 8190), (3, 6, 360), (4, 5, 1000)]
SIZES += [(3, 8, 3600), (2, 1, 2), (2, 2, 4), (2, 3, 6), (3, 2, 6), (10, 1, 7), (2, 101, 202), (2, 64, 384)]


@pytest.mark.parametrize(("levels", "heads", "positions"), SIZES)
def test_a_design_has_exactly_the_size_asked(levels, heads, positions):
    seedsearch.design(positions, heads, levels).save("code.json")
    report = seedsearch.verify("code.json")
    assert (report.valid, report.m, report.n, report.period) == (True, levels, heads, positions)


@pytest.mark.parametrize(("positions", "levels", "heads"), [(360, 2, 9), (1000, 2, 20), (1000, 4, 5), (30, 2, 5)])
def test_the_fewest_heads(positions, levels, heads):
    assert seedsearch.design(positions, levels=levels).report.n == heads


@pytest.mark.parametrize(
    ("size", "error", "reason"),
    [
        ((100, 7, 2), seedsearch.ImpossibleError, "7 would have to divide 100"),
        ((360, 6, 2), seedsearch.ImpossibleError, "only 64 words"),
        ((45, 9, 2), seedsearch.ImpossibleError, "18 would have to divide 45"),
        ((256, 8, 2), seedsearch.ImpossibleError, "Schwartz"),
        ((361, None, 2), seedsearch.ImpossibleError, "parity"),
        ((7, None, 3), seedsearch.ImpossibleError, "none does"),
        ((1000, 10, 2), seedsearch.NoAnswerError, "^not found.*another kind"),
    ],
)
def test_a_failure_says_which_kind_and_offers_sizes_that_work(size, error, reason):
    with pytest.raises(error, match=reason) as caught:
        seedsearch.design(*size)
    offers = re.findall(r"--positions (\d+) --heads (\d+)", str(caught.value))
    assert offers
    for positions, heads in offers:
        assert seedsearch.design(int(positions), int(heads), size[2]).report.period == int(positions)


def periods_by_brute_force(m, n):
    """The period of every single-track Gray code that starts at 0...0."""
    periods, words = set(), list(product(range(m), repeat=n))
    near = {u: [w for w in words if sum(a != b for a, b in zip(u, w, strict=True)) == 1] for u in words}

    def extend(path):
        if path[0] in near[path[-1]]:
            track, *others = (bytes(column) for column in zip(*path, strict=True))
            if all(column in track * 2 for column in others):
                periods.add(len(path))
        for word in near[path[-1]]:
            if word not in path:
                extend([*path, word])

    extend(words[:1])
    return periods


@pytest.mark.parametrize(("m", "n"), [(2, 1), (2, 2), (2, 3), (2, 4), (3, 2), (4, 1)])
def test_no_size_that_exists_is_called_impossible(m, n):
    periods = periods_by_brute_force(m, n)
    assert periods
    assert not any(why_no_code(m, n, period) for period in periods)
