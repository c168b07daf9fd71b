import ast
import random
from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import seedsearch
from constructions import AlphabetLift, Code, LengthLift, PremiseError, TrackCode, lift, paper
from constructions.lifts.odometer import Odometer
from constructions.paper.examples import spelled
from constructions.words import shifted
from seedsearch.checker.lifts import Level, lift_problem
from seedsearch.checker.probes import Laps, probe_positions, probe_problem
from seedsearch.checker.table import check_table
from seedsearch.checker.words import check_words
from seedsearch.job import Job
from seedsearch.solver.pinned import Verdict, judge_table


def test_the_checker_imports_nothing_else_of_the_project(root):
    for file in (root / "seedsearch" / "checker").glob("*.py"):
        for node in ast.walk(ast.parse(file.read_text())):
            if isinstance(node, ast.Import | ast.ImportFrom):
                assert not any(word in ast.unparse(node) for word in ("constructions", "seeds", "from .."))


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


def both_verdicts(rows, m, shift):
    report = check_table(rows, m, shift)
    assert judge_table(rows, m, shift, True, Job()) == Verdict(
        report.valid, report.full, bool(report.p1), bool(report.p2)
    )
    return report


def damaged(kind):
    rows, shift = paper.appendix_b().rows().astype(int), 24
    match kind:
        case "two coordinates change":
            rows[[30, 60]] = rows[[60, 30]]
        case "no coordinate changes":
            rows[1] = rows[2]
        case "an SDS twice":
            rows = np.insert(rows, 2, rows[:2], axis=0)
        case "a row shifted":
            rows[40] = shifted(rows[40], 1, 5)
        case "a row missing":
            rows = np.delete(rows, 13, axis=0)
        case "a shift that does not close":
            shift = 2
        case "a shift that is no unit":
            shift = 0
    return rows, 5, shift


@pytest.mark.parametrize(
    ("kind", "problem"),
    [
        ("two coordinates change", "not Gray: row 29"),
        ("no coordinate changes", "not distinct: row 2 is 02000, and so is row 1"),
        ("an SDS twice", "not distinct: row 2 is 00000, and so is row 0"),
        ("a row shifted", "not Gray: row 39"),
        ("a row missing", "not Gray: row 12"),
        ("a shift that does not close", "not Gray: row 124 is 10000 and row 0 shifted by 2"),
        ("a shift that is no unit", "not prime to 25"),
    ],
)
def test_both_checks_refuse_each_kind_of_damage(kind, problem):
    assert problem in both_verdicts(*damaged(kind)).problem


def test_both_checks_see_a_code_that_is_no_seed():
    missing = both_verdicts(np.delete(paper.appendix_b().rows(), 2, axis=0), 5, 24)
    assert (missing.valid, missing.period, missing.is_seed) == (True, 3100, False)
    rows = paper.example_3().rows().astype(int)
    no_p1 = both_verdicts(np.vstack((rows[3:], shifted(rows[:3], 15, 4))), 4, 15)
    assert (no_p1.full, no_p1.p1, no_p1.p2) == (True, False, True)
    no_p2 = both_verdicts(np.array(spelled("00 03 02")), 6, 1)
    assert (no_p2.full, no_p2.p1, no_p2.p2) == (True, True, False)


@given(st.integers(0, 15), st.integers(0, 3), st.integers(1, 3), st.integers(0, 15))
def test_the_checks_agree_on_any_changed_symbol(row, coordinate, delta, shift):
    rows = paper.example_3().rows()
    rows[row, coordinate] = (rows[row, coordinate] + delta) % 4
    both_verdicts(rows, 4, shift)
    both_verdicts(rows, 4, 15)


@pytest.mark.parametrize("size", [1, 2, 3])
def test_the_checks_agree_on_every_tiny_table(size):
    for rows in product(product(range(2), repeat=2), repeat=size):
        both_verdicts(np.array(rows), 4, 1)
        both_verdicts(np.array(rows), 3, 5)


@pytest.mark.parametrize("name", ["p3", "p5", "m4", "example1"])
def test_the_papers_tables_pass_both_checks(name):
    report = seedsearch.verify(name, solver=True)
    assert (report.full, report.is_seed) == (True, name != "example1")
    assert [line.partition(":")[0] for line in report.evidence] == ["enumerated", "solver"]


def test_a_disagreement_is_not_valid(monkeypatch):
    monkeypatch.setattr("seedsearch.solver.pinned.judge_table", lambda *_: Verdict(valid=False))
    assert "disagree" in seedsearch.verify("m4", solver=True).problem


@pytest.mark.parametrize("stacked", [False, True])
@pytest.mark.parametrize(("kind", "make"), [("length", LengthLift), ("alphabet", AlphabetLift)])
def test_the_checker_and_the_lifts_accept_the_same_ports(kind, make, stacked):
    seed = paper.example_3()
    base = LengthLift(seed, 2) if stacked else seed
    below = [Level("length", 2, base.ports, seed.row)] if stacked else []
    good, rng, outcomes = make(base, 2).ports, random.Random(0), set()
    for _ in range(300):
        ports = [list(group) for group in good]
        ports[rng.randrange(len(ports))] = [rng.randrange(min(base.size, 300)) for _ in range(rng.choice((0, 1, 1, 2)))]
        problem = lift_problem(4, 4, [*below, Level(kind, 2, ports, base.row)])
        outcomes.add(problem is None)
        if problem:
            with pytest.raises(PremiseError):
                make(base, 2, ports)
        elif not stacked:
            lifted = make(base, 2, ports)
            assert check_table(lifted.rows(), lifted.m, lifted.shift).is_seed
        else:
            assert make(base, 2, ports).p1
    assert outcomes == {True, False}


@pytest.mark.parametrize(
    ("fault", "problem"), [("word", "not Gray"), ("heads", "single-track"), ("position", "decode")]
)
def test_probes_catch_a_faulty_program(fault, problem, monkeypatch):
    lifted = lift(paper.appendix_b(), t=2)
    code, rng = Code(lifted), random.Random(0)
    positions, spacing = probe_positions(code, [Laps(125, 5), Laps(lifted.size, 5)], 40, rng), code.heads[1]
    assert probe_problem(code, spacing, positions, rng) is None
    if fault == "word":
        monkeypatch.setattr(code, "word", lambda at: Code.word(code, at + (at == lifted.size)))
    if fault == "position":
        monkeypatch.setattr(code, "position", lambda word: Code.position(code, word) % lifted.size)
    assert problem in probe_problem(code, spacing + (fault == "heads") * code.period // 7, positions, rng)


@pytest.mark.parametrize("name", ["p5", "p7", "p11"])
def test_probes_catch_digits_that_fire_together(name):
    lifted = lift(seedsearch.load(name), t=2)
    digits = [(0 if ports[0].coordinate == 3 else lap, ports) for lap, ports in lifted._others.digits]
    lifted._odometers = (*lifted._odometers[:2], Odometer(lifted.m, lifted.m, digits))
    lifted._others = lifted._odometers[2]
    assert not seedsearch.verify(lifted)


def test_necklaces_are_no_seed():
    report = seedsearch.verify(paper.necklace_code([[0], [1], [2]], 3), solver=True)
    assert (report.full, report.is_seed) == (True, False)


@pytest.mark.parametrize(("limit", "n"), list(product((0, 10**7), (8, 16))))
def test_verify_says_what_it_did(limit, n):
    lifted = lift(paper.example_3(), n=n)
    report = seedsearch.verify(lifted, enumerate_up_to=limit)
    last = "enumerated" if 4**n <= limit else "sampled"
    assert [line.partition(":")[0] for line in report.evidence] == ["enumerated", "proved", last]
    assert report.heads == Code(lifted).heads
