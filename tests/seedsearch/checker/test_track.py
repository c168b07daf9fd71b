"""The quick checkers of tracks and of lists, against a plain one that follows the definition word by word."""

from contextlib import contextmanager
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from constructions import Code, paper
from seedsearch.checker import columns, repeats
from seedsearch.checker.report import Fault, Faults, Report
from seedsearch.checker.track import check_track, require_checkable
from seedsearch.checker.words import check_words


def listed(cells, heads):
    return [tuple(cells[(position + head) % len(cells)] for head in heads) for position in range(len(cells))]


def distance(word, other):
    return sum(a != b for a, b in zip(word, other, strict=True))


def shifts_of(track):
    return [track[head:] + track[:head] for head in range(len(track))]


def no_shifts_of(track, columns):
    shifts = set(shifts_of(track))
    return [coordinate for coordinate, column in enumerate(columns) if column not in shifts]


def plain_check(words, m):
    period, n = len(words), len(words[0])

    def show(position):
        return f"position {position} is " + ("" if m <= 10 else " ").join(map(str, words[position % period]))

    for position, word in enumerate(words):
        if not all(0 <= symbol < m for symbol in word):
            return Report(m, n, period, f"a symbol is not from 0 to {m - 1}: {show(position)}")
    repeats = [position for position, word in enumerate(words) if words.index(word) < position]
    steps = [position for position, word in enumerate(words) if distance(word, words[(position + 1) % period]) != 1]
    columns = list(zip(*words, strict=True))
    track = columns[0]
    strays = no_shifts_of(track, columns)
    if strays:
        strays = min(strays, no_shifts_of(columns[strays[0]], columns), key=len)
    if repeats or steps or strays:
        faults = Faults(*(Fault(len(places), tuple(places[:3])) for places in (repeats, steps, strays)))
        return Report(m, n, period, "a rule is broken", faults=faults)
    heads = [shifts_of(track).index(column) for column in columns]
    edges = [cell for cell in range(period) if track[cell] != track[cell - 1]]
    even = heads == [coordinate * heads[1 % n] % period for coordinate in range(n)]
    return Report(
        m,
        n,
        period,
        evidence=(f"enumerated: all {period:,} words are distinct, Gray and single-track",),
        shortest_run=min(b - a for a, b in pairwise([*edges, edges[0] + period])),
        largest_jump=max(abs(track[cell] - track[cell - 1]) for cell in edges),
        head_spacing=heads[1 % n] if even else None,
        _uneven_heads=None if even else tuple(heads),
    )


def unmeasured(report):
    """The span, the spread, the fingerprint and the wording of faults have tests of their own."""
    problem = "a rule is broken" if report.faults else report.problem
    return replace(report, span=None, greatest_spread=None, fingerprint=None, problem=problem)


def track_of(arrangement):
    code = Code(arrangement)
    return code.words()[:, 0].tolist(), list(code.heads), code.m


def staircase(n, m, levels):
    """n heads side by side, on a track with a run of n cells for each level."""
    return [level for level in levels for _ in range(n)], list(range(n)), m


VALID = [
    track_of(paper.example_1()),
    track_of(paper.example_3()),
    staircase(1, 7, [0, 3, 6, 1]),
    staircase(2, 256, [0, 255, 17]),
    staircase(8, 16, [15, 0, 7]),
    staircase(3, 1000, [999, 0, 256]),
    staircase(9, 1000, [999, 0, 256]),
    *(staircase(n, 2, [0, 1]) for n in (3, 31, 32, 33, 63, 64, 65, 70)),
]


@st.composite
def valid_tracks(draw):
    cells, heads, m = draw(st.sampled_from(VALID))
    turn, offset = draw(st.integers(0, len(cells))), draw(st.integers(-999, 999))
    heads = draw(st.just(heads) | st.permutations(heads))
    return cells[turn:] + cells[:turn], [head + offset for head in heads], m


@st.composite
def damaged_tracks(draw):
    cells, heads, m = draw(valid_tracks())
    place = draw(st.integers(0, len(cells) - 1))
    match draw(st.sampled_from(["symbol", "outside", "cell lost", "cell twice", "head moved", "two laps"])):
        case "symbol":
            cells[place] = draw(st.integers(0, m - 1))
        case "outside":
            cells[place] = draw(st.sampled_from([-1, m, 65536]))
        case "cell lost":
            del cells[place]
        case "cell twice":
            cells.insert(place, cells[place])
        case "head moved":
            heads[-1] = place
        case "two laps":
            cells *= 2
    return cells, heads, m


random_tracks = st.tuples(
    st.lists(st.integers(0, 2), min_size=1, max_size=40),
    st.lists(st.integers(-50, 50), min_size=1, max_size=6),
    st.sampled_from([3, 4, 11, 1000]),
)
tracks = valid_tracks() | damaged_tracks() | random_tracks
# The chunk, and the limits of marks, bitmaps and sorting. Small ones reach every path with short tracks.
sizes = st.tuples(*map(st.sampled_from, ([1, 2, 7, 64, 2**16], [0, 2**24], [0, 2**33], [50, 2**27])))


@contextmanager
def resized(chunk, marked_words, bitmap_bits, sorted_keys):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(columns, "CHUNK", chunk)
        patch.setattr(repeats, "MAX_MARKED_WORDS", marked_words)
        patch.setattr(repeats, "MAX_BITMAP_BITS", bitmap_bits)
        patch.setattr(repeats, "MAX_SORTED_KEYS", sorted_keys)
        yield


@settings(max_examples=200)
@given(tracks, sizes)
@pytest.mark.slow
def test_the_quick_checkers_give_the_plain_report(track, size):
    cells, heads, m = track
    words = listed(cells, heads)
    with resized(*size):
        report = check_track(np.array(cells), heads, m)
        assert report == check_words(np.array(words), m)
        assert unmeasured(report) == plain_check(words, m)


@given(valid_tracks(), sizes, st.data())
@pytest.mark.slow
def test_lists_that_come_from_no_track(track, size, data):
    cells, heads, m = track
    words = np.array(listed(cells, heads))
    column = words[:, data.draw(st.integers(0, len(heads) - 1))]
    if data.draw(st.booleans()):
        column[:] = (column + 1) % m
    else:
        column[data.draw(st.integers(0, len(cells) - 1))] = data.draw(st.integers(0, m - 1))
    with resized(*size):
        assert unmeasured(check_words(words, m)) == plain_check(list(map(tuple, words.tolist())), m)


def test_a_symbol_outside_the_alphabet_is_found_past_the_first_chunk():
    with resized(2, 0, 2**33, 2**27):
        report = check_track(np.array([0, 0, 0, 1, 1, 2]), [0, 1], 2)
    assert report.problem == "a symbol is not from 0 to 1: position 4 is 12"


@pytest.mark.parametrize("track", VALID)
def test_the_valid_tracks_are_valid_and_not_when_doubled(track):
    cells, heads, m = track
    assert check_track(np.array(cells), heads, m).valid
    assert check_track(np.array(cells * 2), heads, m).problem.startswith(f"not distinct: position {len(cells)} is")


@pytest.mark.parametrize("laps", [1, 2])
def test_words_that_share_a_hash_are_no_repeat(monkeypatch, laps):
    cells, heads, m = staircase(70, 2, [0, 1] * laps)
    hashes, drawn = repeats._hashes, []

    def poor_at_first(source, weights, start, count):
        drawn.append(weights)
        return hashes(source, [1] * 70 if weights == drawn[0] else weights, start, count)

    monkeypatch.setattr(repeats, "_hashes", poor_at_first)
    assert unmeasured(check_track(np.array(cells), heads, m)) == plain_check(listed(cells, heads), m)
    assert drawn[0] != drawn[-1]


@pytest.mark.parametrize("track", [([0] * 90 + [1], [0, 1], 2), staircase(20, 2, [0, 1]), staircase(9, 3, [0, 1] * 2)])
def test_piles_that_overflow(track):
    cells, heads, m = track
    with resized(7, 0, 0, 1):
        assert unmeasured(check_track(np.array(cells), heads, m)) == plain_check(listed(cells, heads), m)


@pytest.mark.parametrize("chunk", [2, 64])
def test_the_one_shortest_run_is_found_wherever_the_track_is_cut(chunk):
    cells = np.repeat([2, 3, 1, 0], [4, 6, 4, 2])
    with resized(chunk, 0, 0, 50):
        assert {check_track(np.roll(cells, turn), [0, 7, 8, 15], 4).shortest_run for turn in range(16)} == {2}


def test_each_pass_reports_its_progress():
    cells, heads, m = VALID[0]
    passes = []
    check_track(np.array(cells), heads, m, lambda starts, label: passes.append(label) or starts)
    assert passes == ["distinct words", "steps", "runs"]


def test_passes_over_piles_are_numbered():
    passes = []
    for most_keys in (6, 3):
        with resized(7, 0, 0, most_keys):
            check_track(np.repeat([0, 1], 3), range(3), 2, lambda starts, label: passes.append(label) or starts)
    piles = [f"distinct words, pass {number} of 2" for number in (1, 2)]
    assert passes == ["distinct words", "steps", "runs", *piles, "steps", "runs"]


def test_the_limits():
    require_checkable(2**30, 64)
    with pytest.raises(ValueError, match="1,073,741,824 cells"):
        check_track(np.broadcast_to(0, 2**30 + 1), [0], 2)
    with pytest.raises(ValueError, match="cells times its heads"):
        require_checkable(2**30, 65)
