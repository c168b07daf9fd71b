import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

import seedsearch

COMMANDS = ["search", "verify", "appendix", "build", "design", "encode", "decode", "words", "track", "export", "atlas"]


def start(*arguments):
    return subprocess.Popen([sys.executable, *arguments], stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)


def test_the_main_job_and_the_code_that_it_leads_to(cli):
    found = cli("--p 7 --timeout 3600")
    assert (found.code, found.err) == (0, "")
    assert "all 823,543 words" in found.out
    assert "Saved 16,807 rows to seed-p7.txt" in found.out
    assert cli("build --from seed-p7.txt --t 3 --out code.json").code == 0
    word = cli("encode code.json 10^200").out
    assert len(word) == 343 + 1
    assert cli("decode code.json", word.strip()).out == f"{10**200}\n"


@pytest.mark.parametrize("command", ["--p 7", "--p 13", "--m 4 --n 4", "design --positions 360", "build --m 6 --n 8"])
def test_the_same_random_seed_gives_the_same_file(cli, command):
    for name, flag in (("a", ""), ("b", "--random-seed 0"), ("c", "--random-seed 1")):
        assert cli(f"{command} --out {name} {flag}").code == 0
    assert Path("a").read_bytes() == Path("b").read_bytes() != Path("c").read_bytes()


@pytest.mark.parametrize(
    ("command", "start_of_file"),
    [("--p 5 --out s.json", '"tower"'), ("--p 5 --out s.txt", "# m=5"), ("--m 4 --n 4 --out s.json", '"code"')],
)
def test_search_writes_the_form_that_out_ends_in(cli, command, start_of_file):
    name = command.split()[-1]
    assert cli(command).code == cli(f"verify {name}").code == 0
    assert start_of_file in Path(name).read_text()[:30]


def test_a_result_is_never_thrown_away(cli):
    Path("seed.txt").write_text("my notes")
    refused = cli("--p 5 --out seed.txt")
    assert (refused.code, Path("seed.txt").read_text(), "--force" in refused.err) == (2, "my notes", True)
    assert cli("verify seed-2.txt").code == cli("--p 5 --out seed.txt --force").code == cli("verify seed.txt").code == 0


@pytest.mark.parametrize(
    ("command", "code", "cause"),
    [
        ("--p 9", 2, "build --m 9"),
        ("--p 2", 2, "odd prime"),
        ("--p 257", 2, "limit of 251"),
        ("--p 7 --timeout -1", 2, "timeout"),
        ("--p 7 --timeout nan", 2, "timeout"),
        ("--p seven", 2, "--help"),
        ("--p 7 --m 7", 2, "either"),
        ("--method whole --p 11", 2, "--method tower"),
        ("--method tower --p 3", 2, "--method auto"),
        ("--m 8 --n 8", 2, "build --m 8 --n 8"),
        ("--p 251 --out no/where.json", 2, "folder does not exist"),
        ("--p 251 --out .", 2, "is a folder"),
        ("--p 251 --out big.txt", 2, ".json"),
        ("--m 3 --n 4", 1, "does not divide"),
        ("--m 3 --n 3", 1, "no seed"),
        ("--p 251 --timeout 0", 3, "time ran out"),
        ("serch", 2, "invalid choice"),
        ("verify missing.txt", 2, "not found"),
        ("verify p11 --solver", 2, "table"),
        ("build --p 7", 2, "--t T"),
        ("build --p 7 --t 0", 2, "at least 1"),
        ("build --p 7 --t 6", 2, "limit of 20,000"),
        ("build --p 7 --t 99999999999", 2, "limit of 20,000"),
        ("build --p 7 --t 2 --out code.txt", 2, ".json"),
        ("build --p 7 --from p5 --t 2", 2, "alphabet size 5"),
        ("build --from p3 --t 1", 2, "multiples"),
        ("build --from example1 --t 2", 1, "lacks P1"),
        ("build --m 2 --n 8", 1, "Schwartz"),
        ("build --m 129 --n 3", 3, "open"),
        ("design --positions 100 --heads 7", 1, "impossible"),
        ("design --positions 1000 --heads 10", 3, "not found"),
        ("design --positions 360 --out wheel.txt", 2, ".json"),
        ("design --positions 360 --out wheel.svg", 2, "export"),
        ("--p 7 --t 2", 2, "seedsearch build"),
        ("decode p5 0 1 0 0 0", 2, "quotes"),
        ("design --positions 1000000", 2, "limit"),
        ("encode p5 3125", 2, "from 0 to 3,124"),
        ("encode p5 -1", 2, "out of range"),
        ("encode p5 1.5", 2, "whole number"),
        ("encode p5 9^999999999", 2, "out of range"),
        ("decode p5 0000", 2, "4 symbols"),
        ("decode p5 00005", 2, "symbol 5"),
        ("decode p5 0000x", 2, "not a word"),
        ("words p11", 2, "285,311,670,611 positions"),
        ("track p97", 2, "--count"),
        ("words p5 --start 3125", 2, "out of range"),
        ("export p5", 2, "--format"),
    ],
)
def test_a_bad_call_gets_a_short_message(cli, command, code, cause):
    ran = cli(command)
    assert (ran.code, ran.out, os.listdir()) == (code, "", [])
    assert cause in ran.err
    assert len(ran.err.splitlines()) <= 2


@pytest.mark.parametrize("command", COMMANDS)
def test_help_has_an_example(cli, command):
    assert "example:\n  seedsearch " in cli(f"{command} --help").out


@pytest.mark.parametrize(
    ("command", "expected"),
    [
        ("--p 5", {"m": 5, "n": 5, "period": "3125", "valid": True, "file": "seed-p5.txt"}),
        ("build --p 3 --t 3", {"m": 3, "n": 27, "period": str(3**27), "valid": True}),
        ("design --positions 30", {"m": 2, "n": 5, "period": "30", "valid": True}),
        ("verify example1", {"valid": True, "p1": False, "p2": False, "heads": ["0", "21", "15"]}),
        ("verify p11", {"period": str(11**11), "heads": [str(c * 11**9) for c in range(11)]}),
        ("build --m 3 --n 4", {"m": 3, "n": 4, "period": "81", "valid": False}),
        ("verify missing.txt", {"m": None, "period": None, "valid": False}),
        ("build --p -3 --t -1", {"valid": False}),
        ("atlas --max-m 3 --max-n 3", {"counts": {"paper": 2, "impossible": 2}}),
    ],
)
def test_json(cli, command, expected):
    data = json.loads(cli(f"{command} --json").out)
    assert {key: data[key] for key in expected} == expected
    assert ("problem" in data) == (data.get("valid") is False)


def test_positions_past_4300_digits(cli):
    assert cli("build --p 3 --t 9 --out code.json").code == 0
    position = "123456789" * 1000
    assert cli("decode code.json", stdin=cli("encode code.json", position).out.encode()).out == position + "\n"
    assert cli("words code.json --count 1 --start", position).out == cli("encode code.json", position).out


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_lookups_read_standard_input(cli, encoding):
    words = cli("encode p11", stdin="7\r\n\r\n1,000\r\n".encode(encoding)).out
    assert cli("decode p11", stdin=words.encode(encoding)).out == "7\n1000\n"


def test_a_word_outside_the_code_is_a_definite_no(cli):
    Path("track.txt").write_text("000111")
    ran = cli("decode track.txt --heads 0,1,2", stdin=b"001\n010\n")
    assert (ran.code, len(ran.out.split())) == (1, 1)
    assert "line 2, '010': not a word of this code" in ran.err


@pytest.mark.parametrize(("name", "separator"), [("p7", ""), ("p11", " ")])
def test_streams_start_anywhere_and_span_batches(cli, name, separator):
    words = seedsearch.load_code(name).words(800_000, 70_000).tolist()
    flags = f"{name} --start 800000 --count 70000"
    assert cli(f"words {flags}").out.splitlines() == [separator.join(map(str, word)) for word in words]
    assert cli(f"track {flags}").out == separator.join(str(word[0]) for word in words) + "\n"


@pytest.mark.parametrize("command", ["words", "track"])
def test_a_closed_pipe_ends_a_stream_quietly(command):
    with start("-m", "seedsearch", command, "p13", "--count", "10^14") as process:
        process.stdout.read(10)
        process.stdout.close()
        assert (process.wait(60), process.stderr.read()) == (0, "")


@pytest.mark.parametrize("command", ["verify bad.txt", "--m 6 --n 5 --json"])
def test_a_closed_pipe_does_not_change_a_verdict(command):
    Path("bad.txt").write_text("00\n11\n01\n10\n")
    with start("-m", "seedsearch", *command.split()) as process:
        process.stdout.close()
        assert (process.wait(60), "Error" in process.stderr.read()) == (1, False)


def test_an_assumed_order_of_heads_is_stated(cli):
    Path("track.txt").write_text(cli("track example1").out)
    assert "order 0,3,6" in cli("encode track.txt --heads 3 7").err
    assert cli("encode track.txt --heads 0,21,15 7") == cli("encode example1 7")


def test_ctrl_c_inside_the_solver():
    # The whole-graph solve for (10, 5) takes many seconds. Signal a moment after it has begun.
    announce = (
        "import sys; from ortools.sat.python.cp_model import CpSolver; from seedsearch.cli import run;"
        "solve = CpSolver.solve;"
        "CpSolver.solve = lambda *given: print(file=sys.__stdout__, flush=True) or solve(*given); run()"
    )
    with start("-c", announce, "--m", "10", "--n", "5") as process:
        process.stdout.readline()
        time.sleep(0.2)
        process.send_signal(signal.SIGINT)
        assert (process.wait(30), process.stderr.read().strip()) == (130, "seedsearch: interrupted")
    assert os.listdir() == []


@pytest.mark.parametrize("command", ["verify p5", "build --p 5 --t 2", "encode p11 1", "appendix", "--p 9"])
def test_commands_that_do_not_solve_do_not_import_the_solver(command):
    imports = start("-X", "importtime", "-m", "seedsearch", *command.split()).communicate()[1]
    assert [library in imports for library in ("numpy", "ortools", "networkx")] == [True, False, False]


def test_every_public_name_exists():
    assert [getattr(seedsearch, name).__name__ for name in seedsearch.__all__] == seedsearch.__all__
