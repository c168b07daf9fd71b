import pytest

import seedsearch


@pytest.mark.parametrize(("m", "n"), [(4, 4), (5, 5), (6, 3), (8, 2), (14, 2), (9, 3)])
def test_the_whole_graph_gives_seeds_in_normal_form(m, n):
    result = seedsearch.search(m=m, n=n, method="whole")
    last = result.seed.row(result.seed.size - 1)
    assert result.report.is_seed
    assert (result.seed.row(0), result.seed.shift, last[:-1]) == ((0,) * n, 1, (0,) * (n - 1))
    assert last[-1] > 1


@pytest.mark.parametrize(("m", "n"), [(3, 3), (4, 2), (6, 2), (2, 2), (5, 1)])
def test_sizes_with_a_code_but_no_seed(m, n):
    with pytest.raises(seedsearch.ImpossibleError, match="solver proved"):
        seedsearch.search(m=m, n=n)
