import random
from functools import partial

import numpy as np
import pytest

from constructions import (
    AlphabetLift,
    BinaryNecklaces,
    Code,
    DoubledSDSs,
    NotInCodeError,
    PatternNecklaces,
    PrimeSeed,
    Table,
    TrackCode,
    lift,
    paper,
)
from constructions.formulas.length_three import LengthThree
from constructions.formulas.length_two import LengthTwo
from constructions.orbits import representatives
from constructions.twists import Twist
from seedsearch import build, load_code


def as_track(code):
    return TrackCode(code.track(), code.heads[::-1], code.m)


KINDS = {
    "table": lambda: Code(paper.example_3()),
    "part of a table": lambda: Code(Table([(0, 0, 0), (0, 1, 0)], 3)),
    "another twist": lambda: Code(Table([(0, 0), (0, 2)], 3, twist=Twist((1, 0, 2), 2))),
    "300 symbols": lambda: Code(LengthTwo(300)),
    "tower": lambda: load_code("p7"),
    "long tower": lambda: load_code("p17"),
    "formula": lambda: Code(PrimeSeed(5)),
    "length lift": lambda: Code(lift(paper.appendix_b(), t=2)),
    "long length lift": lambda: Code(lift(paper.appendix_b(), t=3)),
    "alphabet lift": lambda: Code(AlphabetLift(paper.example_3(), 3)),
    "tower past 64 bits": lambda: load_code("p23"),
    "formula whose rows fit 64 bits": lambda: Code(PrimeSeed(17)),
    "formula past 64 bits": lambda: Code(PrimeSeed(41)),
    "length 3": lambda: Code(LengthThree(999)),
    **{
        f"chain to ({m}, {n})": partial(lambda m, n: build(m=m, n=n).code, m, n)
        for m, n in [(8, 4), (6, 12), (6, 24), (12, 18), (998, 8), (22, 11), (38, 19), (4, 32), (11, 121), (30, 30)]
    },
    "binary": lambda: Code(BinaryNecklaces(7)),
    "patterns": lambda: Code(PatternNecklaces(3, 5)),
    "doubling": lambda: Code(DoubledSDSs(8)),
    "track": lambda: as_track(Code(BinaryNecklaces(7))),
    "sparse track": lambda: TrackCode([0] * 9 + [1] * 9, range(9), 2),
    "words past 64 bits": lambda: TrackCode([0] * 70 + [299] * 70, range(70), 300),
}


@pytest.fixture(params=["word by word", "in arrays", "listed"])
def make(request, monkeypatch):
    """Makes a code that answers bulk calls in one of the three ways, or in an earlier one if it lacks that."""
    if request.param == "listed":
        monkeypatch.setattr("constructions.single_track_code._LISTED_FOR_ONE_LOOKUP", 10**9)
        monkeypatch.setattr("constructions.track_code._SCANS_FOR_ONE_INDEX", 0)
    else:
        monkeypatch.setattr("constructions.single_track_code._MOST_LISTED_SYMBOLS", 0)
        fewest = 1 if request.param == "in arrays" else 10**9
        monkeypatch.setattr("constructions.single_track_code._FEWEST_IN_AN_ARRAY", fewest)
        monkeypatch.setattr("constructions.single_track_code._SYMBOLS_AT_ONCE", 1000)
    return lambda kind: KINDS[kind]()


@pytest.mark.parametrize("kind", KINDS)
def test_bulk_calls_agree_with_single_ones(make, kind):
    code, rng = make(kind), random.Random(kind)
    positions = [0, code.period - 1, 0, *(rng.randrange(code.period) for _ in range(30))]
    # Round numbers of laps and of translates, where digits are about to turn.
    positions += [(code.m**power * rng.randrange(4) + rng.randrange(-2, 3)) % code.period for power in range(code.n)]
    words = [code.word(position) for position in positions]
    assert list(map(tuple, code.words_at(positions).tolist())) == words
    assert code.positions_of(words).tolist() == [code.position(word) for word in words] == positions
    assert all(type(code.position(word)) is int for word in words[:5])
    assert code.positions_of(code.words_at(code.positions_of(words))).tolist() == positions
    assert (code.words_at([]).shape, code.positions_of([]).shape) == ((0, code.n), (0,))


@pytest.mark.parametrize("kind", ["part of a table", "binary", "doubling", "track", "sparse track"])
def test_the_first_word_outside_the_code_is_named(make, kind):
    code = make(kind)
    inside = set(map(tuple, code.words().tolist()))
    for word in [word for word in np.ndindex((code.m,) * code.n) if word not in inside][-40:]:
        with pytest.raises(NotInCodeError, match=r"^words\[2\]: "):
            code.positions_of([code.word(0), code.word(1), word, word])


@pytest.mark.parametrize("kind", ["formula", "table", "length lift", "alphabet lift", "chain to (8, 4)"])
def test_arrays_give_every_word_that_the_moves_give(kind, monkeypatch):
    monkeypatch.setattr("constructions.single_track_code._MOST_LISTED_SYMBOLS", 0)
    code = KINDS[kind]()
    positions = np.arange(min(code.period, 20_000))
    words = code.words(0, len(positions))
    assert (code.words_at(positions) == words).all() and (code.positions_of(words) == positions).all()


@pytest.mark.parametrize(("size", "calls"), [(1, 2000), (20, 200), (30_000, 1)])
def test_calls_of_any_size_soon_list_a_short_code(size, calls, monkeypatch):
    code = KINDS["tower"]()
    expected = code.words(0, size)
    for _ in range(calls):
        code.words_at(range(size))
    monkeypatch.setattr(code, "arrangement", None)
    assert (code.words_at(range(size)) == expected).all()


def test_a_repeated_word_has_its_first_position(make):
    for m in (2, 9):
        assert TrackCode([0, 0, 1, 1] * 9, [0, 1], m).positions_of([(1, 0), (0, 0)]).tolist() == [3, 0]


def test_positions_round_64_bits_stay_exact():
    code, positions = KINDS["long length lift"](), [1, 2**63 - 1, 2**63 + 1, 2**64 - 1]
    for given in (positions, np.array(positions, np.uint64), np.array(positions, object)):
        assert code.positions_of(code.words_at(given)).tolist() == positions


@pytest.mark.parametrize(
    ("call", "given", "message"),
    [
        ("words_at", [0, 256], r"positions\[1\]: position 256 is out of range"),
        ("words_at", np.array([0, 1, -1]), r"positions\[2\]: position -1 is out of range"),
        ("words_at", [0, 10**30], r"positions\[1\]: .* out of range"),
        ("words_at", [0, 1.0], r"positions\[1\]: position must be an integer"),
        ("words_at", [[0, 1]], r"positions\[0\]: position must be an integer"),
        ("positions_of", [(0, 0, 0, 0), (0, 0, 0)], r"words\[1\]: the word has 3 symbols"),
        ("positions_of", np.zeros((2, 5), int), r"words\[0\]: the word has 5 symbols"),
        ("positions_of", [(0, 0, 0, 0), (0, 0, 0, 256)], r"words\[1\]: symbol 256 is out of range"),
        ("positions_of", [(0, 0, 0, 0), (0, 0, 0, 0.5)], r"words\[1\]: .*integers"),
    ],
)
def test_a_bad_item_is_named(make, call, given, message):
    with pytest.raises(ValueError, match=message):
        getattr(make("table"), call)(given)


@pytest.mark.parametrize("cycles", [[2], [1, 1], [3], [4], [2, 1], [3, 2], [1, 1, 1]])
@pytest.mark.parametrize("n", [1, 2, 4, 6])
def test_representatives_meet_their_definition(cycles, n, monkeypatch):
    monkeypatch.setattr("constructions.orbits._SHIFTS_AT_ONCE", 50)
    twist = Twist.with_cycles(cycles, n)
    words = np.random.default_rng(n).integers(twist.m, size=(40, n))
    for word, least, power, full in zip(words, *representatives(words, twist), strict=True):
        orbit = {tuple(twist.apply(word, turn).tolist()) for turn in range(twist.order)}
        assert (tuple(least.tolist()), full) == (min(orbit), len(orbit) == twist.order)
        assert twist.apply(least, int(power)).tolist() == word.tolist()
