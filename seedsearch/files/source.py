"""From a path, or the name of a shipped seed, to what the file says."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import seeds
from constructions.words import check_size

from . import codefile
from .contents import Hints, Listing, Recipe
from .foreign import read_words
from .grid import Grid
from .tables import read_rows, stated_parameters
from .text import excerpt, parse_json, read_text
from .tracks import read_json_track, read_track

PathLike = str | os.PathLike[str]


@contextmanager
def naming(source: PathLike) -> Iterator[None]:
    """Put the file's name before the message of an error about its contents."""
    try:
        yield
    except ValueError as error:
        error.args = (f"{os.fspath(source)}: {error}",)
        raise


def read_source(source: PathLike, hints: Hints) -> tuple[Recipe | Listing, str]:
    """The contents, and a line that says how they were read."""
    path = Path(source)
    if not path.is_file() and os.fspath(source) in seeds.names():
        path = seeds.path(os.fspath(source))
    if not path.exists() or path.is_dir():
        raise FileNotFoundError(
            f"{os.fspath(source)} is {'a folder' if path.exists() else 'not found'}: give a file, "
            "or the name of a shipped seed (example1, m4, or p3, p5, p7, ... p97)"
        )
    notes: list[str] = []
    text = read_text(path)
    data = parse_json(text)
    contents = _from_text(Grid(text), hints, notes) if data is None else _from_json(data, hints, notes)
    return contents, ", ".join(notes)


def _from_json(data: dict[str, Any], hints: Hints, notes: list[str]) -> Recipe | Listing:
    if data.get("format") in ("tower", codefile.FORMAT):
        notes.append("a tower certificate" if data["format"] == "tower" else "a code file")
        if hints != Hints():
            raise ValueError(f"this is {notes[0]}, which describes itself; leave out the flags on how to read it")
        return Recipe(data) if data["format"] == "tower" else codefile.read_code(data)
    if "track" in data:
        return read_json_track(data, hints, notes)
    found = f'its "format" is {excerpt(str(data["format"]))}' if "format" in data else 'it has no "format" or "track"'
    raise ValueError(f"this JSON is not a certificate, a code file or a track: {found}")


def _from_text(grid: Grid, hints: Hints, notes: list[str]) -> Recipe | Listing:
    marks = [name for name in ("heads", "bits", "layout") if getattr(hints, name) is not None]
    if len(marks) > 1:
        raise ValueError(f"--{marks[0]} and --{marks[1]} ask for different readings; give one")
    if hints.layout not in (None, "words", "coordinates"):
        raise ValueError(f"the layout must be 'words' or 'coordinates', not {hints.layout!r}")
    stated = {} if marks else stated_parameters(grid)
    m, n = stated.get("m", hints.m), stated.get("n", hints.n)
    if hints.m not in (None, m) or hints.n not in (None, n):
        raise ValueError(f"the file states m={m} n={n}, which the flags contradict; leave them out")
    contents: Recipe | Listing
    if hints.heads is not None:
        contents = read_track(grid, hints.heads, m, notes)
    elif m is not None and n is not None and not marks and ("shift" in stated or _could_be_rows(grid, m, n)):
        notes.append("a table of rows" + ("" if "shift" in stated else " (for a list of words, give --layout words)"))
        contents = Recipe(read_rows(grid, m, n, stated.get("shift"), notes))
    else:
        contents = read_words(grid, Hints(m=m, n=n, bits=hints.bits, layout=hints.layout), notes)
    if grid.titles:
        notes.append(f"after {len(grid.titles)} title or header line" + "s" * (len(grid.titles) > 1))
    return contents


def _could_be_rows(grid: Grid, m: int, n: int) -> bool:
    """A table has at most one row for each SDS. Far more lines than that can only be words."""
    check_size(m, n)
    return bool(len(grid.lines) * m * n <= 2 * m**n)
