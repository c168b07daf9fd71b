import pytest

import seedsearch


def test_p_3_goes_on_to_length_9():
    result = seedsearch.search(3)
    assert (result.seed.n, "length 3 has no seed" in result.notes[0]) == (9, True)


@pytest.mark.parametrize("settings", [{"p": 251}, {"p": 7, "method": "whole"}, {"p": 5, "timeout": 0}])
def test_a_time_out_is_no_answer(settings):
    with pytest.raises(seedsearch.NoAnswerError, match="does not show"):
        seedsearch.search(**{"timeout": 0.2} | settings)
