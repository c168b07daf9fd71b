import random

import pytest

import seedsearch
from constructions import Code, lift, paper
from constructions.lifts.odometer import Digit
from seedsearch.checker.probes import Laps, probe_positions, probe_problem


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
    digits = [Digit(0 if ports[0].coordinate == 3 else lap, ports) for lap, ports in lifted._others.digits]
    lifted._others.__init__(lifted.m, lifted.m, digits)
    assert not seedsearch.verify(lifted)
