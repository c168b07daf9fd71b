import os
import subprocess
import sys
from itertools import islice, permutations

import numpy as np
import pytest

from constructions import Code, Table
from constructions.twists import Twist
from seedsearch.codes.beam import ever_longer, nearness
from seedsearch.codes.beam.flips import flip_search
from seedsearch.codes.beam.nearness import Sample
from seedsearch.codes.beam.orbits import Orbits
from seedsearch.codes.beam.rings import Rings
from seedsearch.codes.beam.steps import steps_onward, ways_home
from seedsearch.codes.verdicts.spread import report_for_spread
from seedsearch.job import Job


def tables_of(rings, steps):
    return (step for step in islice(rings.search(), steps) if isinstance(step, Table))


def has_spread(twist, words, shift, spread):
    """From the definition."""
    orbits = [twist.orbit_of_number(word) for word in words]
    code = [orbit[lap * shift % twist.order] for lap in range(twist.order) for orbit in orbits]
    return (
        all(
            (code[row] ^ code[(row + ahead) % len(code)]).bit_count() >= min(ahead, len(code) - ahead, spread)
            for row in range(len(words))
            for ahead in range(1, len(code))
        )
        and (code[-1] ^ code[0]).bit_count() == 1
    )


def some_paths(orbits, rows, count):
    lots, paths = np.random.default_rng(rows), orbits.least[None]
    while len(paths) < rows:
        numbers, words = steps_onward(orbits, orbits.far_from([]), paths)
        paths = np.vstack((paths[:, numbers], words))[:, lots.permutation(len(words))[:2000]]
    return paths[:, :count]


@pytest.mark.parametrize("look_up", [0, 10**6], ids=["by looking up", "by halves"])
@pytest.mark.parametrize(("spread", "self_dual", "every"), [(2, False, 1), (2, True, 1), (3, False, 9), (4, True, 2)])
def test_far_orbits_are_those_of_the_definition_even_if_few_are_kept(spread, self_dual, every, look_up, monkeypatch):
    monkeypatch.setattr(nearness, "_WORK_PER_LOOK_UP", look_up)
    monkeypatch.setattr(nearness, "_MOST_CELLS_KEPT", 8)
    orbits = Orbits(Twist.of(2, 11, self_dual), spread)
    sample = Sample(orbits, np.arange(orbits.size)[::every])
    words = [orbits.twist.orbit_of_number(int(word)) for word in orbits.least]
    for orbit in np.random.default_rng(0).integers(orbits.size, size=30):
        is_far = [all((words[orbit][0] ^ word).bit_count() >= spread for word in other) for other in words]
        assert orbits.far_from(orbits.least[[orbit]]).tolist() == [*is_far, False]
        bits = np.unpackbits(sample.far_from(np.array([orbit])).view(np.uint8))
        assert np.flatnonzero(bits).tolist() == np.flatnonzero(is_far[::every]).tolist()


@pytest.mark.parametrize(("n", "self_dual"), [(11, False), (12, False), (11, True), (12, True)])
def test_orbits_of_one_kind_are_near_as_many_others(n, self_dual):
    orbits = Orbits(Twist.of(2, n, self_dual), 3)
    room = np.array([orbits.far_from([word]).sum() for word in orbits.least])
    assert (room == room[orbits.kinds]).all() and len(set(orbits.kinds)) < orbits.size / 2


@pytest.mark.parametrize(
    ("n", "spread", "self_dual", "rows"),
    [(7, 2, False, 5), (11, 3, False, 2), (11, 3, True, 1), (13, 3, True, 3), (13, 4, False, 1), (13, 4, False, 5)],
)
def test_the_ways_home_are_all_those_that_give_a_code_with_the_spread(n, spread, self_dual, rows):
    twist = Twist.of(2, n, self_dual)
    orbits, expected = Orbits(twist, spread), set()
    paths = some_paths(orbits, rows, 60)
    for path in paths.T.tolist():
        for shift in orbits.units.tolist():
            difference = twist.orbit_of_number(path[0])[shift] ^ path[-1]
            heads = [1 << head for head in range(n) if difference >> head & 1]
            for flips in permutations(heads, spread - 1) if len(heads) == spread else ():
                words = (*path, *(path[-1] ^ sum(flips[:count]) for count in range(1, spread)))
                if has_spread(twist, words, shift, spread):
                    expected.add((words, shift))
    rings, shifts = ways_home(orbits, orbits.far_from([]), paths)
    assert expected and set(zip(map(tuple, rings.T.tolist()), shifts.tolist(), strict=True)) == expected


@pytest.mark.parametrize("self_dual", [False, True])
@pytest.mark.parametrize(("n", "spread"), [(8, 2), (14, 2), (11, 3), (13, 4), (14, 4), (16, 5), (17, 5), (17, 3)])
def test_every_ring_has_the_spread_and_is_longer_than_the_last(n, spread, self_dual):
    tables = list(tables_of(Rings(Twist.of(2, n, self_dual), spread, np.random.default_rng(n)), 1500))
    assert tables and all(report_for_spread(table, spread).valid for table in tables)
    assert (np.diff([table.size for table in tables]) > 0).all()


@pytest.mark.parametrize(("n", "spread", "rows"), [(13, 3, 20), (13, 3, 4), (20, 3, 50), (18, 3, 300), (18, 2, 600)])
def test_a_ring_has_the_rows_that_were_asked_for(n, spread, rows):
    table = next(tables_of(Rings(Twist.of_necklaces(2, n), spread, np.random.default_rng(0), rows), 10_000))
    assert table.size == rows and report_for_spread(table, spread).valid


@pytest.mark.slow
@pytest.mark.parametrize(("n", "spread", "positions"), [(19, 6, 494), (19, 7, 266), (15, 3, 1410)])
def test_the_beam_finds_codes_that_are_rare(n, spread, positions):
    tables = tables_of(Rings(Twist.of_necklaces(2, n), spread, np.random.default_rng(0)), 500_000)
    assert report_for_spread(next(table for table in tables if table.size * n >= positions), spread).valid


@pytest.mark.parametrize(("n", "spread", "rows", "positions"), [(12, 7, 1, 24), (14, 6, 4, 56), (12, 4, 3, 72)])
def test_the_search_of_flips_finds_short_laps(n, spread, rows, positions):
    steps = islice(flip_search(n, spread, rows, np.random.default_rng(0)), 2000)
    table = next(step for step in steps if isinstance(step, Table))
    assert Code(table).period == positions and report_for_spread(table, spread).valid


@pytest.mark.slow
@pytest.mark.parametrize(("n", "spread", "least"), [(3, 2, 6), (12, 7, 24), (14, 3, 600)])
def test_codes_grow_longer(n, spread, least):
    periods, tables = [], ever_longer(n, spread, Job(60), 0)
    for table in tables:
        assert report_for_spread(table, spread).valid
        periods.append(Code(table).period)
        if periods[-1] >= least:
            tables.close()
    assert periods == sorted(set(periods)) and periods[-1] >= least


@pytest.mark.slow
@pytest.mark.skipif(os.name != "posix", reason="it asks for the children of a process")
def test_a_script_with_no_guard_runs_once_and_leaves_no_process(tmp_path):
    script = tmp_path / "script.py"
    script.write_text(
        "import os\n"
        "from seedsearch.codes.beam import ever_longer\n"
        "from seedsearch.job import Job\n"
        "print(next(table.size > 1 for table in ever_longer(14, 3, Job(60), 0) if table.size > 1))\n"
        "print(len(list(ever_longer(14, 3, Job(0), 0))))\n"
        "try:\n    os.waitpid(-1, os.WNOHANG)\nexcept ChildProcessError:\n    print('none')\n"
    )
    done = subprocess.run([sys.executable, script], capture_output=True, text=True, timeout=120, check=True)
    assert done.stdout.split() == ["True", "1", "none"]
