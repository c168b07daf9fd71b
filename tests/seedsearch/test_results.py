import os

import pytest

import seedsearch
from constructions import Table, TrackCode, paper


def test_nothing_is_saved_unless_the_checker_passes_it():
    table = Table(paper.example_3().rows(), 4)
    table.shift = 1
    with pytest.raises(ValueError, match="checker refused"):
        seedsearch.save(table, "seed.txt")
    assert os.listdir() == []


def test_a_result_is_taken_wherever_its_arrangement_is():
    result = seedsearch.build(m=4, n=4)
    assert seedsearch.verify(result).is_seed
    assert seedsearch.build(seed=result, n=8).report.period == 4**8
    assert (seedsearch.load_code(seedsearch.save(result, "code.json")).words() == result.code.words()).all()


def test_a_listed_code_cannot_be_saved_as_an_arrangement():
    with pytest.raises(TypeError, match="use export"):
        seedsearch.save(TrackCode([0, 0, 1, 1], [0, 1], 2), "code.json")
