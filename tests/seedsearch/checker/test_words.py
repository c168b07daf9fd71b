import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from constructions import Code, TrackCode, paper
from seedsearch.checker.words import check_words


@given(st.lists(st.tuples(st.integers(0, 1), st.integers(1, 2)), min_size=1, max_size=9), st.sampled_from([3, 999]))
def test_word_lists_against_the_definition(moves, m):
    words = [[0, 0]]
    for coordinate, delta in moves:
        words.append([(symbol + delta * (place == coordinate)) % 3 for place, symbol in enumerate(words[-1])])
    first, second = (list(column) for column in zip(*words, strict=True))
    problem = check_words(np.array(words), m).problem or ""
    assert ("not distinct" in problem) == (len(set(map(tuple, words))) < len(words))
    assert ("not Gray" in problem) == (np.count_nonzero(np.subtract(words[0], words[-1])) != 1)
    assert ("not single-track" in problem) == all(first[k:] + first[:k] != second for k in range(len(words)))


def test_the_report_describes_the_track():
    report = check_words(Code(paper.example_1()).words(), 3)
    assert (report.heads, report.shortest_run, report.largest_jump) == ((0, 21, 15), 2, 2)
    swapped = check_words(Code(paper.example_3()).words()[:, [0, 1, 3, 2]], 4)
    assert swapped.heads == (0, 240, 208, 224)


def test_long_words_and_the_first_repeat():
    words = TrackCode([0] * 80 + [1] * 80, range(80), 2).words()
    assert check_words(words, 2).valid
    words[[100, 150]] = words[[7, 3]]
    assert "position 100 is" in check_words(words, 2).problem
    assert "so is position 7;" in check_words(words, 2).problem
