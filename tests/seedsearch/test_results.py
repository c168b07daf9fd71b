import os

import pytest

import seedsearch
from constructions import Table, paper


def test_nothing_is_saved_unless_the_checker_passes_it():
    table = Table(paper.example_3().rows(), 4)
    table.shift = 1
    with pytest.raises(ValueError, match="checker refused"):
        seedsearch.save(table, "seed.txt")
    assert os.listdir() == []
