"""Every export that can be read back gives the same words."""

import json

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import seedsearch
from constructions import Code, PremiseError, Table
from tests.seedsearch.files.layouts.examples import random_code, read

LISTINGS = ["csv", "json", "c", "python"]


def random_table(rng):
    """A short walk in the last coordinate, from a constant word; None if it happens to be no table."""
    m = rng.choice([rng.randint(2, 12), rng.randint(2, 1000), 255, 256, 1000])
    n = rng.randint(1, 4)
    rows = [[rng.randrange(m)] * n]
    for _ in range(rng.choice([0, 2, 3, 5, 30]) if n > 1 else 0):
        row = list(rows[-1])
        row[-1] = rng.randrange(m)
        rows.append(row)
    try:
        return Table(rows, m)
    except PremiseError:
        return None


def assert_reads_back(code, format):
    found = read(seedsearch.export(code, format), {"c": "code.h", "python": "code.py"}.get(format, "code"))
    assert np.array_equal(found.words(), code.words())


@pytest.mark.parametrize("format", LISTINGS)
@given(rng=st.randoms(use_true_random=True))
@pytest.mark.slow
def test_a_listed_code_reads_back(format, rng):
    assert_reads_back(random_code(rng), format)


@pytest.mark.parametrize("format", [*LISTINGS, "text", "latex"])
@settings(max_examples=30)
@given(rng=st.randoms(use_true_random=True))
@pytest.mark.slow
def test_a_table_reads_back(format, rng):
    table = random_table(rng)
    assume(table is not None and table.size * table.orbit_size < (3000 if format in ("c", "python") else 30_000))
    assert_reads_back(Code(table), format)


@pytest.mark.parametrize("format", [*LISTINGS, "text", "latex"])
@pytest.mark.parametrize(("m", "n"), [(2, 1), (2, 2), (12, 1), (1000, 1), (12, 2), (10, 2), (4, 4)])
@pytest.mark.slow
def test_small_sizes_read_back(m, n, format):
    assert_reads_back(seedsearch.build(m=m, n=n).code, format)


@pytest.mark.parametrize(
    ("track", "problem"),
    [("000111000111", "not distinct"), ("000111001111", "not Gray"), ("000001111111", "not distinct")],
)
def test_a_damaged_track_file_is_checked_before_it_is_used(track, problem, tmp_path):
    path = tmp_path / "track.json"
    path.write_text(json.dumps({"format": "track", "version": 1, "m": 2, "heads": [0, 1, 2], "track": track}))
    with pytest.raises(PremiseError, match=problem):
        seedsearch.load_code(path)
    assert problem in seedsearch.verify(path).problem
