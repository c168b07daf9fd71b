import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest


def start(*arguments):
    return subprocess.Popen([sys.executable, *arguments], stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)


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


def test_ctrl_c_inside_the_solver():
    # The full model for (10, 5) takes many seconds. Signal a moment after it has begun.
    announce = (
        "import sys; from ortools.sat.python.cp_model import CpSolver; from seedsearch.cli import run;"
        "from seedsearch.solver import whole; whole.join_paths = lambda *_: None; solve = CpSolver.solve;"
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
