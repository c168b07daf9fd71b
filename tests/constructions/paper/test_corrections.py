"""For each correction in docs/paper.md: the printed version fails, and the corrected one holds.

The choices that the page says Appendix A needs are shown here too.
"""

from itertools import product
from math import comb

import numpy as np
import pytest

from constructions import PremiseError, count_sds, list_sds, paper, sds, shift_word
from constructions.paper.appendix_a_seed import (
    HOSTS,
    SEQUENCES,
    SUBTYPES,
    Entry,
    entry_word,
    insert_uniform,
    subtype_path,
)
from constructions.paper.examples import spelled


def distance(a, b):
    return int(np.count_nonzero(np.subtract(a, b)))


def rotations(sequence):
    return {sequence[turn:] + sequence[:turn] for turn in range(len(sequence))}


def test_definition_1():
    as_printed = {
        min(turns)
        for sequence in product(range(3), repeat=9)
        if len(turns := rotations(sequence)) == 9 and tuple((a + 1) % 3 for a in sequence) in turns
    }
    assert len(as_printed) == 6
    assert sum(sequence == sds(sequence[:3], 3) for sequence in as_printed) == count_sds(3, 3) == 3


@pytest.mark.parametrize("n", [2, 3])
def test_lemma_4_count(n):
    assert 3 ** (3**n - n) != len(list(list_sds(3, 3 ** (n - 1)))) == 3 ** (3 ** (n - 1) - n)


def test_lemma_4_last_block():
    z, y, x = np.array(spelled("012 110 201"))

    def second_difference(last_block):
        return tuple((last_block - 2 * (z + y) + z) % 3)

    assert second_difference(z + y + x) != tuple(x) == second_difference(z + 2 * y + x)


@pytest.mark.parametrize("p", [3, 5])
def test_theorem_3_number_of_ys(p):
    def made(ys):
        return count_sds(p, p) * p ** (p - 1) * p ** (p * ys)

    assert made(p - 1) != count_sds(p, p * p) == made(p - 2)


@pytest.mark.parametrize("p", [3, 5, 7])
def test_theorem_3_coefficient(p):
    expanded = [1]
    for _ in range(p - 1):
        expanded = np.convolve(expanded, [1, -1])
    assert [(-1) ** i * comb(p - i, i) % p for i in range(p)] != list(expanded % p)
    assert [(-1) ** i * comb(p - 1, i) for i in range(p)] == list(expanded)


def test_example_3_fourteenth_group():
    printed = list(zip(*spelled("0133 1303 3310 3031"), strict=True))
    assert {sum(sequence) % 4 for sequence in printed} == {3}
    (group,) = (c for c in paper.difference_classes(4) if paper.differences_of(paper.example_3().row(13), 4) in c)
    assert set(group) == rotations((0, 1, 1, 3))


def v(z, y, x):
    """Words of length 9 whose three parts are zero but for one coordinate."""
    return paper.extend_sds([0, z % 3, 0], [[0, y % 3, 0]], [0, x % 3, 0], 3)


def test_merging_y_components():
    def links(y1, y2, y3, x1=0, x2=2):
        return [distance(v(0, a, x2), v(0, b, x1)) for a, b in ((y3, y2), (y2, y1), (y1, y3))]

    assert links(y1=2, y2=0 + 2, y3=0) != [1, 1, 1]
    assert links(y1=2, y2=0 + 1, y3=0) == [1, 1, 1]


def test_merging_z_components():
    for z1, z2, y1, x1 in product(range(3), repeat=4):
        y2, x2 = y1 + z1 - z2, x1 + z2 - z1
        if z1 != z2:
            assert distance(v(z1, y1, x1), v(z2, y2, x2)) == 1
            assert distance(v(z2, y2, x1), v(z1, y1, x2)) == 2

    seed = paper.appendix_a()
    change = np.subtract(seed.row(1), seed.row(0))
    components = [paper.component(k * change % 3, [-k * change % 3], seed) for k in range(3)]
    with pytest.raises(PremiseError, match="changes 2"):
        paper.merge_components(components[:2], step=0)
    assert len(set(paper.merge_components(components, step=0))) == 3 * 729


@pytest.mark.parametrize("n", [2, 3, 4, 5])
def test_lemma_5(n):
    as_printed = [((1,), (2,))]
    for _ in range(n - 1):
        as_printed = [
            pair for x, y in as_printed for pair in (((*x, 0), (*y, 0)), ((*x, 1), (*x, 2)), ((*y, 1), (*y, 2)))
        ]
    pairs = paper.weight_pairs(n)
    assert set(pairs) - set(as_printed) >= {((0,) * (n - 1) + (1,), (0,) * (n - 1) + (2,))}
    assert 3 ** (n - 1) / 2 != len(pairs) == (3**n - 1) // 2
    assert sorted(word for pair in pairs for word in pair) == list(product(range(3), repeat=n))[1:]
    assert all(distance(x, y) == 1 and x.count(0) == y.count(0) for x, y in pairs)
    assert np.any([np.not_equal(x, y) for x, y in pairs], axis=0).all()


def test_appendix_a_rule_for_aaa():
    for i, j in product(range(9), repeat=2):
        word = entry_word(Entry("AAA", (0, i, j)))
        printed, corrected = (distance(word, entry_word(Entry("AAB", (0, i, j + step)))) for step in (2, -2))
        assert (printed > 1, corrected) == (True, 1)


def test_appendix_a_third_shift_vector():
    def same_sds(first, other):
        a, b = (paper.interleave([SEQUENCES["B"]] * 3, vector, 3) for vector in (first, other))
        return b in rotations(a)

    assert not same_sds((0, 0, 2), (0, 1 - 2, 2 - 2))
    assert all(same_sds((0, i, j), (0, 1 - j, 1 + i - j)) for i, j in product(range(9), repeat=2))


def entries(subtypes=SUBTYPES, vectors_tried=3):
    made = [entry for subtype in subtypes for entry in subtype_path(subtype)]
    for subtype, vectors in product(HOSTS, paper.shift_vector_table()):
        if (subtype, vectors[0]) in (("AAA", (0, 0, 0)), ("AAA", (0, 0, 4))):
            made.append(Entry(subtype, vectors[0]))  # The ending places these two.
        else:
            insert_uniform(made, subtype, vectors[:vectors_tried])
    return made


def test_appendix_a_needs_all_three_shift_vectors():
    assert (len(entries(vectors_tried=1)), len(entries())) == (718, 729)


def test_appendix_a_pivot():
    def unchanged(subtypes):
        rows = np.array([entry_word(entry) for entry in entries(subtypes)])
        return np.flatnonzero((rows == rows[0]).all(axis=0)).tolist()

    assert unchanged([subtype._replace(pivot=0) for subtype in SUBTYPES]) == [6]
    assert unchanged(SUBTYPES) == []


def test_appendix_b_second_row(fixtures):
    printed = spelled((fixtures / "paper" / "appendix_b_as_printed.txt").read_text().partition("\n")[2])
    rebuilt = [sds(row, 5)[:15] for row in paper.appendix_b().rows()]
    assert printed[1] != sds(printed[1][:5], 5)[:15]
    assert rebuilt == [printed[0], *spelled("010001211123222"), *printed[2:]]
    assert distance(shift_word(rebuilt[0][:5], 5, 24), rebuilt[-1][:5]) == 1
