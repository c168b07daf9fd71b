import io
import sys
from pathlib import Path
from typing import NamedTuple

import pytest
from hypothesis import settings

from seedsearch.cli import main

settings.register_profile("seeded", derandomize=True, max_examples=40, deadline=None, database=None)
settings.load_profile("seeded")


class Run(NamedTuple):
    code: int
    out: str
    err: str


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def root():
    return Path(__file__).parents[1]


@pytest.fixture
def fixtures(root):
    return root / "tests" / "fixtures"


@pytest.fixture
def cli(capsys, monkeypatch):
    """Run a command in this process: its words in one string, then any arguments that hold spaces."""

    def run(command, *more, stdin=b""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BufferedReader(io.BytesIO(stdin))))
        try:
            code = main([*command.split(), *map(str, more)])
        except SystemExit as error:
            code = error.code
        return Run(code, *capsys.readouterr())

    return run
